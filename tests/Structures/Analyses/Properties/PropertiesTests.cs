using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Sections;
using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Analyses.Properties;

public class PropertiesTests
{
    private const string Rectangle = "{shape: rectangle, b: 300, h: 600}";
    private const string Slab = "{shape: rectangle, b: 1000, h: 240, bars: [{area: 1340.4, at: [[0, 92]]}]}";
    private const string Cracking = "{concrete: {law: elastic, E: 30000, fct: 2.6}, rebar: {law: elastic, E: 205000}}";

    [Fact]
    public void A_rectangle_matches_its_closed_forms() => Expect(
        Run("{shape: rectangle, b: 300, h: 600, at: [40, -70], reference: [1e6, 1e6]}")[0],
        1e-11,
        ("A_mm2", 18e4), ("yc_mm", 40), ("zc_mm", -70), ("Iy_mm4", 54e8), ("Iz_mm4", 13.5e8), ("Iyz_mm4", 0), ("alpha_deg", 0),
        ("gyration_y_mm", 600 / Math.Sqrt(12)), ("Wel_y_top_mm3", 18e6), ("Wel_z_right_mm3", 9e6), ("Wpl_y_mm3", 27e6),
        ("Wpl_z_mm3", 13.5e6), ("kern1_top_mm", 100), ("kern1_left_mm", 50), ("kern2_bottom_mm", 200), ("kern2_right_mm", 100),
        ("EIy_kNm2", 162e3), ("EA_kN", 54e5));

    [Fact]
    public void A_tube_is_exact() => Expect(
        Run("{shape: tube, d: 200, t: 20}")[0],
        1e-12,
        ("A_mm2", Math.PI * 3600), ("Iy_mm4", Math.PI / 4 * (1e8 - 4096e4)), ("Wpl_z_mm3", (8e6 - 4096e3) / 6), ("alpha_deg", 0),
        ("kern1_top_mm", (1e4 + 6400) / 400), ("kern2_left_mm", 3 * Math.PI / 16 * (1e8 - 4096e4) / (1e6 - 512e3)));

    [Fact]
    public void A_T_has_its_plastic_axis_off_the_centroid() => Expect(
        Run("{shape: T, b: 300, h: 320, bw: 20, hf: 20}")[0],
        1e-11,
        ("zc_mm", -70), ("Iy_mm4", 122e6), ("Wel_y_top_mm3", 122e6 / 90), ("Wel_y_bottom_mm3", 122e6 / 230), ("Wpl_y_mm3", 96e4),
        ("kern1_top_mm", 122e6 / 230 / 12000), ("kern1_bottom_mm", 122e6 / 90 / 12000));

    [Fact]
    public void An_eccentric_round_void_is_cut_exactly()
    {
        // The void lies wholly below the plastic axis, which therefore rises by half its area over the width.
        double hole = Math.PI * 2500, rise = hole / 2 / 300;
        Row row = Run($"{{parts: [{Rectangle}, {{shape: circle, d: 100, at: [0, 200], material: void}}]}}")[0];
        Near(300 * (9e4 + rise * rise) - hole * (200 + rise), row["Wpl_y_mm3"], 1e-12);
    }

    [Theory]
    [InlineData(30, 30)]
    [InlineData(90, 90)]
    [InlineData(110, -70)]
    public void Principal_values_turn_with_the_section(double rotation, double alpha)
    {
        // The first kern is a rhombus with half diagonals b / 6 and h / 6.
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(rotation));
        Expect(
            Run($"{{shape: rectangle, b: 300, h: 600, rotate: {rotation}}}")[0],
            1e-11,
            ("I1_mm4", 54e8), ("I2_mm4", 13.5e8), ("alpha_deg", alpha), ("Wel_1_mm3", 18e6), ("Wel_2_mm3", 9e6),
            ("Wpl_1_mm3", 27e6), ("Wpl_2_mm3", 13.5e6), ("kern1_right_mm", 1 / (Math.Abs(cos) / 50 + Math.Abs(sin) / 100)));
    }

    [Fact]
    public void The_second_kern_of_a_square_reaches_half_way_to_its_corners() =>
        Near(150 * Math.Sqrt(2), Run("{shape: rectangle, b: 600, h: 600, rotate: 45}")[0]["kern2_top_mm"], 1e-11);

    [Fact]
    public void The_second_kern_turns_with_an_unsymmetric_section()
    {
        const string Angle = "shape: polygon, points: [[0, 0], [700, 0], [700, 200], [200, 200], [200, 900], [0, 900]]";
        foreach (Point point in Kerns.SecondOutline(new GrossSection(Build($"{{{Angle}}}"))))
        {
            var turned = new GrossSection(Build($"{{{Angle}, rotate: {-180 * double.Atan2Pi(point.Z, point.Y)}}}"));
            Near(point.Length, Kerns.SecondWidth(turned, new Point(1, 0)), 1e-9);
        }
    }

    [Fact]
    public void Kern_outlines_are_written_once_a_variant()
    {
        List<Row> rhombus = Outlines("{shape: rectangle, b: 300, h: 600, at: [0, 1000]}").FindAll(row => row["kern"] == 1);
        Assert.Equal(
            [(50, 1000), (0, 1100), (-50, 1000), (0, 900)],
            rhombus.Select(row => (Math.Round(row["y_mm"], 9), Math.Round(row["z_mm"], 9))));
        List<Row> rings = Outlines("{shape: circle, d: 400}");
        Assert.Equal(2 * Kerns.Samples, rings.Count);
        Assert.All(rings, row => Near(row["kern"] == 1 ? 50 : 37.5 * Math.PI, double.Hypot(row["y_mm"], row["z_mm"]), 1e-12));
    }

    [Fact]
    public void Kaufmann_slab_strip()
    {
        Row row = Run(Slab, Cracking, "loads: [{N: -1000}]")[0];
        Expect(row, 5e-4, ("A_tr_mm2", 247819), ("Iy_tr_mm4", 1.216e9), ("A_net_mm2", 240000 - 1340.4), ("E_ref_MPa", 30000));
        Assert.Equal(2.9, row["zc_tr_mm"], 0.05);
        Assert.Equal(66, row["My_cr_max_kNm"], 0.5);
        Assert.Equal(39, row["My_dec_max_kNm"], 0.5);
    }

    [Fact]
    public void A_tendon_acts_like_its_force_on_the_concrete()
    {
        // A very soft tendon loses nothing to the concrete's strain: 1000 kN at 200 mm below the centroid.
        const string Prestress = "{concrete: {law: elastic, E: 1e7, fct: 3}, rebar: {law: elastic, E: 1e3, free_strain: -0.01}}";
        Row row = Run("{shape: rectangle, b: 300, h: 600, net: false, bars: [{area: 1e5, at: [[0, 200]]}]}", Prestress)[0];
        Expect(row, 1e-3, ("My_dec_max_kNm", 300), ("My_dec_min_kNm", 100), ("My_cr_max_kNm", 354), ("My_cr_min_kNm", 46));
        Assert.True(row.IsNull("Mz_dec_max_kNm"));
    }

    [Fact]
    public void A_circle_with_an_offset_force_decompresses_on_a_chord_of_its_kern()
    {
        Row row = Run("{shape: circle, d: 400, reference: [30, 0]}", Cracking, "loads: [{N: -1000}]")[0];
        Expect(row, 1e-10, ("My_dec_max_kNm", 40), ("My_dec_min_kNm", -40), ("Mz_dec_max_kNm", 20), ("Mz_dec_min_kNm", -80));
    }

    [Fact]
    public void What_does_not_exist_is_null()
    {
        List<Row> rows = Run(Rectangle, Cracking, "loads: [{N: 0}, {N: 180}, {N: 900}]");
        Expect(rows[0], 1e-12, ("My_cr_max_kNm", 46.8), ("Mz_cr_min_kNm", -23.4), ("My_dec_max_kNm", 0));
        Near(28.8, rows[1]["My_cr_max_kNm"], 1e-12);
        Assert.True(rows[1].IsNull("My_dec_max_kNm") && rows[2].IsNull("My_cr_max_kNm"));
        Row block = Run(Rectangle, "{concrete: {law: block, fc: 20, depth: 0.8, eps_cu: 0.003}}")[0];
        Assert.True(block.IsNull("A_tr_mm2") && block.IsNull("My_dec_max_kNm"));
        Assert.Equal(18e4, block["A_mm2"]);
    }

    [Fact]
    public void A_variant_that_cannot_be_built_gets_invalid_rows_and_the_others_go_on()
    {
        List<Row> rows = TestJob.Run("sweep: {h: [100, 400]}\n" + Job(
            "{shape: rectangle, b: 300, h: =h, bars: [{area: 100, at: [[0, 150]]}]}",
            UsualMaterials,
            "E_ref: 200000, loads: [{name: a, member: C1, N: -5}, {N: =1 / (h - 400)}]"));
        Assert.Equal(["invalid", "invalid", "ok", "invalid"], rows.Select(row => row.Status));
        Assert.Contains("outside", rows[0].Reason, StringComparison.Ordinal);
        Assert.Equal(
            ("a", "C1", -5, true), (rows[0].Text("load"), rows[0].Text("member"), rows[0]["N_kN"], rows[0].IsNull("A_mm2")));
        Near(119900 * 0.15 + 100, rows[2]["A_tr_mm2"], 1e-12);
    }

    private static string Job(string section, string materials, string keys) =>
        $"materials: {materials}\nsection: {section}\nanalysis: {{kind: properties, {keys}}}";

    private static List<Row> Run(string section, string materials = UsualMaterials, string keys = "") =>
        TestJob.Run(Job(section, materials, keys));

    private static List<Row> Outlines(string section) =>
        TestJob.RunAll(Job(section, UsualMaterials, "loads: [{}, {}]")).Tables["kerns"];

    private static void Expect(Row row, double share, params (string Column, double Value)[] expected) =>
        Assert.All(expected, pair => Near(pair.Value, row[pair.Column], share));
}
