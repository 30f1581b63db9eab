using System.Numerics;

namespace GpuSections.Kernels.Lanes;

/// <summary>As many doubles as the runtime's preferred vector holds: four with AVX2, two with NEON.</summary>
internal readonly struct VectorLane(Vector<double> value) : ILane<VectorLane>
{
    private readonly Vector<double> _value = value;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator VectorLane(double value) => Wrap(Vector.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator +(VectorLane a, VectorLane b) => Wrap(a._value + b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator -(VectorLane a, VectorLane b) => Wrap(a._value - b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator *(VectorLane a, VectorLane b) => Wrap(a._value * b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator /(VectorLane a, VectorLane b) => Wrap(a._value / b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator -(VectorLane a) => Wrap(-a._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator <(VectorLane a, VectorLane b) => Wrap(Vector.LessThan<double>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator >(VectorLane a, VectorLane b) => Wrap(Vector.GreaterThan<double>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator <=(VectorLane a, VectorLane b) => Wrap(Vector.LessThanOrEqual<double>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator >=(VectorLane a, VectorLane b) => Wrap(Vector.GreaterThanOrEqual<double>(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator &(VectorLane a, VectorLane b) => Wrap(a._value & b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator |(VectorLane a, VectorLane b) => Wrap(a._value | b._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane operator !(VectorLane mask) => Wrap(~mask._value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLane Fma(VectorLane a, VectorLane b, VectorLane c) =>
        Wrap(Vector.MultiplyAddEstimate(a._value, b._value, c._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane Min(VectorLane a, VectorLane b) => Wrap(Vector.MinNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane Max(VectorLane a, VectorLane b) => Wrap(Vector.MaxNative(a._value, b._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane Abs(VectorLane a) => Wrap(Vector.Abs(a._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane Sqrt(VectorLane a) => Wrap(Vector.SquareRoot(a._value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLane Select(VectorLane mask, VectorLane whereTrue, VectorLane whereFalse) =>
        Wrap(Vector.ConditionalSelect(mask._value, whereTrue._value, whereFalse._value));

    [MethodImpl(AggressiveInlining)]
    public static bool Any(VectorLane mask) => Vector.AsVectorInt64(mask._value) != Vector<long>.Zero;

    // A constructor call would cost the JIT a local per operation, and it stops inlining at about a thousand.
    [MethodImpl(AggressiveInlining)]
    private static VectorLane Wrap(Vector<double> value) => Unsafe.BitCast<Vector<double>, VectorLane>(value);
}
