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
/// <param name="dimensions">The number of variables.</param>
/// <param name="judge">Takes many points at a time.</param>
internal sealed class DesignPointSearch(int dimensions, Func<IReadOnlyList<double[]>, PointVerdict[]> judge)
{
    private const int RandomRays = 128, Halvings = 5, MostStarts = 12, MostIterations = 20;
    private const ulong RayKey = 2;

    /// <summary>Rays are tried in such steps. Beyond the last, every probability is below 1e-18.</summary>
    private const double RayStep = 1.5, Farthest = 9;

    /// <summary>The step of the differences is long, since limit loads scatter by their tolerance.</summary>
    private const double Difference = 0.1, LongestStep = 3, Converged = 0.02;

    /// <summary>Starts count as one within this cosine, and design points within this distance.</summary>
    private const double SameStart = 0.8, SamePoint = 1;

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

        List<double[]> starts = Distinct(FirstFailures(), (a, b) => Vectors.Cosine(a, b) > SameStart);
        Search[] searches = [new(origin, null), .. starts.Take(MostStarts).Select(start => new Search(start, start))];
        for (int step = 0; step < MostIterations && Array.Exists(searches, search => search.GoesOn); step++)
        {
            Iterate(Array.FindAll(searches, search => search.GoesOn));
        }

        List<double[]> found = Distinct(
            searches.Select(search => search.Nearest).OfType<double[]>(), (a, b) => Vectors.Distance(a, b) < SamePoint);
        return [.. found.Where(point => Proposal.Probability(point) >= Negligible * Proposal.Probability(found[0]))];
    }

    /// <summary>In the order of their distance from the origin, without those that are like a nearer one.</summary>
    private static List<double[]> Distinct(IEnumerable<double[]> points, Func<double[], double[], bool> areAlike)
    {
        List<double[]> kept = [];
        foreach (double[] point in points.OrderBy(point => Vectors.Length(point)))
        {
            if (!kept.Exists(other => areAlike(point, other)))
            {
                kept.Add(point);
            }
        }

        return kept;
    }

    private double[] Unit(int axis) => [.. Enumerable.Range(0, dimensions).Select(index => index == axis ? 1.0 : 0)];

    /// <summary>Along each axis and in random directions, both ways.</summary>
    private IEnumerable<double[]> Rays()
    {
        double[] Random(int ray) =>
        [
            .. Enumerable.Range(ray * dimensions, dimensions)
                .Select(at => RandomBits.Normal(RandomBits.At(RayKey, (ulong)at))),
        ];

        return Enumerable.Range(0, dimensions).Select(Unit)
            .Concat(Enumerable.Range(0, dimensions > 1 ? RandomRays : 0).Select(Random))
            .Select(ray => Vectors.Scaled(ray, 1 / Vectors.Length(ray)))
            .SelectMany(ray => (double[][])[ray, Vectors.Scaled(ray, -1)]);
    }

    /// <summary>The nearest failure on each ray that has one.</summary>
    private IEnumerable<double[]> FirstFailures()
    {
        List<double[]> open = [.. Rays()];
        List<(double[] Ray, double Radius)> hits = [];
        for (double radius = RayStep; radius <= Farthest && open.Count > 0; radius += RayStep)
        {
            PointVerdict[] verdicts = judge(open.ConvertAll(ray => Vectors.Scaled(ray, radius)));
            hits.AddRange(open.Where((_, index) => verdicts[index].Fails).Select(ray => (ray, radius)));
            open = [.. open.Where((_, index) => !verdicts[index].Fails)];
        }

        double step = RayStep;
        for (int halving = 0; halving < Halvings && hits.Count > 0; halving++)
        {
            step /= 2;
            PointVerdict[] verdicts = judge(hits.ConvertAll(hit => Vectors.Scaled(hit.Ray, hit.Radius - step)));
            hits = [.. hits.Select((hit, index) => verdicts[index].Fails ? (hit.Ray, hit.Radius - step) : hit)];
        }

        return hits.Select(hit => Vectors.Scaled(hit.Ray, hit.Radius));
    }

    private void Iterate(Search[] searches)
    {
        IEnumerable<double[]> Stencil(double[] centre) => Enumerable.Range(0, dimensions).Select(Unit)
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
                GoesOn = Vectors.Length(At) <= Farthest + LongestStep;
            }
        }

        private void Keep(double[] point) =>
            Nearest = Nearest is not null && Vectors.Length(Nearest) <= Vectors.Length(point) ? Nearest : point;
    }
}
