using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Shapes;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Pages;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The steps of the analyses of a section, and the strain state that most sheets show.</summary>
internal static class SectionSteps
{
    private const int MostLayers = 24;

    private static readonly string[] Heads = ["A [mm²]", "ε [‰]", "σ [MPa]", "N [kN]", "M_{y} [kNm]", "M_{z} [kNm]"];

    public static void Resistance(Calculation sheet)
    {
        sheet.Part("Resistance at this axial force, in the direction of the moment");
        sheet.Stored("M*_Rd_kNm", "Resisting moment", "M_{Rd}", new("6.1", "8.1"));
        sheet.Stored("eps0", "Its strain at the reference point", "ε_{0}");
        sheet.Stored("chi_*_per_m", "Its curvature", "χ");
        sheet.Stored("governing_limit", "Its governing limit");
        sheet.Stored("x_mm", "Depth of its neutral axis", "x");
        sheet.Stored("EI_secant_*_kNm2", "Its secant stiffness", "EI = M_{Rd} / χ");
    }

    public static void MomentCurvature(Calculation sheet)
    {
        sheet.Part("Landmarks of the curve");
        foreach ((string key, string name) in new[]
            { ("cracking", "Cracking, uncracked"), ("yield", "First yield"), ("peak", "Peak"), ("ultimate", "Ultimate") })
        {
            sheet.Stored($"M_{key}_kNm", $"{name}: moment", "M");
            sheet.Stored($"chi_{key}_per_m", $"{name}: curvature", "χ");
        }

        sheet.Stored("governing_limit", "Governing limit");
    }

    public static void Service(Calculation sheet)
    {
        sheet.Part("Stresses");
        bool twoAges = sheet.Case.Job.Tree.Find("time") is not null && sheet.Case.Job.Analysis.Find("phi_ef") is null;
        sheet.Say(twoAges
            ? "Each value is the worse of two: at first loading, and after creep. The picture shows the second." : "");
        Time(sheet);
        sheet.Stored("sigma_c_MPa", "Least stress of the concrete", "σ_{c}");
        sheet.Stored("sigma_c_limit_MPa", "Its limit", "k_{1} f_{ck} or k_{2} f_{ck}", "7.2 (2), (3)");
        sheet.Stored("sigma_s_MPa", "Greatest stress of a bar", "σ_{s}");
        sheet.Stored("utilisation_rebar", "Its share of the limit", "σ_{s} / (k_{3} f_{yk}), or with k_{4} if imposed",
            "7.2 (5)");
        sheet.Part("Crack width");
        sheet.Say(double.IsNaN(sheet.Case.Row["crack_face_deg"]) ? "" : "Every face is checked, and depths are "
            + "measured from the one below. For side faces, skew bending and circles, the manual extends 7.3.4.");
        sheet.Stored("crack_face_deg", "Face with the widest crack", "Its outward direction, from y toward z");
        sheet.Stored("x_mm", "Depth of the compression zone", "x");
        sheet.Stored("hc_eff_mm", "Effective height", "h_{c,eff} = min(2.5 (h − d); (h − x) / 3; h / 2)", "7.3.2 (3)");
        sheet.Stored("rho_eff", "Effective steel ratio", "ρ_{eff} = A_{s} / A_{c,eff}", "(7.10)");
        sheet.Stored("sigma_s_crack_MPa", "Stress of those bars", "σ_{s}");
        bool bonded = !double.IsNaN(sheet.Case.Row["rho_eff"]);
        if (bonded && sheet.Case.Section?.Regions[0].Material.Grade is ConcreteGrade concrete)
        {
            bool isShort = sheet.Case.Variant.Says("duration", "short");
            sheet.Derived(concrete.Fctm, "MPa", "Tensile strength", "f_{ct,eff}");
            sheet.Derived(isShort ? 0.6 : 0.4, "", $"Factor for a {(isShort ? "short" : "long")} load", "k_{t}", "7.3.4 (2)");
        }

        sheet.Stored("eps_sm_cm", bonded ? "Mean strain" : "Strain at the face",
            bonded ? "ε_{sm} − ε_{cm} = max(σ_{s} − k_{t} f_{ct,eff} (1 + α_{e} ρ_{eff}) / ρ_{eff}; 0.6 σ_{s}) / E_{s}" : "",
            bonded ? new Clause("(7.9)") : default);
        string spacing = sheet.Case.Job.Code?.National[Serviceability.SpacingByStress] == true
            ? "min(Ø / (3.6 ρ_{eff}); σ_{s} Ø / (3.6 f_{ct,eff}))"
            : "k_{3} c + k_{1} k_{2} k_{4} Ø / ρ_{eff}";
        sheet.Stored("sr_max_mm", "Crack spacing",
            $"s_{{r,max}} = {spacing}, or 1.3 (h − x) where bars are far apart; the larger where only some are",
            "7.3.4 (3)");
        sheet.Stored("wk_mm", "Crack width", "w_{k} = s_{r,max} (ε_{sm} − ε_{cm})", "(7.8)");
        sheet.Stored("w_max_mm", "Its limit", "w_{max}", sheet.Case.Job.Analysis.Find("w_max") is null
            ? new Clause("7.3.1 (5)") : default);
    }

    public static void Time(Calculation sheet)
    {
        bool given = (sheet.Case.Job.Tree.Find("time") as JobMap)?.Find("phi") is not null;
        sheet.Stored("h0_mm", "Notional size", "h_{0}", "(B.6)");
        sheet.Stored("phi_creep", "Creep coefficient", given ? "φ, as given" : "φ(t, t_{0})", given
            ? default : new Clause("(B.1)"));
        sheet.Stored("eps_cs", "Shrinkage strain",
            sheet.Case.Section?.Ageing?.IsShrunk == true ? "ε_{cs}" : "ε_{cs}, which the job does not apply", "(3.8)");
    }

    /// <summary>The picture, and the forces of the bars and the parts, so that the sums can be checked by hand.</summary>
    public static void State(Calculation sheet)
    {
        if (sheet.Case.State is not { } state)
        {
            return;
        }

        sheet.Part("Strains and stresses");
        Section section = state.Flat.Section;
        bool hasResidual =
            section.Parts.Any(part => part.Shape is WideFlangeShape profile && section.Regions.Any(region =>
            region.Material.Name == part.Material && section.ResidualStress?.Invoke(profile, region.Material) > 0));
        string residual = hasResidual ? " The picture leaves out residual stresses." : "";
        (double eps0, double chiY, double chiZ) = state.Plane;
        Html plane = Html.Formula(
            $"ε_{{0}} = {Show(1e3 * eps0)} ‰, χ_{{y}} = {Show(chiY)} and χ_{{z}} = {Show(chiZ)} per metre.");
        sheet.Add(Html.Of($"""
            <figure data-figure=state>{InlineSvg.Of(SectionPicture.Draw(state))}
            <figcaption>{state.Caption}{residual} {plane}</figcaption></figure>
            """));
        sheet.Skip("eps0", "chi_y_per_m", "chi_z_per_m");

        double[] Forces(IEnumerable<Bar> bars) =>
        [
            bars.Sum(bar => bar.Area * state.Stress(bar) / 1e3), bars.Sum(bar => bar.Area * state.Stress(bar) * bar.At.Z / 1e6),
            bars.Sum(bar => -bar.Area * state.Stress(bar) * bar.At.Y / 1e6),
        ];
        static Html Line(string name, params IEnumerable<double> values) => Html.Of(
            $"<tr><td>{name}{values.Select(value => Html.Of($"<td class=n>{Show(value)}"))}");
        IReadOnlyList<Bar> all = state.Flat.Section.Bars;
        var layers = all.GroupBy(bar => (bar.Material.Name, Strain: Math.Round(1e3 * state.Plane.At(bar.At), 4)))
            .OrderBy(layer => layer.Key.Strain).ToList();
        double[] total = [state.Forces.N, state.Forces.My, state.Forces.Mz], blank = [double.NaN, double.NaN, double.NaN];
        IEnumerable<Html> lines = layers.Count > MostLayers
            ? [Line($"All {all.Count} bars", [all.Sum(bar => bar.Area), .. blank[1..], .. Forces(all)])]
            : layers.Select(layer => Line(
                $"{layer.Count()} × {layer.Key.Name}"
                    + (layer.Count() == 1 ? $" at y = {Show(layer.First().At.Y)}," : " at")
                    + (layer.All(bar => Math.Abs(bar.At.Z - layer.First().At.Z) < 1e-6)
                        ? $" z = {Show(layer.First().At.Z)}"
                        : " one strain"),
                [layer.Sum(bar => bar.Area), layer.Key.Strain, state.Stress(layer.First()), .. Forces(layer)]));
        string parts = string.Join(" and ", state.Flat.Section.Regions.Select(region => region.Material.Name))
            + (all.Any(bar => bar.Displaces) ? ", net of the bars" : "");
        sheet.Add(Html.Of($"""
            <table class=list><thead><tr><td>{Heads.Select(head => Html.Of($"<th class=n>{Html.Formula(head)}"))}
            </thead>{lines}{Line(parts, [.. blank, .. total.Zip(Forces(all), (sum, bars) => sum - bars)])}
            <tfoot>{Line("Sum", [.. blank, .. total])}</tfoot></table>
            """));
    }

    /// <summary>A solver leaves rounding where symmetry means zero.</summary>
    private static string Show(double value) => double.IsNaN(value) ? "" : Quantity.Show(Math.Abs(value) < 1e-7 ? 0 : value);
}
