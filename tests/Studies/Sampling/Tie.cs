using MathNet.Numerics.Distributions;

namespace GpuSections.Tests.Studies.Sampling;

/// <summary>A tie of 1000 mm², whose resistance in kN is its fy in MPa.</summary>
internal static class Tie
{
    public const string Strength = "fy: {distribution: lognormal, mean: 550, cov: 0.06}";

    public static string Load(double mean, string name = "S") =>
        FormattableString.Invariant($"{name}: {{distribution: lognormal, mean: {mean}, cov: 0.2}}");

    public static string Job(string keys, string variables, string loads = "{N: =S}", string fy = "fy") => $$$"""
        random: { {{{keys}}}, variables: { {{{variables}}} } }
        materials:
          concrete: {law: parabola-rectangle, fc: 30, eps_c: 0.002, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: ={{{fy}}}, E: 200000, eps_u: 0.05}
        section: {shape: rectangle, b: 300, h: 300, bars: [{area: 250, perimeter: {ny: 2, nz: 2, edge: 50}}]}
        analysis: {kind: resistance, loads: [{{{loads}}}]}

        """;

    /// <summary>Of <see cref="Strength"/> and a <see cref="Load"/>: their logarithms are normal.</summary>
    public static double Beta(double mean, double rho = 0)
    {
        (double resistance, double load) = (Math.Log(1 + 0.06 * 0.06), Math.Log(1 + 0.2 * 0.2));
        double covariance = Math.Log(1 + rho * 0.06 * 0.2);
        return (Math.Log(550 / mean) - resistance / 2 + load / 2) / Math.Sqrt(resistance + load - 2 * covariance);
    }

    public static double Phi(double z) => Normal.CDF(0, 1, z);

    public static List<Row> Table(string job, string table = "reliability")
    {
        using var folder = new TempFolder();
        Study.Load(folder.Write("job.yaml", job)).Run(folder["out"]);
        return TestJob.Query(folder["out"], table.Contains(' ') ? table : $"from {table}");
    }
}
