namespace GpuSections.Structures.Codes.En1992;

/// <summary>EN 1992-1-1:2004 5.8.7, in N and mm.</summary>
internal static class NominalStiffness
{
    /// <summary>As / Ac from which (5.22) and (5.26) hold.</summary>
    public const double LeastSteel = 0.002, LeastSteelSimplified = 0.01;

    /// <summary>c0 for the shapes of the first-order moment, 5.8.7.3 (2).</summary>
    public const double Constant = 8, Parabolic = 9.6, Triangular = 12;

    /// <summary>The c0 that gives β = 1, for any other shape: 5.8.7.3 (4).</summary>
    public const double Other = Math.PI * Math.PI;

    /// <summary>(5.21).</summary>
    public static double EI(double kc, double ecd, double ic, double ks, double esIs) => kc * ecd * ic + ks * esIs;

    /// <summary>(5.22), which goes with Ks = 1.</summary>
    public static double Kc(double fck, double n, double lambda, double phiEf) => K1(fck) * K2(n, lambda) / (1 + phiEf);

    /// <summary>(5.26), which goes with Ks = 0.</summary>
    public static double SimplifiedKc(double phiEf) => 0.3 / (1 + 0.5 * phiEf);

    /// <summary>(5.17), solved for the buckling load.</summary>
    public static double NB(double ei, double l0) => Math.PI * Math.PI * ei / (l0 * l0);

    /// <summary>(5.29).</summary>
    public static double Beta(double c0) => Math.PI * Math.PI / c0;

    /// <summary>MEd / M0Ed - 1 by (5.28). It is infinite from the buckling load on.</summary>
    public static double Growth(double beta, double nB, double nEd) => nEd < nB ? beta / (nB / nEd - 1) : double.PositiveInfinity;

    /// <summary>(5.23).</summary>
    private static double K1(double fck) => Math.Sqrt(fck / 20);

    /// <summary>(5.24).</summary>
    private static double K2(double n, double lambda) => Math.Min(n * lambda / 170, 0.2);
}
