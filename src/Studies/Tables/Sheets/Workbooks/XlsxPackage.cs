using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>
/// The parts of an xlsx file that its sheets share. ExcelDataReader is not used for them, since it parses each sheet
/// twice, gives cells with errors as empty, and fails on a column without a width.
/// </summary>
internal sealed class XlsxPackage
{
    private const int MostUnpackedMegabytes = 2048;
    private const string Main = "xl/workbook.xml";

    private readonly Func<Stream> _open;
    private Action<string>? _warnOfFormula;

    public XlsxPackage(string file, Func<Stream> open, Action<string> warn)
    {
        (File, _open) = (file, open);
        using var archive = new ZipArchive(open());
        if (archive.Entries.Sum(entry => (double)entry.Length) > (long)MostUnpackedMegabytes << 20)
        {
            throw InputSheet.Fault(
                file, $"unpacked, the workbook is larger than the limit of {MostUnpackedMegabytes} MB.");
        }

        if (Find(archive, Main) is null)
        {
            throw InputSheet.Fault(file, "this archive is no xlsx workbook. Save the table as xlsx or CSV.");
        }

        XDocument book = Load(archive, Main);
        XElement[] links = [.. Named(Load(archive, "xl/_rels/workbook.xml.rels"), "Relationship")];
        string Part(string type) =>
            links.Where(link => Value(link, "Type").EndsWith($"/{type}", StringComparison.Ordinal)).Select(Target)
                .FirstOrDefault($"xl/{type}.xml");
        Texts = Find(archive, Part("sharedStrings")) is { } texts ? ReadTexts(texts) : [];
        bool countsFrom1904 = Named(book, "workbookPr").Any(each => Value(each, "date1904") is "1" or "true");
        bool isUncalculated = Named(book, "calcPr").Any(each => Value(each, "fullCalcOnLoad") is "1" or "true");
        _warnOfFormula = isUncalculated ? warn : null;
        Dates = new XlsxDates(
            Find(archive, Part("styles")) is null ? new() : Load(archive, Part("styles")), countsFrom1904);
        Tabs = [.. Named(book, "sheet").Where(sheet => Value(sheet, "id") != "").Select(sheet => TabOf(sheet, links))];
    }

    public string File { get; }

    public Tab[] Tabs { get; }

    /// <summary>The texts that cells give by their number.</summary>
    public List<string> Texts { get; }

    public XlsxDates Dates { get; }

    /// <summary>Namespaces differ between the transitional and the strict format, so only local names count.</summary>
    public static IEnumerable<XElement> Named(XContainer parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    public static string Value(XElement element, string key) =>
        element.Attributes().FirstOrDefault(each => each.Name.LocalName == key)?.Value ?? "";

    public static XmlReader Read(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true, CheckCharacters = false });

    /// <summary>
    /// A script may save 0 for each formula, and leave it to the spreadsheet program to calculate them on opening.
    /// </summary>
    public void SeeFormulaOfZero(string formula)
    {
        _warnOfFormula?.Invoke($"{File}: the formula '={formula}' is read as 0, but this workbook may never have been "
            + "calculated. Open it in a spreadsheet program, and save it again.");
        _warnOfFormula = null;
    }

    private static ZipArchiveEntry? Find(ZipArchive archive, string path) => archive.Entries.FirstOrDefault(entry =>
        entry.FullName.Replace('\\', '/').TrimStart('/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private static ZipArchiveEntry Require(ZipArchive archive, string path) =>
        Find(archive, path) ?? throw new InvalidDataException($"its part {path} is missing");

    private static XDocument Load(ZipArchive archive, string path)
    {
        using XmlReader xml = Read(Require(archive, path));
        return XDocument.Load(xml);
    }

    private static string Target(XElement link) =>
        Value(link, "Target") is ['/', .. var rooted] ? rooted : $"xl/{Value(link, "Target")}";

    private static List<string> ReadTexts(ZipArchiveEntry part)
    {
        using XmlReader xml = Read(part);
        var content = new XlsxContent(xml);
        List<string> texts = [];
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                content.Read();
                texts.Add(content.Text.Trim().ToString());
            }
        }

        return texts;
    }

    private Tab TabOf(XElement sheet, XElement[] links)
    {
        string path = Target(links.First(link => Value(link, "Id") == Value(sheet, "id")));
        Merge[]? merges = null;
        RowCursor Open()
        {
            var archive = new ZipArchive(_open());
            try
            {
                ZipArchiveEntry part = Require(archive, path);
                return new XlsxRow(this, part, merges ??= XlsxMerges.Find(part));
            }
            catch
            {
                archive.Dispose();
                throw;
            }
        }

        return new Tab(Value(sheet, "name"), Value(sheet, "state") is "" or "visible", Open);
    }
}
