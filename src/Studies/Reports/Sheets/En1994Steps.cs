using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The simplified method of EN 1994-1-1, in the order of its clauses.</summary>
internal static class En1994Steps
{
    public static void Write(Calculation sheet, ColumnFrame frame)
    {
        Section(sheet);
        Slenderness(sheet, frame);
        SecondOrder(sheet, frame);
        Shear(sheet);
        Resistance(sheet);
    }

    private static Clause In(string clause) => new(En1994: clause);

    /// <summary>A value that the job sets is not the clause's.</summary>
    private static Clause Unless(Calculation sheet, string key, string clause) =>
        sheet.Case.Job.Analysis.Find(key) is null ? In(clause) : default;

    private static void Section(Calculation sheet)
    {
        sheet.Part("Plastic resistance to compression");
        sheet.Stored("section_type", "Type of section", "", In("6.7.1 (1)"));
        sheet.Stored("A_a_mm2", "Structural steel", "A_{a}");
        sheet.Stored("A_c_mm2", "Concrete that counts", "A_{c}", In("6.7.3.1 (2)"));
        sheet.Stored("A_s_mm2", "Bars that count", "A_{s}", In("6.7.3.1 (3)"));
        sheet.Stored("rho_s", "Steel ratio", "ρ_{s} = A_{s} / A_{c}");
        bool confined = sheet.Case.Row["eta_c"] > 0;
        if (confined)
        {
            sheet.Stored("eta_a", "Factor on the tube", "η_{a}", In("6.7.3.2 (6)"));
            sheet.Stored("eta_c", "Factor for confinement", "η_{c}", In("6.7.3.2 (6)"));
        }

        sheet.Skip("eta_a", "eta_c");
        string concrete = (sheet.Case.Section as RecognisedSection)?.Form.IsFilled == true ? "" : "0.85 ";
        sheet.Stored("N_pl_Rd_kN", "Plastic resistance",
            confined
                ? "N_{pl,Rd} = η_{a} A_{a} f_{yd} + A_{c} f_{cd} (1 + η_{c} t f_{y} / (d f_{ck})) + A_{s} f_{sd}"
                : $"N_{{pl,Rd}} = A_{{a}} f_{{yd}} + {concrete}A_{{c}} f_{{cd}} + A_{{s}} f_{{sd}}",
            In(confined ? "(6.33)" : "6.7.3.2 (1)"));
        sheet.Stored("N_pm_Rd_kN", "The concrete's share", "N_{pm,Rd}", In("Figure 6.19"));
        sheet.Stored("delta", "Steel contribution, 0.2 to 0.9", "δ = A_{a} f_{yd} / N_{pl,Rd}", In("(6.38)"));
        sheet.Stored("N_pl_Rk_kN", "With characteristic strengths", "N_{pl,Rk}", In("6.7.3.3 (2)"));
    }

    private static void Slenderness(Calculation sheet, ColumnFrame frame)
    {
        sheet.Part("Slenderness and centric buckling");
        ColumnSteps.Frame(sheet, frame);
        ColumnSteps.EffectiveLength(sheet, frame, "Buckling length", "l_{0}", _ => ("", default));
        SectionSteps.Time(sheet);
        sheet.Stored("phi_ef", "Effective creep ratio", "φ_{ef}; E_{c,eff} = E_{cm} / (1 + φ_{ef})", In("(6.41)"));
        if (sheet.Case is { Composite: not null, Section: { } section, Job.Code: { } code })
        {
            var counted = new CompositeSection(section, code);
            sheet.PerAxis(axis => counted.Stiffness(InputSteps.Of(axis)).Steel, "kNm²", "Stiffness of steel and bars",
                "E_{a} I_{a} + E_{s} I_{s}");
            sheet.PerAxis(axis => counted.Stiffness(InputSteps.Of(axis)).Concrete, "kNm²", "Stiffness of the concrete",
                "E_{cm} I_{c}");
        }

        sheet.Stored("EI_eff_*_kNm2", "Effective stiffness",
            "(E I)_{eff} = E_{a} I_{a} + E_{s} I_{s} + 0.6 E_{c,eff} I_{c}", In("(6.40)"));
        sheet.Stored("N_cr_*_kN", "Critical load", "N_{cr} = −π^{2} (E I)_{eff} / l_{0}^{2}", In("6.7.3.3 (2)"));
        sheet.Stored("lambda_bar_*", "Relative slenderness, at most 2", "λ\u0304 = √(N_{pl,Rk} / N_{cr})", In("(6.39)"));
        sheet.Stored("buckling_curve_*", "Buckling curve", "", Unless(sheet, "buckling_curve", "Table 6.5"));
        sheet.Stored("chi_buckling_*", "Reduction factor", "χ", In("6.7.3.5 (2)"));
        sheet.Stored("N_b_Rd_*_kN", "Resistance without moments", "N_{b,Rd} = χ N_{pl,Rd}, with e = 0 and γ_{M1}", In("(6.44)"));
    }

    private static void SecondOrder(Calculation sheet, ColumnFrame frame)
    {
        sheet.Part("Second order");
        sheet.Stored("EI_eff_II_*_kNm2", "Stiffness for second order",
            "(E I)_{eff,II} = 0.9 (E_{a} I_{a} + E_{s} I_{s} + 0.5 E_{c,eff} I_{c})", In("(6.42)"));
        sheet.Stored("N_cr_eff_*_kN", "Its critical load", "N_{cr,eff} = −π^{2} (E I)_{eff,II} / l_{0}^{2}", In("6.7.3.4 (5)"));
        sheet.Stored("bow_*_mm", frame.Imperfection is null ? "Bow, about one axis at a time" : "Bow, as given", "e_{0}",
            frame.Imperfection is null ? Unless(sheet, "bow_ratio", "Table 6.5") : default);
        sheet.Stored("k_ends_*", "Factor on the end moments", "k = β / (1 − N / N_{cr,eff}) ≥ 1", In("(6.43)"));
        sheet.Stored("k_bow_*", "Factor on the bow's moment", "k, with β = 1", In("(6.43)"));
        sheet.Stored("M*_0_kNm", "First order, with the governing bow", "M_{0}");
        sheet.Stored("M*_2_kNm", "Second order", "M_{2}");
        sheet.Stored("M*_Ed_kNm", "Design moment", "M_{Ed} = M_{0} + M_{2}", In("6.7.3.4"));
    }

    private static void Shear(Calculation sheet)
    {
        sheet.Part("Shear");
        foreach (string along in (string[])["z", "y"])
        {
            ResultRow row = sheet.Case.Row;
            (string force, string share, string resistance, string rho) =
                ($"V{along}_Ed_kN", $"V{along}_c_Ed_kN", $"V{along}_pl_a_Rd_kN", $"rho_V{along}");
            if (Math.Abs(row[force]) > 0)
            {
                sheet.Stored(force, $"Shear force along {along}", "V_{Ed}");
                sheet.Stored(share, "The concrete's share", "V_{c,Ed}", In("6.7.3.2 (4)"));
                sheet.Stored(resistance, "Resistance of the steel", "V_{pl,a,Rd}");
                sheet.Stored(rho, "Loss of strength in the shear area", "ρ", In("6.7.3.2 (3)"));
            }

            sheet.Skip(force, share, resistance, rho);
        }

        sheet.Stored("shear_utilisation", "Utilisation in shear");
    }

    private static void Resistance(Calculation sheet)
    {
        sheet.Part("Resistance to compression and bending");
        sheet.Stored("M*_pl_Rd_kNm", "Plastic moment", "M_{pl,Rd}", In("6.7.3.2 (2)"));
        sheet.Stored("M*_max_Rd_kNm", "Largest moment", "M_{max,Rd}", In("Figure 6.19"));
        sheet.Stored("favourable_N_share", "Share of N that counts where it raises the resistance", "", In("6.7.1 (7)"));
        sheet.Stored("mu_d_*", "Share at this N", "μ_{d} = M_{pl,N,Rd} / M_{pl,Rd}", In("6.7.3.6"));
        sheet.Stored("alpha_M", "Factor for the steel's grade", "α_{M}", In("6.7.3.6 (1)"));
        sheet.Stored("M*_Rd_kNm", "Resistance about one axis", "M_{Rd} = α_{M} μ_{d} M_{pl,Rd}", In("(6.45)"));
        sheet.Stored("biaxial_sum", "Both axes together", "Σ M_{Ed} / (μ_{d} M_{pl,Rd}) ≤ 1", In("(6.47)"));
        sheet.Stored("utilisation_bow_*", "Utilisation with the bow about this axis", "", In("6.7.3.7"));
        sheet.Stored("utilisation_centric_*", "The same under N alone");
    }
}
