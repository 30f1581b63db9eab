namespace GpuSections.Kernels.Solvers;

/// <summary>
/// Shortens a Newton step that overshoots the lowest potential energy along it. It needs only the energy's slope.
/// </summary>
internal struct LineSearch<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>
    /// A point is low enough where the energy rises or falls by at most these shares of its first fall. Newton's next
    /// step does more than a finer search would.
    /// </summary>
    private const double MostRise = 0.05, MostFall = 0.3;

    /// <summary>Where the slope jumps, the search ends at this share of the step.</summary>
    private const double NarrowestInterval = 1e-12;

    private Bracket<T> _bracket;
    private T _fall;

    /// <summary>The share of the step to try.</summary>
    public readonly T At
    {
        [MethodImpl(AggressiveInlining)]
        get => _bracket.At;
    }

    /// <summary>Starts with a whole step. <paramref name="fall"/> is the work that the unbalanced forces do on it.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Begin(T lanes, T fall)
    {
        _fall = T.Select(lanes, fall, _fall);
        _bracket.At = T.Select(lanes, 0, _bracket.At);
        _bracket.Restart(lanes, 0, 1);
        _bracket.Advance(lanes, -fall);
        _bracket.At = T.Select(lanes, 1, _bracket.At);
    }

    /// <summary>
    /// Takes that work at <see cref="At"/>, returns the lanes that have gone far enough, and moves on in the others.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public T Arrives(T lanes, T fall)
    {
        T nearLowest = fall >= -MostRise * _fall & (At >= 1 | fall <= MostFall * _fall);
        T arrived = lanes & (nearLowest | _fall <= 0 | _bracket.High - _bracket.Low < NarrowestInterval);
        _bracket.Advance(lanes & !arrived, -fall);
        return arrived;
    }
}
