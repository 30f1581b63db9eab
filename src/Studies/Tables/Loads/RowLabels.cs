using GpuSections.Studies.Tables.Loads.Exports;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>Reads the member and the name of each row of a table of loads, without making a text for each.</summary>
internal sealed class RowLabels(Table table, LoadColumns columns, CellLabel member, CellLabel name, LoadReport report)
{
    private char[] _joined = new char[256];
    private bool _filledFromAbove;
    private string _lastCase = "";

    public CellLabel Member => member;

    public CellLabel Name => name;

    /// <summary>A subheading is no load, but may name the member of the rows below.</summary>
    public void ReadMember(RowCursor row, bool isLoad)
    {
        _filledFromAbove = false;
        ReadOnlySpan<char> text = columns.Member.Length > 0
            ? Join(row, columns.Member, '/', columns.Export == Export.Saf ? "" : member.Raw)
            : isLoad && columns.MemberNodeCase is not null ? RobotLabelOf(row).Member
            : default;
        if (!text.IsEmpty)
        {
            member.Set(text, row.Line);
        }

        if (isLoad && member.Raw != "" && !columns.Export.NamesOnce && (text.IsEmpty || _filledFromAbove))
        {
            report.Count(Finding.MemberFromAbove, table, row.Line);
        }
    }

    /// <summary><paramref name="ofTitle"/> names a load for which the table has no column.</summary>
    public void ReadName(RowCursor row, string ofTitle)
    {
        ReadOnlySpan<char> text = columns.Name.Length > 0 ? NameInColumns(row)
            : columns.MemberNodeCase is not null ? RobotLabelOf(row).Case
            : ofTitle;

        // The stations of a case are often named once, as members are. GSA does not repeat it for the next member.
        if (!(text.IsEmpty && columns.ListsPlaces && (!member.Changed || columns.Export.NamesOnce)))
        {
            name.Set(text, row.Line);
        }

        member.Changed = false;
    }

    public RobotLabel RobotLabelOf(RowCursor row)
    {
        TableColumn column = columns.MemberNodeCase!;
        ReadOnlySpan<char> text = row.Text(column.Position);
        return new RobotLabel(text) is { IsWhole: true } label
            ? label
            : throw table.Fault(
                row.Line, column.Header, $"'{text}' is not a member, a node and a case, as in '87/169/101'.");
    }

    private ReadOnlySpan<char> NameInColumns(RowCursor row)
    {
        if (columns is { CaseType: { } type, Name: [var single, .. var combined] } && columns.Export == Export.Saf
            && single.Word == "LOADCASE")
        {
            bool isCase = row.Text(type.Position).EndsWith("case", StringComparison.OrdinalIgnoreCase);
            return isCase ? row.Text(single.Position) : Join(row, combined, ' ', "");
        }

        if (columns is { Export.NamesOnce: true, Name: [var loadCase, var step] })
        {
            _lastCase = row.IsEmpty(loadCase.Position) ? _lastCase : row.Text(loadCase.Position).ToString();
            return $"{_lastCase} {row.Text(step.Position)}".Trim();
        }

        return Join(row, columns.Name, ' ', "");
    }

    /// <summary>
    /// An empty cell takes its part of <paramref name="above"/>, so that a storey need be named only once.
    /// </summary>
    private ReadOnlySpan<char> Join(RowCursor row, TableColumn[] parts, char separator, string above)
    {
        if (parts is [var only])
        {
            return row.Text(only.Position);
        }

        int length = 0;
        for (int index = 0; index < parts.Length; index++)
        {
            ReadOnlySpan<char> part = row.Text(parts[index].Position);
            if (part.IsEmpty && above != "")
            {
                _filledFromAbove = true;
                part = above.Split(separator).ElementAtOrDefault(index);
            }

            if (length + part.Length >= _joined.Length)
            {
                Array.Resize(ref _joined, 2 * (length + part.Length));
            }

            if (length > 0 && !part.IsEmpty)
            {
                _joined[length++] = separator;
            }

            part.CopyTo(_joined.AsSpan(length));
            length += part.Length;
        }

        return _joined.AsSpan(0, length);
    }
}
