using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Loads;

/// <summary>An analysis's <c>actions</c> and <c>combination</c>, bound.</summary>
internal sealed class ActionSet
{
    /// <summary>Combinations double with each action.</summary>
    public const int MostPerMember = 12;

    private const string SameInAll = "must be the same in every variant, since it decides which combinations there are.";

    private static readonly (string Word, CombinationRule[] Rules)[] ServiceRules =
    [
        ("characteristic", [CombinationRule.Characteristic]), ("frequent", [CombinationRule.Frequent]),
        ("quasi-permanent", [CombinationRule.QuasiPermanent]),
    ];

    private static readonly (string Word, CombinationRule[] Rules)[] PersistentRules =
        [("6.10", [CombinationRule.Fundamental]), ("6.10ab", [CombinationRule.FundamentalA, CombinationRule.FundamentalB])];

    private static readonly (string Word, CombinationRule[] Rules)[] AccidentalRules = [("6.11", [CombinationRule.Accidental])];

    private static readonly (string Word, (ActionType Type, double[]? Psi) Meaning)[] Types =
    [
        ("permanent", (ActionType.Permanent, null)), ("variable", (ActionType.Variable, null)),
        ("accidental", (ActionType.Accidental, null)),
        .. Combinations.Categories.Select(category => (category.Name, (ActionType.Variable, (double[]?)category.Psi))),
    ];

    /// <param name="analysis">A map that has <c>actions</c>.</param>
    /// <param name="code">Null for the recommended values.</param>
    /// <param name="usual">The rules without the key <c>combination</c>; null for the ultimate limit state.</param>
    public ActionSet(SettingsMap analysis, DesignCode? code, CombinationRule[]? usual)
    {
        Settings = code is { IsSia: true }
            ? throw analysis.JobFault("actions", "actions combine by EN 1990, which SIA 262 does not use. Give design loads.")
            : analysis.Map("actions");
        Combinations = new Combinations(code);
        (string Word, CombinationRule[] Rules)[] ultimate = code is { IsAccidental: true } ? AccidentalRules : PersistentRules;
        Rules = analysis.Has("combination")
            ? Fixed(analysis.Choice<CombinationRule[]>("combination", [.. ultimate, .. ServiceRules]))
            : usual ?? ultimate[0].Rules;
        if (Rules.Contains(CombinationRule.FundamentalA) && Combinations[Combinations.Split] == 0)
        {
            throw analysis.JobFault(
                "combination", $"this annex uses 6.10. To depart from it, set 'national.{Combinations.Split.Key}'.");
        }

        Actions = [.. Settings.Keys.Select(Bind)];
        if (code is not { IsAccidental: true }
            && Array.Find(Actions, action => action.Type == ActionType.Accidental) is { } accident)
        {
            throw Settings.JobFault(accident.Name, "an accidental action needs a 'code' and 'situation: accidental'.");
        }
    }

    public SettingsMap Settings { get; }

    public Combinations Combinations { get; }

    public CombinationRule[] Rules { get; }

    public LoadAction[] Actions { get; }

    private static T Fixed<T>(ChoiceSetting<T> choice) => choice.Varies ? throw choice.JobFault(SameInAll) : choice[[]];

    private LoadAction Bind(string name)
    {
        SettingsMap action = Settings.Require(name) is JobScalar word
            ? Settings.Map(new JobMap(word.Place, [new JobEntry(word.Place, "type", word)]), name)
            : Settings.Map(name);
        action.Allow("type", "psi0", "psi1", "psi2", "group");
        (ActionType type, double[]? tabled) = Fixed(action.Choice("type", Types, "variable"));
        if (type != ActionType.Variable)
        {
            action.Allow("type");
        }

        double?[] psi =
        [
            .. Enumerable.Range(0, 3).Select(index => action.OptionalNumber($"psi{index}", Combinations.PsiRule) is { } given
                ? given.Constant ?? throw given.JobFault(SameInAll)
                : tabled?[index]),
        ];
        TextSetting? group = action.Has("group") ? action.Text("group") : null;
        return new LoadAction(
            name, type,
            index => psi[index]
                ?? throw action.JobFault($"psi{index}", "this key is needed here. Give it, or a 'type' such as B."),
            group is { Varies: true } ? throw group.JobFault(SameInAll) : group?[[]]);
    }
}
