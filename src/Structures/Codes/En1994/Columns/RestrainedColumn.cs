using GpuSections.Structures.Columns;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>
/// The second-order moments of a braced elastic column with fixed ends or springs. Its ends resist every rotation beyond that of
/// first order, so their moments change too. A pinned column of the buckling length would miss up to a third of the moment.
/// </summary>
internal static class RestrainedColumn
{
    private const int Samples = 24;

    /// <summary>Below this l √(N / EI), second order is lost in rounding.</summary>
    private const double LeastWave = 1e-3;

    /// <param name="line">Its first-order moments.</param>
    /// <param name="ends">Braced.</param>
    /// <param name="bow">The largest moment of the bow alone. It varies like the buckling mode's, with the worse sign.</param>
    /// <param name="share">N / Ncr,eff, below 1.</param>
    public static BowedMoment Largest(in MomentLine line, in Restraints ends, BowedMoment bow, double share)
    {
        var mode = BucklingMode.Of(ends);
        double wave = mode.Wave * Math.Sqrt(share);
        var first = BowedSpan.Pinned(line.Bottom, line.Top, line.Parabola, BowedSpan.FirstOrder);
        BowedSpan second = wave < LeastWave ? first : Solve(line, ends, wave);
        double Shape(double x) => Math.Abs(Math.Cos(mode.Wave * x + mode.Phase));
        double at = CriticalSection.Highest(x => Math.Abs(second.At(x)) + bow.Design * Shape(x), Samples);
        double signed = second.At(at) < 0 ? -Shape(at) : Shape(at);
        double design = second.At(at) + signed * bow.Design;

        // In double curvature a fixed end sheds moment as N rises, which a check may not rely on.
        double peakAt = CriticalSection.Highest(x => Math.Abs(first.At(x)) + bow.First * Shape(x), Samples);
        double least = first.At(peakAt) + Math.CopySign(bow.First * Shape(peakAt), first.At(peakAt));
        return Math.Abs(least) > Math.Abs(design)
            ? new BowedMoment(least, least)
            : new BowedMoment(first.At(at) + signed * bow.First, design);
    }

    /// <summary>The equal springs that give a braced column this l0 / l, below 1. Fixed ends up to a half.</summary>
    public static Restraints SpringsFor(double lengthFactor)
    {
        double halfWave = Math.PI / (2 * lengthFactor);
        double k = lengthFactor <= 0.5 ? 0 : -Math.Tan(halfWave) / (2 * halfWave);
        return new Restraints(Braced: true, k, k);
    }

    private static BowedSpan Solve(MomentLine line, Restraints ends, double wave)
    {
        // k M + θ at each end, over 1 + k so that it holds for a pin too. It keeps its value of first order.
        (double foot, double head) = (1 / (1 + ends.Bottom), 1 / (1 + ends.Top));
        (double Foot, double Head) Gaps(double start, double slope, double parabola)
        {
            (double sin, double cos) = Math.SinCos(wave);
            double end = new BowedSpan(start, slope, parabola, wave).At(1), rise = end - start;
            double endSlope = slope * cos - (start * wave + 8 * parabola / wave) * sin;
            return (
                double.Lerp(start, (slope - rise - 4 * parabola) / (wave * wave), foot),
                double.Lerp(end, (rise - endSlope - 4 * parabola) / (wave * wave), head));
        }

        var (ofStart, ofSlope, ofLoad) = (Gaps(1, 0, 0), Gaps(0, 1, 0), Gaps(0, 0, line.Parabola));
        double atFoot = double.Lerp(line.Bottom, (line.Bottom + line.Top / 2 + line.Parabola) / 3, foot) - ofLoad.Foot;
        double atHead = double.Lerp(line.Top, (line.Top + line.Bottom / 2 + line.Parabola) / 3, head) - ofLoad.Head;
        double determinant = ofStart.Foot * ofSlope.Head - ofStart.Head * ofSlope.Foot;
        return new BowedSpan(
            (atFoot * ofSlope.Head - atHead * ofSlope.Foot) / determinant,
            (ofStart.Foot * atHead - ofStart.Head * atFoot) / determinant, line.Parabola, wave);
    }
}
