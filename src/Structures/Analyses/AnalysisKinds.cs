using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>The register of analyses.</summary>
internal static class AnalysisKinds
{
    private static readonly (string Kind, Func<AnalysisInput, IAnalysis> Bind)[] Kinds =
    [
        ("properties", input => new PropertiesAnalysis(input)),
    ];

    /// <summary>The top-level keys of a job that <see cref="Bind"/> reads.</summary>
    public static IReadOnlyList<string> JobKeys { get; } = ["materials", "section", "analysis"];

    /// <summary><paramref name="warn"/> may also be called later, from any thread that builds a section.</summary>
    public static IAnalysis Bind(JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable, Action<string> warn)
    {
        var settings = new SettingsMap(job, parameters);
        var sections = new SectionSource(settings, warn);
        SettingsMap analysis = settings.Map("analysis");
        ChoiceSetting<Func<AnalysisInput, IAnalysis>> kind = analysis.Choice("kind", Kinds);
        return kind.Possible.ToArray() is [var bind]
            ? bind(new AnalysisInput(analysis, sections, readTable, warn))
            : throw kind.JobFault("must be the same in every variant, since each kind has its own result columns.");
    }
}
