using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Lanes;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;

namespace GpuSections.Benchmarks.Kernels;

/// <summary>
/// Sets the integrator's floating-point operations against those of a loop of nothing but fused multiply-adds, which count two.
/// </summary>
internal static class PeakShare
{
    private const int Planes = 1024, Rounds = 20_000, Chains = 8, Links = 4096;

    public static void Run()
    {
        using var cpu = new CpuBackend();
        double peak = 2.0 * Chains * Links * Vector512<double>.Count / Fastest(() => MultiplyAndAdd(0.5));
        double fibres = FibreIntegrator.OfEqualAccuracy.SecondsPerPlane();
        Console.WriteLine($"One core of {cpu.Name} peaks at {peak / 1e9:F1} GFLOP/s.");
        foreach ((string order, int run) in (ReadOnlySpan<(string, int)>)[("in no order", 1), ("as in a sweep", 32)])
        {
            Batch planes = PlanesInRuns(run);
            double rate = Planes / Fastest(() => planes.Setup.Launch(cpu, planes)), operations = CountOperations(planes);
            Console.WriteLine($"Planes {order}: {rate / 1e6:F1} million/s, {rate * fibres:F0} times the fibre integrator; "
                + $"{operations:F0} operations each, {rate * operations / peak:P0} of the peak");
        }
    }

    /// <summary>Each run starts anywhere, and then steps through one curvature in 250ths of its range.</summary>
    private static Batch PlanesInRuns(int run)
    {
        (double[] plane, int count) = ([], 0);
        return Square.Fill(new KernelSetup<ForcesKernel>(3, 3), Square.Table, Planes, any => plane = count++ % run == 0
            ? [0.002 * any(), 1e-5 * any(), 1e-5 * any()]
            : [plane[0], plane[1], plane[2] + 2e-5 / 250]);
    }

    private static double Fastest(Action work) => Enumerable.Range(0, Rounds).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    });

    /// <summary>Independent chains, so that no operation waits for the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double MultiplyAndAdd(double seed)
    {
        Vector512<double> x = Vector512.Create(seed), a = x, b = a + x, c = b + x, d = c + x, e = d + x, f = e + x, g = f + x,
            h = g + x;
        for (int link = 0; link < Links; link++)
        {
            (a, b, c, d) = (Step(a, x), Step(b, x), Step(c, x), Step(d, x));
            (e, f, g, h) = (Step(e, x), Step(f, x), Step(g, x), Step(h, x));
        }

        return Vector512.Sum(a + b + c + d + e + f + g + h);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Step(Vector512<double> value, Vector512<double> x) =>
        Vector512.MultiplyAddEstimate(value, x, x);

    /// <summary>What one plane needs by itself, without the work that a vector does for its other lanes.</summary>
    private static unsafe double CountOperations(Batch planes)
    {
        long before = CountingLane.Operations;
        fixed (double* constants = planes.Setup.Constants, numbers = Square.Table.Numbers)
        fixed (double* inputs = planes.Inputs, outputs = planes.Outputs)
        fixed (int* layout = planes.Layout.Entries)
        {
            for (int plane = 0; plane < Planes; plane++)
            {
                int at = Batch.Start(plane, 3);
                default(ForcesKernel).Run<CountingLane, CpuTables<CountingLane, double>>(
                    new(null, (CountingLane*)constants, layout, (CountingLane*)numbers, inputs + at, outputs + at, null, null, 0));
            }
        }

        return (double)(CountingLane.Operations - before) / Planes;
    }

    /// <summary>The integration alone, without the strain limits.</summary>
    private readonly struct ForcesKernel : IKernel
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T, TTables>(in TTables tables)
            where T : unmanaged, ILane<T>
            where TTables : struct, ITables<T>
        {
            OnePlane<T, TTables, ForcesOnly>.Integrate(tables, Access<T, TTables>.Input(tables, 0), out Response<T> response);
            Access<T, TTables>.Output(tables, 0, response.Forces);
        }
    }
}
