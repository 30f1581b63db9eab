using System.Globalization;

namespace GpuSections.Studies.Tables;

/// <summary>What a cell's text means with a decimal point, and what with a decimal comma; NaN where it is no number.</summary>
internal readonly record struct CellNumber(double WithPoint, double WithComma)
{
    private const int LongestNumber = 64;

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    /// <summary><c>1.260</c> and <c>1,260</c> are numbers both ways, but not the same one.</summary>
    public bool IsAmbiguous => WithPoint < WithComma || WithPoint > WithComma;

    /// <summary>Of two meanings, that with a decimal sign.</summary>
    public double Smaller => double.MinMagnitudeNumber(WithPoint, WithComma);

    /// <summary>The decimal sign that this number proves, if it proves one.</summary>
    public DecimalSigns Proves => (double.IsNaN(WithPoint), double.IsNaN(WithComma)) switch
    {
        (false, true) => DecimalSigns.Point,
        (true, false) => DecimalSigns.Comma,
        _ => DecimalSigns.None,
    };

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static CellNumber Parse(ReadOnlySpan<char> text) => Plain(text) ?? new(Parse(text, '.'), Parse(text, ','));

    /// <summary>
    /// The common case, quickly: digits with at most one sign among them. Up to 15 digits and their power of ten are exact,
    /// so one division rounds correctly.
    /// </summary>
    private static CellNumber? Plain(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> digits = text is ['-', ..] ? text[1..] : text;
        long whole = 0;
        int mark = -1;
        for (int index = 0; index < digits.Length; index++)
        {
            if (char.IsAsciiDigit(digits[index]))
            {
                whole = unchecked((10 * whole) + digits[index] - '0');
            }
            else if (digits[index] is '.' or ',' && mark < 0 && index > 0)
            {
                mark = index;
            }
            else
            {
                return null;
            }
        }

        if (digits.Length is 0 or > 15)
        {
            return digits.Length is > 0 and < LongestNumber && mark > 0 && digits[mark] == '.'
                ? new(double.Parse(text, CultureInfo.InvariantCulture), double.NaN)
                : null;
        }

        double all = digits.Length < text.Length ? -(double)whole : whole;
        int decimals = digits.Length - 1 - mark;
        if (mark < 0)
        {
            return new(all, all);
        }

        double value = all / PowersOfTen[decimals];
        double grouped = decimals == 3 && mark <= 3 && digits[0] != '0' ? all : double.NaN;
        return digits[mark] == '.' ? new(value, grouped) : new(grouped, value);
    }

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
            // East Asian keyboards type ASCII at full width.
            char c = text[index] is >= '\uFF01' and <= '\uFF5E' ? (char)(text[index] - 0xFEE0) : text[index];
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
