using GpuSections.Kernels.Backends;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Rows;
using static GpuSections.Studies.Reports.Rows.ResultTable;

namespace GpuSections.Studies.Reports.Presenters;

/// <summary>
/// Turns stored rows into cases: it reads what belongs to each, and recomputes what the result set does not hold.
/// </summary>
internal static class CaseReader
{
    private const int MostLoads = 500, MostLoadsInAll = 10_000, MostRelated = 300_000, MostCorners = 60_000;

    public static Case[] Read(ResultSet set, StoredJob job, IReadOnlyList<ResultRow> rows, CancellationToken stop)
    {
        Case[] cases = [.. rows.Take(Affordable(job, rows)).Select(row => new Case(new RebuiltVariant(job, row)))];
        if (cases.Length > 0)
        {
            string variants = $"variant in ({string.Join(", ", rows.Select(row => row.Variant).Distinct())})";
            ReadLoads(new ResultTable(set), cases, variants, byMember: !job.SharesSection);
            Presenter presenter = Presenter.Of(job.Kind);
            foreach (string name in set.Tables.Skip(1).Except(presenter.Unread))
            {
                ReadRelated(new ResultTable(set, name), name, cases, variants);
                if (!presenter.Drawn.Contains(name))
                {
                    Array.ForEach(cases, each => each.Listed.Add(name));
                }
            }

            Parallel.ForEach(cases, new ParallelOptions { CancellationToken = stop }, TryRecompute);
        }

        return cases;
    }

    /// <summary>The time and the size of a case grow with the corners and bars of its section.</summary>
    private static int Affordable(StoredJob job, IReadOnlyList<ResultRow> rows)
    {
        try
        {
            return rows is [var first, ..] && new RebuiltVariant(job, first).BuildSection() is var section
                ? 1 + MostCorners / (1 + section.Bars.Count
                    + section.Regions.Sum(region => region.Outlines.Sum(line => line.Length)))
                : 0;
        }
        catch (InputException)
        {
            return rows.Count;
        }
    }

    private static string Among(string column, IEnumerable<string?> values) =>
        $"coalesce({column}, '') in ({string.Join(", ", values.Distinct().Select(value => ResultSet.SqlText(value ?? "")))})";

    private static void ReadLoads(ResultTable table, Case[] cases, string variants, bool byMember)
    {
        string member = byMember && table.Result(Fields.Member) is not null ? "member" : "null::varchar";
        (long Variant, string? Member) Key(ResultRow row) => (row.Variant, byMember ? row.Member : null);
        int most = Math.Clamp(MostLoadsInAll / cases.Length, 1, MostLoads);
        table.Read($"""
            create or replace temp table loads as
            select variant, {member} as "#member", count(*) as size,
                max_by({Id}, {table.Severity(table.Result(Fields.My))}, {most}) as ids
            from {table.Source} where {variants} and {Among(member, cases.Select(each => Key(each.Row).Member))} group by 1, 2
            """);
        Dictionary<(long, string?), long> counts = table.Read("select #1, #2, #3 from loads")
            .ToDictionary(cells => ((long)cells[0]!, (string?)cells[1]), cells => (long)cells[2]!);
        ILookup<(long, string?), ResultRow> groups =
            table.Rows($"{variants} and {Id} in (select unnest(ids) from loads)").ToLookup(Key);
        foreach (Case each in cases)
        {
            (long, string?) key = Key(each.Row);
            each.Loads = ([.. groups[key].Append(each.Row).DistinctBy(row => row.Id).OrderBy(row => row.Id)],
                counts.GetValueOrDefault(key, 1));
        }
    }

    private static void ReadRelated(ResultTable table, string name, Case[] cases, string variants)
    {
        bool hasMember = table.Result(Fields.Member) is not null;
        string where = hasMember ? Among("member", cases.Select(each => each.Row.Member))
            : $"(load is null or {Among("load", cases.Select(each => each.Row.Load))})";

        // A member's front is made of other variants and loads than its own.
        bool isFront = name == OptimiseResults.Front;
        ILookup<(long, string?), ResultRow> rows = table.Rows(isFront ? where : $"{variants} and {where}", MostRelated)
            .ToLookup(row => (isFront ? 0 : row.Variant, row.Member));
        foreach (Case each in cases)
        {
            each.Related[name] =
            [
                .. rows[(isFront ? 0 : each.Row.Variant, hasMember ? each.Row.Member : null)]
                    .Where(row => isFront || row.Load == "" || row.Load == each.Row.Load),
            ];
        }
    }

    private static void TryRecompute(Case shown)
    {
        try
        {
            Presenter.Recompute(shown, new CpuBackend());
        }
        catch (InputException fault)
        {
            // An invalid row says so itself.
            if (shown.Row.Status != "invalid")
            {
                shown.Notes.Add($"Not everything could be recomputed. {fault.Message}");
            }
        }
    }
}
