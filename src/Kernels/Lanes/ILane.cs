namespace GpuSections.Kernels.Lanes;

/// <summary>
/// One number for each of several independent problems. A comparison gives a mask of the same type, which is good
/// only for <c>&amp;</c>, <c>|</c>, <c>!</c>, <see cref="Select"/> and <see cref="Any"/>. The default value is both zero and
/// false.
/// </summary>
internal interface ILane<T>
    where T : unmanaged, ILane<T>
{
    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator -(T a);

    static abstract T operator <(T a, T b);

    static abstract T operator >(T a, T b);

    static abstract T operator <=(T a, T b);

    static abstract T operator >=(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator !(T mask);

    /// <summary>a b + c, fused where the hardware can.</summary>
    static abstract T Fma(T a, T b, T c);

    /// <summary>Unspecified for NaN, like <see cref="Max"/>.</summary>
    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Abs(T a);

    static abstract T Sqrt(T a);

    static abstract T Select(T mask, T whereTrue, T whereFalse);

    static abstract bool Any(T mask);
}
