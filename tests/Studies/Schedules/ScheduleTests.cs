using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace GpuSections.Tests.Studies.Schedules;

public sealed class ScheduleTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private void Run(string analysis)
    {
        _folder.Write("loads.csv", "member,N,My\n=1+1,100,0\n\"a, \"\"b\"\" <c>\",500,0\n@far,5000,0\n");
        Study.Load(_folder.Write("job.yaml", $$"""
            sweep: {bar: [12, 20]}
            materials:
              concrete: {law: bilinear, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
              rebar: {law: elastic-plastic, fy: 500, E: 2e5}
            section: {shape: rectangle, b: 300, h: 300, bars: [{diameter: =bar, perimeter: {ny: 2, nz: 2, edge: 50} }]}
            analysis: { {{analysis}}, loads: loads.csv}
            """)).Run(_folder["out"]);
    }

    [Fact]
    public void Names_stay_text_in_the_csv()
    {
        Run("kind: optimise");

        string[] lines = File.ReadAllLines(_folder["out/schedule.csv"]);
        Assert.StartsWith("member,status,section,materials,bars,bar,", lines[0]);
        Assert.StartsWith("'=1+1,ok,300 x 300,\"concrete, rebar\",4 Ø12,12,", lines[1]);
        Assert.StartsWith("\"a, \"\"b\"\" <c>\",ok,", lines[2]);
        Assert.StartsWith("'@far,infeasible,,,,,", lines[3]);
    }

    [Fact]
    public void Names_stay_text_in_the_workbook_and_numbers_are_numbers()
    {
        Run("kind: optimise, types: 1");

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader book = ExcelReaderFactory.CreateReader(File.OpenRead(_folder["out/schedule.xlsx"]));
        Assert.True(book.Read() && book.Read());
        Assert.Equal(("Members", 3), (book.Name, book.ResultsCount));
        Assert.Equal(["=1+1", 12.0], [book.GetValue(0), book.GetValue(5)]);
        Assert.True(book.NextResult() && book.Read() && book.Read());
        Assert.Equal(["=1+1", 1.0, "4 Ø20"], [book.GetValue(0), book.GetValue(1), book.GetValue(5)]);
        using ZipArchive zip = ZipFile.OpenRead(_folder["out/schedule.xlsx"]);
        Assert.All(zip.Entries, entry => Assert.DoesNotContain("<f>", new StreamReader(entry.Open()).ReadToEnd()));
    }

    [Fact]
    public void A_second_run_writes_a_lost_schedule_again()
    {
        Run("kind: required-steel");
        string first = File.ReadAllText(_folder["out/schedule.csv"]);
        File.Delete(_folder["out/schedule.csv"]);

        Run("kind: required-steel");

        Assert.Contains("'=1+1,ok,12,200,", first);
        Assert.Equal(first, File.ReadAllText(_folder["out/schedule.csv"]));
    }
}
