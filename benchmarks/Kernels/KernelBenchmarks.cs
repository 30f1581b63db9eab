using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Solvers;
using GpuSections.Kernels.Tables;

namespace GpuSections.Benchmarks.Kernels;

/// <summary>The time for one problem of each kernel, on one core or GPU.</summary>
public class KernelBenchmarks
{
    private const int Problems = 4096;
    private const string Gpu = "GPU";

    private readonly Batch _planes = Square.Planes(Problems);
    private readonly Batch _rays = Square.Fill(
        RayKernel.Setup, Square.Table, Problems,
        any => [0, 0, 0, -1.5e6 + 2e6 * any(), 2e8 * any(), 2e8 * any(), 0, Scale.EndlessStrain, 1, 1]);
    private readonly Batch _columns = Square.Fill(
        new ColumnMesh(Supports.Pinned, 1, 15, Symmetric: true, WritesCurve: false, Stepping.ArcLength).Setup,
        Square.Table.Projected(alongZ: true), Problems, Column);
    private IBackend _backend = null!;

    public static IEnumerable<string> Backends =>
        Enum.GetNames<LaneKind>().Concat(DeviceSearch.FindGpus().Any(offer => offer.Obstacle is null) ? [Gpu] : []);

    [ParamsSource(nameof(Backends))]
    public string Lanes { get; set; } = "";

    /// <summary>Every build is optimised, whatever its configuration is called, so the benchmarks run in this process.</summary>
    public static void Run(string[] arguments)
    {
        Console.WriteLine($"The baseline has {FibreIntegrator.OfEqualAccuracy.Fibres} fibres along each side.");
        BenchmarkRunner.Run<KernelBenchmarks>(
            DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
                .WithOptions(ConfigOptions.DisableOptimizationsValidator).WithArtifactsPath(Path.Combine("out", "benchmarks")),
            arguments);
    }

    [GlobalSetup]
    public void Open() => _backend = Lanes == Gpu
        ? BackendChoice.Open(DeviceSearch.FindGpus(), Console.Error.WriteLine)
        : new CpuBackend(Enum.Parse<LaneKind>(Lanes));

    [GlobalCleanup]
    public void Close() => _backend.Dispose();

    [Benchmark(Baseline = true, OperationsPerInvoke = Problems)]
    public double Fibres() =>
        Enumerable.Range(0, Problems).Sum(plane => FibreIntegrator.OfEqualAccuracy.Integrate(_planes, plane).N);

    [Benchmark(OperationsPerInvoke = Problems)]
    public void Plane() => _planes.Setup.Launch(_backend, _planes);

    [Benchmark(OperationsPerInvoke = Problems)]
    public void Ray() => _rays.Setup.Launch(_backend, _rays);

    [Benchmark(OperationsPerInvoke = Problems)]
    public void Column() => _columns.Setup.Launch(_backend, _columns);

    private static double[] Column(Func<double> any)
    {
        double length = 8000 + 4000 * any(), moment = 1.5e8 + 1e8 * any();
        var inputs = new double[ColumnInput.Count];
        (inputs[ColumnInput.Axial], inputs[ColumnInput.Thrust]) = (-1e6, 1e6 * length * length);
        (inputs[ColumnInput.Foot], inputs[ColumnInput.Head], inputs[ColumnInput.Mode]) = (moment, moment, 1e6 * length / 400);
        return inputs;
    }
}
