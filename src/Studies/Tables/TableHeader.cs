using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>The row of a sheet that names its columns.</summary>
/// <param name="Row">The row itself.</param>
/// <param name="Names">Each column's name with its unit; empty where it has none.</param>
/// <param name="RowsAboveData">How many rows that are not empty stand above the data: titles, this row, and one of units.</param>
internal sealed record TableHeader(SheetRow Row, string[] Names, int RowsAboveData)
{
    private const int RowsLookedAt = 50;

    public static TableHeader Find(Sheet sheet, Action<string> warn)
    {
        SheetRow[] top = [.. sheet.Rows.Where(row => !row.IsEmpty).Take(RowsLookedAt)];
        if (top.Length == 0)
        {
            throw new InputException(new Place(sheet.File, 0), "", "the table is empty.");
        }

        int index = sheet.Typed ? 0 : Position(top);
        if (index < 0)
        {
            throw new InputException(
                new Place(sheet.File, top[0].Line), "", "the table needs a header row that names its columns.");
        }

        SheetRow header = top[index];
        if (index > 0)
        {
            warn($"{sheet.File}:{header.Line}: this is taken as the header, and what stands above it as a title.");
        }

        SheetRow? units = !sheet.Typed && index + 2 < top.Length && HoldsUnits(top[index + 1], top[index + 2])
            ? top[index + 1]
            : null;
        string[] names = [.. header.Cells.Select((cell, column) =>
            string.Join(' ', cell.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            + (units?[column].Text is { } unit and not ("-" or "[-]") ? $" [{unit.Trim('[', ']', '(', ')')}]" : ""))];
        return new TableHeader(header, names, index + (units is null ? 1 : 2));
    }

    /// <summary>A title is narrower than the header, and data holds numbers: so the first of the widest rows of words.</summary>
    private static int Position(SheetRow[] top)
    {
        int[] widths = [.. top.Select(row => row.Cells.Any(IsNumber) || IsComment(row) ? 0 : row.Filled)];
        if (top.All(row => row.Filled == 1) && Array.FindIndex(top, row => row.Cells.Any(IsNumber)) is > 0 and var firstNumber)
        {
            return firstNumber - 1;
        }

        // Words further down, such as a footnote, are no header for the numbers above them.
        int widest = top.Max(row => row.Filled);
        int firstData = Array.FindIndex(top, row => row.Filled == widest && row.Cells.Any(IsNumber));
        int[] candidates = firstData < 0 ? widths : widths[..firstData];
        return candidates.Any(width => width > 0) ? Array.IndexOf(candidates, candidates.Max()) : -1;
    }

    private static bool IsComment(SheetRow row) => row[0].Text?.StartsWith("# ", StringComparison.Ordinal) == true;

    private static bool HoldsUnits(SheetRow row, SheetRow next) =>
        row.Cells.All(cell => cell.IsEmpty || Units.IsKnown(cell.ToString()))
        && row.Cells.Where((cell, column) => cell.Text is not null && IsNumber(next[column])).Any();

    private static bool IsNumber(Cell cell) => cell.Number is not null || CellNumber.Parse(cell.Text).IsNumber;
}
