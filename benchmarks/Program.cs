using GpuSections.Benchmarks.Design;
using GpuSections.Benchmarks.Hosting;
using GpuSections.Benchmarks.Kernels;
using GpuSections.Benchmarks.Peer;
using GpuSections.Benchmarks.Runs;

// The register of benchmarks. Each gets the arguments after its name.
(string Name, string Measures, Action<string[]> Run)[] benchmarks =
[
    ("kernels", "each kernel on each lane width and GPU, beside a fibre integrator", KernelBenchmarks.Run),
    ("peak", "the integrator's share of the processor's peak", _ => PeakShare.Run()),
    ("runs", "whole runs from job file to Parquet; name some to run only those", WholeRuns.Run),
    ("launches", "launch sizes and host time of CUDA runs on a stand-in driver; name some jobs", LaunchSizes.Run),
    ("peer", "columns beside OpenSees, which it installs in a folder that you may name", PeerComparison.Run),
    ("tables", "time and memory to read large tables of loads", _ => TableReading.Run()),
    ("cluster", "the CPU that the way through NATS adds to a million columns, or to a job that you name", ClusterCost.Run),
    ("clients", "1,000 small jobs from 20 clients; with 'cluster', through NATS", ManyClients.Jobs),
    ("evaluate", "the server's synchronous route in a loop", _ => ManyClients.Evaluations()),
    ("design", "required steel and optimisation of many members: steel, optimise, types", DesignBenchmarks.Run),
];

if (args is [var name, .. var rest] && Array.Find(benchmarks, each => each.Name == name).Run is { } run)
{
    run(rest);
    return 0;
}

Console.Error.WriteLine("Name a benchmark:");
Array.ForEach(benchmarks, each => Console.Error.WriteLine($"  {each.Name,-16}{each.Measures}"));
return 2;
