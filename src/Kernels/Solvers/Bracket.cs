namespace GpuSections.Kernels.Solvers;

/// <summary>
/// Looks for the point at which a function passes from negative to positive. It takes secant steps while they
/// shrink and halves the interval otherwise, so plateaus and jumps only slow it down.
/// </summary>
internal struct Bracket<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>Where the function is wanted next.</summary>
    public T At;

    public T Low, High;

    /// <summary>The latest secant slope. It outlives a restart, as the guess for the next first step.</summary>
    public T Slope;

    private T _last, _lastValue, _hasLast, _step, _stepBefore;

    [MethodImpl(AggressiveOptimization)]
    public void Restart(T lanes, T low, T high)
    {
        Low = T.Select(lanes, low, Low);
        High = T.Select(lanes, high, High);
        _hasLast &= !lanes;
        _step = T.Select(lanes, 2 * (high - low), _step);
        _stepBefore = T.Select(lanes, _step, _stepBefore);
    }

    /// <summary>Takes the function's value at <see cref="At"/> and moves on, in the given lanes.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Advance(T lanes, T value)
    {
        T below = value < 0;
        Low = T.Select(lanes & below, At, Low);
        High = T.Select(lanes & !below, At, High);
        T slope = T.Select(_hasLast, (value - _lastValue) / (At - _last), Slope);
        T secant = At - value / slope;
        T trusted = secant > Low & secant < High & T.Abs(secant - At) < 0.5 * _stepBefore;
        T next = T.Select(trusted, secant, 0.5 * (Low + High));
        Slope = T.Select(lanes & trusted, slope, Slope);
        _stepBefore = T.Select(lanes, _step, _stepBefore);
        _step = T.Select(lanes, T.Abs(next - At), _step);
        _last = T.Select(lanes, At, _last);
        _lastValue = T.Select(lanes, value, _lastValue);
        _hasLast |= lanes;
        At = T.Select(lanes, next, At);
    }
}
