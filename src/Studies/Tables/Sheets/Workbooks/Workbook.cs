namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>A sheet as its workbook lists it.</summary>
internal sealed record Tab(string Name, bool Visible, Func<RowCursor> Open);

/// <summary>The sheets of an xlsx or xls file that hold something.</summary>
internal sealed record Workbook(InputSheet[] Sheets, InputSheet[] Visible)
{
    public const string Kind = "workbook";

    /// <summary>Null if the file is no workbook, as its first bytes tell.</summary>
    public static Workbook? Read(string file, ReadOnlySpan<byte> start, Func<Stream> open, Action<string> warn) =>
        start switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => Of(file, () => new XlsxPackage(file, open, warn).Tabs),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Of(file, () => new XlsBook(file, open).Tabs),
            _ => null,
        };

    private static Workbook Of(string file, Func<Tab[]> list)
    {
        Tab[] tabs = RowCursor.Guarded(file, Kind, list);
        string PlaceOf(Tab tab) => tabs.Length == 1 ? file : $"{file}#{tab.Name}";
        InputSheet SheetOf(Tab tab) =>
            new(PlaceOf(tab), tab.Name, () => RowCursor.Guarded(file, Kind, tab.Open)) { Book = file };
        (InputSheet Sheet, bool Visible)[] filled =
            [.. tabs.Select(tab => (Sheet: SheetOf(tab), tab.Visible)).Where(each => each.Sheet.Top.Length > 0)];
        return new Workbook(
            [.. filled.Select(each => each.Sheet)],
            [.. filled.Where(each => each.Visible).Select(each => each.Sheet)]);
    }
}
