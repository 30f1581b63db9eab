using static GpuSections.Tests.Structures.Analyses.Columns.ConcreteColumn;

namespace GpuSections.Tests.Structures.Analyses.Columns;

public sealed class ColumnSlipTests
{
    [Theory]
    [InlineData("length: 5000, phi_ef: 1", "{N: 700, My: 40}", "'N: -700'")]
    [InlineData("length: 5000, phi_ef: 1", "{N: -50}, {N: 700, My: 40}", "'N: -700'")]
    [InlineData("length: 5000, phi_ef: 1", "{N: 70}, {N: -700, My: 40}", null)]
    [InlineData("length: 500, phi_ef: 1", "{N: -700}", "'length: 5000'")]
    [InlineData("length: 1000, phi_ef: 1", "{N: -700}", null)]
    [InlineData("length: 5000", "{N: -700}", "'phi_ef: 0'")]
    [InlineData("length: 5000, phi_ef: 0", "{N: -700}", null)]
    [InlineData("length: 1500, axes: y", "{N: -700}", null)]
    [InlineData("length: 3000, phi_ef: 1", "{N: -700, My_top: 60, My_bottom: 0}", "swap the _top and _bottom")]
    [InlineData("length: 3000, phi_ef: 1", "{N: -700, My_top: 60}", null)]
    public void A_slip_is_told_with_what_to_write(string keys, string loads, string advice)
    {
        foreach (string method in (string[])["general", "nominal-curvature"])
        {
            string column = $"method: {method}, supports: cantilever, {keys}";
            Assert.All([$"kind: column, {column}", $"kind: required-steel, column: {{{column}}}"], analysis =>
            {
                List<string> warnings = TestJob.RunAll(Job(En2004, Oblong, $"{analysis}, loads: [{loads}]")).Warnings;
                Assert.Equal(advice is null ? 0 : 1, warnings.Count);
                Assert.All(warnings, warning => Assert.Contains(advice, warning));
            });
        }
    }

    [Fact]
    public void Time_gives_the_creep() => Assert.Empty(TestJob.RunAll(Job(
        En2004 + "\ntime: {phi: 2, sustained: 0.6}", Oblong,
        "kind: column, method: nominal-curvature, length: 8000, supports: pinned, loads: [{N: -700}]")).Warnings);

    [Fact]
    public void A_column_with_more_steel_than_the_code_allows_is_pointed_out() => Assert.Contains(
        "more steel than the code allows",
        Assert.Single(TestJob.RunAll(Job(
            En2004, Square.Replace("26", "36"),
            "kind: column, method: nominal-curvature, length: 2000, supports: pinned, loads: [{N: -700}]")).Warnings));
}
