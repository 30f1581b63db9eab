using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Actions;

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

    /// <param name="input">Whose settings have <c>actions</c>.</param>
    /// <param name="usual">The rules without the key <c>combination</c>; null for the ultimate limit state.</param>
    public ActionSet(AnalysisInput input, CombinationRule[]? usual)
    {
        (SettingsMap analysis, DesignCode? code) = (input.Settings, input.Code);
        Combinations = code is null
            ? input.Codes.UsualCombinations
            : code.Combinations ?? throw analysis.JobFault(
                "actions", $"actions combine by EN 1990, which {code.Title} does not use. Give design loads.");
        Settings = analysis.Map("actions");
        Rules = analysis.Has("combination")
            ? Fixed(analysis.Choice<CombinationRule[]>("combination", [.. Combinations.Ultimate, .. ServiceRules]))
            : usual ?? Combinations.Ultimate[0].Rules;
        if (Combinations.WhyRefused(Rules) is { } problem)
        {
            throw analysis.JobFault("combination", problem);
        }

        Actions = [.. Settings.Keys.Select(Bind)];
        if (code is not { National.IsAccidental: true }
            && Array.Find(Actions, action => action.Type == ActionType.Accidental) is { } accident)
        {
            throw Settings.JobFault(accident.Name, "an accidental action needs a 'code' and 'situation: accidental'.");
        }
    }

    public SettingsMap Settings { get; }

    public CombinationRules Combinations { get; }

    public CombinationRule[] Rules { get; }

    public LoadAction[] Actions { get; }

    private (string Word, (ActionType Type, double[]? Psi) Meaning)[] Types =>
    [
        ("permanent", (ActionType.Permanent, null)), ("variable", (ActionType.Variable, null)),
        ("accidental", (ActionType.Accidental, null)),
        .. Combinations.Categories.Select(category => (category.Name, (ActionType.Variable, (double[]?)category.Psi))),
    ];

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
            .. Enumerable.Range(0, 3)
            .Select(index => action.OptionalNumber($"psi{index}", NationalValue.Share) is { } given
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
