using GpuSections.Tests.Studies.Tables;

namespace GpuSections.Tests.Studies.Variants;

public class VariantTableTests
{
    private const string Job = "variants: v.csv\nanalysis: {value: =t}";

    private static readonly (string, string) Cells =
        ("v.csv", "N,b,grade,less,gap\n(900),200,C30/37,400,400\n(800),3OO,K350,-400,");

    [Theory]
    [InlineData("id,source,t\n007,\"Smith, \"\"A\"\"\",2.642\n012,,3.5")]
    [InlineData("Tests;;\nid;source;t [mm]\n007;\"Smith, \"\"A\"\"\";2,642\n012;;3,5\n;;")]
    [InlineData("id\tsource\tt\n\t\tmm\n007\t\"Smith, \"\"A\"\"\"\t2.642\n012\t\t3.5")]
    public void Columns_become_parameters_and_labels_stay_text(string table)
    {
        var rows = EchoAnalysis.Run(Job, ("v.csv", table));

        Assert.Equal(
            [("007", "Smith, \"A\"", 2.642), ("012", null, 3.5)],
            rows.Select(row => (row.Text("id"), row.Text("source"), row["value_kN"])));
    }

    [Theory]
    [InlineData("t\n1,5\n2,25", 1.5)]
    [InlineData("Thicknesses\nt\n1.125\n2", 1.125)]
    public void A_single_column_is_read(string table, double first) =>
        Assert.Equal(first, EchoAnalysis.Run(Job, ("v.csv", table))[0]["t"]);

    [Theory]
    [InlineData("ID,BAR_D\na,16\nb,20")]
    [InlineData("id;Bar D (cm)\na;1,6\nb;2")]
    [InlineData("id,bar_d\na,16\nb,20\nTotal,36")]
    [InlineData("bar_d,n\n16,1\n20,1\nSum,2")]
    [InlineData("Bars\n\nid,barD\n,m\na,0.016\nb,0.02")]
    public void Letter_case_units_and_totals_do_not_change_the_variants(string table) => Assert.Equal(
        [16, 20], EchoAnalysis.Run("variants: v.csv\nanalysis: {value: =bar_d}", ("v.csv", table)).Select(row => row["bar_d"]));

    [Fact]
    public void The_job_may_name_the_decimal_sign() => Assert.Equal(
        1.26, EchoAnalysis.Run("variants: {file: v.csv, decimal: comma}", ("v.csv", "t;b\n1,260;2"))[0]["t"]);

    [Fact]
    public void An_empty_cell_is_null_and_any_header_is_kept_as_a_name()
    {
        Row row = EchoAnalysis.Run(Job, ("v.csv", "t,\"no. \"\"x\"\"; drop\",b\n1,a,\n2,b,3"))[0];

        Assert.True(row.IsNull("b"));
        Assert.Equal("a", row.Text("no. \"x\"; drop"));
    }

    [Fact]
    public void A_typo_that_turns_a_column_into_text_is_pointed_out() => Assert.Contains(
        "v.csv:4: h: '3O0' is not a number",
        Assert.Single(TestJob.RunAll(EchoAnalysis.Bind, "variants: v.csv", ("v.csv", "h,b\n1,1\n2,1\n3O0,1\n4,1")).Warnings));

    [Theory]
    [InlineData("t [furlong]\n1", "'t' is not a parameter")]
    [InlineData("t,T\n1,2", "v.csv:1: T: there is already a parameter 't'")]
    [InlineData("t,status\n1,2", "v.csv:1: status: a parameter cannot take the name")]
    [InlineData("t;b\n1,260;2", "v.csv:2: t: '1,260' is ambiguous")]
    public void A_bad_table_is_refused(string table, string message) =>
        Assert.Contains(message, EchoAnalysis.Refusal(Job, ("v.csv", table)));

    [Theory]
    [InlineData("N: =N", "b: 400", "'(900)' is not a number. It first stands in v.csv:2, in the column 'N'.")]
    [InlineData("N: -900", "b: =2 * b", "'3OO' is text, not a number. It first stands in v.csv:3, in the column 'b'.")]
    public void A_bad_cell_is_named(string load, string width, string message) =>
        Assert.Contains(message, TestJob.Refusal(Sized(load, width), Cells).Message);

    [Theory]
    [InlineData("b: =b", "C30/37", "v.csv:3, in the column 'b'")]
    [InlineData("b: =less", "C30/37", "v.csv:3, in the column 'less'")]
    [InlineData("b: =gap", "C30/37", "v.csv:3, in the column 'gap'")]
    [InlineData("b: 400", "=grade", "v.csv:3, in the column 'grade'")]
    public void A_bad_cell_that_spoils_one_variant_is_named_in_its_row(string width, string concrete, string place)
    {
        List<Row> rows = TestJob.Run(Sized("N: -900", width, concrete), Cells);

        Assert.Equal("ok", rows[0].Status);
        Assert.Contains(place, rows[1].Reason);
    }

    [Fact]
    public void A_missing_table_is_named_where_the_job_names_it() =>
        Assert.Matches("job.yaml:1: variants: .* does not exist. Did you mean 'V.csv'",
            EchoAnalysis.Refusal("variants: v1.csv", ("V.csv", "t\n1")));

    private static string Sized(string load, string width, string concrete = "C30/37") =>
        $"variants: v.csv\ncode: EN1992-1-1:2004\nmaterials: {{concrete: {concrete}, rebar: B500B}}\n"
        + $"section: {{shape: rectangle, {width}, h: 400, {TableJob.Bars}}}\n"
        + $"analysis: {{kind: resistance, loads: [{{{load}}}]}}";
}
