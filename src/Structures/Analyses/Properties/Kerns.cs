using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Properties;

/// <summary>
/// Where a compressive force may act on a section that carries no tension: within the first kern no joint opens, and within the
/// second it opens no farther than the centroid. Novak, Kuhlmann and Euler (2012), 7.2.5. Positions are from the centroid.
/// </summary>
internal static class Kerns
{
    /// <summary>Points on a curved outline.</summary>
    public const int Samples = 72;

    /// <summary>The width of the first kern along a unit vector: there, the stress at the farthest fibre is zero.</summary>
    public static double FirstWidth(GrossSection section, Point direction) =>
        1 / (section.Moments.A * section.Reach(-1 * section.Moments.Divide(direction)));

    /// <summary>
    /// The width of the second kern along a unit vector. The neutral axis is turned until the force lies on it.
    /// </summary>
    public static double SecondWidth(GrossSection section, Point direction)
    {
        Point Force(double turn) => SecondPoint(section, direction.Turned(Point.Direction(turn)));
        return Force(Bisection.Find(-90, 0, 90, turn => direction.Cross(Force(turn)) / section.Size)).Length;
    }

    /// <summary>
    /// Each tangent to the section gives one point, so a polygon's first kern has a corner for each edge of its hull.
    /// </summary>
    public static Point[] FirstOutline(GrossSection section)
    {
        Point[] hull = Outline.Tidy(ConvexHull.Of([.. section.Outlines.SelectMany(outline => outline)]), 1e-10 * section.Size);
        bool Supports(Point normal, double reach) => reach >= section.Reach(normal) - 1e-9 * section.Size * normal.Length;

        IEnumerable<Point> ofEdges = hull
            .Select((corner, i) => (Corner: corner, Normal: (hull[(i + 1) % hull.Length] - corner).Turned(new Point(0, -1))))
            .Where(edge => Supports(edge.Normal, edge.Normal.Dot(edge.Corner)))
            .Select(edge => edge.Normal);
        IEnumerable<Point> ofCircles = Normals(section)
            .Where(normal => section.Circles.Any(circle => Supports(normal, circle.Centre.Dot(normal) + circle.Radius)));
        Point[] points =
        [
            .. ofEdges.Concat(ofCircles)
                .Select(normal => -1 / (section.Moments.A * section.Reach(normal)) * section.Moments.Times(normal))
                .OrderBy(point => (Math.Atan2(point.Z, point.Y) + 1e-9 + Math.Tau) % Math.Tau),
        ];
        return Outline.Tidy(points, 1e-10 * section.Size);
    }

    public static Point[] SecondOutline(GrossSection section) =>
        [.. Normals(section).Select(normal => SecondPoint(section, normal))];

    /// <summary>The resultant of a stress that grows along <paramref name="normal"/> from zero at the centroid.</summary>
    private static Point SecondPoint(GrossSection section, Point normal)
    {
        AreaMoments half = section.Beyond(0, normal);
        return 1 / normal.Dot(new Point(half.Y, half.Z)) * half.Times(normal);
    }

    /// <summary>Unit vectors, spread so that the points lie evenly on a slender section's kern too.</summary>
    private static IEnumerable<Point> Normals(GrossSection section) => Enumerable.Range(0, Samples)
        .Select(i => Point.Direction(360.0 * i / Samples))
        .Select(even => new Point(even.Y / Math.Sqrt(section.Moments.YY), even.Z / Math.Sqrt(section.Moments.ZZ)))
        .Select(normal => 1 / normal.Length * normal);
}
