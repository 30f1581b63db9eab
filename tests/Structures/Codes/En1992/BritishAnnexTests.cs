namespace GpuSections.Tests.Structures.Codes.En1992;

public sealed class BritishAnnexTests
{
    private const string Member = """
        code: EN1992-1-1:2004
        annex: UK
        materials: {concrete: C32/40, rebar: B500B}
        section: {shape: rectangle, b: 300, h: 300, bars: {diameter: 10, perimeter: {ny: 2, nz: 2, cover: 40}}}

        """;

    private const string Detailing =
        "analysis: {kind: detailing, links: {diameter: 8, spacing: 150}, loads: {N: -500}, ";

    [Fact]
    public void The_squash_load_has_alpha_cc_and_the_permanent_action_has_xi()
    {
        // At pivot C the bars carry 400 MPa. (6.10b) gives 0.925 x 1.35 x 600 + 1.5 x 400 kN.
        double steel = Math.PI * 100, squash = (0.85 * 32 / 1.5 * (90_000 - steel) + 400 * steel) / 1e3;
        List<Row> rows = TestJob.Run(Member + "analysis: {kind: resistance, actions: {G: permanent, Q: B}, "
            + "combination: 6.10ab, loads: [{name: G, N: -600}, {name: Q, N: -400}]}");

        Assert.Equal(1349.25 / squash, rows.Max(row => row["utilisation"]), 1e-6);
    }

    [Fact]
    public void A_column_needs_bars_of_12_mm() =>
        Assert.Equal("bar diameter", TestJob.Run(Member + Detailing + "c_nom: 25}")[0].Text("failed_rules"));

    [Fact]
    public void The_cover_must_be_given() =>
        Assert.Contains("BS 8500", TestJob.Refusal(Member + Detailing + "exposure: XC1}").Message);
}
