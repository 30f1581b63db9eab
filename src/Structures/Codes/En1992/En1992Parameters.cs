using GpuSections.Structures.Settings;
using static GpuSections.Structures.Settings.NationalValue;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The national parameters of EN 1992-1-1 that several of its clauses, or both its editions, share.</summary>
internal static class En1992Parameters
{
    /// <summary>Table 2.1N.</summary>
    public static readonly NationalValue GammaC =
        new("gamma_c", PartialFactor, 1.5) { Accidental = 1.2, Symbol = "γ_{c}" };

    public static readonly NationalValue GammaS =
        new("gamma_s", PartialFactor, 1.15) { Accidental = 1, Symbol = "γ_{s}" };

    /// <summary>3.1.6 (1).</summary>
    public static readonly NationalValue AlphaCc = new("alpha_cc", Reduction, 1) { Symbol = "α_{cc}" };

    /// <summary>3.2.7 (2): εud is the lesser of this share of εuk and <see cref="EpsUdMax"/>.</summary>
    public static readonly NationalValue EpsUdShare = new("eps_ud_share", NumberRule.Between(0.2, 1), 0.9);

    public static readonly NationalValue EpsUdMax =
        new("eps_ud_max", NumberRule.Between(0.005, 0.1, "It is a plain strain."), 0.1);

    /// <summary>The rising branch ends at 1.05 fyd, whatever the ductility class.</summary>
    public static readonly NationalChoice FixedHardening = new("fixed_hardening", false);

    /// <summary>5.2 (5).</summary>
    public static readonly NationalValue Theta0 =
        new("theta_0", NumberRule.Between(0, 0.02, "It is a slope, such as 0.005."), 0.005);

    public static readonly NationalValue AlphaHMin = new("alpha_h_min", Share, 2.0 / 3);

    /// <summary>5.8.3.1 (1): the 20 in λlim = 20 A B C / √n.</summary>
    public static readonly NationalValue LambdaLimFactor = new("lambda_lim_factor", NumberRule.Between(0, 50), 20);

    /// <summary>λlim = 25 for n ≥ 0.41, else 16 / √n.</summary>
    public static readonly NationalChoice LambdaLimByN = new("lambda_lim_by_n", false);

    /// <summary>5.8.3.2 (3): the least end flexibility k.</summary>
    public static readonly NationalValue KMin = new("k_min", Share, 0.1);

    /// <summary>5.8.5 (1): whether the method of 5.8.7 may be used.</summary>
    public static readonly NationalChoice AllowsNominalStiffness = new("nominal_stiffness", true);

    /// <summary>5.8.6 (3).</summary>
    public static readonly NationalValue GammaCE = new("gamma_cE", PartialFactor, 1.2);

    /// <summary>The general method deforms with fcm / γc, and the critical section must also pass with fcd.</summary>
    public static readonly NationalChoice GeneralMeanValues = new("general_mean_values", false);

    /// <summary>5.8.8.2: whether e2 is multiplied by K1 = λ / 10 - 2.5, up to 1.</summary>
    public static readonly NationalChoice K1 = new("K1", false);

    /// <summary>Whether N ei is added to the end moments of a braced column too, and not only to M0e.</summary>
    public static readonly NationalChoice EndImperfection = new("end_imperfection", true);

    /// <summary>5.8.9 (3): whether separate biaxial checks take a reduced depth where e0z is above 0.2 h.</summary>
    public static readonly NationalChoice ReducedDepth = new("reduced_depth", false);

    /// <summary>6.1 (4): the 20 mm in e0 = max(h / 30, 20 mm).</summary>
    public static readonly NationalValue E0Min = new("e0_min", Millimetres, 20);

    /// <summary>Whether e0 also holds for a member that is designed for second order.</summary>
    public static readonly NationalChoice E0WithSecondOrder = new("e0_with_second_order", true);

    public static NationalParameter[] OfColumns =>
    [
        Theta0, AlphaHMin, LambdaLimFactor, LambdaLimByN, KMin, AllowsNominalStiffness, GammaCE, GeneralMeanValues, K1,
        EndImperfection, ReducedDepth, E0Min, E0WithSecondOrder,
    ];
}
