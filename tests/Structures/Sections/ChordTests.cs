using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Sections.Shapes;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Sections;

/// <summary>The few chords of a fillet or corner, against the same shape drawn with 300 chords on each arc.</summary>
public class ChordTests
{
    [Fact]
    public void Fillets_keep_forces_and_plastic_moduli()
    {
        foreach (WideFlangeShape i in RolledProfiles.All.Where((_, index) => index % 24 == 0))
        {
            IEnumerable<Point> fillet = Arc(new(i.Tw / 2 + i.R, i.H / 2 - i.Tf - i.R), i.R, 180, 90);
            Point[] fine = QuarterArc.Mirrored([.. fillet, new(i.B / 2, i.H / 2 - i.Tf), new(i.B / 2, i.H / 2)]);
            Compare($"{{shape: I, profile: {i.Profile}}}", $"{{shape: polygon, points: {Points(fine)}}}");
        }
    }

    [Theory]
    [InlineData(60, 60, 8)]
    [InlineData(100, 300, 10)]
    [InlineData(400, 400, 6)]
    public void Rounded_corners_keep_forces_and_plastic_moduli(double b, double h, double t)
    {
        string Rounded(double inset, double r) =>
            Points(QuarterArc.Mirrored([.. Arc(new(b / 2 - inset - r, h / 2 - inset - r), r, 0, 90)]));
        Compare(
            $"{{shape: box, b: {b}, h: {h}, t: {t}}}",
            $"{{shape: polygon, points: {Rounded(0, 1.5 * t)}, holes: [{Rounded(t, t)}]}}");
    }

    private static IEnumerable<Point> Arc(Point centre, double radius, double from, double to) =>
        Enumerable.Range(0, 301).Select(i => centre + radius * Point.Direction(double.Lerp(from, to, i / 300.0)));

    private static void Compare(string coarseSection, string fineSection)
    {
        (GrossSection coarse, GrossSection fine) = (new(Build(coarseSection)), new(Build(fineSection)));
        for (int angle = 0; angle <= 90; angle += 15)
        {
            Point normal = Point.Direction(angle);
            double reach = fine.Reach(normal), plastic = fine.PlasticModulus(normal);
            Near(plastic, coarse.PlasticModulus(normal), 3e-5);
            Near(reach, coarse.Reach(normal), 1e-4);
            for (double axis = 0; axis < reach; axis += reach / 40)
            {
                (double n, double m) = Yielding(fine, normal, axis, reach / 10);
                (double coarseN, double coarseM) = Yielding(coarse, normal, axis, reach / 10);
                Assert.Equal(n, coarseN, 3e-5 * fine.Moments.A);
                Assert.Equal(m, coarseM, 3e-5 * plastic);
            }
        }
    }

    /// <summary>
    /// Force and moment over fy, where steel yields at <paramref name="core"/> on both sides of the neutral axis.
    /// </summary>
    private static (double N, double M) Yielding(GrossSection section, Point normal, double axis, double core)
    {
        Point Ramp(double start)
        {
            AreaMoments part = section.Beyond(start, normal);
            double force = normal.Dot(new Point(part.Y, part.Z));
            return new Point(force, normal.Dot(part.Times(normal)) + start * force);
        }

        (double n, double m) = 1 / core * (Ramp(axis - core) - Ramp(axis + core));
        return (n - section.Moments.A, m);
    }
}
