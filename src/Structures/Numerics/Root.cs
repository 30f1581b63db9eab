namespace GpuSections.Structures.Numerics;

/// <summary>
/// A bracket around the root of a rising function, which false position narrows (Anderson and Björck). The caller evaluates the
/// function, so many roots can be sought side by side.
/// </summary>
internal struct Root(double low, double atLow, double high, double atHigh)
{
    private const int MostSteps = 200;

    private (double X, double Value) _low = (low, atLow), _high = (high, atHigh);
    private int _lastSide;

    public readonly double Width => _high.X - _low.X;

    /// <summary>Where to evaluate next. Beside an infinite value it is the middle.</summary>
    public readonly double Next => double.Lerp(
        _low.X, _high.X, _low.Value / (_low.Value - _high.Value) is > 0 and < 1 and var share ? share : 0.5);

    /// <summary>To about twelve digits. It is an end of the bracket if the function keeps its sign.</summary>
    public static double Of(Func<double, double> function, double low, double high)
    {
        (double atLow, double atHigh) = (function(low), function(high));
        if (atLow >= 0 || atHigh <= 0)
        {
            return atLow >= 0 ? low : high;
        }

        var root = new Root(low, atLow, high, atHigh);
        for (int step = 0; step < MostSteps && root.Width > 1e-13 * high; step++)
        {
            double x = root.Next, value = function(x);
            if (Math.Abs(value) <= -1e-12 * atLow)
            {
                return x;
            }

            root.Take(x, value);
        }

        return root.Next;
    }

    public void Take(double x, double value)
    {
        int side = value < 0 ? -1 : 1;
        ref (double X, double Value) moved = ref side < 0 ? ref _low : ref _high;
        if (side == _lastSide)
        {
            (side < 0 ? ref _high : ref _low).Value *= 1 - value / moved.Value is > 0 and var weight ? weight : 0.5;
        }

        (moved, _lastSide) = ((x, value), side);
    }
}
