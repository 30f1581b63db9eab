using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes.En1992;

public class EffectiveCreepTests
{
    private const string Actions = "actions: {G: permanent, W: wind}, loads: [{name: G, N: -1000}, {name: W, My: 40}]";

    /// <summary>A pinned column of 4 m has ei = 10 mm, so G alone gives 10 kNm.</summary>
    [Theory]
    [InlineData("axes: y", 10 / (13.5 + 60))]
    [InlineData("axes: both", 1 / 1.35)]
    [InlineData("imperfection: {z: 20}", 20 / (27.0 + 60))]
    public void Each_combination_has_its_own(string keys, double share)
    {
        Dictionary<string, Row> rows =
            Run("time: {phi: 2}", $"method: nominal-curvature, {keys}, {Actions}").ToDictionary(row => row.Text("load"));
        Near(2 * share, rows["1.35 G + 1.5 W"]["phi_ef"], 1e-9);
        Near(2, rows["1 G"]["phi_ef"], 1e-9);
    }

    [Theory]
    [InlineData("general")]
    [InlineData("nominal-curvature")]
    [InlineData("nominal-stiffness")]
    public void A_derived_value_acts_like_a_given_one(string method)
    {
        const string Loads = "loads: [{N: -1500, My: 40}, {N: -900, My: 70}]";
        List<Row> given = Run("sweep: {p: [1, 3]}", $"method: {method}, phi_ef: =p / 2, {Loads}");
        List<Row> derived = Run("sweep: {p: [1, 3]}\ntime: {phi: =p, sustained: 0.5}", $"method: {method}, {Loads}");
        Assert.Equal(
            given.Select(row => (row["p"], row.Text("load"), row["utilisation"])),
            derived.Select(row => (row["p"], row.Text("load"), row["utilisation"])));
        Assert.True(derived[2]["utilisation"] > derived[0]["utilisation"]);
    }

    [Fact]
    public void A_bad_variant_keeps_its_own_reason()
    {
        List<Row> rows = Run("sweep: {RH: [5, 50]}\ntime: {humidity: =RH}", $"method: general, {Actions}");
        Assert.All(rows[..4], row => Assert.Contains("time.humidity", row.Reason, StringComparison.Ordinal));
        Assert.All(rows[4..], row => Assert.Equal("ok", row.Status));
    }

    [Theory]
    [InlineData("loads: [{N: -1}]", "quasi-permanent share")]
    [InlineData("actions: {Q: variable}, loads: [{name: Q, N: -1}]", "Q.psi2")]
    public void Creep_is_never_dropped_in_silence(string loads, string words) => Assert.Contains(
        words, TestJob.Refusal(Job("time: {phi: 2}", $"method: general, {loads}")).Message, StringComparison.Ordinal);

    private static List<Row> Run(string top, string keys) => TestJob.Run(Job(top, keys));

    private static string Job(string top, string keys) => $"code: EN1992-1-1:2004\n{top}\n"
        + "materials: {concrete: C30/37, rebar: B500B}\n"
        + "section: {shape: rectangle, b: 300, h: 300, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50}}]}\n"
        + $"analysis: {{kind: column, length: 4000, supports: pinned, {keys}}}";
}
