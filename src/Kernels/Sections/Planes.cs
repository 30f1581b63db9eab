namespace GpuSections.Kernels.Sections;

/// <summary>The strain planes of one integration, and where their forces go.</summary>
internal interface IPlanes<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    int Count { get; }

    /// <summary>The strain beyond which the zone at hand has no stress: that where a stress block ends.</summary>
    T LawEnd { get; }

    Triple<T> Plane(in TTables tables, int index);

    void BeginZone(in TTables tables, int zone);

    void Add(in TTables tables, int index, in Response<T> response);
}

/// <summary>A single plane, with its forces.</summary>
internal struct OnePlane<T, TTables, TWanted> : IPlanes<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
    where TWanted : struct, IIntegrationMode
{
    private Response<T> _response;
    private Triple<T> _plane;
    private T _lawEnd;

    public readonly int Count
    {
        [MethodImpl(AggressiveInlining)]
        get => 1;
    }

    public readonly T LawEnd
    {
        [MethodImpl(AggressiveInlining)]
        get => _lawEnd;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Integrate(in TTables tables, in Triple<T> plane, out Response<T> response)
    {
        OnePlane<T, TTables, TWanted> one;
        Response<T>.Clear(out one._response);
        one._plane = plane;
        one._lawEnd = default;
        Integrator<T, TTables, TWanted, OnePlane<T, TTables, TWanted>>.Integrate(tables, ref one);
        Response<T>.Clear(out response);
        response.Take<TWanted>(one._response);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Triple<T> Plane(in TTables tables, int index) => _plane;

    [MethodImpl(AggressiveInlining)]
    public void BeginZone(in TTables tables, int zone)
    {
        _lawEnd = Scale.FarStrain;
        if (tables.Layout(zone, ZoneEntry.IsBlock) != 0)
        {
            EndBlock(tables, zone);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(in TTables tables, int index, in Response<T> response) => _response.Add<TWanted>(response);

    /// <summary>Finds the strain at which a stress block ends. Its piece ends at the neutral axis.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void EndBlock(in TTables tables, int zone)
    {
        StrainLimits<T, TTables>.Extremes(tables, zone, _plane, out T lowest, out _);
        T neutral = tables.Section(tables.Layout(zone, ZoneEntry.Pieces), PieceNumber.To);
        T depth = tables.Section(tables.Layout(zone, ZoneEntry.Numbers), ZoneNumber.BlockDepth);
        _lawEnd = T.Select(lowest < neutral, T.Fma(depth, neutral - lowest, lowest), -Scale.FarStrain);
    }
}
