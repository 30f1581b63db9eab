using System.Text;
using GpuSections.Benchmarks.Runs;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Results;
using GpuSections.Worker.Client;
using GpuSections.Worker.Queue;

namespace GpuSections.Benchmarks.Hosting;

/// <summary>What the way through NATS adds to a run, and what a chunk and a megabyte cost the server and NATS.</summary>
internal static class ClusterCost
{
    private const string LargeParts = """
        sweep: {e: {from: -0.002, to: 0.001, count: 40}, k: {from: -0.02, to: 0.02, count: 100000}}
        materials: {concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}}
        section: {shape: rectangle, b: 300, h: 500}
        analysis: {kind: planes, planes: [{eps0: =e, chi_y: =k}]}
        """;

    public static void Run(string[] arguments)
    {
        string job = arguments is [var path] ? path : Path.Combine(AppContext.BaseDirectory, "million-columns.yaml");
        using var cluster = new Deployment(withCluster: true);
        using var client = new ServerClient(cluster.Url, null, Console.Error.WriteLine);
        string small = Path.Combine(AppContext.BaseDirectory, "column-study.yaml");
        ProgramRun.Of("submit", small, "--server", cluster.Url, "-o", cluster["first"]);
        Usage start = cluster.Used();

        // Both at once, since the speed of a shared machine drifts by more than the difference between them.
        Task<ProgramRun> beside = Task.Run(() => ProgramRun.Of("run", job, "--out", cluster["run"]));
        ProgramRun submit = ProgramRun.Of("submit", job, "--server", cluster.Url, "--out", cluster["fetched"]);
        Usage used = cluster.Used() - start;
        ProgramRun local = beside.Result;
        CompareFiles(cluster["run"], cluster["fetched"]);

        string Excess(double seconds) => $"{100 * ((seconds / local.CpuSeconds) - 1):F1} % more than run";
        double total = used.Seconds + submit.CpuSeconds;
        Console.WriteLine($"CPU seconds of {Path.GetFileName(job)}:");
        Console.WriteLine($"  run        {local.CpuSeconds,5:F1}");
        Console.WriteLine($"  cluster    {total,5:F1}, {Excess(total)}: worker {used.Worker:F1}, server {used.Server:F1}, "
            + $"NATS {used.Nats:F1}, submit and download {submit.CpuSeconds:F1}");
        Console.WriteLine($"  from cold  {total + start.Seconds,5:F1}, {Excess(total + start.Seconds)}, with the start of the "
            + "three services and their first small job");

        Console.WriteLine($"\n{"for each chunk",-16}{"MB",8}{"NATS MB",9}{"messages",10}{"server ms",11}{"NATS ms",9}");
        Print("that job", cluster["fetched"], used);
        Usage before = cluster.Used();
        var bundle = new JobBundle("job.yaml", Encoding.UTF8.GetBytes(LargeParts), new Dictionary<string, byte[]>());
        string id = client.Submit(bundle, null, null).Job.Id;
        while (!client.Status(id).State.HasEnded())
        {
            Thread.Sleep(500);
        }

        Print("strain planes", cluster[$"data/results/{id}"], cluster.Used() - before);
    }

    private static void CompareFiles(string run, string fetched)
    {
        static byte[] Content(string folder, ResultFile file) => File.ReadAllBytes(Path.Combine(folder, file.Path));
        if (!ResultFile.AllIn(run).TrueForAll(file => Content(run, file).AsSpan().SequenceEqual(Content(fetched, file))))
        {
            throw new InvalidOperationException("The cluster's files differ from those of the run.");
        }
    }

    private static void Print(string name, string folder, Usage used)
    {
        double chunks = Manifest.Read(folder).Chunks.Count, bytes = ResultFile.AllIn(folder).Sum(file => file.Bytes);
        Console.WriteLine($"{name,-16}{bytes / 1e6 / chunks,8:F2}{used.Bytes / 1e6 / chunks,9:F2}{used.Messages / chunks,10:F0}"
            + $"{1e3 * used.Server / chunks,11:F1}{1e3 * used.Nats / chunks,9:F1}");
    }
}
