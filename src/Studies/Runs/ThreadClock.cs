using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GpuSections.Studies.Runs;

/// <summary>The processor time of the calling thread, to which a busy machine adds nothing.</summary>
internal static class ThreadClock
{
    private const int LinuxClock = 3, MacClock = 16;

    /// <summary>Windows counts a thread's time too coarsely, so there the wall clock serves.</summary>
    public static TimeSpan Read()
    {
        int? clock = OperatingSystem.IsLinux() ? LinuxClock : OperatingSystem.IsMacOS() ? MacClock : null;
        return clock is not null && GetTime(clock.Value, out Timespec time) == 0
            ? TimeSpan.FromSeconds(time.Seconds) + TimeSpan.FromTicks(time.Nanoseconds / TimeSpan.NanosecondsPerTick)
            : Stopwatch.GetElapsedTime(0);
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetTime(int clock, out Timespec time);

    private readonly record struct Timespec(nint Seconds, nint Nanoseconds);
}
