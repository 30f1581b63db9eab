using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>A candidate, ready to be checked on one thread.</summary>
internal sealed record Candidate(Section Section, CheckedSection Checked, CandidateRules Rules);

/// <summary>The candidates as one member meets them: with its data, under its loads and its rules. For one thread.</summary>
internal sealed class MemberCandidates
{
    private readonly OptimiseAnalysis _analysis;
    private readonly VariantBatch _candidates;
    private readonly VariantCache<Candidate> _cache;
    private readonly double[] _variant;
    private readonly MemberDemand? _demand;

    public MemberCandidates(OptimiseAnalysis analysis, VariantBatch candidates, VariantCache<Candidate> cache, int member)
    {
        (_analysis, _candidates, _cache, Member) = (analysis, candidates, cache, member);
        double[] data = analysis.DataOf(member);
        _variant = [.. candidates[0], .. data];
        Catalogue = analysis.CatalogueFor(candidates, data);
        Ranking = Catalogue.RankingFor(data);
        _demand = analysis.LoadParameters.Any(index => index < candidates[0].Length)
            ? null
            : MemberDemand.Of(Loads, member, _variant);
    }

    public int Member { get; }

    public string? Name => Loads.Members.Name(Member);

    public Catalogue Catalogue { get; }

    public Ranking Ranking { get; }

    public int Count => _candidates.Count;

    public int LoadCount => Loads.Members.RowCount(Member);

    /// <summary>Of a candidate that can be built.</summary>
    public Candidate this[int candidate] => _cache[Variant(candidate)];

    private LoadSet Loads => _analysis.Checker.Loads;

    public string LoadName(int candidate, int load) => Loads.Name(Variant(candidate), Loads.Members.Row(Member, load));

    public string? ColumnLoad(int candidate, int load) =>
        _analysis.Checker.ColumnLoad(Variant(candidate), Loads.Members.Row(Member, load));

    /// <summary>In mm. Not a number without <c>column</c>.</summary>
    public double Length(int candidate) => _analysis.Checker.Length(Variant(candidate));

    /// <summary>The candidate's parameters in words.</summary>
    public string Describe(int candidate) => $"variant {_candidates.NumberOf(candidate)}" + string.Concat(
        _candidates[candidate].ToArray().Zip(_analysis.Parameters, (value, parameter) => double.IsNaN(value)
            ? ""
            : $", {parameter.Name} = {parameter.Texts?[(int)value] ?? Setting.Show(value)}"));

    /// <summary>Queues some of the member's loads, and returns the number of the first check.</summary>
    public int Ask(CheckQueue queue, int candidate, int from, int to)
    {
        int first = queue.Next;
        _cache.TryGet(Variant(candidate), out Candidate? ready, out InputException? fault);
        for (int load = from; load < to; load++)
        {
            if (fault is null)
            {
                queue.Add(ready!.Checked, _variant, Loads.Members.Row(Member, load));
            }
            else
            {
                queue.Add(Verdict.Without(RowStatus.Invalid, fault.Message));
            }
        }

        return first;
    }

    /// <summary>Above 1 if a detailing rule is broken. Most breaches are known without building the section.</summary>
    public double BreachSize(int candidate)
    {
        Catalogue.Entry entry = Catalogue[candidate];
        double known = RulesFor(Demand(candidate)) == MemberRules.Column ? entry.ColumnBreach : entry.BarsBreach;
        return known > 1 || !_analysis.Gate.ReadsLoads ? known : Breach(candidate)?.Utilisation ?? 0;
    }

    public RuleCheck? Breach(int candidate) =>
        Demand(candidate) is var demand && _cache.TryGet(Variant(candidate), out Candidate? ready, out _)
            ? ready.Rules.Breach(RulesFor(demand), demand)
            : null;

    public bool IsColumn(int candidate) => RulesFor(Demand(candidate)) == MemberRules.Column;

    private MemberDemand Demand(int candidate) => _demand ?? MemberDemand.Of(Loads, Member, Variant(candidate));

    private MemberRules RulesFor(in MemberDemand demand) =>
        _analysis.Gate.Rules ?? (demand.IsColumn(Catalogue.Depth) ? MemberRules.Column : MemberRules.Beam);

    /// <summary>Valid until the next call.</summary>
    private double[] Variant(int candidate)
    {
        _candidates[candidate].CopyTo(_variant);
        return _variant;
    }
}
