using GpuSections.Structures.Detailing;
using GpuSections.Structures.Sections.Bars;
using static GpuSections.Structures.Detailing.RuleCheck;

namespace GpuSections.Structures.Codes.Aci318;

/// <summary>
/// The detailing of columns to ACI 318-19 10.6, 10.7, 25.2 and 25.7, in mm. The concrete's grade tells whether the
/// lengths are those of the US or of the SI edition.
/// </summary>
internal sealed class Aci318Detailing : ConcreteDetailing
{
    private const double LeastRatio = 0.01, MostRatio = 0.08;

    /// <summary>The diameters of #3, #4 and #10 bars, as the SI edition rounds them.</summary>
    private const double No3 = 9.5, No4 = 12.7, No10 = 32.3;

    /// <summary>A job gives no grade for a spiral, so no more than Grade 60 is relied on.</summary>
    private const double MostFyt = 60 * Aci318Materials.Ksi;

    public override bool ReadsAxialForce => false;

    /// <summary>The least steel and the least εt of beams are not built.</summary>
    public override bool RefusesBeams => true;

    /// <summary>1.5 in indoors, rounded up.</summary>
    public override double UsualCover => 40;

    protected override string ColumnClause => "ACI 318 10.6";

    public override double LinkFor(double barDiameter) => UsBar.Number(barDiameter <= No10 ? 3 : 4).Diameter;

    public override double NominalCover(DetailingOptions member, double diameter) => member.NominalCover!.Value;

    public override SteelRange ColumnSteel(CodeSteel section, double compression) =>
        new(LeastRatio * section.ConcreteArea, MostRatio * section.ConcreteArea, ColumnClause);

    /// <summary>The clear spacing is that of columns, which asks more than that of beams.</summary>
    public override IEnumerable<RuleCheck> ForBars(Cage cage, DetailingOptions member)
    {
        double least = Math.Max(Length(cage, 1.5, 40), 4 * member.Aggregate / 3);
        return
        [
            AtLeast("cover", "20.5", cage.LeastCover - member.Links.Diameter, member.NominalCover!.Value),
            .. cage.ClearSpacing("25.2", (diameter, _) => Math.Max(1.5 * diameter, least)),
        ];
    }

    public override (RuleCheck Check, string Reason)? AsWall(ColumnCage column) =>
        column is { HasSpiral: true, IsRound: false }
            ? (AtLeast("round section for a spiral", "25.7", 0, 1, null),
                "The rules of ACI 318 25.7 for a spiral are built only for a circle.")
            : null;

    /// <summary>At a lap every bar stands twice.</summary>
    protected override IEnumerable<RuleCheck> ForSteel(Cage cage, DetailingOptions member, double compression)
    {
        double fullest = (member.Zone == ColumnZone.Lap ? 2 : 1) * cage.SteelArea;
        yield return AtLeast("least steel", "10.6", cage.SteelArea, LeastRatio * cage.ConcreteArea, "mm2");
        yield return AtMost("most steel", "10.6", fullest, MostRatio * cage.ConcreteArea, "mm2");
    }

    protected override IEnumerable<RuleCheck> ForSides(
        Cage cage, ColumnCage column, DetailingOptions member, double compression) =>
        !column.HasSpiral ? Ties(cage, column, member.Links)
        : column.IsRound ? Spiral(cage, column, member)
        : [];

    private static IEnumerable<RuleCheck> Ties(Cage cage, ColumnCage column, Links ties)
    {
        yield return AtLeast(column.IsRound ? "number of bars" : "corner bars", "10.7", column.CornerBars, 4, null);
        yield return AtLeast("link diameter", "25.7", ties.Diameter, cage.Thickest <= No10 ? No3 : No4);
        double widest = Math.Min(Math.Min(16 * cage.Thinnest, 48 * ties.Diameter), column.SmallerSide);
        yield return AtMost("link spacing", "25.7", ties.Spacing, widest);
        if (column.IsRound)
        {
            yield break;
        }

        int loose = ties.Holds switch
        {
            HeldBars.All => 0,
            HeldBars.Alternate => Math.Min(1, column.MostBetweenCorners),
            _ => column.MostBetweenCorners,
        };
        yield return AtMost("held bars", "25.7", loose, 1, null);

        // A loose bar must be near a held one on each side.
        double clear = loose == 0 ? 0 : column.FarthestFromHeld(HeldBars.Alternate) - cage.Thinnest;
        yield return AtMost("clear distance to held bars", "25.7", clear, Length(cage, 6, 150));
    }

    private static IEnumerable<RuleCheck> Spiral(Cage cage, ColumnCage column, DetailingOptions member)
    {
        (double diameter, double pitch) = (member.Links.Diameter, member.Links.Spacing);
        yield return AtLeast("number of bars", "10.7", column.CornerBars, 6, null);
        yield return AtLeast("link diameter", "25.7", diameter, No3);
        double leastClear = Math.Max(Length(cage, 1, 25), 4 * member.Aggregate / 3);
        yield return AtLeast("clear pitch", "25.7", pitch - diameter, leastClear);
        yield return AtMost("link spacing", "25.7", pitch, Length(cage, 3, 75) + diameter);

        // ρs = 4 Asp / (Dc s) ≥ 0.45 (Ag / Ach - 1) f′c / fyt, solved for s.
        double dc = column.Core.A + 2 * diameter, ach = Math.PI / 4 * dc * dc;
        double rho = 0.45 * (cage.ConcreteArea / ach - 1) * cage.Concrete.Fck / Math.Min(cage.Fyd, MostFyt);
        if (rho > 0)
        {
            double widest = Math.PI * diameter * diameter / (dc * rho);
            yield return AtMost("spiral ratio, as link spacing", "25.7", pitch, widest);
        }
    }

    private static double Length(Cage cage, double inches, double millimetres) =>
        Aci318Materials.IsUs(cage.Concrete) ? UsBar.Inch * inches : millimetres;
}
