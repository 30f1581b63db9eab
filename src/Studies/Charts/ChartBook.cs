using System.Runtime.ExceptionServices;
using System.Text;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Charts;

/// <summary>The files of one chart, relative to its result set.</summary>
internal sealed record ChartFiles(long Variant)
{
    public string Svg => $"{ChartBook.Folder}/chart-{Variant:D4}.svg";

    public string Png => Path.ChangeExtension(Svg, "png");
}

/// <summary>Draws a result set of <c>kind: chart</c> from its tables: SVG and PNG for each chart, and one PDF of all.</summary>
internal static class ChartBook
{
    public const string Folder = "charts", Pdf = "charts.pdf";
    public const int MostCharts = 1000;

    /// <summary>A <c>FinishingStep</c>. The PDF comes last, so a folder that has it has every picture.</summary>
    public static void Draw(BoundJob job, FinishedFolder folder, CancellationToken stop)
    {
        if (job is { Analysis: ChartAnalysis, Envelope: not null })
        {
            job.Warn("an envelope keeps no curves, so no chart is drawn. Leave out 'envelope'.");
        }
        else if (job.Analysis is ChartAnalysis charts)
        {
            Draw(job, charts, folder, stop);
        }
    }

    private static void Draw(BoundJob job, ChartAnalysis analysis, FinishedFolder folder, CancellationToken stop)
    {
        List<ChartData> charts = ChartData.Read(job, analysis, folder.Path, MostCharts + 1);
        if (charts.Count > MostCharts)
        {
            charts.RemoveAt(MostCharts);
            job.Warn($"only the first {MostCharts} charts are drawn; the table 'curves' holds all. Choose others with 'where'.");
        }

        ChartData[] drawn = [.. charts.Where(chart => chart.Sheet is not null)];
        if (drawn.Length == 0)
        {
            return;
        }

        var pages = new Picture[drawn.Length];
        try
        {
            var options = new ParallelOptions { CancellationToken = stop, MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, drawn.Length, options, index =>
            {
                Picture page = pages[index] = ChartPage.Draw(drawn[index], index + 1);
                var files = new ChartFiles(drawn[index].Variant);
                using var png = new MemoryStream();
                SkiaWriter.WritePng(page, png);
                using var svg = new MemoryStream();
                SvgWriter.Write(page, svg);
                lock (pages)
                {
                    folder.Write(files.Png, png.WriteTo);
                    folder.Write(files.Svg, svg.WriteTo);
                }
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        if (pages.SelectMany(page => page.Marks).OfType<TextMark>().FirstOrDefault(text => !text.Line.IsComplete) is { } lacking)
        {
            job.Warn($"the font of charts has only Latin, Greek and Cyrillic, so PNG and PDF show boxes in '{lacking.Line}'.");
        }

        string title = drawn.Length == 1 ? pages[0].Title : "Design charts";
        IEnumerable<Picture> book = pages.Concat(charts.Count > 1 ? IndexPages.Draw(charts) : []);
        folder.Write(Pdf, stream => SkiaWriter.WritePdf(book, title, stream));
    }
}
