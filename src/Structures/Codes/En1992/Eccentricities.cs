namespace GpuSections.Structures.Codes.En1992;

/// <summary>The eccentricities and first-order moments that EN 1992-1-1:2004 gives an isolated column. Lengths in mm.</summary>
internal static class Eccentricities
{
    /// <summary>(5.1), with αm = 1 and the real length, as 5.2 (6) says for an isolated member.</summary>
    public static double ThetaI(double theta0, double length, double leastAlphaH) =>
        theta0 * Math.Clamp(2 / Math.Sqrt(length / 1000), leastAlphaH, 1);

    /// <summary>(5.2).</summary>
    public static double Ei(double thetaI, double l0) => thetaI * l0 / 2;

    /// <summary>6.1 (4).</summary>
    public static double E0(double h, double least) => Math.Max(h / 30, least);

    /// <summary>
    /// (5.32) for the positive side, with the greater end moment as M02 even where the other is larger in size. So it has
    /// no jump where two opposite end moments are equal.
    /// </summary>
    public static double M0eToward(double first, double second) =>
        0.4 * Math.Max(first, second) + Math.Max(0, 0.2 * Math.Max(first, second) + 0.4 * Math.Min(first, second));
}
