namespace GpuSections.Tests.Structures.Analyses.Resistance;

public sealed class SofteningTests
{
    [Theory]
    [InlineData("{law: sargin, fc: 20, E: 27000, eps_c: 0.0018, eps_cu: 0.0035}", true)]
    [InlineData("{law: points, points: [[-0.0035, -15], [-0.002, -20], [0, 0]]}", true)]
    [InlineData("{law: sargin, fc: 20, E: 27000, eps_c: 0.0018, eps_cu: 0.0018}", false)]
    [InlineData("{law: parabola-rectangle, fc: 50, eps_c: 0.0024, eps_cu: 0.0027, n: 1.45}", false)]
    public void A_law_that_falls_before_its_limit_brings_a_warning(string law, bool warns)
    {
        JobOutcome outcome = TestJob.RunAll($$"""
            materials: {concrete: {{law}}}
            section: {shape: rectangle, b: 400, h: 400}
            analysis: {kind: resistance, loads: [{N: -1000}]}
            """);

        Assert.Equal(warns, outcome.Warnings.Exists(warning => warning.Contains("softens")));
    }
}
