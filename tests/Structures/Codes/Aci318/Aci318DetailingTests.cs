using static GpuSections.Tests.Structures.Codes.Aci318.UsJob;

namespace GpuSections.Tests.Structures.Codes.Aci318;

public sealed class Aci318DetailingTests
{
    private const string Concrete = "c_nom: 38.1, aggregate: 19";
    private const string Code = "code: ACI318-19\nmaterials: {concrete: 4 ksi, rebar: Grade 60}\n";

    [Theory]
    [InlineData("least steel", "at_least", 3.24 * Inch * Inch)]
    [InlineData("most steel", "at_most", 25.92 * Inch * Inch)]
    [InlineData("clear spacing", "at_least", 1.5 * Inch)]
    [InlineData("link spacing", "at_most", 16 * Inch)]
    [InlineData("clear distance to held bars", "provided", 5.5 * Inch)]
    public void A_tied_column_has_the_limits_by_hand(string rule, string column, double value) =>
        Near(value, Rule(Rectangle(4, 18, 18, 8, 3, 3), rule)[column], 1e-9);

    [Fact]
    public void A_spiral_has_the_pitch_by_hand()
    {
        // A circle of 20 in with a core of 17 in.
        string member = Code + "section: {shape: circle, d: 508, transverse: spiral, "
            + "bars: {size: '#8', ring: {count: 6, cover: 38.1, link: 9.525}}}\n";
        double rho = 0.45 * (400.0 / 289 - 1) * 4 / 60;
        double pitch = Math.PI * 0.375 * 0.375 / (17 * rho);
        Near(pitch * Inch, Rule(member, "spiral ratio, as link spacing")["at_most"], 1e-9);
    }

    [Fact]
    public void Optimise_chooses_US_bars_under_the_cap()
    {
        // The cap asks for (650 / 0.52 - 3.4 × 256) / 56.6 = 6.71 in², which twelve #7 or sixteen #6 give.
        string member = Code + "section: {shape: rectangle, b: 406.4, h: 406.4}\n";
        Row row = Run(member, $"kind: optimise, minimise: steel, detailing: {{{Concrete}}}", Load(-650))[0];
        double area = row["As_mm2"] / (Inch * Inch);
        Assert.InRange(area, 6.71, 7.2);
        Assert.Contains('#', row.Text("bars"));
        Assert.StartsWith("#3 at", row.Text("links"));
        Near(650 / (0.52 * (3.4 * 256 + 56.6 * area)), row["utilisation"], 1e-6);
    }

    private static Row Rule(string member, string rule) => TestJob
        .RunAll(member + $"analysis: {{kind: detailing, {Concrete}, links: {{diameter: 9.525, spacing: 50}}}}")
        .Tables["rules"].Single(row => row.Text("rule") == rule);
}
