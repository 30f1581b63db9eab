namespace GpuSections.Structures.Sections.Geometry;

/// <summary>A bounding box with sides along y and z.</summary>
internal readonly record struct Bounds(double MinY, double MinZ, double MaxY, double MaxZ)
{
    public static Bounds Empty { get; } =
        new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public double Width => MaxY - MinY;

    public double Height => MaxZ - MinZ;

    public double Size => Math.Max(Width, Height);

    public Point Centre => new((MinY + MaxY) / 2, (MinZ + MaxZ) / 2);

    /// <summary>The distance below which points in this box count as one. Far from the origin, rounding adds to it.</summary>
    public double Tolerance => 1e-10 * Size + 1e-15 * Centre.Length;

    public static Bounds Of(params ReadOnlySpan<Point> points)
    {
        (double minY, double minZ, double maxY, double maxZ) = Empty;
        foreach ((double y, double z) in points)
        {
            (minY, maxY) = (double.MinNative(minY, y), double.MaxNative(maxY, y));
            (minZ, maxZ) = (double.MinNative(minZ, z), double.MaxNative(maxZ, z));
        }

        return new Bounds(minY, minZ, maxY, maxZ);
    }

    public static Bounds Of(Circle circle) => Of(circle.Centre).Grown(circle.Radius);

    public Bounds With(Bounds other) =>
        new(Math.Min(MinY, other.MinY), Math.Min(MinZ, other.MinZ), Math.Max(MaxY, other.MaxY), Math.Max(MaxZ, other.MaxZ));

    public Bounds Grown(double margin) => new(MinY - margin, MinZ - margin, MaxY + margin, MaxZ + margin);

    public bool Contains(Point point) => point.Y >= MinY && point.Y <= MaxY && point.Z >= MinZ && point.Z <= MaxZ;

    public bool Meets(Bounds other) => MinY <= other.MaxY && other.MinY <= MaxY && MinZ <= other.MaxZ && other.MinZ <= MaxZ;

    /// <summary>False only if the edge from <paramref name="a"/> to <paramref name="b"/> misses the box.</summary>
    public bool Meets(Point a, Point b) =>
        (a.Y >= MinY || b.Y >= MinY) && (a.Y <= MaxY || b.Y <= MaxY) && (a.Z >= MinZ || b.Z >= MinZ)
            && (a.Z <= MaxZ || b.Z <= MaxZ);

    public Point[] Corners() => [new(MinY, MinZ), new(MaxY, MinZ), new(MaxY, MaxZ), new(MinY, MaxZ)];
}
