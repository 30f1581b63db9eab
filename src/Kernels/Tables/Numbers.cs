using System.Numerics;
using System.Runtime.InteropServices;

namespace GpuSections.Kernels.Tables;

/// <summary>Copies between the doubles of the tables and the numbers that a kernel computes with.</summary>
internal static class Numbers
{
    [MethodImpl(AggressiveOptimization)]
    public static void Convert<TFrom, TTo>(ReadOnlySpan<TFrom> from, Span<TTo> to)
        where TFrom : unmanaged, INumberBase<TFrom>
        where TTo : unmanaged, INumberBase<TTo>
    {
        if (typeof(TFrom) == typeof(TTo))
        {
            MemoryMarshal.Cast<TFrom, TTo>(from).CopyTo(to);
            return;
        }

        int index = 0;
        if (typeof(TFrom) == typeof(double))
        {
            ReadOnlySpan<Vector<double>> wide = MemoryMarshal.Cast<TFrom, Vector<double>>(from);
            Span<Vector<float>> narrow = MemoryMarshal.Cast<TTo, Vector<float>>(to);
            for (int at = 0; at < wide.Length / 2; at++, index += Vector<float>.Count)
            {
                narrow[at] = Vector.Narrow(wide[2 * at], wide[2 * at + 1]);
            }
        }
        else
        {
            ReadOnlySpan<Vector<float>> narrow = MemoryMarshal.Cast<TFrom, Vector<float>>(from);
            Span<Vector<double>> wide = MemoryMarshal.Cast<TTo, Vector<double>>(to);
            for (int at = 0; at < narrow.Length; at++, index += Vector<float>.Count)
            {
                Vector.Widen(narrow[at], out wide[2 * at], out wide[2 * at + 1]);
            }
        }

        for (; index < from.Length; index++)
        {
            to[index] = TTo.CreateTruncating(from[index]);
        }
    }
}
