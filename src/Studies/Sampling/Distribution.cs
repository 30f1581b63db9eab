using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace GpuSections.Studies.Sampling;

/// <summary>
/// A distribution, as a rising function of a standard normal variable. That keeps both far tails exact.
/// </summary>
internal abstract record Distribution
{
    public static double Phi(double z) => Normal.CDF(0, 1, z);

    public static double InversePhi(double probability) => Normal.InvCDF(0, 1, probability);

    public abstract double FromNormal(double z);
}

/// <summary>One that can be truncated.</summary>
internal abstract record ContinuousDistribution : Distribution
{
    /// <summary>Infinite outside the distribution's range.</summary>
    public abstract double ToNormal(double value);
}

internal sealed record NormalDistribution(double Mean, double Sd) : ContinuousDistribution
{
    public override double FromNormal(double z) => Mean + Sd * z;

    public override double ToNormal(double value) => (value - Mean) / Sd;
}

/// <summary><paramref name="Mu"/> and <paramref name="Sigma"/> are those of the logarithm.</summary>
internal sealed record LognormalDistribution(double Mu, double Sigma) : ContinuousDistribution
{
    public static LognormalDistribution Of(double mean, double sd)
    {
        double variance = SpecialFunctions.Log1p(sd * sd / (mean * mean));
        return new(Math.Log(mean) - variance / 2, Math.Sqrt(variance));
    }

    public override double FromNormal(double z) => Math.Exp(Mu + Sigma * z);

    public override double ToNormal(double value) => (Math.Log(Math.Max(value, 0)) - Mu) / Sigma;
}

/// <summary>Of maxima: F(x) = exp(-exp(-(x - mode) / scale)).</summary>
internal sealed record GumbelDistribution(double Mode, double Scale) : ContinuousDistribution
{
    public static GumbelDistribution Of(double mean, double sd)
    {
        double scale = sd * Math.Sqrt(6) / Math.PI;
        return new(mean - Constants.EulerMascheroni * scale, scale);
    }

    public override double FromNormal(double z)
    {
        double logPhi = z > 0 ? SpecialFunctions.Log1p(-Phi(-z)) : Math.Log(Phi(z));
        return Mode - Scale * Math.Log(-logPhi);
    }

    public override double ToNormal(double value)
    {
        double logF = -Math.Exp((Mode - value) / Scale);
        return value > Mode ? -InversePhi(-SpecialFunctions.Expm1(logF)) : InversePhi(Math.Exp(logF));
    }
}

internal sealed record UniformDistribution(double Min, double Max) : Distribution
{
    public static UniformDistribution Of(double mean, double sd) =>
        new(mean - Math.Sqrt(3) * sd, mean + Math.Sqrt(3) * sd);

    public override double FromNormal(double z) => double.Lerp(Min, Max, Phi(z));
}

/// <summary>A variable without scatter.</summary>
internal sealed record FixedValue(double Value) : Distribution
{
    public override double FromNormal(double z) => Value;
}

/// <summary>Each of the values with the same probability.</summary>
internal sealed record ChoiceDistribution(double[] Values) : Distribution
{
    public override double FromNormal(double z) => Values[Math.Min((int)(Phi(z) * Values.Length), Values.Length - 1)];
}

internal sealed record TruncatedDistribution : Distribution
{
    private readonly ContinuousDistribution _whole;
    private readonly double _min, _max;

    /// <summary>The probabilities that are cut off.</summary>
    private readonly double _below, _above;

    public TruncatedDistribution(ContinuousDistribution whole, double min, double max)
    {
        _whole = whole;
        (_min, _max) = (min, max);
        double low = whole.ToNormal(min), high = whole.ToNormal(max);
        _below = Phi(low);
        _above = Phi(-high);
        Kept = low > 0 ? Phi(-low) - _above : Phi(high) - _below;
    }

    /// <summary>The share of the whole distribution that lies within the bounds.</summary>
    public double Kept { get; }

    public override double FromNormal(double z)
    {
        double lowerTail = _below + Kept * Phi(z), upperTail = _above + Kept * Phi(-z);
        double normal = lowerTail < upperTail ? InversePhi(lowerTail) : -InversePhi(upperTail);
        return Math.Clamp(_whole.FromNormal(normal), _min, _max);
    }
}
