using GpuSections.Contracts.Jobs;

namespace GpuSections.Tests.Studies;

public sealed class ExampleTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "examples");

    public static TheoryData<string> Jobs => [.. Directory.GetFiles(Folder, "*.yaml").Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Jobs))]
    public void An_example_runs_and_answers_every_row(string job)
    {
        // The large sweep runs on a slice of its variants.
        string slice = job == "million-columns.yaml" ? "where: b == 300 and h == 500 and bar == 20 and e == 100\n" : "";
        slice += job == "method-comparison.yaml" ? "where: bar == 20 and creep == 2 and e == 0.2 and n < 0.12\n" : "";
        slice += job == "column-reliability.yaml" ? "where: L == 9000 and approach == 'general'\n" : "";
        slice += job == "design-charts.yaml" ? "where: d1_h == 0.075\n" : "";
        slice += job == "composite-charts.yaml" ? "where: method != 'general' and axis == 'z'\n" : "";
        (string, string)[] tables =
        [
            .. Directory.GetFiles(Folder).Where(path => Path.GetExtension(path) is ".csv" or ".dxf")
                .Select(path => (Path.GetFileName(path), File.ReadAllText(path))),
        ];

        List<Row> rows = TestJob.Run(slice + File.ReadAllText(Path.Combine(Folder, job)), tables);

        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Equal("ok", row.Status));
    }
}
