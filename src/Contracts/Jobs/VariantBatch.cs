namespace GpuSections.Contracts.Jobs;

/// <summary>Some variants of a job: their numbers, and one row of parameter values for each.</summary>
internal sealed class VariantBatch(int parameterCount, int capacity)
{
    private readonly long[] _numbers = new long[capacity];
    private readonly double[] _values = new double[capacity * parameterCount];

    public int Count { get; private set; }

    public ReadOnlySpan<double> this[int index] => _values.AsSpan(index * parameterCount, parameterCount);

    public long NumberOf(int index) => _numbers[index];

    public void Add(long number, ReadOnlySpan<double> values)
    {
        _numbers[Count] = number;
        values.CopyTo(_values.AsSpan(Count * parameterCount, parameterCount));
        Count++;
    }

    public void Clear() => Count = 0;
}
