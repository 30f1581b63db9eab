using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Structures.Analyses.RequiredSteel;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.SectionTypes;

namespace GpuSections.Studies.Reports.Pages;

/// <summary>The schedule of a design: its members, and its section types.</summary>
internal static class ScheduleSection
{
    private const int MostRows = 1000;

    private static readonly Field[] Chosen =
    [
        .. CandidateFields.Description, Fields.BarArea, SteelResults.Least, SteelResults.Most, CandidateFields.Steel,
        CandidateFields.Cost, CandidateFields.Co2,
    ];

    public static Html Of(ResultSet set, ResultTable table, long count, IReadOnlyList<ResultRow> pickable)
    {
        // A long schedule is cut short, but not of its failures.
        List<ResultRow> rows = table.Rows(
            $"{ResultTable.Id} in (select {ResultTable.Id} from {table.Source} order by {table.Fails} desc, 1 limit {MostRows})");
        bool hasCandidates = table.Result(CandidateFields.Bars) is not null;
        IEnumerable<string> parameters = hasCandidates ? [] : table.Parameters.Select(column => column.Name);
        string[] verdict = hasCandidates ? ["status"] : [Fields.Passes.Name, "status"];
        Html members = RowTable.Of(
            rows,
            [Fields.Member.Name, .. parameters, .. Names(table, Chosen), "load", Fields.Utilisation.Name, .. verdict],
            pickable.Index().ToDictionary(each => each.Item.Id, each => each.Index));
        string cut = rows.Count < count ? $"{rows.Count:N0} of {count:N0} rows, with those that fail chosen first." : "";
        string own = set.Tables.Contains(TypeTables.Types)
            ? "These, and the pictures below, are each member's own best candidate. " : "";
        return Html.Of($"""
            <section id="schedule"><h2>Schedule</h2>{members}<p class=note>{own}{cut}</p>{Types(set)}
            <div id="overviews" class=figures></div></section>
            """);
    }

    private static IEnumerable<string> Names(TableColumns table, Field[] results) =>
        results.Select(field => table.Result(field)?.Name).OfType<string>();

    private static Html Types(ResultSet set)
    {
        if (!set.Tables.Contains(TypeTables.Types))
        {
            return Html.None;
        }

        List<ResultRow> rows = new ResultTable(set, TypeTables.Types).Rows();
        static string Distinct(IEnumerable<ResultRow> type, Field field) =>
            string.Join("; ", type.Select(row => Quantity.Show(row.Result(field))).Distinct());
        Field[] texts = CandidateFields.Description;
        Html Line(IGrouping<double, ResultRow> type) => Html.Of($"""
            <tr{new Html(double.IsNaN(type.Key) ? " class=fails" : "")}>
            <td>{(double.IsNaN(type.Key) ? "none" : Quantity.Show(type.Key))}
            {texts.Select(field => Html.Of($"<td>{Distinct(type, field)}"))}
            <td class=n>{Quantity.Utilisation(type.Max(row => row[Fields.Utilisation]))}<td class=n>{type.Count()}
            <td>{string.Join(", ", type.Take(40).Select(row => row.Member))}{(type.Count() > 40 ? ", …" : "")}
            """);
        string proof = rows.TrueForAll(row => row.Result(TypeTables.Exact) is true)
            ? "No other choice is cheaper."
            : "The best choice found; it is not proven.";
        return Html.Of($"""
            <h2>Section types</h2><div class=scroll><table id="types" class=list><thead><tr><th>type
            {texts.Select(field => Html.Of($"<th>{field.Name}"))}<th class=n>utilisation<th class=n>members<th></thead>
            {rows.GroupBy(row => row[TypeTables.Type]).OrderBy(type => type.Key).Select(Line)}</table></div>
            <p class=note>{proof} <code>gpusections report DIR --member NAME</code> writes a member's sheet with its type.</p>
            """);
    }
}
