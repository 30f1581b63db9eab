using GpuSections.Tests.Verification;
using static GpuSections.Tests.Structures.Analyses.Columns.SteelBar;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Columns;

public sealed class InelasticColumnTests
{
    private const double Accuracy = 0.002, PlasticMoment = Strength * Area * Depth / 4;

    [Theory]
    [InlineData("pinned", 8)]
    [InlineData("cantilever", 2)]
    [InlineData("fixed-pinned", 11.65685)]
    [InlineData("fixed", 16)]
    public void A_beam_collapses_at_the_load_of_its_mechanism(string supports, double divisor) => Near(
        divisor * PlasticMoment / 36, 10 * Run(Plastic, 6, supports, "axes: y, loads: [{qz: 10}]")["load_factor"], Accuracy);

    [Theory]
    [InlineData("pinned", -1000)]
    [InlineData("fixed", -1000)]
    [InlineData("cantilever", 1000)]
    [InlineData("fixed-pinned", 1000)]
    public void A_stocky_straight_bar_yields_all_over(string supports, double n) => Near(
        Math.Sign(n) * Strength * Area, Run(Plastic, 1, supports, $"imperfection: {{z: 0}}, loads: [{{N: {n}}}]")["N_ult_kN"],
        Accuracy);

    [Theory]
    [InlineData(3, 20)]
    [InlineData(6, 5)]
    [InlineData(6, 100)]
    [InlineData(12, 40)]
    public void A_yielding_bar_peaks_where_finite_differences_do(double length, double moment)
    {
        var bar = new ReferenceSection(
            "shape: rectangle, b: 120, h: 200, material: steel", [new(new Polygon(Drawn.Rectangle(120, 200)), Role.Steel)], [],
            [ReferenceLaw.Elastic(1), ReferenceLaw.Steel(300, 200000)]);
        var column = new ReferenceColumn(bar, length, "pinned", -1000, [new(moment, moment), null]);
        Near(column.Limit(48).Factor, TestJob.Run(column.Job)[0]["load_factor"], Accuracy);
    }

    [Theory]
    [InlineData("pinned", 0)]
    [InlineData("pinned", 1.5)]
    [InlineData("cantilever", 0)]
    [InlineData("fixed-pinned", 0)]
    [InlineData("fixed", 1.5)]
    public void A_straight_concrete_column_buckles_at_its_tangent_modulus_load(string supports, double creep)
    {
        const double Bars = 8 * SquareColumn.BarArea / 1e6, BarInertia = 6 * SquareColumn.BarArea / 1e6 * 0.138 * 0.138;
        double peak = 0.002 * (1 + creep);
        double Force(double strain) =>
            0.16 * 20e3 * (1 - Math.Pow(Math.Max(0, 1 - strain / peak), 2)) + Bars * Math.Min(205e6 * strain, 435e3);
        double Stiffness(double strain) =>
            0.0256 / 12 * 40e3 / peak * Math.Max(0, 1 - strain / peak) + (205e6 * strain < 435e3 ? 205e6 * BarInertia : 0);
        List<Row> rows = TestJob.Run("sweep: {L: [2000, 5000, 8000, 12000, 20000]}\n" + SquareColumn.Gross.Job(
            $"kind: column, method: general, length: =L, supports: {supports}, phi_ef: {creep}, "
            + "imperfection: {z: 0}, loads: [{N: -1}]"));
        Assert.All(rows, row => Near(
            -Force(Roots.Bisect(strain => Force(strain) - Euler(Stiffness(strain), row["L"] / 1e3, supports), 0, 0.01)),
            row["N_ult_kN"], Accuracy));
    }

    [Theory]
    [InlineData(4.5, 0.02)]
    [InlineData(6, 0.05)]
    public void A_cracked_column_bent_about_its_strong_axis_buckles_sideways(double length, double eccentricity)
    {
        ReferenceSection wall = SquareColumn.Concrete(
            160, 600, ReferenceLaw.Parabola(25), ReferenceLaw.Steel(435, 200000),
            [.. Drawn.Rectangle(80, 500).Select(at => new Bar(at.Y, at.Z, 300))]);
        var column = new ReferenceColumn(wall, length, "pinned", -1000, [new(4000 * eccentricity, 4000 * eccentricity), new()]);
        double factor = column.Limit(48).Factor;
        Assert.True(factor < 0.99 * (column with { Axes = [column.Axes[0], null] }).Limit(24).Factor);
        Near(factor, TestJob.Run(column.Job)[0]["load_factor"], Accuracy);
    }

    [Theory]
    [InlineData(4, 0.04)]
    [InlineData(8, 0.06)]
    [InlineData(3, 0.09)]
    public void A_pier_that_is_cracked_all_along_peaks_at_its_closed_form(double length, double eccentricity)
    {
        // With u from the force to the edge, u'' = 2 P / (9 E b u²). Its integral gives L from r = u(L / 2) / u(0).
        double shape = Enumerable.Range(1, 9999).Select(i => i / 1e4)
            .Max(r => Math.Pow(r, 1.5) * (Math.Sqrt(1 - r) / r + Math.Atanh(Math.Sqrt(1 - r))));
        double force = 9 * 1e7 * Width * Math.Pow(Depth / 2 - eccentricity, 3) * Math.Pow(shape / length, 2);
        Row row = Run(
            "{law: elastic, E: 10000, tension: false}", length, "pinned",
            $"axes: y, imperfection: {{z: 0}}, loads: [{{N: -1, My: {eccentricity}}}]");
        Near(-force, row["N_ult_kN"], Accuracy);
    }

    [Fact]
    public void A_very_short_column_fails_with_its_section()
    {
        Plane plane = SquareColumn.Section.Ultimate(new Plane(-0.001, 0.008, 0.004)).Value;
        Row row = TestJob.Run(SquareColumn.Section.Job(
            "kind: column, method: general, length: 100, supports: pinned, imperfection: {z: 0}, "
            + $"loads: [{0.5 * SquareColumn.Section.Forces(plane)}]"))[0];
        Near(2, row["load_factor"], Accuracy);
        Assert.Equal("strain", row.Text("failure"));
    }

    [Fact]
    public void The_curve_rises_to_the_limit_falls_beyond_it_and_is_in_equilibrium()
    {
        ReferenceSection section = SquareColumn.Section;
        JobOutcome outcome = TestJob.RunAll(section.Job(
            "kind: column, method: general, length: 12000, supports: pinned, axes: y, imperfection: {z: 30}, curves: true, "
            + "loads: [{N: -1000, My: 56}]"));
        List<Row> curve = outcome.Tables["curves"];
        int limit = curve.FindIndex(point => point.Text("branch") == "limit");
        Assert.InRange(limit, 8, curve.Count - 3);
        Assert.Equal(outcome.Tables["results"][0]["load_factor"], curve[limit]["load_factor"]);
        Assert.All(curve.Skip(1), (point, before) =>
        {
            Assert.Equal(before < limit, point["load_factor"] > curve[before]["load_factor"]);
            Assert.True(point["deflection_z_mm"] > curve[before]["deflection_z_mm"]);
            Assert.InRange(section.Usage(Plane.Of(point)), 0, 1 + 1e-4);
            Assert.InRange(section.Size(section.Forces(Plane.Of(point)) - Load.Of(point)), 0, 1e-4 * section.Squash);
            Near(point["load_factor"] * (56 + 30 + point["deflection_z_mm"]), point["My_kNm"], Accuracy);
        });
    }

    [Theory]
    [InlineData("N: 100")]
    [InlineData("N: -100, My: 25")]
    [InlineData("qz: 1")]
    public void Plain_concrete_does_not_pass_what_needs_tension(string load)
    {
        ReferenceSection plain = SquareColumn.Concrete(400, 400, ReferenceLaw.Parabola(20), null);
        Row row =
            TestJob.Run(plain.Job($"kind: column, method: general, length: 3000, supports: pinned, loads: [{{{load}}}]"))[0];
        Assert.False(row.Flag("passes"));
        Assert.True(row.IsNull("utilisation") && row.Status != "unconverged", row.ToString());
    }
}
