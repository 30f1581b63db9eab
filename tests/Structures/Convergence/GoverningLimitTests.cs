using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Convergence;

/// <summary>Columns whose worst age or imperfection looks mild on a coarse mesh. A row with a curve is always traced.</summary>
public sealed class GoverningLimitTests
{
    private const string Clamped = """
        code: EN1992-1-1:2004
        materials: {concrete: C20/25, rebar: B500B}
        section:
          shape: rectangle
          b: 421
          h: 405
          bars: [{area: 355, at: [[165, 157], [-165, 157]]}, {area: 148, at: [[165, -157], [-165, -157]]}]
        analysis:
          kind: column
          method: general
          length: 8024
          supports: fixed
          phi_ef: 2.89
          loads: [{N: -376.5, My_span: 167.3}]
        """;

    private const string Unsymmetric = """
        materials:
          concrete: {law: bilinear, fc: 30, eps_c: 0.00175, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: 300, E: 200000}
        section:
          shape: rectangle
          b: 393
          h: 603
          bars: [{area: 2301, at: [[151.5, 256.5], [-151.5, 256.5]]}, {area: 602, at: [[151.5, -256.5], [-151.5, -256.5]]}]
        analysis:
          kind: column
          method: general
          length: 12428
          supports: pinned
          phi_ef: 0.49
          imperfection: {y: 0.219, z: 21.44}
          loads: [{N: -2246.4, My_top: -7.116, My_bottom: 6.067}]
        """;

    private const string Angle = """
        code: EN1992-1-1:2004
        materials: {concrete: C70/85, rebar: B500B}
        section:
          shape: polygon
          points: [[0, 0], [436, 0], [436, 174.4], [174.4, 174.4], [174.4, 436], [0, 436]]
          bars: [{area: 971.25, at: [[40, 40], [396, 40]]}, {area: 58.5, at: [[40, 396]]}]
        analysis:
          kind: column
          method: general
          length: 19563
          supports: pinned
          phi_ef: 1.43
          loads: [{N: -542.2, Mz_top: 226.41, Mz_bottom: -221.16}]
        """;

    [Theory]
    [InlineData(Clamped)]
    [InlineData(Unsymmetric)]
    [InlineData(Angle)]
    public void The_limit_is_the_one_that_the_tracer_finds(string job)
    {
        Row direct = TestJob.Run(job).Single();
        Row traced = TestJob.Run(job + "\n  curves: true").Single();

        Near(traced["load_factor"], direct["load_factor"], 2e-3);
    }
}
