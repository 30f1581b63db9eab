using GpuSections.Structures.Detailing;
using GpuSections.Structures.Settings;
using static GpuSections.Structures.Detailing.RuleCheck;

namespace GpuSections.Structures.Codes.En1992;

/// <summary>The detailing rules of EN 1992-1-1:2004 4.4.1, 8.2 and 9.5. Lengths in mm; compression in N is positive.</summary>
internal sealed class En1992Detailing(NationalValues national) : ConcreteDetailing
{
    public static readonly NationalValue SpacingK1 =
        new("spacing_k1", NumberRule.Between(0.5, 5), 1, "8.2 (2)", "The least clear spacing, in bar diameters.");

    public static readonly NationalValue SpacingK2 =
        new("spacing_k2", Length, 5, "8.2 (2)", "What the clear spacing adds to the aggregate's size, in mm.");

    public static readonly NationalValue LayerK2 =
        new("spacing_k2_layers", Length, 5, "8.2 (2)", "What it adds between the layers of a beam, in mm.");

    public static readonly NationalValue K2Above =
        new("spacing_k2_above", Length, 0, "8.2 (2)", "The size of aggregate up to which nothing is added, in mm.");

    public static readonly NationalValue LeastSide =
        new("column_side_min", Length, 0, "9.5.1", "A column's least side in mm, or 0 for no such rule.");

    public static readonly NationalValue LeastBar =
        new("bar_diameter_min", Length, 8, "9.5.2 (1)", "The least diameter of a column's bars, in mm.");

    public static readonly NationalValue SteelForN =
        new("As_min_N_share", NationalValue.Share, 0.1, "9.5.2 (2)", "The share of N that a column's bars must carry.");

    public static readonly NationalValue LeastSteel =
        new("As_min_ratio", Ratio.OrZero(), 0.002, "9.5.2 (2)", "A column's least steel, over Ac.");

    public static readonly NationalValue MostSteel =
        new("As_max_ratio", Ratio, 0.04, "9.5.2 (3)", "A column's most steel outside laps, over Ac.");

    public static readonly NationalValue MostAtLaps =
        new("As_max_ratio_laps", Ratio, 0.08, "9.5.2 (3)", "A column's most steel at laps, over Ac.");

    public static readonly NationalValue BarSpacing = new(
        "bar_spacing_max", Length, 0, "9.5.2 (4)",
        "The widest spacing of a column's bars in mm, or 0 for no such rule.");

    public static readonly NationalValue BarsInCircle =
        new("circle_bars_min", NumberRule.Whole(3, 20), 4, "9.5.2 (4)", "The least number of bars in a round column.");

    public static readonly NationalValue LinksByBar = new(
        "link_spacing_diameters", NumberRule.Between(1, 50), 20, "9.5.3 (3)",
        "The widest spacing of links, in bar diameters.");

    public static readonly NationalValue LinkSpacing = new(
        "link_spacing_max", NumberRule.Between(10, 2000, "It is in mm."), 400, "9.5.3 (3)",
        "The widest spacing of links, in mm.");

    public static NationalParameter[] Parameters =>
    [
        .. Cover.Parameters, SpacingK1, SpacingK2, LayerK2, K2Above, LeastSide, LeastBar, SteelForN, LeastSteel,
        MostSteel, MostAtLaps, BarSpacing, BarsInCircle, LinksByBar, LinkSpacing,
    ];

    public override bool HasExposures => true;

    public override bool ReadsAxialForce => true;

    protected override string ColumnClause => "EN 1992-1-1 9.5";

    private static NumberRule Length => NationalValue.Millimetres;

    private static NumberRule Ratio => NumberRule.Between(0.0001, 0.2, "It is a share of Ac.");

    public override double NominalCover(DetailingOptions member, double diameter) =>
        Cover.Nominal(national, member, diameter);

    public override SteelRange ColumnSteel(CodeSteel section, double compression) => new(
        LeastColumnSteel(compression, section.Fyd, section.ConcreteArea), MostColumnSteel(section.ConcreteArea),
        "EN 1992-1-1 9.5.2");

    /// <summary>
    /// (9.1N) for the bars in tension, and 9.2.1.1 (3), outside laps, for them and for those in compression.
    /// </summary>
    public override SteelRange BeamSteel(in TensionZone zone)
    {
        double least = Math.Max(0.26 * zone.Fctm / zone.Fyk, 0.0013) * zone.Bt * zone.D;
        return national.Annex is { KeepsBeamSteelLimits: false }
            ? SteelRange.None
            : new SteelRange(least, 0.04 * zone.ConcreteArea, "EN 1992-1-1 9.2.1.1");
    }

    public override (RuleCheck Check, string Reason)? AsWall(ColumnCage column) =>
        column.LargerSide > 4 * column.SmallerSide
            ? (AtMost("longer side of a column", "9.5.1", column.LargerSide, 4 * column.SmallerSide),
                "EN 1992-1-1 9.5.1: with h above 4 b it is a wall, not a column.")
            : null;

    public override IEnumerable<RuleCheck> ForBars(Cage cage, DetailingOptions member)
    {
        yield return cage.Covers.Select(bar =>
            AtLeast("cover of bars", "4.4.1", bar.Cover, NominalCover(member, bar.Diameter)))
            .MaxBy(check => check.Utilisation);
        if (member.Links.Diameter is > 0 and var link)
        {
            yield return AtLeast("cover of links", "4.4.1", cage.LeastCover - link, NominalCover(member, link));
        }

        double ForGrain(NationalValue k2) =>
            Math.Max(member.Aggregate + (member.Aggregate > national[K2Above] ? national[k2] : 0), 20);
        (double k1, double beside) = (national[SpacingK1], ForGrain(SpacingK2));
        double above = member.IsColumn ? beside : ForGrain(LayerK2);
        double Needed(double diameter, bool stacked) => Math.Max(k1 * diameter, stacked ? above : beside);
        foreach (RuleCheck check in cage.ClearSpacing("8.2 (2)", Needed))
        {
            yield return check;
        }
    }

    protected override IEnumerable<RuleCheck> ForSteel(Cage cage, DetailingOptions member, double compression) =>
    [
        AtLeast("bar diameter", "9.5.2 (1)", cage.Thinnest, national[LeastBar]),
        AtLeast("least steel", "9.5.2 (2)", cage.SteelArea, LeastColumnSteel(compression, cage.Fyd, cage.ConcreteArea),
            "mm2"),

        // At a lap every bar stands twice.
        member.Zone == ColumnZone.Lap
            ? AtMost("most steel", "9.5.2 (3)", 2 * cage.SteelArea, national[MostAtLaps] * cage.ConcreteArea, "mm2")
            : AtMost("most steel", "9.5.2 (3)", cage.SteelArea, MostColumnSteel(cage.ConcreteArea), "mm2"),
        AtLeast("link diameter", "9.5.3 (1)", member.Links.Diameter, Math.Max(6, cage.Thickest / 4)),
    ];

    protected override IEnumerable<RuleCheck> ForSides(
        Cage cage, ColumnCage column, DetailingOptions member, double compression)
    {
        if (national[LeastSide] > 0 && !member.IsPrecast)
        {
            yield return AtLeast("least dimension", "9.5.1", column.SmallerSide, national[LeastSide]);
        }

        yield return column.IsRound
            ? AtLeast("bars in a circle", "9.5.2 (4)", column.CornerBars, national[BarsInCircle], null)
            : AtLeast("corner bars", "9.5.2 (4)", column.CornerBars, 4, null);

        // Up to 400 mm, a bar in each corner is enough.
        if (national[BarSpacing] > 0 && (column.IsRound || column.LargerSide > 400))
        {
            yield return AtMost("bar spacing", "9.5.2 (4)", column.WidestSpacing, national[BarSpacing]);
        }

        double spacing =
            Math.Min(Math.Min(national[LinksByBar] * cage.Thinnest, column.SmallerSide), national[LinkSpacing]);
        yield return member.Zone == ColumnZone.End || (member.Zone == ColumnZone.Lap && cage.Thickest > 14)
            ? AtMost("link spacing", "9.5.3 (4)", member.Links.Spacing, 0.6 * spacing)
            : AtMost("link spacing", "9.5.3 (3)", member.Links.Spacing, spacing);
        yield return AtMost("held bars", "9.5.3 (6)", column.FarthestFromHeld(member.Links.Holds), 150);
    }

    /// <summary>(9.12N), in mm².</summary>
    private double LeastColumnSteel(double compression, double fyd, double concreteArea) =>
        Math.Max(national[SteelForN] * compression / fyd, national[LeastSteel] * concreteArea);

    /// <summary>9.5.2 (3), outside laps.</summary>
    private double MostColumnSteel(double concreteArea) => national[MostSteel] * concreteArea;
}
