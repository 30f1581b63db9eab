using System.Globalization;

namespace GpuSections.Studies.Tables;

/// <summary>What a cell's text means with a decimal point, and what with a decimal comma; NaN where it is no number.</summary>
internal readonly record struct CellNumber(double WithPoint, double WithComma)
{
    private const int LongestNumber = 64;

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    /// <summary><c>1.260</c> and <c>1,260</c> are numbers both ways, but not the same one.</summary>
    public bool IsAmbiguous => WithPoint < WithComma || WithPoint > WithComma;

    /// <summary>The decimal sign that this number proves, if it proves one.</summary>
    public DecimalSigns Proves => (double.IsNaN(WithPoint), double.IsNaN(WithComma)) switch
    {
        (false, true) => DecimalSigns.Point,
        (true, false) => DecimalSigns.Comma,
        _ => DecimalSigns.None,
    };

    public static CellNumber Parse(ReadOnlySpan<char> text) => new(Parse(text, '.'), Parse(text, ','));

    private static double Parse(ReadOnlySpan<char> text, char decimalSign)
    {
        if (text.Length is 0 or > LongestNumber)
        {
            return double.NaN;
        }

        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        for (int index = 0; index < text.Length; index++)
        {
            char c = text[index];
            if (c == decimalSign || char.IsAsciiDigit(c) || c is '+' or '-' or 'e' or 'E' or '\u2212' or '\u2013')
            {
                plain[length++] = c == decimalSign ? '.' : c > 'e' ? '-' : c;
            }
            else if (!SeparatesThousands(text, index, plain[..length]))
            {
                return double.NaN;
            }
        }

        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value) ? value : double.NaN;
    }

    /// <summary>
    /// Such a sign follows one to three digits of a whole number that does not start with 0, and exactly three follow
    /// it.
    /// </summary>
    private static bool SeparatesThousands(ReadOnlySpan<char> text, int index, ReadOnlySpan<char> before)
    {
        ReadOnlySpan<char> after = text[(index + 1)..];
        int digitsBefore = index - 1 - text[..index].LastIndexOfAnyExceptInRange('0', '9');
        int digitsAfter = after.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : after.Length;
        return text[index] is '.' or ',' or '\'' or '\u2019' or ' ' or '\u00A0' or '\u202F' or '\u2009'
            && digitsBefore is >= 1 and <= 3 && digitsAfter == 3
            && before.TrimStart("+-") is [not '0', ..] whole && !whole.ContainsAnyExceptInRange('0', '9')
            && !after.ContainsAny('e', 'E');
    }
}

[Flags]
internal enum DecimalSigns
{
    None = 0,
    Point = 1,
    Comma = 2,
}
