namespace GpuSections.Studies.Statistics;

/// <summary>
/// Finds one fractile and its bounds of 95 % confidence in values that come from the nearer end of their range inward.
/// Samples without a value could lie at either end, and widen the bounds.
/// </summary>
/// <param name="tail">The probability beyond the fractile, at most 0.5.</param>
/// <param name="samples">All of them.</param>
/// <param name="missing">The weights of those without a value, over the number of samples.</param>
internal sealed class FractileSearch(double tail, long samples, double missing)
{
    private double _sum, _sumOfSquares;
    private bool _hasOuter, _hasValue;

    /// <summary>
    /// Samples without a value count as beyond it. It and its bounds are not numbers where the others do not reach.
    /// </summary>
    public double Value { get; private set; } = double.NaN;

    /// <summary>The bound toward the end from which the values come.</summary>
    public double Outer { get; private set; } = double.NaN;

    public double Inner { get; private set; } = double.NaN;

    /// <summary>Whether some samples have a value, but not all.</summary>
    public bool LacksValues => missing > 0 && _sum > 0;

    public void Take(double value, double weight)
    {
        if (!double.IsNaN(Inner))
        {
            return;
        }

        bool isFirst = _sum == 0;
        double before = _sum / samples;
        _sum += weight;
        _sumOfSquares += weight * weight;
        double reached = _sum / samples, usualWeight = _sumOfSquares / _sum;

        // The binomial scatter of the tail's probability, for the weights that lie in it. Half a sample allows for
        // whole counts.
        double margin =
            FailureEstimate.NormalBound * Math.Sqrt(tail * Math.Max(usualWeight - tail, tail * usualWeight) / samples)
            + usualWeight / (2 * samples);
        _hasOuter |= reached + missing + margin > tail;
        Outer = _hasOuter ? Outer : value;
        if (!_hasValue && reached + missing >= tail)
        {
            _hasValue = true;
            Value = isFirst && reached + missing > tail ? double.NaN : value;
        }

        Inner = before - margin >= tail ? value : double.NaN;
    }
}
