using GpuSections.Structures.Analyses;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Shapes;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;

namespace GpuSections.Studies.Reports.Sheets;

/// <summary>The strain state that most sheets show.</summary>
internal static class StatePart
{
    private const int MostLayers = 24;

    /// <summary>Bars within this many mm lie in one layer.</summary>
    private const double SameLevel = 1e-6;

    /// <summary>A solver leaves less than this of a force or a strain where symmetry means zero.</summary>
    private const double Noise = 1e-7;

    private static readonly string[] Heads = ["A [mm²]", "ε [‰]", "σ [MPa]", "N [kN]", "M_{y} [kNm]", "M_{z} [kNm]"];

    /// <summary>The picture, and the forces of the bars and the parts, so that the sums can be checked by hand.</summary>
    public static void Write(Calculation sheet)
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
        sheet.Omit(Fields.Eps0, Fields.Curvature);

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
                    + (layer.All(bar => Math.Abs(bar.At.Z - layer.First().At.Z) < SameLevel)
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

    private static string Show(double value) =>
        double.IsNaN(value) ? "" : Quantity.Show(Math.Abs(value) < Noise ? 0 : value);
}
