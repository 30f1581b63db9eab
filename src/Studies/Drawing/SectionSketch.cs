using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Studies.Drawing;

/// <summary>
/// A section drawn to scale, as large as fits a box. Dimension lines and axes stand up to 30 points outside it.
/// </summary>
internal sealed class SectionSketch
{
    private const double Offset = 11;

    private static readonly Pen Thin = new(Ink.Grey, 0.4);
    private static readonly TextStyle Names = new(8);

    private readonly Picture _picture;
    private readonly Bounds _bounds;
    private readonly PlotPoint _centre;

    public SectionSketch(Picture picture, Box box, Section section)
    {
        (_picture, _bounds, _centre) = (picture, section.BoundingBox(), box.Centre);
        Scale = Math.Min(box.Width / _bounds.Width, box.Height / _bounds.Height);
        foreach (Region region in section.Regions.OrderBy(region => region.Material.Role != MaterialRole.Concrete))
        {
            bool concrete = region.Material.Role == MaterialRole.Concrete;
            picture.Area(concrete ? Ink.Shade : Ink.Grey, new Pen(Ink.Black, concrete ? 0.7 : 0.4),
                [.. region.Outlines.Concat(region.Circles.Select(Outline))
                    .Select(line => Array.ConvertAll(line, at => this[at]))]);
        }

        foreach (Bar bar in section.Bars)
        {
            // A bar that is given by its area may stand for a layer, so its true size says nothing.
            double radius = bar.Diameter is { } diameter ? Scale * diameter / 2 : section.Bars.Count > 24 ? 1.2 : 1.8;
            picture.Disc(this[bar.At], Math.Max(1, radius), Ink.Blue);
        }
    }

    /// <summary>Points to the millimetre.</summary>
    public double Scale { get; }

    /// <summary>The bounding box as drawn.</summary>
    public Box Extent => new(
        _centre.X - Scale * _bounds.Width / 2, _centre.Y - Scale * _bounds.Height / 2, Scale * _bounds.Width,
        Scale * _bounds.Height);

    /// <summary>Where a point of the section lies in the picture.</summary>
    public PlotPoint this[Point point] =>
        _centre + Scale * new PlotPoint(point.Y - _bounds.Centre.Y, point.Z - _bounds.Centre.Z);

    /// <summary>Dimensions a stretch of y above the section.</summary>
    public void Above(double from, double to, Label name) => Across(from, to, name, Extent.Top, -1);

    public void Below(double from, double to, Label name) => Across(from, to, name, Extent.Bottom, 1);

    /// <summary>Dimensions a stretch of z to the left of the section.</summary>
    public void Left(double from, double to, Label name) => Down(from, to, name, Extent.Left, -1);

    public void Right(double from, double to, Label name) => Down(from, to, name, Extent.Right, 1);

    /// <summary>The axes y and z, from the reference point.</summary>
    public void Axes()
    {
        var pen = new Pen(Ink.Grey, 0.5);
        PlotPoint origin = this[default], y = new(Extent.Right + 16, origin.Y), z = new(origin.X, Extent.Bottom + 16);
        _picture.Arrow(pen, origin, y);
        _picture.Arrow(pen, origin, z);
        _picture.Text(Label.Formula("y"), y + new PlotPoint(2, 2), Names);
        _picture.Text(Label.Formula("z"), z + new PlotPoint(4, 0), Names);
    }

    private static Point[] Outline(Circle circle) =>
        [.. Enumerable.Range(0, 90).Select(step => circle.Centre + circle.Radius * Point.Direction(4.0 * circle.Sign * step))];

    private void Across(double from, double to, Label name, double edge, int side)
    {
        PlotPoint a = new(this[new(from, 0)].X, edge), b = new(this[new(to, 0)].X, edge);
        Dimension(a, b, new PlotPoint(0, side));
        _picture.Text(
            name, 0.5 * (a + b) + new PlotPoint(0, side < 0 ? -Offset - 4 : Offset + 10), Names, Align.Centre);
    }

    private void Down(double from, double to, Label name, double edge, int side)
    {
        PlotPoint a = new(edge, this[new(0, from)].Y), b = new(edge, this[new(0, to)].Y);
        Dimension(a, b, new PlotPoint(side, 0));
        _picture.Text(
            name, 0.5 * (a + b) + new PlotPoint(side * (Offset + 4), Names.Middle), Names, side < 0
                ? Align.Right
                : Align.Left);
    }

    private void Dimension(PlotPoint a, PlotPoint b, PlotPoint outward)
    {
        PlotPoint line = Offset * outward, beyond = (Offset + 2.5) * outward, tick = new(1.6, -1.6);
        _picture.Lines(Thin, [[a + line, b + line], [a + 2 * outward, a + beyond], [b + 2 * outward, b + beyond]]);
        _picture.Lines(new Pen(Ink.Black, 0.6), [[a + line - tick, a + line + tick], [b + line - tick, b + line + tick]]);
    }
}
