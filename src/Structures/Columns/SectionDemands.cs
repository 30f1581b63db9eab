using GpuSections.Kernels.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>Forces, in the kernels' terms, that a section must resist whatever the trace of its column says.</summary>
/// <param name="Check">The name of the check.</param>
/// <param name="Section">With the laws for section checks.</param>
/// <param name="Forces">About the centroid.</param>
internal readonly record struct SectionDemand(string Check, FlatSection Section, SectionVector Forces);

/// <summary>The section checks of first order that go with the general method.</summary>
internal static class SectionDemands
{
    public const string GivenMoments = "given end moments", Tension = "tension", LeastEccentricity = "least eccentricity";
    public const string FreeStrains = "free strains";

    /// <summary>A parabola rises between two of them by 0.025 % of its height at most.</summary>
    private const int SamplesInSpan = 64;

    /// <summary>N with the first-order moments along a column, each divided by <paramref name="momentShare"/>.</summary>
    public static IEnumerable<SectionDemand> FirstOrder(
        string check, FlatSection section, ColumnFrame frame, ColumnLoad load, double momentShare)
    {
        BowedSpan[] aboutY = Spans(load.My, frame.Held.AlongZ), aboutZ = Spans(load.Mz, frame.Held.AlongY);
        bool isStraight = load.My.Parabola == 0 && load.Mz.Parabola == 0 && frame.Held == default;
        int samples = isStraight ? 1 : SamplesInSpan * aboutY.Length * aboutZ.Length;
        Point Moments(int sample)
        {
            double x = (double)sample / samples;
            SectionVector forces =
                section.ToKernel(new Forces(load.N, BowedSpan.At(aboutY, x), BowedSpan.At(aboutZ, x)));
            return new Point(frame.Deflects == Deflects.AlongZ ? 0 : forces.Y, frame.Deflects == Deflects.AlongY ? 0 : forces.Z);
        }

        // The resistance surface is convex, so the hull of the moments holds the worst section.
        return ConvexHull.Of(Enumerable.Range(0, samples + 1).Select(Moments).ToArray()).Select(moment =>
            new SectionDemand(
                check, section, new SectionVector(1e3 * load.N, moment.Y / momentShare, moment.Z / momentShare)));
    }

    /// <summary>EN 1992-1-1 6.1 (4): N in kN with <paramref name="moment"/> in kNm about one axis, to either side.</summary>
    public static IEnumerable<SectionDemand> Eccentric(ColumnSection section, Axis axis, double n, double moment)
    {
        foreach (int sign in section[axis].Mirrors ? [1] : (int[])[1, -1])
        {
            var forces = new Forces(n, axis == Axis.Y ? sign * moment : 0, axis == Axis.Z ? sign * moment : 0);
            yield return new SectionDemand(LeastEccentricity, section.Centred, section.Centred.ToKernel(forces));
        }
    }

    private static BowedSpan[] Spans(in MomentLine line, int supports)
    {
        var spans = new BowedSpan[supports + 1];
        BowedSpan.Continuous(line, 0, BowedSpan.FirstOrder, spans);
        return spans;
    }
}
