namespace GpuSections.Studies.Drawing;

/// <summary>
/// Curves on a reading grid. The grid is drawn at once, and <see cref="Finish"/> adds the labels and the frame. Numbers and
/// titles need <see cref="LeftMargin"/> and <see cref="BottomMargin"/> outside the frame.
/// </summary>
internal sealed class Plot
{
    public const double LeftMargin = 48, BottomMargin = 34;

    private static readonly TextStyle Numbers = new(8, Tabular: true), Titles = new(10);

    private readonly Picture _picture;
    private readonly PlotAxis _x, _y;
    private readonly CurveLabels _labels;

    public Plot(Picture picture, Box frame, PlotAxis x, PlotAxis y, bool fineGrid = true)
    {
        (_picture, Frame, _x, _y, _labels) = (picture, frame, x, y, new CurveLabels(frame));
        if (fineGrid)
        {
            Grid(new Pen(Ink.FineGrid, 0.25), x.Multiples(x.FineStep(frame.Width)), y.Multiples(y.FineStep(frame.Height)));
        }

        Grid(new Pen(fineGrid ? Ink.Grid : Ink.FineGrid, 0.4), x.Multiples(x.Step), y.Multiples(y.Step));
        Grid(new Pen(Ink.Grey, 0.7), x.Multiples(x.Step).Where(at => at == 0), y.Multiples(y.Step).Where(at => at == 0));
    }

    public Box Frame { get; }

    /// <summary>Where a point in the plot's units lies in the picture.</summary>
    public PlotPoint this[PlotPoint value] =>
        new(Frame.Left + Frame.Width * _x.Share(value.X), Frame.Bottom - Frame.Height * _y.Share(value.Y));

    /// <summary>
    /// Draws a curve, broken at each <see cref="PlotPoint.Gap"/>. The first of <paramref name="labels"/> that finds a
    /// free place is set on it, close to <paramref name="near"/> or else to the label before.
    /// </summary>
    public void Curve(
        IEnumerable<PlotPoint> values, Pen pen, IReadOnlyList<Label>? labels = null, PlotPoint? near = null)
    {
        PlotPoint[] points = [.. values.Select(value => this[value])];
        List<PlotPoint[]> stretches = Frame.Clip(points);
        _picture.Lines(pen, stretches);
        _labels.Add(stretches, labels ?? [], pen.Colour, near is { } value ? this[value] : null);
        for (int index = 0; index < points.Length; index++)
        {
            bool alone = (index == 0 || points[index - 1].IsGap)
                && (index == points.Length - 1 || points[index + 1].IsGap);
            if (alone && Frame.Contains(points[index]))
            {
                _picture.Disc(points[index], pen.Width, pen.Colour);
            }
        }
    }

    /// <summary>A marker, with a name beside it on the side that has more room.</summary>
    public void Dot(PlotPoint value, uint colour, Label? name = null, double radius = 2.2)
    {
        PlotPoint at = this[value];
        if (Frame.Grown(0.01).Contains(at))
        {
            _picture.Disc(at, radius, colour, new Pen(Ink.White, 0.5));
            _labels.Avoid(at);
            if (name is not null)
            {
                bool left = at.X + 8 + new TextLine(name, Numbers).Width > Frame.Right;
                _picture.Text(
                    name, at + new PlotPoint(left ? -5 : 5, at.Y < Frame.Top + 14 ? 11 : -4), new TextStyle(8, colour),
                    left ? Align.Right : Align.Left);
            }
        }
    }

    /// <summary>Returns the labels that were set.</summary>
    public IReadOnlyList<PlacedLabel> Finish()
    {
        IReadOnlyList<PlacedLabel> placed = _labels.Place();
        foreach (PlacedLabel label in placed)
        {
            _picture.Area(Ink.White, null, label.Corners);
            _picture.Text(label.Text, label.Centre + label.Style.Middle * label.Along.Normal, label.Style, Align.Centre,
                180 * double.Atan2Pi(label.Along.Y, label.Along.X));
        }

        _picture.Area(null, new Pen(Ink.Black, 0.8), Frame.Corners);
        DrawNumbers();
        return placed;
    }

    private void DrawNumbers()
    {
        static double Widest(PlotAxis axis) =>
            axis.Multiples(axis.Step).Select(value => new TextLine(axis.Number(value), Numbers).Width).DefaultIfEmpty().Max();

        double room = Frame.Width * _x.Step / Math.Abs(_x.To - _x.From);
        foreach (double value in _x.Multiples(_x.Step * Math.Ceiling((Widest(_x) + 4) / room)))
        {
            _picture.Text(
                _x.Number(value), new PlotPoint(this[new(value, 0)].X, Frame.Bottom + 12), Numbers, Align.Centre);
        }

        foreach (double value in _y.Multiples(_y.Step))
        {
            _picture.Text(
                _y.Number(value), new PlotPoint(
                    Frame.Left - 5, this[new(0, value)].Y + Numbers.Middle), Numbers, Align.Right);
        }

        _picture.Text(_x.Title, new PlotPoint(Frame.Centre.X, Frame.Bottom + 28), Titles, Align.Centre);
        _picture.Text(_y.Title, new PlotPoint(Frame.Left - 14 - Widest(_y), Frame.Centre.Y), Titles, Align.Centre, -90);
    }

    private void Grid(Pen pen, IEnumerable<double> xs, IEnumerable<double> ys) => _picture.Lines(pen,
    [
        .. xs.Select(x => new[] { this[new(x, _y.From)], this[new(x, _y.To)] }),
        .. ys.Select(y => new[] { this[new(_x.From, y)], this[new(_x.To, y)] }),
    ]);
}
