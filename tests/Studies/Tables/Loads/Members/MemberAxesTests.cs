using GpuSections.Studies.Reports;
using GpuSections.Tests.Studies.Reports;

namespace GpuSections.Tests.Studies.Tables.Loads.Members;

/// <summary>Supports and effective lengths by axis that come with the members.</summary>
public sealed class MemberAxesTests
{
    private const string Method = "method: nominal-curvature, phi_ef: 0", Column = $"kind: column, {Method}";
    private const string Tables = "loads: {file: t.csv, member_data: m.csv}";
    private const string Loads = "member,N,My,Mz\nA,-900,40,10\nB,-900,40,10\nC,-900,40,10";

    private const string Members = """
        member,length,supports,Supports Y,supports_z,l0,L0 y [m],l0_z
        A,4000,pinned,cantilever,,,,3000
        B,4000,fixed,,pinned,3500,2.5,
        C,4000,pinned,,,,,
        """;

    /// <summary>What the rows of <see cref="Members"/> mean.</summary>
    private static readonly string[] Meant =
    [
        "supports: {about_y: cantilever, about_z: pinned}, l0: {about_z: 3000}",
        "supports: {about_y: fixed, about_z: pinned}, l0: {about_y: 2500, about_z: 3500}",
        "supports: pinned",
    ];

    [Theory]
    [InlineData($"{Column}, KEYS", "utilisation")]
    [InlineData($"kind: required-steel, column: {{{Method}, KEYS}}", "As_mm2")]
    [InlineData($"kind: optimise, minimise: =h, detailing: none, column: {{{Method}, KEYS}}", "utilisation")]
    public void A_members_value_for_an_axis_counts_before_that_for_both(string analysis, string result)
    {
        string sweep = analysis.Contains("optimise") ? "[300, 400, 500, 600]" : "[450]";
        JobOutcome outcome = Run($"{analysis.Replace(", KEYS", "")}, {Tables}", Loads, Members, sweep);
        IEnumerable<double> inline = Meant.Select(keys => Run(
            $"{analysis.Replace("KEYS", $"length: 4000, {keys}")}, loads: [{{N: -900, My: 40, Mz: 10}}]", "", "", sweep)
            .Tables["results"].Single()[result]);

        Assert.Empty(outcome.Warnings);
        Assert.Equal(inline, outcome.Tables["results"].Select(row => row[result]));
    }

    [Theory]
    [InlineData($"{Column}, supports: pinned", "supports_y\nA,cantilever\nB,pinned\nC,", "The job's 'supports'")]
    [InlineData($"{Column}, supports: pinned, l0: 3000", "l0_z\nA,3900\nB,3000\nC,", "The job's 'l0' is used")]
    [InlineData("kind: column, method: general, phi_ef: 0, supports: pinned", "l0_z\nA,3900\nB,\nC,", "not use 'l0'")]
    public void A_members_value_that_is_not_used_is_told_in_its_rows(string keys, string data, string text)
    {
        JobOutcome outcome = Run($"{keys}, length: 4000, {Tables}", Loads, $"member,{data}");
        List<Row> rows = outcome.Tables["results"];

        Assert.Contains(text, Assert.Single(outcome.Warnings));
        Assert.Contains(text, rows[0].Reason);
        Assert.Equal((null, null, rows[2]["utilisation"]), (rows[1].Reason, rows[2].Reason, rows[0]["utilisation"]));
    }

    [Fact]
    public void A_column_that_the_length_reads_is_not_also_the_effective_length()
    {
        JobOutcome outcome = Run(
            $"{Column}, supports: cantilever, length: =l0_y, {Tables}", Loads, "member,l0_y\nA,2000\nB,2000\nC,2000");

        Assert.Equal(4000, outcome.Tables["results"][0]["l0_y_mm"]);
    }

    [Fact]
    public void A_column_with_nearly_the_right_name_is_warned_of() => Assert.Contains(
        "not used: l0_major.",
        Assert.Single(Run(
            $"{Column}, supports: pinned, length: 4000, {Tables}", Loads, "member,l0_major\nA,1\nB,1\nC,1").Warnings));

    [Fact]
    public void A_member_without_supports_about_an_axis_is_invalid()
    {
        List<Row> rows = Run(
            $"{Column}, length: 4000, {Tables}", Loads,
            "member,supports_y,supports_z\nA,pinned,fixed\nB,pinned,\nC,hinged,fixed").Tables["results"];

        Assert.Equal(["ok", "invalid", "invalid"], rows.Select(row => row.Status));
        Assert.Contains("no supports about z", rows[1].Reason);
        Assert.Contains("'hinged' is not known", rows[2].Reason);
    }

    /// <summary>My grows towards the last station, and Mz towards the first.</summary>
    [Theory]
    [InlineData("supports: {about_y: cantilever, about_z: pinned},", "fixed,fixed", 30)]
    [InlineData("supports: {about_y: {braced: false, k_bottom: =h, k_top: .inf}, about_z: fixed},", ",", 30)]
    [InlineData("supports: {about_y: pinned, about_z: cantilever},", "fixed,fixed", 0)]
    [InlineData("", "cantilever,pinned", 30)]
    [InlineData("axes: z,", "cantilever,cantilever", 0)]
    [InlineData("", "pinned,cantilever", 0)]
    public void Only_the_axis_of_a_cantilever_tells_its_foot(string keys, string supports, double myAtFoot)
    {
        Row row = Run(
            $"{Column}, {keys} {Tables}", "member,name,x [m],N,My,Mz\nA,U,0,-500,0,80\nA,U,3,-500,30,0",
            $"member,supports_y,supports_z\nA,{supports}").Tables["results"].Single();

        Assert.Equal((myAtFoot, myAtFoot == 0 ? 80 : 0), (row["My_bottom_kNm"], row["Mz_bottom_kNm"]));
    }

    [Fact]
    public void Moments_between_the_ends_of_a_column_with_intermediate_supports_are_not_checked()
    {
        const string Stations = "member,name,x [m],N,My\nA,U,0,-500,0\nA,U,4,-500,-160\nA,U,8,-500,0\n"
            + "B,U,0,-500,0\nB,U,8,-500,20";

        List<Row> rows = Run($"{Column}, supports: pinned, intermediate_supports: {{z: 1}}, loads: t.csv", Stations, "")
            .Tables["results"];

        Assert.Equal([("invalid", false), ("ok", true)], rows.Select(row => (row.Status, row.Flag("passes"))));
        Assert.Contains("Check each span as a member", rows[0].Reason);
    }

    [Theory]
    [InlineData(Column)]
    [InlineData($"kind: required-steel, column: {{{Method}}}")]
    public void The_sheet_gives_each_axis_its_own_rule(string analysis)
    {
        using var job = new FinishedJob(
            Job($"{analysis}, {Tables}", "[450]"), ("t.csv", "member,N,My,Mz\nA,-900,40,10"),
            ("m.csv", "member,length,supports_y,supports_z,l0_z\nA,4000,cantilever,pinned,3000"));
        string sheet = Report.SheetPage(job.Out, 0);
        string[][] lengths = [.. FinishedJob.Lines(sheet).Where(line => line[0] == "Effective length")];

        Assert.Contains("About y the column is unbraced, a cantilever. About z the column is braced", sheet);
        Assert.Equal(["l0 = 2 l", "l0, as given"], lengths.Select(line => line[1]));
        Assert.Equal(("8000", "3000"), (lengths[0][2], lengths[1][3]));
        Assert.Equal(2, FinishedJob.Lines(sheet).Count(line => line[0] == "Moment ratio"));
    }

    private static JobOutcome Run(string analysis, string loads, string members, string depths = "[450]") =>
        TestJob.RunAll(Job(analysis, depths), ("t.csv", loads), ("m.csv", members));

    private static string Job(string analysis, string depths) => $$"""
        code: EN1992-1-1:2004
        sweep: {h: {{depths}} }
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 300, h: =h, bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50} }]}
        analysis: { {{analysis}} }
        """;
}
