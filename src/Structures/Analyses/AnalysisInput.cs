using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>What an analysis is bound to.</summary>
/// <param name="Settings">The map under <c>analysis</c>.</param>
/// <param name="Sections">The job's materials and section.</param>
/// <param name="ReadTable">Reads a table of loads.</param>
/// <param name="Warn">
/// Tells the user of something doubtful, at any time and from any thread. Of warnings that differ only in their
/// numbers, one is kept. So give it every one: a filter for the first would make the manifest depend on the order of
/// threads.
/// </param>
internal sealed record AnalysisInput(SettingsMap Settings, SectionSource Sections, LoadTableReader ReadTable, Action<string> Warn)
{
    /// <summary>Null for a job without <c>code</c>.</summary>
    public DesignCode? Code => Sections.Code;

    public CodeRegister Codes => Sections.Codes;

    /// <summary>Single only for an analysis that offers it.</summary>
    public Precision Precision { get; init; }

    /// <summary>The analysis's loads, once it has bound them.</summary>
    public LoadSet? Rows { get; private set; }

    /// <summary>The analysis's loads, once it has bound them, if they are combinations of <c>actions</c>.</summary>
    public CombinedLoads? Combined { get; private set; }

    /// <summary>Set by an analysis for which φef can be derived from actions.</summary>
    public FirstOrderColumn? FirstOrder { get; set; }

    /// <summary>Refuses every key under <c>analysis</c> but <c>kind</c>, these, and those that go with <c>loads</c>.</summary>
    public void Allow(Key[] keys)
    {
        if (Array.Find([JobPrecision.Key.Name, "envelope"], Settings.Has) is { } misplaced)
        {
            throw Settings.JobFault(misplaced, "this key belongs at the top of the job, beside 'analysis'.");
        }

        Key[] added = [.. ActionSet.KeysBeside(keys, Codes)];
        if (!Settings.Has(ActionSet.Key) && Settings.Has(ActionSet.CombinationKey)
            && added.Contains(ActionSet.CombinationKey))
        {
            throw Settings.JobFault(ActionSet.CombinationKey, "there are no 'actions' to combine.");
        }

        Settings.Allow([AnalysisKind.Key, .. keys, .. added]);
    }

    /// <summary>
    /// With <c>actions</c>, their combinations: by <paramref name="usual"/>, else for the ultimate limit state.
    /// </summary>
    public LoadSet Loads(LoadsKey key, CombinationRule[]? usual = null)
    {
        LoadSet rows = LoadSet.Bind(Settings, key, Settings.Has(ActionSet.Key), ReadTable);
        Sections.Signs.Doubt = (rows as TableLoads)?.Table.SignDoubt;
        return Rows = Settings.Has(ActionSet.Key)
            ? Combined = CombinedLoads.Bind(rows, new ActionSet(this, usual), Settings)
            : rows;
    }

    /// <summary>Without the key, one row with every value left out.</summary>
    public LoadSet OptionalLoads(LoadsKey key) =>
        Settings.Has(key) || Settings.Has(ActionSet.Key) ? Loads(key) : LoadSet.Blank(Settings, key.Values);
}
