using GpuSections.Contracts.Messages;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Studies.Results;
using GpuSections.Tests.Studies.Binding;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using Microsoft.Extensions.Logging.Abstractions;
using static GpuSections.Tests.Worker.SampleJobs;

namespace GpuSections.Tests.Worker.Queue;

/// <summary>The queue without threads, so that each test decides when a piece is computed.</summary>
public sealed class DispatcherTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly CpuBackend _backend = new();
    private readonly ServerMetrics _metrics = new();
    private readonly ServerSettings _settings;
    private JobStore _store;
    private Dispatcher _queue;

    public DispatcherTests()
    {
        _settings = new ServerSettings(_folder["data"]);
        Restart();
    }

    public void Dispose()
    {
        _queue.Close();
        Array.ForEach<IDisposable>([_store, _metrics, _backend, _folder], each => each.Dispose());
    }

    [Fact]
    public void Small_jobs_go_first_then_priority_and_then_the_shorter_job()
    {
        string night = Submit(Endless, 0);
        Assert.Equal(night, _queue.Take(TimeSpan.Zero)?.Session.Id);
        string hour = Submit(Columns(chunks: 2000), 0), urgent = Submit(Endless + "\n# urgent", 5);
        string first = Submit(Small(1), -9), second = Submit(Small(2), -9), favoured = Submit(Small(3), 0);
        Restart();

        Assert.Equal([favoured, first, second, urgent, hour, night], _queue.List(0, 10).Select(job => job.Id));
        double?[] left = [.. _queue.List(0, 10).Select(job => job.SecondsLeft)];
        Assert.Equal(left.Order(), left);
        Assert.True(left[2] < 1 && left[3] > 600);
        foreach (string small in new[] { favoured, first, second })
        {
            Compute();
            Assert.Equal(JobState.Done, _queue.Find(small).State);
        }

        Assert.Equal(urgent, _queue.Take(TimeSpan.Zero)?.Session.Id);
        Assert.Equal(night, Submit(Endless, 9));
        Assert.Equal(night, _queue.Take(TimeSpan.Zero)?.Session.Id);
    }

    [Fact]
    public void A_job_that_another_version_began_is_started_anew()
    {
        string job = Columns(chunks: 2), id = Submit(job, 0), manifest = Path.Combine(_settings.ResultsOf(id), "manifest.json");
        Compute();
        Restart();
        File.WriteAllText(manifest,
            File.ReadAllText(manifest).Replace("\"product_version\": \"", "\"product_version\": \"9", StringComparison.Ordinal));

        while (!_queue.Find(id).State.HasEnded())
        {
            Compute();
        }

        Assert.Single(_queue.Find(id).Warnings, warning => warning.Contains("started anew", StringComparison.Ordinal));
        Assert.Equal(Undisturbed(job), Digests(_settings.ResultsOf(id)));
    }

    [Fact]
    public void The_warning_of_a_late_variant_outlasts_restarts()
    {
        string id = Submit(WarningTests.Rare, 0);
        Assert.Empty(_queue.Find(id).Warnings);

        while (!_queue.Find(id).State.HasEnded())
        {
            Compute();
            Restart();
        }

        Assert.Equal([WarningTests.RareWarning], Manifest.Read(_settings.ResultsOf(id)).Warnings);
        Assert.Contains("mm is very little", Assert.Single(_queue.Find(id).Warnings));
    }

    [Fact]
    public void A_queue_of_format_1_opens_and_its_unfinished_job_runs()
    {
        _store.Dispose();
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Worker/Queue/Fixtures/queue-1.db"), _folder["data/queue.db"], true);
        Restart();

        Compute();

        JobRecord[] jobs = [.. _queue.List(0, 10)];
        Assert.Equal(
            [("waiting.yaml", 3, JobState.Done, 2L), ("ended.yaml", 0, JobState.Done, 1L)],
            jobs.Select(job => (job.Name, job.Priority, job.State, job.Rows)));
        Assert.Equal([-100.0, -200], TestJob.Query(_settings.ResultsOf(jobs[0].Id)).Select(row => row["N_kN"]));
    }

    [Fact]
    public void A_later_format_and_a_second_server_are_refused()
    {
        Assert.Contains("another server", Assert.Throws<IOException>(() => new JobStore(_settings.Data)).Message);
        _store.Dispose();
        byte[] file = File.ReadAllBytes(_folder["data/queue.db"]);

        // SQLite's header ends its user version at byte 63.
        file[63] = 2;
        _folder.Write("data/queue.db", file);

        Assert.Contains("has format 2", Assert.Throws<InputException>(() => new JobStore(_settings.Data)).Message);
    }

    [Fact]
    public void Messages_of_format_1_keep_their_bytes()
    {
        var order = new PieceOrder("p", "s", "j", "h", 7, 2);
        const string Order = "96A170A173A16AA1680702";
        const string Report = "99" + Order + "03" + "91A16F" + "A162" + "CB3FF0000000000000A172" + "91A177" + "0405";

        PieceReport report = Wire.Unpack<PieceReport>(Convert.FromHexString("9201" + Report));

        Assert.Equal("9201" + Order, Convert.ToHexString(Wire.Pack(order)));
        Assert.Equal((order, PieceOutcome.Failed, "o", "b"), (report.Order, report.Outcome, report.Objects[0], report.Backend));
        Assert.Equal((1.0, "r", "w"), (report.Seconds, report.Reason, report.Warnings[0]));
        Assert.Equal((4, 5L), (report.Fallbacks, report.Bytes));
        Assert.All(
            ["9202" + Order, "9201", "9201C0", "FF", ""],
            bad => Assert.Throws<InvalidDataException>(() => Wire.Unpack<PieceOrder>(Convert.FromHexString(bad))));
    }

    private void Restart()
    {
        _queue?.Close();
        _store?.Dispose();
        _store = new JobStore(_settings.Data);
        _queue = new Dispatcher(_store, _settings, _backend, _metrics, NullLogger.Instance) { Capacity = new(1) };
    }

    private void Compute()
    {
        using var scheduler = new WorkerScheduler(_backend, threads: 1);
        new ComputingThread(_queue, _backend, scheduler).Step(CancellationToken.None);
    }

    private string Submit(string job, int priority) =>
        new SubmissionHandler(_store, _queue, _settings.Limits, NullLogger.Instance)
        {
            // The order of the queue must not depend on the speed of this machine.
            CoreSecondsOf = forecast => forecast.NominalCoreSeconds,
        }.Submit(TestServer.Bundle(job), priority, null).Job.Id;
}
