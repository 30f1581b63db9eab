namespace GpuSections.Studies.SectionTypes;

/// <summary>A section type: the members that it can serve, in rising order, and what each would cost with it.</summary>
internal sealed record TypeOffer(int[] Members, double[] Costs);

/// <summary>Some types. <paramref name="IsExact"/> says that no others are better.</summary>
internal sealed record ChosenTypes(int[] Offers, bool IsExact);

/// <summary>
/// Chooses at most k types that serve the most members, and those at least cost: the k-median problem. Exchanges find a good
/// choice, and branch and bound with a Lagrangian bound proves it or finds a better one.
/// </summary>
internal sealed class TypeChoice
{
    /// <summary>Subgradient steps. A node starts from the prices of its parent, and so needs fewer.</summary>
    private const int RootSteps = 400, NodeSteps = 40, IdleStepsPerHalving = 10;

    /// <summary>This share of the last direction is kept, which damps the zigzag.</summary>
    private const double Momentum = 0.6;

    /// <summary>Looking at an offer counts as so many costs, beside those of its members.</summary>
    private const int WorkPerOffer = 20;

    private readonly TypeOffer[] _offers;
    private readonly double _unserved, _tolerance;
    private readonly int _members;
    private int[] _best = [];
    private double _bestTotal;
    private long _workLeft;

    public TypeChoice(TypeOffer[] offers, int members)
    {
        (_offers, _members) = (offers, members);
        var dearest = new double[members];
        foreach ((int member, double cost) in offers.SelectMany(offer => offer.Members.Zip(offer.Costs)))
        {
            dearest[member] = Math.Max(dearest[member], Math.Abs(cost));
        }

        // Leaving one member out costs more than any choice of types can save.
        _unserved = 2 * dearest.Sum() + 1;
        _tolerance =
            1e-7 * Costs(Enumerable.Range(0, offers.Length)).Where(cost => cost < _unserved).Sum(Math.Abs) + 1e-12 * _unserved;
    }

    /// <summary>
    /// Improves on <paramref name="start"/>. The proof may look at <paramref name="work"/> costs: counting them keeps
    /// the result repeatable.
    /// </summary>
    public ChosenTypes Choose(int k, IEnumerable<int> start, long work, CancellationToken stop = default)
    {
        int[] all = [.. Enumerable.Range(0, _offers.Length)];
        Exchange([.. start.Take(k)], k, all);
        _workLeft = work;
        bool isExact = Branch(k, [], all, Costs(_best), RootSteps, stop);
        return new ChosenTypes(_best, isExact);
    }

    /// <summary>What each member costs with the cheapest of these types.</summary>
    private double[] Costs(IEnumerable<int> chosen)
    {
        double[] costs = [.. Enumerable.Repeat(_unserved, _members)];
        foreach ((int[] members, double[] offered) in chosen.Select(offer => _offers[offer]))
        {
            for (int i = 0; i < members.Length; i++)
            {
                costs[members[i]] = double.MinNative(costs[members[i]], offered[i]);
            }
        }

        return costs;
    }

    /// <summary>What a type saves members who now pay <paramref name="prices"/>.</summary>
    private double Saving(int offer, double[] prices)
    {
        (int[] members, double[] costs) = _offers[offer];
        double saving = 0;
        for (int i = 0; i < members.Length; i++)
        {
            saving += double.MaxNative(0, prices[members[i]] - costs[i]);
        }

        _workLeft -= members.Length + WorkPerOffer;
        return saving;
    }

    private int[] WithBestAdded(int[] chosen, int[] free)
    {
        double[] prices = Costs(chosen);
        (double saving, int offer) = free.Select(each => (Saving(each, prices), each)).DefaultIfEmpty().MaxBy(each => each.Item1);
        return saving > 0 ? [.. chosen, offer] : chosen;
    }

    private bool Keep(int[] chosen)
    {
        double total = Costs(chosen).Sum();
        _workLeft -= (long)_members * (chosen.Length + 2);
        bool isBetter = total < _bestTotal - _tolerance / 100;
        if (isBetter)
        {
            (_best, _bestTotal) = (chosen, total);
        }

        return isBetter;
    }

    private void Exchange(int[] start, int k, int[] all)
    {
        (_best, _bestTotal) = (start, Costs(start).Sum());
        for (bool improves = true; improves;)
        {
            improves = _best.Length < k && Keep(WithBestAdded(_best, all));
            for (int left = 0; left < _best.Length; left++)
            {
                improves |= Keep(WithBestAdded([.. _best.Where((_, index) => index != left)], all));
            }
        }
    }

    /// <summary>Searches all choices that hold <paramref name="taken"/>. Returns false if the work ran out.</summary>
    private bool Branch(int k, int[] taken, int[] free, double[] prices, int steps, CancellationToken stop)
    {
        for (; free.Length > k - taken.Length && k - taken.Length > 1; steps = NodeSteps)
        {
            stop.ThrowIfCancellationRequested();
            if (_workLeft <= 0)
            {
                return false;
            }

            int room = k - taken.Length;
            (double bound, double[] savings, prices) = Bound(taken, free, room, prices, steps);
            if (bound >= _bestTotal - _tolerance)
            {
                return true;
            }

            // A type is ruled out if forcing it in would lift the bound above the best total.
            double slack = _bestTotal - _tolerance - bound;
            int[] ranks = [.. Enumerable.Range(0, free.Length).OrderByDescending(index => savings[index])];
            double lastTaken = savings[ranks[room - 1]];
            int[] kept = [.. ranks.Where(index => lastTaken - savings[index] < slack).Select(index => free[index])];
            free = kept[1..];
            if (!Branch(k, [.. taken, kept[0]], free, prices, NodeSteps, stop))
            {
                return false;
            }
        }

        Keep(k - taken.Length == 1 ? WithBestAdded(taken, free) : [.. taken, .. free]);
        return true;
    }

    /// <summary>
    /// If members pay any prices, the total is at least their sum less what the best types would save them. Subgradient
    /// steps raise the prices of members whom no type takes, and lower those whom several do.
    /// </summary>
    private (double Bound, double[] Savings, double[] Prices) Bound(int[] taken, int[] free, int room, double[] start, int steps)
    {
        double[] ceilings = Costs(taken), prices = [.. start.Zip(ceilings, Math.Min)], direction = new double[_members];
        (double Bound, double[] Savings, double[] Prices) best = (double.NegativeInfinity, [], prices);
        double length = 1;
        for (int step = 0, idle = 0; step < steps && best.Bound < _bestTotal - _tolerance && (step == 0 || _workLeft > 0); step++)
        {
            double[] savings = Array.ConvertAll(free, offer => Saving(offer, prices));
            int[] top = [.. Enumerable.Range(0, free.Length).OrderByDescending(index => savings[index]).Take(room)];
            double bound = prices.Sum() - top.Sum(index => savings[index]);
            idle++;
            if (bound > best.Bound)
            {
                best = (bound, savings, [.. prices]);
                idle = 0;
            }
            else if (idle % IdleStepsPerHalving == 0)
            {
                length /= 2;
            }

            Keep([.. taken, .. top.Select(index => free[index])]);

            for (int member = 0; member < _members; member++)
            {
                direction[member] = Momentum * direction[member] + 1;
            }

            foreach ((int[] members, double[] costs) in top.Select(index => _offers[free[index]]))
            {
                for (int i = 0; i < members.Length; i++)
                {
                    direction[members[i]] -= costs[i] < prices[members[i]] ? 1 : 0;
                }
            }

            double norm = 1e-9;
            for (int member = 0; member < _members; member++)
            {
                direction[member] = prices[member] >= ceilings[member] ? Math.Min(0, direction[member]) : direction[member];
                norm += direction[member] * direction[member];
            }

            for (int member = 0; member < _members; member++)
            {
                prices[member] =
                    Math.Min(ceilings[member], prices[member] + length * (_bestTotal - bound) / norm * direction[member]);
            }
        }

        return best;
    }
}
