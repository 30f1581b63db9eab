using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables;

/// <summary>Tells a row of totals from a load or variant that is only named so: its numbers add up those above it.</summary>
internal sealed class TotalRows(int columns)
{
    /// <summary>A total of rounded numbers may be off by this much, plus this share of itself.</summary>
    private const double Rounding = 0.05, RoundingShare = 2e-3;

    private static readonly string[] Words =
    [
        "Total", "Totals", "Subtotal", "Grand total", "Sum", "Summe", "Gesamt", "Zwischensumme", "Totale", "Somme", "Suma",
        "Totaal", "Σ", "∑",
    ];

    private readonly double[] _all = new double[columns], _sinceLast = new double[columns];

    /// <summary>The column in which the row is labelled as a total, or -1.</summary>
    public static int Label(RowCursor row)
    {
        int first = row.FirstFilled;
        ReadOnlySpan<char> text = row.Stored(first) is null ? row.Text(first).TrimEnd(':') : default;
        if (text.IsEmpty || char.IsAsciiDigit(text[^1]))
        {
            return -1;
        }

        foreach (string word in Words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return first;
            }
        }

        return -1;
    }

    public void Add(ReadOnlySpan<double> values)
    {
        for (int column = 0; column < values.Length; column++)
        {
            double value = double.IsNaN(values[column]) ? 0 : values[column];
            _all[column] += value;
            _sinceLast[column] += value;
        }
    }

    /// <summary>Whether each of its numbers is, to rounding, the sum of all rows or of those since the last total.</summary>
    public bool AddsUp(double[] values)
    {
        bool Fits(double[] sums) =>
            values.Zip(sums, (value, sum) => Math.Abs(value - sum) > Rounding + (RoundingShare * Math.Abs(sum)))
                .All(differs => !differs);
        if (!Fits(_all) && !Fits(_sinceLast))
        {
            return false;
        }

        Array.Clear(_sinceLast);
        return true;
    }
}
