using System.Diagnostics;
using System.Reflection;

namespace GpuSections.Benchmarks.Runs;

/// <summary>What one run of the program took, from its start to its end. Time and memory are polled while it runs.</summary>
internal readonly record struct ProgramRun(double Seconds, double CpuSeconds, double PeakMegabytes)
{
    // The last poll misses up to this much of each core's time, which counts in a run of a second.
    private const int PollMilliseconds = 5;

    private static readonly string Program = typeof(ProgramRun).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Program").Value!;

    public static ProcessStartInfo Command(params IEnumerable<string> arguments) =>
        new("dotnet", [Program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    /// <exception cref="InvalidOperationException">The program failed.</exception>
    public static ProgramRun Of(params IEnumerable<string> arguments) => Of(Command(arguments));

    /// <inheritdoc cref="Of(IEnumerable{string})"/>
    public static ProgramRun Of(ProcessStartInfo command)
    {
        var watch = Stopwatch.StartNew();
        using Process process = Process.Start(command)!;
        (Task<string> errors, _) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        (double cpu, double peak) = (0, 0);
        do
        {
            try
            {
                process.Refresh();
                (cpu, peak) = (process.TotalProcessorTime.TotalSeconds, Math.Max(peak, process.PeakWorkingSet64 / 1e6));
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It has just ended.
            }
        }
        while (!process.WaitForExit(PollMilliseconds));

        return process.ExitCode == 0
            ? new ProgramRun(watch.Elapsed.TotalSeconds, cpu, peak)
            : throw new InvalidOperationException(errors.Result);
    }
}
