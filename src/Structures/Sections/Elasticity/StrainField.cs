namespace GpuSections.Structures.Sections.Elasticity;

/// <summary>eps0 + chi_y z - chi_z y about the reference point, with the curvatures in 1/m.</summary>
internal readonly record struct StrainField(double Eps0, double ChiY, double ChiZ)
{
    /// <summary>The change of strain per mm along y and z.</summary>
    public Point Gradient => new(-ChiZ / 1000, ChiY / 1000);

    public static StrainField operator +(StrainField a, StrainField b) => new(a.Eps0 + b.Eps0, a.ChiY + b.ChiY, a.ChiZ + b.ChiZ);

    public static StrainField operator *(double factor, StrainField a) => new(factor * a.Eps0, factor * a.ChiY, factor * a.ChiZ);

    public double At(Point point) => Eps0 + Gradient.Dot(point);
}
