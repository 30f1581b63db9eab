namespace GpuSections.Studies.Tables.Sheets;

/// <summary>
/// Some columns of another cursor's rows, moved sideways. It owns that cursor. Its column <paramref name="first"/>
/// becomes column 0; a negative one adds empty cells at the left.
/// </summary>
internal sealed class ShiftedRow(RowCursor row, int first, int width = int.MaxValue) : RowCursor
{
    public override bool OmitsEmptyCells => true;

    public override bool MoveNext()
    {
        bool moved = row.MoveNext();
        Follow();
        return moved;
    }

    /// <summary>Shows the row at which the other cursor stands.</summary>
    public ShiftedRow Follow()
    {
        (Line, Count) = (row.Line, Math.Clamp(row.Count - first, 0, width));
        return this;
    }

    public override ReadOnlySpan<char> Text(int column) => Shows(column) ? row.Text(first + column) : default;

    public override double? Stored(int column) => Shows(column) ? row.Stored(first + column) : null;

    public override void Dispose() => row.Dispose();

    private bool Shows(int column) => column < Count && first + column >= 0;
}
