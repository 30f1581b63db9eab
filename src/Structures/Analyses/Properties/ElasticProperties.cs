using GpuSections.Contracts.Results;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;

namespace GpuSections.Structures.Analyses.Properties;

/// <summary>The elastic properties of a gross, net or transformed section.</summary>
/// <param name="Centroid">In the job's coordinates.</param>
/// <param name="Moments">About the centroid.</param>
/// <param name="Fibres">The section's bounding box, measured from the centroid.</param>
internal sealed record ElasticProperties(Point Centroid, AreaMoments Moments, Bounds Fibres)
{
    /// <summary>Rounding below this share must not tilt the principal axes of a symmetric section.</summary>
    private const double Noise = 1e-12;

    /// <summary>The kind of section goes between the name of each and its unit.</summary>
    public static IReadOnlyList<(Field Field, string Unit, Func<ElasticProperties, double> Value)> Columns { get; } =
    [
        (new("A", "Area", "A"), "mm2", p => p.Moments.A),
        (new("yc", "Centroid", "y_{c}"), "mm", p => p.Centroid.Y),
        (new("zc", "Centroid", "z_{c}"), "mm", p => p.Centroid.Z),
        (new("Iy", "Second moment", "I_{y}"), "mm4", p => p.Moments.ZZ),
        (new("Iz", "Second moment", "I_{z}"), "mm4", p => p.Moments.YY),
        (new("Iyz", "Product moment", "I_{yz}"), "mm4", p => p.Product),
        (new("I1", "Major second moment", "I_{1}"), "mm4", p => p.Major),
        (new("I2", "Minor second moment", "I_{2}"), "mm4", p => p.Minor),
        (new("alpha", "Angle of the major axis", "α"), "deg", p => p.Angle),
        (new("gyration_y", "Radius of gyration", "i_{y}"), "mm", p => Math.Sqrt(p.Moments.ZZ / p.Moments.A)),
        (new("gyration_z", "Radius of gyration", "i_{z}"), "mm", p => Math.Sqrt(p.Moments.YY / p.Moments.A)),
        (new("Wel_y_top", "Section modulus, top", "W_{el,y}"), "mm3", p => p.Moments.ZZ / -p.Fibres.MinZ),
        (new("Wel_y_bottom", "Section modulus, bottom", "W_{el,y}"), "mm3", p => p.Moments.ZZ / p.Fibres.MaxZ),
        (new("Wel_z_left", "Section modulus, left", "W_{el,z}"), "mm3", p => p.Moments.YY / -p.Fibres.MinY),
        (new("Wel_z_right", "Section modulus, right", "W_{el,z}"), "mm3", p => p.Moments.YY / p.Fibres.MaxY),
    ];

    public double Major => Mean + double.Hypot(HalfDifference, Product);

    public double Minor => (Moments.YY * Moments.ZZ - Product * Product) / Major;

    /// <summary>From +y toward +z to the axis of <see cref="Major"/>, in degrees: above -90 and up to 90.</summary>
    public double Angle => 90 * double.Atan2Pi(0.0 - Product, HalfDifference);

    private double Mean => (Moments.ZZ + Moments.YY) / 2;

    private double HalfDifference => Clean((Moments.ZZ - Moments.YY) / 2, Mean);

    private double Product => Clean(Moments.YZ, Mean);

    /// <summary><paramref name="centroid"/> is measured from the reference point.</summary>
    public static ElasticProperties Of(Section section, Point centroid, AreaMoments moments)
    {
        Bounds box = section.BoundingBox();
        Point at = section.Reference + centroid;
        return new ElasticProperties(
            new Point(Clean(at.Y, box.Size), Clean(at.Z, box.Size)),
            moments,
            Bounds.Of(new Point(box.MinY, box.MinZ) - centroid, new Point(box.MaxY, box.MaxZ) - centroid));
    }

    private static double Clean(double value, double scale) => Math.Abs(value) < Noise * scale ? 0 : value;
}
