namespace GpuSections.Kernels.Columns;

/// <summary>A point of a column's path. One whose length is zero stands for none.</summary>
internal struct PathSample<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>The length of the strains, the load factor, and the slope of the second over the first.</summary>
    public T Length, Factor, Slope;

    /// <summary>How far the length and the load factor may be off, since the point has not converged.</summary>
    public T LengthError, FactorError;

    /// <summary>The share by which the load grows, over that by which the strains do: 1 at first, and 0 at a peak.</summary>
    public T Steepness;

    [MethodImpl(AggressiveInlining)]
    public void Take(T lanes, in PathSample<T> other)
    {
        Length = T.Select(lanes, other.Length, Length);
        Factor = T.Select(lanes, other.Factor, Factor);
        Slope = T.Select(lanes, other.Slope, Slope);
        LengthError = T.Select(lanes, other.LengthError, LengthError);
        FactorError = T.Select(lanes, other.FactorError, FactorError);
        Steepness = T.Select(lanes, other.Steepness, Steepness);
    }
}

/// <summary>
/// Closes in on the end of a column's stable path, between the last point found rising and the nearest one found unstable.
/// Their two tangents meet above a concave path, at the kink of a yielding bar too, which bounds what is left to gain.
/// A bifurcation shows in no slope, and has only halving to find it.
/// </summary>
internal struct PeakBracket<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>A path is flat below this steepness.</summary>
    private const double Flat = 0.15;

    /// <summary>A rise below this share of what both slopes promise may hide a peak.</summary>
    private const double LeastRise = 0.7;

    /// <summary>A flat path whose slope grows by this factor has stiffened again.</summary>
    private const double Stiffening = 1.5;

    /// <summary>Points closer than this share of the length or load factor say nothing of what lies between.</summary>
    private const double LeastWay = 0.05, Noise = 2e-3;

    /// <summary>The errors of the load factors are only estimates, so they count this many times.</summary>
    private const double ErrorFactor = 1.5;

    /// <summary>A new point keeps this share of the bracket from its ends, and more from one that has not converged.</summary>
    private const double LeastMargin = 0.03, MostMargin = 0.4;

    public PathSample<T> Low, High;

    /// <summary>
    /// Whether the path from <see cref="Low"/> to a rising point is not to be trusted: it rose much less than the slopes at
    /// both ends promise, or it was flat and has stiffened again.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public readonly T MayHidePeak(in PathSample<T> here)
    {
        T way = here.Length - Low.Length;
        T noise = T.Fma(Noise, here.Factor, ErrorFactor * (here.FactorError + Low.FactorError));
        T sags = here.Factor - Low.Factor < LeastRise * way * T.Min(here.Slope, Low.Slope) - noise;
        T stiffens = Low.Steepness < Flat & here.Slope > Stiffening * Low.Slope;
        return Low.Length > 0 & way > LeastWay * here.Length & (sags | stiffens);
    }

    /// <summary>
    /// Makes a point the low or the high end. Returns the lanes in which the other end, which had not converged, is now
    /// too near to be trusted, and is dropped.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public T Take(in PathSample<T> here, in T asLow, in T asHigh)
    {
        Low.Take(asLow, here);
        High.Take(asHigh, here);
        T width = High.Length - Low.Length, hasBoth = High.Length > 0 & Low.Length > 0;
        T dropsHigh = asLow & hasBoth & width <= High.LengthError;
        T dropsLow = asHigh & hasBoth & width <= Low.LengthError;
        High.Length = T.Select(dropsHigh, 0, High.Length);
        Low.Length = T.Select(dropsLow, 0, Low.Length);
        return dropsHigh | dropsLow;
    }

    /// <summary>The lanes that have both ends.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T IsClosed() => Low.Length > 0 & High.Length > Low.Length;

    /// <summary>How far beyond the low end the next point is wanted.</summary>
    /// <param name="factor">The load factor at hand.</param>
    /// <param name="tolerance">The share of it that may be left to gain.</param>
    /// <param name="isPeak">The lanes in which that load factor is the limit.</param>
    [MethodImpl(AggressiveOptimization)]
    public readonly T Next(in T factor, in T tolerance, out T isPeak)
    {
        T width = High.Length - Low.Length, perWidth = 1 / width, hasPeak = High.Slope < 0;
        T perFall = 1 / (Low.Slope - High.Slope), rise = High.Factor - Low.Factor, allowed = tolerance * factor;
        T meeting = (rise * perWidth - High.Slope) * perFall, promised = Low.Slope * width;
        T gain = T.Select(hasPeak, meeting * promised, promised);

        // A high end off the low one's tangent was found on another branch, and bounds nothing.
        T isOnePath = T.Select(hasPeak, rise <= promised + allowed & gain >= -allowed, T.Abs(rise) <= 2 * allowed);
        isPeak = IsClosed() & isOnePath & T.Abs(Low.Factor + gain - factor) <= allowed;

        T share = T.Max(Summit(meeting, Low.Slope * perFall), Margin(Low.LengthError * perWidth));
        return width * T.Select(hasPeak, T.Min(share, 1 - Margin(High.LengthError * perWidth)), 0.5);
    }

    /// <summary>
    /// Where the peak is expected, as a share of the bracket. If the tangents meet in its middle third, the path is smooth,
    /// and the cubic through both ends is level nearer to the peak. Otherwise there is a kink where they meet.
    /// </summary>
    /// <param name="meeting">Of the tangents.</param>
    /// <param name="level">Where a straight line between the two slopes is zero.</param>
    [MethodImpl(AggressiveOptimization)]
    private static T Summit(in T meeting, in T level)
    {
        T bend = 6 * meeting - 3, linear = 1 - bend;
        T root = T.Sqrt(T.Max(0, T.Fma(linear, linear, 4 * bend * level)));
        return T.Select(T.Abs(bend) < 1, 2 * level / (linear + root), meeting);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Margin(T error) => T.Min(MostMargin, T.Max(LeastMargin, error));
}
