using GpuSections.Tests.Structures.Analyses.Charts;
using GpuSections.Tests.Verification;

namespace GpuSections.Tests.Structures.Codes.En1994;

public sealed class CompositeChartTests
{
    private const string Tube = """
        code: EN1994-1-1:2004
        materials: {concrete: C30/37, steel: S355}
        section: {shape: tube, d: 300, t: 8, fill: concrete}
        analysis:
        """;

    [Theory]
    [InlineData("en1994-simplified")]
    [InlineData("general")]
    public void A_column_curve_is_where_the_column_check_ends(string method)
    {
        // EN 1994-1-1 (6.39) and (6.40), with Ecm = 32,837 MPa.
        double squash = 355 * (Disc(300, 2) - Disc(284, 2)) + 30 * Disc(284, 2);
        double length = Math.PI * Math.Sqrt((210_000 * (Disc(300, 4) - Disc(284, 4)) + 0.6 * 32_837 * Disc(284, 4)) / squash);
        List<Row> rows = ChartReading.Curves($"{Tube} {{kind: chart, diagram: column-curves, lambda_bar: 1, method: {method}}}");
        Row[] curve = [.. rows.Where(row => row.IsNull("curve_name"))];
        string loads = ChartReading.Loads(curve.Middles().Where((_, index) => index % 8 == 4));

        List<Row> checks = TestJob.Run(
            $"{Tube} {{kind: column, method: {method}, length: {length:R}, supports: pinned, axes: y, loads: {loads}}}");

        Assert.True(checks.Count >= 5);
        Assert.All(checks, check => Agreement.Near(1, check["utilisation"], 4e-3));
        double designSquash = (355 * (Disc(300, 2) - Disc(284, 2)) + 20 * Disc(284, 2)) / 1e3;
        Assert.All(curve, row => Assert.Equal(-row["N_kN"] / designSquash, row["n_d"], 1e-4));
        Row[] plastic = [.. rows.Except(curve)];
        Assert.Equal((0, 1), (plastic[0]["n_d"], Math.Round(plastic[0]["mu_d"], 9)));
    }

    [Fact]
    public void A_buckling_curve_lies_between_curve_c_and_Euler()
    {
        List<Row> rows = ChartReading.Curves($"{Tube} {{kind: chart, diagram: buckling-curves, lambda_bar: [1, 1.5, 2]}}");

        // The table of EN 1993-1-1 (6.49) at a relative slenderness of 1.
        Assert.Equal(
            [("a", 0.6656), ("b", 0.5970), ("c", 0.5399), ("d", 0.4671)],
            rows.Where(row => row["lambda_bar"] == 1 && !row.IsNull("curve_name"))
                .Select(row => (row.Text("curve_name"), Math.Round(row["chi_buckling"], 4))));
        Row[] own = [.. rows.Where(row => row.IsNull("curve_name"))];
        Assert.All(own.Zip([0.5399, 0.3145, 0.1962]), each =>
            Assert.InRange(each.First["chi_buckling"], each.Second, 1 / Math.Pow(each.First["lambda_bar"], 2)));
        Assert.Equal(3, own.Length);
    }

    [Fact]
    public void The_simplified_method_ends_at_its_greatest_slenderness()
    {
        List<Row> rows = ChartReading.Curves(
            $"{Tube} {{kind: chart, diagram: buckling-curves, method: en1994-simplified, lambda_bar: [2, 2.2]}}");

        Assert.Equal(
            [("ok", false), ("out-of-scope", true)],
            rows.Where(row => row.IsNull("curve_name")).Select(row => (row.Status, row.IsNull("chi_buckling"))));
    }

    [Fact]
    public void Another_code_is_refused() => Assert.Contains("needs 'code: EN1994-1-1:2004'", TestJob.Refusal("""
        code: EN1992-1-1:2004
        materials: {concrete: C30/37}
        section: {shape: circle, d: 300}
        analysis: {kind: chart, diagram: column-curves}
        """).Message);

    /// <summary>A disc's area, or with the power 4 its second moment.</summary>
    private static double Disc(double d, int power) => Math.PI * Math.Pow(d, power) / (power == 2 ? 4 : 64);
}
