using GpuSections.Structures.Analyses;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Detailing.RuleCheck;
using Row = GpuSections.Structures.Codes.En1992.Annexes.Row;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The detailing rules of EN 1992-1-1:2004 4.4.1, 8.2 and 9.5. Lengths in mm; compression in N is positive.</summary>
internal static class En1992Detailing
{
    private static readonly NumberRule Length = NationalParameter.Millimetres;
    private static readonly NumberRule Ratio = NumberRule.Between(0.0001, 0.2, "It is a share of Ac.");
    private static readonly NationalParameter SpacingK1 = new("spacing_k1", NumberRule.Between(0.5, 5));
    private static readonly NationalParameter SpacingK2 = new("spacing_k2", Length);
    private static readonly NationalParameter LayerK2 = new("spacing_k2_layers", Length), K2Above = new("spacing_k2_above", Length);
    private static readonly NationalParameter LeastSide = new("column_side_min", Length), LeastBar = new("bar_diameter_min", Length);
    private static readonly NationalParameter SteelForN = new("As_min_N_share", NationalParameter.Share);
    private static readonly NationalParameter LeastSteel = new("As_min_ratio", Ratio.OrZero());
    private static readonly NationalParameter MostSteel = new("As_max_ratio", Ratio), MostAtLaps = new("As_max_ratio_laps", Ratio);
    private static readonly NationalParameter BarSpacing = new("bar_spacing_max", Length);
    private static readonly NationalParameter BarsInCircle = new("circle_bars_min", NumberRule.Whole(3, 20));
    private static readonly NationalParameter LinksByBar = new("link_spacing_diameters", NumberRule.Between(1, 50));
    private static readonly NationalParameter LinkSpacing = new("link_spacing_max", NumberRule.Between(10, 2000, "It is in mm."));

    /// <summary>A length of 0 stands for no such rule.</summary>
    public static IEnumerable<Row> Rows =>
    [
        new(SpacingK1, 1, 1, 1.4), new(SpacingK2, 5, 5, 0), new(LayerK2, 5, 5, 10), new(K2Above, 0, 16, 0), // 8.2 (2)
        new(LeastSide, 0, 200, 0), // 9.5.1
        new(LeastBar, 8, 12, 12), new(SteelForN, 0.1, 0.15, 0.13), new(LeastSteel, 0.002, 0, 0.0026), // 9.5.2
        new(MostSteel, 0.04, 0.09, 0.04), new(MostAtLaps, 0.08, 0.09, 0.08), new(BarSpacing, 0, 300, 0),
        new(BarsInCircle, 4, 6, 4),
        new(LinksByBar, 20, 12, 12), new(LinkSpacing, 400, 300, 250), // 9.5.3 (3)
    ];

    /// <summary>(9.12N), in mm².</summary>
    public static double LeastColumnSteel(DesignCode code, double compression, double fyd, double concreteArea) =>
        Math.Max(code[SteelForN] * compression / fyd, code[LeastSteel] * concreteArea);

    /// <summary>9.5.2 (3), outside laps.</summary>
    public static double MostColumnSteel(DesignCode code, double concreteArea) => code[MostSteel] * concreteArea;

    /// <summary>(9.1N), for the bars in tension. <paramref name="bt"/> is the mean width of the tension zone.</summary>
    public static double LeastBeamSteel(double fctm, double fyk, double bt, double d) =>
        Math.Max(0.26 * fctm / fyk, 0.0013) * bt * d;

    /// <summary>9.2.1.1 (3), outside laps, for the bars in tension and for those in compression.</summary>
    public static double MostBeamSteel(double concreteArea) => 0.04 * concreteArea;

    /// <summary>Why the rules for columns do not cover this one, or null.</summary>
    public static string? Scope(ColumnCage column) =>
        column.LargerSide > 4 * column.SmallerSide ? "EN 1992-1-1 9.5.1: with h above 4 b it is a wall, not a column." : null;

    public static IEnumerable<RuleCheck> Bars(DesignCode code, Cage cage, DetailingOptions member)
    {
        yield return cage.Covers.Select(bar =>
            AtLeast("cover of bars", "4.4.1", bar.Cover, Cover.Nominal(code, member, bar.Diameter)))
            .MaxBy(check => check.Utilisation);
        if (member.Links.Diameter is > 0 and var link)
        {
            yield return AtLeast("cover of links", "4.4.1", cage.LeastCover - link, Cover.Nominal(code, member, link));
        }

        double ForGrain(NationalParameter k2) => Math.Max(member.Aggregate + (member.Aggregate > code[K2Above] ? code[k2] : 0), 20);
        (double k1, double beside) = (code[SpacingK1], ForGrain(SpacingK2));
        double above = member.IsColumn ? beside : ForGrain(LayerK2);
        double Needed(double diameter, bool stacked) => Math.Max(k1 * diameter, stacked ? above : beside);
        foreach (RuleCheck check in cage.ClearSpacing("8.2 (2)", Needed))
        {
            yield return check;
        }
    }

    public static IEnumerable<RuleCheck> Steel(DesignCode code, Cage cage, DetailingOptions member, double compression) =>
    [
        AtLeast("bar diameter", "9.5.2 (1)", cage.Thinnest, code[LeastBar]),
        AtLeast("least steel", "9.5.2 (2)", cage.SteelArea, LeastColumnSteel(code, compression, cage.Fyd, cage.ConcreteArea),
            "mm2"),

        // At a lap every bar stands twice.
        member.Zone == ColumnZone.Lap
            ? AtMost("most steel", "9.5.2 (3)", 2 * cage.SteelArea, code[MostAtLaps] * cage.ConcreteArea, "mm2")
            : AtMost("most steel", "9.5.2 (3)", cage.SteelArea, MostColumnSteel(code, cage.ConcreteArea), "mm2"),
        AtLeast("link diameter", "9.5.3 (1)", member.Links.Diameter, Math.Max(6, cage.Thickest / 4)),
    ];

    public static IEnumerable<RuleCheck> Column(DesignCode code, Cage cage, ColumnCage column, DetailingOptions member)
    {
        if (code[LeastSide] > 0 && !member.IsPrecast)
        {
            yield return AtLeast("least dimension", "9.5.1", column.SmallerSide, code[LeastSide]);
        }

        yield return column.IsRound
            ? AtLeast("bars in a circle", "9.5.2 (4)", column.CornerBars, code[BarsInCircle], null)
            : AtLeast("corner bars", "9.5.2 (4)", column.CornerBars, 4, null);

        // Up to 400 mm, a bar in each corner is enough.
        if (code[BarSpacing] > 0 && (column.IsRound || column.LargerSide > 400))
        {
            yield return AtMost("bar spacing", "9.5.2 (4)", column.WidestSpacing, code[BarSpacing]);
        }

        double spacing = Math.Min(Math.Min(code[LinksByBar] * cage.Thinnest, column.SmallerSide), code[LinkSpacing]);
        yield return member.Zone == ColumnZone.End || (member.Zone == ColumnZone.Lap && cage.Thickest > 14)
            ? AtMost("link spacing", "9.5.3 (4)", member.Links.Spacing, 0.6 * spacing)
            : AtMost("link spacing", "9.5.3 (3)", member.Links.Spacing, spacing);
        yield return AtMost("held bars", "9.5.3 (6)", column.FarthestFromHeld(member.Links.Holds), 150);
    }
}
