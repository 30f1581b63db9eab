using GpuSections.Structures.Sections;

namespace GpuSections.Studies.Dxf;

/// <summary>Carries the x and y of an entity or a block to the section's y and z in mm.</summary>
/// <param name="Origin">Where (0, 0) lands.</param>
/// <param name="AlongX">Where a step along x leads.</param>
/// <param name="AlongY">Where a step along y leads.</param>
internal readonly record struct Transform(Point Origin, Point AlongX, Point AlongY)
{
    /// <summary>Scales that differ by this share, or a normal that leans by it, are the work of rounding.</summary>
    private const double Rounding = 1e-6;

    /// <summary>Whether the plane leans out of the drawing's, so that it cannot be read.</summary>
    public bool IsTilted { get; private init; }

    public double Scale => AlongX.Length;

    /// <summary>1 if it keeps the sense of a turn, and -1 if it mirrors.</summary>
    public int Sense => AlongX.Cross(AlongY) < 0 ? -1 : 1;

    public bool KeepsCircles => (AlongY - Sense * new Point(-AlongX.Z, AlongX.Y)).Length <= Rounding * Scale;

    /// <summary>That of model space, whose y is -z.</summary>
    public static Transform OfModel(double unit) => new(default, new Point(unit, 0), new Point(0, -unit));

    public Point Apply(double x, double y) => Origin + (x * AlongX + y * AlongY);

    public Transform Moved(double x, double y) => this with { Origin = Apply(x, y) };

    public Transform Scaled(double x, double y) => this with { AlongX = x * AlongX, AlongY = y * AlongY };

    public Transform Turned(double degrees)
    {
        (double cos, double sin) = Point.Direction(degrees);
        return this with { AlongX = cos * AlongX + sin * AlongY, AlongY = cos * AlongY - sin * AlongX };
    }

    /// <summary>The entity's own coordinates. By the arbitrary axis algorithm, a normal of -z mirrors x.</summary>
    public Transform Within(DxfEntity entity)
    {
        double normal = entity[GroupCode.NormalZ, 1];
        double lean = double.Hypot(entity[GroupCode.NormalX], entity[GroupCode.NormalY]);
        return Scaled(normal < 0 ? -1 : 1, 1) with { IsTilted = IsTilted || lean > Rounding * Math.Abs(normal) };
    }
}
