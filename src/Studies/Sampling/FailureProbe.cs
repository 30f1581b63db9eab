namespace GpuSections.Studies.Sampling;

/// <summary>Looks for failures in the standard normal space by their verdicts alone, without gradients.</summary>
internal sealed class FailureProbe(int dimensions, Func<IReadOnlyList<double[]>, PointVerdict[]> judge)
{
    /// <summary>Beyond this distance every probability is below 1e-18.</summary>
    public const double Farthest = 9;

    private const int RandomRays = 384, RaySteps = 6, Halvings = 4, Moves = 25, TrialsPerMove = 24;
    private const ulong Key = 2;

    /// <summary>The standard deviation of each coordinate at the end of a random ray.</summary>
    private const double RaySpread = 4;

    /// <summary>The standard deviation of the noise in every other trial move.</summary>
    private const double Jitter = 0.15;

    private ulong _draws;

    public static double[] Unit(int axis, int dimensions) =>
        [.. Enumerable.Range(0, dimensions).Select(index => index == axis ? 1.0 : 0)];

    /// <summary>The nearest failure on each ray that has one.</summary>
    public List<double[]> FirstFailures()
    {
        List<double[]> open = [.. RayEnds()];
        List<(double[] End, double Share)> hits = [];
        for (int step = 1; step <= RaySteps && open.Count > 0; step++)
        {
            double share = (double)step / RaySteps;
            PointVerdict[] verdicts = judge(open.ConvertAll(end => Vectors.Scaled(end, share)));
            hits.AddRange(open.Where((_, index) => verdicts[index].Fails).Select(end => (end, share)));
            open = [.. open.Where((_, index) => !verdicts[index].Fails)];
        }

        double back = 1.0 / RaySteps;
        for (int halving = 0; halving < Halvings && hits.Count > 0; halving++)
        {
            back /= 2;
            PointVerdict[] verdicts = judge(hits.ConvertAll(hit => Vectors.Scaled(hit.End, hit.Share - back)));
            hits = [.. hits.Select((hit, index) => verdicts[index].Fails ? (hit.End, hit.Share - back) : hit)];
        }

        return hits.ConvertAll(hit => Vectors.Scaled(hit.End, hit.Share));
    }

    /// <summary>Moves failures toward the origin by trial, as long as they fail. That works in a corner too.</summary>
    public double[][] DrawIn(double[][] failures)
    {
        for (int move = 0; move < Moves; move++)
        {
            double[][] trials = [.. failures.SelectMany(from => Enumerable.Range(0, TrialsPerMove), Trial)];
            failures =
            [
                .. trials.Zip(judge(trials)).Chunk(TrialsPerMove).Zip(failures, (tried, from) => tried
                    .Where(each => each.Second.Fails).Select(each => each.First).Append(from)
                    .MinBy(point => Vectors.Length(point))!),
            ];
        }

        return failures;
    }

    private ulong Draw() => RandomBits.At(Key, _draws++);

    /// <summary>Shrinks some coordinates: few in the first trials of a move, and up to half in the last.</summary>
    private double[] Trial(double[] from, int trial)
    {
        double chance = double.Lerp(1.0 / dimensions, 0.5, Math.Pow((double)trial / TrialsPerMove, 2));
        double jitter = trial % 2 * Jitter;
        double Factor() => RandomBits.Fraction(Draw()) < chance ? RandomBits.Fraction(Draw()) : 1;
        return Array.ConvertAll(from, value => Factor() * value + jitter * RandomBits.Normal(Draw()));
    }

    /// <summary>
    /// Along each axis and in random directions, both ways. A random ray grows longer with the number of variables,
    /// since ever less of it points toward any one failure.
    /// </summary>
    private IEnumerable<double[]> RayEnds()
    {
        double[] Random(int ray)
        {
            double[] normals = [.. Enumerable.Range(0, dimensions).Select(_ => RandomBits.Normal(Draw()))];
            return Vectors.Scaled(normals, Math.Max(RaySpread, Farthest / Vectors.Length(normals)));
        }

        return Enumerable.Range(0, dimensions).Select(axis => Vectors.Scaled(Unit(axis, dimensions), Farthest))
            .Concat(Enumerable.Range(0, dimensions > 1 ? RandomRays : 0).Select(Random))
            .SelectMany(end => (double[][])[end, Vectors.Scaled(end, -1)]);
    }
}
