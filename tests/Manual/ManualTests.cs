using System.Text;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Registration;
using GpuSections.Tests.Studies.Reports;
using GpuSections.Tests.Studies.Tables;
using GpuSections.Tests.Studies.Tables.Loads.Members;

namespace GpuSections.Tests.Manual;

public sealed class ManualTests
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
            ("stair-core.dxf", FinishedJob.Example("stair-core.dxf")), .. TutorialTests.Files,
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
}
