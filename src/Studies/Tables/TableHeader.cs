using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables;

/// <summary>The rows of a sheet that name its columns.</summary>
/// <param name="Line">That of the row of names.</param>
/// <param name="Rows">All rows above the data: titles, group names, the names, and units.</param>
/// <param name="Columns">Those that have a name.</param>
internal sealed record TableHeader(int Line, SheetRow[] Rows, TableColumn[] Columns)
{
    /// <summary>The texts above the row of names.</summary>
    public IEnumerable<string> Titles =>
        Rows.Where(row => row.Line < Line).SelectMany(row => row.Cells).Select(cell => cell.Text).OfType<string>();

    /// <summary><paramref name="isKnown"/> tells the names that are looked for, if some are.</summary>
    public static TableHeader Find(InputSheet sheet, Func<string, bool>? isKnown = null)
    {
        SheetRow[] top = sheet.Top;
        if (top.Length == 0)
        {
            throw InputSheet.Fault(sheet.File, "the table is empty.");
        }

        int index = sheet.Typed ? 0 : Position(top, isKnown);
        bool isCsi = !sheet.Typed && top.Length > 1 && InputSheet.IsCsiTitle(top[0][0].Text);

        // ETABS and SAP2000 put the header right below the title, whatever an engineer has noted beside it.
        index = isCsi && (index < 0 || (index == 2 && HoldsCsiUnits(top[index]))) && !top[1][0].IsNumber ? 1 : index;
        if (index < 0)
        {
            throw new InputException(
                new Place(sheet.File, top[0].Line), "", "the table needs a header row that names its columns.");
        }

        SheetRow names = top[index];
        bool hasUnits = !sheet.Typed && top[(index + 1)..] switch
        {
            [var below, ..] when isCsi && HoldsCsiUnits(below) => true,
            [var below, var next, ..] => HoldsUnits(below, next),
            _ => false,
        };
        SheetRow? groups = index > (isCsi ? 1 : 0) && top[index - 1] is var above && above.Line == names.Line - 1
            && !IsComment(above) && (above.Filled > 1 || above[0].IsEmpty) ? above : null;
        int end = index + (hasUnits ? 2 : 1);
        TableColumn[] columns = ReadColumns(groups, names, hasUnits ? top[index + 1] : null, top[end..]);
        return columns.Length > 0
            ? new TableHeader(names.Line, top[..end], isKnown is null ? ToldApart(columns) : columns)
            : throw new InputException(new Place(sheet.File, names.Line), "", "the header names no column.");
    }

    private static TableColumn[] ReadColumns(SheetRow? groups, SheetRow names, SheetRow? units, SheetRow[] data)
    {
        List<TableColumn> columns = [];
        string lastGroup = "";
        for (int column = 0; column < Math.Max(names.Cells.Length, groups?.Cells.Length ?? 0); column++)
        {
            Cell[] cells = [.. data.Select(row => row[column]).Where(cell => !cell.IsEmpty)];
            (string name, string group) = (Tidy(names[column]), Tidy(groups?[column] ?? default));
            lastGroup = group == "" ? lastGroup : group;
            string? groupUnit = TableColumn.Split(lastGroup).Unit;
            if (name == "" && cells.Length > 0)
            {
                name = group;
            }
            else if (name is "No." or "Nr." or "n°" or ['[', .., ']'] && group != name)
            {
                name = $"{group} {name}".TrimStart();
            }

            bool numeric = 2 * cells.Count(cell => cell.IsNumber) > cells.Length;
            string? below =
                units?[column] is { IsNumber: false, Text: { } text } ? text.Trim('[', ']', '(', ')') : null;
            string? unit = below is not null && !IsNoUnit(below) ? below
                : numeric && groupUnit is not null && Units.IsKnown(groupUnit) && TableColumn.Split(name).Unit is null ? groupUnit
                : null;
            if (name != "")
            {
                string header = unit is null || unit == TableColumn.Split(name).Unit ? name : $"{name} [{unit}]";
                columns.Add(new TableColumn(header, column, numeric) { Sample = cells, Group = lastGroup });
            }
        }

        return [.. columns];
    }

    /// <summary>A header that stands twice, such as RFEM's <c>Start i</c>, takes the name of its group.</summary>
    private static TableColumn[] ToldApart(TableColumn[] columns)
    {
        ILookup<string, TableColumn> byHeader = columns.ToLookup(column => column.Header);
        return Array.ConvertAll(
            columns,
            column => byHeader[column.Header].Count() > 1 ? column with { Header = column.FullHeader } : column);
    }

    private static string Tidy(Cell cell) => Accents.Join(string.Join(
        ' ', cell.ToString().Replace('\uFF08', '(').Replace('\uFF09', ')').Replace("_x000D_", "", StringComparison.Ordinal)
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));

    /// <summary>
    /// The row of words with the most known names. Where there is none: a title is narrower than the header, and data holds
    /// numbers, so the first of the widest rows of words.
    /// </summary>
    private static int Position(SheetRow[] top, Func<string, bool>? isKnown)
    {
        int[] widths = [.. top.Select(row => row.Cells.Any(cell => cell.IsNumber) || IsComment(row) ? 0 : row.Filled)];

        // Words further down, such as a footnote, are no header for the numbers above them.
        int widest = top.Max(row => row.Filled);
        int firstData = Array.FindIndex(top, row => row.Filled == widest && row.Cells.Any(cell => cell.IsNumber));
        int[] candidates = firstData < 0 ? widths : widths[..firstData];
        int[] known = [.. candidates.Select((width, row) =>
            width == 0 || isKnown is null ? 0 : top[row].Cells.Count(cell => !cell.IsEmpty && isKnown(Tidy(cell))))];
        if (known.Any(count => count > 1))
        {
            return Array.IndexOf(known, known.Max());
        }

        if (widest == 1 && firstData > 0)
        {
            return firstData - (firstData > 1 && HoldsUnits(top[firstData - 1], top[firstData]) ? 2 : 1);
        }

        int index = candidates.Any(width => width > 0) ? Array.IndexOf(candidates, candidates.Max()) : -1;
        return index >= 0 && top[index..] is [var groups, var names, var data, ..] && NamesGroups(groups, names, data)
            ? index + 1
            : index;
    }

    /// <summary>Whether a row leaves columns without a name that the next row of words names.</summary>
    private static bool NamesGroups(SheetRow groups, SheetRow names, SheetRow data) =>
        names.Line == groups.Line + 1 && !names.Cells.Any(cell => cell.IsNumber) && !HoldsUnits(names, data)
        && data.Cells.Any(cell => cell.IsNumber)
        && names.Cells.Where((cell, column) => column > 0 && !cell.IsEmpty && groups[column].IsEmpty).Any();

    private static bool IsComment(SheetRow row) => row[0].Text?.StartsWith("# ", StringComparison.Ordinal) == true;

    private static bool IsNoUnit(string text) =>
        text.ToUpperInvariant() is "-" or "" or "TEXT" or "UNITLESS" or "YES/NO";

    /// <summary>
    /// Such a table has a name in the first cell of each row of data, and many units that we do not know.
    /// </summary>
    private static bool HoldsCsiUnits(SheetRow row) => row[0].Text == "Text" || (row[0].IsEmpty
        && row.Cells.TakeWhile(cell => !cell.IsNumber).Any(cell => cell.Text is { } text && Units.IsKnown(text)));

    /// <summary>Most of its words above numbers are units. An unknown one among them can then be named as such.</summary>
    private static bool HoldsUnits(SheetRow row, SheetRow next)
    {
        string[] Above(bool numbers) => [.. row.Cells.Where((_, column) => next[column].IsNumber == numbers)
            .Select(cell => cell.Text?.Trim('[', ']')).OfType<string>()];
        int units = Above(numbers: true).Count(text => !IsNoUnit(text) && Units.IsKnown(text));
        int others = Above(numbers: true).Count(text => !IsNoUnit(text)) - units;

        // Several units are no data, whatever an engineer has noted beside them. A single M or N may name a member.
        if (units > 1 && units > row.Cells.Take(LastUnit(row)).Count(cell => cell.IsNumber))
        {
            return true;
        }

        // Dashes alone may be a first row of data, but that has a label.
        return !row.Cells.Any(cell => cell.IsNumber) && units >= others
            && (units > 0 || (Above(numbers: true).Length > 0 && Above(numbers: false).All(IsNoUnit)));
    }

    private static int LastUnit(SheetRow row) =>
        Array.FindLastIndex(row.Cells, cell => cell.Text is { } text && Units.IsKnown(text));
}
