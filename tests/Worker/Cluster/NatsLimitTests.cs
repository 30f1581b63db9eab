using GpuSections.Worker.Cluster;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;

namespace GpuSections.Tests.Worker.Cluster;

/// <summary>NATS servers that an operator has set up otherwise than the manual says.</summary>
public sealed class NatsLimitTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void Under_a_low_limit_on_pending_messages_a_job_is_done()
    {
        using var nats = new TestNats("-c", _folder.Write("nats.conf", "jetstream { limits { max_ack_pending: 3 } }"));
        using TestServer server = Serve(nats);
        var settings = new WorkerSettings(new NatsSettings(nats.Url), "cpu", 1);
        using var worker = new Hosted((log, stop) => ClusterWorker.Run(settings, log, stop));

        JobRecord job = server.AwaitEnd(server.Submit(SampleJobs.Columns(chunks: 6)));

        Assert.Equal(JobState.Done, job.State);
        Assert.Contains("at most 3 worker threads", server.Host.Log);
        server.Host.Until(() => server.Send("GET", "/readyz").Status == 200);
    }

    [SkippableFact]
    public void Without_JetStream_the_server_is_not_ready_and_all_say_why()
    {
        const string Advice = "It runs without JetStream. Start nats-server with --jetstream.";
        using var nats = new TestNats("-js=false");
        using TestServer server = Serve(nats);
        var settings = new WorkerSettings(new NatsSettings(nats.Url), "cpu", 1);
        using var worker = new Hosted((log, stop) => ClusterWorker.Run(settings, log, stop));
        string id = server.Submit(SampleJobs.Columns(chunks: 1));

        server.Host.Until(() => server.Client.Status(id).Reason?.EndsWith(Advice, StringComparison.Ordinal) is true);
        worker.Until(() => worker.Log.Contains(Advice, StringComparison.Ordinal));

        Reply readiness = server.Send("GET", "/readyz");
        Assert.Equal(503, readiness.Status);
        Assert.EndsWith(Advice, readiness.Detail);
    }

    [SkippableFact]
    public void If_NATS_refuses_a_stream_the_server_is_not_ready()
    {
        const string Account = "accounts { a { jetstream { max_streams: 1 }, users: [{user: u}] } }\nno_auth_user: u";
        using var nats = new TestNats("-c", _folder.Write("nats.conf", Account));
        using TestServer server = Serve(nats);

        server.Host.Until(() => server.Host.Log.Contains("maximum number of streams", StringComparison.Ordinal));

        Assert.Equal(503, server.Send("GET", "/readyz").Status);
    }

    private TestServer Serve(TestNats nats) => new(new ServerSettings(_folder["data"]) { Nats = new(nats.Url) });
}
