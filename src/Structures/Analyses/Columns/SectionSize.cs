using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>What it takes to judge a column's proportions, in mm.</summary>
/// <param name="LeastSide">Of the bounding box.</param>
/// <param name="RadiusY">The gross section's radius of gyration about y.</param>
/// <param name="RadiusZ">About z.</param>
/// <param name="HasConcrete">Whether any part can creep.</param>
internal readonly record struct SectionSize(double LeastSide, double RadiusY, double RadiusZ, bool HasConcrete)
{
    public static SectionSize Of(Section section)
    {
        AreaMoments gross = section.GrossMoments();
        bool hasConcrete = section.Regions.Any(static region => region.Material.Role == MaterialRole.Concrete);

        (Bounds box, Point centroid) = (section.BoundingBox(), gross.Centroid);
        double radiusY = Math.Sqrt(gross.ZZ / gross.A - centroid.Z * centroid.Z);
        double radiusZ = Math.Sqrt(gross.YY / gross.A - centroid.Y * centroid.Y);
        return new SectionSize(Math.Min(box.Width, box.Height), radiusY, radiusZ, hasConcrete);
    }
}
