using System.Globalization;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The assumptions under a chart, read from the section as the kernels get it.</summary>
internal static class ChartNotes
{
    /// <summary>A user's text as markup that shows it as it is.</summary>
    public static string Plain(string text) => string.Concat(text.EnumerateRunes().Select(letter => $"\\{letter}"));

    /// <summary>Four digits, or the whole number.</summary>
    public static string Show(double value) =>
        NegativeZero.Clear(value).ToString(Math.Abs(value) >= 1000 ? "F0" : "G4", CultureInfo.InvariantCulture)
            .Replace('-', '−');

    public static string Ratio(double value) => Show(Math.Round(value, 3));

    public static string StrengthSymbol(Material material) => material.Role == MaterialRole.Concrete ? "f_{cd}" : "f_{yd}";

    public static string Strength(Law law) => $"{Show(Peak(law))} MPa";

    public static string Name(Axis axis) => axis == Axis.Y ? "y" : "z";

    public static string Column(Axis axis, double endRatio, bool inPlane = true) =>
        $"Pinned column {(inPlane ? $"that bends about {Name(axis)} alone" : "that may also buckle out of its plane")}, under "
        + (endRatio == 1 ? "equal end moments." : $"end moments in the ratio {Show(endRatio)}, of which the larger is shown.");

    public static string[] Creep(double phi) =>
        phi == 0 ? [] : ["Creep stretches the concrete's strains by 1 + φ_{ef}. Its limit above is already stretched."];

    public static string Imperfection(AnalysisInput input) =>
        input.Settings.Has(ColumnSettings.ImperfectionKey) ? "the job's imperfection"
            : input.Code is null ? "a bow of l_{0} / 1000"
            : "the code's imperfection";

    /// <summary>The code, and each material's design strength.</summary>
    public static string[] Strengths(DesignCode? code, FlatSection flat) =>
    [
        Code(code),
        string.Join("; ", flat.Zones.Select(zone => $"{Name(zone.Material)}: {Strength(zone.Material.Law)}")) + ".",
    ];

    /// <summary>
    /// The code, each material, and what <paramref name="bars"/> do to the concrete. Without <paramref name="design"/>, the
    /// laws are those of the real materials.
    /// </summary>
    public static IEnumerable<string> Of(DesignCode? code, FlatSection flat, bool bars = true, bool design = true)
    {
        yield return flat.Section.Reduction is { } reduction
            ? $"{Plain(code!.Name)}: {reduction.Describe(flat.Section)}"
            : Code(code);
        foreach (Zone zone in flat.Zones)
        {
            (Material material, double strength) = (zone.Material, Peak(zone.Material.Law));
            double stated = material.Grade is ConcreteGrade grade ? grade.Fcd : strength;
            string free = material.FreeStrain == 0 || flat.IsPlastic ? "" : $"; free strain {PerMille(material.FreeStrain)}";

            // A law may stop short of fcd, by which the chart divides.
            string peak = design && Math.Abs(stated - strength) < 1e-9 ? "" : $" up to {Strength(material.Law)}";
            yield return $"{Name(material)}: {(design ? $"{StrengthSymbol(material)} = {Show(stated)} MPa, " : "")}"
                + (flat.IsPlastic ? $"rigid-plastic{peak}." : $"{Law(material, peak)}{Limits(zone)}{free}.");
        }

        string displaced = !bars || flat.Section.Bars.Count == 0 ? ""
            : flat.Section.Bars[0].Displaces ? " Bars displace the concrete." : " Bars do not displace the concrete.";
        bool cracks = flat.Zones.Any(zone => zone.Material.Law is ConcreteLaw);
        yield return $"Sections stay plane{(cracks ? ", and concrete carries no tension" : "")}.{displaced}";
    }

    /// <summary><paramref name="signed"/> are the axes about which the sign of a moment matters.</summary>
    public static string Signs(FlatSection flat, Axis[] signed) =>
        "Compression is negative. Moments refer to "
        + (flat.Centroid == default ? "the centroid of the gross section" : "the origin of y and z")
        + (signed.Length == 0 ? " and may have either sign." : ".")
        + (signed.Contains(Axis.Y) ? " A positive M_{y} stretches the bottom." : "")
        + (signed.Contains(Axis.Z) ? " A positive M_{z} stretches the left side." : "");

    private static string PerMille(double strain) => $"{Show(1e3 * strain)}\u00a0‰";

    private static double Peak(Law law) => Math.Max(law.Strength.Compression, law.Strength.Tension);

    private static string Name(Material material) => Plain(material.Grade?.Name ?? material.Name);

    private static string Code(DesignCode? code) => code is null
        ? "No code: the laws are used as given, without a safety factor."
        : $"{Plain(code.Name)}{(code.National.Annex is { } annex ? $", annex {Plain(annex.Name)}" : "")}"
            + $"{(code.National.IsAccidental ? ", accidental situation" : "")}: "
            + string.Join(", ", code.National.Factors.Select(each => $"{each.Symbol} = {Show(code.National[each])}"))
            + ".";

    private static string Law(Material material, string peak) => material.Law switch
    {
        ParabolaRectangle curve => $"parabola-rectangle{peak}, flat from {PerMille(-curve.EpsC)}"
            + (curve.N == 2 ? "" : $", n = {Show(curve.N)}"),
        Bilinear line => $"bilinear{peak}, flat from {PerMille(-line.EpsC)}",
        StressBlock block => $"block{peak} over {Show(block.Depth)} x",
        Sargin curve => $"Sargin's curve{peak}, peak at {PerMille(-curve.EpsC)}, E = {Show(curve.E / 1e3)} GPa",
        ElasticPlastic steel => $"elastic-plastic{peak}, E = {Show(steel.E / 1e3)} GPa"
            + (steel.Ft > steel.Fy ? $", rising to {Show(steel.Ft.Value)} MPa" : ""),
        ExtendedSargin => $"Sargin's curve with further branches{peak}",
        _ => $"{(material.Grade is null ? "the job's" : "the code's")} curve{peak}",
    };

    private static string Limits(Zone zone)
    {
        double free = zone.Material.FreeStrain, low = zone.Bounds.Lowest - free, high = zone.Bounds.Highest - free;
        string[] limits = double.IsFinite(high) && Math.Abs(low + high) < 1e-12
            ? [$"±{PerMille(high)}"]
            : [.. new[] { low, high }.Where(double.IsFinite).Select(PerMille)];
        string centric = double.IsFinite(zone.Bounds.Pivot) ? $", centric\u00a0{PerMille(zone.Bounds.Pivot - free)}" : "";
        return limits.Length == 0 ? "; no strain limit" : $"; limit\u00a0{string.Join(" and ", limits)}{centric}";
    }
}
