using static GpuSections.Tests.Structures.Codes.En1994.ThesisSections;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

/// <summary>Against the stability functions of a beam-column, where u = l √(N / EI).</summary>
public sealed class RestrainedColumnTests
{
    private const string Straight = "imperfection: {z: 0}";

    [Theory]
    [InlineData("fixed-pinned", "My_top", 2e-3)]
    [InlineData("{braced: true, k_bottom: .inf, k_top: 0}", "My_bottom", 1e-6)]
    public void A_moment_at_the_pin_carries_over_to_the_fixed_end(string supports, string end, double tolerance)
    {
        (Row row, double u) = Run(supports, 12, $"{Straight}, loads: [{{N: -1000, {end}: 40}}]");

        // The named supports have l0 = 0.7 l, for the exact 0.6992 l.
        double carried = (u - Math.Sin(u)) / (Math.Sin(u) - u * Math.Cos(u));
        double peak = Math.Sqrt(1 + carried * carried + 2 * carried * Math.Cos(u)) / Math.Abs(Math.Sin(u));
        Near(40 * peak, row["My_Ed_kNm"], 2 * tolerance);
    }

    [Fact]
    public void A_line_load_and_the_bow_add_up_at_a_fixed_end()
    {
        (Row row, double u) = Run("fixed", 16, "loads: [{N: -1000, qz: 2}]");

        double line = 2 * 16 * 16 / 12.0 * 3 * (Math.Tan(u / 2) - u / 2) / (u * u / 4 * Math.Tan(u / 2));
        double bow = 8 * 1000 * 8 / 200.0 / (u * u / 4) * (1 / Math.Cos(u / 4) - 1);
        Near(-(line + bow), row["My_Ed_kNm"], 1e-9);
        Near(-(2 * 16 * 16 / 12.0 + 1000 * 8 / 200.0), row["My_0_kNm"], 1e-9);
    }

    [Fact]
    public void Soft_springs_are_pins_and_tension_leaves_the_moments_alone()
    {
        const string Load = "loads: [{N: -1000, My_top: 30, My_bottom: 30, qz: 1}]";
        Near(
            Run("pinned", 7, Load).Row["My_Ed_kNm"],
            Run("{braced: true, k_bottom: 10000, k_top: 10000}", 7, Load).Row["My_Ed_kNm"], 1e-4);
        Near(-2 * 12 * 12 / 8.0, Run("fixed-pinned", 12, "loads: [{N: 300, qz: 2}]").Row["My_Ed_kNm"], 1e-9);
    }

    [Fact]
    public void The_factor_k_has_no_help_from_the_fixed_end()
    {
        (Row row, double u) = Run("fixed-pinned", 12, "second_order: factor, loads: [{N: -1000, My_top: 40}]");

        Near(0.66 / (1 - Math.Pow(0.7 * u / Math.PI, 2)), row["k_ends_y"], 1e-9);
    }

    [Fact]
    public void A_fixed_end_keeps_its_given_moment_in_double_curvature() => Near(
        40, Run("fixed", 10, $"{Straight}, l0: 8500, loads: [{{N: -800, My_top: 40, My_bottom: -30}}]").Row["My_Ed_kNm"], 1e-9);

    /// <summary>Equal springs k buckle where tan v = -2 k v, with v = π l / (2 l0). For l0 = 2 l / 3, k = 2 / (3 π).</summary>
    [Theory]
    [InlineData("exact")]
    [InlineData("factor")]
    public void A_short_l0_of_a_pinned_column_covers_the_springs_that_give_it(string way)
    {
        string rest = $"second_order: {way}, l0: 8000, loads: [{{N: -1200, My_top: 60, My_bottom: -60}}]";
        string k = (2 / (3 * Math.PI)).ToString("R", System.Globalization.CultureInfo.InvariantCulture);

        double springs = Run($"{{braced: true, k_bottom: {k}, k_top: {k}}}", 12, rest).Row["utilisation"];

        Assert.InRange(Run("pinned", 12, rest).Row["utilisation"] / springs, 1 - 1e-6, 1.1);
    }

    private static (Row Row, double U) Run(string supports, double metres, string rest)
    {
        string analysis = Column("en1994-simplified", 1000 * metres, $"axes: y, {rest}").Replace("pinned", supports);
        Row row = TestJob.Run(Job(PartlyEncased, analysis)).Single();
        return (row, metres * Math.Sqrt(1000 / row["EI_eff_II_y_kNm2"]));
    }
}
