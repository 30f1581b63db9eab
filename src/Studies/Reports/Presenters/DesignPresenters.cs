using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Structures.Analyses.RequiredSteel;
using GpuSections.Structures.Analyses.Resistance;
using GpuSections.Structures.Sections;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Results.Parts;
using GpuSections.Studies.SectionTypes;

namespace GpuSections.Studies.Reports.Presenters;

/// <summary>
/// A design stores only its outcome. So its check is run again, with the chosen steel under the governing load, and
/// the case is then shown as that check.
/// </summary>
internal abstract class DesignPresenter : Presenter
{
    /// <summary>A little more than the accuracy of a limit load.</summary>
    private const double Agreement = 3e-3;

    private const string NoSteps = "Run by itself, the governing load does not give the stored utilisation, as where "
        + "creep follows from all actions. For the steps of the check, run this section with 'kind: column'.";

    protected static void Recheck(Case shown, JobMap job, IBackend backend)
    {
        ResultRow row = shown.Row;
        shown.Section = new RebuiltVariant(shown.Job.With(job), row).BuildSection();
        if (row.Forces is null)
        {
            return;
        }

        JobMap check = shown.Job.Analysis.Find("column") is JobMap column
            ? ColumnPresenter.WithMemberData(column, row).With("kind", ColumnAnalysis.Kind.Name)
            : new JobMap(job.Place, []).With("kind", ResistanceAnalysis.Kind.Name);
        check = shown.Job.Analysis.Find("limits") is { } limits ? check.With("limits", limits) : check;
        check = row.Text(Fields.ColumnLoad) is { } values
            ? check.With("loads", new JobList(job.Place, [JobReader.Parse(job.Place.File, $"{{{values}}}")]))
            : check.With("loads", StoredLoad.FileName);
        var variant = new RebuiltVariant(shown.Job.With(job.With("analysis", check)), row);
        ResultRow results = variant.Run(backend)[0][0];
        if (Math.Abs(results[Fields.Utilisation] - row[Fields.Utilisation]) <= Agreement * row[Fields.Utilisation])
        {
            shown.ShowAs(new RebuiltVariant(variant.Job, Merged(row, results)));
            Recompute(shown, backend);
        }
        else if (!double.IsNaN(row[Fields.Utilisation]))
        {
            shown.Notes.Add(NoSteps);
        }
    }

    /// <summary>The stored row, followed by the columns that only its check has.</summary>
    private static ResultRow Merged(ResultRow row, ResultRow check)
    {
        StoredColumn[] added = [.. check.Table.Results.Where(column => row.Table.Result(column.Name) is null)];
        StoredColumn Renamed(StoredColumn column) =>
            row.Table.Position(column.Name) < 0 ? column : column with { Name = $"result_{column.Name}" };
        return new ResultRow(
            new TableColumns([.. row.Table.Columns, .. added.Select(Renamed)]),
            [
                .. row.Table.Columns.Select((_, position) => row.Cell(position)),
                .. added.Select(column => check.Cell(column.Name)), row.Id,
            ]);
    }
}

internal sealed class RequiredSteelPresenter : DesignPresenter
{
    protected override Steps Choice(Case shown)
    {
        ResultRow row = shown.Row;
        var steps = new Steps([], Clauses.None);
        steps.Part("Required steel");
        steps.Say("The least area, with the bars in their places, that carries every load of the member. "
            + "The load below governs.");
        steps.Show(Fields.BarArea with { Meaning = "Required area" });
        for (int group = 1; row.Table.Result(SteelResults.OfGroup(group)) is not null; group++)
        {
            steps.Show(SteelResults.OfGroup(group));
        }

        Array.ForEach([SteelResults.Ratio, SteelResults.Least, SteelResults.Most], field => steps.Show(field));
        steps.Omit(SteelResults.Clause);
        if (row.Text(SteelResults.Clause) is { } clause)
        {
            double area = row[Fields.BarArea];
            steps.Say($"The code's limits are those of {clause}."
                + (area < row[SteelResults.Least] ? " The least area governs over the required one." : "")
                + (area > row[SteelResults.Most]
                    ? " The required area is above the greatest, so the member fails." : ""));
        }

        return steps;
    }

    protected override void Complete(Case shown, IBackend backend)
    {
        (ResultRow row, Section given) = (shown.Row, shown.Section!);
        if (double.IsNaN(row[Fields.BarArea]))
        {
            shown.Notes.Add("No area was found, so the bars are drawn as the job gives them.");
            return;
        }

        Place place = shown.Job.Tree.Place;
        JobMap Group(IGrouping<int, Bar> bars)
        {
            double area = row[SteelResults.OfGroup(bars.Key + 1)] is var own && double.IsNaN(own)
                ? row[Fields.BarArea] * bars.Sum(bar => bar.Area) / given.Bars.Sum(bar => bar.Area)
                : own;
            JobList Pair(Point at) => new(place, [JobEdits.Number(place, at.Y), JobEdits.Number(place, at.Z)]);
            return new JobMap(place, []).With("area", area / bars.Count()).With("material", bars.First().Material.Name)
                .With("at", new JobList(place, [.. bars.Select(bar => Pair(bar.At + given.Reference))]));
        }

        var groups = new JobList(place, [.. given.Bars.GroupBy(bar => bar.Group).Select(Group)]);
        JobMap section =
            shown.Given.Sections.WithBars((JobMap)shown.Job.Tree.Find("section")!, groups, shown.Given.Values);
        Recheck(shown, shown.Job.Tree.With("section", section), backend);
    }
}

internal sealed class OptimisePresenter : DesignPresenter
{
    private static readonly Field[] Chosen =
    [
        CandidateFields.Bars, CandidateFields.Links, Fields.Cover, CandidateFields.Minimised, CandidateFields.Steel,
        CandidateFields.Cost, CandidateFields.Co2, CandidateFields.TotalSteel, CandidateFields.TotalCost,
        CandidateFields.TotalCo2,
    ];

    public OptimisePresenter()
    {
        Unread = [OptimiseResults.Screening, TypeTables.Savings, TypeTables.Types];
        Drawn = [OptimiseResults.Front];
    }

    protected override Steps Choice(Case shown)
    {
        var steps = new Steps([], Clauses.None);
        steps.Part((shown.Row.Status, shown.Row[SheetRow.Type], shown.Job.Analysis.Find("types")) switch
        {
            (not "ok", _, _) => "The nearest miss",
            (_, not double.NaN and var type, _) => $"Section type {type}",
            (_, _, null) => "The chosen candidate",
            _ => "The member's own best candidate, which need not be its section type",
        });
        steps.Say("The steps below check its strength under the governing load. "
            + "For the detailing rules, run this section with 'kind: detailing'.");
        Array.ForEach(Chosen, field => steps.Show(field));
        steps.Omit(SheetRow.Type, CandidateFields.Outline, CandidateFields.Materials, Fields.BarArea, Fields.Length);
        return steps;
    }

    protected override void Complete(Case shown, IBackend backend) => Recheck(shown, shown.Job.Tree, backend);

    protected override Diagram?[] Diagrams(Case shown, IEnumerable<Case> others) => [DesignDiagrams.Front(shown)];
}
