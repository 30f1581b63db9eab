using System.Text;
using ExcelDataReader;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>Streams the rows of a sheet of an xls file, the format of Excel 95 to 2003. It owns its reader.</summary>
internal sealed class XlsRow(string file, IExcelDataReader reader, ILookup<int, (int Column, string Text)> errors)
    : WorkbookRow((reader.MergeCells ?? []).Select(range => new Merge(range.FromRow + 1, range.ToRow + 1, range.FromColumn)))
{
    public static Tab[] Tabs(string file, Func<Stream> open)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<ILookup<int, (int, string)>> errors = XlsErrors.Find(file, open);
        RowCursor Open(int index)
        {
            IExcelDataReader sheet = ExcelReaderFactory.CreateBinaryReader(open());
            for (int skipped = 0; skipped < index; skipped++)
            {
                sheet.NextResult();
            }

            return new XlsRow(file, sheet, errors[index]);
        }

        using IExcelDataReader book = ExcelReaderFactory.CreateBinaryReader(open());
        var tabs = new Tab[book.ResultsCount];
        foreach (int index in Enumerable.Range(0, tabs.Length))
        {
            tabs[index] = new Tab(book.Name, book.VisibleState == "visible", () => Open(index));
            book.NextResult();
        }

        return tabs;
    }

    public override void Dispose() => reader.Dispose();

    protected override bool ReadCells() => Guarded(file, Workbook.Kind, () =>
    {
        if (!reader.Read())
        {
            return false;
        }

        for (int column = 0; column < reader.FieldCount; column++)
        {
            Set(column, Cell.Of(reader.GetValue(column)));
        }

        foreach ((int column, string text) in errors[Line])
        {
            Set(column, text);
        }

        Line++;
        return true;
    });
}
