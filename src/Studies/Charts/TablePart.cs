using GpuSections.Structures.Analyses.Charts;
using GpuSections.Studies.Drawing;

namespace GpuSections.Studies.Charts;

/// <summary>A design table, and beside it the curves of its columns that have no unit.</summary>
internal static class TablePart
{
    private const double TableWidth = 290, Header = 28;

    public static IEnumerable<Label> Notes(ChartData chart) => chart.Rows.Where(row => row.Reason is not null)
        .Select(row => (Label)$"{(row.IsOk ? "Shaded rows" : "Rows with dashes")}: {row.Reason}")
        .DistinctBy(note => note.ToString());

    public static void Draw(Picture page, Box body, ChartData chart)
    {
        ChartQuantity[] columns = chart.Sheet!.Table;
        double pitch = Math.Min(16, (body.Height - Header - 4) / chart.Rows.Count), top = body.Top + Header;
        var style = new TextStyle(Math.Min(8.5, 0.72 * pitch), Tabular: true);
        double RightOf(int column) => body.Left + TableWidth * (column + 1) / columns.Length - 5;
        void Rule(double y, Pen pen) => page.Line(pen, new(body.Left, y), new(body.Left + TableWidth, y));

        foreach ((int index, ChartRow row) in chart.Rows.Index())
        {
            var line = new Box(body.Left, top + index * pitch, TableWidth, pitch);
            if (row is { IsOk: true, Reason: not null })
            {
                page.Area(Ink.Shade, null, line.Grown(0.1).Corners);
            }

            if (index % 5 == 0 && index > 0)
            {
                Rule(line.Top, new Pen(Ink.Grid, 0.3));
            }

            foreach ((int column, double value) in row.Values[ChartRow.FirstOfTable..].Index())
            {
                page.Text(double.IsNaN(value) ? "–" : PlotAxis.Show(value, columns[column].Decimals),
                    new PlotPoint(RightOf(column), line.Centre.Y + style.Middle),
                    style with { Bold = column == 0 }, Align.Right);
            }
        }

        foreach ((int column, ChartQuantity quantity) in columns.Index())
        {
            page.Text(Label.Formula(
                quantity.Symbol), new PlotPoint(RightOf(column), top - 16), new TextStyle(9.5), Align.Right);
            page.Text(
                quantity.Unit, new PlotPoint(RightOf(column), top - 5), new TextStyle(7.5, Ink.Grey), Align.Right);
        }

        Rule(body.Top, new Pen(Ink.Black, 0.8));
        Rule(top, new Pen(Ink.Black, 0.5));
        Rule(top + chart.Rows.Count * pitch, new Pen(Ink.Black, 0.8));
        double left = body.Left + TableWidth + Plot.LeftMargin + 4;
        DrawCurves(page, new Box(left, body.Top, body.Right - left, body.Height - Plot.BottomMargin), chart);
    }

    private static void DrawCurves(Picture page, Box frame, ChartData chart)
    {
        ChartSheet sheet = chart.Sheet!;
        ChartRow[] rows = [.. chart.Rows.OrderBy(row => row.X)];
        var plot = new Plot(
            page, frame, PlotAxis.Around(PlotPart.Title(sheet.X), rows.Select(row => row.X).Append(0), frame.Width),
            PlotAxis.Around(PlotPart.Title(sheet.Y), [0, 1], frame.Height));
        foreach ((int column, ChartQuantity quantity) in sheet.Table.Index().Skip(1).Where(each => each.Item.Unit == ""))
        {
            PlotPoint[] points =
                Array.ConvertAll(rows, row => new PlotPoint(row.X, row.Values[ChartRow.FirstOfTable + column]));
            plot.Curve(points, new Pen(Ink.Series[(column - 1) % Ink.Series.Count], 1.15), [Label.Formula(quantity.Symbol)],
                points.Where(point => !point.IsGap).ElementAt(points.Count(point => !point.IsGap) / 2));
        }

        plot.Finish();
    }
}
