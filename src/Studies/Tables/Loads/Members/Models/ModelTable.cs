using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>
/// A row of a table of the model. A column is asked for by the words that it may have, with or without its group.
/// </summary>
internal sealed record ModelRow(ModelTable Table, SheetRow Cells)
{
    public Place Place => Table.PlaceOf(Cells.Line);

    /// <summary>Null for an empty cell, or a column that the table lacks.</summary>
    public string? Text(params string[] words) => Table.Text(Cells, words);

    /// <summary>NaN for an empty cell, or a column that the table lacks.</summary>
    public double Millimetres(params string[] words) => Table.Millimetres(Cells, words);
}

/// <summary>A table of nodes, members or sections, as a program exports it.</summary>
internal sealed class ModelTable
{
    /// <summary>A length that was converted keeps this many decimals of a millimetre.</summary>
    public const int Decimals = 3;

    private readonly Table _table;
    private readonly TableNumbers _numbers;
    private readonly Dictionary<string, TableColumn> _columns = [];
    private readonly Dictionary<int, double> _factors = [];

    public ModelTable(Table table)
    {
        _table = table;
        _numbers = new TableNumbers(
            table, [.. table.Columns.Where(each => each.HoldsNumbers && each.Unit is not null)], default);
        foreach (TableColumn column in table.Columns)
        {
            _columns.TryAdd(column.Word, column);
            _columns.TryAdd(TableColumn.WordOf(column.FullHeader), column);
        }
    }

    public Place PlaceOf(int line) => new(_table.Sheet.File, line);

    public IEnumerable<ModelRow> Rows() => _table.Rows().Select(row => new ModelRow(this, row.ToRow()));

    public string? Text(SheetRow row, string[] words) =>
        Find(words) is { } column && row[column.Position] is { IsEmpty: false } cell
            ? _table.Keep(cell.ToString(), row.Line)
            : null;

    public double Millimetres(SheetRow row, string[] words)
    {
        if (Find(words) is not { } column || row[column.Position] is not { IsEmpty: false, Text: not "-" } cell)
        {
            return double.NaN;
        }

        return InMillimetres(cell.Number ?? _numbers.Read(cell.Text, row.Line, column), column);
    }

    /// <summary>The lengths of a cell such as <c>250; 200</c>.</summary>
    public double[] ListOfMillimetres(SheetRow row, string word)
    {
        if (Find([word]) is not { } column || row[column.Position].Text is not { } text)
        {
            return [Millimetres(row, [word])];
        }

        // No size of a section is written with a sign for thousands.
        return Array.ConvertAll(
            text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            part => CellNumber.Parse(part) is { IsNumber: true } number
                ? InMillimetres(number.Smaller, column)
                : throw _table.Fault(row.Line, column.Header, $"'{part}' is not a number."));
    }

    private TableColumn? Find(string[] words) =>
        words.Select(_columns.GetValueOrDefault).FirstOrDefault(each => each is not null);

    private double InMillimetres(double value, TableColumn column)
    {
        if (!_factors.TryGetValue(column.Position, out double factor))
        {
            _factors[column.Position] = factor = Units.ToMillimetres(column.Unit ?? "")
                ?? throw _table.Fault(_table.Header.Line, column.Header, "this header names no unit of length.");
        }

        return Math.Round(value * factor, Decimals);
    }
}
