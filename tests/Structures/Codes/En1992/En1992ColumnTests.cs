using static GpuSections.Tests.Structures.Analyses.Columns.ConcreteColumn;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1992;

/// <summary>Expected values are worked out here from the clauses, for the oblong section.</summary>
public class En1992ColumnTests
{
    private const double Ac = 135_000, As = Math.PI * 625, Fyd = 500 / 1.15, EpsYd = Fyd / 2e5, Omega = As * Fyd / (Ac * 20);
    private const string Curvature = "method: nominal-curvature, axes: y", Stiffness = "method: nominal-stiffness, axes: y";

    /// <summary>For a pinned column of 9 m under 1350 kN: n = 0.5, ei = 15 mm and λ = 69.3.</summary>
    private const string Slender = "length: 9000, supports: pinned";
    private const double Imperfect = 1350 * 0.015, Kr = (1 + Omega - 0.5) / (1 + Omega - 0.4);
    private const double M2 = 1.35 * Kr * EpsYd / (0.45 * 400) * 81e6 / 10;

    private static readonly double Lambda = 9000 * Math.Sqrt(12) / 450;

    [Theory]
    [InlineData("fixed", 0.5)]
    [InlineData("fixed-pinned", 0.7)]
    [InlineData("cantilever", 2)]
    [InlineData("{braced: true, k_bottom: 0, k_top: 0}", 0.590909)]
    [InlineData("{braced: true, k_bottom: 0.45, k_top: .inf}", 0.866025)]
    [InlineData("{braced: false, k_bottom: 0.4, k_top: 0.4}", 1.732051)]
    [InlineData("{braced: false, k_bottom: 0.1, k_top: .inf}", 2.181818)]
    [InlineData("{braced: false, k_bottom: .inf, k_top: 1}", 3.316625)]
    public void Effective_lengths(string supports, double factor) =>
        Near(4000 * factor,
            Run(En2004, Oblong, $"{Curvature}, length: 4000, supports: {supports}, loads: [{{N: -1}}]")["l0_y_mm"], 1e-6);

    [Theory]
    [InlineData("My_top: 100, My_bottom: -50", 1.7 - (-50 + Imperfect) / (100 + Imperfect))]
    [InlineData("My_top: 100, My_bottom: 50", 1.7 - (50 + Imperfect) / (100 + Imperfect))]
    [InlineData("My_top: 10, My_bottom: -10", 1.7 - (-10 + Imperfect) / (10 + Imperfect))]
    [InlineData("My_top: 50, qz: 10", 0.7)]
    [InlineData("My_top: 100, My_bottom: -100, qz: 4", 1.7 - (-100 + Imperfect + 2 * 40.5) / (100 + Imperfect))]
    [InlineData("My_top: 100, My_bottom: 50, qz: 4", 0.7)]
    public void Limiting_slenderness(string load, double c) => Near(
        20 / 1.3 * Math.Sqrt(1 + 2 * Omega) * c / Math.Sqrt(0.5),
        Run(En2004, Oblong, $"{Curvature}, {Slender}, phi_ef: 1.5, loads: [{{N: -1350, {load}}}]")["slenderness_limit_y"], 1e-12);

    [Theory]
    [InlineData("My: 60", 60 + Imperfect + M2)]
    [InlineData("My_top: -60, My_bottom: -20", -(44 + Imperfect + M2))]
    [InlineData("qz: 4, My_top: 27", 55.125 + Imperfect + M2)]
    [InlineData("My_top: 100, My_bottom: -100", 100 + Imperfect)]
    [InlineData("My_top: 110, My_bottom: -110, qz: 8", 81 + 220.0 * 220 / (16 * 81) + Imperfect + M2)]
    public void Nominal_curvature_of_a_braced_column(string load, double moment)
    {
        Row row = Run(En2004, Oblong, $"{Curvature}, {Slender}, loads: [{{N: -1350, {load}}}]");
        Near(moment, Math.CopySign(row["My_Ed_kNm"], moment), 1e-12);
        Near(M2, Math.Abs(row["My_2_kNm"]), 1e-12);
        Near(Resist(En2004, Oblong, -1350, moment)["utilisation"], row["utilisation"], 1e-6);
        Near(Resist(En2004, Oblong, -1350, row["My_Ed_kNm"])["My_Rd_kNm"], row["My_Rd_kNm"], 1e-6);
    }

    [Fact]
    public void In_double_curvature_the_smaller_end_may_govern() => Near(
        190 + 1.44 * M2 / 2,
        Run(En2004 + "\nnational: {lambda_lim_factor: 5}", Oblong,
            $"{Curvature}, length: 10800, supports: pinned, loads: [{{N: -1350, My_top: -200, My_bottom: 190}}]")["My_Ed_kNm"],
        1e-12);

    [Fact]
    public void Where_the_smaller_end_governs_the_row_shows_the_moments_of_the_span()
    {
        Row row = Run(German, Oblong,
            $"{Curvature}, length: 10800, supports: pinned, loads: [{{N: -1350, My_top: -200, My_bottom: 190}}]");
        double kr = (1 + Omega / 0.85 - 0.5 / 0.85) / (1 + Omega / 0.85 - 0.4), second = 1.44 * M2 * kr / Kr;
        Near(-(0.4 * 200 + 1350 * 10.8 / 200 / Math.Sqrt(10.8)), row["My_0_kNm"], 1e-12);
        Near(-second, row["My_2_kNm"], 1e-12);
        Near(190 + second / 2, row["My_Ed_kNm"], 1e-12);
    }

    [Fact]
    public void A_cantilever_adds_everything_at_its_foot() => Near(
        -(45 + 1350 * 4.5 / 200 * 2 / Math.Sqrt(4.5) + M2 * 10 / 8 * (1 + (0.5 - Lambda / 150) * 2)),
        Run(En2004, Oblong,
            $"{Curvature}, length: 4500, supports: cantilever, c: 8, phi_ef: 2, loads: [{{N: -1350, Hz: 10}}]")["My_Ed_kNm"],
        1e-12);

    [Fact]
    public void The_2023_edition_has_its_own_base_curvature() => Near(
        M2 * 0.45 * 400 * 2 / 350,
        Run("code: EN1992-1-1:2023", Oblong, $"{Curvature}, {Slender}, loads: [{{N: -1350}}]")["My_2_kNm"], 1e-12);

    [Theory]
    [InlineData(En2004, 2000, 27)]
    [InlineData(German, 2000, 27)]
    [InlineData(En2004, 3300, 27)]
    public void The_least_eccentricity_is_a_floor(string code, double length, double moment) =>
        Near(moment, Run(code, Oblong, $"{Curvature}, length: {length}, supports: pinned, loads: [{{N: -1350}}]")["My_Ed_kNm"],
            1e-12);

    [Fact]
    public void The_German_annex_drops_that_floor_for_a_slender_column()
    {
        Row row = Run(German, Oblong, $"{Curvature}, length: 3600, supports: pinned, loads: [{{N: -1350}}]");
        Near(3600 * Math.Sqrt(12) / 4500 - 2.5, row["K1_y"], 1e-12);
        Near(1350 * 0.009 + row["My_2_kNm"], row["My_Ed_kNm"], 1e-12);
    }

    [Theory]
    [InlineData("detailed", "My: 30", 30, 8)]
    [InlineData("detailed", "qz: 2", 20.25, (20.25 + Imperfect) / (20.25 / 9.6 + Imperfect / 8))]
    [InlineData("detailed", "qz: 2, My: 5", 25.25, (25.25 + Imperfect) / (20.25 / 9.6 + (5 + Imperfect) / 8))]
    [InlineData("simplified", "My: 30", 30, 8)]
    public void Nominal_stiffness(string stiffness, string load, double first, double c0)
    {
        double concrete = 22_000 * Math.Pow(3.8, 0.3) / 1.2 * 300 * Math.Pow(450, 3) / 12;
        double ei = stiffness == "detailed" ? Math.Sqrt(1.5) * 0.2 / 2 * concrete + 2e5 * As * 175 * 175 : 0.3 / 1.5 * concrete;
        double buckling = Math.PI * Math.PI * ei / 81e9;
        Row row =
            Run(En2004, Oblong, $"{Stiffness}, {Slender}, stiffness: {stiffness}, phi_ef: 1, loads: [{{N: -1350, {load}}}]");
        Near(-buckling, row["N_B_y_kN"], 1e-12);
        Near((first + Imperfect) * (1 + Math.PI * Math.PI / c0 / (buckling / 1350 - 1)), row["My_Ed_kNm"], 1e-12);
    }

    [Theory]
    [InlineData(0, 12)]
    [InlineData(1, Math.PI * Math.PI)]
    public void A_head_force_gives_a_triangle_only_above_a_fixed_foot(double foot, double c0)
    {
        // The head force gives 60 kNm, and the imperfection a constant 4 kNm.
        double beta = Math.PI * Math.PI * (60 / c0 + 4.0 / 8) / 64;
        string frame = $"length: 3000, imperfection: {{z: 10}}, supports: {{braced: false, k_bottom: {foot}, k_top: .inf}}";
        Near(beta, Run(En2004, Oblong, $"{Stiffness}, {frame}, loads: [{{N: -400, Hz: 20}}]")["beta_y"], 1e-12);
    }

    [Fact]
    public void One_central_layer_has_no_nominal_curvature_in_2023()
    {
        const string Wall = "{shape: rectangle, b: 1000, h: 200, bars: [{diameter: 16, at: [[-300, 0], [300, 0]]}]}";
        Assert.Equal("out-of-scope", Run("code: EN1992-1-1:2023", Wall, $"{Curvature}, {Slender}, loads: [{{N: -500}}]").Status);
    }

    [Theory]
    [InlineData("0.1", true)]
    [InlineData(".inf", false)]
    public void The_general_method_says_when_a_spring_takes_over_an_end_moment(string head, bool sheds)
    {
        string frame = $"length: 3000, axes: y, supports: {{braced: true, k_bottom: 0.5, k_top: {head}}}";
        Row row = Run(En2004, Oblong, $"method: general, {frame}, loads: [{{N: -400, My_top: 80}}]");
        Assert.Equal(sheds, row.Reason?.Contains("sheds") ?? false);
    }

    [Fact]
    public void Above_the_buckling_load_there_is_no_utilisation()
    {
        Row row = Run(En2004, Oblong, $"{Stiffness}, length: 20000, supports: pinned, loads: [{{N: -1350}}]");
        Assert.Equal(
            ("ok", true, true, false), (row.Status, row.IsNull("utilisation"), row.IsNull("My_Ed_kNm"), row.Flag("passes")));
    }

    [Fact]
    public void Tension_has_no_second_order_and_a_crushing_load_fails()
    {
        List<Row> rows = RunAll(En2004, Oblong, $"{Curvature}, {Slender}, loads: [{{N: 200, My_top: -40}}, {{N: -9000}}, {{}}]");
        Assert.Equal((-40, 0), (rows[0]["My_Ed_kNm"], rows[0]["My_2_kNm"]));
        Assert.True(rows[1]["utilisation"] > 2 && rows[1].IsNull("My_Rd_kNm"));
        Assert.Equal((0, true), (rows[2]["utilisation"], rows[2].Flag("passes")));
    }

    [Fact]
    public void On_the_surface_the_imperfection_acts_in_its_worse_direction()
    {
        List<Row> rows = RunAll(
            En2004 + "\nsweep: {a: [both, y, z]}", Oblong,
            "method: nominal-curvature, axes: =a, length: 6000, supports: pinned, loads: [{N: -1350, My: 50, Mz: -15}]");
        (double my, double mz, double imperfect) = (rows[1]["My_Ed_kNm"], rows[2]["Mz_Ed_kNm"], 1.35 * rows[1]["ei_y_mm"]);
        double aboutY = Resist(En2004, Oblong, -1350, my, mz + imperfect)["utilisation"];
        double aboutZ = Resist(En2004, Oblong, -1350, my - imperfect, mz)["utilisation"];
        Assert.True(aboutZ > aboutY);
        Near(aboutZ, rows[0]["utilisation"], 1e-6);
        Near(my - imperfect, rows[0]["My_Ed_kNm"], 1e-12);
        Near(mz, rows[0]["Mz_Ed_kNm"], 1e-12);
    }

    [Fact]
    public void The_formula_sums_the_two_axes_unless_separate_checks_suffice()
    {
        const string Keys = "method: nominal-curvature, biaxial: formula, length: 1500, supports: pinned, "
            + "loads: [{N: -1350, My: 200, Mz: 90}, {N: -1350, My: 240}]";
        List<Row> rows = RunAll(En2004, Oblong, Keys);
        double a = 1 + (0.5 / (1 + Omega) - 0.1) / 1.2, imperfect = 1350 * 1.5 / 400;
        double myRd = Resist(En2004, Oblong, -1350, 1)["My_Rd_kNm"], mzRd = Resist(En2004, Oblong, -1350, 0, 1)["Mz_Rd_kNm"];
        Near(Math.Pow(200 / myRd, a) + Math.Pow((90 + imperfect) / mzRd, a), rows[0]["utilisation"], 1e-6);
        Near(Resist(En2004, Oblong, -1350, 240 + imperfect)["utilisation"], rows[1]["utilisation"], 1e-6);
        Assert.True(rows[1].IsNull("biaxial_sum"));
        Assert.False(RunAll(German, Oblong, Keys)[1].IsNull("biaxial_sum"));
    }

    [Fact]
    public void A_circle_has_the_exponent_2() => Assert.Equal(2, Run(
        En2004, "{shape: circle, d: 400, bars: [{diameter: 20, ring: {count: 8, radius: 150}}]}",
        "method: nominal-curvature, biaxial: formula, length: 3000, supports: pinned, "
            + "loads: [{N: -900, My: 40, Mz: 40}]")["biaxial_exponent"]);

    [Theory]
    [InlineData(OneSided, Curvature, "5.8.8.3 (1)")]
    [InlineData(OneSided, Stiffness, "centre of stiffness")]
    [InlineData("{shape: rectangle, b: 300, h: 450, bars: [{diameter: 8, perimeter: {ny: 2, nz: 2, edge: 50}}]}", Stiffness,
        "5.8.7.2 (2)")]
    [InlineData("{shape: rectangle, b: 300, h: 450}", Curvature, "no bars")]
    [InlineData("{shape: rectangle, b: 300, h: 450, rotate: 30, bars: [{diameter: 20, ring: {count: 4, radius: 100}}]}",
        "method: nominal-stiffness", "principal axes")]
    public void A_case_outside_the_method_names_the_reason(string section, string method, string reason)
    {
        Row row = Run(En2004, section, $"{method}, {Slender}, loads: [{{N: -200}}]");
        Assert.Equal(("out-of-scope", false), (row.Status, row.Flag("passes")));
        Assert.Contains(reason, row.Reason);
    }

    [Fact]
    public void An_unsymmetric_section_is_checked_for_the_smaller_end_moment_too()
    {
        Row row = Run(
            En2004, OneSided, $"{Curvature}, length: 2000, supports: pinned, loads: [{{N: -100, My_top: 150, My_bottom: -60}}]");
        Assert.Equal(("ok", -60.5), (row.Status, row["My_Ed_kNm"]));
        Near(Resist(En2004, OneSided, -100, -60.5)["utilisation"], row["utilisation"], 1e-6);
    }

    [Fact]
    public void A_load_at_a_reference_point_is_eccentric()
    {
        string Keys(string load) => $"method: nominal-curvature, {Slender}, loads: [{{N: -1000{load}}}]";
        Row moved = Run(En2004, Oblong[..^1] + ", reference: [20, 50]}", Keys("")),
            centred = Run(En2004, Oblong, Keys(", My: -50, Mz: 20"));
        Near(centred["utilisation"], moved["utilisation"], 1e-6);
        Near(centred["My_Ed_kNm"] + 50, moved["My_Ed_kNm"], 1e-9);
        Assert.Equal(0, moved["My_top_kNm"]);
    }

    [Theory]
    [InlineData(German, "nominal-stiffness", "Choose from: general, nominal-curvature.")]
    [InlineData(Sia, "nominal-curvature", "Choose from: general, sia262.")]
    [InlineData(En2004, "nominal-curvatur", "Did you mean 'nominal-curvature'?")]
    [InlineData(En2004, "nominal-curvature, curves: true", "belongs to another method: general, sia262.")]
    [InlineData(En2004, "nominal-curvature, limits: plastic", "'plastic' has no strains")]
    public void Bad_methods_are_refused(string code, string method, string message) => Assert.Contains(
        message, TestJob.Refusal(Job(code, Oblong, $"kind: column, method: {method}, {Slender}, loads: [{{N: -1}}]")).Message);

    [Fact]
    public void Methods_may_be_swept_and_rows_do_not_depend_on_their_neighbours()
    {
        string[] methods = ["general", "nominal-curvature", "nominal-stiffness"];
        const string Keys =
            "length: 6000, supports: pinned, phi_ef: 1, loads: [{N: -900, My: 40}, {N: -900, Mz: 30}, {N: -300, qz: 5}]";
        List<Row> mixed = RunAll($"{En2004}\nsweep: {{m: [{string.Join(", ", methods)}]}}", Oblong, $"method: =m, {Keys}");
        Assert.Equal(
            methods.SelectMany(method => RunAll(En2004, Oblong, $"method: {method}, {Keys}")).Select(row => row["utilisation"]),
            mixed.Select(row => row["utilisation"]));
    }
}
