namespace GpuSections.Structures.Codes.Aci318;

/// <summary>
/// ACI 318-19 6.2.5 and 6.6.4, in N and mm. M1/M2 is positive in double curvature, and compression is positive.
/// </summary>
internal static class MomentMagnifier
{
    /// <summary>6.2.5: up to this k lu / r no column is slender, whether it sways or not.</summary>
    public const double LeastLimit = 22;

    /// <summary>6.2.5: the most that second order may make of the first-order moment.</summary>
    public const double MostMagnification = 1.4;

    /// <summary>6.2.5.</summary>
    public static double NonSwayLimit(double m1OverM2) => Math.Min(34 + 12 * m1OverM2, 40);

    /// <summary>6.6.4.4.4 (a).</summary>
    public static double StiffnessA(double ecIg, double betaDns) => 0.4 * ecIg / (1 + betaDns);

    /// <summary>6.6.4.4.4 (b).</summary>
    public static double StiffnessB(double ecIg, double esIse, double betaDns) => (0.2 * ecIg + esIse) / (1 + betaDns);

    /// <summary>6.6.4.4.</summary>
    public static double Pc(double ei, double klu) => Math.PI * Math.PI * ei / (klu * klu);

    /// <summary>6.6.4.5.</summary>
    public static double Cm(double m1OverM2) => 0.6 - 0.4 * m1OverM2;

    /// <summary>6.6.4.5. Infinite from 0.75 Pc on.</summary>
    public static double Delta(double cm, double pu, double pc) =>
        pu < 0.75 * pc ? Math.Max(cm / (1 - pu / (0.75 * pc)), 1) : double.PositiveInfinity;

    /// <summary>6.6.4.5: M2,min / Pu, with 0.6 in or 15 mm.</summary>
    public static double LeastEccentricity(double h, bool isUs) => (isUs ? 15.24 : 15) + 0.03 * h;
}
