using System.Buffers;
using System.Runtime.CompilerServices;
using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace GpuSections.Studies.Results.Parts;

/// <summary>
/// Hands Parquet.Net a column whose dictionary is known. Its public methods make none for numbers, and for texts they
/// hash every row and leave 40 bytes of garbage, which takes longer than integrating a strain plane. So this uses its
/// internal column type, and the package's version is fixed.
/// </summary>
internal static class DictionaryColumn
{
    private const string ColumnOfTypeArgument = "Parquet.WritingColumn`1[[!0]], Parquet";
    private const string ColumnOfMethodArgument = "Parquet.WritingColumn`1[[!!0]], Parquet";

    public static Task WriteAsync<T>(
        ParquetRowGroupWriter rowGroup, DataField field, Memory<T> entries, Memory<int> indices,
        ReadOnlyMemory<int> levels)
        where T : struct
    {
        object column = Column<T>.Create(field, levels.Length, default, null, levels, null, null);
        int nulls = levels.Length - indices.Length;
        Column<T>.SetStatistics(column, new DataColumnStatistics(nulls, null, null, null));
        if (!entries.IsEmpty)
        {
            Column<T>.Entries(column) = new Borrowed<T>(entries);
            Column<T>.Indices(column) = new Borrowed<int>(indices);
        }

        return WriteAsyncInternal<T>(rowGroup, field, column, null, CancellationToken.None);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern Task WriteAsyncInternal<T>(
        ParquetRowGroupWriter rowGroup, DataField field, [UnsafeAccessorType(ColumnOfMethodArgument)] object column,
        Dictionary<string, string>? metadata, CancellationToken stop)
        where T : struct;

    private static class Column<T>
        where T : struct
    {
        [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
        [return: UnsafeAccessorType(ColumnOfTypeArgument)]
        public static extern object Create(
            DataField field, int rows, ReadOnlyMemory<T> values, IMemoryOwner<T>? valuesOwner,
            ReadOnlyMemory<int>? levels, IMemoryOwner<int>? levelsOwner, ReadOnlyMemory<int>? repetitions);

        [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_Statistics")]
        public static extern void SetStatistics(
            [UnsafeAccessorType(ColumnOfTypeArgument)] object column, DataColumnStatistics statistics);

        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_dictionary")]
        public static extern ref IMemoryOwner<T>? Entries([UnsafeAccessorType(ColumnOfTypeArgument)] object column);

        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_dictionaryIndexes")]
        public static extern ref IMemoryOwner<int>? Indices([UnsafeAccessorType(ColumnOfTypeArgument)] object column);
    }

    private sealed class Borrowed<T>(Memory<T> memory) : IMemoryOwner<T>
    {
        public Memory<T> Memory => memory;

        public void Dispose()
        {
        }
    }
}
