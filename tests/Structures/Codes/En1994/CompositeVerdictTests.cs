using GpuSections.Tests.Verification;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

/// <summary>Composite columns that would pass on the strength of an N that helps, or of a moment that hides γM1.</summary>
public sealed class CompositeVerdictTests
{
    private static readonly CompositeByHand Tube = CompositeByHand.Tube(450, 6) with { Fck = 45 };

    [Theory]
    [InlineData("pinned", "qz: 40", "", 0.8)]
    [InlineData("cantilever", "Hz: 40", "", 0.8)]
    [InlineData("pinned", "qz: 40", "independent: false,", 1)]
    [InlineData("pinned", "My: 200", "", 1)]
    [InlineData("cantilever", "My: 200, qz: 1e-6", "", 1)]
    public void A_transverse_load_is_independent_of_N(string supports, string load, string key, double counted) => Near(
        0.9 * Tube.Plastic(0, Tube.Design)(counted * 1000),
        Math.Abs(Run("en1994-simplified", supports, $"{key} loads: [{{N: -1000, {load}}}]")["My_Rd_kNm"]), 1e-5);

    [Fact]
    public void The_general_method_also_traces_the_smaller_N()
    {
        Row row = Run("general", "pinned", "loads: [{N: -600, qz: 100}]");

        Assert.Equal(Run("general", "pinned", "independent: false, loads: [{N: -480, qz: 100}]")["utilisation"], row["utilisation"]);
        Assert.True(row["utilisation"] > Run("general", "pinned", "independent: false, loads: [{N: -600, qz: 100}]")["utilisation"]);
    }

    [Fact]
    public void The_general_method_checks_a_given_end_moment_on_the_plastic_section()
    {
        double factor = 1 / Run("general", "fixed", "loads: [{N: -1000, My: 500}]")["utilisation"];

        Near(0.9 * Tube.Plastic(0, Tube.Design)(factor * 1000), factor * 500, 1e-3);
    }

    [Fact]
    public void Under_the_German_annex_a_moment_never_raises_the_allowed_N()
    {
        string head = "annex: DE\n" + Tube.Head;
        List<Row> rows = TestJob.Run(head + "analysis: {kind: column, method: en1994-simplified, length: 7000, "
            + "supports: pinned, confinement: false, loads: [{N: -5000}, {N: -5000, My: 0.01}]}");
        Row curve = TestJob.Run(head + $"analysis: {{kind: column-curves, confinement: false, lambda_bar: {rows[0]["lambda_bar_y"]}}}")[0];

        double resistance = rows[0]["chi_buckling_y"] * Tube.Squash((235 / 1.1, 30, 0));
        Assert.All(rows, row => Near(5000 / resistance, row["utilisation"], 1e-5));
        Near(-resistance, curve["N_Rd_kN"], 1e-4);
    }

    private static Row Run(string method, string supports, string rest) => TestJob.Run(
        $"{Tube.Head}analysis: {{kind: column, method: {method}, axes: y, length: 5000, supports: {supports}, {rest}}}").Single();
}
