using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables;

/// <summary>A sheet with named columns, whose rows are streamed.</summary>
internal sealed class Table(InputSheet sheet, TableHeader header, Action<string> warn)
{
    private readonly int _width = header.Columns[^1].Position + 1;
    private readonly int[] _unnamed =
        [.. Enumerable.Range(0, header.Columns[^1].Position).Except(header.Columns.Select(column => column.Position))];
    private bool _sawShortRow;

    public InputSheet Sheet => sheet;

    public TableHeader Header => header;

    public IReadOnlyList<TableColumn> Columns => header.Columns;

    public Place HeaderPlace => new(sheet.File, header.Line);

    public InputException Fault(int line, string key, string problem) => new(new Place(sheet.File, line), key, problem);

    public void Warn(int line, string problem) => warn($"{new Place(sheet.File, line)}: {problem}");

    /// <summary>The rows below the header that hold something. Each is the same cursor, moved on.</summary>
    /// <param name="withTitles">Whether to keep a row that repeats a title, since each title names the rows below
    /// it.</param>
    public IEnumerable<RowCursor> Rows(bool withTitles = false)
    {
        SheetRow[] repeatable = [.. header.Rows.Where(above => !withTitles || above.Line >= header.Line)];
        bool isGsa = InputSheet.IsGsaTitle(header.Rows[0][0].Text);
        using RowCursor row = sheet.Open();
        int lastHeaderLine = header.Rows[^1].Line;
        bool titled = InputSheet.IsTableTitle(header.Rows[0][0].Text);
        bool inOtherTable = false;
        while (row.MoveNext())
        {
            if (row.Line <= lastHeaderLine || row.FirstFilled is not (>= 0 and var first))
            {
                continue;
            }

            ReadOnlySpan<char> start = sheet.Typed || row.Stored(first) is not null ? default : row.Text(first);
            if (titled && InputSheet.IsTableTitle(start) && (inOtherTable = !Repeats(repeatable, row, start)))
            {
                Warn(row.Line, $"'{start}' is not read.");
            }

            // GSA's maxima repeat rows of the table above them.
            inOtherTable |= isGsa && start is "END_TABLE" or "Maxima" or "Minima";
            if (!inOtherTable && !Repeats(repeatable, row, start)
                && !(start is ['#', ' ', ..] && row.IsEmpty(first + 1)))
            {
                yield return row;
            }
        }
    }

    /// <summary>A cell's text as it is kept: the same however it was typed, and never garbled.</summary>
    public string Keep(ReadOnlySpan<char> cell, int line)
    {
        string text = cell.ToString();
        sheet.Legacy?.Vouch(text, new Place(sheet.File, line));
        return Accents.Join(text.Replace('\u00A0', ' '));
    }

    /// <summary>Refuses a row whose cells do not stand below their names, and warns of one that is cut short.</summary>
    public void CheckShape(RowCursor row, bool allowsUnnamed = false)
    {
        foreach (int column in allowsUnnamed ? [] : _unnamed)
        {
            // pandas and R write their row numbers into a first column without a name.
            if (!row.IsEmpty(column) && (column > 0 || row.Text(0).ContainsAnyExceptInRange('0', '9')))
            {
                throw Unnamed(row, column);
            }
        }

        for (int column = _width; column < row.Count; column++)
        {
            if (!row.IsEmpty(column))
            {
                throw Unnamed(row, column);
            }
        }

        if (row.Count < _width && !row.OmitsEmptyCells && !_sawShortRow)
        {
            _sawShortRow = true;
            Warn(row.Line, $"this row has {row.Count} cells, the header {_width}. Missing cells count as empty.");
        }
    }

    /// <summary>Where files were joined, the header stands again among the data.</summary>
    private static bool Repeats(SheetRow[] header, RowCursor row, ReadOnlySpan<char> start)
    {
        foreach (SheetRow above in header)
        {
            bool same = !start.IsEmpty && start.SequenceEqual(above[row.FirstFilled].Text);
            for (int column = 0; same && column < Math.Max(row.Count, above.Cells.Length); column++)
            {
                same = row.Text(column).SequenceEqual(above[column].ToString());
            }

            if (same)
            {
                return true;
            }
        }

        return false;
    }

    private InputException Unnamed(RowCursor row, int column) => Fault(
        row.Line,
        "",
        $"'{row.Text(column)}' stands in column {column + 1}, which has no name in the header on line {header.Line}."
            + (sheet.CommaSeparated ? " Decimal commas need semicolons between the cells." : ""));
}
