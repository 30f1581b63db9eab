namespace GpuSections.Kernels.Sections;

/// <summary>An edge of an outline in the axes of a <see cref="Gradient{T, TWanted}"/>. Places along it run from 0 to 1.</summary>
internal struct Edge<T, TWanted>
    where T : unmanaged, ILane<T>
    where TWanted : struct, IIntegrationMode
{
    /// <summary>In mm. An edge that is shorter along the gradient adds nothing.</summary>
    private const double Level = 1e-20;

    private T _u, _v, _alongU, _alongV, _perStrain, _start;

    /// <summary>The end with the lower strain.</summary>
    public readonly T LowestEnd
    {
        [MethodImpl(AggressiveInlining)]
        get => T.Select(_perStrain < 0, 1, 0);
    }

    [MethodImpl(AggressiveInlining)]
    public static Edge<T, TWanted> Of<TTables>(in TTables tables, int record, in Gradient<T, TWanted> gradient)
        where TTables : struct, ITables<T>
    {
        T y = tables.Section(record, EdgeNumber.Y), z = tables.Section(record, EdgeNumber.Z);
        T dy = tables.Section(record, EdgeNumber.SpanY), dz = tables.Section(record, EdgeNumber.SpanZ);
        Edge<T, TWanted> edge;
        edge._u = gradient.U(y, z);
        edge._v = gradient.V(y, z);
        edge._alongU = gradient.U(dy, dz);
        edge._alongV = gradient.V(dy, dz);
        T perU = 1 / edge._alongU;
        if (TWanted.Biaxial)
        {
            T crosses = T.Abs(edge._alongU) > Level;
            perU = T.Select(crosses, perU, 0);
            edge._alongU = T.Select(crosses, edge._alongU, 0);
        }

        edge._perStrain = perU * gradient.PerSlope;
        edge._start = -(edge._u * perU);
        return edge;
    }

    /// <summary>The place nearest to a strain, which is given by its <see cref="Gradient{T, TWanted}.Rise"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Cut(T rise) => T.Min(T.Max(T.Fma(rise, _perStrain, _start), 0), 1);

    [MethodImpl(AggressiveInlining)]
    public readonly Stretch<T, TWanted> Stretch(T from, T span)
    {
        T middle = T.Fma(0.5, span, from);
        return new(
            -(T.Abs(span) * _alongU), T.Fma(middle, _alongU, _u), span * _alongU, T.Fma(middle, _alongV, _v), span * _alongV);
    }
}
