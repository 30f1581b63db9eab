using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;

namespace GpuSections.Tests.Verification;

/// <summary>An answer depends on its own case alone.</summary>
public sealed class IndependenceTests
{
    private const string Column = "kind: column, method: general, length: 7000";

    public static TheoryData<string> Analyses =>
    [
        "kind: planes", "kind: stresses", "kind: resistance", "kind: resistance, limits: plastic",
        $"{Column}, supports: pinned, axes: y", $"{Column}, supports: fixed-pinned", "kind: moment-curvature, points: 8",
        "kind: interaction, points: 8",
    ];

    [Theory]
    [MemberData(nameof(Analyses))]
    public void Rows_keep_every_bit_in_another_order_and_other_company(string analysis)
    {
        string[] rows = Rows(analysis, 37), shuffled = [.. rows];
        new Random(5).Shuffle(shuffled);
        Dictionary<string, string> all = Answers(TestJob.Run(Job(analysis, "[300, 420, 510]", rows)));
        Assert.Equal(3 * 37, all.Count);
        foreach (string job in new[] { Job(analysis, "[510, 300]", shuffled[..29]), Job(analysis, "[420]", rows[11]) })
        {
            Assert.All(Answers(TestJob.Run(job)), answer => Assert.Equal(all[answer.Key], answer.Value));
        }
    }

    [Theory]
    [InlineData("kind: resistance", 100, 800)]
    [InlineData($"{Column}, supports: pinned, axes: y", 10, 400)]
    public void The_number_of_threads_changes_no_bit(string analysis, int loads, int depths)
    {
        using var folder = new TempFolder();
        Study study = Study.Load(
            folder.Write("job.yaml", Job(analysis, $"{{from: 300, to: 600, count: {depths}}}", Rows(analysis, loads))));
        string Digest(int threads)
        {
            int chunks = 0;
            study.Run(
                folder[$"out{threads}"], new RunOptions { Threads = threads, Progress = progress => chunks = progress.Chunks });
            Assert.True(chunks > 1);
            return TestJob.Query(folder[$"out{threads}"], "select count(*), bit_xor(hash(results)) from results")[0].ToString();
        }

        Assert.Equal(Digest(1), Digest(3));
    }

    [Theory]
    [MemberData(nameof(Analyses))]
    public void Scalar_vector_and_wide_lanes_agree(string analysis)
    {
        string job = Job(analysis, "[300, 510]", Rows(analysis, 11));
        List<Row> On(LaneKind lanes) => TestJob.RunAll(
            (map, parameters, tables, context) =>
                new OnLanes(AnalysisKinds.Bind(map, parameters, tables, context), lanes),
            job)
            .Tables["results"];
        List<Row> vector = On(LaneKind.Vector);
        Assert.Equal(Answers(vector), Answers(On(LaneKind.Vector512)));
        Assert.Equal(Answers(vector), Answers(On(LaneKind.Scalar)));
    }

    private static string[] Rows(string analysis, int count)
    {
        var random = new Random(3);
        double Some(double size) => random.Next(5) == 0 ? 0 : random.Between(-size, size);
        string Values() => analysis == "kind: planes"
            ? $"eps0: {Some(0.003)}, chi_y: {Some(0.02)}, chi_z: {Some(0.02)}"
            : $"N: {Some(1500) - 1100}, My: {Some(150)}, Mz: {Some(60)}";
        return [.. Enumerable.Range(0, count).Select(row => $"{{name: r{row}, {Values()}}}")];
    }

    private static string Job(string analysis, string depths, params string[] rows) => $$"""
        sweep: {h: {{depths}} }
        materials: {concrete: {{ReferenceLaw.Parabola(25).Yaml}}, rebar: {{ReferenceLaw.Steel(435, 200000, 0.025).Yaml}} }
        section:
          {shape: rectangle, b: 350, h: =h,
           bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50} }, {area: 600, at: [[40, 90]]}]}
        analysis: { {{analysis}}, {{(analysis == "kind: planes" ? "planes" : "loads")}}: [{{string.Join(", ", rows)}}]}
        """;

    /// <summary>A double prints with all its bits.</summary>
    private static Dictionary<string, string> Answers(List<Row> rows) => rows.ToDictionary(
        row => $"{row["h"]} {row.Text("load")}", row => string.Join(", ", row.Cells.Where(cell => cell.Key != "variant")));

    private sealed class OnLanes(IAnalysis analysis, LaneKind lanes) : IAnalysis
    {
        public IReadOnlyList<TableSchema> Tables => analysis.Tables;

        public Workload Workload => analysis.Workload;

        public void Check(ReadOnlySpan<double> variant) => analysis.Check(variant);

        public IAnalysisRunner CreateRunner(IBackend backend) => analysis.CreateRunner(new CpuBackend(lanes));
    }
}
