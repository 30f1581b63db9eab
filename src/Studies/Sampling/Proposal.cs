namespace GpuSections.Studies.Sampling;

/// <summary>
/// What importance sampling draws from: a mixture of normal densities about the design points of all loads. Some
/// samples come from the true density, which bounds the weights, and some from a wide one, which may meet a failure
/// that no search has.
/// </summary>
internal sealed class Proposal
{
    public const double TrueShare = 0.1;

    private const double WideShare = 0.1, LeastSpread = 1.5, UsualBeta = 5;

    /// <summary>A design point gets at least this share of what the likeliest one of its load gets.</summary>
    private const double LeastShare = 0.1;

    private readonly (double Share, double[] Centre, double Spread)[] _parts;

    /// <summary>Each load has its design points, the nearest first.</summary>
    public Proposal(IReadOnlyList<double[][]> designPoints, int dimensions)
    {
        DesignPoints = designPoints;
        double[][][] found = [.. designPoints.Where(points => points.Length > 0)];
        double beta = found.Length > 0 ? found.Max(points => Vectors.Length(points[0])) : UsualBeta;
        double spread = Math.Max(LeastSpread, Math.Sqrt(1 + beta * beta / dimensions));
        double rest = 1 - TrueShare - WideShare;
        var origin = new double[dimensions];
        List<(double, double[], double)> parts =
            [(found.Length > 0 ? TrueShare : TrueShare + rest, origin, 1), (WideShare, origin, spread)];
        foreach (double[][] points in found)
        {
            double[] shares =
                Array.ConvertAll(points, point => Math.Max(LeastShare, Probability(point) / Probability(points[0])));
            parts.AddRange(
                points.Zip(shares, (point, share) => (rest / found.Length * share / shares.Sum(), point, 1.0)));
        }

        _parts = [.. parts];
    }

    public IReadOnlyList<double[][]> DesignPoints { get; }

    /// <summary>To first order, of the failures beyond a design point.</summary>
    public static double Probability(double[] designPoint) => Distribution.Phi(-Vectors.Length(designPoint));

    /// <summary>
    /// Moves standard normal numbers to the part that <paramref name="choice"/> picks, and returns their weight.
    /// </summary>
    public double Move(double choice, Span<double> normals)
    {
        int part = 0;
        while (part + 1 < _parts.Length && (choice -= _parts[part].Share) > 0)
        {
            part++;
        }

        for (int index = 0; index < normals.Length; index++)
        {
            normals[index] = _parts[part].Centre[index] + _parts[part].Spread * normals[index];
        }

        double square = Vectors.Dot(normals, normals), overTrue = 0;
        foreach ((double share, double[] centre, double spread) in _parts)
        {
            double distance = square - 2 * Vectors.Dot(centre, normals) + Vectors.Dot(centre, centre);
            overTrue += share * Math.Exp(
                (square - distance / (spread * spread)) / 2 - normals.Length * Math.Log(spread));
        }

        return 1 / overTrue;
    }
}
