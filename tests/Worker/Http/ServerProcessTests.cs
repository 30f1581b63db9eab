using System.Text.Json.Nodes;
using GpuSections.Worker.Client;
using GpuSections.Worker.Queue;
using static GpuSections.Tests.Worker.SampleJobs;

namespace GpuSections.Tests.Worker.Http;

/// <summary>A server on its own, as a real process that meets real trouble.</summary>
public sealed class ServerProcessTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _url = $"http://127.0.0.1:{Child.FreePort()}";
    private readonly List<Child> _children = [];
    private readonly ServerClient _client;

    public ServerProcessTests() => _client = new ServerClient(_url, null, _ => { });

    private string[] Serve =>
        Child.Program("serve", "--data", _folder["data"], "--urls", _url, "--threads", "1", "--backend", "cpu");

    public void Dispose()
    {
        _children.ForEach(child => child.Dispose());
        _client.Dispose();
        _folder.Dispose();
    }

    [SkippableFact]
    public void A_server_that_is_terminated_and_then_killed_loses_no_job_and_gives_the_files_of_a_run()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no signals.");
        WithJobThatLasts(job => Anew(attempt => attempt.TerminateAndKill(job)));
    }

    /// <summary>The disk is a small one in memory, which only the server's process has mounted, and which goes with it.</summary>
    [SkippableFact]
    public void A_full_disk_holds_the_job_and_refuses_new_ones_until_there_is_room() =>
        WithJobThatLasts(job => Anew(attempt => attempt.FillDisk(job)));

    private static bool Anew(Func<ServerProcessTests, bool> test)
    {
        using var attempt = new ServerProcessTests();
        return test(attempt);
    }

    private bool TerminateAndKill(string job)
    {
        Child server = Start(Serve, _url);
        Child waiting =
            Start(Child.Program("submit", _folder.Write("job.yaml", job), "--server", _url, "--out", _folder["out"]), "queued");
        JobRecord queued = _client.List()[0];
        string results = _folder[$"data/results/{queued.Id}"];

        server.Until(() => Parts(results) > 0);
        Assert.Equal(0, server.End("TERM"));
        int kept = Parts(results);
        server = Start(Serve, _url);
        server.Until(() => Parts(results) >= Math.Min(kept + 1, queued.Chunks));
        string last = _client.Submit(TestServer.Bundle(Small()), null, null).Job.Id;
        Assert.Equal(128 + 9, server.End("KILL"));
        kept = Parts(results);
        if (kept == queued.Chunks)
        {
            return false;
        }

        server = Start(Serve, _url);

        Assert.Equal(0, waiting.AwaitExit());
        Assert.Equal(Undisturbed(job), Digests(_folder["out"]));
        Assert.Equal((JobState.Done, 1), (_client.Status(last).State, _client.Status(last).Rows));
        JsonNode resumed = server.Lines.Where(line => line[0] == '{').Select(line => JsonNode.Parse(line)["State"])
            .Single(state => state["Done"] is not null && (string)state["Job"] != last);
        Assert.Equal(kept, (int)resumed["Done"]);
        string metrics = Get("/metrics").Text;
        Assert.Matches(@"gpusections_queue_depth\S* 0\n", metrics);
        Assert.Matches(@"gpusections_fallbacks_total\S* 0\n", metrics);
        Assert.Matches(@"gpusections_rows_total.*backend=""cpu.*} [1-9]", metrics);
        Assert.Contains("gpusections_rows_rate", metrics);
        return true;
    }

    private bool FillDisk(string job)
    {
        string data = Directory.CreateDirectory(_folder["data"]).FullName;
        const string Mount = "exec unshare -rm sh -c 'mount -t tmpfs -o size=16m small \"$0\" && exec \"$@\"' \"$@\"";
        string[] OnSmallDisk(params string[] command) => ["sh", "-c", Mount, "sh", data, .. command];
        Skip.If(!OperatingSystem.IsLinux()
            || Start(OnSmallDisk("true")).AwaitExit() != 0, "A process cannot mount a tmpfs here.");
        Child server = Start(OnSmallDisk(Serve), _url);
        string disk = $"/proc/{server.Id}/root{data}", id = _client.Submit(TestServer.Bundle(job), null, null).Job.Id;

        server.Until(() => Parts($"{disk}/results/{id}") > 0);
        server.Until(() =>
        {
            // A draft that the server drops makes a little room again.
            Assert.Throws<IOException>(() => File.AppendAllBytes($"{disk}/ballast", new byte[16 << 20]));
            return _client.Status(id) is { Reason: not null } or { State: JobState.Done };
        });
        if (_client.Status(id).State == JobState.Done)
        {
            return false;
        }

        Assert.Throws<IOException>(() => File.AppendAllBytes($"{disk}/ballast", new byte[16 << 20]));

        Assert.Equal(JobState.Running, _client.Status(id).State);
        Assert.Contains("cannot be written", _client.Status(id).Reason);
        Assert.Equal((503, 200), (Get("/readyz").Status, Get("/healthz").Status));
        string large = $"{Small()}\n#{new string('.', 500_000)}";
        Assert.Contains(
            "disk is full", Assert.Throws<IOException>(() => _client.Submit(TestServer.Bundle(large), null, null)).Message);
        File.Delete($"{disk}/ballast");
        server.Until(() => _client.Status(id).State.HasEnded());
        Fetching.Fetch(_client, id, _folder["out"]);
        Assert.Equal(Undisturbed(job), Digests(_folder["out"]));
        Assert.True(_client.Submit(TestServer.Bundle(large), null, null).IsNew);
        return true;
    }

    private Child Start(string[] command, string readyLine = null)
    {
        _children.Add(new Child(command));
        _ = readyLine is null ? null : _children[^1].AwaitLine(readyLine);
        return _children[^1];
    }

    private (int Status, string Text) Get(string path)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using HttpResponseMessage answer = http.Send(new HttpRequestMessage(HttpMethod.Get, _url + path));
        return ((int)answer.StatusCode, new StreamReader(answer.Content.ReadAsStream()).ReadToEnd());
    }
}
