using System.Runtime.CompilerServices;

namespace GpuSections.Contracts.Results;

/// <summary>
/// Rows of one table, held by column and reused from batch to batch. Numbers, integers and flags are all doubles
/// here; one that is not finite is stored as null.
/// </summary>
internal sealed class ResultRows(TableSchema schema)
{
    private readonly double[][] _numbers =
        [.. schema.Columns.Where(c => c.Type != ColumnType.Text).Select(_ => Array.Empty<double>())];
    private readonly string?[][] _texts =
        [.. schema.Columns.Where(c => c.Type == ColumnType.Text).Select(_ => Array.Empty<string?>())];
    private int[] _variants = [];
    private string?[] _loads = [];
    private RowStatus[] _statuses = [];
    private string?[] _reasons = [];

    public TableSchema Schema { get; } = schema;

    public int Count { get; private set; }

    /// <summary>Each row's variant, as its index in the batch.</summary>
    public ReadOnlySpan<int> Variants => _variants.AsSpan(0, Count);

    public ReadOnlySpan<string?> Loads => _loads.AsSpan(0, Count);

    public ReadOnlySpan<RowStatus> Statuses => _statuses.AsSpan(0, Count);

    public ReadOnlySpan<string?> Reasons => _reasons.AsSpan(0, Count);

    public ReadOnlyMemory<double> Numbers(ResultColumn column) => _numbers[column.Slot].AsMemory(0, Count);

    public ReadOnlyMemory<string?> Texts(ResultColumn column) => _texts[column.Slot].AsMemory(0, Count);

    /// <summary>Adds an <c>ok</c> row in which every column is null, and returns its index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int variant, string? load)
    {
        if (Count == _variants.Length)
        {
            Grow();
        }

        _variants[Count] = variant;
        _loads[Count] = load;
        return Count++;
    }

    /// <summary>Gives an empty table one such row for each of so many variants.</summary>
    public void AddEach(int variants, string load)
    {
        while (variants > _variants.Length)
        {
            Grow();
        }

        Count = variants;
        Span<int> owners = _variants.AsSpan(0, variants);
        for (int row = 0; row < owners.Length; row++)
        {
            owners[row] = row;
        }

        _loads.AsSpan(0, variants).Fill(load);
    }

    /// <summary>A column's numbers, to be filled all at once.</summary>
    public Span<double> Cells(ResultColumn column) => _numbers[column.Slot].AsSpan(0, Count);

    /// <summary>For a row that stands for several loads, once the governing one is known.</summary>
    public void SetLoad(int row, string? load) => _loads[row] = load;

    public void Mark(int row, RowStatus status, string? reason) => (_statuses[row], _reasons[row]) = (status, reason);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, ResultColumn column, double value) => _numbers[column.Slot][row] = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, ResultColumn column, bool value) => _numbers[column.Slot][row] = value ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, ResultColumn column, string? value) => _texts[column.Slot][row] = value;

    /// <summary>Makes the range in two columns, which starts as null, take in another range.</summary>
    public void Widen(int row, ResultColumn least, ResultColumn most, double from, double to)
    {
        _numbers[least.Slot][row] = double.MinNumber(_numbers[least.Slot][row], from);
        _numbers[most.Slot][row] = double.MaxNumber(_numbers[most.Slot][row], to);
    }

    /// <summary>Orders the rows from <paramref name="first"/> on by variant, and keeps their order within each.</summary>
    public void SortByVariant(int first)
    {
        int[] order = [.. Enumerable.Range(first, Count - first).OrderBy(row => _variants[row])];
        void Arrange<T>(T[] column) => Array.ConvertAll(order, row => column[row]).CopyTo(column, first);
        Arrange(_variants);
        Arrange(_loads);
        Arrange(_statuses);
        Arrange(_reasons);
        Array.ForEach(_numbers, Arrange);
        Array.ForEach(_texts, Arrange);
    }

    /// <summary>
    /// Of some rows, one without a utilisation is worst, then one that does not pass. Among equals the utilisation decides.
    /// </summary>
    public int Worst(ResultColumn utilisation, int first, int count)
    {
        double[] uses = _numbers[utilisation.Slot];
        (int, double) Severity(int row) =>
            double.IsFinite(uses[row]) ? (Statuses[row] == RowStatus.Ok && uses[row] <= 1 ? 0 : 1, uses[row]) : (2, 0);

        int worst = first;
        for (int row = first + 1; row < first + count; row++)
        {
            worst = Severity(row).CompareTo(Severity(worst)) > 0 ? row : worst;
        }

        return worst;
    }

    /// <summary>Overwrites a row with another, under the name <paramref name="load"/>.</summary>
    public void Copy(int from, int to, string? load)
    {
        (_variants[to], _loads[to], _statuses[to], _reasons[to]) = (_variants[from], load, _statuses[from], _reasons[from]);
        Array.ForEach(_numbers, column => column[to] = column[from]);
        Array.ForEach(_texts, column => column[to] = column[from]);
    }

    public void Truncate(int count)
    {
        Blank(count, Count - count);
        Count = count;
    }

    public void Clear()
    {
        Blank(0, Count);
        Count = 0;
    }

    private void Grow()
    {
        int capacity = Math.Max(64, 2 * _variants.Length);
        Array.Resize(ref _variants, capacity);
        Array.Resize(ref _loads, capacity);
        Array.Resize(ref _statuses, capacity);
        Array.Resize(ref _reasons, capacity);
        foreach (ref double[] column in _numbers.AsSpan())
        {
            Array.Resize(ref column, capacity);
        }

        foreach (ref string?[] column in _texts.AsSpan())
        {
            Array.Resize(ref column, capacity);
        }

        Blank(Count, capacity - Count);
    }

    private void Blank(int first, int count)
    {
        Array.Clear(_statuses, first, count);
        Array.Clear(_reasons, first, count);
        foreach (double[] column in _numbers)
        {
            column.AsSpan(first, count).Fill(double.NaN);
        }

        foreach (string?[] column in _texts)
        {
            Array.Clear(column, first, count);
        }
    }
}
