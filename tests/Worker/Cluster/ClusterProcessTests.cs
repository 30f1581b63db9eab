using GpuSections.Worker.Client;
using GpuSections.Worker.Queue;
using static GpuSections.Tests.Worker.SampleJobs;

namespace GpuSections.Tests.Worker.Cluster;

/// <summary>Server, worker and NATS as real processes. While any one is down, the window keeps the job from running on.</summary>
public sealed class ClusterProcessTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly List<Child> _children = [];

    public void Dispose()
    {
        _children.ForEach(child => child.Dispose());
        _folder.Dispose();
    }

    [SkippableFact]
    public void Workers_the_server_and_NATS_are_killed_in_turn_and_the_job_ends_with_the_files_of_a_run()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no signals.");
        WithJobThatLasts(job =>
        {
            using var attempt = new ClusterProcessTests();
            return attempt.KillInTurn(job);
        });
    }

    private bool KillInTurn(string text)
    {
        using var nats = new TestNats();
        string url = $"http://127.0.0.1:{Child.FreePort()}";
        Child Serve() =>
            Start("Listening", "serve", "--data", _folder["data"], "--urls", url, "--nats", nats.Url, "--ack-wait", "2");
        Child Work() => Start("Taking work", "worker", "--nats", nats.Url, "--threads", "1", "--backend", "cpu");
        (Child server, Child worker) = (Serve(), Work());
        using var client = new ServerClient(url, null, _ => { });
        JobRecord job = client.Submit(TestServer.Bundle(text), null, null).Job;
        string results = _folder[$"data/results/{job.Id}"];
        bool hasLasted = true;
        void Disturb(Func<int> end, int exitCode)
        {
            int awaited = Math.Min(Parts(results) + 2, job.Chunks);
            Wait.Until(() => Parts(results) >= awaited, () => $"{server}\n{worker}\n{nats.Process}");
            Assert.Equal(exitCode, end());
            hasLasted &= Parts(results) < job.Chunks - 1;
        }

        Disturb(() => worker.End("KILL"), 128 + 9);
        worker = Work();
        Disturb(() => nats.Process.End("KILL"), 128 + 9);
        nats.Start();
        Disturb(() => server.End("KILL"), 128 + 9);
        server = Serve();
        Disturb(() => worker.End("TERM"), 0);
        worker = Work();
        Disturb(() => nats.Process.End("KILL"), 128 + 9);
        nats.LoseAllData();
        nats.Start();

        Wait.Until(() => client.Status(job.Id).State.HasEnded(), () => $"{server}\n{worker}\n{nats.Process}");
        Assert.Equal((JobState.Done, null), (client.Status(job.Id).State, client.Status(job.Id).Reason));
        Assert.Equal(Undisturbed(text), Digests(results));
        Assert.Equal(0, server.End("TERM"));
        return hasLasted;
    }

    private Child Start(string readyLine, params string[] arguments)
    {
        _children.Add(new Child(Child.Program(arguments)));
        _children[^1].AwaitLine(readyLine);
        return _children[^1];
    }
}
