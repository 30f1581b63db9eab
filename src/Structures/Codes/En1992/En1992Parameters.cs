using GpuSections.Structures.Settings;
using static GpuSections.Structures.Settings.NationalValue;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The national parameters of EN 1992-1-1 that several of its clauses, or both its editions, share.</summary>
internal static class En1992Parameters
{
    public static readonly NationalValue GammaC =
        new("gamma_c", PartialFactor, 1.5, "2.4.2.4", "The partial factor γc of concrete.")
        { Accidental = 1.2, Symbol = "γ_{c}" };

    public static readonly NationalValue GammaS =
        new("gamma_s", PartialFactor, 1.15, "2.4.2.4", "The partial factor γs of rebar.")
        { Accidental = 1, Symbol = "γ_{s}" };

    public static readonly NationalValue AlphaCc =
        new("alpha_cc", Reduction, 1, "3.1.6 (1)", "The factor αcc on the strength of concrete.")
        { Symbol = "α_{cc}" };

    public static readonly NationalValue EpsUdShare =
        new("eps_ud_share", NumberRule.Between(0.2, 1), 0.9, "3.2.7 (2)", "The share of εuk that εud may reach.");

    public static readonly NationalValue EpsUdMax = new(
        "eps_ud_max", NumberRule.Between(0.005, 0.1, "It is a plain strain."), 0.1, "3.2.7 (2)",
        "The largest εud, as a plain strain.");

    public static readonly NationalChoice FixedHardening = new(
        "fixed_hardening", false, "3.2.7 (2)",
        "Whether the rising branch ends at 1.05 fyd in every ductility class.");

    public static readonly NationalValue Theta0 = new(
        "theta_0", NumberRule.Between(0, 0.02, "It is a slope, such as 0.005."), 0.005, "5.2 (5)",
        "The basic inclination θ0.");

    public static readonly NationalValue AlphaHMin =
        new("alpha_h_min", Share, 2.0 / 3, "5.2 (5)", "The lower bound of αh.");

    public static readonly NationalValue LambdaLimFactor =
        new("lambda_lim_factor", NumberRule.Between(0, 50), 20, "5.8.3.1 (1)", "The factor on A B C / √n in λlim.");

    public static readonly NationalChoice LambdaLimByN =
        new("lambda_lim_by_n", false, "5.8.3.1 (1)", "Whether λlim is 25, and 16 / √n below n = 0.41.");

    public static readonly NationalValue KMin =
        new("k_min", Share, 0.1, "5.8.3.2 (3)", "The least end flexibility k.");

    public static readonly NationalChoice AllowsNominalStiffness =
        new("nominal_stiffness", true, "5.8.5 (1)", "Whether the method of nominal stiffness may be used.");

    public static readonly NationalValue GammaCE =
        new("gamma_cE", PartialFactor, 1.2, "5.8.6 (3)", "The partial factor γcE of the modulus.");

    public static readonly NationalChoice GeneralMeanValues = new(
        "general_mean_values", false, "5.8.6 (3)",
        "Whether the general method deforms with fcm / γc, and checks with fcd.");

    public static readonly NationalChoice K1 =
        new("K1", false, "5.8.8.2 (3)", "Whether e2 is multiplied by K1 = λ / 10 - 2.5, up to 1.");

    public static readonly NationalChoice EndImperfection = new(
        "end_imperfection", true, "5.8.8.2 (2)",
        "Whether N ei is added to the end moments of a braced column too.");

    public static readonly NationalChoice ReducedDepth =
        new("reduced_depth", false, "5.8.9 (3)", "Whether (5.39) replaces separate checks above e / h = 0.2.");

    public static readonly NationalValue E0Min =
        new("e0_min", Millimetres, 20, "6.1 (4)", "The lower bound of the least eccentricity e0, in mm.");

    public static readonly NationalChoice E0WithSecondOrder =
        new("e0_with_second_order", true, "6.1 (4)", "Whether e0 also holds for a slender column.");

    public static NationalParameter[] OfColumns =>
    [
        Theta0, AlphaHMin, LambdaLimFactor, LambdaLimByN, KMin, AllowsNominalStiffness, GammaCE, GeneralMeanValues, K1,
        EndImperfection, ReducedDepth, E0Min, E0WithSecondOrder,
    ];
}
