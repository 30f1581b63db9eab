using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>Reads one sheet of an Excel workbook.</summary>
internal static class WorkbookSheet
{
    public const int MaxUnpackedMegabytes = 2048;

    /// <summary>Opens the sheet of this name, or else the first visible one that holds something.</summary>
    public static Sheet Open(string file, byte[] bytes, string? name, Action<string> warn)
    {
        var place = new Place(file, 0);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > (long)MaxUnpackedMegabytes << 20)
        {
            throw new InputException(place, "", $"unpacked, the workbook is larger than the limit of {MaxUnpackedMegabytes} MB.");
        }

        List<string> sheets = [];
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        do
        {
            if (reader.FieldCount > 0 && (name is not null || reader.VisibleState == "visible"))
            {
                sheets.Add(reader.Name);
            }
        }
        while (reader.NextResult());

        string chosen = sheets.Find(sheet => name is null || sheet.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(place, "", name is null
                ? "the workbook is empty."
                : $"no sheet is named '{name}'. {Spelling.Hint(name, sheets)}");
        if (name is null && sheets.Count > 1)
        {
            warn($"{file}: of {sheets.Count} sheets, only '{chosen}' is read. To choose one, write '{file}#{sheets[1]}'.");
        }

        return new Sheet(file, Rows(bytes, chosen, WorkbookErrors.Find(archive, chosen)));
    }

    private static IEnumerable<SheetRow> Rows(byte[] bytes, string sheet, ILookup<int, (int Column, string Text)> errors)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        while (reader.Name != sheet && reader.NextResult())
        {
            // On to the chosen sheet.
        }

        // A cell merged downwards shows its value beside each of its rows, but stores it in the first only.
        ILookup<int, CellRange> merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        var carried = new (Cell Cell, int LastRow)[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            var cells = new Cell[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = row > 0 && row <= carried[column].LastRow
                    ? carried[column].Cell
                    : Cell.Of(reader.GetValue(column));
            }

            foreach ((int column, string text) in errors[row])
            {
                Array.Resize(ref cells, Math.Max(cells.Length, column + 1));
                cells[column] = Cell.Of(text);
            }

            foreach (CellRange range in merges[row].Where(range => range.FromColumn < carried.Length))
            {
                carried[range.FromColumn] = (cells[range.FromColumn], range.ToRow);
            }

            yield return new SheetRow(row + 1, cells);
        }
    }
}
