namespace GpuSections.Studies.Tables;

/// <summary>A column of a table, and what a first pass over its cells found.</summary>
internal sealed class TableColumn(string header, int position)
{
    private bool _holdsLabels;

    public string Header { get; } = header;

    public int Position { get; } = position;

    public int NumberCount { get; private set; }

    public int TextCount { get; private set; }

    public (int Line, string Text)? FirstText { get; private set; }

    public DecimalSigns DecimalSigns { get; private set; }

    /// <summary>False also for labels such as <c>007</c>, which would not survive as numbers.</summary>
    public bool HoldsNumbers => TextCount == 0 && !_holdsLabels;

    public void See(int line, Cell cell, bool typed)
    {
        if (cell.Number is not null)
        {
            NumberCount++;
        }
        else if (cell.Text is { } text && !typed && CellNumber.Parse(text) is { IsNumber: true } number)
        {
            NumberCount++;
            DecimalSigns |= number.Proves;
            _holdsLabels |= text is ['0', _, ..] or { Length: > 15 } && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
        }
        else if (cell.Text is not null)
        {
            TextCount++;
            FirstText ??= (line, cell.Text);
        }
    }
}

internal enum ColumnKind
{
    Skipped,
    Numbers,
    Texts,
}

/// <summary>
/// A table by column. NaN is an empty cell; in a column of texts, a value is an index into its <paramref
/// name="Texts"/>.
/// </summary>
internal sealed record TableValues(int[] Lines, double[][] Columns, IReadOnlyList<string>?[] Texts);
