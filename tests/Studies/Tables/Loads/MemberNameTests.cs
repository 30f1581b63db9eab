namespace GpuSections.Tests.Studies.Tables.Loads;

/// <summary>How the loads and the member data name a member, its length and its supports.</summary>
public class MemberNameTests
{
    private const string Loads = "Story,Column,case,x [m],N,My\nL1,C1,U,0,-900,9\nL1,C1,U,3,-900,9";
    private const string WithData = "loads: {file: t.csv, member_data: m.csv}";

    [Theory]
    [InlineData("Mark")]
    [InlineData("label")]
    [InlineData("Column ID")]
    [InlineData("Col. No.")]
    [InlineData("Element No.")]
    [InlineData("Elem")]
    [InlineData("column_name")]
    public void A_member_is_found_under_other_headers(string header) =>
        Assert.Equal(
            ["A1", "12"], Read($"{header},case,N,My,Mz\nA1,U,-1,0,0\n12,U,-2,0,0").Rows.Select(row => row.Member));

    [Theory]
    [InlineData("Floor,Mark,N\n1,A,-1\n2,A,-2", "1/A 2/A")]
    [InlineData("Label,Name,Case,N\nx,A,U,-1\ny,B,U,-2", "A B")]
    [InlineData("Label,N\nULS 1,-1\nULS 2,-2", " ")]
    [InlineData("Label,N\nWind,-1\nmax N,-2\nErection,-3", "  ")]
    public void A_mark_takes_its_storey_and_yields_to_a_name(string table, string members) =>
        Assert.Equal(members, string.Join(' ', Read(table).Rows.Select(row => row.Member)));

    [Theory]
    [InlineData("Grid,case,N,My,Mz\nA/1,U,-1,0,0\nB/2,U,-2,0,0", true)]
    [InlineData("Ref,N,My,Mz\nST-01,-1,0,0\nST-02,-2,0,0", true)]
    [InlineData("ID,case,N,My,Mz\n101,U,-1,0,0\n102,U,-2,0,0", true)]
    [InlineData("No.,case,N,My,Mz\n1,U,-1,0,0\n2,V,-2,0,0", false)]
    [InlineData("Remark,Vz,N,My,Mz\nwith wind,4,-1,0,0\nsnow,4,-2,0,0", false)]
    [InlineData("#Grid,case,N,My,Mz\nA/1,U,-1,0,0\nB/2,U,-2,0,0", false)]
    [InlineData("Kolom,case,N,My,Mz\nCorner,U,-1,0,0\nEdge,U,-2,0,0", true)]
    [InlineData("Remark,case,N,My,Mz\nrare,U,-1,0,0\noften,V,-2,0,0", false)]
    public void A_column_that_looks_like_members_gives_a_warning(string table, bool warns) =>
        Assert.Equal(
            warns, Read(table).Warnings.Exists(each => each.Contains("looks like members", StringComparison.Ordinal)));

    [Theory]
    [InlineData("member,length_mm\nL1/C1,7200")]
    [InlineData("member,Length in m\nL1/C1,7.2")]
    [InlineData("member,Length/cm\nL1/C1,720")]
    [InlineData("member;Column length (m)\nL1/C1;7,2")]
    [InlineData("member,length_m\nL1/C1,7.2\nL1/C2,open\nL1/C3,open")]
    [InlineData("Story,Mark,Länge [m]\nL1,C1,7.2\nL2,C1,3")]
    [InlineData("TABLE:  Frame Assignments - Summary\nStory,Label,UniqueName,Length\n,,,m\nL1,C1,88,7.2")]
    [InlineData("TABLE:  Column Object Connectivity\nUnique Name,Story,ColumnBay,Length\n,,,mm\n88,L1,C1,7200")]
    [InlineData("TABLE:  Connectivity - Frame\nFrame,JointI,IsCurved,Length\nText,Text,Yes/No,m\nL1/C1,1,No,7.2")]
    [InlineData("Member,Line,Section,,Hinge,,Length,\nNo.,No.,Start i,End j,Start i,End j,L [m],Position\n"
        + "L1/C1,1,1,1,,,7.2,On Z")]
    [InlineData("Member No.,Type,Section,,Hinge,,Length L [m]\n,,Start i,End j,Start i,End j,\nL1/C1,Beam,1,1,,,7.2")]
    [InlineData("Name,Type,Cross section,Length [m],LCS Rotation [deg]\nL1/C1,Column,CS1,7.2,0")]
    public void Member_data_gives_the_length_in_any_spelling(string data)
    {
        JobOutcome outcome = Run("supports: pinned", data);

        Assert.Equal(7200, outcome.Tables["results"].Single()["l0_y_mm"]);
        Assert.Empty(outcome.Warnings);
    }

    [Theory]
    [InlineData("supports: pinned", "supports\nL1/C1,cantilever", 3000, "supports: the job's pinned", "cantilever")]
    [InlineData("supports: {about_y: pinned}", "supports\nL1/C1,fixed", 3000, "about_y: the job's pinned", "fixed")]
    [InlineData("supports: pinned, length: 4000", "length [m]\nL1/C1,5", 4000, "length: the job's 4000", "5000")]
    [InlineData("supports: pinned, length: 4000", "length_m\nL1/C1,5", 4000, "length: the job's 4000", "5000")]
    [InlineData("supports: pinned", "h\nL1/C1,300", 3000, "h: the job's 500", "300")]
    public void The_jobs_key_wins_and_the_row_says_so(string keys, string data, double length, string used, string own)
    {
        JobOutcome outcome = Run(keys, $"member,{data}");
        Row row = outcome.Tables["results"].Single();

        Assert.Equal(("ok", length), (row.Status, row["l0_y_mm"]));
        Assert.Contains($"{used} is used, not this member's {own}.", row.Reason);
        Assert.Contains($"{used} is used, although m.csv gives 'L1/C1' its own", Assert.Single(outcome.Warnings));
    }

    [Theory]
    [InlineData("supports: pinned, length: 5000", "supports,length [m]\nL1/C1,Pinned,5")]
    [InlineData("supports: =supports, length: =length_mm", "supports,length_mm\nL1/C1,pinned,5000")]
    [InlineData("supports: pinned, length: =length + 100", "supports,length\nL1/C1,,4900")]
    public void A_key_that_agrees_with_the_member_overrules_nothing(string keys, string data)
    {
        JobOutcome outcome = Run(keys, $"member,{data}");

        Assert.Equal(5000, outcome.Tables["results"].Single()["l0_y_mm"]);
        Assert.Empty(outcome.Warnings);
    }

    [Theory]
    [InlineData("L [m]")]
    [InlineData("Storey height")]
    [InlineData("length [yd]")]
    [InlineData("Länge")]
    [InlineData("Stützenlänge [m]")]
    [InlineData("Longitud (m)")]
    [InlineData("height_m")]
    [InlineData("Effective length [m]", "l0")]
    [InlineData("Knicklänge", "l0")]
    public void A_column_that_may_be_the_length_gives_a_warning(string header, string meant = "length") =>
        Assert.Contains(
            $"call it '{meant}'", Assert.Single(Run("supports: pinned", $"member,{header}\nL1/C1,7").Warnings));

    private static ReadLoads Read(string table) => TableJob.Read("t.csv", TableJob.Forces, ("t.csv", table));

    private static JobOutcome Run(string keys, string data) =>
        TableJob.Run(TableJob.Rectangle, $"{TableJob.Column}, {keys}, {WithData}", ("t.csv", Loads), ("m.csv", data));
}
