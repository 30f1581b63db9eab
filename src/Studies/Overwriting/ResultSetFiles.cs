using System.Net;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Charts;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;
using GpuSections.Studies.Schedules;

namespace GpuSections.Studies.Overwriting;

/// <summary>Tells the files of a result set from a user's own. In doubt, a file is the user's.</summary>
internal static partial class ResultSetFiles
{
    private const string Figures = "figures", ScheduleCsv = "schedule.csv";

    /// <summary>Enough of a page to hold its title.</summary>
    private const int HeadLetters = 4096;

    /// <summary>The CSV vouches for the workbook, so it is deleted last.</summary>
    private static readonly string[] ScheduleNames = ["schedule.xlsx", ScheduleCsv];

    /// <summary>All but the manifest, relative to the folder and with forward slashes. The parts come last.</summary>
    public static List<string> Of(string folder, Manifest manifest) =>
    [
        .. FilesIn(folder, "").Where(file => IsPage(folder, file)),
        .. FigureFiles(folder),
        .. RunDocuments(folder, manifest),
        .. Finishing.Tables.Except(manifest.Tables.Select(table => table.Name))
            .SelectMany(table => Parts(folder, table, chunks: 1)),
        .. manifest.Tables.SelectMany(table => Parts(folder, table.Name, manifest.Chunks.Count)),
    ];

    /// <summary>The files that a query would read as parts of this table.</summary>
    public static IEnumerable<string> PartLike(string folder, string table) =>
        FilesIn(folder, table, PartPaths.Pattern);

    private static IEnumerable<string> Parts(string folder, string table, int chunks) =>
        PartLike(folder, table).Where(file => PartPaths.ChunkOf(file) is >= 0 and var chunk && chunk < chunks);

    /// <summary>The schedules and charts that the job wrote at its end.</summary>
    public static IEnumerable<string> RunDocuments(string folder, Manifest manifest)
    {
        var analysis = JobReader.Parse(manifest.JobFile, manifest.JobText).Find("analysis") as JobMap;
        string? kind = (analysis?.Find("kind") as JobScalar)?.Text.Trim().ToLowerInvariant();
        bool hasMembers = manifest.Tables.Any(table => table.Columns.Any(column => column.Name == "member"));
        IEnumerable<string> documents = kind switch
        {
            "chart" => [ChartBook.Pdf, .. FilesIn(folder, ChartBook.Folder).Where(file => ChartName().IsMatch(file))],
            "optimise" when analysis?.Find("types") is not null => [.. ScheduleNames, Schedule.TypesFile],
            "optimise" => ScheduleNames,
            "required-steel" when hasMembers && HasOwnSchedule(folder, manifest) => ScheduleNames,
            _ => [],
        };
        return documents.Where(file => File.Exists(Path.Combine(folder, file)));
    }

    /// <summary>Required steel gets a schedule only for some jobs. Its header names columns of the results.</summary>
    private static bool HasOwnSchedule(string folder, Manifest manifest)
    {
        string[] header = Head(Path.Combine(folder, ScheduleCsv)).Split('\n')[0].TrimEnd().Split(',');
        IEnumerable<string> columns = manifest.Tables[0].Columns.Select(column => column.Name);
        return header.Contains("status") && !header.Except(columns).Any();
    }

    /// <summary>A sheet is named after the member and load in its title, so one with other words was renamed.</summary>
    private static bool IsPage(string folder, string file) =>
        PageName().Match(file) is { Success: true } name
        && PageTitle().Match(Head(Path.Combine(folder, file))) is { Success: true } title
        && name.Groups["word"].Captures.All(word =>
            WebUtility.HtmlDecode(title.Groups[1].Value).Contains(word.Value, StringComparison.Ordinal));

    /// <summary>A report writes each picture twice, and only the SVG shows where it came from.</summary>
    public static IEnumerable<string> FigureFiles(string folder) =>
        from svg in FilesIn(folder, Figures)
        let png = Path.ChangeExtension(svg, "png")
        where FigureName().IsMatch(svg) && File.Exists(Path.Combine(folder, png))
        where FigureStart().IsMatch(Head(Path.Combine(folder, svg)))
        from file in new[] { png, svg }
        select file;

    private static IEnumerable<string> FilesIn(string folder, string subfolder, string pattern = "*") =>
        new DirectoryInfo(Path.Combine(folder, subfolder)) is { Exists: true } found
            ? found.EnumerateFiles(pattern).Select(file => subfolder == "" ? file.Name : $"{subfolder}/{file.Name}")
            : [];

    /// <summary>Empty for a file that is missing.</summary>
    private static string Head(string path)
    {
        try
        {
            using var reader = new StreamReader(path, new FileStreamOptions { Share = FileShare.ReadWrite });
            char[] head = new char[HeadLetters];
            return new string(head, 0, reader.ReadBlock(head));
        }
        catch (FileNotFoundException)
        {
            return "";
        }
    }

    [GeneratedRegex(@"^(report|sheet-\d+(-(?<word>[\p{L}\p{Nd}]+))*)\.html$")]
    private static partial Regex PageName();

    [GeneratedRegex("""^<!doctype html>.*<link rel="icon" href="data:,"><title>([^<]*)""", RegexOptions.Singleline)]
    private static partial Regex PageTitle();

    [GeneratedRegex(@"/[\p{L}\p{Nd}_-]+\.svg$")]
    private static partial Regex FigureName();

    [GeneratedRegex("""^<svg [^>]*stroke-linejoin="round" font-family="Inter, sans-serif" """)]
    private static partial Regex FigureStart();

    [GeneratedRegex(@"/chart-\d{4,}\.(svg|png)$")]
    private static partial Regex ChartName();
}
