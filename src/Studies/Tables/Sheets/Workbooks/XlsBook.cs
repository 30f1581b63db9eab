using System.Text;
using ExcelDataReader;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>
/// An xls file, the format of Excel 95 to 2003. It is held in memory, so its readers need no closing.
/// </summary>
internal sealed class XlsBook
{
    private readonly string _file;
    private readonly byte[] _bytes;
    private readonly List<ILookup<int, (int Column, string Text)>> _errors;

    // The library goes through every sheet on its way to a later one, so a reader is kept for the next sheet.
    private (IExcelDataReader Reader, int Sheet)? _idle;

    public XlsBook(string file, Func<Stream> open)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using Stream stream = open();
        (_file, _bytes) = (file, new byte[stream.Length]);
        stream.ReadExactly(_bytes);
        _errors = XlsErrors.Find(file, new MemoryStream(_bytes));
        using IExcelDataReader reader = CreateReader();
        Tabs = new Tab[reader.ResultsCount];
        foreach (int index in Enumerable.Range(0, Tabs.Length))
        {
            Tabs[index] = new Tab(reader.Name, reader.VisibleState == "visible", () => Open(index));
            reader.NextResult();
        }
    }

    public Tab[] Tabs { get; }

    private IExcelDataReader CreateReader() => ExcelReaderFactory.CreateBinaryReader(new MemoryStream(_bytes));

    private XlsRow Open(int index)
    {
        (IExcelDataReader reader, int sheet) = _idle?.Sheet < index ? _idle.Value : (CreateReader(), 0);
        for (_idle = null; sheet < index; sheet++)
        {
            reader.NextResult();
        }

        return new XlsRow(_file, reader, _errors[index], () => _idle = (reader, index));
    }
}
