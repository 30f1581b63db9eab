using GpuSections.Structures.Analyses.Design;

namespace GpuSections.Structures.Analyses.RequiredSteel;

/// <summary>
/// <c>groups: independent</c>: finds the shares that need the least steel. A lattice of shares shows the valleys, and an
/// <see cref="Ellipsoid"/> descends into each. Every answer is that of an <see cref="AreaSearch"/>, so it carries all loads.
/// </summary>
internal sealed class ShareSearch(SteelTrials trials)
{
    public const int MostGroups = 12;

    private const int MostLatticePoints = 40, FinestLattice = 16, MostValleys = 3, MostDescents = 4;

    /// <summary>A group with less of the steel is tried without any.</summary>
    private const double NegligibleShare = 2e-3;

    private readonly double[] _given = trials.Steel.GivenShares;
    private readonly int[] _groups =
        [.. trials.Steel.GivenShares.Index().Where(each => each.Item > 0).Select(each => each.Index)];
    private SteelAnswer _last;

    public SteelAnswer Answer { get; private set; }

    /// <summary>Whether no other shares can do better.</summary>
    private bool IsSettled => Answer.IsFailure || Answer is { Status: RowStatus.Ok, Area: 0 };

    public IEnumerable<Pause> Run()
    {
        int steps = Enumerable.Range(1, FinestLattice).Last(each => each == 1 || Count(each) <= MostLatticePoints);
        List<SteelAnswer> starts = [];
        IEnumerable<double[]> others = Lattice(_groups.Length, steps).Prepend([.. _groups.Select(_ => 1.0)]).Select(SharesOf);
        foreach (double[] shares in others.Prepend(_given))
        {
            foreach (Pause pause in Try(shares, isFirst: starts.Count == 0))
            {
                yield return pause;
            }

            starts.Add(_last);
            if (IsSettled || _groups.Length == 1)
            {
                yield break;
            }
        }

        foreach (SteelAnswer valley in Valleys(starts, steps))
        {
            SteelAnswer from = valley;
            for (int descent = 0; descent < MostDescents && !IsSettled; descent++)
            {
                foreach (Pause pause in Descend(from, Math.Min(1.5, 3.0 / steps)))
                {
                    yield return pause;
                }

                // A long way down may have ended at the rim of the ellipsoid.
                if (!_last.HasArea || _last.Area > 0.999 * from.Area || Distance(_last, from) < 1.0 / steps)
                {
                    break;
                }

                from = _last;
            }
        }
    }

    private static IEnumerable<double[]> Lattice(int groups, int steps) => groups == 1
        ? [[steps]]
        : Enumerable.Range(0, steps + 1)
            .SelectMany(own => Lattice(groups - 1, steps - own).Select(rest => (double[])[own, .. rest]));

    private static double Distance(in SteelAnswer a, in SteelAnswer b) => a.Shares.Zip(b.Shares, (x, y) => Math.Abs(x - y)).Sum();

    private static int Rank(in SteelAnswer answer) =>
        answer.IsFailure ? 0 : answer.Status == RowStatus.Ok ? 1 : answer.HasArea ? 2 : 3;

    private double Count(int steps) =>
        Enumerable.Range(1, _groups.Length - 1).Aggregate(1.0, (count, group) => count * (steps + group) / group);

    /// <summary>The best starts that have no better neighbour. From no steel at all there is no way down.</summary>
    private SteelAnswer[] Valleys(List<SteelAnswer> starts, int steps)
    {
        if (Answer.Area == 0)
        {
            return [];
        }

        SteelAnswer[] ranked =
            [.. starts.Where(start => start.HasArea && start.Status == Answer.Status).OrderBy(start => start.Area)];
        return
        [
            .. ranked.Where((start, rank) => ranked.Take(rank).All(better => Distance(start, better) > 2.001 / steps))
                .Take(MostValleys),
        ];
    }

    /// <summary>From an amount for each group that has bars.</summary>
    private double[] SharesOf(double[] amounts)
    {
        (var shares, double sum) = (new double[_given.Length], amounts.Sum());
        for (int index = 0; index < amounts.Length; index++)
        {
            shares[_groups[index]] = amounts[index] / sum;
        }

        return shares;
    }

    private IEnumerable<Pause> Try(double[] shares, bool isFirst = false)
    {
        var search = new AreaSearch(
            trials, shares, !isFirst && Answer.Status == RowStatus.Ok ? 1.5 * Answer.Area : double.PositiveInfinity);
        foreach (Pause pause in search.Run())
        {
            yield return pause;
        }

        // Shares that save only rounding do not replace earlier ones, which are simpler.
        _last = search.Answer;
        bool saves = _last.HasArea
            ? _last.Area < (1 - 20 * trials.Tolerance) * Answer.Area
            : _last.Verdict.Utilisation < Answer.Verdict.Utilisation;
        Answer = isFirst || Rank(_last) < Rank(Answer) || (Rank(_last) == Rank(Answer) && saves) ? _last : Answer;
    }

    private IEnumerable<Pause> Descend(SteelAnswer start, double radius)
    {
        int n = _groups.Length;
        double[] best = [.. _groups.Select(group => start.Area * start.Shares[group])], ones = [.. best.Select(_ => 1.0)];
        var region = new Ellipsoid([.. best], radius * start.Area);
        (double[] at, double step) = (region.Centre, 20 * trials.Tolerance * start.Area);
        for (int cut = 0; cut < 60 * n * n && region.Reach(ones) > step / 4; cut++)
        {
            double[] normal = ones;
            if (Array.FindIndex(at, area => area <= 0) is >= 0 and var negative)
            {
                normal = [.. at.Select((_, group) => group == negative ? -1.0 : 0)];
            }
            else if (at.Sum() < best.Sum())
            {
                int first = trials.AskAll(at.Sum(), SharesOf(at));
                yield return default;
                int load = trials.Worst(first);
                Verdict verdict = trials[first + load];
                if (verdict.Utilisation <= 1 && (verdict.Passes || start.Status != RowStatus.Ok))
                {
                    best = [.. at];
                }
                else
                {
                    for (int group = 0; group < n; group++)
                    {
                        double[] more = [.. at];
                        more[group] += step;
                        first = trials.Ask(more.Sum(), SharesOf(more), load) - group;
                    }

                    yield return default;
                    Verdict[] beside = [.. Enumerable.Range(first, n).Select(number => trials[number])];
                    if (beside.Append(verdict).Any(each => each.Status == RowStatus.Unconverged))
                    {
                        Answer = _last = start with { Status = RowStatus.Unconverged, Load = load };
                        yield break;
                    }

                    normal = Array.ConvertAll(beside, each => 1 / verdict.Utilisation - 1 / each.Utilisation);
                    normal = region.Reach(normal) > 0 ? normal : Array.ConvertAll(ones, one => -one);
                }
            }

            region.Cut(normal);
        }

        double[] plain = Array.ConvertAll(best, area => area < NegligibleShare * best.Sum() ? 0 : area);
        foreach (Pause pause in plain.Contains(0) ? Try(SharesOf(plain)).Concat(Try(SharesOf(best))) : Try(SharesOf(best)))
        {
            yield return pause;
        }
    }
}
