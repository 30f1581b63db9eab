using System.Numerics;

namespace GpuSections.Kernels.Lanes;

/// <summary>One number: a GPU thread, or a processor without vectors. A mask is 1 or 0.</summary>
internal readonly struct ScalarLane<T>(T value) : ILane<ScalarLane<T>>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    public readonly T Value = value;

    public static implicit operator ScalarLane<T>(double value) => new(Exact.From<T>(value));

    public static ScalarLane<T> operator +(ScalarLane<T> a, ScalarLane<T> b) => new(Exact.Add(a.Value, b.Value));

    public static ScalarLane<T> operator -(ScalarLane<T> a, ScalarLane<T> b) => new(Exact.Subtract(a.Value, b.Value));

    public static ScalarLane<T> operator *(ScalarLane<T> a, ScalarLane<T> b) => new(Exact.Multiply(a.Value, b.Value));

    public static ScalarLane<T> operator /(ScalarLane<T> a, ScalarLane<T> b) => new(Exact.Divide(a.Value, b.Value));

    public static ScalarLane<T> operator -(ScalarLane<T> a) => new(Exact.Negate(a.Value));

    public static ScalarLane<T> operator <(ScalarLane<T> a, ScalarLane<T> b) => Mask(Exact.Less(a.Value, b.Value));

    public static ScalarLane<T> operator >(ScalarLane<T> a, ScalarLane<T> b) => Mask(Exact.Less(b.Value, a.Value));

    public static ScalarLane<T> operator <=(ScalarLane<T> a, ScalarLane<T> b) => Mask(Exact.AtMost(a.Value, b.Value));

    public static ScalarLane<T> operator >=(ScalarLane<T> a, ScalarLane<T> b) => Mask(Exact.AtMost(b.Value, a.Value));

    public static ScalarLane<T> operator &(ScalarLane<T> a, ScalarLane<T> b) => Mask(Exact.IsSet(a.Value) & Exact.IsSet(b.Value));

    public static ScalarLane<T> operator |(ScalarLane<T> a, ScalarLane<T> b) => Mask(Exact.IsSet(a.Value) | Exact.IsSet(b.Value));

    public static ScalarLane<T> operator !(ScalarLane<T> mask) => Select(mask, 0, 1);

    public static ScalarLane<T> Fma(ScalarLane<T> a, ScalarLane<T> b, ScalarLane<T> c) =>
        new(Exact.Fma(a.Value, b.Value, c.Value));

    // Like the x86 instructions, these two yield their second operand if either is NaN.
    public static ScalarLane<T> Min(ScalarLane<T> a, ScalarLane<T> b) =>
        new(Exact.Select(a.Value, b.Value, Exact.Less(a.Value, b.Value)));

    public static ScalarLane<T> Max(ScalarLane<T> a, ScalarLane<T> b) =>
        new(Exact.Select(a.Value, b.Value, Exact.Less(b.Value, a.Value)));

    public static ScalarLane<T> Abs(ScalarLane<T> a) => new(Exact.Abs(a.Value));

    public static ScalarLane<T> Sqrt(ScalarLane<T> a) => new(Exact.Sqrt(a.Value));

    public static ScalarLane<T> Select(ScalarLane<T> mask, ScalarLane<T> whereTrue, ScalarLane<T> whereFalse) =>
        new(Exact.Select(whereTrue.Value, whereFalse.Value, Exact.IsSet(mask.Value)));

    public static bool Any(ScalarLane<T> mask) => Exact.IsSet(mask.Value);

    private static ScalarLane<T> Mask(bool holds) => new(Exact.Select(Exact.From<T>(1), Exact.From<T>(0), holds));
}
