using System.Runtime.Intrinsics;
using Number = System.Double;
using Register = System.Runtime.Intrinsics.Vector512<System.Double>;

namespace GpuSections.Kernels.Lanes;

/// <summary>A vector register of 512 bits. Lanes.targets copies this file for the other widths and for floats.</summary>
/// <remarks>
/// The JIT takes half as long again over a generic lane. A constructor call would cost it a local per operation, and it
/// stops inlining at about a thousand.
/// </remarks>
internal readonly struct Doubles512(Register value) : ILane<Doubles512>
{
    private readonly Register _value = value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Doubles512(double value) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.Create((Number)value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator +(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.Add(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator -(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.Subtract(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator *(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.Multiply(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator /(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.Divide(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator <(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.LessThan(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator >(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.GreaterThan(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator <=(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.LessThanOrEqual(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator >=(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.GreaterThanOrEqual(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator &(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.BitwiseAnd(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator |(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.BitwiseOr(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator -(Doubles512 a) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.Negate(a._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 operator !(Doubles512 mask) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.OnesComplement(mask._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 Fma(Doubles512 a, Doubles512 b, Doubles512 c) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.MultiplyAddEstimate(a._value, b._value, c._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 Min(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.MinNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 Max(Doubles512 a, Doubles512 b) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.MaxNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 Abs(Doubles512 a) => Unsafe.BitCast<Register, Doubles512>(Vector512.Abs(a._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 Sqrt(Doubles512 a) => Unsafe.BitCast<Register, Doubles512>(Vector512.Sqrt(a._value));

    [MethodImpl(AggressiveInlining)]
    public static Doubles512 Select(Doubles512 mask, Doubles512 whereTrue, Doubles512 whereFalse) =>
        Unsafe.BitCast<Register, Doubles512>(Vector512.ConditionalSelect(mask._value, whereTrue._value, whereFalse._value));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(Doubles512 mask) => mask._value.ExtractMostSignificantBits() != 0;
}
