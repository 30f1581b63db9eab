using GpuSections.Kernels.Columns;
using GpuSections.Structures.Codes.Sia262;
using GpuSections.Structures.Columns;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Pages;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The steps of a column, by its method.</summary>
internal static class ColumnSteps
{
    private static readonly Clause Sia = new(Sia2013: "4.3.7");

    public static void Write(Calculation sheet)
    {
        switch (sheet.Case)
        {
            case { Method: "general", Frame: { } frame }:
                General(sheet, frame);
                break;
            case { Method: "sia262", Frame: { } frame }:
                Sia262(sheet, frame);
                break;
            case { Method: "en1994-simplified", Frame: { } frame }:
                En1994Steps.Write(sheet, frame);
                break;
            case { Method: "nominal-curvature" or "nominal-stiffness", Frame: { } frame, Job.Code: { } code }:
                new En1992Steps(sheet, code, frame).Write();
                break;
        }
    }

    /// <summary>The length, and how the column is held about each axis.</summary>
    public static void Frame(Calculation sheet, ColumnFrame frame)
    {
        sheet.Derived(frame.Length, "mm", "Length", "l");
        sheet.Say(string.Join(' ', Enum.GetValues<Axis>().Where(frame.Bends)
            .GroupBy(axis => Describe(frame.Ends[axis], frame.Spans[axis]), axis => axis == Axis.Y ? "y" : "z")
            .Select(axes => $"About {string.Join(" and ", axes)} the column is {axes.Key}.")));
    }

    /// <summary>An effective length that the job or the member gives, or else that of the supports.</summary>
    public static void EffectiveLength(
        Calculation sheet, ColumnFrame frame, string meaning, string symbol, Func<Axis, (string, Clause)> ofSupports) =>
        sheet.ByRule<(string Formula, Clause Clause)>(
            axis => frame.GivenL0[axis] is null ? ofSupports(axis) : (", as given", default),
            rule => sheet.Stored("l0_*_mm", meaning, symbol + rule.Formula, rule.Clause));

    public static void Creep(Calculation sheet)
    {
        bool derived = sheet.Case.Job.Analysis.Find("phi_ef") is null && sheet.Case.Job.Tree.Find("time") is not null;
        SectionSteps.Time(sheet);
        sheet.Stored("phi_ef", "Effective creep ratio", derived ? "φ_{ef} = φ M_{0Eqp} / M_{0Ed}" : "φ_{ef}",
            derived ? new Clause("(5.19)") : default);
    }

    private static string Describe(Restraints ends, int spans)
    {
        static string K(double k) => k == Restraints.Pin ? "∞" : Quantity.Given(k);
        string held = ends.Ideal switch
        {
            Supports.Pinned => "braced, with two pins",
            Supports.Cantilever => "unbraced, a cantilever",
            Supports.FixedPinned => "braced, fixed at the foot and pinned at the head",
            Supports.Fixed => "braced, with two fixed ends",
            _ => $"{(ends.Braced ? "braced" : "unbraced")}, with k = {K(ends.Bottom)} at the foot "
                + $"and {K(ends.Top)} at the head",
        };
        return spans == 1 ? held : $"{held}, over {spans} equal spans";
    }

    private static void General(Calculation sheet, ColumnFrame frame)
    {
        Case shown = sheet.Case;
        bool holdsN = shown.Variant.Says("load_path", "axial-first");
        sheet.Part("Limit load, by the general method");
        sheet.Say((holdsN ? "N acts in full, and the rest of the load is raised" : "The load is raised in proportion")
            + " on the deflected column, with the laws above, until the first peak, bifurcation or strain limit. "
            + "Creep stretches every strain of the concrete by 1 + φef. The column is traced with and without it, "
            + "and the worse state is shown.");
        sheet.Stored("section_type", "Type of section");
        Frame(sheet, frame);
        Creep(sheet);
        Clause imperfection = frame.Imperfection is null ? new Clause("5.2 (7)") : default;
        sheet.Stored("imperfection_y_mm", "Imperfection along y", "Amplitude of the buckling mode", imperfection);
        sheet.Stored("imperfection_z_mm", "Imperfection along z", "Amplitude of the buckling mode", imperfection);
        sheet.Stored("load_factor", "Factor on the load at the limit", "α_{ult}", new("5.8.6", En1994: "6.7.2"));
        sheet.Stored("failure", "Kind of limit");
        double share = holdsN ? 1 : shown.Row["N_ult_kN"] / (shown.Row["load_factor"] * shown.Row["N_kN"]);
        bool isReduced = share < 1 - 1e-9;
        if (isReduced)
        {
            sheet.Derived(share, "", "Share of N that counts, since it helps", "s", new(En1994: "6.7.1 (7)"));
        }

        sheet.Stored("N_ult_kN", "Axial force at the limit", holdsN ? "N_{ult}" : $"N_{{ult}} = α_{{ult}} {(isReduced ? "s " : "")}N");
        sheet.Stored("x_critical_mm", "Most strained section, from the foot", "x");
        sheet.Stored("My_ult_kNm", "Its moment about y", "M_{y,ult}, with second order");
        sheet.Stored("Mz_ult_kNm", "Its moment about z", "M_{z,ult}, with second order");
        sheet.Stored("deflection_y_mm", "Largest deflection along y");
        sheet.Stored("deflection_z_mm", "Largest deflection along z");
        sheet.Stored("gamma_R", "Load factor that is required", "γ_{R}");
        sheet.Stored("section_utilisation", "The worst check of the section", "", shown.Row.Text("governing_check") switch
        {
            SectionDemands.LeastEccentricity => new Clause("6.1 (4)"),
            GeneralSectionChecks.DesignState => new Clause("NA to 5.8.6"),
            _ => default,
        });
        if (shown.Row.Text("governing_check") is SectionDemands.GivenMoments or SectionDemands.Tension)
        {
            sheet.Derived(1 / shown.Row["section_utilisation"], "", "Factor on the load that the section resists",
                "N with the first-order moments as given, in proportion");
            sheet.Say("The check of the section governs. The strains that are shown belong to the limit load, and not to it.");
        }
    }

    private static void Sia262(Calculation sheet, ColumnFrame frame)
    {
        bool actual = sheet.Case.Variant.Says("curvature", "actual");
        sheet.Part("Buckling length and first order");
        Frame(sheet, frame);
        EffectiveLength(sheet, frame, "Buckling length", "l_{cr}", _ => ("", Sia));
        sheet.Stored("slenderness_*", "Slenderness", "λ = l_{cr} / i");
        if (frame.Imperfection is null && sheet.Case.Row["N_kN"] < 0)
        {
            sheet.Derived(CompressionMembers.AlphaI(frame.Length), "", "Inclination",
                "α_{i} = 0.01 / √l, with l in \\m, from 1/300 to 1/200");
            sheet.Stored("e0d_*_mm", "Imperfection, about one axis at a time", "e_{0d} = max(α_{i} l_{cr} / 2; d / 30)", Sia);
        }
        else
        {
            sheet.Stored("e0d_*_mm", "Imperfection", "e_{0d}, as given");
        }

        sheet.Stored("e1d_*_mm", "Eccentricity of first order", "e_{1d} = M_{1d} / |N|", Sia);
        sheet.Stored("M*_0_kNm", "First-order moment", "|N| (e_{0d} + e_{1d})");

        sheet.Part("Second order");
        Creep(sheet);
        sheet.Stored("chi_irr_*_per_m", "Curvature from creep and shrinkage", "χ_{irr} = |ε_{c∞}| / d", Sia);
        sheet.Stored("chi_d_*_per_m", actual ? "Curvature of the ultimate plane at N" : "Curvature at yield",
            actual ? "χ_{d} = χ_{u} + χ_{irr}" : "χ_{d} = 2 f_{sd} / (E_{s} (d − d′)) + χ_{irr}", Sia);
        sheet.Stored("M*_Rd_kNm", "Resistance at this N, about one axis", "M_{Rd}");
        sheet.Stored("EI_d_*_kNm2", "Secant stiffness", "E I_{d} = M_{Rd} / χ_{d}");
        sheet.Stored("N_cr_*_kN", "Buckling load", "N_{cr} = −π^{2} E I_{d} / l_{cr}^{2}");
        sheet.Stored("c_*", "Constant for the curvature's shape",
            actual ? "c = α π^{2} + (1 − α) Σ M_{di} / Σ (M_{di} / c_{i}); α = N / N_{cr}" : "c = π^{2}", Sia);
        bool isWhole = !(sheet.Case.Row["e2d_share_y"] < 1 || sheet.Case.Row["e2d_share_z"] < 1);
        if (!isWhole)
        {
            sheet.Stored("e2d_share_*", "Share of the deflection that counts",
                "s = e_{1d} / e_{0d} ≤ 1 about the axis without the imperfection");
        }

        sheet.Skip("e2d_share_y", "e2d_share_z");
        sheet.Stored("e2d_*_mm", "Deflection", $"e_{{2d}} = {(isWhole ? "" : "s ")}χ_{{d}} l_{{cr}}^{{2}} / c", Sia);
        sheet.Stored("M*_2_kNm", "Second-order moment", "|N| e_{2d}");
        sheet.Stored("M*_Ed_kNm", "Design moment", "M_{d} = |N| (e_{0d} + e_{1d} + e_{2d})", Sia);

        sheet.Part("Imposed displacement");
        sheet.Stored("strength_utilisation", "Utilisation of the strength");
        sheet.Stored("EI_max_*_kNm2", "Uncracked stiffness", "E I_{max}");
        sheet.Stored("M*_service_kNm", "Moment in service");
        sheet.Stored("concrete_stress_MPa", "Stress of the concrete", "σ_{c}");
        sheet.Stored("rebar_stress_MPa", "Stress of the bars", "σ_{s}");
        sheet.Stored("stress_utilisation", "Utilisation of the stress limits");
    }
}
