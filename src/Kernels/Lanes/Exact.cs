using System.Numerics;
using ILGPU.IR.Intrinsics;

namespace GpuSections.Kernels.Lanes;

/// <summary>
/// The operations of a scalar lane. On a device each becomes one IEEE 754 instruction that no compiler may fuse or
/// rearrange, so a device returns the very bits that the CPU does. Plain operators would not: ILGPU 1.5.3 has no fused
/// multiply-add, makes <c>0 &lt; NaN</c> true in PTX, and forgets NaN when it negates a comparison in OpenCL.
/// </summary>
internal static class Exact
{
    [IntrinsicImplementation]
    public static T From<T>(double value)
        where T : IFloatingPointIeee754<T> => T.CreateTruncating(value);

    [IntrinsicImplementation]
    public static T Add<T>(T a, T b)
        where T : IFloatingPointIeee754<T> => a + b;

    [IntrinsicImplementation]
    public static T Subtract<T>(T a, T b)
        where T : IFloatingPointIeee754<T> => a - b;

    [IntrinsicImplementation]
    public static T Multiply<T>(T a, T b)
        where T : IFloatingPointIeee754<T> => a * b;

    [IntrinsicImplementation]
    public static T Divide<T>(T a, T b)
        where T : IFloatingPointIeee754<T> => a / b;

    [IntrinsicImplementation]
    public static T Fma<T>(T a, T b, T c)
        where T : IFloatingPointIeee754<T> => T.MultiplyAddEstimate(a, b, c);

    [IntrinsicImplementation]
    public static T Negate<T>(T a)
        where T : IFloatingPointIeee754<T> => -a;

    [IntrinsicImplementation]
    public static T Abs<T>(T a)
        where T : IFloatingPointIeee754<T> => T.Abs(a);

    [IntrinsicImplementation]
    public static T Sqrt<T>(T a)
        where T : IFloatingPointIeee754<T> => T.Sqrt(a);

    [IntrinsicImplementation]
    public static bool Less<T>(T a, T b)
        where T : IFloatingPointIeee754<T> => a < b;

    [IntrinsicImplementation]
    public static bool AtMost<T>(T a, T b)
        where T : IFloatingPointIeee754<T> => a <= b;

    /// <summary>Whether a mask is 1 rather than 0. In PTX it compares bits, which spares the slow double unit.</summary>
    [IntrinsicImplementation]
    public static bool IsSet<T>(T mask)
        where T : IFloatingPointIeee754<T> => mask != T.Zero;

    [IntrinsicImplementation]
    public static T Select<T>(T whereTrue, T whereFalse, bool holds)
        where T : IFloatingPointIeee754<T> => holds ? whereTrue : whereFalse;
}
