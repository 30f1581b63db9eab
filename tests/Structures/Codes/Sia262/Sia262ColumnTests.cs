using GpuSections.Tests.Verification;
using static GpuSections.Tests.Structures.Analyses.Columns.ConcreteColumn;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.Sia262;

public class Sia262ColumnTests
{
    private const string Cantilever = "length: 4000, supports: cantilever, axes: y, loads: [{N: -2000, Hz: 28}]";
    private const double YieldCurvature = 2 * 435 / 205e3 / 0.276;

    private static readonly double Ecm = 10_000 * Math.Cbrt(38);

    [Fact]
    public void Creep_adds_to_the_curvature()
    {
        Near(YieldCurvature + 0.001 / 0.338,
            Run(Sia, Square, $"method: sia262, eps_c_inf: -0.001, {Cantilever}")["chi_d_y_per_m"], 1e-12);
        Row row = Run(Sia, Square, $"method: sia262, phi_ef: 2, {Cantilever}", "{grade: C30/37, free_strain: -0.0003}");
        Near((2 * 20 / Ecm + 0.0003) / 0.338, row["chi_irr_y_per_m"], 1e-12);
        Row light =
            Run(Sia, Square, $"method: sia262, phi_ef: 2, {Cantilever.Replace("-2000", "-400", StringComparison.Ordinal)}");
        Near(2 * (2.5 + 120e6 / (64e6 / 6)) / Ecm / 0.338, light["chi_irr_y_per_m"], 1e-12);
    }

    [Fact]
    public void Doubtful_input_gets_a_note()
    {
        Assert.Contains("asks for creep", Run("code: SIA262:2025", Square, $"method: sia262, {Cantilever}").Reason);
        Assert.Contains("curvature: actual", Run(Sia, Square, $"method: sia262, limits: i, {Cantilever}").Reason);
    }

    [Fact]
    public void Springs_give_the_elastic_buckling_length() => Near(
        4000 * Math.PI / Roots.Bisect(u => 0.5 * u * Math.Tan(u) - 1, 0.1, 1.5),
        Run(Sia, Square,
            "method: sia262, length: 4000, supports: {braced: false, k_bottom: 0.5, k_top: .inf}, loads: [{N: -9}]")["l0_y_mm"],
        1e-9);

    [Fact]
    public void A_concentric_column_deflects_about_one_axis_at_a_time()
    {
        List<Row> rows = RunAll(Sia + "\nsweep: {a: [both, z]}", Oblong,
            "method: sia262, axes: =a, length: 5000, supports: pinned, loads: [{N: -900}]");
        Assert.Equal((0, rows[1]["utilisation"]), (rows[0]["My_Ed_kNm"], rows[0]["utilisation"]));
    }

    [Fact]
    public void The_secant_curve_lies_beside_that_of_the_general_method()
    {
        JobOutcome outcome = TestJob.RunAll(
            Job(Sia + "\nsweep: {m: [sia262, general]}", Square,
                $"kind: column, method: =m, curvature: actual, curves: true, {Cantilever}"));
        (Row row, ILookup<string, Row> curves) =
            (outcome.Tables["results"][0], outcome.Tables["curves"].ToLookup(point => point.Text("m")));
        double ei = row["EI_d_y_kNm2"], euler = Math.PI * Math.PI * ei / 64;
        Assert.All(curves["sia262"].Skip(1), point =>
        {
            double factor = point["load_factor"],
                e2d = factor * (40 / (Math.PI * Math.PI) + 112.0 / 12) * 64 / ei / (1 - 2000 * factor / euler);
            Near(-factor * (152 + 2000 * e2d), point["My_kNm"], 1e-9);
            Near(1e3 * e2d, point["deflection_z_mm"], 1e-9);
        });

        Row limit = curves["sia262"].Last(), general = curves["general"].Single(point => point.Text("branch") == "limit");
        Near(1, Resist(Sia, Square, limit["N_kN"], limit["My_kNm"])["utilisation"], 1e-6);
        Assert.InRange(general["load_factor"] / limit["load_factor"], 1, 1.25);
        Assert.True(general["deflection_z_mm"] > 0);
    }

    [Theory]
    [InlineData("fixed-pinned", 3, 0.7)]
    [InlineData("fixed", 6, 0.5)]
    public void An_imposed_displacement_gets_both_checks(string supports, double factor, double lengthFactor)
    {
        Row row = Run(Sia, Square, $"method: sia262, length: 6000, supports: {supports}, axes: y, loads: [{{N: -1400}}], "
            + "imposed: {uz: 25, service_share: 0.7, concrete_stress: 18, rebar_stress: 355}");
        double lcr = 6 * lengthFactor, e0d = 0.338 / 30,
            lower = Math.Abs(Resist(Sia, Square, -1400, 1)["My_Rd_kNm"]) / YieldCurvature;
        double strength = factor * lower * 0.025 / 36 + 1400 * (e0d + YieldCurvature * lcr * lcr / (Math.PI * Math.PI));
        Near(strength, Math.Abs(row["My_Ed_kNm"]), 1e-6);

        double upper = (Ecm * Math.Pow(400, 4) / 12 + (205e3 - Ecm) * 6 * Math.PI * 169 * 138 * 138) / 1e9;
        double service = (factor * upper * 0.025 / 36 + 980 * e0d) / (1 - 980 * lcr * lcr / (Math.PI * Math.PI * upper));
        Near(service, Math.Abs(row["My_service_kNm"]), 1e-9);

        Row stresses = TestJob.Run(
            Job(Sia, Square, $"kind: stresses, loads: [{{N: -980, My: {service}}}]", "{grade: C30/37, law: elastic}"))[0];
        Near(stresses["concrete_min_MPa"], row["concrete_stress_MPa"], 1e-6);
        Near(-stresses["concrete_min_MPa"] / 18, row["utilisation"], 1e-6);
        Assert.True(row["strength_utilisation"] < 1 && !row.Flag("passes"));
    }

    [Fact]
    public void A_spring_takes_its_share_of_an_imposed_displacement()
    {
        Row row = Run(Sia, Square, "method: sia262, length: 6000, supports: {braced: true, k_bottom: 0.4, k_top: .inf}, axes: z, "
            + "imperfection: {}, loads: [{N: -1400}], imposed: {uy: 25, concrete_stress: 18, rebar_stress: 355}");
        var column = new BeamElements(6, row["EI_d_z_kNm2"], false, Ecm * Math.Pow(400, 4) / 12e9 / (0.4 * 6), 0);
        (double[] deflections, double[] moments) = column.Solve(0, 1);
        Near(-moments[0] * 0.025 / deflections[^1], row["Mz_0_kNm"], 1e-6);
    }

    [Theory]
    [InlineData("cantilever, axes: y", "also holds it")]
    [InlineData("fixed, axes: z", "leaves that axis out")]
    public void A_displacement_that_cannot_act_is_refused(string keys, string message) =>
        Assert.Contains(message, TestJob.Refusal(Job(
        Sia, Square, $"kind: column, method: sia262, length: 6000, supports: {keys}, loads: [{{N: -1}}], "
            + "imposed: {uz: 25, concrete_stress: 18, rebar_stress: 355}")).Message);
}
