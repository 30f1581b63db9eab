using GpuSections.Kernels.Columns;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1992.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Studies.Reports.Pages;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The nominal curvature and the nominal stiffness of EN 1992-1-1, in the order of its clauses.</summary>
internal sealed class En1992Steps(Calculation sheet, DesignCode code, ColumnFrame frame)
{
    private readonly ResultRow _row = sheet.Case.Row;
    private readonly ColumnSection? _section = sheet.Case.Flat is { } flat ? new(flat) : null;

    public void Write()
    {
        bool byCurvature = sheet.Case.Method == "nominal-curvature";
        EffectiveLength();
        SlendernessLimit();
        FirstOrder();
        (byCurvature ? NominalCurvatureSteps : (Action)NominalStiffnessSteps)();

        sheet.Part("Design moment and resistance");
        string least = $"M_{{min}} = |N| max(h / 30; {Quantity.Given(code.National[En1992Parameters.E0Min])} mm)";
        sheet.Stored("M*_min_kNm", "Least moment", least, "6.1 (4)");
        sheet.ByRule(
            axis => (IsSlender: IsSlender(axis), UsesEnds: UsesEndMoments(axis)),
            rule => DesignMoment(rule.IsSlender, rule.UsesEnds, byCurvature));
        sheet.Stored("M*_Rd_kNm", "Resistance at this N, about one axis", "M_{Rd}", new("6.1", "8.1"));
        sheet.Stored("biaxial_exponent", "Exponent for biaxial bending", "a", "5.8.9 (4)");
        sheet.Stored("biaxial_sum", "Biaxial bending", "Σ (M_{Ed} / M_{Rd})^{a} ≤ 1", "(5.39)");
    }

    private double Of(string column, string axis) => _row[column.Replace("*", axis)];

    private bool IsSlender(Axis axis)
    {
        string name = axis == Axis.Y ? "y" : "z";
        return Of("slenderness_*", name) > Of("slenderness_limit_*", name);
    }

    /// <summary>Whether the two end moments enter the rules, and not just the largest moment.</summary>
    private bool UsesEndMoments(Axis axis) => frame.Ends[axis].Braced && frame.Spans[axis] == 1;

    private void DesignMoment(bool slender, bool usesEnds, bool byCurvature)
    {
        string floor = double.IsNaN(double.MaxNumber(_row["My_min_kNm"], _row["Mz_min_kNm"])) ? "" : "; M_{min}";
        string atEnd = code.National[En1992Parameters.EndImperfection] ? "M_{02} + |N| e_{i}" : "M_{02}";
        string moments = (usesEnds, slender) switch
        {
            (true, true) => atEnd + "; M_{0Ed} + M_{2}; M_{01} + M_{2} / 2",
            (true, false) => atEnd + "; M_{0Ed}",
            (false, true) => "M_{0Ed} + M_{2}",
            _ => "M_{0Ed}",
        };
        sheet.Stored("M*_Ed_kNm", slender
            ? "Design moment, with second order where it counts" : "Design moment, without second order",
            $"M_{{Ed}} = max({moments}{floor})", !slender ? "5.8.3.1 (1)" : byCurvature ? "5.8.8.2" : "5.8.7.3");
    }

    private void EffectiveLength()
    {
        sheet.Part("Effective length and slenderness");
        ColumnSteps.Frame(sheet, frame);
        ColumnSteps.EffectiveLength(sheet, frame, "Effective length", "l_{0}", OfSupports);
        sheet.Stored("slenderness_*", "Slenderness", "λ = l_{0} / i", "(5.14)");
    }

    private (string Formula, Clause Clause) OfSupports(Axis axis)
    {
        Restraints ends = frame.Ends[axis];
        (string formula, string clause) = ends switch
        {
            _ when frame.Spans[axis] > 1 => ($"l / {frame.Spans[axis]}", "5.8.3.2 (2)"),
            { Ideal: Supports.Pinned } => ("l", "5.8.3.2 (2)"),
            { Ideal: Supports.Cantilever } => ("2 l", "5.8.3.2 (2)"),
            { Ideal: Supports.FixedPinned } => ("0.7 l", "5.8.3.2 (2)"),
            { Ideal: Supports.Fixed } => ("0.5 l", "5.8.3.2 (2)"),
            { Braced: true } => ("0.5 l √((1 + k_{1} / (0.45 + k_{1})) (1 + k_{2} / (0.45 + k_{2})))", "(5.15)"),
            _ => ("l max(√(1 + 10 k_{1} k_{2} / (k_{1} + k_{2})); (1 + k_{1} / (1 + k_{1})) (1 + k_{2} / (1 + k_{2})))",
                "(5.16)"),
        };
        string K(double given) => Quantity.Show(Math.Max(given, code.National[En1992Parameters.KMin]));
        bool byFlexibilities = ends.Ideal is null && frame.Spans[axis] == 1;
        formula += byFlexibilities ? $"; k_{{1}} = {K(ends.Bottom)}; k_{{2}} = {K(ends.Top)}" : "";
        return ($" = {formula}", clause);
    }

    private string MomentRatio(Axis axis) =>
        UsesEndMoments(axis) ? "r_{m} = (M_{01} + |N| e_{i} + |q| l^{2} / 4) / (M_{02} + |N| e_{i}) ≤ 1"
        : frame.Ends[axis].Braced ? "r_{m} = 1 between intermediate supports"
        : "r_{m} = 1, since the column sways";

    private void SlendernessLimit()
    {
        sheet.Stored("n_relative", "Relative axial force", "n = |N| / (A_{c} f_{cd})", "5.8.3.1 (1)");
        sheet.Stored("omega", "Mechanical steel ratio", "ω = A_{s} f_{yd} / (A_{c} f_{cd})", "5.8.3.1 (1)");
        ColumnSteps.Creep(sheet);
        if (code.National[En1992Parameters.LambdaLimByN])
        {
            sheet.Stored("slenderness_limit_*", "Limiting slenderness", "λ_{lim} = 25, or 16 / √n below n = 0.41",
                "NA to 5.8.3.1");
        }
        else if (!double.IsNaN(_row["omega"]))
        {
            (double a, double b) = (Slenderness.A(_row["phi_ef"]), Slenderness.B(_row["omega"]));
            double factor = code.National[En1992Parameters.LambdaLimFactor];
            sheet.Derived(a, "", "Factor for creep", "A = 1 / (1 + 0.2 φ_{ef})", "5.8.3.1 (1)");
            sheet.Derived(b, "", "Factor for the steel", "B = √(1 + 2 ω)", "5.8.3.1 (1)");
            double C(string axis) => Of("slenderness_limit_*", axis) * Math.Sqrt(_row["n_relative"]) / (factor * a * b);
            sheet.ByRule(MomentRatio, formula =>
                sheet.PerAxis(axis => Math.Round(1.7 - C(axis), 9), "", "Moment ratio", formula, "5.8.3.1 (1)"));
            sheet.PerAxis(axis => C(axis), "", "Factor for the end moments", "C = 1.7 − r_{m}", "5.8.3.1 (1)");
            sheet.Stored("slenderness_limit_*", "Limiting slenderness", $"λ_{{lim}} = {Quantity.Given(factor)} A B C / √n",
                "(5.13N)");
        }

        sheet.PerAxis(
            axis =>
                Of("slenderness_limit_*", axis) is var limit && double.IsNaN(limit) ? null : Of("slenderness_*", axis) > limit,
            "", "Second order counts", "λ > λ_{lim}", "5.8.3.1 (1)");
    }

    private void FirstOrder()
    {
        sheet.Part("First order, with the imperfection");
        if (frame.Imperfection is null && _row["N_kN"] < 0)
        {
            sheet.Derived(Eccentricities.ThetaI(code.National[En1992Parameters.Theta0], frame.Length,
                code.National[En1992Parameters.AlphaHMin]), "", "Inclination",
                $"θ_{{i}} = θ_{{0}} α_{{h}}; θ_{{0}} = {Quantity.Given(code.National[En1992Parameters.Theta0])}; "
                + $"α_{{h}} = 2 / √l, with l in \\m, from {Quantity.Show(code.National[En1992Parameters.AlphaHMin])} "
                + "to 1", "(5.1)");
            sheet.Stored("ei_*_mm", "Eccentricity, about one axis at a time", "e_{i} = θ_{i} l_{0} / 2", "(5.2)");
        }
        else
        {
            sheet.Stored("ei_*_mm", "Eccentricity", "e_{i}, as given");
        }

        double Equivalent(string axis)
        {
            (double top, double bottom) = (Of("M*_top_kNm", axis), Of("M*_bottom_kNm", axis));
            double m0e = Math.Abs(top) > Math.Abs(bottom) ? Eccentricities.M0e(bottom, top) : Eccentricities.M0e(top, bottom);
            return UsesEndMoments(InputSteps.Of(axis)) && !double.IsNaN(Of("ei_*_mm", axis)) ? m0e + 0.0 : double.NaN;
        }

        // The results do not say whether there is a line load, but M0Ed shows what one has added.
        double Added(string axis)
        {
            double total = Math.Abs(Equivalent(axis)) - _row["N_kN"] * Of("ei_*_mm", axis) / 1e3;
            double added = Math.Abs(Of("M*_0_kNm", axis)) - total;
            return Math.Abs(added) > 1e-6 * total ? added : double.NaN;
        }

        sheet.PerAxis(axis =>
            Equivalent(axis), "kNm", "Equivalent end moment", "M_{0e} = 0.6 M_{02} + 0.4 M_{01} ≥ 0.4 M_{02}", "(5.32)");
        sheet.PerAxis(axis => Added(axis), "kNm", "What a line load or an offset of N adds to its size",
            "ΔM = |q| l^{2} / 4, up to the largest moment along the column");
        string added = double.IsNaN(double.MaxNumber(Added("y"), Added("z"))) ? "" : " + ΔM";
        sheet.ByRule(axis => UsesEndMoments(axis) && _row["N_kN"] < 0, usesEnds => sheet.Stored(
            "M*_0_kNm", usesEnds ? "First-order moment" : "First-order moment, from the largest along the column",
            usesEnds ? $"M_{{0Ed}} = M_{{0e}}{added} + |N| e_{{i}}" : "M_{0Ed} = M_{0} + |N| e_{i}", "5.8.8.2 (1)"));
    }

    private void NominalCurvatureSteps()
    {
        bool is2023 = code.ColumnRules is En1992Rules { Is2023: true };
        sheet.Part("Second order, by the nominal curvature");
        sheet.Stored("d_*_mm", "Effective depth", "d = h / 2 + i_{s}", "(5.35)");
        sheet.Derived(_row["N_kN"] < 0
            ? 1e3 * _section?.YieldStrain ?? double.NaN : double.NaN, "‰", "Yield strain", "ε_{yd} = f_{yd} / E_{s}");
        sheet.Stored("Kr", "Factor for the axial force", "K_{r} = (1 + ω − n) / (1 + ω − 0.4) ≤ 1", "(5.36)");
        sheet.Stored("Kphi_*", "Factor for creep", "K_{φ} = 1 + (0.35 + f_{ck} / 200 − λ / 150) φ_{ef} ≥ 1", "(5.37)");
        sheet.Stored("chi_nominal_*_per_m", "Curvature",
            is2023
                ? "1 / r = K_{r} K_{φ} 2 ε_{yd} / (2 d − h)"
                : "1 / r = K_{r} K_{φ} ε_{yd} / (0.45 d)", new("(5.34)", "Annex O"));
        bool reduces = code.National[En1992Parameters.K1];
        if (reduces)
        {
            sheet.Stored("K1_*", "Factor for low slenderness", "K_{1} = λ / 10 − 2.5, from 0 to 1", "NA to 5.8.8.2");
        }

        sheet.Skip("K1_y", "K1_z");
        string c = sheet.Case.Variant.Show(sheet.Case.Job.Analysis.Find("c")) is { Length: > 0 } given ? given : "10";
        sheet.Stored("e2_*_mm", "Deflection", $"e_{{2}} = {(reduces ? "K_{1} " : "")}(1 / r) l_{{0}}^{{2}} / c; c = {c}",
            "5.8.8.2 (3)");
        sheet.Stored("M*_2_kNm", "Second-order moment", "M_{2} = |N| e_{2}", "(5.33)");
    }

    private void NominalStiffnessSteps()
    {
        bool simplified = sheet.Case.Variant.Says("stiffness", "simplified");
        sheet.Part("Second order, by the nominal stiffness");
        sheet.Derived(
            _section?.Concrete.Modulus / code.National[En1992Parameters.GammaCE] ?? double.NaN, "MPa", "Design modulus",
            $"E_{{cd}} = E_{{cm}} / γ_{{cE}}; γ_{{cE}} = {Quantity.Given(code.National[En1992Parameters.GammaCE])}",
            "(5.20)");
        sheet.Stored("Kc_*", "Factor for cracking and creep",
            simplified ? "K_{c} = 0.3 / (1 + 0.5 φ_{ef})" : "K_{c} = √(f_{ck} / 20) min(n λ / 170; 0.2) / (1 + φ_{ef})",
            simplified ? "(5.26)" : "(5.22)");
        sheet.PerAxis(axis => simplified
            ? null : _section?[InputSteps.Of(axis)].BarStiffness / 1e9, "kNm²", "Stiffness of the bars", "E_{s} I_{s}");
        sheet.Stored("EI_nominal_*_kNm2", "Nominal stiffness",
            $"E I = K_{{c}} E_{{cd}} I_{{c}}{(simplified ? "" : " + E_{s} I_{s}")}", "(5.21)");
        sheet.Stored("N_B_*_kN", "Buckling load", "N_{B} = −π^{2} E I / l_{0}^{2}", "5.8.7.3 (1)");
        sheet.Stored("beta_*", "Factor for the moment's shape", sheet.Case.Job.Analysis.Find("c0") is null
            ? "β = π^{2} / c_{0}; c_{0} = Σ M_{i} / Σ (M_{i} / c_{i})"
            : "β = π^{2} / c_{0}", "(5.29)");
        sheet.Stored("M*_2_kNm", "Second-order moment", "M_{2} = M_{0Ed} β / (N_{B} / N − 1)", "(5.28)");
    }
}
