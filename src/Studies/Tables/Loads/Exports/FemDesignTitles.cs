using System.Text.RegularExpressions;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads.Exports;

/// <summary>
/// Follows the titles above FEM-Design's blocks, such as <c>Bars, Internal forces, Ultimate - Load comb.: Wind</c>.
/// They name the load of the rows below, and tell a block of another list.
/// </summary>
internal sealed partial class FemDesignTitles
{
    private readonly Table _table;
    private string? _list;
    private bool _inOtherList;

    public FemDesignTitles(Table table)
    {
        _table = table;
        foreach (SheetRow row in table.Header.Rows.Where(row => row.Line < table.Header.Line))
        {
            _list = null;
            Take(row);
        }
    }

    /// <summary>Empty if no title has named one.</summary>
    public string Case { get; private set; } = "";

    public bool IsSingleCase { get; private set; }

    /// <summary>False for a title, and for the rows of another list.</summary>
    public bool IsLoad(RowCursor row)
    {
        bool isTitle = !row.IsNumber(row.FirstFilled + 2) && Take(row.ToRow());
        return !isTitle && !_inOtherList;
    }

    private bool Take(SheetRow row)
    {
        string text = string.Join(", ", row.Cells.Where(cell => !cell.IsEmpty)).Replace('\u00A0', ' ');
        if (Title().Match(text) is not { Success: true, Groups: var parts })
        {
            // A later title that is not understood must still not leave its rows with the name of the block above.
            Case = row.Filled == 1 && row.Line > _table.Header.Line ? text : Case;
            return false;
        }

        _inOtherList = parts["list"].Value != (_list ??= parts["list"].Value);
        Case = parts["name"].Value;
        IsSingleCase = parts["kind"].Value.Equals("Load case", StringComparison.OrdinalIgnoreCase);
        if (_inOtherList)
        {
            _table.Warn(row.Line, $"'{text}' is not read.");
        }

        return true;
    }

    [GeneratedRegex(@"^(?<list>[^,:]*,[^,:]*?)(,[^:]*)? [-–] (?<kind>[^:]*):\s*(?<name>.*?)( [-–] selected objects)?$")]
    private static partial Regex Title();
}
