using GpuSections.Studies.Binding;
using GpuSections.Studies.Charts;
using GpuSections.Studies.Results;
using GpuSections.Studies.Schedules;
using GpuSections.Studies.SectionTypes;
using GpuSections.Studies.Statistics;

namespace GpuSections.Studies.Runs;

/// <summary>Adds files to a complete result set. It returns at once for a job that is not its own, and may be repeated.</summary>
internal delegate void FinishingStep(BoundJob job, FinishedFolder folder, CancellationToken stop);

/// <summary>The register of what is done once all chunks of a result set are there.</summary>
internal static class Finishing
{
    private static readonly FinishingStep[] Steps =
    [
        ChartBook.Draw,
        TypeTables.Write,
        Schedule.Write,
        SamplingTables.Write,
    ];

    /// <summary>The tables that a step may write, each as a single part.</summary>
    public static IReadOnlyList<string> Tables { get; } =
        [TypeTables.Types, TypeTables.Savings, .. SamplingTables.Names];

    /// <summary>Call it wherever a result set becomes complete.</summary>
    public static void Run(BoundJob job, FinishedFolder finished, CancellationToken stop)
    {
        foreach (FinishingStep step in Steps)
        {
            stop.ThrowIfCancellationRequested();
            step(job, finished, stop);
        }
    }
}
