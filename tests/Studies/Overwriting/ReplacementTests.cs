using System.Security.Cryptography;
using GpuSections.Studies.Overwriting;
using GpuSections.Studies.Results;

namespace GpuSections.Tests.Studies.Overwriting;

public sealed class ReplacementTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public ReplacementTests() => EchoAnalysis.Load(_folder.Write("job.yaml", Job(100, 6))).Run(Out);

    private string Out => _folder["out"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Any_series_of_jobs_leaves_the_files_of_a_fresh_run_and_those_of_the_user()
    {
        string[] own =
            ["notes.txt", "results/mine.csv", "schedule.csv", "report.html", "sheet-0.html", "figures/a.svg"];
        var random = new Random(20);
        for (int step = 0; step < 5; step++)
        {
            string job = Job(20 + step, random.Next(1, 9)), fresh = $"fresh{step}";
            EchoAnalysis.Load(_folder.Write("job.yaml", job)).Run(_folder[fresh]);
            foreach (string file in own)
            {
                _folder.Write($"{fresh}/{file}", file);
                if (step == 0)
                {
                    _folder.Write($"out/{file}", file);
                }
            }

            Replace(job);

            Assert.Equal(Files(fresh), Files("out"));
        }
    }

    [Theory]
    [InlineData("analysis: {value: -1}", "is negative")]
    [InlineData("sweep: {x: {from: 0, to: 13, step: 1}}\nanalysis: {value: =x, cost: 60000}", "13 spoils the job")]
    public void A_bad_job_changes_nothing_even_if_its_fault_shows_last(string job, string message) =>
        AssertRefused(job, message);

    [Fact]
    public void An_unchanged_job_is_not_computed_again()
    {
        RunProgress atStart = Replace("# A comment\n" + Job(100, 6)).AtStart;

        Assert.Equal(atStart.Chunks, atStart.ChunksDone);
    }

    [Fact]
    public void A_stopped_run_leaves_the_earlier_results_and_goes_on_later()
    {
        string[] before = Files("out");
        StopAfterTwoChunks(Job(200, 8));
        Assert.Equal(before, Files("out").Where(file => !file.StartsWith(".replacement", StringComparison.Ordinal)));

        Assert.InRange(Replace(Job(200, 8)).AtStart.ChunksDone, 2, 7);
        Assert.Equal(Enumerable.Range(200, 8).Select(value => (double)value), Values());
    }

    [Fact]
    public void The_chunks_of_a_stopped_job_never_reach_the_results_of_the_next()
    {
        StopAfterTwoChunks(Job(200, 8));

        Replace(Job(300, 8));

        Assert.Equal(Enumerable.Range(300, 8).Select(value => (double)value), Values());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_same_command_mends_a_crash_before_or_after_the_manifest_was_exchanged(bool after)
    {
        Study study = EchoAnalysis.Load(_folder.Write("job.yaml", Job(200, 3)));
        study.Run(_folder["fresh"]);
        study.Run(_folder["out/.replacement"]);
        string[] parts = Directory.GetFiles(_folder["out/results"]);
        Array.ForEach(after ? [.. parts, .. Directory.GetFiles(_folder["out/curves"])] : parts[..2], File.Delete);
        if (after)
        {
            const string Part = "curves/part-000000.parquet";
            File.Copy(_folder["out/.replacement/manifest.json"], _folder["out/manifest.json"], overwrite: true);
            File.Move(_folder[$"out/.replacement/{Part}"], _folder[$"out/{Part}"]);
        }

        Replace(Job(200, 3));

        Assert.Equal(Files("fresh"), Files("out"));
    }

    [Theory]
    [InlineData(null, "is not a result set")]
    [InlineData("{\"name\": \"a web app\"}", "not the manifest of a result set")]
    [InlineData("{\"format_version\": 99}", "Update gpusections")]
    public void A_folder_that_is_no_result_set_is_refused(string manifest, string message)
    {
        File.Delete(_folder["out/.lock"]);
        File.Delete(_folder["out/manifest.json"]);
        if (manifest is not null)
        {
            _folder.Write("out/manifest.json", manifest);
        }

        AssertRefused(Job(200, 2), message);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("1/2")]
    public void A_folder_that_a_run_or_a_shard_holds_is_refused(string shard)
    {
        string[] before = Files("out");
        using (new FolderLock(Out, shard is null ? null : Shard.Parse(shard)))
        {
            Assert.Contains("another run", Assert.Throws<IOException>(() => Replace(Job(200, 2))).Message);
        }

        Assert.Equal(before, Files("out").Where(file => !file.StartsWith(".shards", StringComparison.Ordinal)));
    }

    [Fact]
    public void No_other_run_gets_the_folder_while_the_new_results_are_computed()
    {
        Study earlier = EchoAnalysis.Load(_folder["job.yaml"]);
        List<Exception> refusals = [];

        Replace(Job(200, 1), new() { Progress = _ => refusals.Add(Record.Exception(() => earlier.Run(Out))) });

        Assert.NotEmpty(refusals);
        Assert.All(refusals, refusal => Assert.Contains("another run", refusal.Message));
    }

    [Theory]
    [InlineData("out/results/part-000001.parquet")]
    [InlineData("out/../out/results/part-000001.parquet")]
    [InlineData("linked/part-000001.parquet")]
    public void A_job_that_reads_the_earlier_results_is_refused(string table)
    {
        Directory.CreateSymbolicLink(_folder["linked"], "out/results");
        _folder.Write("loads.csv", "N\n1");

        // The analysis reads no such key, which stands for any key of any analysis.
        AssertRefused($"analysis: {{loads: loads.csv, table: {table}}}", "job.yaml reads this file");
        AssertRefused($"analysis: {{table: '{table.Replace("000001", "*")}'}}", "job.yaml reads this file");
    }

    [Fact]
    public void A_job_and_its_table_may_lie_in_the_folder()
    {
        _folder.Write("out/schedule.csv", "N\n1\n2");
        string job = _folder.Write("out/job.yaml", "analysis: {loads: schedule.csv, value: 4}");
        var replacement = new Replacement(EchoAnalysis.Load(job), job, Out);

        replacement.Run(new(), default);

        Assert.Equal([4, 8], Values());
        Assert.Equal(["job.yaml", "schedule.csv"], replacement.KeptFiles);
    }

    [Theory]
    [InlineData("results")]
    [InlineData(".replacement")]
    public void A_link_within_the_folder_is_not_followed(string name)
    {
        Directory.CreateDirectory(_folder[$"out/{name}"]);
        Directory.Move(_folder[$"out/{name}"], _folder["elsewhere"]);
        _folder.Write("elsewhere/mine.txt", "mine");
        Directory.CreateSymbolicLink(_folder[$"out/{name}"], _folder["elsewhere"]);
        string[] before = Files("elsewhere");

        AssertRefused(Job(200, 2), "symbolic link");
        Assert.Equal(before, Files("elsewhere"));
    }

    [Fact]
    public void The_folder_itself_may_be_a_link()
    {
        Directory.Move(Out, _folder["elsewhere"]);
        Directory.CreateSymbolicLink(Out, _folder["elsewhere"]);

        Replace(Job(200, 2));

        Assert.Equal([200, 201], Values());
        Assert.NotNull(new DirectoryInfo(Out).LinkTarget);
    }

    [Fact]
    public void A_file_that_would_be_read_as_a_new_part_is_in_the_way()
    {
        _folder.Write("out/results/part-000099.parquet", "mine");

        AssertRefused(Job(200, 2), "part-000099.parquet: this is no part of the earlier results");
    }

    /// <summary>One chunk for each of the values from <paramref name="first"/> on.</summary>
    private static string Job(int first, int count) =>
        $"sweep: {{x: [{string.Join(", ", Enumerable.Range(first, count))}]}}\nanalysis: {{value: =x, cost: 60000}}";

    private RunSummary Replace(string job, RunOptions options = null, CancellationToken stop = default)
    {
        string path = _folder.Write("job.yaml", job);
        return new Replacement(EchoAnalysis.Load(path), path, Out).Run(options ?? new(), stop);
    }

    private void StopAfterTwoChunks(string job)
    {
        using var stop = new CancellationTokenSource();
        void Report(RunProgress progress)
        {
            if (progress.ChunksDone == 2)
            {
                stop.Cancel();
            }
        }

        var options = new RunOptions { Threads = 1, Progress = Report };
        Assert.ThrowsAny<OperationCanceledException>(() => Replace(job, options, stop.Token));
    }

    private void AssertRefused(string job, string message)
    {
        string[] before = Files("out");
        Assert.Contains(message, Assert.Throws<InputException>(() => Replace(job)).Message);
        Assert.Equal(before, Files("out"));
    }

    private IEnumerable<double> Values() => TestJob.Query(Out).Select(row => row["value_kN"]);

    /// <summary>The name of each file and folder, with the hash of each file.</summary>
    private string[] Files(string name) =>
    [
        .. from path in Directory.GetFileSystemEntries(_folder[name], "*", SearchOption.AllDirectories)
           let hash = File.Exists(path) ? Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))) : ""
           orderby path
           select $"{Path.GetRelativePath(_folder[name], path)} {hash}",
    ];
}
