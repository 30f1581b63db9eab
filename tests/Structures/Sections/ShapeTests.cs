using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Sections;

public class ShapeTests
{
    private const string Square = "shape: polygon, points: [[0, 0], [400, 0], [400, 400], [0, 400]]";

    [Theory]
    [InlineData("{shape: rectangle, b: 300, h: 500}", "concrete", 150000)]
    [InlineData("{shape: T, b: 500, h: 800, bw: 200, hf: 120}", "concrete", 196000)]
    [InlineData("{shape: T, b: 500, h: 800, bw: 500, hf: 800}", "concrete", 400000)]
    [InlineData("{shape: circle, d: 200}", "concrete", Math.PI * 1e4)]
    [InlineData("{shape: tube, d: 200, t: 10}", "steel", Math.PI * 1900)]
    [InlineData("{shape: tube, d: 200, t: 10, fill: concrete}", "concrete", Math.PI * 8100)]
    [InlineData("{shape: box, b: 100, h: 200, t: 10, r: 0}", "steel", 5600)]
    [InlineData("{shape: box, b: 100, h: 200, t: 10}", "steel", 5600 - (4 - Math.PI) * (225 - 100))]
    [InlineData("{shape: box, b: 100, h: 200, t: 10, r: 50, r_inner: 40, fill: grout}", "grout", 8000 + Math.PI * 1600)]
    [InlineData("{shape: I, h: 200, b: 100, tw: 6, tf: 10, r: 0}", "steel", 3080)]
    [InlineData("{shape: I, h: 200, b: 100, tw: 6, tf: 10, r: 12, fill: concrete}", "concrete", 16920 - (4 - Math.PI) * 144)]
    [InlineData("{shape: I, h: 100, b: 86, tw: 6, tf: 10, r: 40, fill: concrete}", "concrete", Math.PI * 1600)]
    [InlineData("{" + Square + ", holes: [[[100, 100], [100, 200], [200, 200]]]}", "concrete", 155000)]
    [InlineData("{" + Square + ", holes: [[[0, 100], [100, 100], [100, 200], [0, 200]]]}", "concrete", 150000)]
    [InlineData(
        "{shape: polygon, points: [[0, 0], [90, 0], [90, 90], [0, 90], [0, 0], "
            + "[30, 30], [30, 60], [60, 60], [60, 30], [30, 30]]}",
        "concrete",
        7200)]
    public void Areas_are_exact(string section, string material, double area) =>
        Near(area, Build(section).Of(material).Moments().A, 1e-13);

    /// <summary>Tabulated for EN 10365 profiles, to four digits.</summary>
    [Theory]
    [InlineData("HEA100", 2124, 3.492e6, 1.338e6, 83010, 41140)]
    [InlineData("HE 220 A", 6434, 54.10e6, 19.55e6, 568500, 270600)]
    [InlineData("heb 300", 14908, 251.7e6, 85.63e6, 1869000, 870100)]
    [InlineData("HE-B 1000", 40005, 6447e6, 162.8e6, 14860000, 1716000)]
    [InlineData("HE400M", 32578, 1041e6, 193.4e6, 5571000, 1934000)]
    [InlineData("IPE80", 764, 0.8014e6, 84890, 23220, 5818)]
    [InlineData("IPE 600", 15598, 920.8e6, 33.87e6, 3512000, 485600)]
    public void Rolled_profiles_match_their_tables(string name, double area, double iy, double iz, double wy, double wz)
    {
        var gross = new GrossSection(Build($"{{shape: I, profile: {name}}}"));
        AreaMoments m = gross.Moments;
        double[] computed = [m.A, m.ZZ, m.YY, gross.PlasticModulus(new(0, 1)), gross.PlasticModulus(new(1, 0))];
        Assert.All(computed.Zip([area, iy, iz, wy, wz]), pair => Near(pair.Second, pair.First, 5e-4));
    }

    [Fact]
    public void A_polygon_is_the_same_clockwise_far_away_and_with_spare_points()
    {
        Point[] plain = [new(0, 0), new(700, 0), new(700, 300), new(300, 300), new(300, 900), new(0, 900)];
        Point[] padded = [plain[0], plain[0], new(350, 0), .. plain[1..], plain[5], new(0, 100), plain[0]];
        Section section = Build($"{{shape: polygon, points: {Points(padded.Reverse().Select(p => p + new Point(4e8, -5e9)))}}}");
        Point centroid = new((210000 * 350 + 180000 * 150) / 390000.0, (210000 * 150 + 180000 * 600) / 390000.0);
        Assert.Equal(6, Assert.Single(section.Regions[0].Outlines).Length);
        Assert.InRange((section.Reference - new Point(4e8, -5e9) - centroid).Length, 0, 1e-6);
        Near((700 * 27e6 + 300 * (729e6 - 27e6)) / 3 - 390000 * centroid.Z * centroid.Z, section.Regions[0].Moments().ZZ, 1e-12);
    }

    [Fact]
    public void A_part_turns_from_y_toward_z_and_then_moves()
    {
        Section section = Build("{shape: T, b: 300, h: 200, bw: 20, hf: 40, rotate: 450, at: [1000, 7], reference: [0, 0]}");
        Assert.Equal(new Bounds(900, -143, 1100, 157), section.BoundingBox());
        Assert.Contains(new Point(1100, 157), section.Regions[0].Outlines[0]);
    }

    [Theory]
    [InlineData("{shape: I, profile: HEA220, fill: concrete, rotate: 90}")]
    [InlineData("{shape: box, b: 150.3, h: 250.1, t: 6.3, fill: concrete}")]
    public void Symmetric_sections_stay_exactly_symmetric(string text)
    {
        foreach (Region region in Build(text).Regions)
        {
            HashSet<Point> points = [.. region.Outlines.SelectMany(outline => outline)];
            Assert.All(points, p => Assert.True(points.Contains(new(-p.Y, p.Z)) && points.Contains(new(p.Y, -p.Z))));
        }
    }

    [Theory]
    [InlineData("{shape: polygon, points: [[0, 0], [400, 400], [400, 0], [0, 400]]}", "crosses")]
    [InlineData("{shape: polygon, points: [[0, 0], [200, 200], [400, 500], [400, 0], [200, 200], [0, 300]]}", "crosses")]
    [InlineData("{shape: polygon, points: [[0, 0], [90, 0], [0, 90], [0, 0], [90, 0], [0, 90]]}", "crosses")]
    [InlineData("{shape: polygon, points: [[0, 0], [100, 100], [300, 300]]}", "no area")]
    [InlineData("{shape: polygon, points: []}", "no area")]
    [InlineData("{shape: polygon, points: [[0, 0], [100,5, 0], [0, 300]]}", "decimal point")]
    [InlineData("{" + Square + ", holes: [[[500, 0], [600, 0], [600, 90]]]}", "hole 1 lies outside")]
    [InlineData("{" + Square + ", holes: [[[100, 100], [450, 100], [100, 200]]]}", "hole 1 crosses")]
    [InlineData("{" + Square + ", holes: [[[9, 9], [300, 9], [9, 300]], [[20, 20], [50, 20], [20, 50]]]}", "overlaps hole 1")]
    [InlineData("{shape: rectangle, b: 0.4, h: 0.4}", "not metres")]
    [InlineData("{shape: rectangle, b: 1000, h: 0.24}", "not metres")]
    [InlineData("{shape: polygon, points: [[0, 0], [4, 0], [0, 6]]}", "not metres")]
    [InlineData("{shape: tube, d: 300, t: 0.01}", "not metres")]
    [InlineData("{parts: [{shape: circle, d: 400}, {shape: circle, d: 0.2, material: void}]}", "not metres")]
    [InlineData("{shape: rectangle, b: 0, h: 400}", "above 0")]
    [InlineData("{shape: tube, d: 100, t: 50}", "no bore")]
    [InlineData("{shape: box, b: 100, h: 300, t: 50}", "no hollow")]
    [InlineData("{shape: box, b: 100, h: 300, t: 5, r: 60}", "do not fit")]
    [InlineData("{shape: box, b: 200, h: 300, t: 5, r: 40, r_inner: 0}", "no wall")]
    [InlineData("{shape: I, h: 100, b: 100, tw: 5, tf: 50}", "no web")]
    [InlineData("{shape: I, h: 100, b: 100, tw: 5, tf: 8, r: 45}", "do not fit")]
    [InlineData("{shape: I, profile: HEA225}", "Did you mean 'HEA220'?")]
    [InlineData("{shape: I, profile: HEA220, h: 200}", "not both")]
    [InlineData("{shape: T, b: 200, h: 500, bw: 300, hf: 100}", "wider")]
    [InlineData("{shape: rectangle, b: 400, h: 400, fill: concrete}", "fill: unknown key")]
    [InlineData("{shape: rectangle, b: 400, h: 400, material: concret}", "Did you mean 'concrete'?")]
    [InlineData("{shape: rectangle, b: 400, h: 400, material: void}", "no area")]
    [InlineData("{prats: [{shape: circle, d: 400}]}", "Did you mean 'parts'?")]
    [InlineData("{parts: []}", "at least one")]
    public void Mistakes_are_refused(string section, string words) => Refused(words, () => Build(section));

    [Fact]
    public void Sections_past_the_limits_are_refused()
    {
        Refused("limit of 10000", () => Build($"{{shape: polygon, points: {Points(new Point[10_001])}}}"));
        string Circles(int count) =>
            string.Join(", ", Enumerable.Range(0, count).Select(i => $"{{shape: circle, d: 99, at: [{i}, 0]}}"));
        Refused("limit of 200", () => Build($"{{parts: [{Circles(201)}]}}"));
        Refused("limit of 10000", () => Build($"{{parts: [{Circles(200)}]}}"));
        IEnumerable<Point> teeth = Enumerable.Range(0, 301).Select(i => new Point(i - 150, i % 2 == 0 ? -200 : 200));
        string comb = $"shape: polygon, points: {Points([.. teeth, new(150, -300), new(-150, -300)])}";
        Refused("limit of 10000", () => Build($"{{parts: [{{{comb}}}, {{{comb}, rotate: 90}}]}}"));
    }
}
