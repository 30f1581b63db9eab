using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Mechanics;

internal static class ConvexHull
{
    /// <summary>
    /// The corners of the hull, turning from +y toward +z (Andrew's monotone chain). Sorts <paramref name="points"/>.
    /// </summary>
    public static Point[] Of(Span<Point> points)
    {
        if (points.Length < 3)
        {
            return [.. points];
        }

        points.Sort((a, b) => a.Y != b.Y ? a.Y.CompareTo(b.Y) : a.Z.CompareTo(b.Z));
        var hull = new Point[2 * points.Length];
        int count = 0;
        for (int step = 0, kept = 1; step < 2 * points.Length - 1; step++)
        {
            Point next = points[step < points.Length ? step : 2 * points.Length - 2 - step];
            kept = step == points.Length ? count : kept;
            while (count > kept && (hull[count - 1] - hull[count - 2]).Cross(next - hull[count - 2]) <= 0)
            {
                count--;
            }

            hull[count++] = next;
        }

        return hull[..(count - 1)];
    }
}
