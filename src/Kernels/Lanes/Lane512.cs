using System.Runtime.Intrinsics;

namespace GpuSections.Kernels.Lanes;

/// <summary>An AVX-512 register: eight doubles or sixteen floats.</summary>
internal readonly struct Lane512<TNumber>(Vector512<TNumber> value) : ILane<Lane512<TNumber>>
    where TNumber : unmanaged
{
    private readonly Vector512<TNumber> _value = value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lane512<TNumber>(double value) => typeof(TNumber) == typeof(double)
        ? Unsafe.BitCast<Vector512<double>, Lane512<TNumber>>(Vector512.Create(value))
        : Unsafe.BitCast<Vector512<float>, Lane512<TNumber>>(Vector512.Create((float)value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator +(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(a._value + b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator -(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(a._value - b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator *(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(a._value * b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator /(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(a._value / b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator -(Lane512<TNumber> a) => Wrap(-a._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator <(Lane512<TNumber> a, Lane512<TNumber> b) =>
        Wrap(Vector512.LessThan(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator >(Lane512<TNumber> a, Lane512<TNumber> b) =>
        Wrap(Vector512.GreaterThan(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator <=(Lane512<TNumber> a, Lane512<TNumber> b) =>
        Wrap(Vector512.LessThanOrEqual(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator >=(Lane512<TNumber> a, Lane512<TNumber> b) =>
        Wrap(Vector512.GreaterThanOrEqual(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator &(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(a._value & b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator |(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(a._value | b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> operator !(Lane512<TNumber> mask) => Wrap(~mask._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> Fma(Lane512<TNumber> a, Lane512<TNumber> b, Lane512<TNumber> c) =>
        typeof(TNumber) == typeof(double)
            ? Unsafe.BitCast<Vector512<double>, Lane512<TNumber>>(
                Vector512.MultiplyAddEstimate(a._value.AsDouble(), b._value.AsDouble(), c._value.AsDouble()))
            : Unsafe.BitCast<Vector512<float>, Lane512<TNumber>>(
                Vector512.MultiplyAddEstimate(a._value.AsSingle(), b._value.AsSingle(), c._value.AsSingle()));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> Min(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(Vector512.MinNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> Max(Lane512<TNumber> a, Lane512<TNumber> b) => Wrap(Vector512.MaxNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> Abs(Lane512<TNumber> a) => Wrap(Vector512.Abs(a._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> Sqrt(Lane512<TNumber> a) => Wrap(Vector512.Sqrt(a._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512<TNumber> Select(Lane512<TNumber> mask, Lane512<TNumber> whereTrue, Lane512<TNumber> whereFalse) =>
        Wrap(Vector512.ConditionalSelect(mask._value, whereTrue._value, whereFalse._value));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lane512<TNumber> mask) => mask._value.ExtractMostSignificantBits() != 0;

    // A constructor call would cost the JIT a local per operation, and it stops inlining at about a thousand.
    [MethodImpl(AggressiveInlining)]
    private static Lane512<TNumber> Wrap(Vector512<TNumber> value) => Unsafe.BitCast<Vector512<TNumber>, Lane512<TNumber>>(value);
}
