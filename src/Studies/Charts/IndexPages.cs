using GpuSections.Studies.Drawing;

namespace GpuSections.Studies.Charts;

/// <summary>Ends a book: each chart with its page, and each variant without a chart with the reason.</summary>
internal static class IndexPages
{
    private const double Indent = 26, Room = 470;

    public static IEnumerable<Picture> Draw(IReadOnlyList<ChartData> charts)
    {
        var plain = new TextStyle(8, Tabular: true);
        var bold = new TextStyle(9, Bold: true);
        List<(string Page, Label Text, TextStyle Style)> lines = [];
        int number = 0;
        string? heading = null;
        foreach (ChartData chart in charts)
        {
            if (chart.Sheet is { } sheet && sheet.Title != heading)
            {
                lines.Add(("", ChartPage.Shortened(Label.Formula(heading = sheet.Title), bold, Room, 1)[0], bold));
            }

            (string page, Label text, TextStyle style) = chart.Sheet is null
                ? ("–", $"No chart for variant {chart.Variant} ({chart.Parameters}): {chart.Reason}",
                    plain with { Colour = Ink.Red })
                : ($"{++number}", ChartPage.Facts(chart.Sheet), plain);
            lines.AddRange(ChartPage.Shortened(text, style, Room, 4)
                .Select((line, index) => (index == 0 ? page : "", line, style)));
        }

        for (int next = 0; next < lines.Count;)
        {
            var page = new Picture(ChartPage.Width, ChartPage.Height, "Index");
            for (double y = ChartPage.DrawHeading(page, "Index", ""); next < lines.Count && y < ChartPage.Bottom - 12; next++)
            {
                (string target, Label text, TextStyle style) = lines[next];
                y += style.Bold ? 6 : 0;
                page.Text(target, new PlotPoint(ChartPage.Left + Indent - 10, y), plain, Align.Right);
                page.Text(text, new PlotPoint(ChartPage.Left + (style.Bold ? 0 : Indent), y), style);
                y += 12.5;
            }

            ChartPage.DrawFooter(page, "", ++number);
            yield return page;
        }
    }
}
