namespace GpuSections.Structures.Settings;

/// <summary>A value or choice that a country may set, and a job may override under <c>national</c>.</summary>
internal sealed class NationalParameter(string key, NumberRule? rule = null)
{
    public static readonly NumberRule PartialFactor = NumberRule.Between(1, 3), Share = NumberRule.Between(0, 1);
    public static readonly NumberRule Reduction = NumberRule.Between(0.5, 1);
    public static readonly NumberRule Millimetres = NumberRule.Between(0, 2000, "It is in mm.");

    // Materials.
    public static readonly NationalParameter GammaC = new("gamma_c", PartialFactor), GammaS = new("gamma_s", PartialFactor);
    public static readonly NationalParameter GammaCE = new("gamma_cE", PartialFactor);
    public static readonly NationalParameter AlphaCc = new("alpha_cc", Reduction), KTc = new("k_tc", Reduction);
    public static readonly NationalParameter EtaT = new("eta_t", NumberRule.Between(0.5, 1.2));
    public static readonly NationalParameter KE = new("k_E", NumberRule.Between(5000, 13_000));

    /// <summary>εud is the lesser of this share of εuk and <see cref="EpsUdMax"/>.</summary>
    public static readonly NationalParameter EpsUdShare = new("eps_ud_share", NumberRule.Between(0.2, 1));
    public static readonly NationalParameter EpsUdMax = new("eps_ud_max", NumberRule.Between(0.005, 0.1, "It is a plain strain."));

    /// <summary>The rising branch ends at 1.05 fyd, whatever the ductility class.</summary>
    public static readonly NationalParameter FixedHardening = new("fixed_hardening");

    // Columns.
    public static readonly NationalParameter Theta0 = new("theta_0", NumberRule.Between(0, 0.02, "It is a slope, such as 0.005."));
    public static readonly NationalParameter AlphaHMin = new("alpha_h_min", Share);

    /// <summary>Whether N ei is added to the end moments of a braced column too, and not only to M0e.</summary>
    public static readonly NationalParameter EndImperfection = new("end_imperfection");

    /// <summary>The least end flexibility k of 5.8.3.2 (3).</summary>
    public static readonly NationalParameter KMin = new("k_min", Share);

    /// <summary>The 20 in λlim = 20 A B C / √n.</summary>
    public static readonly NationalParameter LambdaLimFactor = new("lambda_lim_factor", NumberRule.Between(0, 50));

    /// <summary>λlim = 25 for n ≥ 0.41, else 16 / √n.</summary>
    public static readonly NationalParameter LambdaLimByN = new("lambda_lim_by_n");

    /// <summary>The 20 mm in e0 = max(h / 30, 20 mm).</summary>
    public static readonly NationalParameter E0Min = new("e0_min", Millimetres);

    /// <summary>Whether e0 also holds for a member that is designed for second order.</summary>
    public static readonly NationalParameter E0WithSecondOrder = new("e0_with_second_order");

    /// <summary>Whether e2 is multiplied by K1 = λ / 10 - 2.5, up to 1.</summary>
    public static readonly NationalParameter K1 = new("K1");

    /// <summary>Whether the method of 5.8.7 may be used.</summary>
    public static readonly NationalParameter NominalStiffness = new("nominal_stiffness");

    /// <summary>Whether separate biaxial checks take a reduced depth where e0z is above 0.2 h.</summary>
    public static readonly NationalParameter ReducedDepth = new("reduced_depth");

    /// <summary>The general method deforms with fcm / γc, and the critical section must also pass with fcd.</summary>
    public static readonly NationalParameter GeneralMeanValues = new("general_mean_values");

    /// <summary>Its name in the job and in the manifest.</summary>
    public string Key => key;

    /// <summary>Null for a choice, which is true or false.</summary>
    public NumberRule? Rule => rule;
}
