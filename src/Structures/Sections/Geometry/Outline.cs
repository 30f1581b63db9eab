namespace GpuSections.Structures.Sections.Geometry;

internal enum Contact
{
    Apart,
    Touching,
    Crossing,
}

/// <summary>Plane geometry on closed polygons.</summary>
internal static class Outline
{
    public static double SignedArea(ReadOnlySpan<Point> outline)
    {
        double twice = 0;
        for (int i = 2; i < outline.Length; i++)
        {
            twice += (outline[i - 1] - outline[0]).Cross(outline[i] - outline[0]);
        }

        return twice / 2;
    }

    public static Point[] Reversed(ReadOnlySpan<Point> outline)
    {
        Point[] copy = [.. outline];
        Array.Reverse(copy);
        return copy;
    }

    /// <summary>
    /// Drops repeated points, points on a straight edge and spikes without width, and may leave nothing. Reuses the array.
    /// </summary>
    public static Point[] Tidy(Point[] points, double tolerance)
    {
        int count = points.Length;
        for (int before = 0; count != before && count >= 3;)
        {
            (before, count) = (count, 0);
            for (int i = 0; i < before; i++)
            {
                Point previous = points[count > 0 ? count - 1 : before - 1], next = points[i + 1 < before ? i + 1 : 0];
                Point a = points[i] - previous, b = next - points[i], c = next - previous;
                double twice = a.Cross(b), longest = double.MaxNative(c.Dot(c), double.MaxNative(a.Dot(a), b.Dot(b)));
                if (twice * twice > tolerance * tolerance * longest)
                {
                    points[count++] = points[i];
                }
            }
        }

        return count < 3 ? [] : count == points.Length ? points : points[..count];
    }

    public static bool Contains(ReadOnlySpan<Point> outline, Point point)
    {
        bool inside = false;
        for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
        {
            Point a = outline[last], b = outline[i];
            if (a.Z > point.Z != b.Z > point.Z && (b - a).Cross(point - a) > 0 == b.Z > a.Z)
            {
                inside = !inside;
            }
        }

        return inside;
    }

    /// <summary>
    /// A point well inside an outline that turns toward +z: halfway across, from the middle of its longest edge.
    /// </summary>
    public static Point InnerPoint(ReadOnlySpan<Point> outline)
    {
        (Point start, Point along, int edge) = (default, default, 0);
        for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
        {
            Point step = outline[i] - outline[last];
            if (step.Dot(step) > along.Dot(along))
            {
                (start, along, edge) = (outline[last] + 0.5 * step, step, i);
            }
        }

        double nearest = double.PositiveInfinity;
        for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
        {
            Point a = outline[last] - start, b = outline[i] - start;
            double from = along.Dot(a), to = along.Dot(b);
            double across = double.Lerp(along.Cross(a), along.Cross(b), from / (from - to));
            if (i != edge && from > 0 != to > 0 && across > 0)
            {
                nearest = Math.Min(nearest, across);
            }
        }

        return start + nearest / (2 * along.Dot(along)) * new Point(-along.Z, along.Y);
    }

    public static double Distance(Point point, Point a, Point b)
    {
        Point edge = b - a, offset = point - a;
        return (offset - Math.Clamp(offset.Dot(edge) / edge.Dot(edge), 0, 1) * edge).Length;
    }

    /// <summary>The closest contact between the edges of two outlines, or of one with itself, and a vertex near it.</summary>
    public static (Contact Kind, Point Near) Meet(Point[] first, Point[] second, double tolerance)
    {
        (Contact Kind, Point Near) found = default;
        Bounds reach = Bounds.Of(second).Grown(tolerance);
        bool same = first == second;
        for (int i = 0, last = first.Length - 1; i < first.Length; last = i++)
        {
            Point a = first[last], b = first[i];
            if (!reach.Meets(a, b))
            {
                continue;
            }

            Bounds edge = Bounds.Of(a, b).Grown(tolerance);
            for (int j = same ? i + 2 : 0; j < second.Length - (same && i == 0 ? 1 : 0); j++)
            {
                Point c = second[j > 0 ? j - 1 : ^1], d = second[j];
                if (edge.Meets(c, d) && Meet(a, b, c, d, tolerance) is var contact && contact > found.Kind)
                {
                    found = (contact, a);
                }
            }

            if (found.Kind == Contact.Crossing)
            {
                break;
            }
        }

        return found;
    }

    /// <summary>How often the edges of two outlines cross. It stops counting once past <paramref name="limit"/>.</summary>
    public static int Crossings(Point[] first, Point[] second, int limit)
    {
        int count = 0;
        for (int i = 0, last = first.Length - 1; i < first.Length && count <= limit; last = i++)
        {
            Bounds edge = Bounds.Of(first[last], first[i]);
            for (int j = 0, before = second.Length - 1; j < second.Length; before = j++)
            {
                (Point a, Point b, Point c, Point d) = (first[last], first[i], second[before], second[j]);
                count += edge.Meets(c, d) && Separates(a, b, c, d) && Separates(c, d, a, b) ? 1 : 0;
            }
        }

        return count;
    }

    private static Contact Meet(Point a, Point b, Point c, Point d, double tolerance)
    {
        if (Math.Min(Math.Min(Distance(a, c, d), Distance(b, c, d)), Math.Min(Distance(c, a, b), Distance(d, a, b))) <= tolerance)
        {
            return Contact.Touching;
        }

        return Separates(a, b, c, d) && Separates(c, d, a, b) ? Contact.Crossing : Contact.Apart;
    }

    /// <summary>Whether the line through a and b has c and d on different sides.</summary>
    private static bool Separates(Point a, Point b, Point c, Point d) => (b - a).Cross(c - a) * (b - a).Cross(d - a) < 0;
}
