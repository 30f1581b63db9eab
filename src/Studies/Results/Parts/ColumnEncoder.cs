using System.Buffers;
using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using GpuSections.Contracts.Results;

namespace GpuSections.Studies.Results.Parts;

/// <summary>
/// Encodes one column of a row group into pages, reusing its buffers. Swept values, loads and statuses repeat, so a
/// dictionary makes them nearly free; computed doubles do not compress, so they are copied as they are.
/// </summary>
internal sealed class ColumnEncoder
{
    private const int MaxDistinctNumbers = 2048, SlotBits = 13;

    private readonly ArrayBufferWriter<byte> _dictionary = new(), _data = new();
    private readonly Dictionary<string, int> _textIndices = [];
    private readonly long[] _distinct = new long[MaxDistinctNumbers];
    private readonly short[] _slots = new short[1 << SlotBits];
    private int[] _present = [], _indices = [];
    private long[] _words = [];

    /// <summary>The number of entries in <see cref="Dictionary"/>; 0 where the values are plain.</summary>
    public int DictionarySize { get; private set; }

    public ReadOnlySpan<byte> Dictionary => _dictionary.WrittenSpan;

    /// <summary>The definition levels, then the values or their indices.</summary>
    public ReadOnlySpan<byte> Data => _data.WrittenSpan;

    public int Nulls { get; private set; }

    /// <summary>The least and greatest value of a column of integers, which lets a reader skip row groups.</summary>
    public (long Min, long Max)? Range { get; private set; }

    /// <summary>For a column of any type but text.</summary>
    public void Values(ColumnType type, ReadOnlySpan<double> values)
    {
        switch (type)
        {
            case ColumnType.Integer:
                Integers(values);
                break;
            case ColumnType.Flag:
                Flags(values);
                break;
            default:
                Numbers(values);
                break;
        }
    }

    public void Numbers(ReadOnlySpan<double> values) => Words(MemoryMarshal.Cast<double, long>(Finite(values)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Integers(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<double> finite = Finite(values);
        (long min, long max) = (long.MaxValue, long.MinValue);
        Span<long> words = _words.AsSpan(0, finite.Length);
        for (int index = 0; index < words.Length; index++)
        {
            long value = words[index] = double.ConvertToIntegerNative<long>(finite[index]);
            (min, max) = (Math.Min(min, value), Math.Max(max, value));
        }

        Words(words);
        Range = words.IsEmpty ? null : (min, max);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flags(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<double> finite = Finite(values);
        Span<int> bits = _indices.AsSpan(0, finite.Length);
        for (int index = 0; index < bits.Length; index++)
        {
            bits[index] = finite[index] != 0 ? 1 : 0;
        }

        RunEncoding.Pack(_data, bits, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Texts(ReadOnlySpan<string?> values)
    {
        Start(values.Length);
        _textIndices.Clear();
        int count = 0;
        for (int first = 0, end = 0; first < values.Length; first = end)
        {
            string? text = values[first];
            while (end < values.Length && ReferenceEquals(values[end], text))
            {
                end++;
            }

            if (end - first == values.Length)
            {
                SameText(text, values.Length);
                return;
            }

            _present.AsSpan(first..end).Fill(text is null ? 0 : 1);
            if (text is not null)
            {
                _indices.AsSpan(count, end - first).Fill(IndexOf(text));
                count += end - first;
            }
        }

        WriteLevels(values.Length, count);
        WriteIndices(count);
    }

    /// <summary>A column that holds one text, or none, in all its rows.</summary>
    public void SameText(string? text, int rows)
    {
        Start(rows);
        _textIndices.Clear();
        WriteLevels(rows, text is null ? 0 : rows);
        if (text is not null)
        {
            _data.Write<byte>([1]);
            RunEncoding.WriteRun(_data, IndexOf(text), rows);
        }
    }

    private int IndexOf(string text)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_textIndices, text, out bool known);
        if (!known)
        {
            index = DictionarySize++;
            Span<byte> entry = _dictionary.GetSpan(4 + Encoding.UTF8.GetMaxByteCount(text.Length));
            int length = Encoding.UTF8.GetBytes(text, entry[4..]);
            BinaryPrimitives.WriteInt32LittleEndian(entry, length);
            _dictionary.Advance(4 + length);
        }

        return index;
    }

    private void Start(int rows)
    {
        if (_present.Length < rows)
        {
            (_present, _indices, _words) = (new int[rows], new int[rows], new long[rows]);
        }

        _dictionary.ResetWrittenCount();
        _data.ResetWrittenCount();
        (DictionarySize, Range) = (0, null);
    }

    /// <summary>Starts a column in which all that is not finite is null, and returns the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<double> Finite(ReadOnlySpan<double> values)
    {
        Start(values.Length);
        Span<int> present = _present.AsSpan(0, values.Length);
        if (AllFinite(values))
        {
            WriteLevels(values.Length, values.Length);
            return values;
        }

        Span<double> kept = MemoryMarshal.Cast<long, double>(_words.AsSpan());
        int count = 0;
        for (int index = 0; index < values.Length; index++)
        {
            kept[count] = values[index];
            count += present[index] = double.IsFinite(values[index]) ? 1 : 0;
        }

        WriteLevels(values.Length, count);
        return kept[..count];
    }

    /// <summary>x - x is 0 for a finite x, and NaN otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AllFinite(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<double> bits = default;
        foreach (Vector<double> block in blocks)
        {
            bits |= block - block;
        }

        bool finite = bits == Vector<double>.Zero;
        foreach (double value in values[(blocks.Length * Vector<double>.Count)..])
        {
            finite &= double.IsFinite(value);
        }

        return finite;
    }

    private void WriteLevels(int rows, int count)
    {
        Nulls = rows - count;
        _data.Write<byte>([0, 0, 0, 0]);
        if (Nulls == 0 || count == 0)
        {
            RunEncoding.WriteRun(_data, Math.Sign(count), rows);
        }
        else
        {
            RunEncoding.Write(_data, _present.AsSpan(0, rows), 1);
        }

        BinaryPrimitives.WriteInt32LittleEndian(MemoryMarshal.AsMemory(_data.WrittenMemory).Span, _data.WrittenCount - 4);
    }

    private void WriteIndices(int count)
    {
        if (count > 0)
        {
            int bits = BitOperations.Log2((uint)DictionarySize - 1) + 1;
            _data.Write([(byte)bits]);
            RunEncoding.Write(_data, _indices.AsSpan(0, count), bits);
        }
    }

    private void Words(ReadOnlySpan<long> words)
    {
        DictionarySize = FindDistinct(words, Math.Min(MaxDistinctNumbers, words.Length / 2));
        if (DictionarySize == 0)
        {
            _data.Write(MemoryMarshal.AsBytes(words));
            return;
        }

        _dictionary.Write(MemoryMarshal.AsBytes(_distinct.AsSpan(0, DictionarySize)));
        WriteIndices(words.Length);
    }

    /// <summary>
    /// Indexes the words in an open hash table. Returns how many differ, or 0 if more than <paramref name="limit"/> do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindDistinct(ReadOnlySpan<long> words, int limit)
    {
        Span<short> slots = _slots;
        Span<long> distinct = _distinct;
        Span<int> indices = _indices;
        slots.Fill(-1);
        int size = 0;
        for (int row = 0, first = 0; row < words.Length; first = ++row)
        {
            long word = words[row];
            if (row + 8 < words.Length && word == words[row + 8] && word == words[row + 1])
            {
                // Most parameters stay the same for long. Only the last row of such a run is looked up.
                int run = words[row..].IndexOfAnyExcept(word) is >= 0 and var end ? end : words.Length - row;
                row += run - 1;
            }

            int slot = (int)(((ulong)(word ^ (word >> 32)) * 0x9E3779B97F4A7C15) >> (64 - SlotBits));
            while (slots[slot] >= 0 && distinct[slots[slot]] != word)
            {
                slot = (slot + 1) & (slots.Length - 1);
            }

            if (slots[slot] < 0)
            {
                if (size == limit)
                {
                    return 0;
                }

                (distinct[size], slots[slot]) = (word, (short)size++);
            }

            indices[row] = slots[slot];
            if (first < row)
            {
                indices[first..row].Fill(slots[slot]);
            }
        }

        return size;
    }
}
