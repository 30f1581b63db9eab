using System.Numerics;

namespace GpuSections.Kernels.Lanes;

/// <summary>As many numbers as the runtime's preferred vector holds: four doubles with AVX2, two with NEON.</summary>
internal readonly struct VectorLane<TNumber>(Vector<TNumber> value) : ILane<VectorLane<TNumber>>
    where TNumber : unmanaged
{
    private readonly Vector<TNumber> _value = value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator VectorLane<TNumber>(double value) => typeof(TNumber) == typeof(double)
        ? Unsafe.BitCast<Vector<double>, VectorLane<TNumber>>(Vector.Create(value))
        : Unsafe.BitCast<Vector<float>, VectorLane<TNumber>>(Vector.Create((float)value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator +(VectorLane<TNumber> a, VectorLane<TNumber> b) => Wrap(a._value + b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator -(VectorLane<TNumber> a, VectorLane<TNumber> b) => Wrap(a._value - b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator *(VectorLane<TNumber> a, VectorLane<TNumber> b) => Wrap(a._value * b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator /(VectorLane<TNumber> a, VectorLane<TNumber> b) => Wrap(a._value / b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator -(VectorLane<TNumber> a) => Wrap(-a._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator <(VectorLane<TNumber> a, VectorLane<TNumber> b) =>
        Wrap(Vector.LessThan<TNumber>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator >(VectorLane<TNumber> a, VectorLane<TNumber> b) =>
        Wrap(Vector.GreaterThan<TNumber>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator <=(VectorLane<TNumber> a, VectorLane<TNumber> b) =>
        Wrap(Vector.LessThanOrEqual<TNumber>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator >=(VectorLane<TNumber> a, VectorLane<TNumber> b) =>
        Wrap(Vector.GreaterThanOrEqual<TNumber>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator &(VectorLane<TNumber> a, VectorLane<TNumber> b) => Wrap(a._value & b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator |(VectorLane<TNumber> a, VectorLane<TNumber> b) => Wrap(a._value | b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> operator !(VectorLane<TNumber> mask) => Wrap(~mask._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> Fma(VectorLane<TNumber> a, VectorLane<TNumber> b, VectorLane<TNumber> c) =>
        typeof(TNumber) == typeof(double)
            ? Unsafe.BitCast<Vector<double>, VectorLane<TNumber>>(
                Vector.MultiplyAddEstimate((Vector<double>)a._value, (Vector<double>)b._value, (Vector<double>)c._value))
            : Unsafe.BitCast<Vector<float>, VectorLane<TNumber>>(
                Vector.MultiplyAddEstimate((Vector<float>)a._value, (Vector<float>)b._value, (Vector<float>)c._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> Min(VectorLane<TNumber> a, VectorLane<TNumber> b) =>
        Wrap(Vector.MinNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> Max(VectorLane<TNumber> a, VectorLane<TNumber> b) =>
        Wrap(Vector.MaxNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> Abs(VectorLane<TNumber> a) => Wrap(Vector.Abs(a._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> Sqrt(VectorLane<TNumber> a) => Wrap(Vector.SquareRoot(a._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane<TNumber> Select(
        VectorLane<TNumber> mask, VectorLane<TNumber> whereTrue, VectorLane<TNumber> whereFalse) =>
        Wrap(Vector.ConditionalSelect(mask._value, whereTrue._value, whereFalse._value));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(VectorLane<TNumber> mask) => Vector.AsVectorInt64(mask._value) != Vector<long>.Zero;

    // A constructor call would cost the JIT a local per operation, and it stops inlining at about a thousand.
    [MethodImpl(AggressiveInlining)]
    private static VectorLane<TNumber> Wrap(Vector<TNumber> value) => Unsafe.BitCast<Vector<TNumber>, VectorLane<TNumber>>(value);
}
