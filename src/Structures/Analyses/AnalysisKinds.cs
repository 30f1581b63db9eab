using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Analyses;

/// <summary>The register of analyses.</summary>
internal static class AnalysisKinds
{
    /// <summary>The top-level keys of a job that <see cref="Bind"/> reads.</summary>
    public static IReadOnlyList<string> JobKeys { get; } = ["materials", "section", "analysis"];

    public static IAnalysis Bind(JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable, Action<string> warn) =>
        throw new InputException(job.Place, "analysis", "no kind of analysis is registered.");
}
