using System.Diagnostics;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;

namespace GpuSections.Kernels.Backends.Trials;

/// <summary>Holds a device against the CPU, whose answers it must match bit for bit.</summary>
internal static class Trial
{
    /// <summary>More than a block, and not a whole number of them.</summary>
    public const int ProblemsPerSample = 37;

    private const int SpotChecks = 8, MostTimed = 1 << 16;
    private const double LongEnough = 0.02;

    private static readonly CpuBackend Cpu = new();

    /// <summary>Compares the samples of a loaded kernel, then times it.</summary>
    /// <exception cref="DeviceException">The device disagrees.</exception>
    public static Pace Run(Launcher launcher, DeviceKernel kernel)
    {
        foreach (Sample each in Samples.ByKernel[kernel])
        {
            Batch batch = each.Make(ProblemsPerSample);
            launcher.Run(batch, batch.Count);
            if (FindDifference(batch, [.. Enumerable.Range(0, batch.Count)]) is { } difference)
            {
                throw new DeviceException(
                    $"its {kernel.Name} kernel disagrees with the CPU on the built-in problems: {difference}.");
            }
        }

        Sample sample = Samples.ByKernel[kernel].First();
        return Pace.Of(
            sample.Make(1), Time(sample.Make(Batch.Block), OnDevice), SecondsEach(sample, OnDevice), CpuSecondsEach(kernel));

        void OnDevice(Batch batch) => launcher.Run(batch, batch.Count);
    }

    public static double CpuSecondsEach(DeviceKernel kernel) =>
        SecondsEach(Samples.ByKernel[kernel].First(), batch => batch.Setup.Launch(Cpu, batch));

    /// <summary>Solves a few problems from all over a solved batch again. Null if all is well.</summary>
    public static string? SpotCheck(Batch batch)
    {
        int count = Math.Min(SpotChecks, batch.Count);
        int Border(int range) => (int)((long)batch.Count * range / count);
        return FindDifference(
            batch, [.. Enumerable.Range(0, count).Select(range => Random.Shared.Next(Border(range), Border(range + 1)))]);
    }

    private static string? FindDifference(Batch solved, int[] problems)
    {
        Batch again = solved.Pick(problems);
        again.Setup.Launch(Cpu, again);
        for (int index = 0; index < problems.Length; index++)
        {
            Problem device = solved.ProblemAt(problems[index]), cpu = again.ProblemAt(index);
            for (int output = 0; output < solved.Setup.Outputs; output++)
            {
                // This takes any NaN for any other, and -0 for 0.
                if (!device[output].Equals(cpu[output]))
                {
                    return $"output {output} is {device[output]:R}, not {cpu[output]:R}";
                }
            }
        }

        return null;
    }

    private static double SecondsEach(Sample sample, Action<Batch> run)
    {
        for (int count = 4 * Batch.Block; ; count *= 8)
        {
            double seconds = Time(sample.Make(count), run);
            if (seconds > LongEnough || count >= MostTimed)
            {
                return seconds / count;
            }
        }
    }

    /// <summary>The better of two runs, since the first may have to compile or allocate.</summary>
    private static double Time(Batch batch, Action<Batch> run) => Enumerable.Range(0, 2).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        run(batch);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    });
}
