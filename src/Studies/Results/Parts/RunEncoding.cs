using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace GpuSections.Studies.Results.Parts;

/// <summary>Parquet's hybrid of runs and packed bits, for small whole numbers.</summary>
internal static class RunEncoding
{
    /// <summary>Writes runs if the values stay the same for long, and packs them otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Write(ArrayBufferWriter<byte> target, ReadOnlySpan<int> values, int bits)
    {
        Span<byte> bytes = target.GetSpan(PackedLength(values.Length, bits) + 32);
        int length = 0, worthwhile = 16 + (PackedLength(values.Length, bits) / 4);
        ReadOnlySpan<int> rest = values;
        while (rest.Length > 0 && length < worthwhile)
        {
            int run = rest.IndexOfAnyExcept(rest[0]) is >= 0 and var end ? end : rest.Length;
            length += WriteVarint(bytes[length..], (ulong)run << 1);
            BinaryPrimitives.WriteInt32LittleEndian(bytes[length..], rest[0]);
            length += (bits + 7) / 8;
            rest = rest[run..];
        }

        target.Advance(rest.IsEmpty ? length : WriteVarint(bytes, ((ulong)(values.Length + 7) / 8 << 1) | 1));
        if (!rest.IsEmpty)
        {
            Pack(target, values, bits);
        }
    }

    /// <summary>One run of a value of up to eight bits.</summary>
    public static void WriteRun(ArrayBufferWriter<byte> target, int value, int count)
    {
        Span<byte> bytes = target.GetSpan(16);
        int length = WriteVarint(bytes, (ulong)count << 1);
        bytes[length] = (byte)value;
        target.Advance(length + 1);
    }

    /// <summary>Packs from the lowest bit up, and pads to a multiple of eight values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Pack(ArrayBufferWriter<byte> target, ReadOnlySpan<int> values, int bits)
    {
        int length = PackedLength(values.Length, bits), position = 0, held = 0;
        Span<byte> bytes = target.GetSpan(length + 8);
        ulong pending = 0;
        foreach (int value in values)
        {
            pending |= (ulong)(uint)value << held;
            held += bits;
            if (held >= 32)
            {
                BinaryPrimitives.WriteUInt32LittleEndian(bytes[position..], (uint)pending);
                (position, pending, held) = (position + 4, pending >> 32, held - 32);
            }
        }

        bytes[position..length].Clear();
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[position..], (uint)pending);
        target.Advance(length);
    }

    public static int WriteVarint(Span<byte> bytes, ulong value)
    {
        int length = 0;
        for (; value >= 0x80; value >>= 7)
        {
            bytes[length++] = (byte)(value | 0x80);
        }

        bytes[length] = (byte)value;
        return length + 1;
    }

    private static int PackedLength(int count, int bits) => (count + 7) / 8 * bits;
}
