namespace GpuSections.Kernels.Solvers;

/// <summary>
/// Follows a line of ultimate strain planes, numbered from -1 to 1, to where one component of the forces vanishes.
/// Where the forces jump there, as when a rigid-plastic bar lies on the neutral axis, it mixes the two sides.
/// </summary>
internal struct SurfaceSearch<T>
    where T : unmanaged, ILane<T>
{
    private const double NarrowestInterval = 1e-10;

    /// <summary>A root at an end of the line changes no sign, and counts within so many tolerances.</summary>
    private const double NearMiss = 100;

    public Bracket<T> Bracket;

    private Triple<T> _lowPlane, _lowForces, _highPlane, _highForces;
    private T _lowValue, _highValue;

    [MethodImpl(AggressiveOptimization)]
    public void Restart(T lanes)
    {
        Bracket.Restart(lanes, -1, 1);
        _lowValue = T.Select(lanes, 0, _lowValue);
        _highValue = T.Select(lanes, 0, _highValue);
    }

    /// <summary>Takes the plane at <c>Bracket.At</c> with its forces. In the lanes returned they then hold the root.</summary>
    /// <param name="lanes">Those to which this sample belongs.</param>
    /// <param name="component">The component that is to vanish.</param>
    /// <param name="tolerance">Relative to the forces.</param>
    /// <param name="plane">The sample, then the root.</param>
    /// <param name="forces">Its forces.</param>
    /// <param name="lost">Gains the lanes in which the component never changed its sign.</param>
    [MethodImpl(AggressiveOptimization)]
    public T Take(T lanes, in Triple<T> component, T tolerance, ref Triple<T> plane, ref Triple<T> forces, ref T lost)
    {
        T value = component.Dot(forces), size = forces.Size(1, 1);
        T hit = lanes & T.Abs(value) <= tolerance * size, searching = lanes & !hit;
        Remember(searching, value, plane, forces);
        Bracket.Slope = T.Select(Bracket.Slope > 0, Bracket.Slope, T.Select(lanes, size, 0));
        Bracket.Advance(searching, value);
        T closed = searching & Bracket.High - Bracket.Low < NarrowestInterval;
        if (T.Any(closed))
        {
            T straddles = _lowValue < 0 & _highValue > 0;
            Mix(closed & straddles, ref plane, ref forces);
            lost |= closed & !straddles & T.Abs(value) > NearMiss * tolerance * size;
        }

        return hit | closed;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Remember(T lanes, T value, in Triple<T> plane, in Triple<T> forces)
    {
        T low = lanes & value < 0, high = lanes & !low;
        _lowValue = T.Select(low, value, _lowValue);
        _lowPlane = Triple<T>.Select(low, plane, _lowPlane);
        _lowForces = Triple<T>.Select(low, forces, _lowForces);
        _highValue = T.Select(high, value, _highValue);
        _highPlane = Triple<T>.Select(high, plane, _highPlane);
        _highForces = Triple<T>.Select(high, forces, _highForces);
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void Mix(T lanes, ref Triple<T> plane, ref Triple<T> forces)
    {
        T share = _lowValue / (_lowValue - _highValue);
        plane = Triple<T>.Select(lanes, _lowPlane.Plus(share, _highPlane - _lowPlane), plane);
        forces = Triple<T>.Select(lanes, _lowForces.Plus(share, _highForces - _lowForces), forces);
    }
}
