using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Sections;

public class BarTests
{
    [Theory]
    [InlineData("at: [[10, 20], [-30, 40]]", "[[10, 20], [-30, 40]]")]
    [InlineData("at: [10, 20]", "[[10, 20]]")]
    [InlineData("line: {from: [-90, 0], to: [90, 30], count: 4}", "[[-90, 0], [-30, 10], [30, 20], [90, 30]]")]
    [InlineData("line: {from: [-90, 0], to: [90, 30], count: 1}", "[[0, 15]]")]
    [InlineData("ring: {count: 4, radius: 100}", "[[150, 0], [50, 100], [-50, 0], [50, -100]]")]
    [InlineData(
        "perimeter: {ny: 2, nz: 3, edge: 50}", "[[-100, -250], [200, -250], [-100, 0], [200, 0], [-100, 250], [200, 250]]")]
    [InlineData("perimeter: {ny: 2, nz: 2, edge: 0}", "[[-150, -300], [250, -300], [-150, 300], [250, 300]]")]
    [InlineData("ring: {count: 0, radius: 100}", "[]")]
    public void Layouts_place_bars_in_the_coordinates_of_the_section(string layout, string expected)
    {
        Section section = Build($"{{shape: rectangle, b: 400, h: 600, at: [50, 0], bars: [{{diameter: 20, {layout}}}]}}");
        Assert.Equal(expected, Points(section.Bars.Select(bar => bar.At + section.Reference)));
        Assert.All(section.Bars, bar => Near(100 * Math.PI, bar.Area, 1e-15));
    }

    [Fact]
    public void A_ring_of_any_count_is_even()
    {
        for (int count = 1; count < 20; count++)
        {
            Section section = Build($"{{shape: circle, d: 400, bars: [{{area: 20, ring: {{count: {count}, radius: 100}}}}]}}");
            Assert.All(section.Bars, (bar, i) => Assert.InRange(
                (bar.At - 100 * new Point(Math.Cos(Math.Tau * i / count), Math.Sin(Math.Tau * i / count))).Length, 0, 1e-12));
        }
    }

    [Fact]
    public void A_bar_knows_the_material_at_its_centre()
    {
        Section section = Build("""
            {shape: I, h: 200, b: 200, tw: 10, tf: 10, fill: concrete, net: false,
              bars: [{area: 50, at: [[50, 0], [0, 0]]}, {area: 50, at: [[50, 90], [-50, -90]], material: steel}]}
            """);
        Assert.Equal(["concrete", "steel", "concrete", "concrete"], section.Bars.Select(bar => bar.Host.Name));
        Assert.Equal([0, 0, 1, 1], section.Bars.Select(bar => bar.Group));
        Assert.DoesNotContain(section.Bars, bar => bar.Displaces);
    }

    [Theory]
    [InlineData("{area: 9000, at: [[0, 190]]}", 1)]
    [InlineData("{diameter: 0, material: unheard-of, at: [[0, 900]]}", 0)]
    [InlineData("{diameter: 20, at: [[0, 0], [20, 0], [10, 17.3]]}", 3)]
    [InlineData("{area: 500, at: [[0, 150]]}, {area: 300, at: [[0, 150]], material: steel}", 2)]
    public void Layers_bundles_and_empty_groups_are_accepted(string groups, int bars) =>
        Assert.Equal(bars, Build($"{{shape: rectangle, b: 400, h: 400, bars: [{groups}]}}").Bars.Count);

    [Theory]
    [InlineData("{diameter: 20, at: [[0, 350]]}", "job.yaml:2: section.bars: the bar at [0, 350] lies outside")]
    [InlineData("{diameter: 20, at: [[0, 0]]}", "outside the section, where there is a hole")]
    [InlineData("{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 350}}", "outside")]
    [InlineData("{diameter: 20, at: [[150, 150]]}, {diameter: 12, perimeter: {ny: 2, nz: 2, edge: 50}}", "on top of each other")]
    [InlineData("{diameter: 20, line: {from: [-100, 150], to: [100, 150], count: 20}}", "overlaps")]
    [InlineData("{area: 20, at: [[0, 150], [0, 150]]}", "overlaps")]
    [InlineData("{area: 200000, at: [[0, 150]]}", "take more than")]
    [InlineData("{diameter: 0.02, at: [[0, 150]]}", "not metres")]
    [InlineData("{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 0.05}}", "not metres")]
    [InlineData("{diameter: 20, perimeter: {ny: 1, nz: 2, edge: 50}}", "at least 2")]
    [InlineData("{area: 1, perimeter: {ny: 4000, nz: 4000, edge: 50}}", "limit of 5000")]
    [InlineData("{diamter: 20, at: [[0, 150]]}", "Did you mean 'diameter'?")]
    [InlineData("{diameter: 20, area: 314, at: [[0, 150]]}", "not both")]
    [InlineData("{diameter: 20}", "at, line, ring, perimeter")]
    [InlineData("{diameter: 20, at: [[0, 150]], material: rebars}", "Did you mean 'rebar'?")]
    public void Mistakes_are_refused(string groups, string words) => Refused(words, () => Build(
        $"{{parts: [{{shape: rectangle, b: 400, h: 400}}, {{shape: circle, d: 99, material: void}}], bars: [{groups}]}}"));

    [Fact]
    public void A_bar_that_sticks_out_is_pointed_out()
    {
        List<string> warnings = [];
        string job =
            $"materials: {UsualMaterials}\nsection: {{shape: circle, d: =d, bars: [{{diameter: 20, at: [[0, 95]]}}]}}";
        var source = DesignCodes.BindSections(Keys(job, Swept("d")), new(warnings.Add));
        source.Build([210]);
        Assert.Empty(warnings);
        source.Build([200]);
        Assert.Contains("sticks out", Assert.Single(warnings), StringComparison.Ordinal);
    }
}
