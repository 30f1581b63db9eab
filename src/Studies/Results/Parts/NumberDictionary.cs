using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GpuSections.Studies.Results.Parts;

/// <summary>The distinct numbers of one column of a row group, and an index for each row.</summary>
internal sealed class NumberDictionary
{
    private const int MostEntries = 2048, SlotBits = 13, ShortestRun = 8;
    private const ulong FibonacciMultiplier = 0x9E3779B97F4A7C15;

    private readonly double[] _entries = new double[MostEntries];
    private readonly short[] _slots = new short[1 << SlotBits];
    private int[] _indices = [];
    private int _entryCount, _rows;

    public Memory<double> Entries => _entries.AsMemory(0, _entryCount);

    public Memory<int> Indices => _indices.AsMemory(0, _rows);

    /// <summary>False if too many of the values differ for a dictionary to pay.</summary>
    public bool TryFill(ReadOnlySpan<double> values)
    {
        if (_indices.Length < values.Length)
        {
            _indices = new int[values.Length];
        }

        _rows = values.Length;
        _entryCount = FindDistinct(MemoryMarshal.Cast<double, long>(values), Math.Min(MostEntries, values.Length / 2));
        return _entryCount > 0;
    }

    /// <summary>Indexes the words in an open hash table. Returns how many differ, or 0 beyond the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindDistinct(ReadOnlySpan<long> words, int limit)
    {
        Span<short> slots = _slots;
        Span<long> distinct = MemoryMarshal.Cast<double, long>(_entries.AsSpan());
        Span<int> indices = _indices;
        slots.Fill(-1);
        int size = 0;
        for (int row = 0, first = 0; row < words.Length; first = ++row)
        {
            long word = words[row];
            if (row + ShortestRun < words.Length && word == words[row + ShortestRun] && word == words[row + 1])
            {
                // Most parameters stay the same for long. Only the last row of such a run is looked up.
                int run = words[row..].IndexOfAnyExcept(word) is >= 0 and var end ? end : words.Length - row;
                row += run - 1;
            }

            int slot = (int)(((ulong)(word ^ (word >> 32)) * FibonacciMultiplier) >> (64 - SlotBits));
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

                distinct[size] = word;
                slots[slot] = (short)size++;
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
