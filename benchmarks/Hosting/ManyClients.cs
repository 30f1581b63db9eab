using System.Data.Common;
using System.Diagnostics;
using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Worker.Client;
using GpuSections.Worker.Queue;
using MessagePack;

namespace GpuSections.Benchmarks.Hosting;

/// <summary>Many small jobs at once, and the synchronous route in a loop.</summary>
internal static class ManyClients
{
    private const int Clients = 20, JobsEach = 50;

    private const string Section = """
        materials:
          concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: 435, E: 200000, eps_u: 0.025}
        section: {shape: rectangle, b: 400, h: 400, bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]}

        """;

    /// <summary>Each client submits all its jobs, waits for them and fetches them. Every result must hold its own load.</summary>
    public static void Jobs(string[] arguments)
    {
        using var server = new Deployment(withCluster: arguments is ["cluster"]);
        var clock = Stopwatch.StartNew();
        Task.WaitAll(Enumerable.Range(0, Clients).Select(client => Task.Factory.StartNew(
            () => Client(server, client), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        (double seconds, Usage used) = (clock.Elapsed.TotalSeconds, server.Used());

        using ResultSet any = ResultSet.Open(server["1"]);
        using DbDataReader right = any.Query($"""
            select count(*) from read_parquet('{server["[0-9]*"]}/results/*.parquet', filename = true)
            where status = 'ok' and -N_kN = parse_path(filename)[-3]::int
            """);
        right.Read();
        Console.WriteLine($"{right.GetInt64(0):N0} of {Clients * JobsEach:N0} jobs from {Clients} clients came back right, in "
            + $"{seconds:F1} s. CPU seconds: server {used.Server:F1}, worker {used.Worker:F1}, NATS {used.Nats:F1}.");
        if (right.GetInt64(0) != Clients * JobsEach)
        {
            throw new InvalidOperationException("Jobs were lost or mixed up.");
        }
    }

    public static void Evaluations()
    {
        using var server = new Deployment(withCluster: false);
        Console.WriteLine($"{"planes a call",14}{"encoding",22}{"ms a call",11}{"of server CPU",15}");
        foreach ((int rows, int calls) in new[] { (1, 2000), (10_000, 100) })
        {
            double[] strains = [.. Enumerable.Range(0, rows).Select(row => -0.002 * (row + 1) / rows)];
            byte[] packed = MessagePackSerializer.Serialize(new Dictionary<string, object>
            {
                ["job"] = Section + "analysis: {kind: planes}",
                ["rows"] = new Dictionary<string, double[]> { ["eps0"] = strains, ["chi_y"] = strains },
            });
            byte[] json = Encoding.UTF8.GetBytes(MessagePackSerializer.ConvertToJson(packed));
            foreach ((string type, byte[] body) in new[] { ("application/msgpack", packed), ("application/json", json) })
            {
                Call(server, type, body, calls);
                (Usage before, var clock) = (server.Used(), Stopwatch.StartNew());
                Call(server, type, body, calls);
                Console.WriteLine($"{rows,14:N0}{type,22}{clock.Elapsed.TotalMilliseconds / calls,11:F2}"
                    + $"{1e3 * (server.Used() - before).Server / calls,15:F2}");
            }
        }
    }

    private static void Call(Deployment server, string type, byte[] body, int calls)
    {
        for (int call = 0; call < calls; call++)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, $"{server.Url}/v1/evaluate");
            request.Content = new ByteArrayContent(body) { Headers = { ContentType = new(type) } };
            using HttpResponseMessage answer = server.Http.Send(request).EnsureSuccessStatusCode();
        }
    }

    private static void Client(Deployment server, int number)
    {
        using var client = new ServerClient(server.Url, null, Console.Error.WriteLine);
        string Submit(int load)
        {
            byte[] job = Encoding.UTF8.GetBytes($"{Section}analysis: {{kind: resistance, loads: [{{N: -{load}, My: 50}}]}}");
            return client.Submit(new JobBundle("job.yaml", job, new Dictionary<string, byte[]>()), null, null).Job.Id;
        }

        foreach ((int load, string id) in Enumerable.Range((number * JobsEach) + 1, JobsEach).ToDictionary(load => load, Submit))
        {
            while (!client.Status(id).State.HasEnded())
            {
                Thread.Sleep(250);
            }

            Fetching.Fetch(client, id, server[$"{load}"]);
        }
    }
}
