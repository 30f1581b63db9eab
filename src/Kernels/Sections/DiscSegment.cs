namespace GpuSections.Kernels.Sections;

/// <summary>
/// The integrals of c, c u and c u² over u, where c = √(1 - u²) is the half chord of the unit circle. Under a law that
/// is flat or straight they give a disc's forces in a closed form, at a small part of the cost of a Gauss rule.
/// </summary>
internal readonly struct DiscSegment<T>
    where T : unmanaged, ILane<T>
{
    public readonly T Area, First, Second;

    /// <summary>The antiderivatives at a <paramref name="u"/> from -1 to 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public DiscSegment(T u)
    {
        T within = T.Abs(u) < 1, area = Math.PI / 4 * u, cube = 0;
        if (T.Any(within))
        {
            T square = (1 - u) * (1 + u), chord = T.Sqrt(square);
            area = T.Select(within, 0.5 * T.Fma(u, chord, Angle(u, chord)), area);
            cube = square * chord;
        }

        Area = area;
        First = -1.0 / 3 * cube;
        Second = 0.25 * (area - u * cube);
    }

    /// <summary>
    /// The angle of a sine and cosine. Kernels have no trigonometry, so it is the series of the arc tangent at a quarter of
    /// the angle, which is right to 1e-11.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static T Angle(T sine, T cosine)
    {
        T rise = 1 + cosine, tangent = sine / (rise + T.Sqrt(rise + rise)), x = -(tangent * tangent), x2 = x * x, x4 = x2 * x2;
        T low = T.Fma(T.Fma(1.0 / 7, x, 1.0 / 5), x2, T.Fma(1.0 / 3, x, 1));
        T middle = T.Fma(T.Fma(1.0 / 15, x, 1.0 / 13), x2, T.Fma(1.0 / 11, x, 1.0 / 9));
        T high = T.Fma(T.Fma(1.0 / 23, x, 1.0 / 21), x2, T.Fma(1.0 / 19, x, 1.0 / 17));
        return 4 * tangent * T.Fma(T.Fma(T.Fma(1.0 / 25, x4, high), x4, middle), x4, low);
    }
}
