using static GpuSections.Tests.Structures.Analyses.Columns.ConcreteColumn;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Columns;

public class GeneralMethodToCodeTests
{
    private const string Slender =
        "method: general, length: 9000, supports: pinned, axes: y, phi_ef: 1, loads: [{N: -1000, My: 50}]";

    [Theory]
    [InlineData(En2004, 20, 1.2, 15)]
    [InlineData(German, 38 / 1.5, 1.5, 15)]
    public void A_code_gives_its_laws_and_imperfection(string code, double strength, double gammaCE, double imperfection)
    {
        string concrete = $"{{law: sargin, fc: {strength}, E: {22_000 * Math.Pow(3.8, 0.3) / gammaCE}, "
            + $"eps_c: {0.0007 * Math.Pow(38, 0.31)}, eps_cu: 0.0035}}";
        string byLaws = Job("", Oblong, $"kind: column, imperfection: {{z: {imperfection}}}, {Slender}", concrete)
            .Replace("B500B", $"{{law: elastic-plastic, fy: {500 / 1.15}, E: 200000}}", StringComparison.Ordinal);
        Near(TestJob.Run(byLaws)[0]["load_factor"], Run(code, Oblong, Slender)["load_factor"], 1e-4);
    }

    /// <summary>Half a wave of a fixed column is a pinned one of length l0, so the whole bow is twice ei.</summary>
    [Theory]
    [InlineData(En2004, "cantilever", 20)]
    [InlineData(En2004, "fixed", 10)]
    [InlineData(En2004, "{braced: true, k_bottom: .inf, k_top: .inf}", 10)]
    [InlineData(Sia, "pinned", 400.0 / 30)]
    public void The_imperfection_is_that_of_the_effective_length(string code, string supports, double amplitude) => Near(
        amplitude,
        Math.Abs(Run(code, Oblong,
            $"method: general, length: 4000, supports: {supports}, axes: y, loads: [{{N: -900}}]")["imperfection_z_mm"]),
        1e-9);

    [Fact]
    public void A_short_column_needs_the_least_eccentricity()
    {
        Row row = Run(En2004, Oblong, "method: general, length: 1000, supports: pinned, loads: [{N: -3000}]");
        Near(Resist(En2004, Oblong, -3000, 0, 60)["utilisation"], row["utilisation"], 1e-6);
        Assert.True(row["utilisation"] > 1 / row["load_factor"]);
    }

    [Fact]
    public void The_German_annex_checks_the_section_under_the_design_load()
    {
        JobOutcome outcome = TestJob.RunAll(Job(
            German, Oblong,
            "kind: column, method: general, length: 5000, supports: pinned, axes: y, curves: true, "
                + "loads: [{N: -1800, My: 130}]"));
        (Row row, List<Row> curve) = (outcome.Tables["results"][0], outcome.Tables["curves"]);
        (Row below, Row above) = curve.Zip(curve.Skip(1)).First(pair => pair.Second["load_factor"] > 1);
        double share = (1 - below["load_factor"]) / (above["load_factor"] - below["load_factor"]);
        Near(Resist(German, Oblong, -1800, double.Lerp(below["My_kNm"], above["My_kNm"], share))["utilisation"],
            row["utilisation"], 1e-3);
        Assert.True(row["utilisation"] > 1.1 / row["load_factor"]);
    }
}
