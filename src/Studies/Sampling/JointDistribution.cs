namespace GpuSections.Studies.Sampling;

/// <summary>
/// The random variables at one point of the sweep, as a function of independent standard normal ones.
/// </summary>
/// <param name="marginals">One for each variable.</param>
/// <param name="factor">See <see cref="Correlations.Factor"/>.</param>
internal sealed class JointDistribution(Distribution[] marginals, double[][]? factor)
{
    public int Count => marginals.Length;

    public void FromNormals(ReadOnlySpan<double> independent, Span<double> values)
    {
        for (int variable = 0; variable < marginals.Length; variable++)
        {
            double z = factor is null ? independent[variable] : Vectors.Dot(factor[variable], independent);
            values[variable] = marginals[variable].FromNormal(z);
        }
    }
}

/// <summary>
/// Arithmetic on points of the standard normal space. Sums run in order, so every processor gets the same bits.
/// </summary>
internal static class Vectors
{
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int index = 0; index < a.Length; index++)
        {
            sum += a[index] * b[index];
        }

        return sum;
    }

    public static double Length(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    public static double[] Scaled(double[] a, double factor) => Array.ConvertAll(a, value => factor * value);

    /// <summary><paramref name="a"/> plus <paramref name="factor"/> times <paramref name="b"/>.</summary>
    public static double[] Plus(double[] a, double factor, double[] b) => [.. a.Zip(b, (x, y) => x + factor * y)];

    public static double Distance(double[] a, double[] b) => Length(Plus(a, -1, b));
}
