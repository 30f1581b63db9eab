using System.Collections;
using GpuSections.Structures.Analyses.Design;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>The questions that are asked of one member's candidates.</summary>
internal sealed class MemberSearch(MemberCandidates member, CheckQueue queue)
{
    public MemberCandidates Member => member;

    public CandidateScreen Sieve { get; } = new(member, queue);

    /// <summary>The first by the objective that does not fail. It passes, unless its check has no answer.</summary>
    public int? Best { get; private set; }

    /// <summary>Where all fail: the one with the least <see cref="CandidateScreen.Bound"/>.</summary>
    public int? NearestMiss { get; private set; }

    /// <summary>By rising cost and falling CO2, with those in between whose check has no answer.</summary>
    public List<int> Front { get; } = [];

    /// <summary>The candidates that are not known to fail.</summary>
    public BitArray? Open { get; private set; }

    private int[] Order => member.Ranking.Order;

    public IEnumerable<Pause> Run(bool findsFront, bool screens)
    {
        // Under weak candidates all loads fail alike, so a middling one tells better which governs.
        IEnumerable<Pause> first = Order.Length == 0 ? [] : Sieve.CheckAll(Order[Order.Length / 2]);
        foreach (Pause pause in first.Concat(Sieve.Sift(Order, IsOpen, candidate => (Best = candidate) is null)))
        {
            yield return pause;
        }

        IEnumerable<Pause> rest = Best is not { } best ? FindNearestMiss()
            : !Sieve[best].Verdict.Passes ? []
            : (findsFront ? FindFront() : []).Concat(screens ? Screen(new BitArray(member.Count, true)) : []);
        foreach (Pause pause in rest)
        {
            yield return pause;
        }
    }

    /// <summary>Takes from <paramref name="open"/> those that fail under a rule, or under a load that has governed.</summary>
    public IEnumerable<Pause> Screen(BitArray open)
    {
        foreach (Pause pause in Sieve.Sift(Order.Where(open.Get), IsOpen, null))
        {
            yield return pause;
        }

        Open = new BitArray(member.Count);
        Array.ForEach(Order, candidate => Open[candidate] = open[candidate] && IsOpen(candidate));
    }

    private bool IsOpen(int candidate) => !Sieve.Fails(candidate);

    private IEnumerable<Pause> FindFront()
    {
        double least = double.PositiveInfinity;
        double Co2(int candidate) => Objective.Level(member.Catalogue[candidate].Amounts.Co2);
        return Sieve.Sift(member.Catalogue.ByCost, candidate => IsOpen(candidate) && Co2(candidate) < least, candidate =>
        {
            Front.Add(candidate);
            least = Sieve[candidate].Verdict.Passes ? Co2(candidate) : least;
            return true;
        });
    }

    /// <summary>Of equal misses the dearest is named, as it is likely the strongest.</summary>
    private IEnumerable<Pause> FindNearestMiss()
    {
        double least = double.NaN;
        return Sieve.Sift(
            [.. Enumerable.Reverse(Order).OrderBy(Sieve.Bound)],
            candidate => !Sieve.IsInvalid(candidate) && !(Sieve.Bound(candidate) >= least),
            candidate =>
            {
                (NearestMiss, least) = (candidate, Sieve.Bound(candidate));
                return true;
            });
    }
}
