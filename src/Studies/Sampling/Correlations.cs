using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace GpuSections.Studies.Sampling;

/// <summary>
/// Binds <c>random.correlation</c>. The variables are functions of correlated normal ones, whose coefficients are
/// chosen so that the variables themselves get those of the job: Nataf's model.
/// </summary>
internal sealed class Correlations
{
    private const int MostPairs = 10_000;

    // The trapezoidal rule converges very fast under a normal density.
    private const int Nodes = 49;
    private const double Reach = 8, Accuracy = 1e-9;

    private static readonly NumberRule Coefficient = NumberRule.Any.And(
        value => Math.Abs(value) < 1,
        "must lie between -1 and 1. For a fixed relation, write one variable as a formula of the other.");

    private static readonly Key BetweenKey = new("between", "The names of two variables.");
    private static readonly NumberKey RhoKey = new("rho", "The coefficient of correlation of the two variables.",
        Coefficient);

    public static readonly Key Key = new("correlation", "A list of pairs of correlated variables.")
    { Children = [BetweenKey, RhoKey] };

    private readonly SettingsMap _random;
    private readonly List<(int First, int Second, NumberSetting Rho)> _pairs = [];

    public Correlations(SettingsMap random, IReadOnlyList<RandomVariable> variables)
    {
        _random = random;
        foreach (SettingsMap pair in random.Has(Key) ? random.Maps(Key, MostPairs) : [])
        {
            if (pair.Allow(Key.Children).Require(BetweenKey) is not JobList { Items: [JobScalar a, JobScalar b] })
            {
                throw pair.JobFault(BetweenKey, "expected the names of two variables, as in [fc, Ec].");
            }

            int one = Find(pair, a.Text, variables), other = Find(pair, b.Text, variables);
            (int first, int second) = (Math.Min(one, other), Math.Max(one, other));
            if (first == second || _pairs.Exists(each => each.First == first && each.Second == second))
            {
                throw pair.JobFault(
                    BetweenKey, first == second ? "name two different variables." : "this pair is given twice.");
            }

            _pairs.Add((first, second, pair.Number(RhoKey)));
        }
    }

    /// <summary>
    /// The lower triangle that makes independent normal variables into correlated ones. Null without any pair.
    /// </summary>
    /// <exception cref="InputException">No variables can have these correlations.</exception>
    public double[][]? Factor(IReadOnlyList<Distribution> distributions, ReadOnlySpan<double> point)
    {
        if (_pairs.Count == 0)
        {
            return null;
        }

        Matrix<double> matrix = Matrix<double>.Build.DenseIdentity(distributions.Count);
        foreach ((int first, int second, NumberSetting rho) in _pairs)
        {
            matrix[first, second] = OfNormals(distributions[first], distributions[second], rho[point], rho);
            matrix[second, first] = matrix[first, second];
        }

        try
        {
            return matrix.Cholesky().Factor.ToRowArrays();
        }
        catch (ArgumentException)
        {
            throw _random.JobFault(
                Key, "these correlations contradict each other: their matrix is not positive definite. "
                + "A pair that is left out counts as 0.");
        }
    }

    private static int Find(SettingsMap pair, string name, IReadOnlyList<RandomVariable> variables)
    {
        string[] names = [.. variables.Select(variable => variable.Parameter.Name)];
        int index = Array.IndexOf(names, name);
        if (index < 0)
        {
            throw pair.JobFault(BetweenKey, $"'{name}' is not a random variable. {Spelling.Hint(name, names)}");
        }

        return variables[index].IsChoice
            ? throw pair.JobFault(BetweenKey, $"'{name}' is a choice, which has no correlation.")
            : index;
    }

    private static double OfNormals(Distribution first, Distribution second, double rho, Setting key)
    {
        if (rho == 0 || first is FixedValue || second is FixedValue
            || (first is NormalDistribution && second is NormalDistribution))
        {
            return rho;
        }

        double least = Pearson(first, second, -1), most = Pearson(first, second, 1);
        return rho > least && rho < most
            ? Brent.FindRoot(normal => Pearson(first, second, normal) - rho, -1, 1, Accuracy)
            : throw key.JobFault(
                $"these two distributions can only have a correlation between {least:0.000} and {most:0.000}.");
    }

    /// <summary>
    /// The correlation of two variables whose normal ones have the correlation <paramref name="rho"/>.
    /// </summary>
    private static double Pearson(Distribution first, Distribution second, double rho)
    {
        double rest = Math.Sqrt(1 - rho * rho), medianX = first.FromNormal(0), medianY = second.FromNormal(0);
        (double total, double sumX, double sumY, double xx, double yy, double xy) = (0, 0, 0, 0, 0, 0);
        for (int i = 0; i < Nodes; i++)
        {
            double u = Reach * (2.0 * i / (Nodes - 1) - 1), x = first.FromNormal(u) - medianX;
            for (int j = 0; j < Nodes; j++)
            {
                double v = Reach * (2.0 * j / (Nodes - 1) - 1), y = second.FromNormal(rho * u + rest * v) - medianY;
                double weight = Math.Exp(-(u * u + v * v) / 2);
                total += weight;
                sumX += weight * x;
                sumY += weight * y;
                xx += weight * x * x;
                yy += weight * y * y;
                xy += weight * x * y;
            }
        }

        return (xy * total - sumX * sumY) / Math.Sqrt((xx * total - sumX * sumX) * (yy * total - sumY * sumY));
    }
}
