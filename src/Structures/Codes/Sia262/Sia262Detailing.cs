using GpuSections.Structures.Detailing;
using static GpuSections.Structures.Detailing.RuleCheck;

namespace GpuSections.Structures.Codes.Sia262;

/// <summary>
/// The detailing of compression members to SIA 262 5.5.4, after Kaufmann, Stahlbeton I, 3.3. Lengths in mm; compression in N
/// is positive.
/// </summary>
internal sealed class Sia262Detailing : ConcreteDetailing
{
    private const double LeastRatio = 0.006, MostRatio = 0.08;

    private const string Clause = "5.5.4", Seismic = "5.7";

    public override bool HasSeismicRules => true;

    public override bool ReadsAxialForce => false;

    protected override string ColumnClause => $"SIA 262 {Clause}";

    public override double NominalCover(DetailingOptions member, double diameter) =>
        Math.Max(diameter, member.NominalCover!.Value);

    public override SteelRange ColumnSteel(CodeSteel section, double compression)
    {
        double area = section.ConcreteArea;
        double counted = section.IsSolid ? CountedArea(area, section.SmallerSide, section.Depth) : area;
        return new SteelRange(LeastRatio * counted, MostRatio * area, ColumnClause);
    }

    public override IEnumerable<RuleCheck> ForBars(Cage cage, DetailingOptions member) =>
    [
        AtLeast("cover", "5.2.2", cage.LeastCover - member.Links.Diameter, member.NominalCover!.Value),
        .. cage.ClearSpacing("5.2.3", (diameter, _) => Math.Max(Math.Max(diameter, member.Aggregate), 20)),
    ];

    /// <summary>At a lap every bar stands twice.</summary>
    protected override IEnumerable<RuleCheck> ForSteel(Cage cage, DetailingOptions member, double compression) =>
    [
        AtLeast("least steel", Clause, cage.SteelArea, LeastRatio * CountedArea(cage), "mm2"),
        AtMost("most steel", Clause, (member.Zone == ColumnZone.Lap ? 2 : 1) * cage.SteelArea, MostRatio * cage.ConcreteArea,
            "mm2"),
    ];

    protected override IEnumerable<RuleCheck> ForSides(
        Cage cage, ColumnCage column, DetailingOptions member, double compression)
    {
        (double a, Links links) = (column.SmallerSide, member.Links);
        yield return AtLeast("least dimension", Clause, a, (IsWall(column) ? 150 : 200) - (member.IsPrecast ? 50 : 0));
        if (IsWall(column))
        {
            yield return AtMost("bar spacing", Clause, column.WidestSpacing, Math.Min(300, 2 * a));
        }

        yield return AtMost("link spacing", Clause, links.Spacing, Math.Min(Math.Min(15 * cage.Thinnest, a), 300));
        if (!column.IsRound)
        {
            // Bars that reach fsd in compression: the corner bars and every second one are held.
            yield return AtLeast("corner bars", Clause, column.CornerBars, 4, null);
            int loose = Math.Min(
                column.MostBetweenCorners, links.Holds switch { HeldBars.All => 0, HeldBars.Alternate => 1, _ => int.MaxValue });
            yield return AtMost("held bars", Clause, loose, 1, null);
        }

        if (member.IsSeismic)
        {
            // The core reaches to the centre line of the links.
            (double ac, double bc) = (column.Core.A + links.Diameter, column.Core.B + links.Diameter);
            double ratio = links.Legs * Math.PI / 4 * links.Diameter * links.Diameter / (links.Spacing * Math.Max(ac, bc));
            double core = (column.IsRound ? Math.PI / 4 : 1) * ac * bc;
            yield return AtMost("seismic link spacing", Seismic, links.Spacing, Math.Min(6 * cage.Thinnest, 150));
            yield return AtLeast(
                "seismic link ratio", Seismic, ratio,
                LeastLinkRatio(compression, cage.ConcreteArea, core, cage.Concrete.Fcd, cage.Fyd), null);
            yield return AtMost("no laps in a plastic zone", Seismic, member.Zone == ColumnZone.Lap ? 1 : 0, 0, null);
        }
    }

    private static double LeastLinkRatio(double compression, double area, double core, double fcd, double fsd) =>
        Math.Max(0.08 * fcd / fsd, (compression - 0.08 * area * fcd) / (4 * core * fsd));

    private static bool IsWall(ColumnCage column) => column.LargerSide > 4 * column.SmallerSide;

    /// <summary>In a large column, the least steel refers to a shell 200 mm thick.</summary>
    private static double CountedArea(double area, double smallerSide, double largerSide) =>
        smallerSide > 400 && largerSide <= 4 * smallerSide ? area * (1 - (1 - 400 / smallerSide) * (1 - 400 / largerSide)) : area;

    private static double CountedArea(Cage cage) =>
        cage.Column is { } column ? CountedArea(cage.ConcreteArea, column.SmallerSide, column.LargerSide) : cage.ConcreteArea;
}
