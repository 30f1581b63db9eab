using System.Diagnostics;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Runs;
using GpuSections.Tests.Native;

namespace GpuSections.Benchmarks.Runs;

/// <summary>
/// Runs jobs at ten times their size with <c>--backend cuda</c>, on the stand-in for NVIDIA's driver. That shows how
/// large the launches are, and what the host must do for a row however fast a GPU is. It shows no GPU's time.
/// </summary>
internal static class LaunchSizes
{
    private const int Copies = 10;

    private static readonly string[] UsualJobs = ["checks", "columns", "columns-biaxial"];

    public static void Run(string[] names)
    {
        Console.WriteLine("Times are CPU microseconds for a row. Their ratio estimates the most that a GPU can gain.\n");
        Console.WriteLine(
            $"{"job",-18}{"rows",12}{"launches",10}{"median",9}{"in full",9}{"MB",7}{"host",8}{"cpu",8}{"ratio",7}");
        foreach (string name in names.Length > 0 ? names : UsualJobs)
        {
            DirectoryInfo folder = Directory.CreateTempSubdirectory("gpusections-");
            try
            {
                Measure(name, folder.FullName);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }
    }

    private static void Measure(string name, string folder)
    {
        string single = Enlarge(name, 1, folder), enlarged = Enlarge(name, Copies, folder);
        (long rows, long problems) = Count(single);
        double cpuSeconds = CpuSeconds(enlarged) - CpuSeconds(single);
        double singleHostSeconds = RunOnStandIn(single).HostSeconds;
        (StandInDriver driver, double hostSeconds, double megabytes) = RunOnStandIn(enlarged);

        // The difference leaves out the start, the translation and the trials.
        double PerRow(double seconds) => 1e6 * seconds / ((Copies - 1) * rows);
        double host = PerRow(hostSeconds - singleHostSeconds), cpu = PerRow(cpuSeconds);
        int full = new DeviceOffer(DeviceSearch.Cuda, name) { Multiprocessors = driver.Multiprocessors }.FullLaunch;
        int[] sizes = [.. driver.Launches.Select(launch => launch.Problems).Order()];
        double share = sizes.Where(size => size >= full).Sum(size => (double)size) / (Copies * problems);
        Console.WriteLine($"{name,-18}{Copies * rows,12:N0}{sizes.Length,10:N0}{sizes[sizes.Length / 2],9:N0}"
            + $"{share,9:P1}{megabytes,7:F0}{host,8:F2}{cpu,8:F2}{cpu / host,7:F1}");
    }

    /// <summary>Writes the job with one more parameter, which repeats it.</summary>
    private static string Enlarge(string name, int copies, string folder)
    {
        string job = File.ReadAllText(Path.Combine(WholeRuns.JobFolder, $"{name}.yaml"));
        string path = Path.Combine(folder, $"{copies}.yaml");
        string sweep = $"sweep:\n  copy: {{from: 1, to: {copies}, step: 1}}";
        File.WriteAllText(path, job.Replace("sweep:", sweep, StringComparison.Ordinal));
        return path;
    }

    private static (StandInDriver Driver, double HostSeconds, double Megabytes) RunOnStandIn(string job)
    {
        var driver = new StandInDriver($"{job}.driver") { Optimises = true };
        ProcessStartInfo command = ProgramRun.Command("run", job, "--out", $"{job}.out", "--backend", "cuda");
        Array.ForEach(driver.Variables, variable => command.Environment[variable.Name] = variable.Value);
        var run = ProgramRun.Of(command);
        if (driver.Launches is [])
        {
            throw new InvalidOperationException($"{job}: nothing was launched on the stand-in.");
        }

        return (driver, run.CpuSeconds - driver.Launches.Sum(launch => launch.Seconds), run.PeakMegabytes);
    }

    private static double CpuSeconds(string job) =>
        ProgramRun.Of("run", job, "--out", $"{job}.cpu", "--backend", "cpu").CpuSeconds;

    /// <summary>The driver's log cannot tell of the problems that stay on the CPU, so all are counted here.</summary>
    private static (long Rows, long Problems) Count(string path)
    {
        BoundJob job = Study.Load(path).Job;
        using var backend = new CountingBackend();
        var worker = new ChunkWorker(job, backend, Compression.Auto);
        Stream[] nowhere = [.. job.Layouts.Select(_ => Stream.Null)];
        long rows = Enumerable.Range(0, job.Manifest.Chunks.Count)
            .Sum(chunk => worker.Compute(chunk, nowhere, null, default).Total);
        return (rows, backend.Problems);
    }

    private sealed class CountingBackend : IBackend
    {
        private readonly CpuBackend _cpu = new();

        public long Problems { get; private set; }

        public string Name => _cpu.Name;

        public int GroupSize => DeviceBackend.DeviceGroupSize;

        public void Run<TKernel>(Batch batch)
            where TKernel : struct, IKernel
        {
            Problems += batch.Count;
            _cpu.Run<TKernel>(batch);
        }

        public void Dispose() => _cpu.Dispose();
    }
}
