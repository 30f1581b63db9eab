namespace GpuSections.Structures.Codes.Sia262;

/// <summary>
/// SIA 262 4.3.7, as taught in W. Kaufmann, Stahlbeton I (ETH Zurich, 2024), chapter 3.3. Lengths in mm, curvatures in 1/mm.
/// </summary>
internal static class CompressionMembers
{
    /// <summary>4.3.7.12: this c may always be used. It is also the ci of the imperfection.</summary>
    public const double Sine = Math.PI * Math.PI;

    /// <summary>ci of the basic load cases, by the shape of their moment.</summary>
    public const double Constant = 8, Parabolic = 9.6, Triangular = 12, CantileverLineLoad = 16;

    /// <summary>(17).</summary>
    public static double AlphaI(double length) => Math.Clamp(0.01 / Math.Sqrt(length / 1000), 1.0 / 300, 1.0 / 200);

    /// <summary>(74).</summary>
    public static double E0d(double alphaI, double lcr, double d) => Math.Max(alphaI * lcr / 2, d / 30);

    public static double E2d(double chiD, double lcr, double c) => chiD * lcr * lcr / c;

    /// <summary>With the bars of both faces at their yield strain. <paramref name="lever"/> is d - d'.</summary>
    public static double YieldCurvature(double yieldStrain, double lever) => 2 * yieldStrain / lever;

    /// <summary>What creep and shrinkage add.</summary>
    public static double ChiIrr(double epsCInf, double d) => Math.Abs(epsCInf) / d;

    /// <summary>In N, from EId in Nmm².</summary>
    public static double Ncr(double eiD, double lcr) => Math.PI * Math.PI * eiD / (lcr * lcr);

    /// <summary>c from α = Nd / Ncr,d, Σ Mdi and Σ Mdi / ci.</summary>
    public static double ComposedC(double alpha, double moments, double momentsOverC) =>
        alpha * Sine + (1 - alpha) * moments / momentsOverC;
}
