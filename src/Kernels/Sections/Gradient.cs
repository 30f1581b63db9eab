namespace GpuSections.Kernels.Sections;

/// <summary>
/// A strain plane in axes u and v that are turned so that strain = Axial + Slope u. On a projected section they are y and z
/// themselves, and the slope has a sign.
/// </summary>
internal struct Gradient<T, TWanted>
    where T : unmanaged, ILane<T>
    where TWanted : struct, IIntegrationMode
{
    public T Axial, Slope, PerSlope, Cos, Sin;

    /// <summary>The JIT would call the runtime to copy what a constructor makes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Of(in Triple<T> plane, out Gradient<T, TWanted> gradient)
    {
        T slope = TWanted.Biaxial ? T.Sqrt(T.Fma(plane.Y, plane.Y, plane.Z * plane.Z)) : plane.Y;
        T bent = (TWanted.Biaxial ? slope : T.Abs(slope)) > 1e-30, perSlope = 1 / T.Select(bent, slope, 1e-30);
        gradient.Axial = plane.Axial;
        gradient.Slope = slope;
        gradient.PerSlope = perSlope;
        gradient.Cos = TWanted.Biaxial ? T.Select(bent, plane.Y * perSlope, 1) : 1;
        gradient.Sin = TWanted.Biaxial ? T.Select(bent, plane.Z * perSlope, 0) : 0;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly T U(T y, T z) => TWanted.Biaxial ? T.Fma(Cos, y, Sin * z) : y;

    [MethodImpl(AggressiveInlining)]
    public readonly T V(T y, T z) => TWanted.Biaxial ? Cos * z - Sin * y : z;

    /// <summary>The nudge gives a level plane that lies exactly on a kink wholly to the lower piece.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Rise(T strain) => strain - Axial + 1e-22;

    /// <summary>The u at which a strain is reached; far outside the section if the plane is level.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Where(T strain) => Rise(strain) * PerSlope;
}
