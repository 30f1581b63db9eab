using System.Globalization;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Studies.Reports.Rows;

/// <summary>A stored row: the cells of its table's columns, and then its id.</summary>
internal sealed class ResultRow(TableColumns table, object?[] cells)
{
    public TableColumns Table => table;

    public long Id => Convert.ToInt64(cells[table.Columns.Count], CultureInfo.InvariantCulture);

    public long Variant => Cell("variant") as long? ?? 0;

    public string Load => (string?)Cell("load") ?? "";

    public string? Member => Text(Fields.Member);

    public string LoadName => Member is null ? Load : $"{Member}, {Load}";

    public string Status => (string?)Cell("status") ?? "ok";

    public string? Reason => (string?)Cell("reason");

    public bool Fails => Status != "ok" || (table.Verdict is { } verdict && Cell(verdict.Name) is not true);

    /// <summary>The order of <see cref="ResultTable.Severity"/>.</summary>
    public (bool, bool, double) Severity =>
        (Status != "ok", Fails,
            this[Fields.Utilisation] is var used && double.IsNaN(used) && Fails ? double.MaxValue : used);

    /// <summary>Null unless it has all three.</summary>
    public Forces? Forces => double.IsFinite(ForcesOrNaN.N + ForcesOrNaN.My + ForcesOrNaN.Mz) ? ForcesOrNaN : null;

    public Forces ForcesOrNaN => new(this[Fields.N], this[Fields.My], this[Fields.Mz]);

    public StrainField? Plane =>
        double.IsFinite(this[Fields.Eps0]) ? new(this[Fields.Eps0], this[Fields.ChiY], this[Fields.ChiZ]) : null;

    /// <summary>A number among the results; not a number if it is null or the table lacks it.</summary>
    public double this[Field field] => Result(field) switch
    {
        double number => number,
        long whole => whole,
        _ => double.NaN,
    };

    public object? Result(string name) => table.Result(name) is { } column ? Cell(column.Name) : null;

    public object? Result(Field field) => Result(field.Name);

    public string? Text(Field field) => Result(field) as string;

    /// <summary>Any column, by its stored name.</summary>
    public object? Cell(string name) => table.Position(name) is >= 0 and var position ? cells[position] : null;

    public object? Cell(int position) => cells[position];
}
