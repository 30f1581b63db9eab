using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Codes.En1994.Columns;

/// <summary>An area as a signed sum of outlines and circles, like a <see cref="Region"/> without a material.</summary>
internal sealed class CompoundArea(Point[][] outlines, Circle[] circles)
{
    /// <summary>Lengths in mm that differ by less are equal: typed coordinates are often rounded.</summary>
    public const double Tolerance = 0.01;

    public Point[][] Outlines => outlines;

    public Circle[] Circles => circles;

    public bool IsEmpty => outlines.Length + circles.Length == 0;

    /// <summary>About the origin.</summary>
    public AreaMoments Moments => AreaMoments.Of(outlines, circles, default);

    public Bounds Bounds => outlines.Select(outline => Bounds.Of(outline)).Concat(circles.Select(Bounds.Of))
        .Aggregate(Bounds.Empty, (all, next) => all.With(next));

    public static CompoundArea Of(params IReadOnlyList<Region> regions) =>
        new([.. regions.SelectMany(region => region.Outlines)], [.. regions.SelectMany(region => region.Circles)]);

    /// <summary>In axes that start at <paramref name="origin"/> and have their +y along <paramref name="direction"/>.</summary>
    public CompoundArea Seen(Point origin, Point direction)
    {
        Point From(Point point) => (point - origin).Turned(direction with { Z = -direction.Z });
        return origin == default && direction.Y == 1 ? this : new(
            Array.ConvertAll(outlines, outline => Array.ConvertAll(outline, From)),
            Array.ConvertAll(circles, circle => circle with { Centre = From(circle.Centre) }));
    }

    /// <summary>Turned by a right angle, so that z becomes y.</summary>
    public CompoundArea Sideways() => Seen(default, new Point(0, 1));

    /// <summary>The outlines and circles whose own bounds meet a condition.</summary>
    public CompoundArea Where(Func<Bounds, bool> holds) => new(
        Array.FindAll(outlines, outline => holds(Bounds.Of(outline))), Array.FindAll(circles, each => holds(Bounds.Of(each))));

    /// <summary>The part within a box. A circle that the box cuts becomes a polygon.</summary>
    public CompoundArea Within(Bounds box)
    {
        bool Fits(Circle circle) => box.Grown(1e-9).With(Bounds.Of(circle)) == box.Grown(1e-9);
        IEnumerable<Point[]> cut = circles.Where(circle => !Fits(circle)).Select(circle =>
            new Contour(circle.Centre, circle.Radius).AsPolygon().Points is var points && circle.Sign > 0
                ? points!
                : Outline.Reversed(points));
        return new(
            [.. outlines.Concat(cut).Select(outline => Clip(outline, box)).Where(outline => outline.Length > 2)],
            Array.FindAll(circles, Fits));
    }

    /// <summary>The stretches of y that it covers on a line of constant z, in rising order.</summary>
    public List<(double From, double To)> Runs(double z)
    {
        List<(double From, double To)> runs = [];
        int depth = 0;
        foreach ((double y, int step) in Crossings(z).Order())
        {
            if (depth <= 0 && depth + step > 0 && (runs.Count == 0 || y - runs[^1].To > Tolerance / 10))
            {
                runs.Add((y, y));
            }
            else if (depth > 0 && depth + step <= 0)
            {
                runs[^1] = (runs[^1].From, y);
            }

            depth += step;
        }

        runs.RemoveAll(run => run.To - run.From < Tolerance);
        return runs;
    }

    /// <summary>The length of the run on this line that passes through y = 0, or zero.</summary>
    public double MiddleRun(double z) => Runs(z).Where(run => run is { From: < 0, To: > 0 }).Sum(run => run.To - run.From);

    /// <summary>Whether it is symmetric about y and z: its four quadrants have the same moments of area.</summary>
    public bool IsDoublySymmetric()
    {
        var polygons = new CompoundArea(outlines, []);
        double size = Bounds.Size, allowed = 1e-4 * Math.Abs(Moments.A);
        AreaMoments Quadrant(int y, int z) => polygons.Within(Bounds.Of(default, 2 * size * new Point(y, z))).Moments;
        AreaMoments first = Quadrant(1, 1);
        bool Matches(int y, int z) => Quadrant(y, z) is var other
            && Math.Abs(other.A - first.A) + (Math.Abs(y * other.Y - first.Y) + Math.Abs(z * other.Z - first.Z)) / size
                + (Math.Abs(other.YY - first.YY) + Math.Abs(other.ZZ - first.ZZ)) / (size * size) <= allowed;
        return Matches(-1, 1) && Matches(1, -1) && Matches(-1, -1)
            && Mirror([.. circles.Select(circle => (circle.Centre, circle.Sign * circle.Radius))]);
    }

    /// <summary>Whether each of these things has a partner of its size across y and across z.</summary>
    public static bool Mirror((Point At, double Size)[] things)
    {
        bool Has(Point at, double size) => Array.Exists(
            things, other => (other.At - at).Length <= 10 * Tolerance && Math.Abs(other.Size - size) <= 1e-6 * Math.Abs(size));
        return Array.TrueForAll(
            things, each => Has(each.At with { Y = -each.At.Y }, each.Size) && Has(each.At with { Z = -each.At.Z }, each.Size));
    }

    public bool Covers(Point point) => Crossings(point.Z).Sum(crossing => crossing.Y < point.Y ? crossing.Step : 0) > 0;

    private static Point[] Clip(Point[] outline, Bounds box)
    {
        foreach ((Point normal, double most) in (ReadOnlySpan<(Point, double)>)
            [(new(1, 0), box.MaxY), (new(-1, 0), -box.MinY), (new(0, 1), box.MaxZ), (new(0, -1), -box.MinZ)])
        {
            List<Point> kept = new(outline.Length + 2);
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                double from = outline[last].Dot(normal) - most, to = outline[i].Dot(normal) - most;
                if (from * to < 0)
                {
                    kept.Add(outline[last] + from / (from - to) * (outline[i] - outline[last]));
                }

                if (to <= 0)
                {
                    kept.Add(outline[i]);
                }
            }

            outline = [.. kept];
        }

        return outline;
    }

    /// <summary>Where a line of constant z enters (1) or leaves (-1) the figure.</summary>
    private List<(double Y, int Step)> Crossings(double z)
    {
        List<(double Y, int Step)> crossings = [];
        foreach (Point[] outline in outlines)
        {
            for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
            {
                (Point a, Point b) = (outline[last], outline[i]);
                if (a.Z > z != b.Z > z)
                {
                    crossings.Add((double.Lerp(a.Y, b.Y, (z - a.Z) / (b.Z - a.Z)), b.Z < a.Z ? 1 : -1));
                }
            }
        }

        foreach ((Point centre, double radius, int sign) in circles)
        {
            if (Math.Sqrt(radius * radius - (z - centre.Z) * (z - centre.Z)) is > 0 and var half)
            {
                crossings.Add((centre.Y - half, sign));
                crossings.Add((centre.Y + half, -sign));
            }
        }

        return crossings;
    }
}
