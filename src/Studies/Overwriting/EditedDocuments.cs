using GpuSections.Studies.Charts;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Overwriting;

/// <summary>Finds the schedules, charts and figures that were saved again after the program wrote them.</summary>
internal static class EditedDocuments
{
    /// <summary>Longer than the program takes from one file to the next, and shorter than anybody's edit.</summary>
    private static readonly TimeSpan Leeway = TimeSpan.FromSeconds(10);

    /// <summary>Dates the manifest like the last file that a run wrote, so that a later date means an edit.</summary>
    public static void MarkEndOfRun(string folder, IReadOnlyList<string> written)
    {
        try
        {
            DateTime end = written.Append(Manifest.FileName).Max(file => Saved(folder, file));
            File.SetLastWriteTimeUtc(Path.Combine(folder, Manifest.FileName), end);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without the mark, a file may be taken for edited, which loses nothing.
        }
    }

    /// <summary>The schedules and charts among them, relative to the folder.</summary>
    public static IEnumerable<string> OfRun(string folder, Manifest manifest)
    {
        // The PDF comes last. Without it, the pictures are those of a run that was stopped while it drew.
        bool hasAllCharts = File.Exists(Path.Combine(folder, ChartBook.Pdf));
        DateTime end = Saved(folder, Manifest.FileName);
        return ResultSetFiles.RunDocuments(folder, manifest)
            .Where(file => hasAllCharts || Path.GetDirectoryName(file) != ChartBook.Folder)
            .Where(file => Saved(folder, file) - end > Leeway);
    }

    /// <summary>A report may come at any time, but it writes the SVG and the PNG of a figure together.</summary>
    public static IEnumerable<string> OfReport(string folder) =>
        from file in ResultSetFiles.FigureFiles(folder)
        let twin = Path.ChangeExtension(file, Path.GetExtension(file) == ".svg" ? "png" : "svg")
        where Saved(folder, file) - Saved(folder, twin) > Leeway
        select file;

    private static DateTime Saved(string folder, string file) => File.GetLastWriteTimeUtc(Path.Combine(folder, file));
}
