using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>The result columns that the simplified method of EN 1994-1-1 adds to those of every column.</summary>
internal static class SimplifiedFields
{
    public static readonly Field Aa = new("A_a_mm2", "Structural steel", "A_{a}");
    public static readonly Field Ac = new("A_c_mm2", "Concrete that counts", "A_{c}");
    public static readonly Field As = new("A_s_mm2", "Bars that count", "A_{s}");
    public static readonly Field RhoS = new("rho_s", "Steel ratio", "ρ_{s} = A_{s} / A_{c}");
    public static readonly Field EtaA = new("eta_a", "Factor on the tube", "η_{a}");
    public static readonly Field EtaC = new("eta_c", "Factor for confinement", "η_{c}");
    public static readonly Field NPlRd = new("N_pl_Rd_kN", "Plastic resistance", "N_{pl,Rd}");
    public static readonly Field NPmRd = new("N_pm_Rd_kN", "The concrete's share", "N_{pm,Rd}");
    public static readonly Field Delta = new("delta", "Steel contribution, 0.2 to 0.9", "δ = A_{a} f_{yd} / N_{pl,Rd}");
    public static readonly Field NPlRk = new("N_pl_Rk_kN", "With characteristic strengths", "N_{pl,Rk}");

    public static readonly AxisField EiEff =
        new("EI_eff_*_kNm2", "Effective stiffness", "(E I)_{eff} = E_{a} I_{a} + E_{s} I_{s} + 0.6 E_{c,eff} I_{c}");

    public static readonly AxisField Ncr = new("N_cr_*_kN", "Critical load", "N_{cr} = −π^{2} (E I)_{eff} / l_{0}^{2}");
    public static readonly AxisField LambdaBar =
        new("lambda_bar_*", "Relative slenderness, at most 2", "λ\u0304 = √(N_{pl,Rk} / N_{cr})");

    public static readonly AxisField CurveName = new("buckling_curve_*", "Buckling curve") { Type = ColumnType.Text };
    public static readonly AxisField Chi = new("chi_buckling_*", "Reduction factor", "χ");
    public static readonly AxisField NbRd =
        new("N_b_Rd_*_kN", "Resistance without moments", "N_{b,Rd} = χ N_{pl,Rd}, with e = 0 and γ_{M1}");

    public static readonly AxisField EiEffII = new(
        "EI_eff_II_*_kNm2", "Stiffness for second order",
        "(E I)_{eff,II} = 0.9 (E_{a} I_{a} + E_{s} I_{s} + 0.5 E_{c,eff} I_{c})");

    public static readonly AxisField NcrEff =
        new("N_cr_eff_*_kN", "Its critical load", "N_{cr,eff} = −π^{2} (E I)_{eff,II} / l_{0}^{2}");

    public static readonly AxisField Bow = new("bow_*_mm", "Bow, about one axis at a time", "e_{0}");
    public static readonly AxisField KEnds =
        new("k_ends_*", "Factor on the end moments", "k = β / (1 − N / N_{cr,eff}) ≥ 1");

    public static readonly AxisField KBow = new("k_bow_*", "Factor on the bow's moment", "k, with β = 1");

    public static readonly AxisField VEd = new("V#_Ed_kN", "Shear force", "V_{Ed}");
    public static readonly AxisField VcEd = new("V#_c_Ed_kN", "The concrete's share", "V_{c,Ed}");
    public static readonly AxisField VPlRd = new("V#_pl_a_Rd_kN", "Resistance of the steel", "V_{pl,a,Rd}");
    public static readonly AxisField RhoV = new("rho_V#", "Loss of strength in the shear area", "ρ");
    public static readonly Field ShearUse = new("shear_utilisation", "Utilisation in shear");

    public static readonly AxisField MPlRd = new("M*_pl_Rd_kNm", "Plastic moment", "M_{pl,Rd}");
    public static readonly AxisField MMaxRd = new("M*_max_Rd_kNm", "Largest moment", "M_{max,Rd}");
    public static readonly Field FavourableShare =
        new("favourable_N_share", "Share of N that counts where it raises the resistance");

    public static readonly AxisField MuD = new("mu_d_*", "Share at this N", "μ_{d} = M_{pl,N,Rd} / M_{pl,Rd}");
    public static readonly Field AlphaM = new("alpha_M", "Factor for the steel's grade", "α_{M}");
    public static readonly AxisField BowUse = new("utilisation_bow_*", "Utilisation with the bow about this axis");
    public static readonly AxisField CentricUse = new("utilisation_centric_*", "The same under N alone");
}
