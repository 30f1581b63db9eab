using Xunit.Abstractions;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes;

/// <summary>
/// Sections entered by their grades, from W. Kaufmann, Stahlbeton I (ETH Zurich, 2024), chapter 3.3, and from the Betonbau 1
/// exercise of the University of Innsbruck (April 2017).
/// </summary>
public class WorkedExampleTests(ITestOutputHelper output)
{
    private const string Slab = "{shape: rectangle, b: 1000, h: 240, bars: [{area: 1340.4, at: [0, 92]}]}";
    private const string Square =
        "{shape: rectangle, b: 400, h: 400, bars: [{diameter: 26, perimeter: {ny: 3, nz: 3, edge: 62}}]}";
    private const string TBeam = "{shape: T, b: 500, h: 800, bw: 200, hf: 120, net: false, bars: ";
    private const string Column = "{shape: rectangle, b: 300, h: 300, net: false, bars: ";
    private const string Block = "{grade: C30/37, law: block}";

    [Fact]
    public void Kaufmann_slab()
    {
        Row elastic = Swiss("{grade: C25/30, E: 30000, fct: 2.6}", Slab, "kind: properties, loads: [{N: -1000}]");
        Compare(247_819, elastic["A_tr_mm2"], 1e-5);
        Compare(66, elastic["My_cr_max_kNm"], 0.005);
        Compare(39, elastic["My_dec_max_kNm"], 0.005);
        Compare(
            167.7, Swiss("{grade: C25/30, law: block, fcd: 16.5}", Slab,
                "kind: resistance, loads: [{N: -1000, My: 1}]")["My_Rd_kNm"], 0.001);
    }

    [Theory]
    [InlineData(-3204, 221, 0.003)]
    [InlineData(-1289, 340, 0.003)]
    [InlineData(1093, 78, 0.007)]
    [InlineData(-2000, 305.3, 0.001)]
    public void Kaufmann_3_10_with_limits_iiB(double n, double moment, double share) =>
        Compare(moment, Swiss(Block, Square, $"kind: resistance, limits: iiB, loads: [{{N: {n}, My: 1}}]")["My_Rd_kNm"], share);

    [Theory]
    [InlineData(-4963)]
    [InlineData(1848)]
    public void Kaufmann_3_10_axial_resistance(double n) =>
        Compare(n, n / Swiss(Block, Square, $"kind: resistance, limits: iiB, loads: [{{N: {n}}}]")["utilisation"], 3e-4);

    [Theory]
    [InlineData(1352, 84)]
    [InlineData(-34, 275)]
    [InlineData(-1138, 351)]
    [InlineData(-2062, 351)]
    public void Kaufmann_3_8_rigid_plastic(double n, double moment) => Compare(
        moment,
        Swiss("C30/37", Square.Replace("bars", "net: false, bars", StringComparison.Ordinal),
            $"kind: resistance, limits: plastic, loads: [{{N: {n}, My: 1}}]")["My_Rd_kNm"],
        0.005);

    /// <summary>
    /// The steel that the exercise finds necessary must be just enough. That of the column is read off a chart.
    /// </summary>
    [Theory]
    [InlineData("C30/37", Column + "[{area: 855, perimeter: {ny: 2, nz: 2, edge: 52.5}}]}", -1260, 189, 0.02)]
    [InlineData(Block, TBeam + "[{area: 2680, at: [0, 314]}]}", -100, 850, 0.002)]
    [InlineData("C30/37", TBeam + "[{area: 3000, at: [0, -352]}, {area: 179, at: [0, 350]}]}", -100, -850, 0.002)]
    public void Innsbruck_required_steel(string concrete, string section, double n, double moment, double share) => Compare(
        moment, Austrian(concrete, section, $"kind: resistance, loads: [{{N: {n}, My: {moment}}}]")
            .Tables["results"][0]["My_Rd_kNm"], share);

    [Theory]
    [InlineData("[{diameter: 30, at: [[-50, 350], [50, 350]]}]", 10, 35, 35, 70, 42)]
    [InlineData("[{diameter: 30, at: [[-50, 350], [50, 350], [-50, 278], [50, 278]]}]", 10, 35, 35, 42, 42)]
    [InlineData("[{diameter: 26, line: {from: [-204, -354], to: [204, -354], count: 6}}]", 8, 33, 31, 55.6, 36.4)]
    public void Innsbruck_cover_and_spacing(string bars, double link, double cover, double nominal, double clear, double least)
    {
        JobOutcome outcome = Austrian(
            "C30/37", $"{TBeam}{bars}}}",
                $"kind: detailing, rules: bars, exposure: XC1, aggregate: 22, links: {{diameter: {link}}}");
        Dictionary<string, Row> rules = outcome.Tables["rules"].ToDictionary(row => row.Text("rule"));
        Assert.True(outcome.Tables["results"][0].Flag("passes"));
        Near(cover, rules["cover of bars"]["provided"], 1e-9);
        Near(nominal, rules["cover of bars"]["at_least"], 1e-9);
        Near(clear, rules["clear spacing"]["provided"], 1e-9);
        Near(least, rules["clear spacing"]["at_least"], 1e-9);
    }

    [Fact]
    public void Innsbruck_column_as_it_is_posed()
    {
        Row row = TestJob.Run("""
            code: EN1992-1-1:2004
            annex: AT
            time: {phi: 2.5}
            materials: {concrete: C30/37, rebar: B550B}
            section:
              {shape: rectangle, b: 300, h: 300, net: false,
               bars: [{diameter: 30, perimeter: {ny: 2, nz: 2, cover: 30, link: 8}}]}
            analysis:
              kind: column
              method: nominal-curvature
              length: 6000
              supports: {braced: true, k_bottom: 0.2, k_top: .inf}
              axes: y
              actions: {G: permanent, Q: {psi2: 0.3}}
              loads: [{name: G, N: -600, My_top: -90, My_bottom: 45}, {name: Q, N: -300, My_top: -45, My_bottom: 22.5}]
            """).Single(each => each.Flag("governs"));
        Assert.Equal(("1.35 G + 1.5 Q", "ok", false), (row.Text("load"), row.Status, row.Flag("passes")));
        Compare(-1260, row["N_kN"], 1e-12);
        Compare(1.37, row["phi_ef"], 0.004);
        Compare(88.1, Math.Abs(row["My_0_kNm"]), 0.001);
        Compare(58.2, Math.Abs(row["My_2_kNm"]), 0.003);
        Compare(189, Math.Abs(row["My_Ed_kNm"]), 1e-9);
    }

    private static Row Swiss(string concrete, string section, string analysis) => TestJob.Run(
        $"code: SIA262:2013\nmaterials: {{concrete: {concrete}, rebar: B500B}}\nsection: {section}\nanalysis: {{{analysis}}}")[0];

    private static JobOutcome Austrian(string concrete, string section, string analysis) => TestJob.RunAll(
        $"code: EN1992-1-1:2004\nannex: AT\nmaterials: {{concrete: {concrete}, rebar: B550B}}\n"
        + $"section: {section}\nanalysis: {{{analysis}}}");

    private void Compare(double published, double ours, double share)
    {
        output.WriteLine($"published {published}, GpuSections {ours:G6}");
        Near(published, ours, share);
    }
}
