namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>Sections that have no stiffness over some range of strain.</summary>
public sealed class SlackColumnTests
{
    private const string OneLayer = "bars: [{area: 500, at: [[0, 0]]}]";

    [Fact]
    public void Shrinkage_only_shortens_a_column_of_plain_concrete()
    {
        double Factor(double shrinkage) => Run(shrinkage, "net: true", "cantilever", "N: -500, My: 20")["load_factor"];

        Assert.Equal(1, Factor(-0.0004) / Factor(0), 1e-3);
    }

    /// <summary>Once the cracks have closed, the bar is as one that has been compressed by the shrinkage.</summary>
    [Theory]
    [InlineData("pinned", "N: -500, My: 20")]
    [InlineData("cantilever", "N: -50, Hz: 0.5")]
    [InlineData("fixed-pinned", "N: -500, My_top: 20")]
    public void A_shrunk_wall_with_one_central_layer_has_a_limit_load(string supports, string load)
    {
        // Two bars a hair apart give the unloaded section some stiffness, so its path is traced from zero load.
        Row traced = Run(-0.0004, "bars: [{area: 250, at: [[0, -0.5], [0, 0.5]]}]", supports, load);
        Row row = Run(-0.0004, OneLayer, supports, load);

        Assert.Equal("ok", row.Status);
        Assert.Equal(1, row["load_factor"] / traced["load_factor"], 2e-3);
    }

    [Fact]
    public void A_shrunk_tie_with_one_central_layer_and_fixed_ends_is_out_of_scope()
    {
        Row row = Run(-0.0004, OneLayer, "fixed", "N: 50, qz: 1");

        Assert.Equal("out-of-scope", row.Status);
        Assert.True(row.IsNull("load_factor") && !row.Flag("passes"));
    }

    [Theory]
    [InlineData("N: 10")]
    [InlineData("N: -100, My: 20")]
    public void Plain_concrete_resists_no_tension_and_no_thrust_outside_it(string load)
    {
        Row row = Run(0, "net: true", "pinned", load);

        Assert.Equal(0, row["load_factor"]);
        Assert.True(row.IsNull("utilisation") && !row.Flag("passes"));
    }

    [Fact]
    public void A_tie_with_fixed_ends_carries_the_yield_force_of_its_bar() =>
        Assert.Equal(500 * 0.435, Run(0, OneLayer, "fixed", "N: 100")["N_ult_kN"], 0.2);

    private static Row Run(double shrinkage, string bars, string supports, string load) => TestJob.Run($$"""
        materials:
          concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035, free_strain: {{shrinkage}}}
          rebar: {law: elastic-plastic, fy: 435, E: 200000}
        section: {shape: rectangle, b: 600, h: 300, {{bars}}}
        analysis:
          {kind: column, method: general, length: 3000, supports: {{supports}}, axes: y, imperfection: {z: 0}, loads: [{ {{load}} }]}
        """).Single();
}
