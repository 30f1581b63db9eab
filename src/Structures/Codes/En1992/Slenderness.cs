namespace GpuSections.Structures.Codes.En1992;

/// <summary>EN 1992-1-1:2004 5.8.3. An end flexibility k is infinite at a pin.</summary>
internal static class Slenderness
{
    /// <summary>l0 / l by (5.15).</summary>
    public static double Braced(double k1, double k2) => 0.5 * Math.Sqrt((1 + Share(k1, 0.45)) * (1 + Share(k2, 0.45)));

    /// <summary>l0 / l by (5.16).</summary>
    public static double Unbraced(double k1, double k2) =>
        Math.Max(Math.Sqrt(1 + 10 / (1 / k1 + 1 / k2)), (1 + Share(k1, 1)) * (1 + Share(k2, 1)));

    /// <summary>λlim by (5.13N), in which <paramref name="factor"/> is 20.</summary>
    public static double Limit(double factor, double phiEf, double omega, double rm, double n) =>
        factor * A(phiEf) * B(omega) * C(rm) / Math.Sqrt(n);

    /// <summary>λlim by the German annex to 5.8.3.1 (1).</summary>
    public static double GermanLimit(double n) => n >= 0.41 ? 25 : 16 / Math.Sqrt(n);

    public static double A(double phiEf) => 1 / (1 + 0.2 * phiEf);

    public static double B(double omega) => Math.Sqrt(1 + 2 * omega);

    public static double C(double rm) => 1.7 - rm;

    /// <summary>k / (offset + k), written so that it holds for a pin.</summary>
    private static double Share(double k, double offset) => 1 / (offset / k + 1);
}
