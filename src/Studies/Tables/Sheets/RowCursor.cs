namespace GpuSections.Studies.Tables.Sheets;

/// <summary>Walks through the rows of a sheet. A text is valid until the next row; past the last cell all is empty.</summary>
internal abstract class RowCursor : IDisposable
{
    private (int Line, int Column) _firstFilled;

    public int Line { get; protected set; }

    /// <summary>The cells of this row.</summary>
    public int Count { get; protected set; }

    /// <summary>Whether a row may end before the header does, without having been cut short.</summary>
    public virtual bool OmitsEmptyCells => false;

    /// <summary>-1 in a blank row.</summary>
    public int FirstFilled => _firstFilled.Line == Line ? _firstFilled.Column : (_firstFilled = (Line, FindFilled())).Column;

    /// <summary>The libraries answer a damaged file with any kind of exception.</summary>
    public static T Guarded<T>(string file, string kind, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw InputSheet.Fault(file, $"this {kind} cannot be read ({error.Message.TrimEnd('.')}).");
        }
    }

    public abstract bool MoveNext();

    /// <summary>Without the blanks around it. A stored number gives its digits.</summary>
    public abstract ReadOnlySpan<char> Text(int column);

    /// <summary>The number, if the file stores it as one.</summary>
    public virtual double? Stored(int column) => null;

    public bool IsEmpty(int column) => Stored(column) is null && Text(column).IsEmpty;

    public bool IsNumber(int column) => Stored(column) is not null || CellNumber.Parse(Text(column)).IsNumber;

    public Cell CellAt(int column) =>
        Stored(column) is { } number ? new Cell(null, number) : Cell.Of(Text(column).ToString());

    public SheetRow ToRow() => new(Line, [.. Enumerable.Range(0, Count).Select(CellAt)]);

    public abstract void Dispose();

    private int FindFilled()
    {
        for (int column = 0; column < Count; column++)
        {
            if (!IsEmpty(column))
            {
                return column;
            }
        }

        return -1;
    }
}
