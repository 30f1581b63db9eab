using GpuSections.Studies.Drawing;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>Draws a diagram for print, half a page wide.</summary>
internal static class DiagramPicture
{
    private const double Width = 256, Top = 20, Side = Width - Plot.LeftMargin - 18, Sample = 14;

    private static readonly TextStyle Heading = new(9, Bold: true), Small = new(7), Notes = Small with { Colour = Ink.Grey };

    public static Picture Draw(Diagram diagram)
    {
        var frame = new Box(Plot.LeftMargin + 4, Top, Side, Side);
        List<(Series Series, PlotPoint At)> keys = Legend(diagram, frame.Bottom + Plot.BottomMargin + 12);
        double notes = (keys.Count > 0 ? keys[^1].At.Y : frame.Bottom + Plot.BottomMargin) + Small.Leading + 2;
        double height = notes + Notes.Leading * (TextLine.Wrap(diagram.Note.Trim(), Notes, Width - 12).Count - 0.5);
        var picture = new Picture(Width, Math.Ceiling(height), diagram.Title);
        picture.Text(diagram.Title, new PlotPoint(frame.Left, 12), Heading);

        PlotPoint[] all =
            [.. diagram.Drawn.SelectMany(series => series.Points), diagram.FromZero ? default : PlotPoint.Gap];
        var y = PlotAxis.Around(Label.Formula(diagram.Y), Padded(all.Select(spot => spot.Y)), 1.3 * frame.Height);
        var x = PlotAxis.Around(Label.Formula(diagram.X), Padded(all.Select(spot => spot.X)), frame.Width);
        if (diagram.Square)
        {
            double span = Math.Max(x.To - x.From, y.To - y.From);
            PlotAxis Widened(PlotAxis axis) => new(
                axis.Title, (axis.From + axis.To - span) / 2, (axis.From + axis.To + span) / 2, Math.Max(x.Step, y.Step));
            (x, y) = (Widened(x), Widened(y));
        }

        var plot = new Plot(picture, frame, x, diagram.Inverted ? y.Reversed() : y, fineGrid: false);
        foreach (Series series in diagram.Drawn)
        {
            if (series.Look.Width > 0)
            {
                plot.Curve(series.Points, PenOf(series.Look));
                continue;
            }

            foreach ((int index, PlotPoint point) in series.Points.Index())
            {
                if (series.Look.Named)
                {
                    plot.Dot(point, series.Look.Colour, Short(series.Names![index]), 2.8);
                }
                else
                {
                    Dot(picture, plot[point], series.Look);
                }
            }
        }

        plot.Finish();
        keys.ForEach(key => DrawKey(picture, key.Series, key.At));
        picture.Paragraph(diagram.Note.Trim(), new PlotPoint(6, notes), Width - 12, Notes);
        return picture;
    }

    private static string Short(string name) => name.Length > 30 ? name[..28] + "…" : name;

    /// <summary>Keeps points off the frame, but lets an axis start at zero.</summary>
    private static IEnumerable<double> Padded(IEnumerable<double> values)
    {
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty(0)];
        double margin = 0.03 * (known.Max() > known.Min() ? known.Max() - known.Min() : Math.Abs(known[0]));
        return [known.Min() == 0 ? 0 : known.Min() - margin, known.Max() == 0 ? 0 : known.Max() + margin];
    }

    private static Pen PenOf(Look look) => new(look.Colour, look.Width, look.Dashed ? 3 : 0);

    private static void Dot(Picture picture, PlotPoint at, Look look) =>
        picture.Disc(at, 1.9, look.Hollow ? null : look.Colour, look.Hollow ? new Pen(look.Colour, 0.6) : null);

    private static List<(Series, PlotPoint)> Legend(Diagram diagram, double top)
    {
        List<(Series, PlotPoint)> keys = [];
        var at = new PlotPoint(6, top);
        foreach (Series series in diagram.Drawn.Where(series => series.Name != ""))
        {
            double width = Sample + 12 + new TextLine(series.Name, Small).Width;
            at = at.X + width > Width + 6 ? new PlotPoint(6, at.Y + Small.Leading) : at;
            keys.Add((series, at));
            at += new PlotPoint(width, 0);
        }

        return keys;
    }

    private static void DrawKey(Picture picture, Series series, PlotPoint at)
    {
        PlotPoint middle = at - new PlotPoint(0, Small.Middle);
        if (series.Look.Width > 0)
        {
            picture.Line(PenOf(series.Look), middle, middle + new PlotPoint(Sample, 0));
        }
        else
        {
            Dot(picture, middle + new PlotPoint(Sample - 4, 0), series.Look);
        }

        picture.Text(series.Name, at + new PlotPoint(Sample + 3, 0), Small);
    }
}
