using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>Streams the rows of a sheet of an xlsx file. It owns the archive of its part.</summary>
internal sealed class XlsxRow : WorkbookRow
{
    private const int LongestAttribute = 32, Alphabet = 26;

    private readonly XlsxPackage _package;
    private readonly ZipArchive _archive;
    private readonly XmlReader _xml;
    private readonly XlsxContent _content;
    private readonly Func<bool> _readRow;
    private readonly char[] _attribute = new char[LongestAttribute];

    public XlsxRow(XlsxPackage package, ZipArchiveEntry part, Merge[] merges)
        : base(merges)
    {
        (_package, _archive, _xml) = (package, part.Archive, XlsxPackage.Read(part));
        _content = new XlsxContent(_xml);
        _readRow = ReadRow;
    }

    private enum CellType
    {
        Number,
        SharedText,
        Text,
        Flag,
        Error,
    }

    /// <summary>The column from 0 of a reference such as <c>AB12</c>.</summary>
    public static int ColumnOf(ReadOnlySpan<char> reference)
    {
        int column = 0;
        for (int index = 0; index < reference.Length && char.IsAsciiLetter(reference[index]); index++)
        {
            column = checked((Alphabet * column) + char.ToUpperInvariant(reference[index]) - 'A' + 1);
        }

        return column - 1;
    }

    public override void Dispose()
    {
        _xml.Dispose();
        _archive.Dispose();
    }

    protected override bool ReadCells() => Guarded(_package.File, Workbook.Kind, _readRow);

    private static int Whole(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static bool IsFinite(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    private bool ReadRow()
    {
        while (_xml is not { NodeType: XmlNodeType.Element, LocalName: "row" })
        {
            if (_xml is { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" } || !_xml.Read())
            {
                return false;
            }
        }

        int line = _xml.GetAttribute("r") is { } number ? Whole(number) : Line + 1;
        Line = line > Line ? line : throw new InvalidDataException($"row {line} stands after row {Line}");
        bool isOpen = !_xml.IsEmptyElement;
        int column = -1;
        while (_xml.Read() && isOpen && _xml is not { NodeType: XmlNodeType.EndElement, LocalName: "row" })
        {
            if (_xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = ReadCell(column + 1);
            }
        }

        return true;
    }

    /// <summary>Returns the cell's column, which is <paramref name="column"/> unless the cell names another.</summary>
    private int ReadCell(int column)
    {
        CellType type = CellType.Number;
        int style = 0;
        while (_xml.MoveToNextAttribute())
        {
            switch (_xml.LocalName)
            {
                case "r":
                    column = ColumnOf(Attribute());
                    break;
                case "s" when _package.Dates.AreUsed:
                    style = Whole(Attribute());
                    break;
                case "t":
                    type = Attribute() switch
                    {
                        "n" => CellType.Number,
                        "s" => CellType.SharedText,
                        "b" => CellType.Flag,
                        "e" => CellType.Error,
                        _ => CellType.Text,
                    };
                    break;
            }
        }

        _xml.MoveToElement();
        _content.Read();
        Store(column, type, style);
        return column;
    }

    private ReadOnlySpan<char> Attribute() =>
        _attribute.AsSpan(0, _xml.ReadValueChunk(_attribute, 0, LongestAttribute));

    /// <summary>
    /// An error or a formula without a value becomes a text, as an empty cell would count as a load of zero.
    /// </summary>
    private void Store(int column, CellType type, int style)
    {
        ReadOnlySpan<char> value = _content.Value;
        switch (type)
        {
            case CellType.Error:
                Set(column, value.IsEmpty ? "#N/A" : value);
                break;
            case CellType.Number when value.IsEmpty && _content.Formula is { } formula:
                Set(column, $"={formula} (never calculated)");
                break;
            case var _ when value.IsEmpty:
                break;
            case CellType.SharedText:
                Set(column, new Cell(_package.Texts[Whole(value)], null));
                break;
            case CellType.Flag:
                Set(column, value is "1" or "true" ? "true" : "false");
                break;
            case CellType.Number when IsFinite(value, out double number):
                Set(column, _package.Dates.CellOf(number, style));
                if (number == 0 && _content.Formula is { } uncertain)
                {
                    _package.SeeFormulaOfZero(uncertain);
                }

                break;
            default:
                Set(column, _content.Text);
                break;
        }
    }
}
