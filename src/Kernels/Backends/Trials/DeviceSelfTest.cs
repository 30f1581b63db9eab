using System.Diagnostics;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;

namespace GpuSections.Kernels.Backends.Trials;

/// <summary>Holds a device against the CPU, whose answers it must match bit for bit.</summary>
internal static class DeviceSelfTest
{
    /// <summary>More than a block, and not a whole number of them.</summary>
    public const int ProblemsPerSample = 37;

    private const int SpotChecks = 8, MostTimed = 1 << 17, CountFactor = 4;
    private const double LongEnough = 0.02;

    /// <summary>A launch that takes so many times as long as the smallest one has filled the device.</summary>
    private const double Saturated = 4;

    private static readonly CpuBackend Cpu = new();

    /// <summary>Compares the samples of a loaded kernel, then times it.</summary>
    /// <exception cref="DeviceException">The device disagrees.</exception>
    public static DeviceTiming Run(Launcher launcher, DeviceKernel kernel, bool hasWatchdog)
    {
        foreach (Sample each in Samples.ByKernel[kernel])
        {
            Batch batch = each.Make(ProblemsPerSample);
            launcher.Run([batch]);
            if (FindDifference(batch, [.. Enumerable.Range(0, batch.Count)]) is { } difference)
            {
                throw new DeviceException(
                    $"its {kernel.Name} kernel disagrees with the CPU on the built-in problems: {difference}.");
            }
        }

        Sample sample = Samples.ByKernel[kernel].First();
        double Seconds(int count) => Time(sample.Make(count), batch => launcher.Run([batch]));
        double latency = Seconds(Batch.Block);
        return DeviceTiming.Of(
            sample.Make(1), latency, SecondsEach(Seconds, latency, hasWatchdog), CpuSecondsEach(kernel));
    }

    public static double CpuSecondsEach(DeviceKernel kernel)
    {
        Sample sample = Samples.ByKernel[kernel].First();
        double Seconds(int count) => Time(sample.Make(count), batch => batch.Setup.Launch(Cpu, batch));
        return SecondsEach(Seconds, latency: 0, hasWatchdog: false);
    }

    /// <summary>A GPU's time stays flat until it is full, so the count grows until the time does.</summary>
    /// <param name="secondsOf">Times a launch of so many problems.</param>
    /// <param name="latency">The time of the smallest launch.</param>
    /// <param name="hasWatchdog">Whether long launches must be avoided.</param>
    public static double SecondsEach(Func<int, double> secondsOf, double latency, bool hasWatchdog)
    {
        double enough = Math.Max(LongEnough, Saturated * latency);
        enough = hasWatchdog ? Math.Min(enough, DeviceTiming.LongestLaunch) : enough;
        for (int count = CountFactor * Batch.Block; ; count *= CountFactor)
        {
            double seconds = secondsOf(count);
            if (seconds > enough || count >= MostTimed)
            {
                return seconds / count;
            }
        }
    }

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

    /// <summary>The better of two runs, since the first may have to compile or allocate.</summary>
    private static double Time(Batch batch, Action<Batch> run) => Enumerable.Range(0, 2).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        run(batch);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    });
}
