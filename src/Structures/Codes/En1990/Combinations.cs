using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1990;

/// <summary>The combinations of EN 1990 6.4.3 and 6.5.3.</summary>
internal sealed class Combinations(NationalValues national) : CombinationRules
{
    public static readonly NationalValue GammaGSup = new(
        "gamma_G_sup", NationalValue.PartialFactor, 1.35, "EN 1990 table A1.2(B)",
        "The factor on unfavourable permanent actions.");

    public static readonly NationalValue GammaGInf = new(
        "gamma_G_inf", NationalValue.Reduction, 1, "EN 1990 table A1.2(B)",
        "The factor on favourable permanent actions.");

    public static readonly NationalValue GammaQ =
        new("gamma_Q", NationalValue.PartialFactor, 1.5, "EN 1990 table A1.2(B)", "The factor on variable actions.");

    public static readonly NationalValue Xi = new(
        "xi", NationalValue.Reduction, 0.85, "EN 1990 table A1.2(B)",
        "The reduction ξ of permanent actions in (6.10b).");

    public static readonly NationalChoice Split =
        new("allow_6_10ab", true, "EN 1990 table A1.2(B)", "Whether (6.10a) and (6.10b) may stand for (6.10).");

    public static NationalParameter[] Parameters => [GammaGSup, GammaGInf, GammaQ, Xi, Split];

    /// <summary>Table A1.1: ψ0, ψ1 and ψ2.</summary>
    public override IReadOnlyList<(string Name, double[] Psi)> Categories =>
    [
        ("A", [0.7, 0.5, 0.3]), ("B", [0.7, 0.5, 0.3]), ("C", [0.7, 0.7, 0.6]), ("D", [0.7, 0.7, 0.6]), ("E", [1, 0.9, 0.8]),
        ("F", [0.7, 0.7, 0.6]), ("G", [0.7, 0.5, 0.3]), ("H", [0, 0, 0]), ("snow", [0.5, 0.2, 0]), ("snow-high", [0.7, 0.5, 0.2]),
        ("wind", [0.6, 0.2, 0]), ("temperature", [0.6, 0.5, 0]),
    ];

    public override (string Word, CombinationRule[] Rules)[] Ultimate => national.IsAccidental
        ? [("6.11", [CombinationRule.Accidental])]
        :
        [
            ("6.10", [CombinationRule.Fundamental]),
            ("6.10ab", [CombinationRule.FundamentalA, CombinationRule.FundamentalB]),
        ];

    public override string? WhyRefused(CombinationRule[] rules) =>
        rules.Contains(CombinationRule.FundamentalA) && !national[Split]
            ? $"this annex uses 6.10. To depart from it, set 'national.{Split.Key}'."
            : null;

    /// <summary>
    /// Each permanent action is unfavourable or favourable, each variable one acts or does not, and each that acts leads in
    /// turn. Which of these is worst depends on the check, so none is left out.
    /// </summary>
    public override IEnumerable<double[]> Of(IReadOnlyList<LoadAction> actions, CombinationRule rule)
    {
        int[] Indices(ActionType type) => [.. Enumerable.Range(0, actions.Count).Where(i => actions[i].Type == type)];
        int[] accidents = rule == CombinationRule.Accidental && Indices(ActionType.Accidental) is [_, ..] some ? some : [-1];
        bool hasLeader = rule is not (CombinationRule.FundamentalA or CombinationRule.QuasiPermanent);
        bool twoWays = Permanent(rule, false) != Permanent(rule, true);
        return
            from favourable in Subsets(twoWays ? Indices(ActionType.Permanent) : []).Reverse()
            from acting in Subsets(Indices(ActionType.Variable))
            where acting.Select(i => actions[i].Group).OfType<string>().CountBy(name => name).All(count => count.Value == 1)
            from leader in hasLeader && acting.Length > 0 ? acting : [-1]
            from accident in accidents
            select actions.Select((action, i) => action.Type switch
            {
                ActionType.Permanent => Permanent(rule, favourable.Contains(i)),
                ActionType.Variable => acting.Contains(i) ? Variable(rule, action, i == leader) : 0,
                _ => i == accident ? 1 : 0,
            }).ToArray();
    }

    /// <summary>The whole set comes first, and the empty one last.</summary>
    private static IEnumerable<int[]> Subsets(int[] items) => Enumerable.Range(0, 1 << items.Length)
        .Select(absent => items.Where((_, bit) => (absent >> bit & 1) == 0).ToArray());

    private double Permanent(CombinationRule rule, bool favourable) => rule switch
    {
        CombinationRule.Fundamental or CombinationRule.FundamentalA => national[favourable ? GammaGInf : GammaGSup],
        CombinationRule.FundamentalB => favourable ? national[GammaGInf] : national[Xi] * national[GammaGSup],
        _ => 1,
    };

    private double Variable(CombinationRule rule, LoadAction action, bool leads) => rule switch
    {
        CombinationRule.Characteristic => leads ? 1 : action.Psi(0),
        CombinationRule.Accidental or CombinationRule.Frequent or CombinationRule.QuasiPermanent => action.Psi(leads ? 1 : 2),
        _ => national[GammaQ] * (leads ? 1 : action.Psi(0)),
    };
}
