using GpuSections.Structures.Materials.Laws;
using GpuSections.Tests.Verification;
using static GpuSections.Tests.Structures.Codes.En1994.ThesisSections;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

public sealed class GeneralMethodTests
{
    private const string Load = "axes: y, loads: [{N: -900, My: 60}]";

    [Theory]
    [InlineData("mean", 33, 285, 550)]
    [InlineData("characteristic", 25, 235, 500)]
    public void It_traces_real_strengths_and_needs_the_ratio_of_the_plastic_curves(
        string strengths, double fc, double fy, double fs)
    {
        CompositeByHand section = CompositeByHand.Encased(240, 220, 8, 14, 0) with { Bars = (16, 70, 70) };
        Row row =
            TestJob.Run($"{section.Head}analysis: {{{Column("general", 6000, $"strengths: {strengths}, {Load}")}}}").Single();

        Row plain = TestJob.Run($$"""
            materials:
              concrete: {law: sargin, fc: {{fc}}, E: =22000 * ({{fc}} / 10)^0.3, eps_c: =0.0007 * {{fc}}^0.31, eps_cu: 0.0035}
              steel: {law: elastic-plastic, fy: {{fy}}, E: 210000}
              rebar: {law: elastic-plastic, fy: {{fs}}, E: 200000}
            {{section.Head[section.Head.IndexOf("section:", StringComparison.Ordinal)..]}}
            analysis: { {{Column("general", 6000, $"residual_stress: 117.5, imperfection: {{z: 6}}, {Load}")}} }
            """).Single();
        double Ray((double, double, double) stress) => section.Plastic(0, stress) is var curve
            ? Roots.Bisect(factor => curve(-factor * row["N_ult_kN"]) - factor * row["My_ult_kNm"], 0, 5)
            : 0;
        Near(plain["load_factor"], row["load_factor"], 1e-6);
        Near(Ray((fy, fc, fs)) / Ray(section.Design), row["gamma_R"], 2e-4);
        Near(row["gamma_R"] / row["load_factor"], row["utilisation"], 1e-12);
    }

    [Fact]
    public void Both_load_paths_give_the_same_verdict()
    {
        double used = General(PartlyEncased, 6000, Load)["utilisation"];
        Row first =
            General(PartlyEncased, 6000, $"axes: y, load_path: axial-first, loads: [{{N: {-900 / used}, My: {60 / used}}}]");

        Near(1, first["utilisation"], 5e-3);
        Near(-900 / used * first["gamma_R"], first["N_ult_kN"], 1e-9);
    }

    [Fact]
    public void Creep_lowers_a_slender_limit_and_never_raises_a_stocky_one()
    {
        const string Weak = "axes: z, loads: [{N: -900, Mz: 30}]";
        Row stocky = General(PartlyEncased, 500, $"phi_ef: 2, {Weak}");
        double young = General(PartlyEncased, 500, Weak)["utilisation"];

        Assert.True(General(PartlyEncased, 6000, $"phi_ef: 2, {Weak}")["utilisation"] > 1.05
            * General(PartlyEncased, 6000, Weak)["utilisation"]);
        Near(young, stocky["utilisation"], 1e-9);
        Assert.Contains("before creep", stocky.Reason);
        Row held = General(PartlyEncased, 500, $"phi_ef: 2, creep_limit: fixed, {Weak}");
        Near(-0.0035, held["eps0"] - 0.110 * Math.Abs(held["chi_z_per_m"]), 1e-4);
    }

    [Fact]
    public void Creep_follows_from_the_permanent_share_of_the_design_force()
    {
        List<Row> rows = TestJob.Run(Job(
            PartlyEncased,
            Column("en1994-simplified", 5000, "actions: {G: permanent, Q: {psi2: 0.3}}, "
                + "loads: [{name: G, N: -400}, {name: Q, N: -200, My: 30}]"),
            "time: {phi: 2.8}"));

        Near(2.8 * 540 / 840, rows.Single(row => Math.Abs(row["N_kN"] + 840) < 1e-6)["phi_ef"], 1e-12);
    }

    [Fact]
    public void The_descending_branch_is_for_hollow_sections_and_tension_stiffens_a_slender_column()
    {
        const string Bent = "axes: y, loads: [{N: -1500, My: 200}]", Slender = "axes: y, loads: [{N: -500, My: 5}]";
        double Gain(string section, double length, string option, string load) =>
            General(section, length, $"{option}: true, {load}")["load_factor"] / General(section, length, load)["load_factor"];

        Assert.InRange(Gain(Tube.Replace("16", "26"), 500, "descending_branch", Bent), 1.002, 1.1);
        Assert.Equal(1, Gain(FullyEncased, 500, "descending_branch", Bent));
        Assert.InRange(Gain(FullyEncased, 24_000, "concrete_tension", Slender), 1.01, 1.2);
    }

    [Fact]
    public void The_extended_law_has_its_fracture_energy_and_a_smooth_branch_that_its_pieces_follow()
    {
        var curve = new Sargin(33, 31_000, 0.0021, 0.0035, 2.6);
        var law = new ExtendedSargin(curve, ExtendedSargin.StrainOfOpenCrack(curve, 300), Descends: true);
        IReadOnlyList<LawPiece> pieces = law.Pieces();
        double half = Roots.Bisect(strain => (curve with { EpsCu = 0.0043 }).Stress(strain) + 16.5, -0.0043, -0.0021);

        // Sixthofer's table 4.2 has GF = 137 N/m.
        Near(0.137, 300 * 2.6 * (law.OpenStrain - 2.6 / (1.05 * 31_000)) / 2, 2e-3);
        Near(law.Stress(half + 1e-8) + 16.5, -16.5 - law.Stress(half - 1e-8), 1e-3);
        Assert.Equal(curve.Stress(-0.003), law.Stress(-0.003), 1e-9);
        Assert.All(Enumerable.Range(-2100, 2200).Select(step => step * 1e-5), strain => Assert.Equal(
            law.Stress(strain), pieces.FirstOrDefault(piece => piece.From <= strain && strain <= piece.To).Stress(strain), 0.01));
    }

    [Fact]
    public void The_residual_stresses_of_a_core_balance_and_weaken_a_slender_column()
    {
        const string Core = "{parts: [{shape: tube, d: 300, t: 6, fill: concrete}, {shape: circle, d: 200, material: steel}]}";
        Row With(double length, string rest) => General(Core, length, $"axes: y, {rest}");
        const string Slight = "limits: {concrete: 0.0002}, loads: [{N: -1000}]", Centric = "loads: [{N: -5000}]";

        Near(With(500, $"residual_stress: 0, {Slight}")["load_factor"], With(500, Slight)["load_factor"], 1e-6);
        Assert.InRange(
            With(6000, Centric)["load_factor"] / With(6000, $"residual_stress: 0, {Centric}")["load_factor"], 0.8, 0.98);
    }

    [Fact]
    public void Both_methods_show_the_creep_that_time_gives_them() => Assert.Equal([1, 1], TestJob.Run(Job(
        PartlyEncased, Column("=way", 3000, "loads: [{N: -500}]"),
        "sweep: {way: [general, en1994-simplified]}\ntime: {phi: 2, sustained: 0.5}")).Select(row => row["phi_ef"]));

    [Fact]
    public void High_shear_is_out_of_scope() => Assert.Contains(
        "shear", General(PartlyEncased, 1000, "loads: [{N: -100, My_top: 80, My_bottom: -80}]").Reason);

    [Fact]
    public void Its_keys_need_the_code() => Assert.Contains("EN1994-1-1:2004", TestJob.Refusal("""
        materials: {steel: {law: elastic-plastic, fy: 235, E: 210000}}
        section: {shape: I, profile: HEB200}
        analysis: {kind: column, method: general, length: 3000, supports: pinned, strengths: mean, loads: [{N: -100}]}
        """).Message);
}
