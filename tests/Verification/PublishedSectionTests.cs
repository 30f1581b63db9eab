using static GpuSections.Tests.Verification.Agreement;
using static GpuSections.Tests.Verification.ReferenceLaw;

namespace GpuSections.Tests.Verification;

/// <summary>
/// Each test bears the name of its source; docs/theory/verification.md cites them in full. Tolerances cover their rounding.
/// </summary>
public sealed class PublishedSectionTests
{
    private static readonly ReferenceSection SquareWithBlock =
        SquareColumn.Section.With(Role.Concrete, Block(20, 0.85, 0.003)).With(Role.Rebar, Steel(435, 205000, 0.0225));

    [Theory]
    [InlineData(0, 395.8, -10.0)]
    [InlineData(-500, 450.4, -129.9)]
    [InlineData(-1000, 413.0, -247.9)]
    public void IdeaStatiCa_beam_as_listed_by_Blueprints(double n, double sagging, double hogging)
    {
        Bar[] bars = [.. new[] { -90, -30, 30, 90 }.Select(y => new Bar(y, 237.5, Math.PI * 12.5 * 12.5))];
        ReferenceSection beam = SquareColumn.Concrete(300, 600, Bilinear(20, 0.00175, 0.0035), Steel(434.78, 200000), bars);
        List<Row> rows =
            TestJob.Run((beam with { Net = false }).Job($"kind: resistance, loads: [{{N: {n}, My: 1}}, {{N: {n}, My: -1}}]"));
        Assert.Equal(sagging, rows[0]["My_Rd_kNm"], 0.15);
        Assert.Equal(hogging, rows[1]["My_Rd_kNm"], 0.15);
    }

    [Fact]
    public void StructurePoint_biaxial_column_to_ACI_318()
    {
        const double Inch = 25.4, Kip = 4.4482216, Ksi = 1e3 * Kip / (Inch * Inch), KipFoot = Kip * 0.3048;
        Row row = TestJob.Run($$"""
            materials:
              concrete: {{Block(0.85 * 6 * Ksi, 0.75, 0.003).Yaml}}
              rebar: {{Steel(60 * Ksi, 29000 * Ksi).Yaml}}
            section:
              {shape: rectangle, b: {{16 * Inch}}, h: {{20 * Inch}},
               bars: [{area: {{0.79 * Inch * Inch}}, perimeter: {ny: 3, nz: 4, edge: {{2.5 * Inch}} } }]}
            analysis: {kind: resistance, loads: [{{new Load(-425.37 * Kip, 321.28, 200.64)}}]}
            """).Single();
        Near(321.28, row["My_Rd_kNm"] / KipFoot, 0.002);
        Near(200.64, row["Mz_Rd_kNm"] / KipFoot, 0.002);
    }

    [Fact]
    public void GenSec_exact_integral()
    {
        Bar[] bars =
        [
            .. new[] { -100, 100 }.Select(y => new Bar(y, -210, 36 * Math.PI)),
            .. new[] { -100, 0, 100 }.Select(y => new Bar(y, 210, 100 * Math.PI)),
        ];
        ReferenceSection beam = SquareColumn.Concrete(300, 500, Parabola(17), Steel(450 / 1.15, 200000), bars);
        Row row = TestJob.Run(beam.Job($"kind: planes, planes: [{new Plane(0.0035 * 50 / 200, 0.0035 / 0.2, 0)}]")).Single();
        Assert.Equal(-541.587, row["N_kN"], 0.005);
        Assert.Equal(232.961, row["My_kNm"], 0.005);
    }

    [Fact]
    public void Sixthofer_4_8_2_shrinkage_in_a_filled_tube()
    {
        Row row = Stresses(
            "concrete: {law: elastic, E: 21831, free_strain: -2e-4}, "
            + "steel: {law: elastic, E: 210000}, rebar: {law: elastic, E: 210000}",
            "shape: tube, d: 355.6, t: 10, fill: concrete, bars: [{diameter: 16, ring: {count: 8, radius: 137.8}}]", default);
        Assert.Equal(2.53, row["concrete_max_MPa"], 0.01);
        Assert.Equal(-17.64, row["steel_min_MPa"], 0.03);
    }

    [Fact]
    public void Novak_Kuhlmann_Euler_7_3_rolled_profile()
    {
        Row row = Stresses($"steel: {Elastic(210000).Yaml}", "shape: I, profile: HE 260 A", new Load(500, 100, 0));
        Assert.Equal(178, row["steel_max_MPa"], 1.0);
        Assert.Equal(-62, row["steel_min_MPa"], 1.0);
    }

    [Fact]
    public void Novak_Kuhlmann_Euler_7_5_curved_member()
    {
        Row row = Stresses(
            $"steel: {Elastic(210000).Yaml}", "shape: T, material: steel, rotate: 180, h: 320, b: 300, hf: 20, bw: 20",
            new Load(0, -50, 0), "radius: 1000, ");
        Assert.Equal(86, row["steel_max_MPa"], 0.7);
        Assert.Equal(-39, row["steel_min_MPa"], 0.7);
    }

    [Fact]
    public void Novak_Kuhlmann_Euler_7_6_masonry_pier()
    {
        Row row = Stresses(
            $"brick: {Elastic(5000, false).Yaml}",
            "shape: T, material: brick, h: 740, b: 740, hf: 240, bw: 240, reference: [0, -250]",
            new Load(-250, 0, 0));
        Assert.Equal(-1.78, row["brick_min_MPa"], 0.02);
    }

    [Theory]
    [InlineData(0.2, 0.2, 1.500)]
    [InlineData(0.2, 0.3, 1.494)]
    [InlineData(0.3, 0.3, 1.489)]
    [InlineData(0.2, 0.4, 1.437)]
    [InlineData(0.4, 0.4, 1.411)]
    public void Novak_Kuhlmann_Euler_table_7_2_gaping_joint(double xi, double eta, double psi)
    {
        Row row = Stresses(
            $"concrete: {Elastic(1000, false).Yaml}", "shape: rectangle, b: 1000, h: 1000",
            Load.At(-1e6, 500 - 1e3 * xi, 500 - 1e3 * eta));
        Assert.Equal(psi, -4 * xi * eta * row["concrete_min_MPa"], 0.002);
    }

    [Fact]
    public void Kaufmann_slab_decompresses_and_cracks()
    {
        List<Row> rows = TestJob.Run(
            Slab(Elastic(30000), Elastic(205000)).Job("kind: stresses, loads: [{N: -1000, My: 39}, {N: -1000, My: 66}]"));
        Assert.Equal(0, rows[0]["concrete_max_MPa"], 0.02);
        Assert.Equal(2.6, rows[1]["concrete_max_MPa"], 0.02);
    }

    [Fact]
    public void Kaufmann_slab_curvatures_when_cracked()
    {
        (double Moment, double Curvature)[] table =
            [(38.8, 1.147), (49.3, 1.483), (78.6, 3.120), (102.8, 5.243), (132.8, 8.388), (159.4, 11.367)];
        ReferenceSection slab = Slab(Elastic(30000, false), Elastic(205000)) with { Net = false };
        List<Row> rows = TestJob.Run(
            slab.Job($"kind: stresses, loads: [{string.Join(", ", table.Select(line => new Load(-1000, line.Moment, 0)))}]"));
        Assert.All(table, (line, index) => Near(line.Curvature, 1e3 * rows[index]["chi_y_per_m"], 0.003));
    }

    [Fact]
    public void Kaufmann_slab_resistance()
    {
        ReferenceSection slab = Slab(Block(16.5, 0.85, 0.003), Steel(435, 205000));
        Near(167.7, TestJob.Run(slab.Job("kind: resistance, loads: [{N: -1000, My: 1}]"))[0]["My_Rd_kNm"], 0.001);
    }

    [Theory]
    [InlineData(-34, 275)]
    [InlineData(-1138, 351)]
    [InlineData(-1600, 351)]
    [InlineData(-2062, 351)]
    public void Kaufmann_3_8_plastic_resistance(double n, double moment) => Near(
        moment, TestJob.Run(
            SquareColumn.Gross.Job($"kind: resistance, limits: plastic, loads: [{{N: {n}, My: 1}}]"))[0]["My_Rd_kNm"], 0.003);

    [Theory]
    [InlineData(-0.003, 0, -4963, 0)]
    [InlineData(-0.00122485, 0.00887574, -3204, 221)]
    [InlineData(0.00003074, 0.0151537, -1289, 340)]
    [InlineData(0.00125559, 0.00627796, 1093, 78)]
    [InlineData(0.01, 0, 1848, 0)]
    public void Kaufmann_3_10_strain_planes(double eps0, double chi, double n, double moment)
    {
        Row row = TestJob.Run(SquareWithBlock.Job($"kind: planes, planes: [{new Plane(eps0, chi, 0)}]")).Single();
        Near(n, row["N_kN"], 0.002);
        Assert.Equal(moment, row["My_kNm"], 1.0);
    }

    [Fact]
    public void Kaufmann_cantilever_section()
    {
        Row row = TestJob.Run(SquareWithBlock.Job("kind: resistance, loads: [{N: -2000, My: 1}]")).Single();
        Near(305.3, row["My_Rd_kNm"], 0.0025);
        Near(0.01243, row["chi_y_per_m"], 0.005);
    }

    private static ReferenceSection Slab(ReferenceLaw concrete, ReferenceLaw rebar) =>
        SquareColumn.Concrete(1000, 240, concrete, rebar, new Bar(0, 92, 1340.4));

    private static Row Stresses(string materials, string section, Load load, string keys = "") =>
        TestJob.Run(
            $"materials: {{{materials}}}\nsection: {{{section}}}\nanalysis: {{kind: stresses, {keys}loads: [{load}]}}").Single();
}
