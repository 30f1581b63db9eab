namespace GpuSections.Studies.Sampling;

/// <summary>The verdict on a point of the standard normal space.</summary>
/// <param name="Fails">Also where there is no answer.</param>
/// <param name="Excess">The logarithm of the utilisation. Not a number where that does not tell the verdict.</param>
internal readonly record struct PointVerdict(bool Fails, double Excess);

/// <summary>
/// Finds the design points of one load: the failures nearest to the origin of the standard normal space, one for each
/// way to fail. Rays in many directions find starts, and the iteration of Hasofer, Lind, Rackwitz and Fiessler goes on
/// from those. A point that is somewhat off costs samples, but does not bias the estimate.
/// </summary>
internal sealed class DesignPointSearch(int dimensions, Func<IReadOnlyList<double[]>, PointVerdict[]> judge)
{
    private const int MostRounds = 4, StartsPerRound = 6, MostIterations = 20;

    /// <summary>The step of the differences is long, since limit loads scatter by their tolerance.</summary>
    private const double Difference = 0.1, LongestStep = 3, Converged = 0.02;

    /// <summary>Design points count as one within this distance.</summary>
    private const double SamePoint = 1;

    /// <summary>
    /// A design point accounts for the failures that reach this share of its distance in its direction.
    /// </summary>
    private const double Beyond = 0.9;

    /// <summary>
    /// A way to fail that is less likely than this, beside the likeliest, needs no samples of its own.
    /// </summary>
    private const double Negligible = 1e-4;

    /// <summary>The nearest first. The origin alone if that fails, and none if nothing does.</summary>
    public double[][] Find()
    {
        var origin = new double[dimensions];
        if (judge([origin])[0].Fails)
        {
            return [origin];
        }

        var probe = new FailureProbe(dimensions, judge);
        List<double[]> found = [.. Descend([new Search(origin, null)])];
        List<double[]> failures = [.. probe.FirstFailures().OrderBy(point => Vectors.Length(point))];
        bool IsNew(double[] failure) =>
            !found.Exists(point => Vectors.Dot(failure, point) >= Beyond * Vectors.Dot(point, point));
        for (int round = 0; round < MostRounds && failures.FindAll(IsNew) is [_, ..] open; round++)
        {
            failures = [.. open.Skip(StartsPerRound)];
            double[][] starts = Array.FindAll(probe.DrawIn([.. open.Take(StartsPerRound)]), IsNew);
            found.AddRange(Descend(Array.ConvertAll(starts, start => new Search(start, start))));

            // From a corner, the iteration slides off to another way to fail.
            foreach (double[] start in starts.OrderBy(point => Vectors.Length(point)).Where(IsNew))
            {
                found.Add(start);
            }
        }

        List<double[]> kept = Distinct(found);
        return [.. kept.Where(point => Proposal.Probability(point) >= Negligible * Proposal.Probability(kept[0]))];
    }

    /// <summary>In the order of their distance from the origin, without those that are like a nearer one.</summary>
    private static List<double[]> Distinct(IEnumerable<double[]> points)
    {
        List<double[]> kept = [];
        foreach (double[] point in points.OrderBy(point => Vectors.Length(point)))
        {
            if (!kept.Exists(other => Vectors.Distance(point, other) < SamePoint))
            {
                kept.Add(point);
            }
        }

        return kept;
    }

    private IEnumerable<double[]> Descend(Search[] searches)
    {
        for (int step = 0; step < MostIterations && Array.Exists(searches, search => search.GoesOn); step++)
        {
            Iterate(Array.FindAll(searches, search => search.GoesOn));
        }

        return searches.Select(search => search.Nearest).OfType<double[]>();
    }

    private void Iterate(Search[] searches)
    {
        IEnumerable<double[]> Stencil(double[] centre) => Enumerable.Range(0, dimensions)
            .Select(axis => FailureProbe.Unit(axis, dimensions))
            .SelectMany(
                unit => (double[][])[Vectors.Plus(centre, Difference, unit), Vectors.Plus(centre, -Difference, unit)])
            .Prepend(centre);

        PointVerdict[][] verdicts =
            [.. judge([.. searches.SelectMany(search => Stencil(search.At))]).Chunk(1 + 2 * dimensions)];
        foreach ((Search search, PointVerdict[] around) in searches.Zip(verdicts))
        {
            search.Step(around[0],
                [.. around.Skip(1).Chunk(2).Select(pair => (pair[0].Excess - pair[1].Excess) / (2 * Difference))]);
        }
    }

    private sealed class Search(double[] start, double[]? failure)
    {
        private double[] _before = start;

        public double[] At { get; private set; } = start;

        /// <summary>The nearest failure that it has seen, or its end.</summary>
        public double[]? Nearest { get; private set; } = failure;

        public bool GoesOn { get; private set; } = true;

        public void Step(PointVerdict here, double[] gradient)
        {
            if (here.Fails)
            {
                Keep(At);
            }

            // The nearest point at which the linearised utilisation is 1.
            double[] target =
                Vectors.Scaled(gradient, (Vectors.Dot(gradient, At) - here.Excess) / Vectors.Dot(gradient, gradient));
            double step = Vectors.Distance(target, At);
            if (!double.IsFinite(step))
            {
                GoesOn = Vectors.Distance(At, _before) > Converged;
                At = Vectors.Scaled(Vectors.Plus(At, 1, _before), 0.5);
            }
            else if (step <= Converged)
            {
                Keep(target);
                GoesOn = false;
            }
            else
            {
                // A step that turns back is halved, or the iteration could circle about a curved boundary.
                double[] way = Vectors.Plus(target, -1, At);
                bool turnsBack = Vectors.Dot(way, Vectors.Plus(At, -1, _before)) < 0;
                _before = At;
                At = Vectors.Plus(At, Math.Min(turnsBack ? 0.5 : 1, LongestStep / step), way);
                GoesOn = Vectors.Length(At) <= FailureProbe.Farthest + LongestStep;
            }
        }

        private void Keep(double[] point) =>
            Nearest = Nearest is not null && Vectors.Length(Nearest) <= Vectors.Length(point) ? Nearest : point;
    }
}
