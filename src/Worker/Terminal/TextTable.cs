using System.Globalization;

namespace GpuSections.Worker.Terminal;

/// <summary>Rows of text in aligned columns, numbers to the right. It holds no markup, so it can be pasted anywhere.</summary>
internal static class TextTable
{
    private const string Gap = "  ";

    public static int Width(IReadOnlyList<string[]> rows) => Widths(rows).Sum(width => width + Gap.Length) - Gap.Length;

    /// <summary>The first row is the header.</summary>
    public static void Write(TextWriter output, IReadOnlyList<string[]> rows)
    {
        int[] widths = Widths(rows);
        bool[] numeric = [.. widths.Select((_, column) => rows.Count > 1 && rows.Skip(1).All(row =>
            row[column] == "" || double.TryParse(row[column], CultureInfo.InvariantCulture, out double _)))];
        string[] rule = [.. widths.Select(width => new string('-', width))];
        foreach (string[] row in rows.Take(1).Append(rule).Concat(rows.Skip(1)))
        {
            IEnumerable<string> cells =
                row.Select((cell, column) => numeric[column] ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]));
            output.WriteLine(Wording.Printable(string.Join(Gap, cells)).TrimEnd());
        }
    }

    private static int[] Widths(IReadOnlyList<string[]> rows) =>
        [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
}
