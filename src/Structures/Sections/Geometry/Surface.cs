namespace GpuSections.Structures.Sections.Geometry;

/// <summary>Where a region meets the air, in holes too: not where it meets another part.</summary>
internal sealed class Surface
{
    /// <summary>The share of the section's size by which a point is moved off an edge, to see what lies beside it.</summary>
    private const double Beside = 1e-6;

    /// <summary>In degrees. No edge of a usual section touches a circle there.</summary>
    private const double OddAngle = 37;

    private readonly List<(Point From, Point To)> _edges = [];
    private readonly List<Circle> _circles = [];

    public Surface(Section section, Region region)
    {
        Point[] corners = [.. section.Regions.SelectMany(each => each.Outlines).SelectMany(outline => outline)];
        bool alone = section.Regions is [{ Outlines.Count: 1, Circles.Count: 0 }];
        double step = Beside * section.BoundingBox().Size;
        bool IsOpen(Point at, Point normal) =>
            alone || !Covers(section, at + step * normal) || !Covers(section, at - step * normal);
        foreach (Point[] outline in region.Outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                (Point start, Point edge) = (outline[last], outline[i] - outline[last]);
                Point along = 1 / edge.Length * edge;
                double[] stops = Stops(start, along, edge.Length, alone ? [] : corners, step);
                _edges.AddRange(stops.Zip(stops.Skip(1), (from, to) => (From: start + from * along, To: start + to * along))
                    .Where(piece => IsOpen(0.5 * (piece.From + piece.To), new Point(-along.Z, along.Y))));
            }
        }

        // A circle that is still whole crosses nothing, so one point tells for all of it.
        Point outward = Point.Direction(OddAngle);
        _circles.AddRange(region.Circles.Where(circle => IsOpen(circle.Centre + circle.Radius * outward, outward)));
    }

    public double Length => _edges.Sum(edge => (edge.To - edge.From).Length) + _circles.Sum(circle => Math.Tau * circle.Radius);

    /// <summary>Infinite where there is no surface.</summary>
    public double DistanceFrom(Point point)
    {
        double least = double.PositiveInfinity;
        foreach ((Point from, Point to) in _edges)
        {
            least = Math.Min(least, Outline.Distance(point, from, to));
        }

        foreach (Circle circle in _circles)
        {
            least = Math.Min(least, Math.Abs((point - circle.Centre).Length - circle.Radius));
        }

        return least;
    }

    /// <summary>The ends of an edge, and the corners on it at which a neighbour may begin or end.</summary>
    private static double[] Stops(Point start, Point along, double length, Point[] corners, double tolerance) =>
    [
        0,
        .. corners.Where(corner => Math.Abs(along.Cross(corner - start)) < tolerance).Select(corner => along.Dot(corner - start))
            .Where(stop => stop > tolerance && stop < length - tolerance).Distinct().Order(),
        length,
    ];

    private static bool Covers(Section section, Point point)
    {
        int winding = 0;
        foreach (Region region in section.Regions)
        {
            winding += region.Circles.Sum(circle => (point - circle.Centre).Length < circle.Radius ? circle.Sign : 0);
            foreach (Point[] outline in region.Outlines)
            {
                for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
                {
                    (Point a, Point b) = (outline[last] - point, outline[i] - point);
                    winding += a.Z <= 0 && b.Z > 0 && a.Cross(b) > 0 ? 1 : b.Z <= 0 && a.Z > 0 && a.Cross(b) < 0 ? -1 : 0;
                }
            }
        }

        return winding != 0;
    }
}
