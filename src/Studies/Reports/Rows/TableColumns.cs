using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Planes;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Reports.Rows;

/// <summary>The columns of a table, with the part that each plays.</summary>
internal class TableColumns
{
    private readonly Dictionary<string, int> _positions = [];
    private readonly int _firstResult;

    public TableColumns(IReadOnlyList<StoredColumn> columns)
    {
        foreach ((int position, StoredColumn column) in columns.Index())
        {
            _positions[column.Name] = position;
        }

        (Columns, _firstResult) = (columns, Position("reason") + 1);
        Parameters = [.. columns.Take(Math.Max(0, Position("load"))).Skip(1)];
        Results = [.. columns.Skip(_firstResult)];
        StoredColumn? verdict = Result(Fields.Passes) ?? Result(PlanesAnalysis.WithinLimits);
        Verdict = verdict is { Type: ColumnType.Flag } flag ? flag : null;
    }

    public IReadOnlyList<StoredColumn> Columns { get; }

    public IReadOnlyList<StoredColumn> Parameters { get; }

    /// <summary>What the analysis wrote.</summary>
    public IReadOnlyList<StoredColumn> Results { get; }

    public IEnumerable<StoredColumn> Numbers => Results.Where(IsNumber);

    /// <summary>The flag that tells whether a row passes, if the analysis has one.</summary>
    public StoredColumn? Verdict { get; }

    /// <summary>Whether that flag tells only if strains are within their limits.</summary>
    public bool JudgesStrains => Verdict?.Name == PlanesAnalysis.WithinLimits.Name;

    public static bool IsNumber(StoredColumn column) => column.Type is ColumnType.Number or ColumnType.Integer;

    /// <summary>-1 for a name that it lacks.</summary>
    public int Position(string name) => _positions.GetValueOrDefault(name, -1);

    public StoredColumn? Result(Field field) => Result(field.Name);

    /// <summary>A column of the analysis, also where it has left its name to a parameter.</summary>
    public StoredColumn? Result(string name) =>
        (Position(name) >= _firstResult ? Position(name) : Position($"result_{name}")) is var at && at >= _firstResult
            ? Columns[at]
            : null;

    /// <summary>The column that a user names, in any letter case, after <paramref name="option"/>.</summary>
    public StoredColumn Named(string name, string option) =>
        Columns.FirstOrDefault(column => column.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"{option}: there is no column '{name}'. {Spelling.Hint(name, Columns.Select(column => column.Name))}");

    public StoredColumn NamedNumber(string name, string option) => Named(name, option) is var column && IsNumber(column)
        ? column
        : throw new InputException(
            $"{option}: '{name}' holds no numbers. {Spelling.Hint("", Numbers.Select(number => number.Name))}");
}
