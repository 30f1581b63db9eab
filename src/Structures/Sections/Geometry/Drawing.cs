namespace GpuSections.Structures.Sections.Geometry;

/// <summary>The parts of a section laid over each other, in the job's coordinates.</summary>
internal sealed class Drawing
{
    private readonly List<Layer> _layers;
    private readonly double _tolerance;

    public Drawing(List<Layer> layers, List<MaterialArea> areas, double tolerance)
    {
        (_layers, Areas, _tolerance, Bounds) = (layers, areas, tolerance, Bounds.Empty);
        foreach (MaterialArea area in areas)
        {
            foreach (Point[] outline in area.Outlines)
            {
                Bounds = Bounds.With(Bounds.Of(outline));
            }

            foreach (Circle circle in area.Circles)
            {
                Bounds = Bounds.With(Bounds.Of(circle));
            }
        }

        Sizes = new double[areas.Count];
        AreaMoments gross = default;
        for (int i = 0; i < areas.Count; i++)
        {
            var moments = AreaMoments.Of(areas[i].Outlines, areas[i].Circles, Bounds.Centre);
            (Sizes[i], gross) = (moments.A, gross + moments);
        }

        // Rounding must not push the centroid of a symmetric section off its axis.
        double Clean(double offset) => Math.Abs(offset) < 1e-12 * Bounds.Size ? 0 : offset;
        Centroid = Bounds.Centre + new Point(Clean(gross.Centroid.Y), Clean(gross.Centroid.Z));
    }

    public List<MaterialArea> Areas { get; }

    /// <summary>The size of each of <see cref="Areas"/>, in mm².</summary>
    public double[] Sizes { get; }

    public Bounds Bounds { get; }

    /// <summary>Of the gross section.</summary>
    public Point Centroid { get; }

    /// <summary>Null outside. A point on a border belongs to the latest part that has material beside it.</summary>
    public string? MaterialAt(Point point)
    {
        double step = 16 * _tolerance;
        int top = -1;
        foreach (Point side in (ReadOnlySpan<Point>)[new(2, 1), new(-2, -1), new(-1, 2), new(1, -2)])
        {
            int layer = _layers.Count - 1;
            while (layer > top && !_layers[layer].Patch.Covers(point + step * side))
            {
                layer--;
            }

            top = layer > top && _layers[layer].Material is not null ? layer : top;
        }

        return top < 0 ? null : _layers[top].Material;
    }
}
