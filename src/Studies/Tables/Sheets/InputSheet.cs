using System.Globalization;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Tables.Sheets;

/// <summary>A text, a number that the file stores as a number, or nothing (the default).</summary>
internal readonly record struct Cell(string? Text, double? Number)
{
    public bool IsEmpty => Text is null && Number is null;

    public bool IsNumber => Number is not null || CellNumber.Parse(Text).IsNumber;

    /// <summary>
    /// Its number with whichever decimal sign makes it one, or NaN. That serves to judge a column, not for loads.
    /// </summary>
    public double AnyNumber => Number ?? CellNumber.Parse(Text).Smaller;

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
}

/// <summary>The cells of a file or of a workbook's sheet, before anything is made of them.</summary>
/// <param name="file">Its name in messages.</param>
/// <param name="title">The sheet's name, or the file's without folder and extension.</param>
/// <param name="open">Starts to read it anew.</param>
internal sealed partial class InputSheet(string file, string title, Func<RowCursor> open)
{
    private const int TopRows = 100;

    private SheetRow[]? _top;

    public string File => file;

    public string Title => title;

    /// <summary>The workbook that holds it, if one does.</summary>
    public string? Book { get; init; }

    /// <summary>Such a file has decimal points, unless its numbers show otherwise.</summary>
    public bool CommaSeparated { get; init; }

    /// <summary>The first row is the header, and no text is a number.</summary>
    public bool Typed { get; init; }

    /// <summary>Set where the file's code page is a guess.</summary>
    public LegacyText? Legacy { get; init; }

    /// <summary>The first rows that are not empty.</summary>
    public SheetRow[] Top
    {
        get => _top ??= ReadTop(open());
        init => _top = value;
    }

    /// <summary>The most cells that one of its first rows fills.</summary>
    public int Width => Top.Max(row => row.Filled);

    /// <summary>A fault of a whole file.</summary>
    public static InputException Fault(string file, string problem) => new(new Place(file, 0), "", problem);

    /// <summary>
    /// ETABS, SAP2000 and GSA put such a title above each table, and may write several to one text file.
    /// </summary>
    public static bool IsTableTitle(ReadOnlySpan<char> text) => IsCsiTitle(text) || IsGsaTitle(text);

    public static bool IsCsiTitle(ReadOnlySpan<char> text) => text.StartsWith("TABLE:");

    public static bool IsGsaTitle(ReadOnlySpan<char> text) => text.StartsWith("START_TABLE");

    public static bool IsForceTitle(ReadOnlySpan<char> text) => IsTableTitle(text) && ForceTitle().IsMatch(text);

    public static SheetRow[] ReadTop(RowCursor cursor, bool seeksForces = false)
    {
        using (cursor)
        {
            List<SheetRow> rows = [];
            while (rows.Count < TopRows && cursor.MoveNext())
            {
                if (rows.Count > 0 && IsTableTitle(rows[0][0].Text) && IsTableTitle(cursor.Text(0)))
                {
                    break;
                }

                if (cursor.FirstFilled >= 0 && (!seeksForces || rows.Count > 0 || IsForceTitle(cursor.Text(0))))
                {
                    rows.Add(cursor.ToRow());
                }
            }

            return [.. rows];
        }
    }

    public RowCursor Open() => open();

    /// <summary>
    /// Its columns from <paramref name="first"/> up to <paramref name="end"/>, as a sheet of their own.
    /// </summary>
    public InputSheet Columns(int first, int end) => new(file, title, () => new ShiftedRow(open(), first, end - first))
    {
        Book = Book,
        CommaSeparated = CommaSeparated,
        Legacy = Legacy,
    };

    [GeneratedRegex("Element Forces(?! - (Links|Area|Solid|Tendon|Cable))|(Column|Pier) Forces|Beam and Spring Forces",
        RegexOptions.IgnoreCase)]
    private static partial Regex ForceTitle();
}
