using System.Globalization;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;

namespace GpuSections.Studies.Results;

/// <summary>The first valid rows of <c>results</c>, rounded for reading: parameters, load, headline columns, status.</summary>
internal sealed class Preview(TableLayout layout)
{
    public const int Rows = 12;
    private const int MostParameters = 8;

    private readonly Parameter[] _parameters = [.. layout.Parameters.Take(MostParameters)];
    private readonly (int Index, ResultColumn Item)[] _headlines =
        [.. layout.Schema.Columns.Index().Where(column => column.Item.Headline)];

    /// <summary>How many columns, from the first, are parameters.</summary>
    public int ParameterCount => _parameters.Length;

    public string[] Header =>
        [.. _parameters.Select(parameter => parameter.Name), "load",
            .. _headlines.Select(column => layout.ResultNames[column.Index]), "status"];

    public void Collect(List<string[]> firstRows, VariantBatch variants, ResultRows rows)
    {
        for (int row = 0; row < rows.Count && firstRows.Count < Rows; row++)
        {
            if (rows.Statuses[row] == RowStatus.Invalid)
            {
                // A sweep often starts with sections too small to build, and such rows show nothing.
                continue;
            }

            firstRows.Add(
            [
                .. _parameters.Select((parameter, index) => Shown(parameter, variants[rows.Variants[row]][index])),
                rows.Loads[row] ?? "",
                .. _headlines.Select(column => Shown(column.Item, rows, row)),
                TableLayout.StatusNames[(int)rows.Statuses[row]],
            ]);
        }
    }

    /// <summary>Four significant digits, but all of a whole part up to a million.</summary>
    private static string Rounded(double value) => Math.Abs(value) switch
    {
        0 => "0",
        < 1e-4 or >= 1e6 => value.ToString("0.000e0", CultureInfo.InvariantCulture),
        var size =>
            value.ToString($"F{Math.Max(0, 3 - (int)Math.Floor(Math.Log10(size * 1.00005)))}", CultureInfo.InvariantCulture),
    };

    private static string Shown(Parameter parameter, double value) =>
        double.IsNaN(value) ? "" : parameter.Texts?[(int)value] ?? value.ToString("G7", CultureInfo.InvariantCulture);

    private static string Shown(ResultColumn column, ResultRows rows, int row) => column.Type == ColumnType.Text
        ? rows.Texts(column).Span[row] ?? ""
        : (column.Type, rows.Numbers(column).Span[row]) switch
        {
            (_, var value) when !double.IsFinite(value) => "",
            (ColumnType.Flag, var value) => value != 0 ? "true" : "false",
            (ColumnType.Integer, var value) => value.ToString("F0", CultureInfo.InvariantCulture),
            (_, var value) => Rounded(value),
        };
}
