using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Interaction;
using GpuSections.Structures.Analyses.MomentCurvature;
using GpuSections.Structures.Analyses.Planes;
using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Analyses.Resistance;
using GpuSections.Structures.Analyses.Stresses;
using GpuSections.Structures.Codes;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>The register of analyses.</summary>
internal static class AnalysisKinds
{
    private static readonly (string Kind, Func<AnalysisInput, IAnalysis> Bind)[] Kinds =
    [
        ("properties", input => new PropertiesAnalysis(input)),
        ("planes", input => new PlanesAnalysis(input)),
        ("stresses", input => new StressesAnalysis(input)),
        ("resistance", input => new ResistanceAnalysis(input)),
        ("interaction", input => new InteractionAnalysis(input)),
        ("moment-curvature", input => new MomentCurvatureAnalysis(input)),
        ("column", input => new ColumnAnalysis(input)),
    ];

    /// <summary>The top-level keys of a job that <see cref="Bind"/> reads.</summary>
    public static IReadOnlyList<string> JobKeys { get; } =
        [.. DesignCodes.JobKeys, "materials", "section", "analysis", JobPrecision.Key];

    /// <summary><paramref name="warn"/> may also be called later, from any thread that builds a section.</summary>
    public static IAnalysis Bind(JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable, Action<string> warn)
    {
        var settings = new SettingsMap(job, parameters);
        var sections = new SectionSource(settings, warn);
        SettingsMap analysis = settings.Map("analysis");
        ChoiceSetting<Func<AnalysisInput, IAnalysis>> kind = analysis.Choice("kind", Kinds);
        Precision precision = JobPrecision.Read(job);
        IAnalysis bound = kind.Possible.ToArray() is [var bind]
            ? bind(new AnalysisInput(analysis, sections, readTable, warn) { Precision = precision })
            : throw kind.JobFault("must be the same in every variant, since each kind has its own result columns.");
        return precision == Precision.Double || bound is PlanesAnalysis ? bound : throw JobPrecision.Refusal(job);
    }
}
