using GpuSections.Structures.Analyses;
using GpuSections.Structures.Settings;
using Row = GpuSections.Structures.Codes.En1992.Annexes.Row;

namespace GpuSections.Structures.Codes.En1990;

internal enum ActionType
{
    Permanent,
    Variable,
    Accidental,
}

internal enum CombinationRule
{
    /// <summary>(6.10).</summary>
    Fundamental,
    FundamentalA,
    FundamentalB,

    /// <summary>(6.11b), with ψ1 on the leading action.</summary>
    Accidental,

    /// <summary>(6.14b).</summary>
    Characteristic,

    /// <summary>(6.15b).</summary>
    Frequent,

    /// <summary>(6.16b).</summary>
    QuasiPermanent,
}

/// <summary>
/// A characteristic action. <paramref name="Psi"/> gives ψ0, ψ1 or ψ2; actions of one group exclude each other.
/// </summary>
internal sealed record LoadAction(string Name, ActionType Type, Func<int, double> Psi, string? Group = null);

/// <summary>The combinations of EN 1990 6.4.3 and 6.5.3, each as one factor for each action.</summary>
internal sealed class Combinations(DesignCode? code)
{
    public static readonly NationalParameter GammaGSup = new("gamma_G_sup", NationalParameter.PartialFactor);
    public static readonly NationalParameter GammaGInf = new("gamma_G_inf", NationalParameter.Reduction);
    public static readonly NationalParameter GammaQ = new("gamma_Q", NationalParameter.PartialFactor), Xi = new("xi", NationalParameter.Reduction);

    /// <summary>Whether (6.10a) and (6.10b) may stand for (6.10).</summary>
    public static readonly NationalParameter Split = new("allow_6_10ab");

    /// <summary>Table A1.2(B).</summary>
    public static readonly Row[] Rows =
    [
        new(GammaGSup, 1.35, 1.35, 1.35), new(GammaGInf, 1, 1, 1), new(GammaQ, 1.5, 1.5, 1.5), new(Xi, 0.85, 0.85, 0.85),
        new(Split, 1, 0, 0),
    ];

    public static NumberRule PsiRule => NationalParameter.Share;

    /// <summary>Table A1.1: ψ0, ψ1 and ψ2.</summary>
    public static IReadOnlyList<(string Name, double[] Psi)> Categories { get; } =
    [
        ("A", [0.7, 0.5, 0.3]), ("B", [0.7, 0.5, 0.3]), ("C", [0.7, 0.7, 0.6]), ("D", [0.7, 0.7, 0.6]), ("E", [1, 0.9, 0.8]),
        ("F", [0.7, 0.7, 0.6]), ("G", [0.7, 0.5, 0.3]), ("H", [0, 0, 0]), ("snow", [0.5, 0.2, 0]), ("snow-high", [0.7, 0.5, 0.2]),
        ("wind", [0.6, 0.2, 0]), ("temperature", [0.6, 0.5, 0]),
    ];

    /// <summary>Without a code, the recommended value.</summary>
    public double this[NationalParameter value] => code?[value] ?? Array.Find(Rows, row => row.Value == value).Recommended;

    /// <summary>
    /// Each permanent action is unfavourable or favourable, each variable one acts or does not, and each that acts leads in
    /// turn. Which of these is worst depends on the check, so none is left out. Some may be alike.
    /// </summary>
    public IEnumerable<double[]> Of(IReadOnlyList<LoadAction> actions, CombinationRule rule)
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
        CombinationRule.Fundamental or CombinationRule.FundamentalA => this[favourable ? GammaGInf : GammaGSup],
        CombinationRule.FundamentalB => favourable ? this[GammaGInf] : this[Xi] * this[GammaGSup],
        _ => 1,
    };

    private double Variable(CombinationRule rule, LoadAction action, bool leads) => rule switch
    {
        CombinationRule.Characteristic => leads ? 1 : action.Psi(0),
        CombinationRule.Accidental or CombinationRule.Frequent or CombinationRule.QuasiPermanent => action.Psi(leads ? 1 : 2),
        _ => this[GammaQ] * (leads ? 1 : action.Psi(0)),
    };
}
