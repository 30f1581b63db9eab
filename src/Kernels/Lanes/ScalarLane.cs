namespace GpuSections.Kernels.Lanes;

/// <summary>One double: a GPU thread, or a processor without vectors. A mask is 1 or 0.</summary>
internal readonly struct ScalarLane(double value) : ILane<ScalarLane>
{
    public readonly double Value = value;

    public static implicit operator ScalarLane(double value) => new(value);

    public static ScalarLane operator +(ScalarLane a, ScalarLane b) => new(a.Value + b.Value);

    public static ScalarLane operator -(ScalarLane a, ScalarLane b) => new(a.Value - b.Value);

    public static ScalarLane operator *(ScalarLane a, ScalarLane b) => new(a.Value * b.Value);

    public static ScalarLane operator /(ScalarLane a, ScalarLane b) => new(a.Value / b.Value);

    public static ScalarLane operator -(ScalarLane a) => new(-a.Value);

    public static ScalarLane operator <(ScalarLane a, ScalarLane b) => Mask(a.Value < b.Value);

    public static ScalarLane operator >(ScalarLane a, ScalarLane b) => Mask(a.Value > b.Value);

    public static ScalarLane operator <=(ScalarLane a, ScalarLane b) => Mask(a.Value < b.Value | a.Value == b.Value);

    public static ScalarLane operator >=(ScalarLane a, ScalarLane b) => b <= a;

    public static ScalarLane operator &(ScalarLane a, ScalarLane b) => Mask(Any(a) & Any(b));

    public static ScalarLane operator |(ScalarLane a, ScalarLane b) => Mask(Any(a) | Any(b));

    public static ScalarLane operator !(ScalarLane mask) => Mask(mask.Value == 0);

    public static ScalarLane Fma(ScalarLane a, ScalarLane b, ScalarLane c) => new(a.Value * b.Value + c.Value);

    public static ScalarLane Min(ScalarLane a, ScalarLane b) => new(a.Value < b.Value ? a.Value : b.Value);

    public static ScalarLane Max(ScalarLane a, ScalarLane b) => new(a.Value > b.Value ? a.Value : b.Value);

    public static ScalarLane Abs(ScalarLane a) => new(Math.Abs(a.Value));

    public static ScalarLane Sqrt(ScalarLane a) => new(Math.Sqrt(a.Value));

    public static ScalarLane Select(ScalarLane mask, ScalarLane whereTrue, ScalarLane whereFalse) =>
        new(Any(mask) ? whereTrue.Value : whereFalse.Value);

    public static bool Any(ScalarLane mask) => mask.Value > 0;

    private static ScalarLane Mask(bool holds) => new(holds ? 1 : 0);
}
