using System.Text;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Registration;
using GpuSections.Tests.Studies.Tables;
using GpuSections.Tests.Studies.Tables.Loads.Members;

namespace GpuSections.Tests.Manual;

public sealed partial class ManualTests
{
    private const string Forces = """
        member,case,x [m],N,My,Mz
        C1,ULS,0,-900,40,5
        C1,ULS,3.2,-880,-20,5
        7,ULS,0,-1200,10,0
        7,ULS,3.2,-1180,30,0
        """;

    private const string Members = "member,length [m],supports,h\nC1,3.2,pinned,400\n7,3.2,pinned,500";

    private const string Tubes =
        "L,e_top,e_bottom,N_test,fy,fc,Ec,eps_c,eps_cu,d,t\n3000,20,10,900,300,38,33000,0.0022,0.0035,170,5";

    public static TheoryData<string> Jobs => [.. ShownJobs.All.Keys];

    [Theory]
    [MemberData(nameof(Jobs))]
    public void A_job_in_the_manual_runs_and_answers_every_row(string name)
    {
        (string Name, string Text)[] tables =
        [
            ("forces.csv", Forces), ("forces.xlsx", Forces), ("results/CO1.csv", Forces), ("members.csv", Members),
            ("columns.xlsx", Members), ("tests.csv", "id;fc\nA;31,5"), ("tubes.csv", Tubes),
        ];
        (string, byte[])[] files =
        [
            .. tables.Select(table => (table.Name, Encoding.UTF8.GetBytes(table.Text))),
            ("building.xlsx", TableJob.Workbook(ModelTests.Etabs)),
        ];
        List<Row> rows = TestJob.RunAll(AnalysisKinds.Bind, ShownJobs.All[name], files).Tables["results"];

        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.True(row.Status == "ok", row.ToString()));
    }

    [Fact]
    public void Every_link_between_pages_leads_to_a_heading()
    {
        Dictionary<string, string> pages =
            Directory.GetFiles(ShownJobs.Folder, "*.md").ToDictionary(Path.GetFileName, File.ReadAllText);
        bool Exists(string page, string anchor) => pages.TryGetValue(page, out string text) && (anchor == "" || Heading()
            .Matches(text).Any(
                heading => Unlinkable().Replace(heading.Groups[1].Value.ToLowerInvariant(), "").Replace(' ', '-') == anchor));

        Assert.Empty(
            from page in pages
            from link in Link().Matches(page.Value)
            where !Exists(link.Groups[1].Value is "" ? page.Key : Path.GetFileName(link.Groups[1].Value), link.Groups[2].Value)
            select $"{page.Key}: {link.Value}");
        Assert.All(pages.Keys.Except(["README.md", "CHANGELOG.md"]), page => Assert.Contains($"(docs/{page})", pages["README.md"]));
    }

    [GeneratedRegex(@"\]\(((?:docs/)?[\w-]+\.md)?(?:#([^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Unlinkable();
}
