using GpuSections.Tests.Verification;
using static GpuSections.Tests.Structures.Analyses.Columns.SteelBar;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Columns;

public sealed class ColumnSignTests
{
    /// <summary>Without an axial force, statics gives the moment at the critical section of a member 4 m long.</summary>
    [Theory]
    [InlineData("pinned", "qz: 10", 20, 0, 2000)]
    [InlineData("pinned", "qy: 10", 0, -20, 2000)]
    [InlineData("pinned", "qz: 10, My: 5", 25, 0, 2000)]
    [InlineData("pinned", "qy: 10, Mz: 5", 0, -15, 2000)]
    [InlineData("pinned", "My_top: 7, My_bottom: -3", 7, 0, 4000)]
    [InlineData("pinned", "Mz_bottom: -7", 0, -7, 0)]
    [InlineData("cantilever", "Hz: 10", -40, 0, 0)]
    [InlineData("cantilever", "Hy: 10", 0, 40, 0)]
    [InlineData("cantilever", "qz: 10", -80, 0, 0)]
    [InlineData("cantilever", "qy: 10", 0, 80, 0)]
    [InlineData("cantilever", "Hz: 10, My_top: 15", -25, 0, 0)]
    [InlineData("cantilever", "Hy: 10, Mz_top: 15", 0, 55, 0)]
    [InlineData("cantilever", "My_top: 15, My_bottom: 55", 55, 0, 0)]
    [InlineData("cantilever", "My_top: 15, My_bottom: -25, Hz: 10", -25, 0, 0)]
    [InlineData("cantilever", "My_bottom: 55", 55, 0, 0)]
    [InlineData("cantilever", "Mz_top: 60, Mz_bottom: -10", 0, 60, 4000)]
    [InlineData("fixed-pinned", "qz: 10", -20, 0, 0)]
    [InlineData("fixed-pinned", "qy: 10, Mz_top: -8", 0, 24, 0)]
    [InlineData("fixed-pinned", "qz: 10, My_top: 8, My_bottom: 99", -24, 0, 0)]
    public void Each_load_key_bends_as_statics_says(string supports, string load, double my, double mz, double height)
    {
        Row row = Run(Elastic, 4, supports, $"{ToFirstYield}, loads: [{{{load}}}]");
        double factor = Strength * Area / 6 / (Math.Abs(my) / Depth + Math.Abs(mz) / Width);
        Near(factor, row["load_factor"], 0.002);
        Assert.Equal(my, row["My_ult_kNm"] / factor, 0.1);
        Assert.Equal(mz, row["Mz_ult_kNm"] / factor, 0.1);
        Assert.Equal(height, row["x_critical_mm"], 1.0);
    }

    [Theory]
    [InlineData("pinned", 5 / 384.0)]
    [InlineData("cantilever", 1 / 8.0)]
    [InlineData("fixed", 1 / 384.0)]
    public void A_column_deflects_along_its_load(string supports, double coefficient)
    {
        Row row = Run(Elastic, 4, supports, $"{ToFirstYield}, loads: [{{qy: 3, qz: -10}}]");
        double reach = 1e3 * coefficient * 256 * row["load_factor"];
        Near(3 * reach / StiffnessZ, row["deflection_y_mm"], 0.002);
        Near(-10 * reach / StiffnessY, row["deflection_z_mm"], 0.002);
    }

    [Fact]
    public void Two_end_moments_of_a_cantilever_imply_its_head_force()
    {
        List<Row> rows = TestJob.Run(Job(
            Plastic, 4, "cantilever",
            "loads: [{N: -300, My_top: 15, Hz: 10, Mz_top: 4, Hy: 2}, "
            + "{N: -300, My_top: 15, My_bottom: -25, Mz_top: 4, Mz_bottom: 12}]"));
        Near(rows[0]["load_factor"], rows[1]["load_factor"], 1e-9);
    }

    [Theory]
    [InlineData("My_top: 15, My_bottom: 55, Hz: 10")]
    [InlineData("My: 15, Hz: 10")]
    public void A_head_force_that_contradicts_them_is_refused(string load) => Assert.Contains(
        "Hz", TestJob.Refusal(Job(Plastic, 4, "cantilever", $"loads: [{{N: -300, {load}}}]")).Message, StringComparison.Ordinal);

    [Fact]
    public void A_moment_given_at_a_clamp_brings_a_warning() =>
        Assert.Single(TestJob.RunAll(Job(Plastic, 4, "fixed-pinned", "loads: [{N: -300, My_top: 5, My_bottom: 9}]")).Warnings);

    /// <summary>The bars shift the stiff centre, so that the worst bow is not always on the side of the moment.</summary>
    [Theory]
    [InlineData("pinned", 5, 0)]
    [InlineData("pinned", -5, 0)]
    [InlineData("pinned", 25, 2)]
    [InlineData("cantilever", 5, -3)]
    [InlineData("fixed-pinned", 30, 0)]
    public void The_imperfection_takes_its_worst_signs(string supports, double my, double mz)
    {
        ReferenceSection section = SquareColumn.Concrete(
            300, 300, ReferenceLaw.Parabola(20), ReferenceLaw.Steel(435, 200000),
            new(100, -100, 900), new(-100, -100, 500), new(100, 100, 150), new(-100, 100, 150));
        double foot = supports == "pinned" ? 1 : 0, length = supports == "cantilever" ? 3 : 6;
        var column =
            new ReferenceColumn(section, length, supports, -1000, [new(my, foot * my, Bow: 15), new(mz, foot * mz, Bow: 10)]);
        Near(column.Limit(24).Factor, TestJob.Run(column.Job)[0]["load_factor"], 0.002);
    }
}
