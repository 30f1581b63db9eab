namespace GpuSections.Structures.Numerics;

/// <summary>
/// Closes in on the maximum of a function with one peak. It needs no slope, so the peak may be a kink. The caller
/// computes the values, and so can run many searches side by side.
/// </summary>
/// <param name="low">The lower end of the interval.</param>
/// <param name="best">A point within it.</param>
/// <param name="high">The upper end.</param>
internal sealed class GoldenSection(
    (double At, double Value) low, (double At, double Value) best, (double At, double Value) high)
{
    /// <summary>(3 - √5) / 2.</summary>
    private const double GoldenShare = 0.3819660112501051;

    public (double At, double Value) Best => best;

    public double Width => high.At - low.At;

    /// <summary>How far the best value lies above the lower of the two ends.</summary>
    public double Rise => best.Value - Math.Min(low.Value, high.Value);

    /// <summary>Where the function is wanted next: in the longer of the two parts.</summary>
    public double Next => double.Lerp(best.At, high.At - best.At > best.At - low.At ? high.At : low.At, GoldenShare);

    /// <summary>Takes the value at <see cref="Next"/>, and returns whether it is the best so far.</summary>
    public bool Take(double value)
    {
        (double At, double Value) end = (Next, value);
        bool isBetter = value > best.Value;
        if (isBetter)
        {
            (best, end) = (end, best);
        }

        (low, high) = end.At < best.At ? (end, high) : (low, end);
        return isBetter;
    }
}
