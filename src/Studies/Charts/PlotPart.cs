using GpuSections.Structures.Analyses.Charts;
using GpuSections.Studies.Drawing;

namespace GpuSections.Studies.Charts;

/// <summary>The plot of a chart, or its plots side by side.</summary>
internal static class PlotPart
{
    private const double PanelTitle = 18;

    public static Label Title(ChartQuantity quantity) => Label.Formula(
        (quantity.Name == "" ? "" : $"{quantity.Name}  ") + quantity.Symbol + (quantity.Unit == "" ? "" : $" [{quantity.Unit}]"));

    /// <summary>Which curves there are, and why one has a gap.</summary>
    public static IEnumerable<Label> Notes(ChartData chart)
    {
        if (chart.Sheet!.Family is { } family)
        {
            double[] values = [.. chart.Rows.Select(row => row.Family).Where(double.IsFinite).Distinct()];
            yield return Label.Formula($"Curves for {family.Symbol} = {Listed(values)}{Unit(family)}.");
        }

        foreach (IGrouping<string?, ChartRow> gaps in chart.Rows.Where(row => !row.IsOk).GroupBy(row => row.Reason).Take(3))
        {
            yield return $"Where a curve is missing: {gaps.Key}";
        }
    }

    /// <summary>Returns the labels that were set on curves.</summary>
    public static List<PlacedLabel> Draw(Picture page, Box body, ChartData chart)
    {
        ChartSheet sheet = chart.Sheet!;
        if (sheet.Panels is not { } quantity)
        {
            var frame = new Box(
                body.Left + Plot.LeftMargin - 8, body.Top, body.Width - Plot.LeftMargin + 8, body.Height - Plot.BottomMargin);
            (PlotAxis x, PlotAxis y) = (Axis(sheet.X, chart.Rows.Select(row => row.X), frame.Width),
                Axis(sheet.Y, chart.Rows.Select(row => (sheet.ShowsPoints ? 1.01 : 1) * row.Y), frame.Height));
            return [.. DrawCurves(page, frame, x, y, sheet, chart.Rows)];
        }

        // All plots have the same scales, and so have both moments if their ranges are alike.
        IGrouping<double, ChartRow>[] panels = [.. chart.Rows.GroupBy(row => row.Panel)];
        int across = panels.Length <= 2 ? 1 : 2, down = (panels.Length + across - 1) / across;
        (double width, double height) = (body.Width / across, body.Height / down);
        (double wide, double high) = (width - Plot.LeftMargin, height - Plot.BottomMargin - PanelTitle - 4);
        double[] xs = [.. chart.Rows.Where(row => row.IsOk).Select(row => row.X)];
        double[] ys = [.. chart.Rows.Where(row => row.IsOk).Select(row => row.Y)];
        if (xs.Concat(ys).Max() - xs.Concat(ys).Min() < 1.4 * Math.Min(xs.Max() - xs.Min(), ys.Max() - ys.Min()))
        {
            wide = high = Math.Min(wide, high);
            xs = ys = [.. xs, .. ys];
        }

        List<PlacedLabel> labels = [];
        foreach ((int index, IGrouping<double, ChartRow> panel) in panels.Index())
        {
            var frame = new Box(
                body.Left + width * (index % across) + (width + Plot.LeftMargin - wide) / 2,
                body.Top + height * (index / across) + PanelTitle, wide, high);
            page.Text(Label.Formula($"{quantity.Symbol} = {ChartNotes.Show(panel.Key)}{Unit(quantity)}"),
                new PlotPoint(frame.Centre.X, frame.Top - 6), new TextStyle(10, Bold: true), Align.Centre);
            labels.AddRange(DrawCurves(page, frame, Axis(sheet.X, xs, wide), Axis(sheet.Y, ys, high), sheet, [.. panel]));
        }

        return labels;
    }

    private static string Unit(ChartQuantity quantity) => quantity.Unit == "" ? "" : $"\u00a0{quantity.Unit}";

    /// <summary>Equal steps are told by their first values and their last.</summary>
    private static string Listed(double[] values)
    {
        int from = values.Length - 2;
        while (from > 0 && Math.Abs(values[from - 1] - 2 * values[from] + values[from + 1]) < 1e-9)
        {
            from--;
        }

        string[] words = Array.ConvertAll(values, ChartNotes.Show);
        return string.Join(", ", values.Length - from > 5 ? [.. words[..(from + 3)], "…", words[^1]] : words);
    }

    private static PlotAxis Axis(ChartQuantity quantity, IEnumerable<double> values, double length)
    {
        var axis = PlotAxis.Around(Title(quantity), values.Append(0), length);
        return quantity.Reversed ? axis.Reversed() : axis;
    }

    private static IReadOnlyList<PlacedLabel> DrawCurves(
        Picture page, Box frame, PlotAxis x, PlotAxis y, ChartSheet sheet, List<ChartRow> rows)
    {
        var plot = new Plot(page, frame, x, y);
        ChartRow[][] curves = [.. rows.GroupBy(row => row.Curve).Select(curve => curve.ToArray())];
        double[] values = [.. curves.Select(curve => curve[0].Family).Where(double.IsFinite)];
        int decimals = Enumerable.Range(0, 4)
            .FirstOrDefault(digits => values.All(each => Math.Abs(Math.Round(each, digits) - each) < 1e-9), 4);
        double boldStep = values.Length > 8 ? BoldStep(values) : double.NaN;
        foreach (ChartRow[] curve in curves)
        {
            PlotPoint[] points = Array.ConvertAll(curve, row => row.IsOk ? new PlotPoint(row.X, row.Y) : PlotPoint.Gap);
            double value = curve[0].Family;
            bool bold = double.IsNaN(boldStep) || Math.Abs(Math.IEEERemainder(value, boldStep)) < 1e-9;
            string number = PlotAxis.Show(value, value == 0 ? 0 : decimals);
            Label[] labels = curve[0].CurveName is { } name ? [name]
                : sheet.Family is not { } family ? []
                : bold ? [Label.Formula($"{family.Symbol} = {number}{Unit(family)}"), number]
                : [number];
            Pen pen = curve[0].CurveName is not null ? new(Ink.Red, 0.7, 3) : new(Ink.Blue, bold ? 1.15 : 0.65);
            bool oneSided = sheet.Panels is null || !points.Any(point => point.X < -1e-6);
            plot.Curve(points, pen, labels, LabelPlace(plot, points, oneSided ? 48 : 30));
            if (sheet.ShowsPoints && curve[0].CurveName is null)
            {
                Array.ForEach(Array.FindAll(points, point => !point.IsGap), point => page.Disc(plot[point], 1.5, Ink.Blue));
            }
        }

        return plot.Finish();
    }

    /// <summary>The round step at which about every fifth curve is drawn bold.</summary>
    private static double BoldStep(double[] values) => PlotAxis.RoundStep((values.Max() - values.Min()) / 4.5);

    /// <summary>
    /// Where the curve meets a line from the origin at this angle on the page, so that the labels stand in a row.
    /// </summary>
    private static PlotPoint? LabelPlace(Plot plot, PlotPoint[] points, double degrees)
    {
        PlotPoint origin = plot[default], ray = PlotPoint.Direction(-degrees);
        double Side(PlotPoint point) => ray.Normal.Dot(plot[point] - origin);
        return points.Zip(points.Skip(1))
            .Where(step => Side(step.First) * Side(step.Second) < 0 && ray.Dot(plot[step.First] - origin) > 0)
            .Select(step =>
                (PlotPoint?)(step.First + Side(
                    step.First) / (Side(step.First) - Side(step.Second)) * (step.Second - step.First)))
            .FirstOrDefault();
    }
}
