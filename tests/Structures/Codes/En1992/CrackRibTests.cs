using System.Globalization;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections;

namespace GpuSections.Tests.Structures.Codes.En1992;

/// <summary>A ribbed slab cracks alike, however many of its ribs are modelled.</summary>
public class CrackRibTests
{
    private const int Seeds = 12, ChordsOfQuarter = 8;

    private static readonly string[] Shapes = ["plain", "chamfered", "tapered", "tapered and chamfered", "rounded"];

    public static TheoryData<string, int> All
    {
        get
        {
            TheoryData<string, int> cases = [];
            foreach (int seed in Enumerable.Range(0, Seeds))
            {
                Array.ForEach(Shapes, shape => cases.Add(shape, seed));
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Equal_ribs_under_equal_loads_crack_as_one_rib_does(string shape, int seed)
    {
        int[] counts = [2, 3, 7];
        Rib rib = Draw(shape, new Random((100 * seed) + Array.IndexOf(Shapes, shape)));

        double[] ofOne = Widths(rib, 1);

        Assert.All(ofOne, width => Assert.InRange(width, 0.02, 2));
        Assert.All(
            counts.SelectMany(count => ofOne.Zip(Widths(rib, count))),
            pair => Assert.Equal(pair.First, pair.Second, 1e-5 * pair.First));
    }

    private static Rib Draw(string shape, Random random)
    {
        (double pitch, double slab, double h) = (random.Next(450, 900), random.Next(50, 111), random.Next(220, 450));
        (double side, double chamfer, double taper) = (random.Next(40, 80), random.Next(15, 28), random.Next(10, 40));
        (double edge, int diameter) = (random.Next(38, 60), random.Next(10, 21));
        Point OnArc(int chord) => new Point(0, h - side) + (side * Point.Direction(90.0 * chord / ChordsOfQuarter));
        Point[] flank = shape switch
        {
            "plain" => [new(side, slab), new(side, h)],
            "chamfered" => [new(side, slab), new(side, h - chamfer), new(side - chamfer, h)],
            "tapered" => [new(side + taper, slab), new(side - 15, h)],
            "tapered and chamfered" => [new(side + taper, slab), new(side, h - chamfer), new(side - chamfer, h)],
            _ => [new(side, slab), .. Enumerable.Range(0, ChordsOfQuarter).Select(OnArc), new(0, h)],
        };
        Point[] half = [new(pitch / 2, 0), new(pitch / 2, slab), .. flank];
        Point[] mirrored = [.. Enumerable.Reverse(half).Where(at => at.Y > 0).Select(at => at with { Y = -at.Y })];
        return new Rib([.. half, .. mirrored], pitch, h - edge, diameter);
    }

    /// <summary>Under sagging moments, alone and with an axial force.</summary>
    private static double[] Widths(Rib rib, int count)
    {
        const double Stress = 250;
        double force = count * Stress * Math.PI / 4 * rib.Diameter * rib.Diameter / 1e3, moment = force * rib.D / 1e3;
        double[] centres = [.. Enumerable.Range(0, count).Select(index => rib.Pitch * (index - ((count - 1) / 2.0)))];
        static string Pair(double y, double z) => string.Create(CultureInfo.InvariantCulture, $"[{y:R}, {z:R}]");
        string Points(double centre) => string.Join(", ", rib.Outline.Select(at => Pair(centre + at.Y, at.Z - rib.D)));
        string Part(double centre) => $"{{shape: polygon, points: [{Points(centre)}]}}";
        string Load(double n, double my) =>
            string.Create(CultureInfo.InvariantCulture, $"{{N: {n * force:R}, My: {my * moment:R}}}");

        List<Row> rows = TestJob.Run($$"""
            code: EN1992-1-1:2004
            materials: {concrete: C30/37, rebar: B500B}
            section:
              parts: [{{string.Join(", ", centres.Select(Part))}}]
              bars: [{diameter: {{rib.Diameter}}, at: [{{string.Join(", ", centres.Select(y => Pair(y, 0)))}}]}]
            analysis:
              kind: service
              combination: quasi-permanent
              strip: y
              loads: [{{Load(0, 0.5)}}, {{Load(0, 1.2)}}, {{Load(-0.3, 1.2)}}, {{Load(0.1, 0.9)}}]
            """);

        Assert.All(rows, row => Assert.Equal("ok", row.Status));
        return [.. rows.Select(row => row["wk_mm"])];
    }

    private sealed record Rib(Point[] Outline, double Pitch, double D, int Diameter);
}
