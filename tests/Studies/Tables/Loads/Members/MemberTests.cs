using GpuSections.Structures.Columns;
using GpuSections.Tests.Studies.Tables.Loads.Exports;

namespace GpuSections.Tests.Studies.Tables.Loads.Members;

/// <summary>A table's members must give what the same loads give when they are written into the job.</summary>
public class MemberTests
{
    private const string Column = "kind: column, method: nominal-curvature, phi_ef: 0";
    private const string Stations = "member,name,x [m],N,My,Mz\n";

    [Theory]
    [InlineData(ExportTests.Rfem, "")]
    [InlineData(ExportTests.Etabs, "")]
    [InlineData(ExportTests.Robot, "length: 3000,")]
    [InlineData(Stations + "A,U,3,-880,-30,6\nA,U,1,-890,30,-6\nA,U,0,-900,60,-12", "")]
    public void Stations_give_the_end_moments_and_the_length(string table, string length)
    {
        Row row = Assert.Single(Run($"{Column}, supports: cantilever, {length} loads: t.csv", table));
        Row inline =
            Inline("supports: cantilever, length: 3000", "N: -900, My_bottom: 60, My_top: -30, Mz_bottom: -12, Mz_top: 6");

        Assert.All(inline.Cells.Where(cell => cell.Value is double), cell => Assert.Equal(cell.Value, row.Cells[cell.Key]));
    }

    [Theory]
    [InlineData("nominal-curvature")]
    [InlineData("general")]
    public void The_stations_of_a_line_load_give_that_line_load(string method)
    {
        // q x (L - x) / 2 for 20 kN/m over 4 m.
        string table = Stations + string.Concat(Enumerable.Range(0, 5).Select(x => $"A,U,{x},-900,{10 * x * (4 - x)},0\n"));
        string keys = $"kind: column, method: {method}, supports: pinned";

        Assert.Equal(
            Run($"{keys}, length: 4000, loads: [{{N: -900, qz: 20}}]")[0]["utilisation"],
            Assert.Single(Run($"{keys}, loads: t.csv", table))["utilisation"],
            1e-9);
    }

    [Theory]
    [InlineData(-600, -300, -300)]
    [InlineData(-2600, -2000, -2600)]
    public void Where_N_varies_its_worse_extreme_counts(double foot, double head, double governing)
    {
        Row row =
            Assert.Single(Run($"{Column}, supports: pinned, loads: t.csv", $"{Stations}A,U,0,{foot},20,0\nA,U,3,{head},150,0"));
        double[] both = [.. new[] { foot, head }.Select(n =>
            Inline("supports: pinned, length: 3000", $"N: {n}, My_bottom: 20, My_top: 150")["utilisation"])];

        Assert.Equal(("U", governing, both.Max()), (row.Text("load"), row["N_kN"], row["utilisation"]));
    }

    [Fact]
    public void Some_load_covers_each_station_of_any_diagram()
    {
        var random = new Random(6);
        double Any(double size) => size * ((2 * random.NextDouble()) - 1);
        for (int trial = 0; trial < 500; trial++)
        {
            double[] places = [0, .. Enumerable.Range(0, random.Next(6)).Select(_ => random.NextDouble()).Order(), 1];
            Station[] stations = [.. places.Select(x => new Station(x, Any(500) - 400, Any(100), Any(30)))];
            ColumnLoad[] loads = [.. GpuSections.Structures.Columns.Stations.Cover(stations).Select(each => each.Load)];
            bool Reaches(MomentLine line, double x, double moment, double slack) => Math.Sign(moment)
                * ((line.Bottom * (1 - x)) + (line.Top * x) + (4 * x * (1 - x) * line.Parabola) - moment) >= -slack;

            Assert.All(stations, at => Assert.Contains(loads, load =>
                (load.N <= at.N || at.N > 0) && Reaches(load.My, at.X, at.My, 1.01) && Reaches(load.Mz, at.X, at.Mz, 0.31)));
        }
    }

    [Fact]
    public void A_member_drawn_downwards_is_pointed_out_and_can_be_turned()
    {
        const string Table = Stations + "A,U,0,-880,0,0\nA,U,3,-900,90,0\nB,U,0,-900,70,0\nB,U,3,-880,0,0";

        Assert.Contains("Members: 'A'.", Assert.Single(RunAll($"{Column}, supports: cantilever, loads: t.csv", Table).Warnings));
        Assert.Equal(
            [90, 70],
            Run($"{Column}, supports: cantilever, loads: {{file: t.csv, foot: heavier}}", Table)
                .Select(row => row["My_bottom_kNm"]));
    }

    [Theory]
    [InlineData("supports: cantilever, loads: t.csv", 90, true)]
    [InlineData("supports: {braced: false, k_bottom: 0.2, k_top: .inf}, loads: t.csv", 90, true)]
    [InlineData("loads: {file: t.csv, member_data: m.csv}", 90, true)]
    [InlineData("supports: cantilever, loads: {file: t.csv, foot: heavier}", 90, true)]
    [InlineData("supports: cantilever, loads: {file: t.csv, foot: end}", 90, false)]
    [InlineData("supports: cantilever, loads: {file: t.csv, foot: start}", 0, true)]
    [InlineData("supports: pinned, loads: t.csv", 0, false)]
    public void The_moments_of_a_cantilever_tell_its_foot_where_N_does_not(string keys, double atFoot, bool warns)
    {
        JobOutcome outcome = TestJob.RunAll(
            Job($"{Column}, {keys}", "b: 300, h: 400"), ("t.csv", Stations + "A,U,0,-900,0,0\nA,U,3,-900,90,0"),
            ("m.csv", "member,supports\nA,cantilever"));

        Assert.Equal(atFoot, outcome.Tables["results"][0]["My_bottom_kNm"]);
        Assert.Equal(warns, outcome.Warnings.Exists(warning => warning.Contains("'foot: end'", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(0, 4)]
    [InlineData(4, 0)]
    public void A_cantilever_whose_cases_disagree_is_checked_both_ways_up(double foot, double head)
    {
        string Case(string name, double atFoot, double atHead) => $"A,{name},{foot},-300,{atFoot},0\nA,{name},{head},-300,{atHead},0\n";
        const string Keys = "kind: column, method: general, supports: cantilever, phi_ef: 0, axes: y";
        List<Row> rows = Run($"{Keys}, loads: t.csv", Stations + Case("G", -15, 70) + Case("S", -18, 75) + Case("W", 90, 0));
        Row upright = Run($"{Keys}, length: 4000, loads: [{{N: -300, My_bottom: 90, My_top: 0}}]", "")[0];

        Assert.Equal(upright["utilisation"], rows.Single(row => row.Text("load").StartsWith('W'))["utilisation"]);
    }

    [Fact]
    public void A_case_without_both_ends_counts_with_constant_moments()
    {
        JobOutcome outcome =
            RunAll($"{Column}, supports: pinned, loads: t.csv", Stations + "A,U,0,-900,1,0\nA,U,3,-900,2,0\nA,V,1,-900,80,0");

        Assert.Equal((80, 80), (outcome.Tables["results"][1]["My_top_kNm"], outcome.Tables["results"][1]["My_bottom_kNm"]));
        Assert.Contains("t.csv:4: this case does not give both ends", Assert.Single(outcome.Warnings));
    }

    [Fact]
    public void Member_data_feeds_the_section_and_the_column_in_every_variant()
    {
        const string Loads = "member,name,N,My\nA,U,-900,60\nB,U,-1200,80\nA,V,-300,90";
        const string Data = "Member;Length [m];SUPPORTS;H\nB;5,5;pinned;500\nunused;1;fixed;1\nA;3;cantilever;350";
        List<Row> rows = TestJob.Run(
            "sweep: {b: [300, 400]}\n" + Job($"{Column}, loads: {{file: t.csv, member_data: m.csv}}", "b: =b, h: =h"),
            ("t.csv", Loads),
            ("m.csv", Data));

        Assert.Equal(
            ["300 A U 350 3000", "300 B U 500 5500", "300 A V 350 3000",
                "400 A U 350 3000", "400 B U 500 5500", "400 A V 350 3000"],
            rows.Select(row => $"{row["b"]} {row.Text("member")} {row.Text("load")} {row["h"]} {row["length"]}"));
        Assert.All(rows, row => Assert.Equal(
            TestJob.Run(Job(
                $"{Column}, length: {row["length"]}, supports: {row.Text("supports")}, "
                    + $"loads: [{{N: {row["N_kN"]}, My: {row["My_kNm"]}}}]",
                $"b: {row["b"]}, h: {row["h"]}"))[0]["utilisation"],
            row["utilisation"]));
    }

    [Fact]
    public void A_section_check_shows_stations_and_a_bad_member_spoils_only_its_rows()
    {
        List<Row> rows = TestJob.Run(
            Job("kind: resistance, loads: {file: t.csv, member_data: m.csv}", "b: 400, h: =h"),
            ("t.csv", Stations + "A,U,0,-900,1,0\nB,U,0,-900,1,0\nB,U,2.5,-900,2,0"),
            ("m.csv", "member,h,note\nA,,x\nB,400,y"));

        Assert.Equal([("invalid", 0), ("ok", 0), ("ok", 2500.0)], rows.Select(row => (row.Status, row["station_mm"])));
    }

    [Theory]
    [InlineData("required-steel", "As_mm2")]
    [InlineData("optimise, minimise: steel", "utilisation")]
    public void A_design_gives_each_member_what_it_would_get_alone(string kind, string result)
    {
        const string Table = Stations + "A,U,0,-900,150,0\nA,U,3,-700,-90,20\nB,U,0,-2500,200,0\nB,U,6,-2490,100,0";
        string Design(string height, string column, string loads) =>
            (kind[0] == 'o' ? "sweep: {b: [300, 400, 500, 600, 700]}\n" : "sweep: {b: 500}\n")
            + Job($"kind: {kind}, column: {{method: nominal-curvature, {column}}}, loads: {loads}", $"b: =b, h: {height}");
        List<Row> rows = TestJob.Run(
            Design("=h", "", "{file: t.csv, member_data: m.csv}"),
            ("t.csv", Table),
            ("m.csv", "member,h,supports\nA,350,cantilever\nB,450,pinned"));
        const string EndsOfA = "My_bottom: 150, My_top: -90, Mz_bottom: 0, Mz_top: 20";
        Row a = TestJob.Run(
            Design("350", "length: 3000, supports: cantilever", $"[{{N: -900, {EndsOfA}}}, {{N: -700, {EndsOfA}}}]"))[0];
        Row b = TestJob.Run(Design("450", "length: 6000, supports: pinned", "[{N: -2500, My_bottom: 200, My_top: 100}]"))[0];

        Assert.Equal(
            [("A", 350, 3000, a["b"], a[result]), ("B", 450.0, 6000.0, b["b"], b[result])],
            rows.Select(row => (row.Text("member"), row["h"], row["length"], row["b"], row[result])));
    }

    [Theory]
    [InlineData("member,N\nA,-1\nB,-1", "member,length\nA,3000", "t.csv:3: member: m.csv has no row for 'B'")]
    [InlineData("member,N\nA,-1", "member,length\nA,3000\nA,4000", "m.csv:3: member: 'A' already has a row")]
    [InlineData("member,N\nA,-1", "member,h\nA,400", "analysis.length: this key is missing")]
    [InlineData("member,x,N\nA,0,-1\nA,3,-1", "member,h\nA,400", "has no stations with a unit")]
    [InlineData("member,N\nA,900", "member,length\nA,3000", "t.csv:2: N: no N of this table is negative")]
    [InlineData("member,N\nA,900\nA,-50\nA,700", "member,length\nA,3000", "t.csv:2: N: most N of this table are positive")]
    public void What_a_column_check_cannot_know_is_asked_for(string loads, string data, string message) => Assert.Contains(
        message,
        TestJob.Refusal(
            Job($"{Column}, supports: pinned, loads: {{file: t.csv, member_data: m.csv}}"),
                ("t.csv", loads), ("m.csv", data)).Message);

    [Fact]
    public void A_length_among_the_loads_is_not_passed_over_in_silence() => Assert.Contains(
        "t.csv:1: length [m]: this column is not read",
        Assert.Single(
            RunAll($"{Column}, length: 3000, supports: pinned, loads: t.csv", "N,My,Mz,length [m]\n-900,9,0,9.5").Warnings));

    [Theory]
    [InlineData("Length (m)", "4.2", "6")]
    [InlineData("length", "4200", "6000")]
    public void A_length_among_the_loads_serves_a_job_without_one(string header, string first, string second)
    {
        JobOutcome outcome = RunAll(
            $"{Column}, supports: pinned, loads: t.csv",
            $"member,{header},N,My\nA,,-900,50\nB,{second},-900,50\nA,{first},-700,60\nB,{second},-700,60");

        Assert.Empty(outcome.Warnings);
        Assert.Equal(
            [("A", 4200.0), ("A", 4200), ("B", 6000), ("B", 6000)],
            outcome.Tables["results"].Select(row => (row.Text("member"), row["l0_y_mm"])).Order());
    }

    [Theory]
    [InlineData("member,length [m],N\nA,3,-1\nA,4,-1", "t.csv:3: length [m]: an earlier row of this member has 3000 mm")]
    [InlineData("member,length [kN],N\nA,3,-1", "'kN' is not a unit of length")]
    [InlineData("member,length [m],N\nA,3,-1\nB,,-1", "analysis.column.length: this key is missing")]
    public void A_doubtful_length_among_the_loads_is_refused(string loads, string message) => Assert.Contains(
        message,
        TestJob.Refusal(Job("kind: required-steel, column: {method: nominal-curvature, supports: pinned}, loads: t.csv"),
            ("t.csv", loads)).Message);

    private static string Job(string analysis, string size = "b: 400, h: 400") =>
        "code: EN1992-1-1:2004\nmaterials: {concrete: C30/37, rebar: B500B}\n"
        + $"section: {{shape: rectangle, {size}, bars: [{{diameter: 20, perimeter: {{ny: 3, nz: 3, edge: 50}}}}]}}\n"
        + $"analysis: {{{analysis}}}";

    private static JobOutcome RunAll(string analysis, string table) => TestJob.RunAll(Job(analysis), ("t.csv", table));

    private static List<Row> Run(string analysis, string table = "") => RunAll(analysis, table).Tables["results"];

    private static Row Inline(string column, string load) => Run($"{Column}, {column}, loads: [{{{load}}}]")[0];
}
