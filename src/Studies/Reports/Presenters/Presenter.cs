using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Interaction;
using GpuSections.Structures.Analyses.MomentCurvature;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Structures.Analyses.Planes;
using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Analyses.RequiredSteel;
using GpuSections.Structures.Analyses.Resistance;
using GpuSections.Structures.Analyses.Stresses;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Presenters.Composite;

namespace GpuSections.Studies.Reports.Presenters;

/// <summary>
/// What a report shows of one kind of analysis besides its steps. A kind without a presenter of its own gets this one:
/// its section, its steps, its other results by their fields, and its rows in other tables.
/// </summary>
internal class Presenter
{
    protected const string Curves = "curves";

    private static readonly Presenter Plain = new();

    private static readonly Dictionary<AnalysisKind, Presenter> ByKind = new()
    {
        [PropertiesAnalysis.Kind] = new PropertiesPresenter(),
        [PlanesAnalysis.Kind] = new PlanePresenter("The given strain plane."),
        [StressesAnalysis.Kind] = new PlanePresenter("The strain plane under the load."),
        [ResistanceAnalysis.Kind] = new ResistancePresenter(),
        [InteractionAnalysis.Kind] = new InteractionPresenter(),
        [MomentCurvatureAnalysis.Kind] = new MomentCurvaturePresenter(),
        [ChartAnalysis.Kind] = new() { Unread = [Curves] },
        [ColumnAnalysis.Kind] = new ColumnPresenter(),
        [ColumnCurvesPresenter.Kind] = new ColumnCurvesPresenter(),
        [RequiredSteelAnalysis.Kind] = new RequiredSteelPresenter(),
        [OptimiseAnalysis.Kind] = new OptimisePresenter(),
    };

    /// <summary>Tables whose rows a case does without, since they are recomputed or belong to no case.</summary>
    public string[] Unread { get; protected init; } = [];

    /// <summary>Tables that become diagrams, so that a sheet does not list them.</summary>
    public string[] Drawn { get; protected init; } = [];

    public static Presenter Of(AnalysisKind kind) => ByKind.GetValueOrDefault(kind, Plain);

    /// <summary><paramref name="others"/> may lend their curves to a diagram of the same section.</summary>
    public static Diagram[] DiagramsOf(Case shown, IEnumerable<Case> others) =>
    [
        .. new[] { shown.Job.Kind, shown.Given.Job.Kind }.Distinct()
            .SelectMany(kind => Of(kind).Diagrams(shown, others)).OfType<Diagram>(),
    ];

    /// <summary>Recomputes what the result set does not hold.</summary>
    /// <exception cref="InputException">The variant cannot be built.</exception>
    public static void Recompute(Case shown, IBackend backend)
    {
        (JobMap job, AnalysisKind kind) = (shown.Job.Tree, shown.Job.Kind);
        Presenter presenter = Of(kind);
        shown.Choice ??= presenter.Choice(shown);
        if (!kind.IsChart)
        {
            JobNode?[] resistance =
            [
                job.Find("materials"), job.Find("section"), job.Find("time"),
                shown.Job.Analysis.Without("loads", "planes", "actions", "length", "supports", "l0", "imperfection"),
            ];
            shown.Section = shown.Variant.BuildSection();
            shown.SectionKey =
                $"{shown.Row[Fields.PhiEf]} {string.Join(' ', resistance.Select(node => shown.Variant.Show(node)))}";
        }

        if (shown.Row.Status == "invalid")
        {
            return;
        }

        shown.Rerun = kind.IsDesign ? null : new Rerun(shown.Variant, presenter.AnalysisOf(shown));
        if (kind.RecordsSteps)
        {
            shown.Rerun?.Run(backend);
        }

        presenter.Complete(shown, backend);
    }

    /// <summary>The map under <c>analysis</c> with which a case is run again.</summary>
    protected virtual JobMap AnalysisOf(Case shown) => shown.Job.Analysis;

    /// <summary>What a design has chosen.</summary>
    protected virtual Steps? Choice(Case shown) => null;

    /// <summary>Gives a case that is not <c>invalid</c> what its pictures need.</summary>
    protected virtual void Complete(Case shown, IBackend backend)
    {
        if (shown.Rerun?.Steps.Solved is SolvedState state && shown.Row.Status == "ok")
        {
            shown.State = StrainState.Of(state.Flat, state.Plane, state.Forces, state.Caption, backend);
        }
    }

    protected virtual Diagram?[] Diagrams(Case shown, IEnumerable<Case> others) => [];
}
