using System.IO.Compression;
using System.Text.Json.Nodes;
using GpuSections.Contracts.Jobs;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using static GpuSections.Tests.Worker.SampleJobs;

namespace GpuSections.Tests.Worker.Http;

public sealed class SubmissionTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly TestServer _server;

    public SubmissionTests() => _server = new TestServer(new ServerSettings(_folder["data"]) { Threads = 1 });

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void A_job_travels_with_its_tables_wherever_they_lie_and_gives_the_files_of_a_run()
    {
        Directory.CreateDirectory(_folder["jobs/cases"]);
        _folder.Write("Maße; \"1\".csv".Replace('"', OperatingSystem.IsWindows() ? '\'' : '"'), "b\n300\n400\n");
        string name = Path.GetFileName(Directory.GetFiles(_folder.Root)[0]);
        string absolute = _folder.Write("loads.csv", "N,My\n-100,5\n");
        _folder.Write("jobs/cases/loads.csv", "N,My\n-900,20\n");
        string job = _folder.Write("jobs/Stütze.yaml", Section.Replace("300", "=b", StringComparison.Ordinal) + $$"""
            variants: {{JsonValue.Create("../" + name).ToJsonString()}}
            analysis: {kind: resistance, loads: ['{{absolute}}', 'cases\*.csv']}
            """);
        Study.Load(job).Run(_folder["run"], new RunOptions { Backend = "cpu" });

        (int code, string id, string messages) = _server.Command("submit", job, "--out", _folder["out"]);

        Assert.True(code == 0, messages);
        Assert.Contains("4 rows", messages);
        Assert.Equal(Digests(_folder["run"]), Digests(_folder["out"]));
        using var archive = new ZipArchive(new MemoryStream(_server.Send("GET", $"/v1/jobs/{id}/results.zip").Body));
        archive.ExtractToDirectory(_folder["zip"]);
        Assert.Equal(Digests(_folder["run"]), Digests(_folder["zip"]));
        Assert.Matches($@"{id}\s+Stütze.yaml\s+0\s+done\s+100\s+4", _server.Command("status").Output);
        Assert.Equal(4, (int)JsonNode.Parse(_server.Command("status", id, "--format", "json").Output)["statuses"]["ok"]);
    }

    [Fact]
    public void The_next_commands_name_the_server_and_a_fetched_job_ends_like_a_run()
    {
        string job = _folder.Write("job.yaml", $"{Section}analysis: {{kind: resistance, loads: [{{N: -1}}, {{N: -90000}}]}}");

        Assert.Matches(@"gpusections fetch \w+ --server http://", _server.Command("submit", job).Messages);
        string messages = _server.Command("submit", job, "--out", _folder["out"]).Messages;
        Assert.Contains("2 ok (1 passing, 1 failing)", messages);
        Assert.Contains("gpusections report ", messages);
    }

    [Fact]
    public void A_submitted_job_reads_nothing_but_its_uploads()
    {
        string secret = _folder.Write("data/secret.csv", "N,My\n-100,5\n");
        string[] paths = [secret, Path.GetRelativePath(".", secret), "secret.csv", "../../secret.csv", _folder["data/*.csv"]];
        foreach (string path in paths)
        {
            Reply reply =
                _server.Send("POST", "/v1/jobs", new StringContent($"{Section}analysis: {{kind: resistance, loads: '{path}'}}"));

            Assert.Equal(400, reply.Status);
            Assert.Matches("job.yaml:3: .*(was not uploaded|matches no file)", reply.Detail);
        }

        Assert.Empty(_server.Client.List());
    }

    [Fact]
    public void A_bare_file_name_stands_for_one_path_and_not_for_two()
    {
        JobBundle Naming(string paths) =>
            TestServer.Bundle($"{Section}analysis: {{kind: resistance, loads: {paths}}}", ("loads.csv", "N,My\n-100,5\n"));

        Assert.Equal(1, _server.AwaitEnd(_server.Client.Submit(Naming("a/loads.csv"), null, null).Job.Id).Rows);
        Assert.Contains(
            "cannot both be the upload",
            Assert.Throws<InputException>(() => _server.Client.Submit(Naming("[a/loads.csv, b/loads.csv]"), null, null)).Message);
    }

    [Fact]
    public void A_submission_that_is_repeated_makes_one_job()
    {
        string job = _folder.Write("job.yaml", Small());
        string[] ids = [.. Enumerable.Range(0, 6).AsParallel().WithDegreeOfParallelism(6)
            .Select(_ => _server.Command("submit", job).Output)];
        _server.AwaitEnd(ids[0]);

        Assert.Single(ids.Append(_server.Command("submit", job).Output).Distinct());
        Assert.NotEqual(ids[0], _server.Command("submit", job, "--again").Output);
        int Keyed(int n) => _server.Send("POST", "/v1/jobs", new StringContent(Small(n)), ("Idempotency-Key", "k")).Status;
        Assert.Equal([201, 200, 422], [Keyed(500), Keyed(500), Keyed(600)]);
        Assert.Equal(3, _server.Client.List().Length);
    }

    [Fact]
    public void A_cancelled_job_keeps_its_chunks_until_it_is_deleted_and_can_be_sent_again() => WithJobThatLasts(text =>
    {
        string id = _server.Submit(text), results = _server.Settings.ResultsOf(id);
        _server.Host.Until(() => Parts(results) > 0);

        int cancelled = _server.Command("cancel", id).Code;
        if (_server.Client.Status(id) is var stopped && stopped.ChunksDone == stopped.Chunks)
        {
            _server.AwaitEnd(id);
            _server.Send("DELETE", $"/v1/jobs/{id}");
            return false;
        }

        Assert.Equal(0, cancelled);
        (int code, _, string messages) = _server.Command("fetch", id, "--out", _folder["out"]);

        JobRecord job = _server.Client.Status(id);
        Assert.Equal((JobState.Cancelled, Parts(results), 1), (job.State, job.ChunksDone, code));
        Assert.Contains($"has {job.ChunksDone} of {job.Chunks} chunks", messages);
        Assert.StartsWith("manifest.json", Assert.Single(Digests(_folder["out"]).Except(Undisturbed(text))));
        string second = _server.Submit(text);
        Assert.NotEqual(id, second);
        Assert.Equal([204, 204, 404], new[] { id, second, id }.Select(each => _server.Send("DELETE", $"/v1/jobs/{each}").Status));
        Assert.Empty(Directory.GetDirectories(_folder["data/results"]));
        return true;
    });

    [Fact]
    public void Bad_input_is_refused_as_by_a_run_whether_it_shows_at_once_or_at_the_end()
    {
        string late = _folder.Write("late.yaml",
            "sweep: {h: {from: -2000, to: -1, step: 1}}\n" + Small().Replace("h: 500", "h: =h", StringComparison.Ordinal));

        Reply early = _server.Send("POST", "/v1/jobs?name=typo.yaml", new StringContent(Small() + "\nswep: {}"));
        (int code, string id, string messages) = _server.Command("submit", late, "--out", _folder["out"]);

        Assert.Matches("typo.yaml:4: swep: .*'sweep'", early.Detail);
        Assert.Equal(2, code);
        Assert.Contains("no variant is valid", messages);
        Assert.Equal((2, 409),
            (_server.Command("fetch", id, "-o", _folder["out"]).Code, _server.Send("POST", $"/v1/jobs/{id}/cancel").Status));
        Assert.Equal(2, _server.Command("status", "0123").Code);
    }

    [Fact]
    public void A_download_stays_within_the_result_set_and_out_of_foreign_folders()
    {
        string id = _server.AwaitEnd(_server.Submit(Small())).Id;
        Directory.CreateDirectory(_folder["mine"]);
        _folder.Write("mine/thesis.txt", "");

        Assert.All(
            [".lock", "..%2F..%2Fqueue.db", "..%5C..%5Cqueue.db", "/" + _folder["data/queue.db"], "results"],
            path => Assert.Equal(404, _server.Send("GET", $"/v1/jobs/{id}/files/{path}").Status));
        Assert.Equal(2, _server.Command("fetch", id, "--out", _folder["mine"]).Code);
        Assert.Single(Directory.GetFileSystemEntries(_folder["mine"]));
    }

    [Fact]
    public void The_description_lists_every_route_and_other_paths_get_problem_details()
    {
        string[] routes = [.. _server.Send("GET", "/openapi.json").Json["paths"].AsObject()
            .SelectMany(path => path.Value.AsObject().Select(method => $"{method.Key} {path.Key}"))
            .Order(StringComparer.Ordinal)];

        Assert.Equal(
            [
                "delete /v1/jobs/{id}", "get /healthz", "get /readyz", "get /v1/jobs", "get /v1/jobs/{id}",
                "get /v1/jobs/{id}/files", "get /v1/jobs/{id}/files/{path}", "get /v1/jobs/{id}/report",
                "get /v1/jobs/{id}/results.zip", "get /v1/jobs/{id}/sheet", "post /v1/evaluate",
                "post /v1/jobs", "post /v1/jobs/{id}/cancel",
            ],
            routes);
        Assert.Contains("POST /v1/query", _server.Send("POST", "/v1/query").Detail);
        Assert.Contains("priority", _server.Send("POST", "/v1/jobs?priority=high", new StringContent(Small())).Detail);
        Assert.Equal(200, _server.Send("GET", "/readyz").Status);
    }
}
