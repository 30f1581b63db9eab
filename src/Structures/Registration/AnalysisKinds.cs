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
using GpuSections.Structures.Codes.En1992.Service;
using GpuSections.Structures.Codes.En1994.Curves;
using GpuSections.Structures.Codes.En1994.Joints;
using GpuSections.Structures.Codes.Sia262.Sway;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Registration;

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
        ("service", input => new ServiceAnalysis(input)),
        ("chart", input => new ChartAnalysis(input)),
        ("detailing", input => new DetailingAnalysis(input)),
        ("column", input => new ColumnAnalysis(input)),
        ("column-curves", input => new ColumnCurvesAnalysis(input)),
        ("load-introduction", input => new LoadIntroductionAnalysis(input)),
        ("sway-system", SwayAnalysis.Bind),
        ("required-steel", input => new RequiredSteelAnalysis(input)),
        ("optimise", input => new OptimiseAnalysis(input)),
    ];

    /// <summary>The kinds whose <c>phi_ef</c> follows from <c>time</c>.</summary>
    private static readonly string[] Creeping = ["column", "column-curves", "load-introduction", "sway-system"];

    public static IEnumerable<string> Names => Kinds.Select(each => each.Kind);

    /// <summary>The top-level keys of a job that <see cref="Bind"/> reads.</summary>
    public static IReadOnlyList<string> JobKeys { get; } =
        [.. DesignCodes.JobKeys, "materials", "section", "time", "analysis", JobPrecision.Key];

    /// <summary><paramref name="warn"/> may also be called later, from any thread that builds a section.</summary>
    public static IAnalysis Bind(JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable, Action<string> warn)
    {
        (job, MemberData? members) = MemberFeed.Prepare(job, parameters, readTable);
        parameters = members?.After(parameters) ?? parameters;
        var settings = new SettingsMap(job, parameters);
        var sections = new SectionSource(settings, warn);
        SettingsMap analysis = settings.Map("analysis");
        var kind = analysis.Choice("kind", [.. Kinds.Select(each => (each.Kind, each))]);
        (string name, Func<AnalysisInput, IAnalysis> bind) = kind.Possible.ToArray() is [var only]
            ? only
            : throw kind.JobFault("must be the same in every variant, since each kind has its own result columns.");
        bool derivesCreep = sections.Time is not null && Creeping.Contains(name) && !analysis.Has("phi_ef");
        var input = new AnalysisInput(derivesCreep ? EffectiveCreep.Feed(job, parameters) : analysis, sections, readTable, warn)
        {
            Precision = JobPrecision.Read(job),
        };
        IAnalysis bound = bind(input);
        return bound is PlanesAnalysis ? bound
            : input.Precision == Precision.Double
                ? MemberFeed.Wrap(Complete(bound, input, derivesCreep), input.Rows, members, warn)
            : throw JobPrecision.Refusal(job);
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

        return input.Combined is { } loads && analysis.Tables[0].Find("utilisation") is not null
            ? new CombinedAnalysis(analysis, loads)
            : analysis;
    }
}
