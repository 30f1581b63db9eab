using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Pages;

/// <summary>The schedule of a design: its members, and its section types.</summary>
internal static class ScheduleSection
{
    private const int MostRows = 1000;

    private static readonly string[] Chosen =
    [
        "section", "materials", "bars", "links", "As_mm2", "As_min_mm2", "As_max_mm2", "steel_kg_per_m", "cost_per_m",
        "co2_kg_per_m",
    ];

    public static Html Of(ResultSet set, ResultTable table, long count, IReadOnlyList<ResultRow> pickable)
    {
        // A long schedule is cut short, but not of its failures.
        List<ResultRow> rows = table.Rows(
            $"{ResultTable.Id} in (select {ResultTable.Id} from {table.Source} order by {table.Fails} desc, 1 limit {MostRows})");
        IEnumerable<string> parameters = table.Result("bars") is null ? table.Parameters.Select(column => column.Name) : [];
        string[] verdict = table.Result("bars") is null ? ["passes", "status"] : ["status"];
        Html members = RowTable.Of(
            rows, ["member", .. parameters, .. Names(table, Chosen), "load", "utilisation", .. verdict],
            pickable.Index().ToDictionary(each => each.Item.Id, each => each.Index));
        string cut = rows.Count < count ? $"{rows.Count:N0} of {count:N0} rows, with those that fail chosen first." : "";
        string own = set.Tables.Contains("types") ? "These, and the pictures below, are each member's own best candidate. " : "";
        return Html.Of($"""
            <section id="schedule"><h2>Schedule</h2>{members}<p class=note>{own}{cut}</p>{Types(set)}
            <div id="overviews" class=figures></div></section>
            """);
    }

    private static IEnumerable<string> Names(TableColumns table, string[] results) =>
        results.Select(name => table.Result(name)?.Name).OfType<string>();

    private static Html Types(ResultSet set)
    {
        if (!set.Tables.Contains("types"))
        {
            return Html.None;
        }

        List<ResultRow> rows = new ResultTable(set, "types").Rows();
        string Show(ResultRow row, string name) => Quantity.Show(row.Result(name));
        Html Line(IGrouping<double, ResultRow> type) => Html.Of($"""
            <tr{new Html(double.IsNaN(type.Key) ? " class=fails" : "")}>
            <td>{(double.IsNaN(type.Key) ? "none" : Quantity.Show(type.Key))}
            {Chosen.Take(4).Select(name => Html.Of($"<td>{string.Join("; ", type.Select(row => Show(row, name)).Distinct())}"))}
            <td class=n>{Quantity.Utilisation(type.Max(row => row["utilisation"]))}<td class=n>{type.Count()}
            <td>{string.Join(", ", type.Take(40).Select(row => row.Member))}{(type.Count() > 40 ? ", …" : "")}
            """);
        string proof = rows.TrueForAll(row => row.Result("exact") is true)
            ? "No other choice is cheaper."
            : "The best choice found; it is not proven.";
        return Html.Of($"""
            <h2>Section types</h2><div class=scroll><table id="types" class=list><thead><tr><th>type
            {Chosen.Take(4).Select(name => Html.Of($"<th>{name}"))}<th class=n>utilisation<th class=n>members<th></thead>
            {rows.GroupBy(row => row["type"]).OrderBy(type => type.Key).Select(Line)}</table></div>
            <p class=note>{proof} <code>gpusections report DIR --member NAME</code> writes a member's sheet with its type.</p>
            """);
    }
}
