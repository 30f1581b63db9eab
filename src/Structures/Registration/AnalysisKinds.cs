using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Analyses.Detailing;
using GpuSections.Structures.Analyses.Interaction;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Structures.Analyses.MomentCurvature;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Structures.Analyses.Planes;
using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Analyses.RequiredSteel;
using GpuSections.Structures.Analyses.Resistance;
using GpuSections.Structures.Analyses.Stresses;
using GpuSections.Structures.Analyses.Time;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Registration;

/// <summary>The register of analyses.</summary>
internal static class AnalysisKinds
{
    /// <summary>Those of every job. A code lists its own.</summary>
    private static readonly AnalysisKind[] Common =
    [
        PropertiesAnalysis.Kind,
        PlanesAnalysis.Kind,
        StressesAnalysis.Kind,
        ResistanceAnalysis.Kind,
        InteractionAnalysis.Kind,
        MomentCurvatureAnalysis.Kind,
        ChartAnalysis.Kind,
        DetailingAnalysis.Kind,
        ColumnAnalysis.Kind,
        RequiredSteelAnalysis.Kind,
        OptimiseAnalysis.Kind,
    ];

    public static readonly Key Key = new("analysis", "What is computed. Its other keys depend on its kind.");

    public static IReadOnlyList<AnalysisKind> All { get; } =
        [.. Common.Union(DesignCodes.Register.All.SelectMany(code => code.Analyses))];

    /// <summary>The top-level keys of a job that <see cref="Bind"/> reads.</summary>
    public static Key[] JobKeys { get; } =
        [.. DesignCodes.JobKeys, SectionSource.MaterialsKey, LayoutSource.Key, TimeSource.Key, Key, JobPrecision.Key];

    public static IAnalysis Bind(
        JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable, BindingContext context)
    {
        (job, MemberData? members) = MemberFeed.Prepare(job, parameters, readTable);
        parameters = members?.After(parameters) ?? parameters;
        var settings = new SettingsMap(job, parameters);
        var sections = DesignCodes.BindSections(settings, context);
        SettingsMap analysis = settings.Map(Key);
        AnalysisKind kind = BindKind(analysis, sections.Code);
        bool derivesCreep = sections.Time is not null && kind.DerivesCreep && !analysis.Has(FlatSections.CreepKey);
        SettingsMap keys = derivesCreep ? analysis.WithDerived(FlatSections.CreepKey) : analysis;
        var input = new AnalysisInput(keys, sections, readTable, context.Warn)
        {
            Precision = JobPrecision.Read(job),
        };
        input.Allow(kind.Keys(input.Codes));
        IAnalysis bound = kind.Bind(input);
        if (kind.TakesPlanes)
        {
            return bound;
        }

        return input.Precision == Precision.Double
            ? MemberFeed.Wrap(Complete(bound, input, derivesCreep), input.Rows, members, context.Warn)
            : throw JobPrecision.Refusal(job);
    }

    private static AnalysisKind BindKind(SettingsMap analysis, DesignCode? code)
    {
        // Two codes may each have a kind of one name, so the job's own come first.
        AnalysisKind[] offered = [.. Common, .. code?.Analyses ?? []];
        var choice = analysis.Choice(
            AnalysisKind.Key, [.. offered.UnionBy(All, each => each.Name).Select(each => (each.Name, each))]);
        if (choice.Possible.ToArray() is not [var kind])
        {
            throw choice.JobFault("must be the same in every variant, since each kind has its own result columns.");
        }

        if (offered.Contains(kind))
        {
            return kind;
        }

        string needs = DesignCodes.Register.Needs(other => other.Analyses.Any(each => each.Name == kind.Name));
        throw analysis.JobFault(AnalysisKind.Key, $"'{kind.Name}' {needs} {kind.Advice}".TrimEnd());
    }

    /// <summary>Adds what <c>time</c> and <c>actions</c> bring to every analysis of loads.</summary>
    private static IAnalysis Complete(IAnalysis analysis, AnalysisInput input, bool derivesCreep)
    {
        if (analysis is IDesign)
        {
            return analysis;
        }

        if (input.Sections.Time is { } time)
        {
            analysis = new AgedAnalysis(
                analysis, input.Sections, derivesCreep ? new EffectiveCreep(time, input.Combined, input.FirstOrder) : null);
        }

        return input.Combined is { } loads && analysis.Tables[0].Find(Fields.Utilisation) is not null
            ? new CombinedAnalysis(analysis, loads)
            : analysis;
    }
}
