using GpuSections.Studies.Sampling;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace GpuSections.Studies.Statistics;

/// <summary>Some of the samples: how many, and the sums of their weights and of the squares of those.</summary>
internal readonly record struct WeightedCount(long Count, double Sum, double SumOfSquares)
{
    /// <summary>As many samples of equal weight would scatter as much.</summary>
    public double Effective => Count == 0 ? 0 : Sum * Sum / SumOfSquares;

    public static WeightedCount operator +(WeightedCount a, WeightedCount b) =>
        new(a.Count + b.Count, a.Sum + b.Sum, a.SumOfSquares + b.SumOfSquares);
}

/// <summary>
/// A probability of failure with its interval of 95 % confidence. Samples without an answer count as failures in the
/// estimate and in the upper bound, and as safe only in the lower bound.
/// </summary>
internal readonly record struct FailureEstimate(double Pf, double Low, double High, bool HasFewFailures)
{
    /// <summary>The probability outside each bound, and the normal variable that leaves it.</summary>
    public const double Tail = 0.025, NormalBound = 1.959964;

    /// <summary>With fewer effective failures than this, the variance of weighted samples cannot be trusted.</summary>
    public const int FewEffective = 50;

    private const int FewFailures = 10;

    /// <summary>For samples of equal weight, with the exact bounds of Clopper and Pearson.</summary>
    public static FailureEstimate OfEqual(long samples, long failures, long unanswered)
    {
        long lost = failures + unanswered;
        return new(
            (double)lost / samples, LowerBound(failures, samples), UpperBound(lost, samples), lost < FewFailures);
    }

    /// <summary>
    /// By the central limit theorem. With few effective failures, only the largest possible weight bounds it.
    /// </summary>
    public static FailureEstimate OfWeighted(long samples, WeightedCount failures, WeightedCount unanswered)
    {
        double Margin(WeightedCount some) =>
            NormalBound * Math.Sqrt(Math.Max(0, some.SumOfSquares - some.Sum * some.Sum / samples)) / samples;

        WeightedCount lost = failures + unanswered;
        bool hasFew = lost.Effective < FewEffective;
        double pf = Math.Min(1, lost.Sum / samples);
        double low = failures.Effective < FewEffective ? 0 : Math.Min(pf, failures.Sum / samples - Margin(failures));
        double high = hasFew ? UpperBound(lost.Count, samples) / Proposal.TrueShare : pf + Margin(lost);
        return new(pf, low, Math.Min(1, high), hasFew);
    }

    private static double LowerBound(long hits, long samples) => hits == 0
        ? 0
        : BetaFractile(hits, samples - hits + 1, Tail);

    private static double UpperBound(long hits, long samples) =>
        hits == samples ? 1 : BetaFractile(hits + 1, samples - hits, 1 - Tail);

    /// <summary>It is sought by its logarithm, so that a tiny one has all its digits.</summary>
    private static double BetaFractile(double a, double b, double probability)
    {
        const double LeastLogarithm = -40, Accuracy = 1e-9;
        const int MostSteps = 200;
        double Miss(double logarithm) => SpecialFunctions.BetaRegularized(a, b, Math.Exp(logarithm)) - probability;
        Bisection.TryFindRoot(Miss, LeastLogarithm, 0, Accuracy, MostSteps, out double root);
        return Math.Exp(root);
    }
}
