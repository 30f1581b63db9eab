using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Sections;

public class OverlayTests
{
    private const string Tube = "{shape: tube, d: 400, t: 10, fill: concrete}";

    private static readonly string[] Names = ["concrete", "steel", "grout", "void"];

    [Theory]
    [InlineData(Tube + ", {shape: I, profile: HEA200}", 1)]
    [InlineData(Tube + ", {shape: circle, d: 100, material: steel}", 2)]
    [InlineData(Tube + ", {shape: I, profile: IPE300}, {shape: I, profile: IPE300, rotate: 90}", 1)]
    [InlineData(Tube + ", {shape: tube, d: 380, t: 5}", 1)]
    [InlineData(Tube + ", {shape: circle, d: 100, at: [140, 0], material: void}", 2)]
    [InlineData("{shape: circle, d: 500}, {shape: rectangle, b: 300, h: 400, material: steel}", 1)]
    [InlineData("{shape: rectangle, b: 400, h: 400}, {shape: circle, d: 400, material: void}", 1)]
    [InlineData("{shape: rectangle, b: 900, h: 500}, {shape: rectangle, b: 99, h: 99, at: [450, 0]}, " + Tube, 2)]
    public void Circles_that_nothing_crosses_stay_circles(string parts, int circles)
    {
        Region concrete = Build($"{{parts: [{parts}]}}").Of("concrete");
        Assert.Equal(circles, concrete.Circles.Count);
        Assert.All(concrete.Outlines, outline => Assert.InRange(outline.Length, 4, 60));
    }

    [Fact]
    public void Parts_of_one_material_merge_into_one_outline()
    {
        Section section =
            Build("{parts: [{shape: rectangle, b: 300, h: 0.3e3}, {shape: rectangle, b: 300, h: 100.2, at: [0, 200.1]}]}");
        Assert.Equal(4, Assert.Single(Assert.Single(section.Regions).Outlines).Length);
    }

    [Fact]
    public void Two_overlapping_circles_cover_their_lens_once()
    {
        Section section = Build("{parts: [{shape: circle, d: 200}, {shape: circle, d: 200, at: [100, 0], material: steel}]}");
        Near(1e4 * (Math.PI / 3 + Math.Sqrt(3) / 2), section.Of("concrete").Moments().A, 1e-6);
        Near(1e4 * Math.PI, section.Of("steel").Moments().A, 1e-12);
    }

    [Fact]
    public void A_part_that_is_wholly_displaced_is_pointed_out()
    {
        List<string> warnings = [];
        string job = $"materials: {UsualMaterials}\nsection: {{parts: [{{shape: I, profile: HEA200}}, {{shape: circle, "
            + "d: 500}]}";
        Assert.Single(DesignCodes.BindSections(Keys(job), new(warnings.Add)).Build([]).Regions);
        Assert.Contains("displace all of 'steel'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    /// <summary>
    /// Rectangles on a grid share many edges. Turned by any angle, those edges coincide only to within rounding.
    /// </summary>
    [Fact]
    public void Rectangles_on_a_turned_grid_match_a_count_of_its_cells()
    {
        const double Cell = 33.3;
        var random = new Random(2);
        for (int trial = 0; trial < 1500; trial++)
        {
            double angle = trial % 3 == 0 ? 0 : 360 * random.NextDouble();
            Point origin = trial % 2 == 0 ? default : new Point(1e5 / 3, -7e4);
            Point At(double y, double z) => Cell * new Point(y, z).Turned(Point.Direction(angle));
            Dictionary<(int Y, int Z), string> cells = [];
            List<string> parts = [];
            for (int left = random.Next(1, 7); left >= 0; left--)
            {
                (int y, int z, int b, int h) = (random.Next(4), random.Next(4), random.Next(1, 6), random.Next(1, 6));
                (string name, Point centre) = (Names[random.Next(left == 0 ? 3 : 4)], origin + At(y + b / 2.0, z + h / 2.0));
                parts.Add($"{{shape: rectangle, b: {b * Cell}, h: {h * Cell}, rotate: {angle}, material: {name}, "
                    + $"at: [{centre.Y}, {centre.Z}]}}");
                for (int i = 0; i < b * h; i++)
                {
                    cells[(y + i % b, z + i / b)] = name;
                }
            }

            Section section = Build($"{{parts: [{string.Join(", ", parts)}], reference: [{origin.Y}, {origin.Z}]}}");
            Assert.Equal(
                cells.Values.Where(name => name != "void").Distinct().Order(), section.Regions.Select(r => r.Material.Name));
            foreach (Region region in section.Regions)
            {
                Point[] centres =
                    [.. cells.Where(c => c.Value == region.Material.Name).Select(c => At(c.Key.Y + 0.5, c.Key.Z + 0.5))];
                Near(centres.Length * Cell * Cell, region.Moments().A, 1e-11);
                Near(centres.Sum(c => c.Z * c.Z + Cell * Cell / 12) * Cell * Cell, region.Moments().ZZ, 1e-10);
                foreach (Point side in new[] { At(1, 0), At(-1, 0), At(0, 1), At(0, -1) })
                {
                    Assert.Equal(centres.Max(side.Dot) + Cell * Cell / 2, region.Farthest(side).Dot(side), 1e-6);
                }
            }
        }
    }

    [Fact]
    public void Random_shapes_give_each_point_the_material_of_the_last_part_on_it()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 200; trial++)
        {
            RandomPart[] parts =
                [.. Enumerable.Range(0, random.Next(2, 6)).Reverse().Select(left => new RandomPart(random, left == 0))];
            Section section = Build($"{{parts: [{string.Join(", ", parts.Select(part => part.Text))}], reference: [0, 0]}}");
            string Expected(Point point) => parts.Select(part => part.MaterialAt(point)).LastOrDefault(name => name is not null);
            for (int sample = 0; sample < 200; sample++)
            {
                var point = new Point(600 * random.NextDouble() - 300, 600 * random.NextDouble() - 300);
                string expected = Expected(point);

                // A crossed circle becomes a polygon, which may differ this near its line.
                if (Enumerable.Range(0, 8).All(i => Expected(point + 0.05 * Point.Direction(45 * i)) == expected))
                {
                    IEnumerable<(string, int)> found = section.Regions.Select(r => (r.Material.Name, Winding(r, point)));
                    Assert.Equal(expected is null or "void" ? [] : [(expected, 1)], found.Where(cover => cover is (_, not 0)));
                }
            }
        }
    }

    private static int Winding(Region region, Point point)
    {
        double Angle(Point a, Point b) => Math.Atan2((a - point).Cross(b - point), (a - point).Dot(b - point));
        return (int)Math.Round(region.Outlines.Sum(loop => loop.Zip([.. loop[1..], loop[0]], Angle).Sum()) / Math.Tau)
            + region.Circles.Where(circle => (point - circle.Centre).Length < circle.Radius).Sum(circle => circle.Sign);
    }

    /// <summary>Round sizes and positions, so that parts often touch.</summary>
    private sealed class RandomPart(Random random, bool solid)
    {
        private const double Wall = 25;

        private readonly int _kind = random.Next(5);
        private readonly double _b = 100 * random.Next(1, 5);
        private readonly double _h = 100 * random.Next(1, 5);
        private readonly double _angle = random.GetItems<double>([0, 0, 90, 45, 17], 1)[0];
        private readonly Point _at = 25 * random.Next(3) * new Point(random.Next(-2, 3), random.Next(-2, 3));
        private readonly string _material = Names[random.Next(solid ? 3 : 4)];
        private readonly string _fill = random.Next(3) == 0 ? null : Names[random.Next(4)];

        public string Text => $"{{material: {_material}, rotate: {_angle}, at: [{_at.Y}, {_at.Z}], shape: " + _kind switch
        {
            0 => $"rectangle, b: {_b}, h: {_h}}}",
            1 => $"circle, d: {_b}}}",
            2 => $"tube, d: {_b}, t: {Wall}, fill: {_fill ?? "none"}}}",
            3 => $"box, b: {_b}, h: {_h}, t: {Wall}, r: 0, fill: {_fill ?? "none"}}}",
            _ => $"I, b: {_b}, h: {_h}, tw: {2 * Wall}, tf: {Wall}, fill: {_fill ?? "none"}}}",
        };

        public string MaterialAt(Point point)
        {
            Point p = (point - _at).Turned(Point.Direction(-_angle));
            double depth = _kind is 1 or 2 ? _b / 2 - p.Length : Math.Min(_b / 2 - Math.Abs(p.Y), _h / 2 - Math.Abs(p.Z));
            bool hollow = _kind == 4 ? Math.Abs(p.Y) > Wall && _h / 2 - Math.Abs(p.Z) > Wall : _kind > 1 && depth > Wall;
            return depth < 0 ? null : hollow ? _fill : _material;
        }
    }
}
