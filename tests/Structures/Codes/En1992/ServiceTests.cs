using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes.En1992;

/// <summary>Expected values come from the closed form of a cracked rectangle, worked out apart from this program.</summary>
public class ServiceTests
{
    private const string Bars = "net: false, bars: [{diameter: 20, line: {from: [-100, 200], to: [100, 200], count: 4}}]";
    private const string Beam = "{shape: rectangle, b: 300, h: 500, " + Bars + "}";

    [Theory]
    [InlineData("", "", 15.32753, 234.4634, 0.228473)]
    [InlineData("", "phi_ef: 2,", 10.57266, 248.4323, 0.232656)]
    [InlineData("", "duration: short,", 15.32753, 234.4634, 0.204020)]
    [InlineData("annex: DE", "", 15.32753, 234.4634, 0.158741)]
    [InlineData("time: {phi: 2}", "", 15.32753, 248.4323, 0.232656)]
    public void A_beam(string top, string keys, double concrete, double steel, double width)
    {
        Row row = Run(Beam, $"{keys} loads: [{{My: 120}}]", top)[0];
        Assert.Equal(("ok", "concrete stress", concrete <= 13.5), (row.Status, row.Text("governing_check"), row.Flag("passes")));
        Near(-concrete, row["sigma_c_MPa"], 1e-5);
        Near(steel, row["sigma_s_MPa"], 1e-5);
        Near(width, row["wk_mm"], 1e-5);
        Near(Math.Max(concrete / 13.5, width / 0.3), row["utilisation"], 1e-5);
    }

    [Fact]
    public void A_turned_beam_has_the_same_crack()
    {
        Row row = Run(
            "{shape: rectangle, b: 500, h: 300, net: false, reference: [700, 900], "
                + "bars: [{diameter: 20, line: {from: [-200, -100], to: [-200, 100], count: 4}}]}",
            "loads: [{Mz: 120}]")[0];
        Near(0.228473, row["wk_mm"], 1e-5);
        Near(128.1509, row["x_mm"], 1e-5);
    }

    [Fact]
    public void Bars_far_apart_give_the_spacing_without_bond() => Near(
        0.139361,
        Run(
            "{shape: rectangle, b: 1000, h: 200, net: false, "
                + "bars: [{diameter: 12, line: {from: [-375, 69], to: [375, 69], count: 4}}]}",
            "loads: [{My: 15}]")[0]["wk_mm"],
        1e-5);

    [Theory]
    [InlineData("")]
    [InlineData("annex: DE")]
    public void Bars_at_the_far_face_hold_no_crack(string top)
    {
        // The bars lie 50 mm from the compressed face. Their force is M / (d - x / 3), and the strain grows on to the open face.
        const double Area = 400 * Math.PI, Ratio = 200_000 / 32_836.568 * Area / 300;
        double x = Math.Sqrt(Ratio * Ratio + 2 * Ratio * 50) - Ratio;
        double strain = 3e6 / (50 - x / 3) / Area / 200_000 * (500 - x) / (50 - x);
        Near(1.3 * (500 - x) * strain, Run(Beam, "loads: [{My: -3}]", top)[0]["wk_mm"], 1e-5);
    }

    [Fact]
    public void A_wall_in_tension() => Near(
        0.510236,
        Run(
            "{shape: rectangle, b: 1000, h: 200, bars: [{diameter: 16, perimeter: {ny: 5, nz: 2, edge: 50}}]}",
                "loads: [{N: 500}]")[0]["wk_mm"],
        1e-5);

    [Fact]
    public void Each_combination_meets_its_own_limits()
    {
        Dictionary<string, Row> rows = Run(
            Beam, "exposure: XC1, actions: {G: permanent, Q: B}, loads: [{name: G, My: 90}, {name: Q, My: 100}]")
            .ToDictionary(row => row.Text("load"));
        (Row rare, Row lasting) = (rows["characteristic: 1 G + 1 Q"], rows["quasi-permanent: 1 G + 0.3 Q"]);
        Assert.True(rare.IsNull("wk_mm") && rare.IsNull("sigma_c_limit_MPa"));
        Near(234.4634 * 190 / 120 / 400, rare["utilisation"], 1e-5);
        Assert.Equal((0.4, -13.5, true), (lasting["w_max_mm"], lasting["sigma_c_limit_MPa"], lasting.Flag("governs")));
        Assert.Equal(-18, Run(Beam, "exposure: XC4 XF1, combination: characteristic, loads: [{My: 1}]")[0]["sigma_c_limit_MPa"]);
    }

    [Fact]
    public void Odd_loads_get_no_false_answer()
    {
        List<Row> rows = Run(Beam, "loads: [{}, {N: -500}, {My: 50, Mz: 20}]");
        Assert.Equal([0, 0], rows.Take(2).Select(row => row["wk_mm"]));
        Assert.Equal(["ok", "ok", "ok"], rows.Select(row => row.Status));
        Assert.Equal([true, true], rows.Take(2).Select(row => row.Flag("passes")));
        Assert.Equal("infeasible", Run("{shape: rectangle, b: 300, h: 500}", "loads: [{My: 10}]")[0].Status);
    }

    [Fact]
    public void Shrinkage_alone_leaves_compressed_bars_without_a_crack() => Assert.Equal(
        0,
        Run(
            "{shape: rectangle, b: 300, h: 300, bars: [{diameter: 25, perimeter: {ny: 2, nz: 2, edge: 50}}]}",
            "loads: [{N: -50}]",
            "time: {humidity: 50, shrinkage: true}")[0]["wk_mm"]);

    [Fact]
    public void Bars_need_diameters() => Assert.Contains(
        "each bar's 'diameter'",
        TestJob.Refusal(Job("{shape: rectangle, b: 300, h: 500, bars: [{area: 900, at: [0, 200]}]}", "loads: [{My: 1}]", ""))
            .Message,
        StringComparison.Ordinal);

    private static List<Row> Run(string section, string keys, string top = "") => TestJob.Run(Job(section, keys, top));

    private static string Job(string section, string keys, string top) => $"code: EN1992-1-1:2004\n{top}\n"
        + $"materials: {{concrete: C30/37, rebar: B500B}}\nsection: {section}\nanalysis: {{kind: service, {keys}}}";
}
