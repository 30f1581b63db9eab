using System.Text.Json.Nodes;

namespace GpuSections.Tests.Studies;

public sealed class ResultSetTests : IDisposable
{
    // 40 chunks. The first five variants are invalid.
    private const string Job =
        "sweep: {x: {from: -5, to: 34, step: 1}}\nanalysis: {value: =x / 4, loads: 3, points: 2, cost: 20000}";

    private readonly TempFolder _folder = new();
    private readonly List<string> _warnings = [];

    private string Out => _folder["out"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Rows_carry_variant_parameters_load_status_and_results()
    {
        var rows = EchoAnalysis.Run("sweep: {x: [-1, 0, 0.5]}\nanalysis: {value: =1 / x, loads: 2}");

        Assert.Equal(
            "variant=0, x=-1, load=1, status=invalid, reason=job.yaml:2: value: -1 is negative., "
            + "value_kN=, passes=False, area=, note=",
            rows[0].ToString());
        Assert.True(rows[2].IsNull("value_kN"));
        Assert.Equal(
            "variant=2, x=0.5, load=2, status=ok, reason=, value_kN=4, passes=False, area=7, note=groß", rows[5].ToString());
    }

    [Theory]
    [InlineData(2, 150_000)]
    [InlineData(100_000, 3)]
    public void Many_loads_or_many_variants_give_every_case_once(int variants, int loads)
    {
        Run($"sweep: {{x: {{from: 20, to: {19 + variants}, step: 1}}}}\nanalysis: {{value: =x, loads: {loads}}}");

        Row row = TestJob.Query(Out, "select count(*) n, count(distinct (variant, load)) cases, "
            + "count(*) filter (value_kN = (variant + 20) * load::int and x = variant + 20) good from results")[0];
        Assert.Equal((300_000, 300_000, 300_000), (row["n"], row["cases"], row["good"]));
        Assert.InRange(Parts("results").Length, 4, 64);
    }

    [Fact]
    public void Parts_are_the_same_bytes_on_any_number_of_threads()
    {
        Run(Job, new RunOptions { Threads = 1 });
        byte[][] alone = Array.ConvertAll(Parts("results"), File.ReadAllBytes);
        Directory.Delete(Out, recursive: true);

        Run(Job, new RunOptions { Threads = 7 });

        Assert.Equal(40, alone.Length);
        Assert.Equal(alone, Array.ConvertAll(Parts("results"), File.ReadAllBytes));
    }

    [Fact]
    public void A_stopped_run_is_resumed_and_its_summary_counts_both_runs()
    {
        StopAfter(10);
        DateTime[] written = Array.ConvertAll(Parts("results"), File.GetLastWriteTimeUtc);
        using (ResultSet partial = ResultSet.Open(Out))
        {
            Assert.False(partial.IsComplete);
        }

        RunSummary summary = Run("# A new comment does not make it another job.\n" + Job);

        Assert.InRange(written.Length, 10, 12);
        Assert.Equal(written, Parts("results").Take(written.Length).Select(File.GetLastWriteTimeUtc));
        AssertWhole(summary);
        Assert.Equal(15, Assert.Single(summary.Tally.Reasons.Commonest).Count);
        Assert.Equal(["1", "2", "0.5000", "true", "ok"], summary.Tally.FirstRows[4]);
    }

    [Fact]
    public void A_run_may_be_resumed_with_another_compression()
    {
        StopAfter(10);

        AssertWhole(Run(Job, new RunOptions { Compression = Compression.Zstd }));

        string sql = $"select distinct compression from parquet_metadata('{Out}/*/*.parquet') order by 1";
        Assert.Equal(
            ["SNAPPY", "UNCOMPRESSED", "ZSTD"],
            TestJob.Query(Out, sql).Select(row => $"{row.Cells["compression"]}"));
    }

    [Fact]
    public void A_chunk_counts_only_with_a_sound_part_in_every_table()
    {
        Run(Job);
        File.Delete(Parts("curves")[20]);
        Assert.Equal(117, TestJob.Query(Out).Count);
        File.WriteAllBytes(Parts("results")[30], File.ReadAllBytes(Parts("results")[30])[..200]);

        RunSummary summary = Run(Job);

        Assert.Equal(38, summary.AtStart.ChunksDone);
        Assert.Contains("part-000030.parquet is damaged", Assert.Single(_warnings));
        AssertWhole(summary);
    }

    [SkippableFact]
    public void A_full_disk_keeps_what_is_finished()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux has /dev/full.");
        void FillDisk(RunProgress progress)
        {
            if (progress.ChunksDone == 0)
            {
                string unfinished = Assert.Single(Directory.GetDirectories(Path.Combine(Out, ".unfinished")));
                File.CreateSymbolicLink(Path.Combine(unfinished, "results-25"), "/dev/full");
            }
        }

        var error = Assert.Throws<IOException>(() => Run(Job, new RunOptions { Threads = 1, Progress = FillDisk }));

        Assert.Contains("No space left", error.Message);
        Assert.InRange(Parts("results").Length, 25, 26);
        AssertWhole(Run(Job));
    }

    [Fact]
    public void A_job_that_cannot_fit_says_so_at_the_start()
    {
        const string Huge = "sweep: {x: {from: 0, to: 1, count: 1e12}}\nanalysis: {loads: 100000}";

        Assert.Contains("the disk has", Assert.Throws<IOException>(() => Run(Huge)).Message);
        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void A_second_run_is_turned_away_while_the_first_has_the_folder()
    {
        List<Exception> refusals = [];

        AssertWhole(Run(Job, new RunOptions { Progress = _ => refusals.Add(Record.Exception(() => Run(Job))) }));

        Assert.Equal(41, refusals.Count);
        Assert.All(refusals, refusal => Assert.Contains("another run is writing", refusal.Message));
    }

    [SkippableFact]
    public void A_run_whose_folder_is_deleted_keeps_out_of_the_job_that_takes_its_place()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows does not delete open files.");
        Exception first = null;
        using SemaphoreSlim firstStarted = new(0), secondStarted = new(0);
        var pause = new RunOptions { Progress = progress => Handshake(progress, firstStarted, secondStarted.Wait) };
        var thread = new Thread(() => first = Record.Exception(() => Run(Job.Replace("x / 4", "x / 8"), pause)));
        thread.Start();
        firstStarted.Wait();
        Directory.Delete(Out, recursive: true);

        RunSummary second = Run(Job, new RunOptions { Progress = progress => Handshake(progress, secondStarted, thread.Join) });

        Assert.IsAssignableFrom<IOException>(first);
        AssertWhole(second);
    }

    [Fact]
    public void A_changed_job_or_table_is_refused_and_nothing_is_lost()
    {
        _folder.Write("loads.csv", "N\n1\n2");
        Run("analysis: {loads: loads.csv}");

        const string Refusal =
            "out of date, since job.yaml or a file that it reads has changed. Replace them with 'run --overwrite'";
        Assert.Contains(
            Refusal, Assert.Throws<InputException>(() => Run("analysis: {loads: loads.csv, value: 2}")).Message);
        _folder.Write("loads.csv", "N\n1\n3");
        Assert.Contains(Refusal, Assert.Throws<InputException>(() => Run("analysis: {loads: loads.csv}")).Message);
        Assert.Equal([1, 2], TestJob.Query(Out).Select(row => row["value_kN"]));
    }

    [Theory]
    [InlineData("notes.txt", "is not empty")]
    [InlineData("manifest.json", "not the manifest of a result set")]
    public void A_foreign_folder_is_refused_and_untouched(string file, string message)
    {
        Directory.CreateDirectory(Out);
        _folder.Write($"out/{file}", "{\"name\": 1}");

        Assert.Contains(message, Assert.Throws<InputException>(() => Run(Job)).Message);
        Assert.Equal(file, Path.GetFileName(Assert.Single(Directory.GetFileSystemEntries(Out))));
    }

    [Theory]
    [InlineData("analysis: {value: -1}", "job.yaml:1: value: -1 is negative.")]
    [InlineData("sweep: {x: [-1, -2]}\nanalysis: {value: =x}", "no variant is valid")]
    [InlineData("sweep: {x: {from: 0, to: 13, step: 1}}\nanalysis: {value: =x, cost: 60000}", "13 spoils the job")]
    public void A_refused_job_leaves_nothing_in_the_way_of_its_correction(string job, string message)
    {
        Assert.Contains(message, Assert.Throws<InputException>(() => Run(job)).Message);
        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void Tables_without_rows_or_without_parts_can_be_queried()
    {
        StopAfter(0);
        Assert.Equal(0, TestJob.Query(Out, "select count(value_kN) + count(x) n from results")[0]["n"]);
        Directory.Delete(Out, recursive: true);

        Run("analysis: {points: 0}");

        Assert.Equal(0, TestJob.Query(Out, "select count(point) n from curves")[0]["n"]);
    }

    [Theory]
    [InlineData("it's [1] ü")]
    [InlineData("x=9")]
    public void The_name_of_the_folder_has_no_say_in_a_query(string name)
    {
        EchoAnalysis.Load(_folder.Write("job.yaml", "sweep: {x: 3}")).Run(_folder[name]);

        Assert.Equal(3, Assert.Single(TestJob.Query(_folder[name]))["x"]);
    }

    [Theory]
    [InlineData("format_version", "2", "has format 2")]
    [InlineData("product_version", "\"0.0.1\"", "another version of gpusections (0.0.1)")]
    public void Another_version_is_not_continued(string key, string value, string message)
    {
        StopAfter(3);
        JsonNode manifest = JsonNode.Parse(File.ReadAllText(_folder["out/manifest.json"]));
        manifest[key] = JsonNode.Parse(value);
        _folder.Write("out/manifest.json", manifest.ToJsonString());

        Assert.Contains(message, Assert.Throws<InputException>(() => Run(Job)).Message);
    }

    private static void Handshake(RunProgress progress, SemaphoreSlim started, Action wait)
    {
        if (progress.ChunksDone == 0)
        {
            started.Release();
            wait();
        }
    }

    private RunSummary Run(string job, RunOptions options = null, CancellationToken stop = default) =>
        EchoAnalysis.Load(_folder.Write("job.yaml", job), _warnings.Add).Run(Out, options, stop);

    private string[] Parts(string table) => [.. Directory.GetFiles(Path.Combine(Out, table)).Order(StringComparer.Ordinal)];

    private void StopAfter(int chunks)
    {
        using var stop = new CancellationTokenSource();
        void Watch(RunProgress progress)
        {
            if (progress.ChunksDone == chunks)
            {
                stop.Cancel();
            }
        }

        Assert.Throws<OperationCanceledException>(() => Run(Job, new RunOptions { Threads = 1, Progress = Watch }, stop.Token));
    }

    private void AssertWhole(RunSummary summary)
    {
        Assert.Equal((120, 105, 15), (summary.Rows, summary.Count(RowStatus.Ok), summary.Count(RowStatus.Invalid)));
        Assert.Equal(
            Enumerable.Range(0, 120).Select(row => $"{row / 3} {(row % 3) + 1}"),
            TestJob.Query(Out).Select(row => $"{row["variant"]} {row.Text("load")}"));
        Assert.Equal(210, TestJob.Query(Out, "from curves").Count);
        Assert.True((bool)JsonNode.Parse(File.ReadAllText(_folder["out/manifest.json"]))["progress"]["complete"]);
    }
}
