using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Pages;

/// <summary>The head of a page: the job, exact counts of all rows, and why rows have no answer.</summary>
internal sealed class Overview
{
    private const int MostReasons = 6;

    private readonly ResultTable _table;
    private readonly List<(string Status, bool Fails, long Rows)> _counts;

    public Overview(ResultTable table)
    {
        _table = table;
        _counts =
            table.Read($"select status, {table.Fails}, count(*) from {table.Source} group by 1, 2 order by status <> 'ok', 1, 2")
            .ConvertAll(cells => ((string)cells[0]!, (bool)cells[1]!, (long)cells[2]!));
    }

    public long Rows => _counts.Sum(count => count.Rows);

    public Html ToHtml(StoredJob job, ResultSet set)
    {
        string?[] notices =
        [
            set.IsComplete ? null : $"Incomplete: {set.Chunks.Done:N0} of {set.Chunks.Total:N0} chunks are there. "
                + "Rows that are still missing may fail.",
            _table.Conditions.Count == 0 ? null : $"Only the rows with {string.Join(" and ", _table.Conditions)}.",
            job.Tree.Find("envelope") is null ? null : "The job has kept only the rows of its envelope.",
        ];
        static Html Tile(long rows, string name, string look) => Html.Of($"<li class=\"{look}\"><b>{rows:N0}</b> {name}");
        IEnumerable<Html> tiles = _counts.Select(count =>
            Tile(count.Rows, Name(count.Status, count.Fails), count.Status != "ok" ? "open" : count.Fails ? "fails" : "passes"));
        return Html.Of($"""
            <header id="head"><div><h1>{job.Manifest.JobFile}</h1><p>{job.Kind.Name} · {job.CodeName}</div>
            <ul id="counts">{Tile(Rows, Rows == 1 ? "row" : "rows", "")}{tiles}</ul>
            </header>{notices.OfType<string>().Select(notice => Html.Of($"<p class=notice>{notice}</p>"))}
            {Caveats.ToHtml(job.Manifest)}{Reasons()}
            """);
    }

    private string Name(string status, bool fails) => (status, _table.Verdict, _table.JudgesStrains) switch
    {
        ("ok", not null, false) => fails ? "fail" : "pass",
        ("ok", _, true) => fails ? "beyond the limits" : "within the limits",
        _ => status,
    };

    private Html Reasons()
    {
        List<object?[]> reasons = _counts.TrueForAll(count => count.Status == "ok") ? [] : _table.Read($"""
            select *, count(*) over () from (
                select count(*) as size, status, min(variant) as first, reason from {_table.Source}
                where status <> 'ok' group by status, reason)
            order by row_number() over (partition by status order by size desc, first), size desc, first limit {MostReasons}
            """);
        static Html Line(object?[] cells) => Html.Of($"""
            <tr><td class=n>{(long)cells[0]!:N0}<td>{(string?)cells[1]}<td class=n>{cells[2] as long? ?? 0}<td>{(string?)cells[3]}
            """);
        return reasons is not [[.., long all], ..] ? Html.None : Html.Of($"""
            <section id="reasons"><h2>Rows without an answer</h2><div class=scroll><table class=list>
            <thead><tr><th class=n>rows<th>status<th class=n>first variant<th>reason</thead>{reasons.Select(Line)}</table></div>
            <p class=note>{(all > reasons.Count ? $"The commonest of {all:N0} reasons." : "")}</section>
            """);
    }
}
