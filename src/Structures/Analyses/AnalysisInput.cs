using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Codes;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>What an analysis is bound to.</summary>
/// <param name="Settings">The map under <c>analysis</c>.</param>
/// <param name="Sections">The job's materials and section.</param>
/// <param name="ReadTable">Reads a table of loads.</param>
/// <param name="Warn">Tells the user of something doubtful.</param>
internal sealed record AnalysisInput(SettingsMap Settings, SectionSource Sections, LoadTableReader ReadTable, Action<string> Warn)
{
    /// <summary>Null for a job without <c>code</c>.</summary>
    public DesignCode? Code => Sections.Code;

    /// <summary>Single only for an analysis that offers it.</summary>
    public Precision Precision { get; init; }

    /// <summary>Refuses every key under <c>analysis</c> but <c>kind</c> and these.</summary>
    public AnalysisInput Allow(params IReadOnlyList<string> keys)
    {
        if (Array.Find([JobPrecision.Key, "envelope"], key => Settings.Has(key) && !keys.Contains(key)) is { } misplaced)
        {
            throw Settings.JobFault(misplaced, "this key belongs at the top of the job, beside 'analysis'.");
        }

        Settings.Allow(["kind", .. keys]);
        return this;
    }

    public LoadSet Loads(string key, IReadOnlyList<LoadKey> keys) => LoadSet.Bind(Settings, key, keys, ReadTable);

    /// <summary>Without the key, one row with every value left out.</summary>
    public LoadSet OptionalLoads(string key, IReadOnlyList<LoadKey> keys) =>
        Settings.Has(key) ? Loads(key, keys) : LoadSet.Blank(Settings, keys);
}
