using System.Numerics;
using System.Runtime.InteropServices;

namespace GpuSections.Kernels.Tables;

/// <summary>Copies between the doubles of the tables and the numbers that a kernel computes with.</summary>
internal static class Numbers
{
    public static void Convert<TFrom, TTo>(ReadOnlySpan<TFrom> from, Span<TTo> to)
        where TFrom : unmanaged, INumberBase<TFrom>
        where TTo : unmanaged, INumberBase<TTo>
    {
        if (typeof(TFrom) == typeof(TTo))
        {
            MemoryMarshal.Cast<TFrom, TTo>(from).CopyTo(to);
            return;
        }

        for (int index = 0; index < from.Length; index++)
        {
            to[index] = TTo.CreateTruncating(from[index]);
        }
    }
}
