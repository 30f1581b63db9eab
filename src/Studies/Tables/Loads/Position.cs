using System.Text.RegularExpressions;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>How a table gives a place along a member.</summary>
internal enum Measure : byte
{
    /// <summary>In mm. The member reaches from its first station to its last.</summary>
    Station,

    /// <summary>In mm from the start, with nothing to tell where the member ends.</summary>
    Point,

    /// <summary>As a share of the length, from the start.</summary>
    Share,

    /// <summary>As a share of the length, from the foot.</summary>
    Height,
}

/// <summary>A place along a member. Its value is NaN where the table gives none.</summary>
internal readonly partial record struct Position(double Value, Measure Measure)
{
    private const double Percent = 100;

    private static readonly Dictionary<string, Position> Words = new (Position At, string Words)[]
    {
        (new(0, Measure.Height), "bottom|bot|btm|foot|base|lower|unten|fuß|fuss|pied|bas"),
        (new(1, Measure.Height), "top|head|upper|oben|kopf|tête|haut"),
        (new(0, Measure.Share), "i|i-end|end i|end-i|start|begin|left|origin|origine|anfang|początek|origen|début"),
        (new(1, Measure.Share), "j|j-end|end j|end-j|end|right|extrémité|ende|koniec|extremo|fin|fine"),
        (new(0.5, Measure.Share), "mid|middle|centre|center|mid-height|midheight|mitte|milieu"),
    }.SelectMany(each => each.Words.Split('|'), (each, word) => (word, each.At))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static Position Unknown { get; } = new(double.NaN, Measure.Station);

    /// <summary>Of a row that should give its place, but in a way that is not understood.</summary>
    private static Position Unreadable { get; } = new(double.NaN, Measure.Share);

    /// <summary>In mm from the start, or NaN.</summary>
    public double Distance => Measure is Measure.Station or Measure.Point ? Value : double.NaN;

    /// <summary>A word such as <c>Top</c>, a node such as <c>I[21]</c>, a fraction or a percentage.</summary>
    public static Position Named(ReadOnlySpan<char> text)
    {
        text = text.IndexOf('[') is > 0 and var node ? text[..node].TrimEnd() : text;
        if (Words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out Position known))
        {
            return known;
        }

        return text is [.. var digits, '%'] ? OfShare(Cell.Of(digits.ToString()).AnyNumber / Percent)
            : Fraction().IsMatch(text) ? OfShare((double)(text[0] - '0') / (text[2] - '0'))
            : Unreadable;
    }

    /// <summary>What a column of shares has at the end of a member. A spreadsheet stores 100 % as 1.</summary>
    public static double WholeOf(TableColumn shares) => shares.Sample.Any(cell => cell.AnyNumber > 1) ? Percent : 1;

    public static Position OfShare(double share) =>
        share is >= 0 and <= 1 ? new Position(share, Measure.Share) : Unreadable;

    /// <summary>Whether a column says where along its member a row lies, in words or as a share.</summary>
    public static bool AreIn(TableColumn column)
    {
        bool isNamedSo = Headings.Positions.Contains(column.Word);
        Position[] found = [.. column.Sample.Select(cell => Named(cell.Text)).Where(at => !double.IsNaN(at.Value))];
        return column.HoldsNumbers ? column.Word is "XL" or "XI" or "RELDIST" || (isNamedSo && column.Unit == "%")
            : isNamedSo ? 2 * found.Length >= Math.Max(1, column.Sample.Length)
            : found.Length == column.Sample.Length && !Headings.Storeys.Contains(column.Word)
                && found.Where(at => at.Measure == Measure.Height).Distinct().Count() == 2;
    }

    /// <summary>Left and right may as well tell columns apart, by their place in plan.</summary>
    public static bool MayBeInPlan(TableColumn column) =>
        column.Sample.Any(cell => cell.Text?.ToUpperInvariant() is "LEFT" or "RIGHT");

    [GeneratedRegex(@"^[0-9]/[1-9]$")]
    private static partial Regex Fraction();
}
