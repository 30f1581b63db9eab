using ExcelDataReader;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>Streams the rows of a sheet of an xls file. <paramref name="done"/> takes the reader back.</summary>
internal sealed class XlsRow(
    string file, IExcelDataReader reader, ILookup<int, (int Column, string Text)> errors, Action done)
    : WorkbookRow(
        (reader.MergeCells ?? []).Select(each => new Merge(each.FromRow + 1, each.ToRow + 1, each.FromColumn)))
{
    public override void Dispose() => done();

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
