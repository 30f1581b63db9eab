namespace GpuSections.Kernels.Backends.Trials;

/// <summary>How fast a kernel ran on its sample, from which the time of any batch is estimated.</summary>
/// <param name="Work">Of one problem of the sample.</param>
/// <param name="Latency">The seconds that the smallest launch takes. One GPU thread is far slower than a CPU lane.</param>
/// <param name="SecondsEach">For a problem in a large launch, transfers included.</param>
/// <param name="CpuSecondsEach">For a problem on one core.</param>
internal sealed record DeviceTiming(double Work, double Latency, double SecondsEach, double CpuSecondsEach)
{
    /// <summary>Windows resets a display's GPU after two seconds, and real problems may be harder than the sample.</summary>
    public const double LongestLaunch = 0.25;

    /// <summary>Whether a full device beats one core.</summary>
    public bool IsFaster => SecondsEach < CpuSecondsEach;

    public static DeviceTiming Of(Batch sample, double latency, double secondsEach, double cpuSecondsEach) =>
        new(WorkOf(sample), latency, secondsEach, cpuSecondsEach);

    /// <summary>For so many problems like those of the batch.</summary>
    public double Seconds(Batch batch, int problems) => LeastSeconds(batch) + problems * Scale(batch) * SecondsEach;

    public double CpuSeconds(Batch batch, int problems) => problems * Scale(batch) * CpuSecondsEach;

    /// <summary>False where even one problem would take too long, as a column on its finest mesh may.</summary>
    public bool FitsWatchdog(Batch batch) => LeastSeconds(batch) <= LongestLaunch;

    public int MostProblems(Batch batch) => (int)Math.Min(int.MaxValue, LongestLaunch / (Scale(batch) * SecondsEach));

    private static double WorkOf(Batch batch) => (double)batch.Setup.Effort * batch.Sections[0].Numbers.Length;

    private double Scale(Batch batch) => WorkOf(batch) / Work;

    private double LeastSeconds(Batch batch) => Latency * Math.Max(1, Scale(batch));
}
