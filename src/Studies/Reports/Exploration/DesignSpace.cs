using System.Text.Json;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Results.Parts;
using static GpuSections.Studies.Reports.Rows.ResultTable;
using static GpuSections.Studies.Reports.Rows.TableColumns;

namespace GpuSections.Studies.Reports.Exploration;

/// <summary>
/// The rows of a result set at a size that a page can hold. A small set comes whole. A large one comes as cells, each with
/// exact counts and extremes over all its rows, and with the row that governs it.
/// </summary>
internal sealed class DesignSpace
{
    /// <summary>Each takes about four bytes of the page.</summary>
    public const int UsualValues = 700_000;

    private const int MostRows = 60_000, MostMeasures = 4, MostLoadsApart = 24;

    private readonly ResultTable _table;
    private readonly Dimension[] _dimensions;
    private readonly string[] _pooled = [];
    private readonly StoredColumn[] _measures;
    private readonly List<object?[]> _cells;

    /// <param name="table">The results.</param>
    /// <param name="kind">Their analysis.</param>
    /// <param name="rows">How many it has.</param>
    /// <param name="wanted">The results to put first; a large set has no others.</param>
    /// <param name="mostValues">The size of the page, in numbers.</param>
    /// <param name="sampled">The last parameters, which are random. A large set is not binned by them if it has
    /// others.</param>
    /// <param name="stop">Is heeded between queries.</param>
    public DesignSpace(
        ResultTable table, AnalysisKind kind, long rows, IReadOnlyList<StoredColumn> wanted, int mostValues,
        int sampled, CancellationToken stop)
    {
        _table = table;
        int width = 2 + table.Numbers.Count();
        IsBinned = rows > Math.Min(MostRows, mostValues / width);
        StoredColumn[] ranked = [.. wanted.Union(Ranked(table, kind))];
        _measures = IsBinned ? ranked[..Math.Min(ranked.Length, wanted.Count > 0 ? wanted.Count : MostMeasures)] : ranked;

        StoredColumn load = table.Named("load", "");
        bool poolsLoads = IsBinned
            && table.Read($"select distinct load from {table.Source} limit {MostLoadsApart + 1}").Count > MostLoadsApart;
        bool poolsSamples = IsBinned && table.Parameters.Count > sampled;

        // The last is the weight, which is no property of a sample.
        IEnumerable<StoredColumn> parameters = table.Parameters.SkipLast(poolsSamples ? sampled : Math.Min(sampled, 1));
        StoredColumn?[] keys =
            [.. parameters, table.Result(Fields.Member), table.Result("envelope"), poolsLoads ? null : load];
        _dimensions = [.. keys.OfType<StoredColumn>().Select(key => new Dimension(table, key)).Where(each => each.Varies)];
        if (IsBinned)
        {
            Dimension.Coarsen(_dimensions, Math.Min(MostRows, mostValues / (width + 4 * _measures.Length)));
            _pooled = [.. _dimensions.Where(each => each.BinCount == 1).Select(each => each.Column.Name)];
            _pooled = poolsLoads ? [.. _pooled, load.Name] : _pooled;
            _pooled = poolsSamples
                ? [.. _pooled, .. table.Parameters.TakeLast(sampled).SkipLast(1).Select(each => each.Name)]
                : _pooled;
            _dimensions = Array.FindAll(_dimensions, each => each.BinCount > 1);
        }

        stop.ThrowIfCancellationRequested();
        table.Read($"create or replace temp table cells as {CellQuery()}");
        _cells = table.Read("from cells order by id");
        Rows = table.Rows(IsBinned ? $"{Id} in (select id from cells)" : "true");
    }

    public bool IsBinned { get; }

    /// <summary>All rows, or the one that governs each cell.</summary>
    public IReadOnlyList<ResultRow> Rows { get; }

    /// <summary>The properties that data.js reads.</summary>
    public void Write(Utf8JsonWriter json)
    {
        void Cells(string name, int position) => json.Values(name, _cells.Select(cell => cell[position]));

        json.WriteBoolean("binned", IsBinned);
        json.WriteBoolean("checks", _table.Verdict is not null);
        json.Values("pooled", _pooled);
        json.Objects("columns", _table.Columns.Index(), each =>
        {
            bool isInput = each.Index <= _table.Parameters.Count;
            json.WriteString("name", each.Item.Name);
            json.WriteString("part", each.Index == 0 ? "label" : isInput ? "parameter"
                : _table.Results.Contains(each.Item) && each.Item.Name != Fields.Member.Name ? "result" : "label");
            json.Values("values", Rows.Select(row => row.Cell(each.Index)), rounds: !isInput);
        });
        Cells("rows", 1);
        Cells("failed", 2);
        Cells("unanswered", 3);
        json.Objects("dimensions", _dimensions.Index(), each =>
        {
            List<object?[]> bins = each.Item.Bins();
            json.WriteString("name", each.Item.Column.Name);
            json.WriteBoolean("numeric", IsNumber(each.Item.Column));
            json.WriteNumber("stride", each.Item.Stride);
            json.Values("firsts", bins.Select(bin => bin[0]), rounds: false);
            json.Values("lasts", bins.Select(bin => bin[1]), rounds: false);
            Cells("bins", 4 + each.Index);
        });
        json.Objects("measures", _measures.Index(), each =>
        {
            json.WriteString("name", each.Item.Name);
            string[] parts = IsBinned ? ["least", "greatest", "leastAt", "greatestAt"] : [];
            foreach ((int part, string name) in parts.Index())
            {
                Cells(name, 4 + _dimensions.Length + parts.Length * each.Index + part);
            }
        });
    }

    /// <summary>The results that hold numbers: the leading ones, then stresses, then the rest. Empty ones come last.</summary>
    private static IEnumerable<StoredColumn> Ranked(ResultTable table, AnalysisKind kind)
    {
        StoredColumn[] numbers = [.. table.Numbers];
        string sizes = string.Concat(numbers.Select(column => $", max(abs({ResultSet.SqlName(column.Name)}))"));
        object?[] largest = table.Read($"select count(*){sizes} from (from {table.Source} limit 100000)")[0];
        string[] leading = [.. kind.Leading.Append(Fields.Utilisation).Select(field => field.Name)];
        bool IsStress(StoredColumn column) => !kind.IsChart && column.Name.EndsWith("_MPa", StringComparison.Ordinal);
        int Rank(StoredColumn column) => Array.IndexOf(leading, column.Name) is >= 0 and var place
            ? place
            : leading.Length + (IsStress(column) ? 0 : 1);
        return numbers.Index().OrderBy(each => largest[each.Index + 1] is null or 0.0).ThenBy(each => Rank(each.Item))
            .Select(each => each.Item);
    }

    private string CellQuery()
    {
        string joins = string.Concat(_dimensions.Select(each => each.Join("scored")));
        string rows = $"""
            (select *, {_table.Fails} as "#fails", {_table.Severity(_measures.FirstOrDefault())} as "#severity"
            from {_table.Source}) as scored{joins}
            """;
        if (!IsBinned)
        {
            string bins = string.Concat(_dimensions.Select((each, index) => $", {each.Bin("scored")} as bin{index}"));
            return $"select {Id} as id, 1 as size, \"#fails\"::int as failed, (status <> 'ok')::int as open{bins} from {rows}";
        }

        string extremes = string.Concat(_measures.Select(measure => $"scored.{ResultSet.SqlName(measure.Name)}")
            .Select(value => $", min({value}), max({value}), arg_min(variant, {value}), arg_max(variant, {value})"));

        // One number for the cell is much faster to group by than its bins are.
        string cell = _dimensions.Aggregate("0", (outer, each) => $"({outer}) * {each.BinCount} + {each.Bin("scored")}");
        string parts = string.Concat(_dimensions.Select((each, index) =>
            $", cell // {_dimensions.Skip(index + 1).Aggregate(1L, (size, inner) => size * inner.BinCount)} % {each.BinCount}"));
        return $"""
            select id, size, failed, open{parts}, * exclude (id, size, failed, open, cell) from (
                select arg_max({Id}, "#severity") as id, count(*) as size, sum("#fails"::int)::bigint as failed,
                    sum((status <> 'ok')::int)::bigint as open, {cell} as cell{extremes}
                from {rows} group by 5)
            """;
    }
}
