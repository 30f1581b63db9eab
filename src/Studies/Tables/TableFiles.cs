using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>Opens the tables that a job names, by their content rather than their extension.</summary>
internal sealed class TableFiles(InputFiles files, Action<string> warn)
{
    /// <summary>A workbook's path may end in <c>#sheet</c>.</summary>
    public Table Open(JobScalar source, string key)
    {
        int mark = source.Text.IndexOf(".xlsx#", StringComparison.OrdinalIgnoreCase);
        (string path, string? sheetName) = mark < 0
            ? (source.Text, null)
            : (source.Text[..(mark + 5)], source.Text[(mark + 6)..]);
        byte[] bytes = files.ReadTable(path, source.Place, key);
        return bytes switch
        {
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', ..] =>
                Binary(source.Text, "Parquet file", () => ParquetSheet.Open(source.Text, bytes)),
            [(byte)'P', (byte)'K', 3, 4, ..] =>
                Binary(source.Text, "workbook", () => WorkbookSheet.Open(source.Text, bytes, sheetName, warn)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new InputException(
                new Place(source.Text, 0), "", "this is an old or locked workbook. Save it as xlsx, without a password."),
            _ => new Table(CsvSheet.Open(source.Text, bytes, warn), warn),
        };
    }

    private Table Binary(string file, string kind, Func<Sheet> open)
    {
        try
        {
            return new Table(open(), warn);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The libraries answer a damaged file with any kind of exception.
            throw new InputException(new Place(file, 0), "", $"this {kind} cannot be read ({error.Message.TrimEnd('.')}).");
        }
    }
}
