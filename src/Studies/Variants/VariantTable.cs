using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Tables;

namespace GpuSections.Studies.Variants;

/// <summary>Reads a job's <c>variants</c>: one variant a row, one parameter a column.</summary>
internal static class VariantTable
{
    public static Axis Read(Table table)
    {
        ColumnKind[] kinds = [.. table.Columns.Select(column => column.HoldsNumbers ? ColumnKind.Numbers : ColumnKind.Texts)];
        TableValues values = table.Read(kinds);
        foreach (TableColumn column in table.Columns)
        {
            if (column.FirstText is var (line, text) && column.NumberCount > 2 * column.TextCount)
            {
                table.Warn(line, $"{column.Header}: '{text}' is not a number, so the whole column is text.");
            }
        }

        return new ListAxis(
            [.. table.Columns.Select((column, index) =>
                new Parameter(Name(column.Header), table.HeaderPlace, values.Texts[index]))],
            values.Columns);
    }

    /// <summary>
    /// <c>h [mm]</c> is <c>h</c>. With a unit that a job does not use, the name stays whole, so no formula finds it.
    /// </summary>
    private static string Name(string header) =>
        header.LastIndexOfAny(['[', '(']) is > 0 and var bracket && Units.IsNative(header[bracket..])
            ? header[..bracket].TrimEnd()
            : header;
}
