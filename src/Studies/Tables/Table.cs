using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>
/// A sheet with named columns. It is read twice, so that its text is never held in memory: first to learn what each
/// column holds and how numbers are written, then for the values.
/// </summary>
internal sealed class Table
{
    public const int MaxCells = 30_000_000;

    private readonly Sheet _sheet;
    private readonly TableHeader _header;
    private readonly Action<string> _warn;
    private readonly int _rowCount;

    public Table(Sheet sheet, Action<string> warn)
    {
        (_sheet, _warn, _header) = (sheet, warn, TableHeader.Find(sheet, warn));
        Columns =
            [.. _header.Names.Select((name, position) => new TableColumn(name, position)).Where(column => column.Header != "")];
        int named = Columns[^1].Position + 1;
        bool sawShortRow = false;
        SheetRow last = _header.Row;
        foreach (SheetRow row in DataRows())
        {
            if (++_rowCount * (long)Columns.Count > MaxCells)
            {
                throw TooManyCells(new Place(sheet.File, row.Line));
            }

            RefuseUnnamedCells(row);
            last = row;
            if (row.Cells.Length < named && !sawShortRow)
            {
                sawShortRow = true;
                Warn(row.Line, $"this row has {row.Cells.Length} cells, the header {named}. Missing cells count as empty.");
            }

            foreach (TableColumn column in Columns)
            {
                column.See(row.Line, row[column.Position], sheet.Typed);
            }
        }

        if (_rowCount == 0)
        {
            throw Fault(_header.Row.Line, "", "the table has no rows below its header.");
        }

        // It may as well be a load of that name, and a load must never be dropped on a guess.
        if (Array.Find(last.Cells, cell => !cell.IsEmpty).Text?.TrimEnd(':').ToUpperInvariant() is "TOTAL" or "SUM" or "SUMME")
        {
            Warn(last.Line, "this looks like a row of totals, but is read like any other row. Delete it if it is one.");
        }
    }

    public IReadOnlyList<TableColumn> Columns { get; }

    public Place HeaderPlace => new(_sheet.File, _header.Row.Line);

    public static InputException TooManyCells(Place place) =>
        new(place, "", $"the table has more cells than the limit of {MaxCells:N0}.");

    public InputException Fault(int line, string key, string problem) => new(new Place(_sheet.File, line), key, problem);

    public void Warn(int line, string problem) => _warn($"{new Place(_sheet.File, line)}: {problem}");

    /// <summary>Reads each of <see cref="Columns"/> as its entry in <paramref name="kinds"/> says.</summary>
    public TableValues Read(IReadOnlyList<ColumnKind> kinds)
    {
        DecimalSigns signs = Columns.Where((_, index) => kinds[index] == ColumnKind.Numbers)
            .Aggregate(DecimalSigns.None, (all, column) => all | column.DecimalSigns);
        int[] lines = new int[_rowCount];
        double[][] values = [.. kinds.Select(kind => new double[kind == ColumnKind.Skipped ? 0 : _rowCount])];
        OrderedDictionary<string, int>?[] texts =
            [.. kinds.Select(kind => kind == ColumnKind.Texts ? new OrderedDictionary<string, int>() : null)];
        foreach ((int index, SheetRow row) in DataRows().Index())
        {
            lines[index] = row.Line;
            for (int column = 0; column < kinds.Count; column++)
            {
                Cell cell = row[Columns[column].Position];
                if (kinds[column] != ColumnKind.Skipped)
                {
                    values[column][index] = cell.IsEmpty ? double.NaN
                        : texts[column] is { } known ? IndexOf(cell.ToString(), known)
                        : cell.Number ?? Number(cell.Text!, Columns[column], signs, row.Line);
                }
            }
        }

        return new TableValues(lines, values, [.. texts.Select(known => known?.Keys.ToArray())]);
    }

    private static int IndexOf(string text, OrderedDictionary<string, int> known) =>
        known.TryAdd(text, known.Count) ? known.Count - 1 : known[text];

    /// <summary>Where files were joined, the header stands again among the data.</summary>
    private IEnumerable<SheetRow> DataRows() => _sheet.Rows.Where(row => !row.IsEmpty).Skip(_header.RowsAboveData)
        .Where(row => _sheet.Typed || !row.Cells.AsSpan().SequenceEqual(_header.Row.Cells));

    private double Number(string text, TableColumn column, DecimalSigns tableSigns, int line)
    {
        var number = CellNumber.Parse(text);
        if (!number.IsAmbiguous)
        {
            return !number.IsNumber ? throw Fault(line, column.Header, $"'{text}' is not a number.")
                : double.IsNaN(number.WithPoint) ? number.WithComma : number.WithPoint;
        }

        return (column.DecimalSigns == DecimalSigns.None ? tableSigns : column.DecimalSigns) switch
        {
            DecimalSigns.Point => number.WithPoint,
            DecimalSigns.Comma => number.WithComma,
            DecimalSigns.None when _sheet.CommaSeparated && text.Contains('.', StringComparison.Ordinal) => number.WithPoint,
            _ => throw Fault(
                line, column.Header, $"'{text}' is ambiguous: it could be {number.WithPoint} or {number.WithComma}, and "
                + $"the other numbers do not tell. Drop the thousands separator, or add a fourth decimal ('{text}0')."),
        };
    }

    private void RefuseUnnamedCells(SheetRow row)
    {
        for (int column = 0; column < row.Cells.Length; column++)
        {
            // pandas and R write their row numbers into a first column without a name.
            bool isRowNumber = column == 0 && _rowCount - (row[0].Number ?? CellNumber.Parse(row[0].Text).WithPoint) is 0 or 1;
            if (!row[column].IsEmpty && _header.Names.ElementAtOrDefault(column) is null or "" && !isRowNumber)
            {
                string hint = _sheet.CommaSeparated ? " Decimal commas need semicolons between the cells." : "";
                throw Fault(row.Line, "", $"'{row[column]}' stands in column {column + 1}, which has no name in the header "
                    + $"on line {_header.Row.Line}.{hint}");
            }
        }
    }
}
