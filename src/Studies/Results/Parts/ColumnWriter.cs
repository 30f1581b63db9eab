using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GpuSections.Contracts.Results;

namespace GpuSections.Studies.Results.Parts;

/// <summary>
/// Splits each column into its values and its definition levels, as Parquet has them, and adds it to a part. It reuses
/// its buffers, so a row leaves no garbage.
/// </summary>
internal sealed class ColumnWriter
{
    private const int Null = 0, Present = 1;

    /// <summary>Enough to tell whether a column repeats.</summary>
    private const int SampledRows = 4096;

    private readonly TextDictionary _texts = new();
    private readonly NumberDictionary _repeated = new();
    private int[] _levels = [], _allPresent = [];
    private double[] _numbers = [];
    private long[] _integers = [];
    private bool[] _flags = [];

    /// <summary>For a column of any type but text. What is not finite becomes null.</summary>
    public void Write(PartFile part, ColumnType type, ReadOnlyMemory<double> values)
    {
        Reserve(values.Length);
        ReadOnlyMemory<int> levels = _allPresent.AsMemory(0, values.Length);
        if (!AllFinite(values.Span))
        {
            levels = _levels.AsMemory(0, values.Length);
            values = KeepFinite(values.Span);
        }

        if (values.IsEmpty)
        {
            part.AddNulls(levels);
            return;
        }

        switch (type)
        {
            case ColumnType.Integer:
                part.Add(AsIntegers(values.Span), levels);
                break;
            case ColumnType.Flag:
                part.Add(AsFlags(values.Span), levels);
                break;
            default:
                WriteNumbers(part, values, levels);
                break;
        }
    }

    public void Write(PartFile part, ReadOnlyMemory<long> integers)
    {
        Reserve(integers.Length);
        part.Add(integers, _allPresent.AsMemory(0, integers.Length));
    }

    public void Write(PartFile part, ReadOnlySpan<string?> texts)
    {
        Reserve(texts.Length);
        _texts.Clear(texts.Length);
        AddRuns(texts);
        part.Add(_texts.Entries, _texts.Indices, _levels.AsMemory(0, texts.Length));
    }

    /// <summary>A column that holds one text in all its rows.</summary>
    public void Write(PartFile part, string text, int rows)
    {
        Reserve(rows);
        _texts.Clear(rows);
        _texts.Add(text, rows);
        part.Add(_texts.Entries, _texts.Indices, _allPresent.AsMemory(0, rows));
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

    /// <summary>A codec shrinks repeated numbers faster than a dictionary does.</summary>
    private void WriteNumbers(PartFile part, ReadOnlyMemory<double> values, ReadOnlyMemory<int> levels)
    {
        switch (part.Compression)
        {
            case Compression.None when _repeated.TryFill(values.Span):
                part.Add(_repeated.Entries, _repeated.Indices, levels);
                break;
            case Compression.Auto when !_repeated.TryFill(values.Span[..Math.Min(values.Length, SampledRows)]):
                part.AddUncompressed(values, levels);
                break;
            default:
                part.Add(values, levels);
                break;
        }
    }

    private void Reserve(int rows)
    {
        if (_levels.Length < rows)
        {
            (_levels, _allPresent) = (new int[rows], new int[rows]);
            (_numbers, _integers, _flags) = (new double[rows], new long[rows], new bool[rows]);
            Array.Fill(_allPresent, Present);
        }
    }

    /// <summary>Neighbouring rows mostly share one string, which is then looked up once.</summary>
    private void AddRuns(ReadOnlySpan<string?> texts)
    {
        for (int first = 0, end = 0; first < texts.Length; first = end)
        {
            string? text = texts[first];
            while (end < texts.Length && ReferenceEquals(texts[end], text))
            {
                end++;
            }

            _levels.AsSpan(first..end).Fill(text is null ? Null : Present);
            if (text is not null)
            {
                _texts.Add(text, end - first);
            }
        }
    }

    /// <summary>Also sets the levels.</summary>
    private ReadOnlyMemory<double> KeepFinite(ReadOnlySpan<double> values)
    {
        Span<double> kept = _numbers;
        Span<int> levels = _levels;
        int count = 0;
        for (int row = 0; row < values.Length; row++)
        {
            kept[count] = values[row];
            levels[row] = double.IsFinite(values[row]) ? Present : Null;
            count += levels[row];
        }

        return _numbers.AsMemory(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlyMemory<long> AsIntegers(ReadOnlySpan<double> values)
    {
        Span<long> integers = _integers.AsSpan(0, values.Length);
        for (int row = 0; row < values.Length; row++)
        {
            integers[row] = double.ConvertToIntegerNative<long>(values[row]);
        }

        return _integers.AsMemory(0, values.Length);
    }

    private ReadOnlyMemory<bool> AsFlags(ReadOnlySpan<double> values)
    {
        Span<bool> flags = _flags.AsSpan(0, values.Length);
        for (int row = 0; row < values.Length; row++)
        {
            flags[row] = values[row] != 0;
        }

        return _flags.AsMemory(0, values.Length);
    }
}
