using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables;

/// <summary>
/// Reads the numbers of a table. <c>1,260</c> takes the decimal sign that its column proves, or else the table's other numbers;
/// to find that proof it reads ahead, which an ordinary table never needs.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="columns">All that hold numbers, whether they are read or not.</param>
/// <param name="given">The decimal sign that the job names, if it does.</param>
internal sealed class TableNumbers(Table table, IReadOnlyList<TableColumn> columns, DecimalSigns given)
{
    private readonly DecimalSigns[] _proven = new DecimalSigns[table.Columns[^1].Position + 1];
    private readonly InputException?[] _doubts = new InputException?[table.Columns[^1].Position + 1];
    private DecimalSigns? _ofWholeTable;

    /// <summary>NaN for an empty cell.</summary>
    public double Read(RowCursor row, TableColumn column) =>
        row.Stored(column.Position) is { } stored
            ? double.IsFinite(stored) ? stored : throw table.Fault(row.Line, column.Header, $"'{stored}' is not a number.")
            : Read(row.Text(column.Position), row.Line, column);

    public double Read(ReadOnlySpan<char> text, int line, TableColumn column)
    {
        if (text.IsEmpty)
        {
            return double.NaN;
        }

        var number = CellNumber.Parse(text);
        if (!number.IsNumber)
        {
            throw table.Fault(line, column.Header, $"'{text}' is not a number.");
        }

        if (given != DecimalSigns.None)
        {
            return (given == DecimalSigns.Point ? number.WithPoint : number.WithComma) is var value && !double.IsNaN(value)
                ? value
                : throw table.Fault(line, column.Header, $"'{text}' does not have the decimal sign that 'decimal' names.");
        }

        if (number.IsAmbiguous)
        {
            return Decide(number, text, line, column);
        }

        // Both signs in one column undo the proof by which an earlier number was read.
        _proven[column.Position] |= number.Proves;
        if (_proven[column.Position] == (DecimalSigns.Point | DecimalSigns.Comma)
            && _doubts[column.Position] is { } doubt)
        {
            throw doubt;
        }

        return double.IsNaN(number.WithPoint) ? number.WithComma : number.WithPoint;
    }

    private double Decide(CellNumber number, ReadOnlySpan<char> text, int line, TableColumn column)
    {
        InputException doubt = _doubts[column.Position] ??= table.Fault(
            line, column.Header, $"'{text}' is ambiguous: it could be {number.WithPoint} or {number.WithComma}, and the other "
            + "numbers do not tell. Name the decimal sign, point or comma: {file: ..., decimal: comma}.");
        if (_proven[column.Position] == DecimalSigns.None && _ofWholeTable is null)
        {
            ReadAhead(column.Position);
        }

        return (_proven[column.Position] == DecimalSigns.None ? _ofWholeTable : _proven[column.Position]) switch
        {
            DecimalSigns.Point => number.WithPoint,
            DecimalSigns.Comma => number.WithComma,
            DecimalSigns.None when table.Sheet.CommaSeparated && text.Contains('.') => number.WithPoint,
            _ => throw doubt,
        };
    }

    private void ReadAhead(int wanted)
    {
        foreach (RowCursor row in table.Rows())
        {
            for (int index = 0; index < columns.Count; index++)
            {
                int at = columns[index].Position;
                _proven[at] |= row.Stored(at) is null ? CellNumber.Parse(row.Text(at)).Proves : DecimalSigns.None;
            }

            if (_proven[wanted] != DecimalSigns.None)
            {
                return;
            }
        }

        _ofWholeTable = _proven.Aggregate((a, b) => a | b);
    }
}
