using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Sections.Drawings;

/// <summary>Makes a section that is symmetric but for rounding exactly so, as some code methods need.</summary>
internal static class DrawnSymmetry
{
    public static DrawnSection Restore(DrawnSection section)
    {
        section = Mirror(section, point => point);
        return Mirror(section, point => new Point(point.Z, point.Y));
    }

    private static Patch BodyOf(Part part) => ((DrawnShape)part.Shape).Body;

    /// <param name="section">What is drawn.</param>
    /// <param name="swap">Puts the coordinate to be mirrored first, and back again.</param>
    private static DrawnSection Mirror(DrawnSection section, Func<Point, Point> swap)
    {
        Contour[] contours = [.. section.Parts.Select(BodyOf).SelectMany(body => body.Outlines.Concat(body.Holes))];
        double axis = swap(contours.Aggregate(Bounds.Empty, (sum, contour) => sum.With(contour.Bounds)).Centre).Y;
        IEnumerable<Point> points = contours.SelectMany(contour => contour.Points ?? [contour.Circle.Centre])
            .Concat(section.Bars.SelectMany(group => group.Bars.Select(bar => bar.At)));
        return Images([.. points.Select(swap).Distinct()], axis) is { } images
            ? Moved(section, point => swap(images[swap(point)]))
            : section;
    }

    /// <summary>Where each point belongs. Null if any has no partner across the line y = axis.</summary>
    private static Dictionary<Point, Point>? Images(Point[] points, double axis)
    {
        Point Opposite(Point point) => new(axis - (point.Y - axis), point.Z);
        Dictionary<Point, Point> images = [];
        foreach (Point point in points)
        {
            Point wanted = Opposite(point);
            Point[] partners = Array.FindAll(points, Bounds.Of(wanted).Grown(DrawnLayer.Gap).Contains);
            if (partners.Length == 0)
            {
                return null;
            }

            // The side that is nearer to zero has the finer numbers, so it can mirror the other exactly.
            images[point] = Math.Abs(point.Y - axis) <= DrawnLayer.Gap / 2 ? new Point(axis, point.Z)
                : point.Y > axis == axis >= 0 ? point
                : Opposite(partners.MinBy(partner => (partner - wanted).Length));
        }

        return images;
    }

    private static DrawnSection Moved(DrawnSection section, Func<Point, Point> move)
    {
        Contour Move(Contour contour) => contour.Points is not { } points
            ? new Contour(move(contour.Circle.Centre), contour.Circle.Radius)
            : Outline.Tidy([.. points.Select(move)], contour.Bounds.Tolerance) is [_, ..] moved
                ? new Contour(moved)
                : contour;
        DrawnShape ShapeOf(Patch body) => new(new Patch([.. body.Outlines.Select(Move)], [.. body.Holes.Select(Move)]));
        return new DrawnSection(
            [.. section.Parts.Select(part => part with { Shape = ShapeOf(BodyOf(part)) })],
            [
                .. section.Bars.Select(
                    group => group with { Bars = [.. group.Bars.Select(bar => (move(bar.At), bar.Line))] }),
            ]);
    }
}
