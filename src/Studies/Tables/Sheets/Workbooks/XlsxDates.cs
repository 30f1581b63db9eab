using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>
/// Tells dates from numbers, by the style of their cell. A spreadsheet program may turn a typed 1.5 into the first of
/// May, which must not be read as a load of some 45,000.
/// </summary>
internal sealed partial class XlsxDates
{
    private const double DaysFrom1900To1904 = 1462, LastDay = 2_958_465;

    private readonly bool[] _isDate;
    private readonly double _firstDay;

    public XlsxDates(XDocument styles, bool countsFrom1904)
    {
        ILookup<string, string> codes = XlsxPackage.Named(styles, "numFmts").Elements()
            .ToLookup(
                format => XlsxPackage.Value(format, "numFmtId"), format => XlsxPackage.Value(format, "formatCode"));
        bool IsDate(string id) => codes[id].FirstOrDefault() is { } code
            ? Literals().Replace(code, "") is var bare && DateLetter().IsMatch(bare) && !Digit().IsMatch(bare)
            : int.TryParse(id, CultureInfo.InvariantCulture, out int number) && IsBuiltInDate(number);
        _isDate = [.. XlsxPackage.Named(styles, "cellXfs").Elements()
            .Select(xf => IsDate(XlsxPackage.Value(xf, "numFmtId")))];
        AreUsed = _isDate.Contains(true);
        _firstDay = countsFrom1904 ? DaysFrom1900To1904 : 0;
    }

    public bool AreUsed { get; }

    public Cell CellOf(double number, int style) =>
        (uint)style < _isDate.Length && _isDate[style] && number >= 0 && number + _firstDay <= LastDay
            ? Cell.Of(DateTime.FromOADate(number + _firstDay))
            : new Cell(null, number);

    /// <summary>ECMA-376 part 1, 18.8.30, with the East Asian formats.</summary>
    private static bool IsBuiltInDate(int format) =>
        format is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    /// <summary>
    /// Quoted and escaped letters, colours and conditions, and the word for no format in English and German.
    /// </summary>
    [GeneratedRegex("""(?i)"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard""")]
    private static partial Regex Literals();

    [GeneratedRegex("(?i)[dmyhs]")]
    private static partial Regex DateLetter();

    /// <summary>A number may be followed by a bare unit, as in <c>0.0 kNm</c>. A time has digits for seconds.</summary>
    [GeneratedRegex(@"(?i)(?<!s\]?[.,]0*)[0#?]")]
    private static partial Regex Digit();
}
