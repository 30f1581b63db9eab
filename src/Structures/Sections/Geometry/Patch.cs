namespace GpuSections.Structures.Sections.Geometry;

/// <summary>The area within some outlines and outside their holes. The contours of one part never cross each other.</summary>
internal sealed record Patch(Contour[] Outlines, Contour[] Holes)
{
    public Patch(Contour outline)
        : this([outline], [])
    {
    }

    public bool Covers(Point point)
    {
        int depth = 0;
        foreach (Contour outline in Outlines)
        {
            depth += outline.Contains(point) ? 1 : 0;
        }

        foreach (Contour hole in Holes)
        {
            depth -= hole.Contains(point) ? 1 : 0;
        }

        return depth > 0;
    }
}

/// <summary>A patch of one material, laid over the earlier ones. A null material cuts a void.</summary>
internal readonly record struct Layer(Patch Patch, string? Material, int Part);

/// <summary>A <see cref="Region"/> before it has a law.</summary>
internal sealed record MaterialArea(string Material, List<Point[]> Outlines, List<Circle> Circles);
