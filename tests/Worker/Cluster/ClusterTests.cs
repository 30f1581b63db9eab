using GpuSections.Contracts.Messages;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Studies.Results;
using GpuSections.Tests.Studies.Binding;
using GpuSections.Worker.Cluster;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using NATS.Client.JetStream;
using NATS.Client.JetStream.Models;
using static GpuSections.Tests.Worker.SampleJobs;

namespace GpuSections.Tests.Worker.Cluster;

/// <summary>Server and workers within this process, on a real NATS.</summary>
public sealed class ClusterTests : IDisposable
{
    private readonly Stack<IDisposable> _started = [];
    private TempFolder _folder;
    private TestNats _nats;
    private TestServer _server;
    private NatsLink _link;

    public void Dispose()
    {
        while (_started.TryPop(out IDisposable each))
        {
            each.Dispose();
        }
    }

    [SkippableFact]
    public void Tables_curves_and_sliced_envelopes_give_the_files_of_a_run_and_leave_nothing_in_NATS()
    {
        Begin();
        Work(Worker with { Threads = 2 });
        Work(Worker);
        _folder.Write("loads.csv",
            "member,N,My\n" + string.Concat(Enumerable.Range(0, 60_000).Select(row => $"C{row % 7},-{row % 900},9\n")));
        string[] jobs =
        [
            _folder.Write("envelope.yaml", Section + "analysis: {kind: resistance, loads: loads.csv}\nenvelope: true"),
            Path.Combine(AppContext.BaseDirectory, "examples", "column-study.yaml"),
        ];
        Assert.True(Study.Load(jobs[0]).Job.SlicesPerChunk > 1 && Study.Load(jobs[1]).Job.Layouts.Count > 1);

        foreach ((int index, string job) in jobs.Index())
        {
            Study.Load(job).Run(_folder[$"run{index}"], new RunOptions { Backend = "cpu" });
            Assert.Equal(0, _server.Command("submit", job, "--out", _folder[$"out{index}"]).Code);
            Assert.Equal(Digests(_folder[$"run{index}"]), Digests(_folder[$"out{index}"]));
        }

        _server.Host.Until(() => State(Topology.Orders).Messages + State(Topology.Reports).Messages == 0);
        _server.Host.Until(() => State($"OBJ_{ObjectBucket.Name}").Bytes < 10_000);
    }

    [SkippableFact]
    public void Workers_compress_as_the_server_was_told()
    {
        Begin(compression: Compression.Zstd);
        Work(Worker);
        string job = Path.Combine(AppContext.BaseDirectory, "examples", "column-study.yaml");
        Study.Load(job).Run(_folder["run"], new RunOptions { Backend = "cpu", Compression = Compression.Zstd });

        Assert.Equal(0, _server.Command("submit", job, "--out", _folder["out"]).Code);

        Assert.Equal(Digests(_folder["run"]), Digests(_folder["out"]));
    }

    [SkippableFact]
    public void The_warnings_of_workers_reach_the_manifest_once()
    {
        Begin();
        Work(Worker with { Threads = 2 });
        Work(Worker);
        string job = _folder.Write("job.yaml", WarningTests.Rare);

        int code = _server.Command("submit", job, "--out", _folder["out"]).Code;

        Assert.Equal(0, code);
        Assert.Equal([WarningTests.RareWarning], Manifest.Read(_folder["out"]).Warnings);
    }

    [SkippableFact]
    public void A_worker_of_another_version_declines_the_window_stays_bounded_and_a_chunk_ordered_twice_is_stored_once()
    {
        Begin();
        string job = Columns(chunks: 8), id = _server.Submit(job);
        _server.Host.Until(() => _server.Client.Status(id).Reason is ['w', .., '.']
            && State(Topology.Orders).Messages == Window.Spare);
        Hosted other = Work(Worker with { Product = "99.0.0" });

        other.Until(
            () => other.Log.Contains($"Declining the jobs of version {Manifest.CurrentProduct}", StringComparison.Ordinal));

        JobRecord waiting = _server.Client.Status(id);
        Assert.Equal((0, $"waiting for a worker of version {Manifest.CurrentProduct}."), (waiting.ChunksDone, waiting.Reason));
        Assert.Equal(Window.Spare, State(Topology.Orders).Messages);
        byte[] first = NatsLink.Call(async token =>
            (await (await _link.JetStream.GetStreamAsync(Topology.Orders, cancellationToken: token))
                .GetAsync(new() { Seq = 1 }, token))
            .Message.Data.ToArray(), default);
        Topology.Publish(_link, Topology.OrderSubject(Manifest.CurrentProduct), Wire.Unpack<PieceOrder>(first), default);
        Topology.Publish(_link, Topology.OrderSubject(Manifest.CurrentProduct), "no order", default);
        int twice = 0;
        Work(Worker with { Bind = Meddler.Binder(variant => twice += variant == 0 ? 1 : 0) });
        JobRecord done = _server.AwaitEnd(id);
        Assert.Equal((2, Bind(job).Variants.Count), (twice, done.Rows));
        Assert.Equal(Undisturbed(job), Digests(_server.Settings.ResultsOf(id)));
    }

    [SkippableFact]
    public void A_chunk_that_fails_now_and_then_is_tried_again_and_one_that_keeps_failing_fails_its_job()
    {
        Begin();
        int failures = 0, most = 2;
        Work(Worker with
        {
            Bind = Meddler.Binder(_ => _ = failures++ < most ? throw new InvalidOperationException("The card is on fire.") : 0),
        });

        Assert.Equal(JobState.Done, _server.AwaitEnd(_server.Submit(Small(1))).State);
        (failures, most) = (0, int.MaxValue);
        JobRecord failed = _server.AwaitEnd(_server.Submit(Small(2)));

        Assert.Equal((JobState.Failed, "chunk 0 keeps failing: The card is on fire."), (failed.State, failed.Reason));
        Assert.Equal(PullingThread.MostDeliveries, failures);
    }

    [SkippableFact]
    public void Inputs_that_have_left_the_object_store_are_stored_again()
    {
        Begin();
        string id = _server.Submit(Small());
        _server.Host.Until(() => State(Topology.Orders).Messages == 1);
        NatsLink.Call(token => _link.JetStream.PurgeStreamAsync($"OBJ_{ObjectBucket.Name}", new(), token), default);
        Work(Worker);

        Assert.Equal(1, _server.AwaitEnd(id).Rows);
        Assert.Equal(2ul, State(Topology.Orders).LastSeq);
    }

    [SkippableFact]
    public void A_chunk_that_no_worker_survives_fails_its_job()
    {
        Begin();
        string id = _server.Submit(Small()), consumer = Topology.ConsumerOf(Manifest.CurrentProduct);
        INatsJSConsumer orders = _link.Retry(
            () => NatsLink.Call(token => _link.JetStream.GetConsumerAsync(Topology.Orders, consumer, token), default), default);
        ulong delivery = 0;
        Wait.Until(() =>
        {
            if (_link.Retry(() => Topology.Pull(orders, default), default) is { } order)
            {
                delivery = order.Metadata.Value.NumDelivered;
                NatsLink.Do(token => order.NakAsync(cancellationToken: token), default);
            }

            return delivery >= PullingThread.MostDeliveries;
        });
        Work(Worker);

        Assert.Contains("10 workers took it, and ended without an answer", _server.AwaitEnd(id).Reason);
    }

    [SkippableFact]
    public void A_chunk_that_outlasts_the_ack_wait_stays_with_its_worker()
    {
        Begin(ackWaitSeconds: 10);
        int starts = 0;
        void Dawdle(long variant) => Thread.Sleep(Interlocked.Increment(ref starts) == 1 ? 12_000 : 0);
        Work(Worker with { Threads = 2, Bind = Meddler.Binder(Dawdle) });

        Assert.Equal(JobState.Done, _server.AwaitEnd(_server.Submit(Small())).State);

        Assert.Equal(1, starts);
    }

    [SkippableFact]
    public void A_device_and_a_processor_share_a_job_within_the_stated_accuracy()
    {
        DeviceOffer offer = DeviceSearch.Find(DeviceSearch.OpenCL).MinBy(each => each.Obstacle is not null);
        Skip.If(offer.Obstacle is not null && Environment.GetEnvironmentVariable("CI") != "true", offer.Obstacle);
        Begin();
        static string Planes(double count) =>
            $"sweep: {{k: {{from: -0.02, to: 0.02, count: {count:0}}}}}\n{Section}"
            + "analysis: {kind: planes, planes: [{eps0: -0.001, chi_y: =k}]}";
        string job =
            Planes(1.2 * ChunkPlan.ShortestMicroseconds / ChunkPlan.MicrosecondsPerCase(Bind(Planes(2)).Analysis.Workload));
        string id = _server.Submit(job), results = _server.Settings.ResultsOf(id);
        long second = Bind(job).Manifest.Chunks[1].First;
        WorkerSettings Stalling(CancellationToken stop) => Worker with
        {
            Backend = "opencl",
            Bind = Meddler.Binder(variant => _ = variant >= second && stop.WaitHandle.WaitOne()),
        };
        Hosted device = Keep(new Hosted((log, stop) => ClusterWorker.Run(Stalling(stop), log, stop)));
        device.Until(() => Parts(results) == 1);
        device.Dispose();
        Work(Worker);

        Assert.Equal(JobState.Done, _server.AwaitEnd(id).State);
        Study.Load(_folder.Write("job.yaml", job)).Run(_folder["run"], new RunOptions { Backend = "cpu" });
        Row difference = TestJob.Query(results, $"""
            select count(*) as count, max(abs(a.N_kN - b.N_kN) + abs(a.My_kNm - b.My_kNm) / 0.5) as force
            from results a join '{_folder["run"]}/results/*.parquet' b using (variant)
            """)[0];
        Assert.Equal(Bind(job).Variants.Count, difference["count"]);
        Assert.InRange(difference["force"], 0, 1e-9 * 20 * 300 * 500 / 1e3);
        Assert.Equal(["opencl", "cpu"], Manifest.Read(results).Backends.Select(name => name.Split(' ')[0]));
    }

    private WorkerSettings Worker => new(new NatsSettings(_nats.Url), "cpu", 1);

    private void Begin(int ackWaitSeconds = 300, Compression compression = default)
    {
        (_nats, _folder) = (Keep(new TestNats()), Keep(new TempFolder()));
        var settings = new ServerSettings(_folder["data"]) { Nats = new(_nats.Url), AckWaitSeconds = ackWaitSeconds };
        _server = Keep(new TestServer(settings with { Compression = compression }));
        _link = Keep(_nats.Connect());
    }

    private Hosted Work(WorkerSettings settings) => Keep(new Hosted((log, stop) => ClusterWorker.Run(settings, log, stop)));

    private StreamState State(string stream) => _link.Retry(
        () => NatsLink.Call(token => _link.JetStream.GetStreamAsync(stream, cancellationToken: token), default).Info.State,
        default);

    private T Keep<T>(T started)
        where T : IDisposable
    {
        _started.Push(started);
        return started;
    }
}
