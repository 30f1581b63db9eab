using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Results;

/// <summary>Joins result rows with their variants, column by column. One thread uses it for all its parts.</summary>
internal sealed class RowGroupWriter
{
    private readonly ColumnWriter _columns = new();
    private long[] _variants = [];
    private double[] _numbers = [];
    private string?[] _texts = [];

    public void Write(PartFile part, TableLayout layout, VariantBatch variants, ResultRows rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        if (_numbers.Length < rows.Count)
        {
            (_variants, _numbers, _texts) = (new long[rows.Count], new double[rows.Count], new string?[rows.Count]);
        }

        _columns.Write(part, VariantNumbers(variants, rows.Variants));
        for (int index = 0; index < layout.Parameters.Count; index++)
        {
            ReadOnlyMemory<double> values = ParameterValues(variants, rows.Variants, index);
            if (layout.Parameters[index].Texts is { } texts)
            {
                _columns.Write(part, TextsOf(values.Span, texts));
            }
            else
            {
                _columns.Write(part, ColumnType.Number, values);
            }
        }

        _columns.Write(part, rows.Loads);
        AddStatuses(part, rows.Statuses);
        _columns.Write(part, rows.Reasons);
        foreach (ResultColumn column in layout.Schema.Columns)
        {
            if (column.Type == ColumnType.Text)
            {
                _columns.Write(part, rows.Texts(column).Span);
            }
            else
            {
                _columns.Write(part, column.Type, rows.Numbers(column));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlyMemory<long> VariantNumbers(VariantBatch variants, ReadOnlySpan<int> owners)
    {
        Span<long> numbers = _variants.AsSpan(0, owners.Length);
        for (int row = 0; row < owners.Length; row++)
        {
            numbers[row] = variants.NumberOf(owners[row]);
        }

        return _variants.AsMemory(0, owners.Length);
    }

    private ReadOnlyMemory<double> ParameterValues(VariantBatch variants, ReadOnlySpan<int> owners, int parameter)
    {
        Memory<double> values = _numbers.AsMemory(0, owners.Length);
        variants.CopyParameter(parameter, owners, values.Span);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<string?> TextsOf(ReadOnlySpan<double> indices, IReadOnlyList<string> known)
    {
        Span<string?> texts = _texts.AsSpan(0, indices.Length);
        for (int row = 0; row < indices.Length; row++)
        {
            texts[row] = double.IsNaN(indices[row]) ? null : known[(int)indices[row]];
        }

        return texts;
    }

    private void AddStatuses(PartFile part, ReadOnlySpan<RowStatus> statuses)
    {
        if (!MemoryMarshal.Cast<RowStatus, int>(statuses).ContainsAnyExcept((int)statuses[0]))
        {
            _columns.Write(part, TableLayout.StatusNames[(int)statuses[0]], statuses.Length);
            return;
        }

        Span<string?> texts = _texts.AsSpan(0, statuses.Length);
        string[] names = TableLayout.StatusNames;
        for (int row = 0; row < statuses.Length; row++)
        {
            // Storing a reference costs more than comparing it, and most rows are as in the batch before.
            if (!ReferenceEquals(texts[row], names[(int)statuses[row]]))
            {
                texts[row] = names[(int)statuses[row]];
            }
        }

        _columns.Write(part, texts);
    }
}
