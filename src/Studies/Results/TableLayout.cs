using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Results;

/// <summary>
/// The columns of a table on disk: <c>variant</c>, the parameters, <c>load</c>, <c>status</c>, <c>reason</c>, the
/// results.
/// </summary>
internal sealed class TableLayout
{
    public const string Variant = "variant";

    private static readonly string[] OwnColumns = [Variant, "load", "status", "reason"];

    public TableLayout(TableSchema schema, IReadOnlyList<Parameter> parameters)
    {
        (Schema, Parameters) = (schema, parameters);
        ResultNames = [.. schema.Columns.Select(column =>
            column.Yields && Taker(column.Name) is not null ? "result_" + column.Name : column.Name)];
        foreach (string name in OwnColumns.Concat(ResultNames))
        {
            if (Taker(name) is { } parameter)
            {
                throw new InputException(parameter.Place, parameter.Name,
                    $"a parameter cannot take the name of the result column '{name}'. Rename it.");
            }
        }

        Columns =
        [
            new(Variant, ColumnType.Integer),
            .. parameters.Select(parameter =>
                new StoredColumn(parameter.Name, parameter.Texts is null ? ColumnType.Number : ColumnType.Text)),
            .. OwnColumns.Skip(1).Select(name => new StoredColumn(name, ColumnType.Text)),
            .. schema.Columns.Select((column, index) => new StoredColumn(ResultNames[index], column.Type)),
        ];
    }

    /// <summary>The text of each <see cref="RowStatus"/>.</summary>
    public static string[] StatusNames { get; } = ["ok", "infeasible", "invalid", "out-of-scope", "unconverged"];

    public TableSchema Schema { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The stored name of each of the schema's columns.</summary>
    public IReadOnlyList<string> ResultNames { get; }

    public IReadOnlyList<StoredColumn> Columns { get; }

    /// <summary>About what a row takes on disk, where results all differ and the rest repeats.</summary>
    public double BytesPerRow =>
        8 + (0.5 * Parameters.Count) + Schema.Columns.Sum(column => column.Type == ColumnType.Number ? 8 : 0.5);

    public static RowStatus StatusNamed(string? name) => (RowStatus)Array.IndexOf(StatusNames, name);

    /// <summary>The stored name of a column of the schema, which may have left its own to a parameter.</summary>
    public string StoredName(string name) =>
        ResultNames[Schema.Columns.Index().First(each => each.Item.Name == name).Index];

    private Parameter? Taker(string name) =>
        Parameters.FirstOrDefault(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
