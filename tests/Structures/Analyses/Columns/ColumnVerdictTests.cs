using static GpuSections.Tests.Structures.Analyses.Columns.ConcreteColumn;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>Columns that a method's formula or trace alone would let pass, though they cannot stand.</summary>
public sealed class ColumnVerdictTests
{
    [Theory]
    [InlineData(En2004, "fixed", "My_top: 300, My_bottom: -280", 300)]
    [InlineData(Sia, "fixed-pinned", "My_bottom: -300", -300)]
    [InlineData(German, "{braced: true, k_bottom: 0.1, k_top: 0.2}", "My_top: 300, My_bottom: -300", 300)]
    [InlineData(En2004, "{braced: false, k_bottom: 0, k_top: 0}", "My: 300", 300)]
    [InlineData(En2004, "fixed", "My: 0, My_span: 300", 300)]
    public void A_moment_given_at_a_restrained_end_is_checked_on_the_section(
        string code, string supports, string moments, double largest)
    {
        Row row = Run(code, Oblong, $"method: general, length: 3000, supports: {supports}, loads: [{{N: -500, {moments}}}]");

        Near(Resist(code, Oblong, -500, largest)["utilisation"], row["utilisation"], 1e-6);
        Assert.Equal((false, "given end moments"), (row.Flag("passes"), row.Text("governing_check")));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-100)]
    public void That_holds_without_a_code_and_without_an_axial_force(double n)
    {
        // The plastic moment of the bar is 100 x 200² / 4 x 200 MPa = 200 kNm, and its squash load 4000 kN.
        Row row = TestJob.Run($$"""
            materials: {steel: {law: elastic-plastic, fy: 200, E: 200000} }
            section: {shape: rectangle, b: 100, h: 200, material: steel}
            analysis: {kind: column, method: general, length: 2000, supports: fixed, loads: [{N: {{n}}, My: 250}]}
            """).Single();

        double factor = 1 / row["utilisation"];
        Near(1, factor * 250 / 200 + Math.Pow(factor * n / 4000, 2), 1e-3);
        Assert.Equal(250, row["My_top_kNm"]);
    }

    [Fact]
    public void Required_steel_covers_a_moment_at_a_fixed_end()
    {
        double Area(string keys) => TestJob.Run(Job(En2004, Oblong, $"kind: required-steel, {keys}"))[0]["As_mm2"];

        Near(Area("loads: [{N: -500, My: 300}]"),
            Area("column: {method: general, length: 3000, supports: fixed}, loads: [{N: -500, My_top: 300, My_bottom: -300}]"),
            1e-3);
    }

    [Theory]
    [InlineData(En2004, "", 10 * 81 / 8.0)]
    [InlineData(Sia, "", 10 * 81 / 8.0)]
    [InlineData(En2004, "intermediate_supports: {z: 1},", 10 * 81 / 32.0)]
    public void A_tie_is_checked_to_first_order(string code, string held, double moment) => Near(
        Resist(code, Oblong, 500, moment)["utilisation"],
        Run(code, Oblong, $"method: general, length: 9000, supports: pinned, {held} loads: [{{N: 500, qz: 10}}]")
            ["section_utilisation"], 1e-5);

    [Theory]
    [InlineData(En2004, 100 + 1350 * 0.0075)]
    [InlineData(En2004 + "\nannex: AT", 100)]
    [InlineData(En2004 + "\nnational: {end_imperfection: false}", 100)]
    public void The_imperfection_is_added_at_the_ends_where_the_annex_says_so(string code, double moment) => Near(
        moment,
        Run(code, Oblong, "method: nominal-curvature, axes: y, length: 3000, supports: pinned, "
            + "loads: [{N: -1350, My_top: 100, My_bottom: -80}]")["My_Ed_kNm"], 1e-12);

    [Theory]
    [InlineData(-99.99)]
    [InlineData(-100.01)]
    public void A_line_load_counts_whichever_of_two_opposite_end_moments_is_larger(double top) => Near(
        70 + 200.0 * 200 / (16 * 70) + 1350 * 0.015,
        Run(En2004, Oblong, "method: nominal-curvature, axes: y, length: 9000, supports: pinned, "
            + $"loads: [{{N: -1350, My_top: {top}, My_bottom: 100, My_span: 70}}]")["My_0_kNm"], 1e-4);

    [Theory]
    [InlineData("fixed", "My: 10")]
    [InlineData("fixed", "My: -10")]
    [InlineData("pinned", "N: 0")]
    public void A_member_that_cannot_hold_its_prestress_does_not_pass(string supports, string load)
    {
        // The tendon's 1600 kN lie 50 mm from a face, where the concrete can take 2 x 50 x 200 x 30 N = 600 kN at most.
        Row row = TestJob.Run($$"""
            materials:
              concrete: {law: parabola-rectangle, fc: 30, eps_c: 0.002, eps_cu: 0.0035}
              tendon: {law: elastic-plastic, fy: 1400, E: 200000, free_strain: -0.0065}
            section: {shape: rectangle, b: 200, h: 600, bars: [{area: 1230, material: tendon, at: [[0, 250]]}]}
            analysis: {kind: column, method: general, length: 6000, supports: {{supports}}, axes: y, loads: [{ {{load}} }]}
            """).Single();

        Assert.Equal(("infeasible", false), (row.Status, row.Flag("passes")));
    }

    [Fact]
    public void A_column_at_its_buckling_load_fails_within_the_limiting_slenderness_too()
    {
        const string Thin = "{shape: rectangle, b: 300, h: 300, bars: [{diameter: 12, perimeter: {ny: 2, nz: 2, edge: 50}}]}";
        Row row = Run(En2004, Thin, "method: nominal-stiffness, axes: y, length: 7000, supports: pinned, phi_ef: 2, "
            + "loads: [{N: -310, My_top: 40, My_bottom: -40}]");

        Assert.True(row["slenderness_y"] < row["slenderness_limit_y"] && row["N_B_y_kN"] > -310, $"{row}");
        Assert.True(row.IsNull("utilisation") && !row.Flag("passes"));
    }

    [Theory]
    [InlineData("nominal-curvature")]
    [InlineData("nominal-stiffness")]
    [InlineData("general")]
    public void Both_signs_of_the_least_eccentricity_are_checked_until_the_moment_leaves_it(string method)
    {
        // N e0 is 40 kNm. A positive moment presses the side with the thin bars.
        List<Row> rows = RunAll(En2004, OneSided, $"method: {method}, axes: y, length: 1000, supports: pinned, "
            + "loads: [{N: -2000, My: -39}, {N: -2000, My: -41}]");

        Near(Resist(En2004, OneSided, -2000, 40)["utilisation"], rows[0]["utilisation"], 1e-6);
        Assert.True(rows[1]["utilisation"] < 0.9 * rows[0]["utilisation"]);
    }

    [Theory]
    [InlineData(2100, true)]
    [InlineData(2200, false)]
    public void The_German_annex_keeps_the_least_eccentricity_in_the_general_method_up_to_its_limit(double length, bool applies)
    {
        // About z, λ = 25 at a length of 2165 mm.
        Row row = Run(German, Oblong, $"method: general, axes: z, length: {length}, supports: pinned, loads: [{{N: -2700}}]");

        Assert.Equal(applies, Math.Abs(row["utilisation"] / Resist(German, Oblong, -2700, 0, 54)["utilisation"] - 1) < 1e-6);
    }

    [Theory]
    [InlineData("phi_ef: 2,", "")]
    [InlineData("", "\ntime: {humidity: 50, sustained: 0.7, shrinkage: true}")]
    public void The_general_method_shows_the_young_column_where_that_is_weaker(string key, string time)
    {
        const string Keys = "method: general, axes: y, length: 1500, supports: pinned, "
            + "loads: [{N: -3000, My_top: 250, My_bottom: -250}]";
        Row row = Run(En2004 + time, Square, $"{key} {Keys}");

        Assert.Equal(Run(En2004, Square, Keys)["load_factor"], row["load_factor"]);
        Assert.Contains("before creep", row.Reason);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.25, 0.25)]
    [InlineData(3, 1)]
    public void In_SIA_262_the_other_axis_deflects_in_step_with_its_moment(double ofImperfection, double share)
    {
        // e0d is 6000 / (2 x 100 x √6) = 12.2 mm, and the bars lie 276 mm apart.
        double e0d = 30 / Math.Sqrt(6), whole = 2 * 435 / 205_000.0 / 276 * 36e6 / (Math.PI * Math.PI);
        Row row = Run(Sia, Square, "method: sia262, length: 6000, supports: pinned, "
            + $"loads: [{{N: -1000, Mz: {ofImperfection * e0d}}}]");

        Assert.Equal(share * whole, row["e2d_y_mm"] * row["e2d_z_mm"] / whole, 0.1);
    }

    [Theory]
    [InlineData(En2004, "N: -3000, My: 330", false)]
    [InlineData(En2004, "N: -3000, My: 150", true)]
    [InlineData(En2004, "My: 900", false)]
    [InlineData(German, "My: 1200", false)]
    [InlineData("code: EN1992-1-1:2023", "N: -9000, My: 200", false)]
    public void Steel_above_the_maximum_is_shown_and_does_not_pass(string code, string load, bool passes)
    {
        Row row = TestJob.Run(Job(code, Oblong, $"kind: required-steel, loads: [{{{load}}}]")).Single();

        Assert.Equal(("ok", passes), (row.Status, row.Flag("passes")));
        Assert.Equal(passes, row["steel_ratio"] <= 0.04);
    }
}
