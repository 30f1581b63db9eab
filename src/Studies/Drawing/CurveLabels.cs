namespace GpuSections.Studies.Drawing;

/// <summary>A label that interrupts its curve. <paramref name="Along"/> is its direction of reading, of length 1.</summary>
internal sealed record PlacedLabel(Label Text, TextStyle Style, PlotPoint Centre, PlotPoint Along, double HalfWidth)
{
    public double HalfHeight => 0.48 * Style.Size;

    public PlotPoint[] Corners =>
        [.. new Box(-HalfWidth, -HalfHeight, 2 * HalfWidth, 2 * HalfHeight).Corners.Select(At)];

    /// <summary>How far a point lies outside its box; negative within.</summary>
    public double Clearance(PlotPoint point) => Math.Max(
        Math.Abs(Along.Dot(point - Centre)) - HalfWidth, Math.Abs(Along.Normal.Dot(point - Centre)) - HalfHeight);

    public PlotPoint At(PlotPoint local) => Centre + local.X * Along + local.Y * Along.Normal;
}

/// <summary>
/// Sets each label on its own curve, where it hides no other curve or label. One that fits nowhere is left out.
/// </summary>
internal sealed class CurveLabels(Box frame)
{
    private const double Spacing = 1.5, Cell = 24, Enough = 2;
    private const int NoCurve = -1;

    private static readonly double[] Sizes = [7.5, 6.5, 5.5];

    private readonly List<(PlotPoint[][] Stretches, IReadOnlyList<Label> Texts, uint Colour, PlotPoint? Near)> _curves =
        [];
    private readonly Dictionary<(int, int), List<(PlotPoint At, int Curve)>> _taken = [];

    public void Add(List<PlotPoint[]> stretches, IReadOnlyList<Label> texts, uint colour, PlotPoint? near)
    {
        _curves.Add(([.. stretches.Select(Evened)], texts, colour, near));
        foreach (PlotPoint point in _curves[^1].Stretches.SelectMany(stretch => stretch))
        {
            Take(point, _curves.Count - 1);
        }
    }

    public void Avoid(PlotPoint point) => Take(point, NoCurve);

    public IReadOnlyList<PlacedLabel> Place()
    {
        List<PlacedLabel> placed = [];
        foreach ((int curve, (_, IReadOnlyList<Label> texts, uint colour, PlotPoint? near)) in _curves.Index())
        {
            PlotPoint wish = near ?? (placed is [.., var last] ? last.Centre : frame.Centre);
            if (Sizes.SelectMany(size => texts.Select(text =>
                Best(curve, text, new TextStyle(text.ToString().Length == 1 ? 1.3 * size : size, colour), wish)))
                .FirstOrDefault(label => label is not null) is { } best)
            {
                placed.Add(best);
                PlotPoint[] corners = best.Corners;
                Array.ForEach(Evened([.. corners, corners[0], corners[2]]), Avoid);
            }
        }

        return placed;
    }

    /// <summary>The same line in steps of equal length.</summary>
    private static PlotPoint[] Evened(PlotPoint[] line)
    {
        List<PlotPoint> points = [line[0]];
        double next = Spacing;
        foreach ((PlotPoint from, PlotPoint to) in line.Zip(line.Skip(1)))
        {
            double length = (to - from).Length;
            for (; next <= length; next += Spacing)
            {
                points.Add(from + next / length * (to - from));
            }

            next -= length;
        }

        return [.. points];
    }

    private static int CellOf(double coordinate) => (int)Math.Floor(coordinate / Cell);

    private void Take(PlotPoint point, int curve)
    {
        (int, int) cell = (CellOf(point.X), CellOf(point.Y));
        _taken.TryAdd(cell, []);
        _taken[cell].Add((point, curve));
    }

    private PlacedLabel? Best(int curve, Label text, TextStyle style, PlotPoint wish)
    {
        double half = new TextLine(text, style).Width / 2 + 1.5, leastCost = double.PositiveInfinity;

        // The ends of a curve stay in sight.
        int reach = (int)Math.Ceiling(half / Spacing), margin = reach + 2;
        PlacedLabel? best = null;
        Box inside = frame.Grown(-1);
        foreach ((PlotPoint[] line, int at) in _curves[curve].Stretches
            .SelectMany(line => Enumerable.Range(margin, Math.Max(0, line.Length - 2 * margin)).Select(at => (line, at)))
            .OrderBy(each => (each.line[each.at] - wish).Length)
            .TakeWhile(each => (each.line[each.at] - wish).Length < leastCost))
        {
            (PlotPoint from, PlotPoint to) = (line[at - reach], line[at + reach]);
            PlotPoint along =
                (to.X < from.X - 1e-6 || (to.X < from.X + 1e-6 && to.Y > from.Y) ? from - to : to - from).Unit;
            double bow = Math.Abs(along.Normal.Dot(line[at] - from));

            // A single letter is hard to tell when it is turned.
            PlotPoint centre = 0.5 * line[at] + 0.25 * (from + to);
            var label =
                new PlacedLabel(text, style, centre, half < 0.7 * style.Size ? new PlotPoint(1, 0) : along, half);
            if (bow < 0.4 * style.Size && (to - from).Length > 1.5 * half && Array.TrueForAll(label.Corners, inside.Contains)
                && Clearance(label, curve) is > 0.8 and var clearance)
            {
                double cost = (line[at] - wish).Length + 10 * (Enough - clearance) + 30 * bow;
                if (cost < leastCost)
                {
                    (best, leastCost) = (label, cost);
                }
            }
        }

        return best;
    }

    private double Clearance(PlacedLabel label, int ownCurve)
    {
        double least = Enough, reach = label.HalfWidth + label.HalfHeight + Enough;
        for (int x = CellOf(label.Centre.X - reach); x <= CellOf(label.Centre.X + reach) && least > 0; x++)
        {
            for (int y = CellOf(label.Centre.Y - reach); y <= CellOf(label.Centre.Y + reach) && least > 0; y++)
            {
                foreach ((PlotPoint at, int curve) in _taken.GetValueOrDefault((x, y)) ?? [])
                {
                    least = curve == ownCurve ? least : Math.Min(least, label.Clearance(at));
                }
            }
        }

        return least;
    }
}
