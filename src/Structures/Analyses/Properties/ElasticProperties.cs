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

    /// <summary>Each column's symbol and unit; the kind of section goes between them.</summary>
    public static IReadOnlyList<(string Symbol, string Unit, Func<ElasticProperties, double> Value)> Columns { get; } =
    [
        ("A", "mm2", p => p.Moments.A),
        ("yc", "mm", p => p.Centroid.Y),
        ("zc", "mm", p => p.Centroid.Z),
        ("Iy", "mm4", p => p.Moments.ZZ),
        ("Iz", "mm4", p => p.Moments.YY),
        ("Iyz", "mm4", p => p.Product),
        ("I1", "mm4", p => p.Major),
        ("I2", "mm4", p => p.Minor),
        ("alpha", "deg", p => p.Angle),
        ("gyration_y", "mm", p => Math.Sqrt(p.Moments.ZZ / p.Moments.A)),
        ("gyration_z", "mm", p => Math.Sqrt(p.Moments.YY / p.Moments.A)),
        ("Wel_y_top", "mm3", p => p.Moments.ZZ / -p.Fibres.MinZ),
        ("Wel_y_bottom", "mm3", p => p.Moments.ZZ / p.Fibres.MaxZ),
        ("Wel_z_left", "mm3", p => p.Moments.YY / -p.Fibres.MinY),
        ("Wel_z_right", "mm3", p => p.Moments.YY / p.Fibres.MaxY),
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
