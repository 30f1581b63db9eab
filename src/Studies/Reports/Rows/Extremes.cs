using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results.Parts;
using static GpuSections.ResultSet;
using static GpuSections.Studies.Reports.Rows.ResultTable;
using static GpuSections.Studies.Reports.Rows.TableColumns;

namespace GpuSections.Studies.Reports.Rows;

/// <summary>The envelope of a stored result: for each group of rows, the least, the greatest and the one that governs.</summary>
internal static class Extremes
{
    public static IReadOnlyList<string> Names { get; } = ["least", "greatest", "governing"];

    /// <summary>A query that gives whole rows, or with <paramref name="brief"/> only what identifies them.</summary>
    /// <param name="table">Whose rows are grouped.</param>
    /// <param name="of">The result.</param>
    /// <param name="by">The columns whose values make the groups.</param>
    /// <param name="wanted">Some of <see cref="Names"/>.</param>
    /// <param name="brief">Leaves out the other results, and columns that tell nothing.</param>
    public static string Query(
        ResultTable table, StoredColumn of, IReadOnlyList<StoredColumn> by, IReadOnlyList<string> wanted, bool brief)
    {
        string Each(Func<int, string> part) => string.Concat(by.Select((_, index) => part(index)));
        string keys = Each(index => $"k{index}, ");
        string picks = string.Join(" union all ", Names.Index().Where(each => wanted.Contains(each.Item)).Select(each =>
            $"select {each.Index} as \"#order\", '{each.Item}' as \"#extreme\", at{each.Index} as {Id}, "
            + "size as \"#size\", failed as \"#failed\", first as \"#first\" from found"));
        IEnumerable<string> rest = (brief ? Identifying(table) : table.Columns).Except([of, .. by])
            .Select(column => SqlName(column.Name));

        // Texts keep the order in which the job gave them. The second pass makes the first of equal rows win.
        return $"""
            with keyed as not materialized (
                select {Each(index => $"{SqlName(by[index].Name)} as k{index}, ")}{SqlName(of.Name)} as value,
                    {table.Severity(of)} as severity, {table.Fails} as fails, {Id} as id from {table.Source}),
            ends as (
                select {keys}min(value) as low, max(value) as high, max(severity) as worst, count(*) as size,
                    count(*) filter (fails) as failed, min(id) as first from keyed group by all),
            found as materialized (
                select size, failed, first, min(id) filter (value = low) as at0, min(id) filter (value = high) as at1,
                    min(id) filter (severity = worst) as at2
                from keyed join ends on true{Each(index => $" and keyed.k{index} is not distinct from ends.k{index}")}
                where value = low or value = high or severity = worst group by all)
            select {Each(index => $"{SqlName(by[index].Name)}, ")}"#extreme" as {Free(table, "extreme")}, {SqlName(of.Name)},
                {string.Join(", ", rest)}, "#size" as {Free(table, "rows")}, "#failed" as {Free(table, "failed")}
            from {table.Source} join ({picks}) using ({Id})
            order by {Each(index => $"{Order(by, index)}, ")}"#first", "#order"
            """;
    }

    private static string Order(IReadOnlyList<StoredColumn> by, int index) => IsNumber(by[index])
        ? SqlName(by[index].Name)
        : $"min(\"#first\") over (partition by {SqlName(by[index].Name)})";

    /// <summary>The envelope's own columns leave their names to the table's.</summary>
    private static string Free(ResultTable table, string name) =>
        table.Columns.Any(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ? Free(table, $"envelope_{name}")
            : SqlName(name);

    private static IEnumerable<StoredColumn> Identifying(ResultTable table)
    {
        StoredColumn? member = table.Result(Fields.Member) is { } column
            && table.Read($"select 1 from {table.Source} where member is not null limit 1").Count > 0 ? column : null;
        StoredColumn?[] columns =
        [
            table.Columns[0], .. table.Parameters, member, .. table.Columns.Where(each => each.Name is "load" or "status"),
            table.Result(Fields.Utilisation), table.Verdict,
        ];
        return columns.OfType<StoredColumn>();
    }
}
