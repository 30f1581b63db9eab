using static GpuSections.Tests.Structures.Analyses.Columns.ConcreteColumn;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>Each tolerance is that of the rounding in the source.</summary>
public class PublishedColumnTests
{
    private const string Block = "{grade: C30/37, law: block}";
    private const string Cantilever = "method: sia262, length: 4000, supports: cantilever, axes: y, loads: [{N: -2000, Hz: 28}]";

    [Fact]
    public void Innsbruck_example_1()
    {
        Row row = TestJob.Run("""
            code: EN1992-1-1:2004
            annex: AT
            materials: {concrete: C30/37, rebar: B550B}
            section: {shape: rectangle, b: 300, h: 300, net: false, bars: [{diameter: 30, perimeter: {ny: 2, nz: 2, edge: 53}}]}
            analysis:
              {kind: column, method: nominal-curvature, length: 6000, supports: {braced: true, k_bottom: 0, k_top: .inf}, axes: y,
               phi_ef: 1.37, loads: [{N: -1260, My_top: -189}]}
            """)[0];
        (string Column, double Value)[] published =
        [
            ("My_bottom_kNm", 94.5), ("l0_y_mm", 4850), ("slenderness_y", 56), ("ei_y_mm", 9.9), ("My_0_kNm", -88.1),
            ("Kphi_y", 1.17), ("n_relative", 0.7), ("omega", 0.75), ("Kr", 0.778), ("d_y_mm", 247),
            ("chi_nominal_y_per_m", 0.0196),
            ("e2_y_mm", 46), ("My_2_kNm", -58.2), ("My_Ed_kNm", -189),
        ];
        Assert.All(published, each => Near(each.Value, row[each.Column], 5e-3));
        Assert.False(row.Flag("passes"));
        Assert.Contains("raised to 0.2", row.Reason);
    }

    [Fact]
    public void Mb_BauStatik_S401_with_K1() => Near(
        12.35,
        Run(
            German, "{shape: rectangle, b: 300, h: 300, net: false, bars: [{diameter: 12, perimeter: {ny: 2, nz: 2, edge: 34}}]}",
            "method: nominal-curvature, length: 2900, supports: pinned, axes: y, loads: [{N: -1309.5}]", "C25/30")["My_Ed_kNm"],
        1e-3);

    [Fact]
    public void Kaufmann_cantilever_fails_the_first_approximation()
    {
        Row row = Run(Sia, Square, Cantilever, Block);
        (string Column, double Value)[] published =
            [("chi_d_y_per_m", 0.0154), ("e0d_y_mm", 20), ("e1d_y_mm", 56), ("e2d_y_mm", 99.7),
                ("My_Ed_kNm", -2 * (20 + 56 + 99.7))];
        Assert.All(published, each => Near(each.Value, row[each.Column], 2e-3));
        Assert.False(row.Flag("passes"));
    }

    [Fact]
    public void Kaufmann_cantilever_passes_with_the_actual_curvature()
    {
        Row row = Run(Sia, Square, $"curvature: actual, {Cantilever}", Block);
        (string Column, double Value)[] published =
        [
            ("chi_d_y_per_m", 0.01243), ("My_Rd_kNm", -305.3), ("EI_d_y_kNm2", 24_560), ("N_cr_y_kN", -3788), ("c_y", 10.571),
            ("e2d_y_mm", 75.3), ("My_Ed_kNm", -302.6),
        ];
        Assert.All(published, each => Near(each.Value, row[each.Column], 5e-4));
        Assert.True(row.Flag("passes"));
    }

    [Theory]
    [InlineData(3000, 338.0 / 30)]
    [InlineData(6250, 12.5)]
    [InlineData(12_000, 20)]
    public void Kaufmann_imperfections_of_a_pinned_column(double length, double e0d) => Near(
        e0d, Run(Sia, Square, $"method: sia262, length: {length}, supports: pinned, axes: y, loads: [{{N: -500}}]")["e0d_y_mm"],
        1e-12);

    [Theory]
    [InlineData("pinned", "My: 40", 8)]
    [InlineData("pinned", "qz: 9", 9.6)]
    [InlineData("cantilever", "My_top: 40", 8)]
    [InlineData("cantilever", "Hz: 10", 12)]
    [InlineData("cantilever", "qz: 5", 16)]
    [InlineData("fixed-pinned", "qz: 9", Math.PI * Math.PI)]
    public void Kaufmann_factors_of_the_basic_load_cases(string supports, string load, double ci)
    {
        Row row = Run(
            Sia, Square,
            $"method: sia262, curvature: actual, length: 4000, supports: {supports}, axes: y, imperfection: {{}}, "
                + $"loads: [{{N: -900, {load}}}]");
        double alpha = -900 / row["N_cr_y_kN"];
        Near(alpha * Math.PI * Math.PI + (1 - alpha) * ci, row["c_y"], 1e-12);
    }
}
