using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Tables;
using GpuSections.Studies.Tables.Loads;

namespace GpuSections.Tests.Studies.Tables;

internal sealed record Load(string Member, string Name, double Station, int Line, double[] Values);

internal sealed record ReadLoads(List<Load> Rows, List<string> Notes, List<string> Warnings);

/// <summary>Reads tables of loads from memory, without an analysis. A file is a text or bytes.</summary>
internal static class TableJob
{
    public const string Bars = "bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]";
    public const string Rectangle = $"shape: rectangle, b: 400, h: 500, {Bars}";
    public const string Column = "kind: column, method: nominal-curvature, phi_ef: 0";

    public static string[] Forces { get; } = ["N", "My", "Mz"];

    public static LoadTableReader Reader(params (string Name, object Content)[] files) => Reader([], [], files);

    /// <summary><paramref name="loads"/> is the value of that key, in YAML.</summary>
    public static ReadLoads Read(string loads, IReadOnlyList<string> keys, params (string Name, object Content)[] files)
    {
        (List<string> notes, List<string> warnings) = ([], []);
        LoadTable table = Reader(notes, warnings, files)
            .Read(JobReader.Parse("job.yaml", $"loads: {loads}").Find("loads"), "loads", keys, summed: false);
        Load Row(int row)
        {
            var values = new double[keys.Count];
            table.Read(row, values);
            return new Load(table.Member(row), table.Name(row), table.Station(row), table.PlaceOf(row).Line, values);
        }

        return new ReadLoads([.. Enumerable.Range(0, table.Count).Select(Row)], notes, warnings);
    }

    public static string Refusal(string loads, IReadOnlyList<string> keys, params (string Name, object Content)[] files) =>
        Assert.Throws<InputException>(() => Read(loads, keys, files)).Message;

    /// <summary>
    /// An xlsx file. Semicolons part the cells, a pilcrow is a line break within one, and ¦ a semicolon.
    /// </summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        static string Escaped(string text) => SecurityElement.Escape(text.Replace('¶', '\n').Replace('¦', ';'));
        static string Cell(string text) => text == "" ? "<c/>"
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? $"<c><v>{text}</v></c>"
            : $"<c t='inlineStr'><is><t>{Escaped(text)}</t></is></c>";
        static string Row(string cells) => $"<row>{string.Concat(cells.Split(';').Select(Cell))}</row>";
        return Package(Array.ConvertAll(
            sheets,
            sheet => (sheet.Name, $"<sheetData>{string.Concat(sheet.Rows.Split('\n').Select(Row))}</sheetData>")));
    }

    /// <summary>An xlsx file from the XML within its sheets, and further whole parts.</summary>
    public static byte[] Package((string Name, string Xml)[] sheets, params (string Path, string Xml)[] parts)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(0, sheets.Length).Select(part));
        (string, string)[] all =
        [
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>"
                + Each(i => $"<sheet name='{sheets[i].Name}' sheetId='{i + 1}' r:id='r{i}'/>")
                + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(i => $"<Relationship Id='r{i}' Type='{Links}/worksheet' Target='worksheets/s{i}.xml'/>")
                + "</Relationships>"),
            .. sheets.Select(
                (sheet, i) => ($"xl/worksheets/s{i}.xml", $"<worksheet xmlns='{Main}'>{sheet.Xml}</worksheet>")),
            .. parts,
        ];
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string path, string xml) in all)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Runs a job of a concrete section through the whole engine.</summary>
    public static JobOutcome Run(string section, string analysis, params (string Name, object Content)[] files) =>
        TestJob.RunAll(
        AnalysisKinds.Bind,
        $"code: EN1992-1-1:2004\nmaterials: {{concrete: C30/37, rebar: B500B}}\nsection: {{{section}}}\n"
            + $"analysis: {{{analysis}}}",
        [.. files.Select(file => (file.Name, Bytes(file.Content)))]);

    public static InputFiles Files(string job, params (string Name, object Content)[] files) => new(new JobBundle(
        "job.yaml",
        Encoding.UTF8.GetBytes(job),
        files.ToDictionary(file => file.Name, file => Bytes(file.Content))));

    private static byte[] Bytes(object content) => content as byte[] ?? Encoding.UTF8.GetBytes((string)content);

    private static LoadFiles Reader(List<string> notes, List<string> warnings, (string Name, object Content)[] files) =>
        new(new TableFiles(Files("", files), warnings.Add, notes.Add), new JobMap(default, []), []);
}
