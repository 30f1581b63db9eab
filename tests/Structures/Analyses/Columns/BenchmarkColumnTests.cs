using GpuSections.Tests.Verification;

namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>
/// Load factors from a fibre model outside this project (41 stations, arc-length control). They check the product, and the
/// finite differences that check it elsewhere.
/// </summary>
public sealed class BenchmarkColumnTests
{
    [Theory]
    [InlineData(4, 2.94384, "strain")]
    [InlineData(8, 1.97183, "stability")]
    [InlineData(12, 1.1391, "stability")]
    [InlineData(16, 0.700143, "stability")]
    public void Pinned_in_single_curvature(double length, double factor, string failure) =>
        Assert.Equal(failure, Check(factor, Square(length, "pinned", new(56, 56, Bow: 2.5 * length))).Text("failure"));

    [Theory]
    [InlineData(5, 3.01254)]
    [InlineData(14, 1.20699)]
    public void Pinned_in_double_curvature(double length, double factor) =>
        Check(factor, Square(length, "pinned", new(80, -60, Bow: 2.5 * length)));

    [Fact]
    public void Pinned_about_both_axes() => Check(1.73208, Square(8, "pinned", new(56, 56, Bow: 20), new(40, 40)));

    [Fact]
    public void Cantilever_with_a_head_force() =>
        Check(1.09996, Square(4, "cantilever", new(Head: 28, Bow: 20)) with { N = -2000 });

    [Fact]
    public void Cantilever_with_a_head_moment() => Check(1.2235, Square(4, "cantilever", new(Top: 150, Bow: 20)));

    [Fact]
    public void Fixed_at_the_foot_and_pinned_at_the_head() => Check(2.76257, Square(12, "fixed-pinned", new(Top: 60)));

    [Theory]
    [InlineData(0, 4.27342)]
    [InlineData(100, 2.04067)]
    public void Filled_tube(double moment, double factor)
    {
        var tube = new ReferenceSection(
            "shape: tube, d: 355.6, t: 10, fill: concrete",
            [new(new Disc(177.8), Role.Steel), new(new Disc(167.8), Role.Steel, -1), new(new Disc(167.8), Role.Concrete)],
            [.. Drawn.Ring(8, 137.8).Select(at => new Bar(at.Y, at.Z, 64 * Math.PI))],
            [ReferenceLaw.Sargin(33, 31000, 0.0021, 0.0035), ReferenceLaw.Steel(285, 210000), ReferenceLaw.Steel(605, 200000)]);
        Check(factor, new ReferenceColumn(tube, 9, "pinned", -1000, [new(moment, moment, Bow: 9), null]));
    }

    private static ReferenceColumn Square(double length, string supports, Bending aboutY, Bending aboutZ = null) =>
        new(SquareColumn.Gross, length, supports, -1000, [aboutY, aboutZ]);

    private static Row Check(double factor, ReferenceColumn column)
    {
        Row row = TestJob.Run(column.Job).Single();
        Agreement.Near(factor, row["load_factor"], 0.002);
        Agreement.Near(factor * column.N, row["N_ult_kN"], 0.002);
        Agreement.Near(1 / factor, row["utilisation"], 0.002);
        Assert.Equal(factor > 1, row.Flag("passes"));
        Agreement.Near(factor, column.Limit(32).Factor, 0.002);
        return row;
    }
}
