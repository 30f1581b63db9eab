namespace GpuSections.Structures.Sections.Geometry;

/// <summary>The extreme fibres and the area moments of regions.</summary>
internal static class RegionMeasures
{
    /// <summary>A point of the region that lies farthest along <paramref name="direction"/>, which may have any length.</summary>
    public static Point Farthest(this Region region, Point direction)
    {
        (Point best, double reach) = (default, double.NegativeInfinity);
        void Try(Point point) => (best, reach) = point.Dot(direction) > reach ? (point, point.Dot(direction)) : (best, reach);

        for (int i = 0; i < region.Outlines.Count; i++)
        {
            foreach (Point point in region.Outlines[i])
            {
                Try(point);
            }
        }

        for (int i = 0; i < region.Circles.Count; i++)
        {
            (Point centre, double radius, _) = region.Circles[i];
            Try(direction.Length > 0 ? centre + radius / direction.Length * direction : centre);
        }

        return best;
    }

    /// <summary>About the reference point.</summary>
    public static AreaMoments Moments(this Region region) => AreaMoments.Of(region.Outlines, region.Circles, default);

    /// <summary>Of all regions, without the bars, about the reference point.</summary>
    public static AreaMoments GrossMoments(this Section section)
    {
        AreaMoments gross = default;
        foreach (Region region in section.Regions)
        {
            gross += region.Moments();
        }

        return gross;
    }

    /// <summary>Of all regions, measured from the reference point.</summary>
    public static Bounds BoundingBox(this Section section) => section.Regions
        .SelectMany(region => region.Outlines.Select(outline => Bounds.Of(outline)).Concat(region.Circles.Select(Bounds.Of)))
        .Aggregate(Bounds.Empty, (all, next) => all.With(next));
}
