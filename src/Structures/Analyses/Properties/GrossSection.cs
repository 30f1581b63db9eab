using GpuSections.Structures.Numerics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Properties;

/// <summary>All parts as one material, without bars. Positions are measured from its centroid.</summary>
internal sealed class GrossSection
{
    private readonly IReadOnlyList<Region> _regions;

    public GrossSection(Section section)
    {
        Bounds box = section.BoundingBox();
        (_regions, Size) = (section.Regions, box.Size);
        AreaMoments moments = _regions.Aggregate(
            default(AreaMoments), (sum, region) => sum + AreaMoments.Of(region.Outlines, region.Circles, box.Centre));
        (Centroid, Moments) = (box.Centre + moments.Centroid, moments.About(moments.Centroid));
        Outlines =
            [.. _regions.SelectMany(region => region.Outlines).Select(points => Array.ConvertAll(points, p => p - Centroid))];
        Circles = [.. _regions.SelectMany(region => region.Circles).Select(c => c with { Centre = c.Centre - Centroid })];
    }

    /// <summary>Measured from the reference point.</summary>
    public Point Centroid { get; }

    public AreaMoments Moments { get; }

    public double Size { get; }

    public Point[][] Outlines { get; }

    public Circle[] Circles { get; }

    /// <summary>The greatest value of <paramref name="direction"/> · position.</summary>
    public double Reach(Point direction) => _regions.Max(region => (region.Farthest(direction) - Centroid).Dot(direction));

    /// <summary>
    /// ∫ |distance| dA from the line that halves the area and is normal to the unit vector <paramref name="normal"/>.
    /// </summary>
    public double PlasticModulus(Point normal)
    {
        double cut = Bisection.Find(-Reach(-1 * normal), 0, Reach(normal), at => 0.5 - Beyond(at, normal).A / Moments.A);
        AreaMoments half = Beyond(cut, normal);
        return 2 * normal.Dot(new Point(half.Y, half.Z)) + cut * Moments.A;
    }

    /// <summary>
    /// The area where <paramref name="normal"/> · position exceeds <paramref name="cut"/>, measured from cut · normal.
    /// </summary>
    public AreaMoments Beyond(double cut, Point normal)
    {
        // The origin lies on the cut, so the edges along the cut add nothing and need not be found.
        (Point origin, AreaMoments sum) = (cut * normal, default);
        foreach (Point[] outline in Outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                Point a = outline[last] - origin, b = outline[i] - origin;
                double from = a.Dot(normal), to = b.Dot(normal);
                if (from > 0 || to > 0)
                {
                    Point crossing = from < 0 || to < 0 ? a + from / (from - to) * (b - a) : default;
                    sum += AreaMoments.OfEdge(from < 0 ? crossing : a, to < 0 ? crossing : b);
                }
            }
        }

        foreach ((Point centre, double radius, int sign) in Circles)
        {
            sum += sign * Segment(radius, (origin - centre).Dot(normal), normal).About(origin - centre);
        }

        return sum;
    }

    /// <summary>A circular segment about its circle's centre. u runs along the normal and v across it.</summary>
    private static AreaMoments Segment(double r, double cut, Point normal)
    {
        double angle = Math.Acos(Math.Clamp(cut / r, -1, 1));
        double sin = Math.Sin(angle), sin2 = Math.Sin(2 * angle), sin4 = Math.Sin(4 * angle);
        double area = r * r * (angle - sin2 / 2), u = 2 * r * r * r * sin * sin * sin / 3;
        double uu = r * r * r * r * (angle / 4 - sin4 / 16), vv = r * r * r * r * (angle / 4 - sin2 / 6 + sin4 / 48);
        (double y, double z) = normal;
        return new AreaMoments(area, u * y, u * z, uu * y * y + vv * z * z, uu * z * z + vv * y * y, (uu - vv) * y * z);
    }
}
