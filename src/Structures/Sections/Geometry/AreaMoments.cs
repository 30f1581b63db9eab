namespace GpuSections.Structures.Sections.Geometry;

/// <summary>The integrals of 1, y, z, y², z² and y z over an area.</summary>
internal readonly record struct AreaMoments(double A, double Y, double Z, double YY, double ZZ, double YZ)
{
    public Point Centroid => new(Y / A, Z / A);

    public static AreaMoments operator +(AreaMoments a, AreaMoments b) =>
        new(a.A + b.A, a.Y + b.Y, a.Z + b.Z, a.YY + b.YY, a.ZZ + b.ZZ, a.YZ + b.YZ);

    public static AreaMoments operator *(double factor, AreaMoments a) =>
        new(factor * a.A, factor * a.Y, factor * a.Z, factor * a.YY, factor * a.ZZ, factor * a.YZ);

    public static AreaMoments Of(Point at, double area) =>
        area * new AreaMoments(1, at.Y, at.Z, at.Y * at.Y, at.Z * at.Z, at.Y * at.Z);

    /// <summary>The signed triangle between the origin and an edge.</summary>
    public static AreaMoments OfEdge(Point a, Point b)
    {
        double twice = a.Cross(b), y = a.Y + b.Y, z = a.Z + b.Z;
        return twice / 24 * new AreaMoments(
            12, 4 * y, 4 * z, 2 * (y * y - a.Y * b.Y), 2 * (z * z - a.Z * b.Z), y * z + a.Y * a.Z + b.Y * b.Z);
    }

    /// <summary>Measured from <paramref name="origin"/>, which should lie near the outline.</summary>
    public static AreaMoments Of(ReadOnlySpan<Point> outline, Point origin)
    {
        AreaMoments sum = default;
        for (int i = 0, last = outline.Length - 1; i < outline.Length; last = i++)
        {
            sum += OfEdge(outline[last] - origin, outline[i] - origin);
        }

        return sum;
    }

    public static AreaMoments Of(Circle circle, Point origin)
    {
        double squared = circle.Radius * circle.Radius, area = circle.Sign * Math.PI * squared;
        return Of(circle.Centre - origin, area) + new AreaMoments(0, 0, 0, area * squared / 4, area * squared / 4, 0);
    }

    public static AreaMoments Of(IReadOnlyList<Point[]> outlines, IReadOnlyList<Circle> circles, Point origin)
    {
        AreaMoments sum = default;
        for (int i = 0; i < outlines.Count; i++)
        {
            sum += Of(outlines[i], origin);
        }

        for (int i = 0; i < circles.Count; i++)
        {
            sum += Of(circles[i], origin);
        }

        return sum;
    }

    /// <summary>The first moments of a stress that is zero at the origin and has this gradient.</summary>
    public Point Times(Point gradient) => new(YY * gradient.Y + YZ * gradient.Z, YZ * gradient.Y + ZZ * gradient.Z);

    /// <summary>The inverse of <see cref="Times"/>.</summary>
    public Point Divide(Point moments) =>
        1 / (YY * ZZ - YZ * YZ) * new Point(ZZ * moments.Y - YZ * moments.Z, YY * moments.Z - YZ * moments.Y);

    /// <summary>The same area measured from another point.</summary>
    public AreaMoments About(Point p) => new(
        A,
        Y - A * p.Y,
        Z - A * p.Z,
        YY - p.Y * (2 * Y - A * p.Y),
        ZZ - p.Z * (2 * Z - A * p.Z),
        YZ - p.Y * Z - p.Z * Y + A * p.Y * p.Z);
}
