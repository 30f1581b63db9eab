using GpuSections.Contracts.Jobs;
using GpuSections.Tests.Verification;
using static GpuSections.Tests.Structures.Analyses.Columns.SteelBar;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Columns;

public class EndSpringTests
{
    private const double Length = 6, Pin = double.PositiveInfinity;

    public static TheoryData<bool, double, double> Ends => new()
    {
        { true, 0.2, Pin }, { true, Pin, 0.5 }, { true, 0.1, 1.5 }, { true, 0.3, 0.3 }, { true, 2, 0 },
        { false, 0.2, Pin }, { false, Pin, 0.5 }, { false, 0.1, 1.5 }, { false, 3, 0.3 }, { false, 0, 0 },
    };

    [Theory]
    [MemberData(nameof(Ends))]
    public void A_straight_column_buckles_at_the_closed_form_load(bool braced, double foot, double head)
    {
        string keys = "imperfection: {}, loads: [{N: -1000}]";
        List<Row> rows =
            TestJob.Run("sweep: {a: [y, z, both]}\n" + Job(Elastic, Length, Supports(braced, foot, head), $"axes: =a, {keys}"));
        double perStiffness = Math.Pow(Wave(braced, foot, head) / Length, 2);
        Near(-perStiffness * StiffnessY, rows[0]["N_ult_kN"], 2e-3);
        Near(-perStiffness * StiffnessZ, rows[1]["N_ult_kN"], 2e-3);
        Near(-perStiffness * StiffnessZ, rows[2]["N_ult_kN"], 2e-3);
    }

    /// <summary>Only the true mode grows by α / (1 - α).</summary>
    [Theory]
    [MemberData(nameof(Ends))]
    public void The_imperfection_follows_the_first_mode(bool braced, double foot, double head)
    {
        Row row = Run(Elastic, Length, Supports(braced, foot, head),
            $"axes: y, imperfection: {{z: 40}}, {ToFirstYield}, loads: [{{N: -1000}}]");
        double alpha = -row["N_ult_kN"] / (Math.Pow(Wave(braced, foot, head) / Length, 2) * StiffnessY);
        Near(row["imperfection_z_mm"] * alpha / (1 - alpha), row["deflection_z_mm"], braced ? 0.012 : 0.002);
    }

    [Theory]
    [MemberData(nameof(Ends))]
    public void Loads_act_as_in_beam_elements(bool braced, double foot, double head)
    {
        string load = braced ? "qz: 12" : "qz: 2, Hz: 9";
        Row row = Run(
            Elastic, Length, Supports(braced, foot, head),
            $"axes: y, imperfection: {{}}, {ToFirstYield}, loads: [{{N: -300, {load}}}]");
        (double[] Deflections, double[] Moments) At(double factor, double thrust) =>
            Elements(braced, foot, head).Solve(factor * thrust, braced ? 0 : 9 * factor, (braced ? 12 : 2) * factor);

        Assert.Equal(At(1, 0).Moments[0], row["My_bottom_kNm"], 1e-4);
        Assert.Equal(At(1, 0).Moments[^1], row["My_top_kNm"], 1e-4);
        (double[] deflections, double[] moments) = At(row["load_factor"], 300);
        Near(Strength, Stress(300 * row["load_factor"], moments), 2e-3);
        Near(1e3 * deflections.Max(), row["deflection_z_mm"], 0.012);
        Assert.Equal(Array.IndexOf(moments, moments.MaxBy(Math.Abs)) / 40.0 % 1, row["x_critical_mm"] / 1e3 / Length % 1, 0.06);
    }

    [Theory]
    [InlineData(0.2, 0.7)]
    [InlineData(1.0, 0.1)]
    public void Given_end_moments_are_those_of_first_order(double foot, double head)
    {
        BeamElements elements = Elements(true, foot, head);
        double[] first = elements.Solve(0, 0, 0, 150, 90).Moments;
        Row row = Run(
            Elastic, Length, Supports(true, foot, head),
            $"axes: y, imperfection: {{}}, {ToFirstYield}, loads: [{{N: -1500, My_bottom: {first[0]}, My_top: {first[^1]}}}]");
        double factor = row["load_factor"];
        Near(Strength, Stress(1500 * factor, elements.Solve(1500 * factor, 0, 0, 150 * factor, 90 * factor).Moments), 2e-3);
    }

    [Fact]
    public void End_moments_of_a_swaying_column_imply_its_head_force()
    {
        string Keys(string load) => $"axes: y, loads: [{{N: -300, {load}}}]";
        Row byForce = Run(Plastic, Length, Supports(false, 0.9, 0.2), Keys("Hz: 10"));
        Row byMoments = Run(
            Plastic, Length, Supports(false, 0.9, 0.2),
            Keys($"My_top: {byForce["My_top_kNm"]}, My_bottom: {byForce["My_bottom_kNm"]}"));
        Near(byForce["load_factor"], byMoments["load_factor"], 1e-4);
        Assert.Contains(
            "contradicts", TestJob.Refusal(Job(Plastic, Length, Supports(false, 0.9, 0.2), Keys("Hz: 10, My: 5"))).Message);
    }

    /// <summary>The section check of the German annex reaches the design load by load steps, the other kernel.</summary>
    [Theory]
    [MemberData(nameof(Ends))]
    public void Load_steps_find_the_moments_of_beam_elements(bool braced, double foot, double head)
    {
        string keys = $"axes: y, imperfection: {{}}, {ToFirstYield}, loads: [{{N: -400, qz: 2}}]";
        Row row = TestJob.Run("code: EN1992-1-1:2004\nannex: DE\n" + Job(Elastic, Length, Supports(braced, foot, head), keys))[0];
        Near(Stress(400, Elements(braced, foot, head).Solve(400, 0, 2).Moments) / Strength, row["section_utilisation"], 1e-3);
    }

    [Theory]
    [InlineData("pinned", true, Pin, Pin)]
    [InlineData("cantilever", false, 0, Pin)]
    [InlineData("fixed-pinned", true, 0, Pin)]
    [InlineData("fixed", true, 0, 0)]
    public void Rigid_springs_and_pins_are_the_named_supports(string name, bool braced, double foot, double head)
    {
        const string Keys = "loads: [{N: -900, qz: 4, qy: 1}]";
        Near(Run(Plastic, Length, name, Keys)["load_factor"],
            Run(Plastic, Length, Supports(braced, foot, head), Keys)["load_factor"], 2e-4);
    }

    [Fact]
    public void Concrete_columns_converge_and_carry_less_on_softer_springs()
    {
        List<Row> rows = TestJob.Run("""
            code: EN1992-1-1:2004
            annex: DE
            sweep: {braced: [0, 1], top: [0, 0.4, 20], L: [3000, 7000], q: [0, 6], k: [0, 0.01, 0.3, 5]}
            materials: {concrete: C30/37, rebar: B500B}
            section: {shape: rectangle, b: 300, h: 350, bars: [{diameter: 20, perimeter: {ny: 2, nz: 3, edge: 50}}]}
            analysis:
              {kind: column, method: general, length: =L, supports: {braced: =braced, k_bottom: =k, k_top: =top},
               imperfection: {y: 10, z: 10}, loads: [{N: -900, qz: =q}]}
            """);
        Assert.All(rows, row => Assert.Equal("ok", row.Status));
        Assert.All(rows.Chunk(4), sweep => Assert.True(sweep[3]["load_factor"] < sweep[0]["load_factor"], sweep[3].ToString()));
    }

    [Fact]
    public void An_unbraced_column_needs_a_restrained_end() =>
        Assert.Contains(
            "falls over", TestJob.Refusal(Job(Elastic, Length, Supports(false, Pin, Pin), "loads: [{N: -1}]")).Message);

    private static string Supports(bool braced, double foot, double head) =>
        $"{{braced: {braced}, k_bottom: {foot}, k_top: {head}}}".Replace($"{Pin}", ".inf", StringComparison.Ordinal);

    private static BeamElements Elements(bool braced, double foot, double head) =>
        new(Length, StiffnessY, braced, StiffnessY / (foot * Length), StiffnessY / (head * Length));

    private static double Stress(double thrust, double[] moments) => thrust / Area + moments.Max(Math.Abs) / (Area * Depth / 6);

    /// <summary>l √(N / EI) from the equations behind the alignment charts, in which a pin is a very soft spring.</summary>
    private static double Wave(bool braced, double foot, double head)
    {
        (foot, head) = (Math.Clamp(foot, 1e-7, 1e7), Math.Clamp(head, 1e-7, 1e7));
        return braced
            ? Roots.Bisect(
                u => foot * head * u * u + (foot + head) * (1 - u / Math.Tan(u)) + 2 * Math.Tan(u / 2) / u - 1,
                Math.PI + 1e-11, 2 * Math.PI - 1e-11)
            : Roots.Bisect(u => (foot * head * u * u - 1) / (foot + head) - u / Math.Tan(u), 1e-3, Math.PI - 1e-11);
    }
}
