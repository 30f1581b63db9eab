namespace GpuSections.Tests.Verification;

/// <summary>A strain plane as a job gives it: curvatures in 1/m.</summary>
internal readonly record struct Plane(double Eps0, double ChiY, double ChiZ)
{
    public static Plane operator +(Plane a, Plane b) => new(a.Eps0 + b.Eps0, a.ChiY + b.ChiY, a.ChiZ + b.ChiZ);

    public static Plane operator *(double factor, Plane a) => new(factor * a.Eps0, factor * a.ChiY, factor * a.ChiZ);

    public static Plane Of(Row row) => new(row["eps0"], row["chi_y_per_m"], row["chi_z_per_m"]);

    public double At(double y, double z) => Eps0 + (ChiY * z - ChiZ * y) / 1e3;

    public override string ToString() => $"{{eps0: {Eps0}, chi_y: {ChiY}, chi_z: {ChiZ}}}";
}

/// <summary>Section forces in kN and kNm.</summary>
internal readonly record struct Load(double N, double My, double Mz)
{
    public static Load operator +(Load a, Load b) => new(a.N + b.N, a.My + b.My, a.Mz + b.Mz);

    public static Load operator -(Load a, Load b) => a + -1 * b;

    public static Load operator *(double factor, Load a) => new(factor * a.N, factor * a.My, factor * a.Mz);

    public static Load Of(Row row) => new(row["N_kN"], row["My_kNm"], row["Mz_kNm"]);

    /// <summary>Of a force in N at a point in mm.</summary>
    public static Load At(double force, double y, double z) => new(force / 1e3, force * z / 1e6, -force * y / 1e6);

    public override string ToString() => $"{{N: {N}, My: {My}, Mz: {Mz}}}";
}
