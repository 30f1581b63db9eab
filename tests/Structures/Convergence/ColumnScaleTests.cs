namespace GpuSections.Tests.Structures.Convergence;

/// <summary>The direct search computes in floats, whose range must not show in an answer.</summary>
public sealed class ColumnScaleTests
{
    /// <summary>Lengths times s, forces times s² and moments times s³ leave every stress as it is.</summary>
    [Theory]
    [InlineData(0.05, 1)]
    [InlineData(8, 1)]
    [InlineData(25, 1)]
    [InlineData(100, 1)]
    [InlineData(1, 1e-9)]
    [InlineData(1, 1e-30)]
    [InlineData(1, 1e4)]
    public void A_similar_column_has_the_same_limit(double size, double load)
    {
        double expected = Factor(1, 1);

        Assert.InRange(Factor(size, load) * load / expected, 0.998, 1.002);
    }

    private static double Factor(double s, double load) => TestJob.Run($$"""
        materials:
          concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: 435, E: 200000}
        section:
          shape: rectangle
          b: {{400 * s}}
          h: {{500 * s}}
          bars: [{area: {{50 * s * s}}, perimeter: {ny: 3, nz: 3, edge: {{50 * s}} } }]
        analysis:
          kind: column
          method: general
          length: {{8000 * s}}
          supports: pinned
          loads: [{N: {{-1000 * s * s * load}}, My: {{80 * s * s * s * load}}, Mz_top: {{30 * s * s * s * load}} }]
        """)[0]["load_factor"];
}
