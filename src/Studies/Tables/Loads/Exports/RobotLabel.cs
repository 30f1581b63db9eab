using System.Text.RegularExpressions;

namespace GpuSections.Studies.Tables.Loads.Exports;

/// <summary>
/// The parts of Robot's first column: <c>87/ 169/ 101 (C)</c>, or with a point, <c>6/ +/- MY x=2,00/ 31</c>.
/// </summary>
internal readonly ref partial struct RobotLabel
{
    private const string ZeroOfMoment = "+/-";

    public RobotLabel(ReadOnlySpan<char> text)
    {
        int first = text.IndexOf('/');
        ReadOnlySpan<char> rest = text[(first + 1)..].TrimStart();
        int skipped = rest.StartsWith(ZeroOfMoment) ? ZeroOfMoment.Length : 0;
        if (first >= 0 && rest[skipped..].IndexOf('/') is >= 0 and var second)
        {
            IsWhole = true;
            Member = text[..first].Trim();
            Point = rest[..(skipped + second)].Trim();
            Case = rest[(skipped + second + 1)..].Trim();
        }
    }

    public bool IsWhole { get; }

    public ReadOnlySpan<char> Member { get; }

    /// <summary>A node's number, or a point.</summary>
    public ReadOnlySpan<char> Point { get; }

    /// <summary>With its mode, in a dynamic case.</summary>
    public ReadOnlySpan<char> Case { get; }

    /// <summary>In whichever language.</summary>
    public static bool IsItsColumn(TableColumn column) =>
        column.Header.Count(c => c == '/') is 2 or 3 && !column.HoldsNumbers;

    /// <summary>The factor to mm of the unit in a header such as <c>Member/Point (m)/Case</c>, or NaN.</summary>
    public static double UnitOfPoints(TableColumn column) =>
        Units.ToMillimetres(Bracketed().Match(column.Header).Groups[1].Value) ?? double.NaN;

    /// <summary>A node has no known place.</summary>
    public Position Locate(double unit)
    {
        if (Point.IsEmpty || char.IsAsciiDigit(Point[0]))
        {
            return Position.Unknown;
        }

        if (Point.IndexOf('=') is >= 0 and var sign)
        {
            // A distance along a member has no thousands, so a comma is its decimal sign.
            string digits = BeforeBracket(Point[(sign + 1)..]).ToString().Replace(',', '.');
            return new Position(Units.Convert(CellNumber.Parse(digits).WithPoint, unit), Measure.Point);
        }

        return Position.Named(BeforeBracket(Point)) switch
        {
            { Value: 0 } => new Position(0, Measure.Point),
            var other => other,
        };
    }

    private static ReadOnlySpan<char> BeforeBracket(ReadOnlySpan<char> text) =>
        (text.IndexOf('(') is >= 0 and var bracket ? text[..bracket] : text).Trim();

    [GeneratedRegex(@"[(\[](\w+)[)\]]")]
    private static partial Regex Bracketed();
}
