using GpuSections.Studies.Tables.Loads.Storage;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>The member or the case of the row at hand. Most rows repeat that of the row before, which costs nothing.</summary>
internal sealed class CellLabel(Table table, Labels labels, Selection selection)
{
    private bool? _isSelected;

    /// <summary>As the file has it.</summary>
    public string Raw { get; private set; } = "";

    public double Number { get; private set; } = Labels.None;

    public bool IsSelected => _isSelected ??= selection.Takes(null);

    /// <summary>Set by each new text.</summary>
    public bool Changed { get; set; }

    public void Set(ReadOnlySpan<char> cell, int line)
    {
        if (!cell.SequenceEqual(Raw))
        {
            string text = labels.Find(cell) ?? table.Keep(cell, line);
            Raw = cell.SequenceEqual(text) ? text : cell.ToString();
            Changed = true;
            _isSelected = selection.Takes(text);
            Number = IsSelected ? labels.Add(text) : Labels.None;
        }
    }
}
