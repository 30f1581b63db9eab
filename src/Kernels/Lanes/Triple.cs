namespace GpuSections.Kernels.Lanes;

/// <summary>
/// A strain plane, strain = Axial + Y y + Z z, or the forces that do work on it: ∫σ dA, ∫σ y dA and ∫σ z dA.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Triple<T>(T axial, T y, T z)
    where T : unmanaged, ILane<T>
{
    public readonly T Axial = axial, Y = y, Z = z;

    [MethodImpl(AggressiveInlining)]
    public static Triple<T> operator +(in Triple<T> a, in Triple<T> b) => new(a.Axial + b.Axial, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Triple<T> operator -(in Triple<T> a, in Triple<T> b) => new(a.Axial - b.Axial, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Triple<T> operator *(T factor, in Triple<T> a) => new(factor * a.Axial, factor * a.Y, factor * a.Z);

    [MethodImpl(AggressiveInlining)]
    public static Triple<T> Select(T mask, in Triple<T> a, in Triple<T> b) =>
        new(T.Select(mask, a.Axial, b.Axial), T.Select(mask, a.Y, b.Y), T.Select(mask, a.Z, b.Z));

    /// <summary>This plus <paramref name="factor"/> times <paramref name="other"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Triple<T> Plus(T factor, in Triple<T> other) =>
        new(T.Fma(factor, other.Axial, Axial), T.Fma(factor, other.Y, Y), T.Fma(factor, other.Z, Z));

    [MethodImpl(AggressiveInlining)]
    public T Dot(in Triple<T> other) => T.Fma(Axial, other.Axial, T.Fma(Y, other.Y, Z * other.Z));

    /// <summary>The strain of this plane at a point.</summary>
    [MethodImpl(AggressiveInlining)]
    public T At(T y, T z) => T.Fma(Y, y, T.Fma(Z, z, Axial));

    [MethodImpl(AggressiveInlining)]
    public Triple<T> Scaled(T alongY, T alongZ) => new(Axial, Y * alongY, Z * alongZ);

    /// <summary>The largest magnitude that this plane takes within ±<paramref name="y"/> and ±<paramref name="z"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Size(T y, T z) => T.Fma(T.Abs(Y), y, T.Fma(T.Abs(Z), z, T.Abs(Axial)));
}
