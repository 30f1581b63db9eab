using GpuSections.Structures.Columns;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>
/// Finds the worst section of a pinned column whose moments about y and z have their peaks in different places.
/// </summary>
internal static class CriticalSection
{
    private const int SamplesInSpan = 12, Refinements = 12;

    /// <param name="y">Its bending about y.</param>
    /// <param name="z">About z.</param>
    /// <param name="bows">The first-order moments of the bows about y and z, whose signs are open.</param>
    /// <param name="resistance">Of its section.</param>
    /// <param name="thrust">Negative under tension.</param>
    public static BowCheck Find(BowedColumn y, BowedColumn z, Point bows, CompositeResistance resistance, double thrust)
    {
        // Beyond the axial resistance the column fails anywhere, and the plastic moments only weigh the two axes.
        double weighed = resistance.Moment(Axis.Y, thrust) > 0 ? thrust : 0;
        double perY = 1 / resistance.Moment(Axis.Y, weighed), perZ = 1 / resistance.Moment(Axis.Z, weighed);
        (BowedSpan[] aboutY, BowedSpan[] aboutZ) = (new BowedSpan[y.Spans], new BowedSpan[z.Spans]);
        BowCheck worst = new(default, default, -1);
        foreach (double bowY in bows.Y == 0 ? [0] : (double[])[bows.Y, -bows.Y])
        {
            foreach (double bowZ in bows.Z == 0 ? [0] : (double[])[bows.Z, -bows.Z])
            {
                void Solve(double epsilonY, double epsilonZ)
                {
                    y.Solve(bowY, epsilonY, aboutY);
                    z.Solve(bowZ, epsilonZ, aboutZ);
                }

                double Used(double x)
                {
                    double ratioY = perY * Math.Abs(BowedSpan.At(aboutY, x)), ratioZ = perZ * Math.Abs(BowedSpan.At(aboutZ, x));
                    return Math.Max(Math.Max(ratioY, ratioZ) / resistance.AlphaM, ratioY + ratioZ);
                }

                Solve(y.Epsilon, z.Epsilon);
                double at = Highest(Used, SamplesInSpan * y.Spans * z.Spans);
                (double my, double mz) = (BowedSpan.At(aboutY, at), BowedSpan.At(aboutZ, at));
                if (resistance.Utilisation(thrust, my, mz) is var utilisation && utilisation > (1 + 1e-9) * worst.Utilisation)
                {
                    Solve(BowedSpan.FirstOrder, BowedSpan.FirstOrder);
                    worst = new BowCheck(new(BowedSpan.At(aboutY, at), my), new(BowedSpan.At(aboutZ, at), mz), utilisation);
                }
            }
        }

        return worst;
    }

    /// <summary>
    /// Where a function of 0 to 1 is highest. Each peak among the samples is climbed, since two may be nearly level.
    /// </summary>
    public static double Highest(Func<double, double> function, int samples)
    {
        (double X, double Value) best = (0, -1);
        double before = -1, here = function(0);
        for (int sample = 0; sample <= samples; sample++)
        {
            double after = sample < samples ? function((sample + 1.0) / samples) : -1;
            (double X, double Value) peak = ((double)sample / samples, here);
            for (int halving = 1; here >= before && here >= after && halving <= Refinements; halving++)
            {
                double step = Math.ScaleB(1.0 / samples, -halving), middle = peak.X;
                foreach (double x in (ReadOnlySpan<double>)[Math.Max(0, middle - step), Math.Min(1, middle + step)])
                {
                    peak = function(x) is var value && value > peak.Value ? (x, value) : peak;
                }
            }

            (best, before, here) = (peak.Value > best.Value ? peak : best, here, after);
        }

        return best.X;
    }
}
