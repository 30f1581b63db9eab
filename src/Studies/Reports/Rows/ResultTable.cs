using System.Data.Common;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results;
using GpuSections.Studies.Results.Parts;
using static GpuSections.ResultSet;

namespace GpuSections.Studies.Reports.Rows;

/// <summary>A table of a result set, with the SQL that reports share.</summary>
internal sealed class ResultTable : TableColumns
{
    /// <summary>The column of <see cref="Source"/> that tells rows apart and grows in their order.</summary>
    public const string Id = "\"#row\"";

    private readonly ResultSet _set;

    /// <param name="set">Stays open while the table is used.</param>
    /// <param name="name">The table's.</param>
    /// <param name="conditions">See <see cref="RowCondition"/>. Only rows that meet them all count.</param>
    public ResultTable(ResultSet set, string name = "results", IReadOnlyList<string>? conditions = null)
        : base(Describe(set, name))
    {
        (_set, Conditions) = (set, conditions ?? []);
        string where = string.Join(" and ", Conditions.Select(condition => RowCondition.ToSql(condition, this)).Prepend("true"));
        Source = $"(from ({set.Numbered(new StoredTable(name, Columns), Id.Trim('"'))}) where {where})";
    }

    public IReadOnlyList<string> Conditions { get; }

    /// <summary>Its rows with their <see cref="Id"/>, to stand after <c>from</c>.</summary>
    public string Source { get; }

    /// <summary>SQL that is true, and never null, for a row that is not <c>ok</c> or does not pass.</summary>
    public string Fails => Verdict is null ? Unanswered : $"({Unanswered} or {SqlName(Verdict.Name)} is not true)";

    private string Unanswered => Position("status") < 0 ? "false" : "(status <> 'ok')";

    /// <summary>
    /// SQL that is greatest for the row that governs: one without an answer, else one that fails, and among those the greatest
    /// utilisation. Where there is none, <paramref name="other"/> decides by its size.
    /// </summary>
    public string Severity(StoredColumn? other = null)
    {
        string size = (Result(Fields.Utilisation) ?? other) is { } column ? $"abs({SqlName(column.Name)})" : "0";
        return $"(case when {Unanswered} then 1e300 when {Fails} then 1e100 * greatest(coalesce({size}, 1e100), 1e-50) "
            + $"else coalesce({size}, -1) end)";
    }

    /// <summary>Conditions that nothing meets are more likely misspelt than meant.</summary>
    public void RequireRows()
    {
        if (Conditions.Count > 0 && Read($"select 1 from {Source} limit 1").Count == 0)
        {
            throw new InputException($"--where: no row has {string.Join(" and ", Conditions)}.");
        }
    }

    /// <summary>Whole rows, in their order. <paramref name="where"/> is SQL.</summary>
    public List<ResultRow> Rows(string where = "true", int? limit = null) =>
        Read($"from {Source} where {where} order by {Id}{(limit is null ? "" : $" limit {limit}")}")
            .ConvertAll(cells => new ResultRow(this, cells));

    public List<object?[]> Read(string sql) => Read(_set, sql);

    private static List<object?[]> Read(ResultSet set, string sql)
    {
        using DbDataReader reader = set.Query(sql);
        List<object?[]> rows = [];
        while (reader.Read())
        {
            var cells = new object?[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = reader.IsDBNull(column) ? null : reader.GetValue(column);
            }

            rows.Add(cells);
        }

        return rows;
    }

    /// <summary>A table that is written at the end of a run is not in the manifest.</summary>
    private static IReadOnlyList<StoredColumn> Describe(ResultSet set, string name) =>
        set.Manifest.Tables.FirstOrDefault(table => table.Name == name)?.Columns
        ?? (set.Tables.Contains(name)
            ? Read(set, $"describe {SqlName(name)}").ConvertAll(cells => new StoredColumn(
                (string)cells[0]!,
                Enum.GetValues<ColumnType>()
                    .First(type => Manifest.TypeName(type).Equals((string?)cells[1], StringComparison.OrdinalIgnoreCase))))
            : throw new InputException($"--table: there is no table '{name}'. {Spelling.Hint(name, set.Tables)}"));
}
