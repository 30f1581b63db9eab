using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Loads;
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

    public static readonly Key
        Key = new("actions", "Makes the loads characteristic. Each row is named for one of these actions."),
        CombinationKey = new("combination", "How actions are combined, by EN 1990.");

    private static readonly Key
        TypeKey = new("type", "The kind of action, or the category of a variable one.") { Default = "variable" },
        GroupKey = new("group", "Actions of one group never act together.");

    private static readonly NumberKey[] PsiKeys =
    [
        new("psi0", "The combination factor.", NationalValue.Share),
        new("psi1", "The frequent factor.", NationalValue.Share),
        new("psi2", "The quasi-permanent factor.", NationalValue.Share),
    ];

    /// <param name="input">Whose settings have <c>actions</c>.</param>
    /// <param name="usual">The rules without the key <c>combination</c>; null for the ultimate limit state.</param>
    public ActionSet(AnalysisInput input, CombinationRule[]? usual)
    {
        (SettingsMap analysis, DesignCode? code) = (input.Settings, input.Code);
        Combinations = code is null
            ? input.Codes.UsualCombinations
            : code.Combinations ?? throw analysis.JobFault(
                Key, $"actions combine by EN 1990, which {code.Title} does not use. Give design loads.");
        Settings = analysis.Map(Key);
        Rules = analysis.Has(CombinationKey)
            ? analysis.Choice<CombinationRule[]>(CombinationKey, [.. Combinations.Ultimate, .. ServiceRules])
                .Fixed(SameInAll)
            : usual ?? Combinations.Ultimate[0].Rules;
        if (Combinations.WhyRefused(Rules) is { } problem)
        {
            throw analysis.JobFault(CombinationKey, problem);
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

    /// <summary>The keys that an analysis takes besides its own, if those include <c>loads</c>.</summary>
    public static IEnumerable<Key> KeysBeside(Key[] own, CodeRegister codes)
    {
        IEnumerable<CombinationRules> all = codes.All.Select(code => code.Combinations).OfType<CombinationRules>();
        Key type = TypeKey.Offering(all.SelectMany(rules => Types(rules).Select(each => each.Word)));
        var action = new Key("NAME", type.Hint) { Words = type.Words, Children = [type, .. PsiKeys, GroupKey] };
        Key[] keys =
        [
            new(Key.Name, Key.Hint) { Entry = action },
            CombinationKey.Offering(
                all.SelectMany(rules => rules.Ultimate.Concat(ServiceRules).Select(each => each.Word))),
        ];
        return own.Contains(LoadsKey.OfSection) ? keys.Except(own) : [];
    }

    private static (string Word, (ActionType Type, double[]? Psi) Meaning)[] Types(CombinationRules rules) =>
    [
        ("permanent", (ActionType.Permanent, null)), ("variable", (ActionType.Variable, null)),
        ("accidental", (ActionType.Accidental, null)),
        .. rules.Categories.Select(category => (category.Name, (ActionType.Variable, (double[]?)category.Psi))),
    ];

    private LoadAction Bind(string name)
    {
        SettingsMap action = Settings.Require(name) is JobScalar word
            ? Settings.Map(new JobMap(word.Place, [new JobEntry(word.Place, TypeKey, word)]), name)
            : Settings.Map(name);
        action.Allow([TypeKey, .. PsiKeys, GroupKey]);
        (ActionType type, double[]? tabled) =
            action.Choice(TypeKey, Types(Combinations), TypeKey.Default).Fixed(SameInAll);
        if (type != ActionType.Variable)
        {
            action.Allow(TypeKey);
        }

        double?[] psi =
            [.. PsiKeys.Select((key, index) => action.OptionalNumber(key)?.Fixed(SameInAll) ?? tabled?[index])];
        return new LoadAction(
            name, type,
            index => psi[index]
                ?? throw action.JobFault(PsiKeys[index], "this key is needed here. Give it, or a 'type' such as B."),
            action.OptionalText(GroupKey)?.Fixed(SameInAll));
    }
}
