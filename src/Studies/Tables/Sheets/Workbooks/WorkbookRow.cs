using System.Globalization;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>
/// Cells that are merged over several rows, by their first one. Lines count from 1, and columns from 0.
/// </summary>
internal readonly record struct Merge(int FirstLine, int LastLine, int Column);

/// <summary>The row at hand of a workbook's sheet. Its cells are kept in buffers that serve every row.</summary>
/// <param name="merges">Such a cell shows its value beside each of its rows, but stores it in the first only.</param>
internal abstract class WorkbookRow(IEnumerable<Merge> merges) : RowCursor
{
    /// <summary>No sheet has more columns.</summary>
    public const int MostColumns = 1 << 14;

    private const int LongestNumber = 32;

    private readonly ILookup<int, Merge> _merges = merges.ToLookup(merge => merge.FirstLine);
    private readonly List<(Merge Merge, Cell Cell)> _carried = [];
    private Slot[] _slots = [];
    private char[] _letters = new char[1024];
    private int _lettersUsed, _width;

    public sealed override bool OmitsEmptyCells => true;

    public sealed override bool MoveNext()
    {
        Array.Clear(_slots, 0, _width);
        (_width, _lettersUsed) = (0, 0);
        if (!ReadCells())
        {
            return false;
        }

        if (_merges.Count > 0)
        {
            CarryMergedCells();
        }

        Count = _width;
        return true;
    }

    public sealed override ReadOnlySpan<char> Text(int column)
    {
        if (column >= _width)
        {
            return default;
        }

        ref Slot slot = ref _slots[column];
        if (slot is { Number: { } number, Text.IsEmpty: true })
        {
            Span<char> digits = stackalloc char[LongestNumber];
            number.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
            slot = slot with { Text = Keep(digits[..length]) };
        }

        return slot.Text.Span;
    }

    public sealed override double? Stored(int column) => column < _width ? _slots[column].Number : null;

    /// <summary>Sets the line and the cells of the next row. False after the last.</summary>
    protected abstract bool ReadCells();

    protected void Set(int column, Cell cell) => Set(column, new Slot(cell.Text.AsMemory(), cell.Number));

    protected void Set(int column, ReadOnlySpan<char> text) => Set(column, new Slot(Keep(text.Trim()), null));

    private void Set(int column, Slot slot)
    {
        if (column >= _slots.Length)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(column, MostColumns);
            Array.Resize(ref _slots, 2 * (column + 1));
        }

        _slots[column] = slot;
        _width = Math.Max(_width, column + 1);
    }

    private ReadOnlyMemory<char> Keep(ReadOnlySpan<char> text)
    {
        if (_lettersUsed + text.Length > _letters.Length)
        {
            // Earlier cells of this row keep the old buffer.
            _letters = new char[2 * (_lettersUsed + text.Length)];
        }

        Memory<char> kept = _letters.AsMemory(_lettersUsed, text.Length);
        text.CopyTo(kept.Span);
        _lettersUsed += text.Length;
        return kept;
    }

    private void CarryMergedCells()
    {
        _carried.RemoveAll(each => each.Merge.LastLine < Line);
        foreach ((Merge merge, Cell cell) in _carried)
        {
            Set(merge.Column, cell);
        }

        foreach (Merge merge in _merges[Line])
        {
            _carried.Add((merge, CellAt(merge.Column)));
        }
    }

    private readonly record struct Slot(ReadOnlyMemory<char> Text, double? Number);
}
