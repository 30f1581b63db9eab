using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.RequiredSteel;

/// <summary><c>kind: required-steel</c>. Its unit of work is a member with all its loads, which gives one row.</summary>
internal sealed class RequiredSteelAnalysis : IDesign
{
    private static readonly ChoiceKey<bool> GroupsKey = new("groups", "How the groups of bars are sized.",
        [("together", false), ("independent", true)], "together");

    private readonly SectionSource _sections;
    private readonly MemberCheck _check;
    private readonly ChoiceSetting<bool> _independent;
    private readonly SteelResults _results;
    private readonly int _groups;

    public RequiredSteelAnalysis(AnalysisInput input)
    {
        _sections = input.Sections;
        _check = MemberCheck.Bind(input);
        _independent = input.Settings.Choice(GroupsKey);
        _groups = _sections.BarGroups;
        if (_groups > ShareSearch.MostGroups && _independent.Possible.Contains(true))
        {
            throw _independent.JobFault(
                $"the section has {_groups} groups of bars, above the limit of {ShareSearch.MostGroups}.");
        }

        _results = new SteelResults(input, _check, _groups <= ShareSearch.MostGroups ? _groups : 0);
        double checks = 6 + 2.0 * _check.Loads.Count / Members.Count;
        Workload = new(
            Members.Count, 1, checks * _check.Microseconds * (_independent.Possible.Contains(true) ? 30 * _groups : 1));
    }

    public static AnalysisKind Kind { get; } = new(
        "required-steel", "The least area of bars for each member.",
        codes => [.. MemberCheck.Keys(codes), GroupsKey, SteelResults.RulesKey],
        input => new RequiredSteelAnalysis(input))
    {
        IsDesign = true,
        Leading = [Fields.BarArea],
    };

    public IReadOnlyList<TableSchema> Tables => [_results.Schema];

    public Workload Workload { get; }

    public MemberData? MemberData { get; set; }

    public bool HasNamedMembers => Members.Count > 1 || Members.Name(0) is not null;

    private MemberGroups Members => _check.Loads.Members;

    public void Check(ReadOnlySpan<double> variant)
    {
        CheckedSection section = Prepare(_sections.Build(variant), variant).Steel.AsGiven;
        for (int load = 0; load < _check.Loads.Count; load++)
        {
            _check.Validate(section, variant, load);
        }
    }

    public IAnalysisRunner CreateRunner(IBackend backend) => new Runner(this, _check.CreateQueue(backend));

    private Prepared Prepare(Section section, ReadOnlySpan<double> variant) => section.Bars.Count > 0
        ? new(new Reinforcement(
            _check, section, _groups, variant), CodeSteel.Of(_sections.Code?.Detailing, section), _independent[variant])
        : throw _sections.Settings.Fault("'required-steel' needs 'bars' for their positions. Give them any size above 0.");

    private sealed record Prepared(Reinforcement Steel, CodeSteel? Limits, bool IsIndependent);

    private sealed class Runner(RequiredSteelAnalysis analysis, CheckQueue queue) : IAnalysisRunner
    {
        private readonly VariantCache<Prepared> _sections =
            analysis._sections.CreateCache(analysis.Prepare, analysis._check.Parameters.Union(analysis._independent.Parameters));

        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables) =>
            queue.Run(Designs(variants, loads, tables[0]));

        private IEnumerable<IEnumerable<Pause>> Designs(VariantBatch variants, LoadRange members, ResultRows results)
        {
            for (int index = 0; index < variants.Count; index++)
            {
                for (int member = members.First; member < members.First + members.Count; member++)
                {
                    int row = analysis._results.Add(results, index, member);
                    double[] variant =
                        [.. variants[index], .. analysis.MemberData?.Rows[analysis.Members.Name(member) ?? ""] ?? []];
                    if (_sections.TryGet(variant, out Prepared? section, out InputException? fault))
                    {
                        yield return Design(section, variant, member, results, row);
                    }
                    else
                    {
                        results.Mark(row, RowStatus.Invalid, fault.Message);
                    }
                }
            }
        }

        private IEnumerable<Pause> Design(Prepared section, double[] variant, int member, ResultRows results, int row)
        {
            var trials = new SteelTrials(analysis._check, queue, section.Steel, variant, member);
            ShareSearch? shares = section.IsIndependent ? new(trials) : null;
            AreaSearch? area = shares is null ? new(trials, section.Steel.GivenShares) : null;
            foreach (Pause pause in shares?.Run() ?? area!.Run())
            {
                yield return pause;
            }

            analysis._results.Set(
                results, row, variant, member, shares?.Answer ?? area!.Answer, section.Steel.GrossArea, section.Limits);
        }
    }
}
