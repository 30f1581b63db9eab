namespace GpuSections.Structures.Codes.En1992;

/// <summary>EN 1992-1-1:2004 5.8.8. Lengths in mm, curvatures in 1/mm.</summary>
internal static class NominalCurvature
{
    /// <summary>5.8.8.2 (4).</summary>
    public const double UsualC = 10, LeastC = 8;

    private const double NBal = 0.4;

    /// <summary>5.8.8.2 (3).</summary>
    public static double E2(double curvature, double l0, double c) => curvature * l0 * l0 / c;

    /// <summary>1 / r0 of (5.34).</summary>
    public static double BaseCurvature(double epsYd, double d) => epsYd / (0.45 * d);

    /// <summary>(5.35), which is the effective depth itself where the bars lie in two layers.</summary>
    public static double D(double h, double barRadius) => h / 2 + barRadius;

    /// <summary>(5.36). It stays at 0 where the axial force alone is too much.</summary>
    public static double Kr(double n, double omega) => Math.Clamp((1 + omega - n) / (1 + omega - NBal), 0, 1);

    /// <summary>(5.37).</summary>
    public static double KPhi(double fck, double lambda, double phiEf) =>
        Math.Max(1 + (0.35 + fck / 200 - lambda / 150) * phiEf, 1);

    /// <summary>The German annex to 5.8.8.2 (3).</summary>
    public static double K1(double lambda) => Math.Clamp(lambda / 10 - 2.5, 0, 1);
}
