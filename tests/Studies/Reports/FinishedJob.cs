using System.IO.Compression;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using GpuSections.Studies.Reports;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;

namespace GpuSections.Tests.Studies.Reports;

/// <summary>A result set whose job file and tables have been deleted, as they may be when a report is made.</summary>
internal sealed partial class FinishedJob : IDisposable
{
    private readonly TempFolder _folder = new();

    public FinishedJob(string yaml, params (string Name, string Text)[] files)
    {
        string[] inputs = [_folder.Write("job.yaml", yaml), .. files.Select(file => _folder.Write(file.Name, file.Text))];
        Study.Load(inputs[0]).Run(Out, new RunOptions { Backend = "cpu" });
        Array.ForEach(inputs, File.Delete);
    }

    public string Out => _folder["out"];

    public static string Example(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "examples", name));

    /// <summary>The JSON within a page.</summary>
    public static JsonElement Data(string page)
    {
        using var packed = new MemoryStream(Convert.FromBase64String(Packed().Match(page).Groups[1].Value));
        using var json = new GZipStream(packed, CompressionMode.Decompress);
        return JsonSerializer.Deserialize<JsonElement>(json);
    }

    /// <summary>The text in the cells of each row of each table.</summary>
    public static string[][] Lines(string html) =>
    [
        .. TableRow().Matches(html).Select(row => Cell().Split(row.Value).Skip(1)
            .Select(cell => WebUtility.HtmlDecode(Tag().Replace(cell, "")).Trim()).ToArray()),
    ];

    public (int Code, string Output, string Messages) Call(string command, params string[] options)
    {
        using StringWriter output = new(), messages = new();
        int code = CommandLine.Execute([command, Out, .. options], new Streams(output, messages));
        return (code, output.ToString(), messages.ToString());
    }

    /// <summary>Writes the page alone, and returns its path.</summary>
    public string PageFile(ReportOptions options = null) => _folder.Write("page.html", Report.Page(Out, options));

    public void Dispose() => _folder.Dispose();

    [GeneratedRegex("id=\"data\">([^<]*)<")]
    private static partial Regex Packed();

    [GeneratedRegex("<tr.*?(?=<tr|</table)", RegexOptions.Singleline)]
    private static partial Regex TableRow();

    [GeneratedRegex("<t[dh](?: [^>]*)?>")]
    private static partial Regex Cell();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
