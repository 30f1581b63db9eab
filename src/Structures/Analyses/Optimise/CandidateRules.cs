using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Detailing;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>The detailing rules that one candidate is held against.</summary>
/// <param name="Bars">Those that hold for any member.</param>
internal sealed record CandidateRules(RuleCheck[] Bars)
{
    /// <summary>Null where the code has no limits for this section.</summary>
    public CodeSteel? Steel { get; init; }

    /// <summary>Null where the section is too vague for more than <see cref="Steel"/>.</summary>
    public ColumnRulesOf? Column { get; init; }

    /// <summary>The rule that is broken worst, or null. Without loads, it is one that no load can mend.</summary>
    public RuleCheck? Breach(MemberRules rules, in MemberDemand demand)
    {
        RuleCheck? worst = null;
        foreach (RuleCheck check in Checks(rules, demand))
        {
            worst = check.Utilisation > (worst?.Utilisation ?? 1) ? check : worst;
        }

        return worst;
    }

    private IEnumerable<RuleCheck> Checks(MemberRules rules, MemberDemand demand)
    {
        if (rules == MemberRules.Column && Column is var (detailing, cage, member, bars))
        {
            IEnumerable<RuleCheck> all = bars.Concat(detailing.ForColumn(cage, member, 1e3 * demand.Compression));
            return cage.Column is { } sides && detailing.AsWall(sides) is { } wall ? all.Append(wall.Check) : all;
        }

        if (Steel is null || rules == MemberRules.Bars)
        {
            return Bars;
        }

        double area = Steel.Area;
        (double least, double most, string? clause) =
            rules == MemberRules.Column ? Steel.ForColumn(demand.Compression) : Steel.ForBeam(demand.Bending, out area);
        double fullest = rules == MemberRules.Column ? area : Math.Max(area, Steel.Area - area);
        return clause is null ? Bars :
        [
            .. Bars, RuleCheck.AtLeast("least steel", clause, area, least, "mm2"),
            RuleCheck.AtMost("most steel", clause, fullest, most, "mm2"),
        ];
    }
}

/// <summary>What the rules for columns need. <paramref name="Bars"/> are those for a column's cover and spacing.</summary>
internal sealed record ColumnRulesOf(ConcreteDetailing Rules, Cage Cage, DetailingOptions Member, RuleCheck[] Bars);
