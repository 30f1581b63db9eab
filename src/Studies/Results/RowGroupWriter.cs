using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Results;

/// <summary>Joins result rows with their variants, column by column. One thread uses it for all its parts.</summary>
internal sealed class RowGroupWriter
{
    private readonly ColumnEncoder _encoder = new();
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
            (_numbers, _texts) = (new double[rows.Count], new string?[rows.Count]);
        }

        Add(part, ColumnType.Integer, VariantNumbers(variants, rows.Variants));
        for (int index = 0; index < layout.Parameters.Count; index++)
        {
            ReadOnlySpan<double> values = ParameterValues(variants, rows.Variants, index);
            if (layout.Parameters[index].Texts is { } texts)
            {
                Add(part, TextsOf(values, texts));
            }
            else
            {
                Add(part, ColumnType.Number, values);
            }
        }

        Add(part, rows.Loads);
        AddStatuses(part, rows.Statuses);
        Add(part, rows.Reasons);
        foreach (ResultColumn column in layout.Schema.Columns)
        {
            if (column.Type == ColumnType.Text)
            {
                Add(part, rows.Texts(column).Span);
            }
            else
            {
                Add(part, column.Type, rows.Numbers(column).Span);
            }
        }
    }

    private void Add(PartFile part, ReadOnlySpan<string?> texts)
    {
        _encoder.Texts(texts);
        part.Add(_encoder, texts.Length);
    }

    private void Add(PartFile part, ColumnType type, ReadOnlySpan<double> values)
    {
        _encoder.Values(type, values);
        part.Add(_encoder, values.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<double> VariantNumbers(VariantBatch variants, ReadOnlySpan<int> owners)
    {
        Span<double> numbers = _numbers.AsSpan(0, owners.Length);
        for (int row = 0; row < owners.Length; row++)
        {
            numbers[row] = variants.NumberOf(owners[row]);
        }

        return numbers;
    }

    private ReadOnlySpan<double> ParameterValues(VariantBatch variants, ReadOnlySpan<int> owners, int parameter)
    {
        Span<double> values = _numbers.AsSpan(0, owners.Length);
        variants.CopyParameter(parameter, owners, values);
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
            _encoder.SameText(TableLayout.StatusNames[(int)statuses[0]], statuses.Length);
            part.Add(_encoder, statuses.Length);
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

        Add(part, texts);
    }
}
