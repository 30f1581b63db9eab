namespace GpuSections.Kernels.Lanes;

/// <summary>A symmetric 2 x 2 matrix over the directions y and z.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Symmetric2<T>(T yy, T yz, T zz)
    where T : unmanaged, ILane<T>
{
    public readonly T YY = yy, YZ = yz, ZZ = zz;

    public T Determinant
    {
        [MethodImpl(AggressiveInlining)]
        get => YY * ZZ - YZ * YZ;
    }

    [MethodImpl(AggressiveInlining)]
    public Symmetric2<T> Inverse()
    {
        T scale = 1 / Determinant;
        return new(scale * ZZ, -(scale * YZ), scale * YY);
    }

    [MethodImpl(AggressiveInlining)]
    public Symmetric2<T> Plus(T factor, in Symmetric2<T> other) =>
        new(T.Fma(factor, other.YY, YY), T.Fma(factor, other.YZ, YZ), T.Fma(factor, other.ZZ, ZZ));

    [MethodImpl(AggressiveInlining)]
    public T TimesY(T y, T z) => T.Fma(YY, y, YZ * z);

    [MethodImpl(AggressiveInlining)]
    public T TimesZ(T y, T z) => T.Fma(YZ, y, ZZ * z);

    /// <summary>How many eigenvalues are negative.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Negatives() => T.Select(Determinant < 0, 1, T.Select(YY + ZZ < 0, 2, 0));
}
