using GpuSections.Studies.Results;

namespace GpuSections.Tests.Studies.Runs;

public sealed class ShardTests : IDisposable
{
    private const string Sweep = """
        sweep: {b: {from: 200, to: 299, step: 1}, M: {from: 1, to: 1000, step: 1}}
        materials: {concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}}
        section: {shape: rectangle, b: =b, h: 400}
        analysis: {kind: resistance, loads: [{N: -500, My: =M}]}
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", 0)]
    [InlineData("\nenvelope: {over: [b, M]}", 1)]
    public void Shards_that_run_at_once_give_the_parts_of_one_run(string envelope, int firstIndex)
    {
        Study study = Study.Load(_folder.Write("job.yaml", Sweep + envelope));
        Assert.True(study.Job.Manifest.Chunks.Count * study.Job.SlicesPerChunk > 2);
        RunSummary whole = study.Run(_folder["whole"]);

        RunSummary first = Run(study, $"{firstIndex}/3");
        Assert.NotEqual(0, first.ChunksLacking);
        Assert.Contains("\"complete\": false", File.ReadAllText(_folder["out/manifest.json"]), StringComparison.Ordinal);
        RunSummary[] others = [.. Enumerable.Range(firstIndex + 1, 2).AsParallel().Select(index => Run(study, $"{index}/3"))];

        Assert.Contains(others, summary => summary.ChunksLacking == 0 && summary.Rows == whole.Rows);
        Assert.Equal(Parts("whole"), Parts("out"));
        Assert.Equal(File.ReadAllText(_folder["whole/manifest.json"]), File.ReadAllText(_folder["out/manifest.json"]));
    }

    [Fact]
    public void A_plain_run_completes_what_shards_left_and_a_shard_may_have_nothing_to_do()
    {
        Study study = Study.Load(_folder.Write("job.yaml", Sweep));

        Assert.Equal(study.Job.Manifest.Chunks.Count, Run(study, "999/1000").ChunksLacking);
        Run(study, "1/2");

        Assert.Equal(100_000, study.Run(_folder["out"]).Rows);
    }

    [Fact]
    public void A_running_shard_keeps_out_its_twin_a_plain_run_and_another_job()
    {
        Study study = Study.Load(_folder.Write("job.yaml", Sweep));
        Study other = Study.Load(_folder.Write("other.yaml", Sweep.Replace("400", "500", StringComparison.Ordinal)));
        using ResultFolder taken = ResultFolder.Take(_folder["out"], study.Job.Manifest, new Shard(1, 2));

        Assert.Contains("shard 1/2 is running already", Assert.Throws<IOException>(() => Run(study, "1/2")).Message);
        Assert.Contains("another run", Assert.Throws<IOException>(() => study.Run(_folder["out"])).Message);
        Assert.Contains("different job", Assert.Throws<InputException>(() => Run(other, "0/2")).Message);
    }

    [Theory]
    [InlineData("3")]
    [InlineData("4/3")]
    [InlineData("-1/3")]
    [InlineData("0/0")]
    [InlineData("1/2/3")]
    public void What_is_no_share_is_refused(string text) => Assert.Null(Shard.Parse(text));

    private RunSummary Run(Study study, string shard) => study.Run(_folder["out"], new RunOptions { Shard = Shard.Parse(shard) });

    private IEnumerable<byte[]> Parts(string name) =>
        Directory.GetFiles(_folder[$"{name}/results"]).Order(StringComparer.Ordinal).Select(File.ReadAllBytes);
}
