using System.Runtime.CompilerServices;

namespace GpuSections.Structures.Numerics;

/// <summary>A result of -0 would print with its sign, and differ in its bits from an equal one.</summary>
internal static class NegativeZero
{
    /// <summary>Adding zero turns -0 into 0, and leaves every other number as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Clear(double value) => value + 0.0;
}
