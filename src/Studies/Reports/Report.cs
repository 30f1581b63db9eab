using System.Data.Common;
using System.Text;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Pages;
using GpuSections.Studies.Reports.Presenters;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Reports.Sheets;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Reports;

/// <summary>
/// The page, pictures and calculation sheets of a result set, complete or not. Each method throws an
/// <see cref="InputException"/> for a folder without a result set or a bad option, and an <see cref="IOException"/> for a
/// damaged part.
/// </summary>
internal static class Report
{
    public const string PageName = "report.html";

    /// <summary>The Content-Security-Policy under which pages and sheets work. Each also carries it.</summary>
    public static string Policy => PageAssets.Policy;

    /// <summary>The page as text. Nothing is written.</summary>
    public static string Page(string folder, ReportOptions? options = null) =>
        Using(folder, options ??= new(), set => new ReportPage(set, folder, options).ToHtml());

    /// <summary>Writes the page and the pictures. Returns their names within the folder, the page first.</summary>
    public static IReadOnlyList<string> Write(string folder, ReportOptions? options = null) =>
        Using(folder, options ??= new(), set =>
    {
        (var page, var files) = (new ReportPage(set, folder, options), new FinishedFolder(folder));
        files.Write(PageName, stream => stream.Write(Encoding.UTF8.GetBytes(page.ToHtml())));
        PictureFiles.Write(page.Cases, page.Overviews, files);
        return files.Written;
    });

    /// <summary>The calculation sheet of the row that <see cref="SheetRow"/> finds, as a page without scripts.</summary>
    public static string SheetPage(string folder, long? variant, ReportOptions? options = null) =>
        MakeSheet(folder, variant, options ?? new()).Page;

    /// <summary>Writes that sheet, and returns its name within the folder.</summary>
    public static string WriteSheet(string folder, long? variant, ReportOptions? options = null)
    {
        (string page, ResultRow row) = MakeSheet(folder, variant, options ??= new());
        bool isChosen = options.Where.Count > 0 || options.Member is not null;
        string name = $"sheet-{PictureFiles.Slug(isChosen ? $"{row.Variant} {row.Member} {row.Load}" : $"{row.Variant}")}.html";
        new FinishedFolder(folder).Write(name, stream => stream.Write(Encoding.UTF8.GetBytes(page)));
        return name;
    }

    private static (string Page, ResultRow Row) MakeSheet(string folder, long? variant, ReportOptions options) =>
        Using(folder, options, set =>
        {
            Case shown = CaseReader.Read(set, new StoredJob(set), [SheetRow.Find(set, variant, options)], options.Stop)[0];
            Html sheet = CalculationSheet.Of(shown, Presenter.DiagramsOf(shown, []));
            return (PageAssets.Document($"{set.Manifest.JobFile}: {shown.Title}", ["sheet.css"], sheet), shown.Row);
        });

    private static T Using<T>(string folder, ReportOptions options, Func<ResultSet, T> make)
    {
        using ResultSet set = ResultSet.Open(folder);
        if (!set.IsComplete)
        {
            options.Warn?.Invoke($"{folder} is incomplete: {set.Chunks.Done:N0} of {set.Chunks.Total:N0} chunks are there.");
        }

        if (Caveats.OtherVersion(set.Manifest) is { } version)
        {
            options.Warn?.Invoke($"{folder}: {version}");
        }

        try
        {
            return make(set);
        }
        catch (DbException error) when (error.Message.Contains(".parquet", StringComparison.Ordinal))
        {
            throw new IOException($"{error.Message}\nA part may be damaged. Run the job again to replace it.", error);
        }
    }
}
