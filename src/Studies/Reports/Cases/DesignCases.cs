using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Sections;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>
/// A design stores only its outcome. So its check is run again, with the chosen steel under the governing load, and the case is
/// then shown as that check.
/// </summary>
internal static class DesignCases
{
    private const string NoSteps = "Run by itself, the governing load does not give the stored utilisation, as where creep "
        + "follows from all actions. For the steps of the check, run this section with 'kind: column'.";

    public static void RequiredSteel(Case shown, IBackend backend)
    {
        (ResultRow row, Section given) = (shown.Row, shown.Section!);
        if (double.IsNaN(row["As_mm2"]))
        {
            shown.Notes.Add("No area was found, so the bars are drawn as the job gives them.");
            return;
        }

        Place place = shown.Job.Tree.Place;
        JobMap Group(IGrouping<int, Bar> bars)
        {
            double area = row[$"As_{bars.Key + 1}_mm2"] is var own && double.IsNaN(own)
                ? row["As_mm2"] * bars.Sum(bar => bar.Area) / given.Bars.Sum(bar => bar.Area)
                : own;
            JobList Pair(Point at) => new(place, [JobEdits.Number(place, at.Y), JobEdits.Number(place, at.Z)]);
            return new JobMap(place, []).With("area", area / bars.Count()).With("material", bars.First().Material.Name)
                .With("at", new JobList(place, [.. bars.Select(bar => Pair(bar.At + given.Reference))]));
        }

        var groups = new JobList(place, [.. given.Bars.GroupBy(bar => bar.Group).Select(Group)]);
        JobMap section = shown.Given.Sections.WithBars((JobMap)shown.Job.Tree.Find("section")!, groups, shown.Given.Values);
        Recheck(shown, shown.Job.Tree.With("section", section), backend);
    }

    public static void Optimise(Case shown, IBackend backend) => Recheck(shown, shown.Job.Tree, backend);

    private static void Recheck(Case shown, JobMap job, IBackend backend)
    {
        ResultRow row = shown.Row;
        shown.Section = new RebuiltVariant(shown.Job.With(job), row).BuildSection();
        if (row.Forces is not { } forces)
        {
            return;
        }

        JobMap empty = new(job.Place, []), check = shown.Job.Analysis.Find("column") is JobMap column
            ? ColumnPresenter.WithMemberData(column, row).With("kind", "column")
            : empty.With("kind", "resistance");
        check = shown.Job.Analysis.Find("limits") is { } limits ? check.With("limits", limits) : check;
        JobMap load = row.Text("column_load") is { } values
            ? JobReader.Parse(job.Place.File, $"{{{values}}}")
            : ColumnPresenter.StoredLoad(row, forces, empty);
        var variant =
            new RebuiltVariant(shown.Job.With(job.With("analysis", check.With("loads", new JobList(job.Place, [load])))), row);
        Dictionary<string, object?> results = variant.Run(backend)[0][0];
        if (Math.Abs((double)results["utilisation"]! - row["utilisation"]) <= 3e-3 * row["utilisation"])
        {
            shown.ShowAs(new RebuiltVariant(variant.Job, Merged(row, results)));
            CaseReader.Recompute(shown, backend);
        }
        else if (!double.IsNaN(row["utilisation"]))
        {
            shown.Notes.Add(NoSteps);
        }
    }

    /// <summary>The stored row, followed by the columns that only its check has.</summary>
    private static ResultRow Merged(ResultRow row, Dictionary<string, object?> results)
    {
        (string Name, object? Value)[] added =
        [
            .. results.Where(each => row.Table.Result(each.Key) is null)
                .Select(each => (row.Table.Position(each.Key) < 0 ? each.Key : $"result_{each.Key}", each.Value is double.NaN
                    ? null : each.Value)),
        ];
        var columns = new TableColumns(
            [.. row.Table.Columns, .. added.Select(each =>
                new StoredColumn(each.Name, each.Value is string ? ColumnType.Text : ColumnType.Number))]);
        return new ResultRow(
            columns,
            [.. row.Table.Columns.Select((_, position) => row.Cell(position)), .. added.Select(each => each.Value), row.Id]);
    }
}
