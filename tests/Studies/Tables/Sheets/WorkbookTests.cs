using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;
using GpuSections.Studies.Tables.Sheets;
using GpuSections.Studies.Tables.Sheets.Workbooks;
using SpreadCheetah;
using Cell = GpuSections.Studies.Tables.Sheets.Cell;

namespace GpuSections.Tests.Studies.Tables.Sheets;

public class WorkbookTests
{
    private const string Header = "<row><c t='str'><v>name</v></c><c t='str'><v>N</v></c></row>";

    private const string Texts =
        "<sst><si><t>plain</t></si><si><r><t>UL</t></r><r><rPr><b/></rPr><t xml:space='preserve'>S 1</t></r>"
        + "<rPh><t>x</t></rPh></si><si><t>a_x0020_b &amp; c_x005F_x0020_</t></si></sst>";

    private const string Styles = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='d\\. mmm'/>"
        + "<numFmt numFmtId='165' formatCode='[Red]0.0&quot; kNm&quot;'/></numFmts><cellXfs><xf numFmtId='0'/>"
        + "<xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='14'/><xf numFmtId='11'/></cellXfs></styleSheet>";

    [Theory]
    [InlineData("<c t='s'><v>0</v></c><c><v>-5</v></c>", "plain")]
    [InlineData("<c t='s'><v>1</v></c><c s='2'><v>-5</v></c>", "ULS 1")]
    [InlineData("<c t='s'><v>2</v></c><c s='4' t='n'><v>-0.5E1</v></c>", "a b & c_x0020_")]
    [InlineData("\n <c r='A2'>\n  <v>12</v>\n </c>\n <c r='B2'><f>1-6</f>\n<v>-5</v></c>\n", "12")]
    [InlineData("<c r='B2' t='str'><f t='shared' si='0'/><v>-5</v></c>", null)]
    [InlineData("<c t='b'><v>1</v></c><c t='inlineStr'><is><t><![CDATA[-5]]></t></is></c><c s='1'/>", "true")]
    public void A_cell_is_read_however_it_is_stored(string cells, string name)
    {
        ReadLoads read = TableJob.Read("t.xlsx", TableJob.Forces, Book($"<row>{cells}</row>"));

        Assert.Equal((name, -5), (Assert.Single(read.Rows).Name, read.Rows[0].Values[0]));
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("<row r='7'><c/><c s='1'><v>45413</v></c></row>", "t.xlsx:7: N: '2024-05-01' is not a number")]
    [InlineData("<row><c/><c s='3'><v>45413</v></c></row>", "'2024-05-01' is not a number")]
    [InlineData("<row><c/><c t='e'><v>#DIV/0!</v></c></row>", "'#DIV/0!' is not a number")]
    [InlineData("<row><c/><c><f>A1</f><v/></c></row>", "(never calculated)")]
    [InlineData("<row><c t='s'><v>9</v></c></row>", "cannot be read")]
    [InlineData("<row><c r='ZZZZ2'><v>9</v></c></row>", "cannot be read")]
    [InlineData("<row r='1'><c/><c><v>-9</v></c></row>", "row 1 stands after row 1")]
    public void A_cell_that_is_no_load_is_refused(string row, string message) =>
        Assert.Contains(message, TableJob.Refusal("t.xlsx", TableJob.Forces, Book(row)));

    [Theory]
    [InlineData("0.0 kNm", "12.5")]
    [InlineData("#,##0 mm", "12.5")]
    [InlineData("mm:ss.00", "1900-01-11T12:00:00")]
    [InlineData("[$-407]d.m.yy", "1900-01-11T12:00:00")]
    public void A_unit_in_a_format_makes_no_date(string format, string shown)
    {
        var styles = XDocument.Parse($"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>"
            + "<cellXfs><xf numFmtId='164'/></cellXfs></styleSheet>");

        Assert.Equal(shown, new XlsxDates(styles, countsFrom1904: false).CellOf(12.5, 0).ToString());
    }

    [Theory]
    [InlineData("fullCalcOnLoad='1'", 0, 1)]
    [InlineData("fullCalcOnLoad='1'", -900, 0)]
    [InlineData("calcId='1'", 0, 0)]
    public void A_formula_that_a_script_saved_as_zero_gives_a_warning(string settings, int saved, int warnings)
    {
        string row = $"<row><c/><c><f>-1.5*600</f><v>{saved}</v></c></row>";
        var bytes = new MemoryStream();
        bytes.Write((byte[])Book(row + row).Item2);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            using Stream part = zip.GetEntry("xl/workbook.xml").Open();
            part.Seek(-"</workbook>".Length, SeekOrigin.End);
            part.Write(Encoding.UTF8.GetBytes($"<calcPr {settings}/></workbook>"));
        }

        Assert.Equal(
            warnings,
            TableJob.Read("t.xlsx", TableJob.Forces, ("t.xlsx", bytes.ToArray())).Warnings
                .Count(each => each.Contains("'=-1.5*600' is read as 0", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_cell_merged_downwards_counts_in_each_row_wherever_the_file_lists_it()
    {
        const int Pairs = 4000;
        string rows = string.Concat(Enumerable.Range(0, Pairs)
            .Select(i => $"<row><c><v>{i}</v></c><c><v>-1</v></c></row><row><c/><c><v>-2</v></c></row>"));
        string merges =
            string.Concat(Enumerable.Range(1, Pairs).Select(i => $"<mergeCell ref='A{2 * i}:A{(2 * i) + 1}'/>"));

        Assert.Equal(
            Enumerable.Range(0, 2 * Pairs).Select(row => $"{row / 2}"),
            TableJob.Read("t.xlsx", TableJob.Forces, Book(rows, $"<mergeCells>{merges}</mergeCells>")).Rows.Select(
                row => row.Name));
    }

    [Fact]
    public async Task Random_cells_are_those_that_another_reader_finds()
    {
        var random = new Random(17);
        DataCell Any() => random.Next(4) switch
        {
            0 => new DataCell((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-9, 18))),
            1 => new DataCell(random.GetString("aÜ<&\" 7柱", random.Next(600))),
            2 => new DataCell(random.Next(2) == 0),
            _ => new DataCell((string)null),
        };
        var bytes = new MemoryStream();
        await using (Spreadsheet book = await Spreadsheet.CreateNewAsync(
            bytes, new() { WriteCellReferenceAttributes = true }))
        {
            await book.StartWorksheetAsync("Cells");
            for (int row = 0; row < 200; row++)
            {
                await book.AddRowAsync(
                    [.. Enumerable.Range(0, random.Next(1, 40)).Select(_ => Any()), new DataCell(row)]);
            }

            await book.FinishAsync();
        }

        using RowCursor ours =
            Workbook.Read("t.xlsx", bytes.ToArray(), () => new MemoryStream(bytes.ToArray()), Assert.Fail)
                .Sheets[0].Open();
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader theirs = ExcelReaderFactory.CreateReader(new MemoryStream(bytes.ToArray()));
        while (theirs.Read())
        {
            Assert.True(ours.MoveNext());
            Assert.Equal(
                Enumerable.Range(0, theirs.FieldCount).Select(column => Cell.Of(theirs.GetValue(column))),
                Enumerable.Range(0, theirs.FieldCount).Select(ours.CellAt));
        }

        Assert.Equal((200, false), (ours.Line, ours.MoveNext()));
    }

    [Theory]
    [InlineData("Frame Loads", "TABLE:  Frame Loads\nFrame;LoadPat;A;B\nText;Text;N/mm;N/mm\n1;G;2;2")]
    [InlineData("Joint Reactions", "TABLE:  Joint Reactions\nLabel;Output Case;FZ;MX;MY\n;;N;N-mm;N-mm\n1;U;2;3;4")]
    [InlineData("CO1 | Nodes | Support Forces", "Node;Pz;Mx;My;Mz\n1;2;3;4;5")]
    [InlineData("StructuralCurveMember", "Name;Type;Length [m]\nB1;Column;3")]
    public void A_workbook_without_forces_says_so(string name, string rows) => Assert.StartsWith(
        $"t.xlsx: no sheet holds internal forces. The sheets are '{name}'",
        TableJob.Refusal("t.xlsx", TableJob.Forces, ("t.xlsx", TableJob.Workbook((name, rows)))),
        StringComparison.Ordinal);

    /// <summary>Its columns have no width, as RFEM writes them.</summary>
    private static (string, object) Book(string rows, string after = "") => ("t.xlsx", TableJob.Package(
        [("Loads", $"<cols><col min='1' max='2' style='0'/></cols><sheetData>{Header}{rows}</sheetData>{after}")],
        ("xl/sharedStrings.xml", Texts),
        ("xl/styles.xml", Styles)));
}
