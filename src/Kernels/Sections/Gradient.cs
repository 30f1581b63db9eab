namespace GpuSections.Kernels.Sections;

/// <summary>
/// A strain plane in axes u and v that are turned so that strain = Axial + Slope u. On a projected section they are y and z
/// themselves, and the slope has a sign.
/// </summary>
internal struct Gradient<T, TWanted>
    where T : unmanaged, ILane<T>
    where TWanted : struct, IIntegrationMode
{
    /// <summary>Gives a level plane that lies exactly on a kink wholly to the lower piece.</summary>
    private const double Nudge = 1e-22;

    public T Axial, Slope, PerSlope, Cos, Sin;

    /// <summary>The JIT would call the runtime to copy what a constructor makes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Of(in Triple<T> plane, out Gradient<T, TWanted> gradient)
    {
        T slope = TWanted.Biaxial ? T.Sqrt(T.Fma(plane.Y, plane.Y, plane.Z * plane.Z)) : plane.Y;
        T bent = (TWanted.Biaxial ? slope : T.Abs(slope)) > Guard.Tiny;
        T perSlope = 1 / T.Select(bent, slope, Guard.Tiny);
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

    /// <summary>How far a strain lies above that at the origin.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Rise(T strain) => strain - Axial + Nudge;

    /// <summary>The u at which a strain is reached; far outside the section if the plane is level.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Where(T strain) => Rise(strain) * PerSlope;
}
