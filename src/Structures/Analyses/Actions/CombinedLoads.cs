using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Actions;

/// <summary>Characteristic loads, each named for its action, combined member by member. Threads share it.</summary>
internal sealed class CombinedLoads : LoadSet
{
    private const int MostCombinations = 10_000_000;

    private readonly LoadSet _cases;
    private readonly ActionSet _actions;
    private readonly List<Combination> _rows;
    private readonly EndMoments _ends;

    private CombinedLoads(LoadSet cases, ActionSet actions, List<Combination> rows, EndMoments ends)
        : base(cases.Keys, rows.Count)
    {
        (_cases, _actions, _rows, _ends) = (cases, actions, rows, ends);
        MemberStarts = [.. Enumerable.Range(0, rows.Count).Where(i => i == 0 || rows[i].Of != rows[i - 1].Of), rows.Count];
    }

    /// <summary>The first row of each member, and last the number of rows.</summary>
    public IReadOnlyList<int> MemberStarts { get; }

    public static CombinedLoads Bind(LoadSet cases, ActionSet actions, SettingsMap analysis)
    {
        List<Combination> rows = [];
        Dictionary<string, Pattern[]> patterns = [];
        Characteristic[] all = [.. Enumerable.Range(0, cases.Count).Select(row => Identify(cases, row, actions))];
        if (Array.Find(actions.Actions, action => !Array.Exists(all, each => ReferenceEquals(each.Action, action))) is { } idle)
        {
            throw actions.Settings.JobFault(idle.Name, "no row of 'loads' has this name.");
        }

        foreach (IGrouping<string?, Characteristic> group in all.GroupBy(each => each.Member))
        {
            // The order of the rows must not show in the results.
            Characteristic[] own = [.. group.OrderBy(each => Array.IndexOf(actions.Actions, each.Action))];
            if (own.Where((each, i) => i > 0 && each.Action == own[i - 1].Action).FirstOrDefault() is { } twice)
            {
                throw cases.Fault(
                    twice.Row, LoadsKey.RowName,
                    $"'{twice.Action.Name}' stands twice for one member. Give each its own 'member'.");
            }

            var member = new MemberLoads(group.Key, [.. own.Select(each => each.Row)], [.. own.Select(each => each.Action)]);
            string key = string.Join('\n', member.Actions.Select(action => action.Name));
            Pattern[] found = patterns[key] = patterns.GetValueOrDefault(key) ?? Patterns(member.Actions, actions);
            rows.AddRange(found.Select(pattern => new Combination(member, pattern)));
            if (rows.Count > MostCombinations)
            {
                throw actions.Settings.JobFault($"they give more combinations than the limit of {MostCombinations}.");
            }
        }

        return new CombinedLoads(cases, actions, rows, new EndMoments(cases.Keys, analysis));
    }

    public CombinationRule Rule(int row) => _rows[row].Pattern.Rule;

    public override InputException? Read(ReadOnlySpan<double> variant, int row, Span<double> values) =>
        Sum(variant, _rows[row].Of, _rows[row].Pattern.Factors, values);

    /// <summary>How many quasi-permanent combinations the member of this row has. The first call works them out.</summary>
    public int CountSustained(int row) => Sustained(row).Length;

    /// <summary>One of the quasi-permanent combinations of this row's member.</summary>
    public InputException? ReadSustained(ReadOnlySpan<double> variant, int row, int index, Span<double> values) =>
        Sum(variant, _rows[row].Of, Sustained(row)[index], values);

    /// <summary>The share of a row that comes from its permanent actions.</summary>
    public InputException? ReadPermanent(ReadOnlySpan<double> variant, int row, Span<double> values) => Sum(
        variant, _rows[row].Of,
        [.. _rows[row].Pattern.Factors.Zip(
            _rows[row].Of.Actions, (factor, action) => action.Type == ActionType.Permanent ? factor : 0)],
        values);

    public override string? Member(ReadOnlySpan<double> variant, int row) => _rows[row].Of.Name;

    public override InputException Fault(int row, string key, string problem, params ReadOnlySpan<Setting?> others)
    {
        Setting?[] causes = others.ToArray();
        string text = $"in the combination {_rows[row].Pattern.Name}: {problem}";
        InputException[] faults = [.. _rows[row].Of.Rows.Select(each => _cases.Fault(each, key, text, causes))];
        return Array.Find(faults, fault => fault.SpoilsOnlyVariant) ?? faults[0];
    }

    protected override string? GivenName(ReadOnlySpan<double> variant, int row) => _rows[row].Pattern.Name;

    private static Characteristic Identify(LoadSet cases, int row, ActionSet actions)
    {
        if (cases.LabelsVary(row))
        {
            throw actions.Settings.JobFault("with actions, the 'name' and 'member' of a load cannot be formulas.");
        }

        string name = cases.Name([], row);
        return Array.Find(actions.Actions, action => action.Name == name) is { } found
            ? new Characteristic(row, cases.Member([], row), found)
            : throw cases.Fault(row, LoadsKey.RowName,
                $"'{name}' is not under 'actions'. Name each load for its action. "
                + Spelling.Hint(name, actions.Actions.Select(action => action.Name)));
    }

    private static Pattern[] Patterns(LoadAction[] own, ActionSet actions)
    {
        string Named(double[] factors, CombinationRule rule) =>
            (actions.Rules.Length > 1 ? Label(rule) : "") + (factors.All(factor => factor == 0) ? "no action" : string.Join(
                " + ", own.Zip(factors).Where(term => term.Second != 0)
                    .Select(term => $"{Setting.Show(term.Second)} {term.First.Name}")));

        return own.Length > ActionSet.MostPerMember
            ? throw actions.Settings.JobFault($"a member has {own.Length} actions, above the limit of {ActionSet.MostPerMember}.")
            :
            [
                .. actions.Rules
                    .SelectMany(rule =>
                        actions.Combinations.Of(own, rule).Select(factors => new Pattern(Named(factors, rule), rule, factors)))
                    .DistinctBy(pattern => pattern.Name),
            ];
    }

    private static string Label(CombinationRule rule) => rule switch
    {
        CombinationRule.FundamentalA => "6.10a: ",
        CombinationRule.FundamentalB => "6.10b: ",
        CombinationRule.Characteristic => "characteristic: ",
        _ => "quasi-permanent: ",
    };

    private double[][] Sustained(int row) => _rows[row].Of.Sustained ??=
    [
        .. _actions.Combinations.Of(_rows[row].Of.Actions, CombinationRule.QuasiPermanent)
            .DistinctBy(each => string.Join(' ', each)),
    ];

    /// <summary>A value stays left out only if every action leaves it out.</summary>
    private InputException? Sum(ReadOnlySpan<double> variant, MemberLoads member, double[] factors, Span<double> values)
    {
        Span<double> one = stackalloc double[values.Length];
        values.Fill(double.NaN);
        int given = 0, omitted = 0;
        for (int i = 0; i < factors.Length; i++)
        {
            if ((_cases.Read(variant, member.Rows[i], one)
                ?? _ends.Spread(_cases, member.Rows[i], one, ref given, ref omitted)) is { } fault)
            {
                return fault;
            }

            for (int key = 0; key < values.Length && factors[i] != 0; key++)
            {
                values[key] =
                    double.IsNaN(one[key]) ? values[key] : factors[i] * one[key] + (double.IsNaN(values[key]) ? 0 : values[key]);
            }
        }

        return null;
    }

    private sealed record Characteristic(int Row, string? Member, LoadAction Action);

    private sealed record Pattern(string Name, CombinationRule Rule, double[] Factors);

    private readonly record struct Combination(MemberLoads Of, Pattern Pattern);

    private sealed class MemberLoads(string? name, int[] rows, LoadAction[] actions)
    {
        public string? Name => name;

        public int[] Rows => rows;

        public LoadAction[] Actions => actions;

        public double[][]? Sustained { get; set; }
    }
}
