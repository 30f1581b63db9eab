using System.Runtime.CompilerServices;

namespace GpuSections.Contracts.Jobs;

/// <summary>Some variants of a job: their numbers, and one row of parameter values for each.</summary>
internal sealed class VariantBatch(int parameterCount, int capacity)
{
    private readonly long[] _numbers = new long[capacity];
    private readonly double[] _values = new double[capacity * parameterCount];

    public int Count { get; private set; }

    public ReadOnlySpan<double> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _values.AsSpan(index * parameterCount, parameterCount);
    }

    public long NumberOf(int index) => _numbers[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long number, ReadOnlySpan<double> values)
    {
        _numbers[Count] = number;
        Span<double> row = _values.AsSpan(Count++ * parameterCount, parameterCount);

        // A call to copy so few values would cost more than they do.
        for (int parameter = 0; parameter < row.Length; parameter++)
        {
            row[parameter] = values[parameter];
        }
    }

    /// <summary>One parameter's value in each variant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyParameter(int parameter, Span<double> target)
    {
        (double[] values, int step) = (_values, parameterCount);
        for (int index = 0; index < target.Length; index++, parameter += step)
        {
            target[index] = values[parameter];
        }
    }

    /// <summary>One parameter's value in the variants at some indices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyParameter(int parameter, ReadOnlySpan<int> indices, Span<double> target)
    {
        (double[] values, int step) = (_values, parameterCount);
        for (int row = 0; row < indices.Length; row++)
        {
            target[row] = values[indices[row] * step + parameter];
        }
    }

    public void Clear() => Count = 0;
}
