using System.Globalization;

namespace GpuSections.Studies.Tables;

/// <summary>A text, a number that the file stores as a number, or nothing (the default).</summary>
internal readonly record struct Cell(string? Text, double? Number)
{
    public bool IsEmpty => Text is null && Number is null;

    public static Cell Of(string text) => text.Trim() is { Length: > 0 } trimmed ? new Cell(trimmed, null) : default;

    public static Cell Of(object? value) => value switch
    {
        null or double.NaN or float.NaN => default,
        string text => Of(text),
        bool flag => Of(flag ? "true" : "false"),
        double number => new Cell(null, number),
        DateTime date => Of(date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)),
        // By way of its digits, the float 0.1 becomes the double 0.1.
        float or decimal => new Cell(null, double.Parse(Digits(value), CultureInfo.InvariantCulture)),
        long and (> 1L << 53 or < -(1L << 53)) or ulong and > 1UL << 53 => Of(Digits(value)),
        sbyte or byte or short or ushort or int or uint or long or ulong =>
            Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        _ => Of(Digits(value)),
    };

    public override string ToString() => Text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";

    private static string Digits(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}

internal readonly record struct SheetRow(int Line, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;

    public int Filled => Cells.Count(cell => !cell.IsEmpty);

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);
}

/// <summary>The cells of a file, before anything is made of them.</summary>
/// <param name="File">Its name in messages.</param>
/// <param name="Rows">Streamed, and read anew by each enumeration.</param>
/// <param name="CommaSeparated">Such a file has decimal points, unless its numbers show otherwise.</param>
/// <param name="Typed">The first row is the header, and no text is a number.</param>
internal sealed record Sheet(string File, IEnumerable<SheetRow> Rows, bool CommaSeparated = false, bool Typed = false);
