using GpuSections.Studies.Reports.Markup;

namespace GpuSections.Studies.Reports.Rows;

/// <summary>Stored rows as a table.</summary>
internal static class RowTable
{
    /// <summary>
    /// Of the <paramref name="columns"/>, those that the rows lack or leave empty are left out.
    /// A row with a place among the <paramref name="positions"/> of the page can be picked.
    /// </summary>
    public static Html Of(IReadOnlyList<ResultRow> rows, IEnumerable<string> columns, Dictionary<long, int>? positions = null)
    {
        string[] filled =
            [.. columns.Where(name => rows.Any(row => row.Cell(name) is not null && (name, row.Status) != ("status", "ok")))];
        Html Align(string name) => new(rows.Any(row => row.Cell(name) is double or long) ? " class=n"
            : rows.Any(row => row.Cell(name) is string { Length: > 16 }) ? ""
            : " class=short");
        Html[] aligns = Array.ConvertAll(filled, Align);
        static string Show(ResultRow row, string name) => row.Table.Parameters.Any(parameter => parameter.Name == name)
            ? Quantity.Given(row.Cell(name))
            : Quantity.OfResult(name, row.Cell(name));
        Html Marks(ResultRow row) => Html.Join(
            new Html(row.Fails ? " class=fails" : ""),
            positions?.TryGetValue(row.Id, out int position) == true ? Html.Of($" data-row={position}") : Html.None);
        Html Line(ResultRow row) => Html.Of($"""
            <tr{Marks(row)}>{filled.Select((name, at) => Html.Of($"<td{aligns[at]}>{Show(row, name)}"))}
            """);
        return rows.Count == 0 ? Html.None : Html.Of($"""
            <div class=scroll><table class=list>
            <thead><tr>{filled.Select((name, at) => Html.Of($"<th{aligns[at]}>{name}"))}</thead>
            {rows.Select(Line)}</table></div>
            """);
    }
}
