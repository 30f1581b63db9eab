using System.Collections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Studies.Optimisation;

namespace GpuSections.Studies.SectionTypes;

/// <summary>
/// A candidate, for the members whose data give the same sections as those of the first in <paramref name="Family"/>.
/// </summary>
internal readonly record struct SectionType(int Family, int Candidate);

/// <summary>The building with at most some number of types.</summary>
/// <param name="Types">The candidate of each member, or null.</param>
/// <param name="Total">The objective, over all members that have one.</param>
/// <param name="Unserved">How many members have a passing candidate, but not among the types.</param>
/// <param name="IsExact">Whether no other types are better.</param>
internal sealed record TypePlan(SectionType?[] Types, double Total, int Unserved, bool IsExact);

/// <summary>
/// Chooses section types. Checking every candidate under every load would take long, so it chooses among all that are not
/// known to fail, checks only what it has chosen, and chooses again if that fails. A best choice among more candidates than
/// pass is also the best among those that do.
/// </summary>
internal sealed class TypePlanner
{
    private readonly CandidateSet _candidates;
    private readonly Optimiser _optimiser;
    private readonly BitArray?[] _open;
    private readonly int[] _families;
    private readonly double[] _weights;
    private readonly double[]?[] _values;
    private readonly Dictionary<(int Member, int Candidate), Governing> _passed = [];
    private (SectionType[] Types, TypeOffer[] Offers, TypeChoice Choice)? _problem;
    private SectionType[] _last = [];
    private bool _hasDoubt;

    /// <summary>A member without open candidates has none that passes.</summary>
    public TypePlanner(CandidateSet candidates, IReadOnlyList<ScreenedMember> members, IBackend backend)
    {
        OptimiseAnalysis analysis = candidates.Analysis;
        _candidates = candidates;
        _optimiser = new Optimiser(analysis, backend);
        _open = [.. members.Select(each => each.Open)];
        _families = new int[members.Count];
        _weights = new double[members.Count];
        _values = new double[members.Count][];
        _hasDoubt = members.Any(member => member.Status == RowStatus.Unconverged);
        Dictionary<string, int> firsts = [];
        foreach ((int index, ScreenedMember screened) in members.Index().Where(each => each.Item.Open is not null))
        {
            string key = analysis.KeyOf(analysis.DataOf(index), analysis.Sections.ParametersRead);
            _families[index] = firsts.TryAdd(key, index) ? index : firsts[key];
            MemberCandidates member = CandidatesOf(index);
            _weights[index] = analysis.Objective.IsPerMetre && analysis.Checker.IsColumn ? member.Length(screened.Best) / 1e3 : 1;
            _values[index] = member.Ranking.Values;
            LeastTotal += Cost(index, screened.Best);
        }
    }

    /// <summary>With each member's own best candidate.</summary>
    public double LeastTotal { get; }

    public MemberCandidates CandidatesOf(int member) => _optimiser.CandidatesOf(_candidates.All, member);

    /// <summary>Of a member under the type that a plan gives it.</summary>
    public Governing GoverningOf(int member, int candidate) => _passed[(member, candidate)];

    /// <summary>Call it with a rising <paramref name="k"/>, as each plan starts from the last.</summary>
    public TypePlan Plan(int k, long work, CancellationToken stop)
    {
        // The proof is put off until a choice has stood the checks.
        for (bool proves = false; ;)
        {
            stop.ThrowIfCancellationRequested();
            (SectionType[] types, TypeOffer[] offers, TypeChoice choice) = _problem ??= MakeProblem();
            ChosenTypes chosen = choice.Choose(
                k, _last.Select(type => Array.IndexOf(types, type)).Where(index => index >= 0), proves ? work : 0, stop);
            _last = [.. chosen.Offers.Select(offer => types[offer])];
            var assigned = new SectionType?[_open.Length];
            foreach (int offer in chosen.Offers.Order())
            {
                foreach ((int member, double cost) in offers[offer].Members.Zip(offers[offer].Costs))
                {
                    assigned[member] =
                        assigned[member] is { } other && Cost(member, other.Candidate) <= cost ? other : types[offer];
                }
            }

            bool stands = Confirm(assigned);
            if (stands && (proves || chosen.IsExact))
            {
                return new TypePlan(
                    assigned, assigned.Select((type, member) => type is null ? 0 : Cost(member, type.Value.Candidate)).Sum(),
                    _open.Where((open, member) => open is not null && assigned[member] is null).Count(),
                    chosen.IsExact && !_hasDoubt);
            }

            proves = stands;
        }
    }

    private double Cost(int member, int candidate) => _weights[member] * _values[member]![candidate];

    /// <summary>Checks each member's type under all loads. A load that fails it is tried on the other candidates too.</summary>
    private bool Confirm(SectionType?[] assigned)
    {
        int Candidate(MemberSearch search) => assigned[search.Member.Member]!.Value.Candidate;
        IEnumerable<Pause> Checks(MemberSearch search)
        {
            foreach (Pause pause in search.Sieve.CheckAll(Candidate(search)))
            {
                yield return pause;
            }

            if (search.Sieve.Fails(Candidate(search)))
            {
                foreach (Pause pause in search.Screen(_open[search.Member.Member]!))
                {
                    yield return pause;
                }
            }
        }

        int[] members = [.. Enumerable.Range(0, assigned.Length)
            .Where(member => assigned[member] is { } type && !_passed.ContainsKey((member, type.Candidate)))];
        foreach (MemberSearch search in _optimiser.Search(_candidates.All, members, Checks))
        {
            (int member, int candidate) = (search.Member.Member, Candidate(search));
            if (search.Sieve[candidate].Verdict.Passes)
            {
                _passed[(member, candidate)] = search.Sieve[candidate];
                continue;
            }

            _hasDoubt |= !search.Sieve.Fails(candidate);
            _open[member] = search.Open ?? _open[member];
            _open[member]![candidate] = false;
            _problem = null;
        }

        return _problem is not null;
    }

    /// <summary>The types worth choosing from: those whose members no other type serves all, and each as cheaply.</summary>
    private (SectionType[], TypeOffer[], TypeChoice) MakeProblem()
    {
        List<(SectionType Type, TypeOffer Offer)> all = [];
        foreach (int[] family in Enumerable.Range(0, _open.Length).Where(member => _open[member] is not null)
            .GroupBy(member => _families[member], (_, members) => members.ToArray()))
        {
            List<(int Candidate, ulong[] Serves)> kept = [];
            double[] values = _values[family[0]]!;
            bool ranksAlike = Array.TrueForAll(family, member => _values[member] == values);
            foreach (int candidate in CandidatesOf(family[0]).Ranking.Order.Union(Enumerable.Range(0, values.Length)))
            {
                var serves = new ulong[(family.Length + 63) / 64];
                List<int> members = [];
                for (int index = 0; index < family.Length; index++)
                {
                    if (_open[family[index]]![candidate])
                    {
                        serves[index / 64] |= 1UL << index;
                        members.Add(family[index]);
                    }
                }

                if (members.Count > 0 && !kept.Exists(other => Holds(other.Serves, serves)
                    && (ranksAlike || members.TrueForAll(member => Cost(member, other.Candidate) <= Cost(member, candidate)))))
                {
                    kept.Add((candidate, serves));
                    var offer = new TypeOffer([.. members], [.. members.Select(member => Cost(member, candidate))]);
                    all.Add((new SectionType(family[0], candidate), offer));
                }
            }
        }

        TypeOffer[] offers = [.. all.Select(each => each.Offer)];
        return ([.. all.Select(each => each.Type)], offers, new TypeChoice(offers, _open.Length));
    }

    private static bool Holds(ulong[] set, ulong[] subset)
    {
        int word = 0;
        while (word < set.Length && (subset[word] & ~set[word]) == 0)
        {
            word++;
        }

        return word == set.Length;
    }
}

/// <summary>A row of the table <c>screening</c>. <paramref name="Best"/> is the candidate of its row in <c>results</c>.</summary>
internal sealed record ScreenedMember(int Best, RowStatus Status, string? Reason, BitArray? Open);
