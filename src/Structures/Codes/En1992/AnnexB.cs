using GpuSections.Structures.Analyses.Time;
using GpuSections.Structures.Materials;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>
/// Creep and shrinkage to EN 1992-1-1:2004 annex B and 3.1.4, at 20 °C. Strengths in MPa, the relative humidity in percent,
/// the notional size h0 in mm, and ages in days, of which t may be infinite.
/// </summary>
internal static class AnnexB
{
    public static (double Phi, double Shrinkage) Model(ConcreteGrade concrete, CreepConditions given)
    {
        (double humidity, double h0, double t, double t0, double ts, Cement cement, _, _) = given;
        double linear = given.LinearPhi ?? Creep(concrete.Fcm, humidity, h0, t, t0, cement);
        double drying = DryingShrinkage(concrete.Fcm, humidity, h0, t, ts, cement);
        return (linear * NonLinearCreep(given.KSigma), -drying - AutogenousShrinkage(concrete.Fck, t));
    }

    /// <summary>(B.1) and (B.2).</summary>
    public static double Creep(double fcm, double humidity, double h0, double t, double t0, Cement cement) =>
        PhiRh(fcm, humidity, h0) * BetaFcm(fcm) * BetaT0(AdjustedAge(t0, cement)) * BetaC(t - t0, BetaH(fcm, humidity, h0));

    /// <summary>(3.7), for kσ = σc / fck(t0).</summary>
    public static double NonLinearCreep(double kSigma) => Math.Exp(1.5 * Math.Max(0, kSigma - 0.45));

    /// <summary>(3.9), as a positive number.</summary>
    public static double DryingShrinkage(double fcm, double humidity, double h0, double t, double ts, Cement cement) =>
        BetaDs(Math.Max(0, t - ts), h0) * Kh(h0) * EpsCd0(fcm, humidity, cement);

    /// <summary>(3.11) to (3.13), as a positive number.</summary>
    public static double AutogenousShrinkage(double fck, double t) => (1 - Math.Exp(-0.2 * Math.Sqrt(t))) * 2.5e-6 * (fck - 10);

    /// <summary>(B.11) and (B.12).</summary>
    public static double EpsCd0(double fcm, double humidity, Cement cement)
    {
        (double ds1, double ds2) = cement switch { Cement.S => (3, 0.13), Cement.N => (4, 0.12), _ => (6, 0.11) };
        return 0.85e-6 * (220 + 110 * ds1) * Math.Exp(-ds2 * fcm / 10) * 1.55 * (1 - Math.Pow(humidity / 100, 3));
    }

    /// <summary>(B.3).</summary>
    private static double PhiRh(double fcm, double humidity, double h0) =>
        (1 + Alpha(fcm, 0.7) * (1 - humidity / 100) / (0.1 * Math.Cbrt(h0))) * Alpha(fcm, 0.2);

    /// <summary>(B.4).</summary>
    private static double BetaFcm(double fcm) => 16.8 / Math.Sqrt(fcm);

    /// <summary>(B.5).</summary>
    private static double BetaT0(double t0) => 1 / (0.1 + Math.Pow(t0, 0.2));

    /// <summary>(B.7).</summary>
    private static double BetaC(double duration, double betaH) => Math.Pow(1 / (1 + betaH / duration), 0.3);

    /// <summary>(B.8).</summary>
    private static double BetaH(double fcm, double humidity, double h0) =>
        Math.Min(1.5 * (1 + Math.Pow(0.012 * humidity, 18)) * h0 + 250 * Alpha(fcm, 0.5), 1500 * Alpha(fcm, 0.5));

    /// <summary>(B.8c).</summary>
    private static double Alpha(double fcm, double power) => Math.Pow(Math.Min(1, 35 / fcm), power);

    /// <summary>(B.9).</summary>
    private static double AdjustedAge(double t0, Cement cement) =>
        Math.Max(t0 * Math.Pow(9 / (2 + Math.Pow(t0, 1.2)) + 1, (int)cement), 0.5);

    /// <summary>(3.10).</summary>
    private static double BetaDs(double duration, double h0) => 1 / (1 + 0.04 * Math.Pow(h0, 1.5) / duration);

    /// <summary>Table 3.3.</summary>
    private static double Kh(double h0) => h0 switch
    {
        <= 100 => 1,
        <= 200 => double.Lerp(1, 0.85, (h0 - 100) / 100),
        <= 300 => double.Lerp(0.85, 0.75, (h0 - 200) / 100),
        <= 500 => double.Lerp(0.75, 0.7, (h0 - 300) / 200),
        _ => 0.7,
    };
}
