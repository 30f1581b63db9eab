using System.Numerics;
using GpuSections.Structures.Analyses.Design;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>The load that governs a candidate, among its member's own, when all have been checked.</summary>
internal readonly record struct Governing(int Load, Verdict Verdict);

/// <summary>
/// Checks candidates for one member, as little as will do. A candidate is dropped only once a rule or a load has failed it,
/// and passes only once every load has passed. The saving lies in the order: loads that have governed are tried first.
/// </summary>
internal sealed class CandidateScreen(MemberCandidates member, CheckQueue queue)
{
    /// <summary>So many candidates are checked in a round.</summary>
    private const int Window = 32;

    private const int MostCritical = 32;

    private readonly List<int> _critical = [];
    private readonly Dictionary<int, Governing> _complete = [];
    private readonly Knowledge[] _known = new Knowledge[member.Count];

    /// <summary>Why the first candidate whose check was invalid is so.</summary>
    public string? Fault { get; private set; }

    /// <summary>Of a candidate that <see cref="Sift"/> has handed over.</summary>
    public Governing this[int candidate] => _complete[candidate];

    public bool Fails(int candidate) => _known[candidate].Fails;

    public bool IsInvalid(int candidate) => _known[candidate].IsInvalid;

    /// <summary>
    /// How far it is known to miss: the utilisation of its worst load times that of its worst rule, each taken as at least 1.
    /// </summary>
    public double Bound(int candidate) => Math.Max(1, _known[candidate].ByLoad) * Math.Max(1, _known[candidate].ByRule);

    /// <summary>Checks all loads on one candidate, to learn which governs.</summary>
    public IEnumerable<Pause> CheckAll(int candidate)
    {
        int first = member.Ask(queue, candidate, 0, member.LoadCount);
        yield return default;
        int load = queue.Worst(first, member.LoadCount);
        _complete[candidate] = new Governing(load, queue[first + load]);
        Learn(candidate, queue[first + load]);
        if (_critical.Count < MostCritical && !_critical.Contains(load))
        {
            _critical.Add(load);
        }
    }

    /// <summary>Goes through candidates in order, and hands over each that is still wanted when all is known of it.</summary>
    /// <param name="order">The candidates.</param>
    /// <param name="isWanted">Once it is false for a candidate, it must stay so.</param>
    /// <param name="take">Returns whether to go on. If it is null, only the loads that have governed are checked.</param>
    public IEnumerable<Pause> Sift(IEnumerable<int> order, Predicate<int> isWanted, Predicate<int>? take)
    {
        List<int> window = [];
        List<(int Candidate, int Check)> asked = [];
        using IEnumerator<int> waiting = order.GetEnumerator();
        bool IsDone(int candidate) => !isWanted(candidate) || (take is null && Unchecked(candidate) == 0);
        while (true)
        {
            window.RemoveAll(IsDone);
            while (window.Count < Window && waiting.MoveNext())
            {
                if (isWanted(waiting.Current) && !IsDone(Detail(waiting.Current)))
                {
                    window.Add(waiting.Current);
                }
            }

            if (window is not [var head, ..])
            {
                yield break;
            }

            if (_complete.ContainsKey(head))
            {
                window.RemoveAt(0);
                if (take?.Invoke(head) is false)
                {
                    yield break;
                }
            }
            else if (Unchecked(head) == 0)
            {
                foreach (Pause pause in CheckAll(head))
                {
                    yield return pause;
                }
            }
            else
            {
                AskCritical(window, asked);
                yield return default;
                asked.ForEach(each => Learn(each.Candidate, queue[each.Check]));
            }
        }
    }

    /// <summary>A bit for each load that has governed, and that this candidate has not met.</summary>
    private uint Unchecked(int candidate) => (uint)((1UL << _critical.Count) - 1) & ~_known[candidate].Checked;

    /// <summary>The load that governed last is likeliest to do so again.</summary>
    private void AskCritical(List<int> window, List<(int, int)> asked)
    {
        asked.Clear();
        foreach (int candidate in window)
        {
            if (Unchecked(candidate) is > 0 and var open)
            {
                int newest = BitOperations.Log2(open);
                _known[candidate].Checked |= 1U << newest;
                asked.Add((candidate, member.Ask(queue, candidate, _critical[newest], _critical[newest] + 1)));
            }
        }
    }

    private int Detail(int candidate)
    {
        ref Knowledge known = ref _known[candidate];
        if (!known.IsDetailed && member.BreachSize(candidate) is > 1 and var size)
        {
            (known.Fails, known.ByRule) = (true, size);
        }

        known.IsDetailed = true;
        return candidate;
    }

    /// <summary>A check without an answer teaches nothing.</summary>
    private void Learn(int candidate, in Verdict verdict)
    {
        if (verdict.Status != RowStatus.Unconverged)
        {
            ref Knowledge known = ref _known[candidate];
            known.Fails |= !verdict.Passes;
            known.ByLoad = Math.Max(known.ByLoad, verdict.Utilisation);
            known.IsInvalid |= verdict.Status == RowStatus.Invalid;
            Fault ??= verdict.Status == RowStatus.Invalid ? verdict.Reason : null;
        }
    }

    private struct Knowledge
    {
        public double ByLoad, ByRule;
        public uint Checked;
        public bool IsDetailed, Fails, IsInvalid;
    }
}
