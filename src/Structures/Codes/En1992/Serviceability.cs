using GpuSections.Structures.Detailing;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>Stress limits and crack widths to EN 1992-1-1:2004 7.2 and 7.3, in MPa and mm.</summary>
internal static class Serviceability
{
    public static readonly NumberRule Width = NumberRule.Between(0.01, 2, "It is in mm.");

    public static readonly NationalValue K1 =
        new("stress_k1", StressShare, 0.6, "7.2 (2)", "The concrete's limit under characteristic loads, over fck.");

    public static readonly NationalValue K2 =
        new("stress_k2", StressShare, 0.45, "7.2 (3)", "The concrete's limit under quasi-permanent loads, over fck.");

    public static readonly NationalValue K3 =
        new("stress_k3", StressShare, 0.8, "7.2 (5)", "The rebar's limit under characteristic loads, over fyk.");

    public static readonly NationalValue K4 =
        new("stress_k4", StressShare, 1, "7.2 (5)", "The rebar's limit under imposed deformations, over fyk.");

    public static readonly NationalValue WMaxDry =
        new("w_max_dry", Width, 0.4, "Table 7.1N", "The largest crack width in X0 and XC1, in mm.");

    public static readonly NationalValue WMax =
        new("w_max", Width, 0.3, "Table 7.1N", "The largest crack width in other classes, in mm.");

    public static readonly NationalValue CrackK3 = new(
        "crack_k3", NumberRule.Between(0, 10), 3.4, "7.3.4 (3)",
        "The factor k3 on the cover in the crack spacing.");

    public static readonly NationalValue CrackK4 =
        new("crack_k4", NumberRule.Between(0.05, 2), 0.425, "7.3.4 (3)", "The factor k4 in the crack spacing.");

    public static readonly NationalChoice SpacingByStress =
        new("crack_spacing_by_stress", false, "7.3.4 (3)", "Whether the German formula replaces (7.11).");

    /// <summary>7.3.4 (2): kt for a long and for a short load.</summary>
    public const double LongKt = 0.4, ShortKt = 0.6;

    private const double RibbedBars = 0.8;

    public static NationalParameter[] Parameters => [K1, K2, K3, K4, WMaxDry, WMax, CrackK3, CrackK4, SpacingByStress];

    private static NumberRule StressShare => NumberRule.Between(0.1, 1);

    /// <summary>7.2 (2): where longitudinal cracks would harm durability.</summary>
    public static bool LimitsCompression(Exposure exposure) => exposure.Has("XD") || exposure.Has("XF") || exposure.Has("XS");

    /// <summary>
    /// 7.3.2 (3) and figure 7.1. <paramref name="tensionDepth"/> is h - x, which exceeds h where the neutral axis lies
    /// outside the section, and is infinite in a tie.
    /// </summary>
    public static double EffectiveHeight(double h, double d, double tensionDepth) =>
        Math.Min(Math.Min(2.5 * (h - d), h / 2), tensionDepth / 3);

    /// <summary>(7.9): εsm - εcm.</summary>
    public static double MeanStrain(double sigmaS, double kt, double fctEff, double rho, double es, double ecm) =>
        Math.Max(sigmaS - kt * fctEff / rho * (1 + es / ecm * rho), 0.6 * sigmaS) / es;

    /// <summary>(7.13), from the greater and the lesser strain at the faces.</summary>
    public static double K2Of(double eps1, double eps2) => (eps1 + Math.Max(0, eps2)) / (2 * eps1);

    /// <summary>(7.11).</summary>
    public static double CrackSpacing(NationalValues national, double cover, double k2, double diameter, double rho) =>
        national[CrackK3] * cover + RibbedBars * k2 * national[CrackK4] * diameter / rho;

    /// <summary>(7.11) in the German annex.</summary>
    public static double CrackSpacingByStress(double diameter, double rho, double sigmaS, double fctEff) =>
        diameter / 3.6 * Math.Min(1 / rho, sigmaS / fctEff);

    /// <summary>7.3.4 (3).</summary>
    public static bool AreFarApart(double spacing, double cover, double diameter) => spacing > 5 * (cover + diameter / 2) + 1e-6;

    /// <summary>(7.14), from h - x.</summary>
    public static double CrackSpacingWithoutBond(double crackedDepth) => 1.3 * crackedDepth;
}
