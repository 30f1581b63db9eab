using System.Runtime.Intrinsics;

namespace GpuSections.Kernels.Lanes;

/// <summary>Eight doubles in an AVX-512 register.</summary>
internal readonly struct Lane512(Vector512<double> value) : ILane<Lane512>
{
    private readonly Vector512<double> _value = value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lane512(double value) => Wrap(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator +(Lane512 a, Lane512 b) => Wrap(a._value + b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator -(Lane512 a, Lane512 b) => Wrap(a._value - b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator *(Lane512 a, Lane512 b) => Wrap(a._value * b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator /(Lane512 a, Lane512 b) => Wrap(a._value / b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator -(Lane512 a) => Wrap(-a._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator <(Lane512 a, Lane512 b) => Wrap(Vector512.LessThan(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator >(Lane512 a, Lane512 b) => Wrap(Vector512.GreaterThan(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator <=(Lane512 a, Lane512 b) => Wrap(Vector512.LessThanOrEqual(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator >=(Lane512 a, Lane512 b) => Wrap(Vector512.GreaterThanOrEqual(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator &(Lane512 a, Lane512 b) => Wrap(a._value & b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator |(Lane512 a, Lane512 b) => Wrap(a._value | b._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator !(Lane512 mask) => Wrap(~mask._value);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Fma(Lane512 a, Lane512 b, Lane512 c) =>
        Wrap(Vector512.MultiplyAddEstimate(a._value, b._value, c._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Min(Lane512 a, Lane512 b) => Wrap(Vector512.MinNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Max(Lane512 a, Lane512 b) => Wrap(Vector512.MaxNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Abs(Lane512 a) => Wrap(Vector512.Abs(a._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Sqrt(Lane512 a) => Wrap(Vector512.Sqrt(a._value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Select(Lane512 mask, Lane512 whereTrue, Lane512 whereFalse) =>
        Wrap(Vector512.ConditionalSelect(mask._value, whereTrue._value, whereFalse._value));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(Lane512 mask) => mask._value.ExtractMostSignificantBits() != 0;

    // A constructor call would cost the JIT a local per operation, and it stops inlining at about a thousand.
    [MethodImpl(AggressiveInlining)]
    private static Lane512 Wrap(Vector512<double> value) => Unsafe.BitCast<Vector512<double>, Lane512>(value);
}
