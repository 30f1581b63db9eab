using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using GpuSections.Contracts.Results;
using Parquet;
using Parquet.Schema;

namespace GpuSections.Studies.Results.Parts;

internal sealed record StoredColumn(string Name, ColumnType Type);

/// <summary>One Parquet file of flat, optional columns, which Parquet.Net writes on the calling thread.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its stream only wraps one that the caller owns.")]
internal sealed class PartFile
{
    private readonly SynchronousStream _stream;
    private readonly DataField[] _fields;
    private readonly ParquetOptions _options;
    private readonly ParquetWriter _writer;
    private ParquetRowGroupWriter? _rowGroup;
    private int _nextColumn;

    public PartFile(Stream stream, IReadOnlyList<StoredColumn> columns, Compression compression)
    {
        _stream = new SynchronousStream(stream);
        _fields = [.. columns.Select(FieldOf)];
        Compression = compression;
        _options = new ParquetOptions
        {
            CompressionMethod = MethodOf(compression),

            // The library's default is Zstandard's slowest level.
            CompressionLevel = CompressionLevel.Optimal,
        };

        // Rows are in the order of their variants, so the differences take almost no room.
        _options.ColumnEncodingHints[TableLayout.Variant] = EncodingHint.DeltaBinaryPacked;
        var schema = new ParquetSchema(_fields);
        _writer = ParquetWriter.CreateAsync(schema, _stream, _options).GetAwaiter().GetResult();
    }

    public Compression Compression { get; }

    public long Length => _stream.Length;

    /// <summary>Adds the next column of a row group; the last one ends the group.</summary>
    /// <param name="values">Those that are not null.</param>
    /// <param name="levels">For each row, 1 if it has a value and 0 if it is null.</param>
    public void Add<T>(ReadOnlyMemory<T> values, ReadOnlyMemory<int> levels)
        where T : struct
    {
        _rowGroup ??= _writer.CreateRowGroup();
        EndColumn(_rowGroup.WriteAllPartsAsync(_fields[_nextColumn], values, levels, null, CancellationToken.None));
    }

    /// <summary>The same, without the file's codec.</summary>
    public void AddUncompressed(ReadOnlyMemory<double> values, ReadOnlyMemory<int> levels)
    {
        _options.CompressionMethod = CompressionMethod.None;
        Add(values, levels);
        _options.CompressionMethod = MethodOf(Compression);
    }

    /// <summary>The same, with each value given as an index into the distinct ones.</summary>
    public void Add<T>(Memory<T> entries, Memory<int> indices, ReadOnlyMemory<int> levels)
        where T : struct
    {
        _rowGroup ??= _writer.CreateRowGroup();
        EndColumn(DictionaryColumn.WriteAsync(_rowGroup, _fields[_nextColumn], entries, indices, levels));
    }

    /// <summary>
    /// Adds a column of any type that has no value. Parquet.Net would give 0 as the least and the greatest of no
    /// numbers, but gives bytes neither.
    /// </summary>
    public void AddNulls(ReadOnlyMemory<int> levels) => Add<ReadOnlyMemory<byte>>(default, default, levels);

    /// <summary>Writes the footer, with one entry of metadata.</summary>
    public void Finish(string key, string value)
    {
        _writer.CustomMetadata = new Dictionary<string, string> { [key] = value };
        _writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private static DataField FieldOf(StoredColumn column)
    {
        Type type = column.Type switch
        {
            ColumnType.Flag => typeof(bool),
            ColumnType.Integer => typeof(long),
            ColumnType.Number => typeof(double),
            _ => typeof(string),
        };
        return new DataField(column.Name, type, isNullable: true);
    }

    private static CompressionMethod MethodOf(Compression compression) => compression switch
    {
        Compression.None => CompressionMethod.None,
        Compression.Auto or Compression.Snappy => CompressionMethod.Snappy,
        Compression.Zstd => CompressionMethod.Zstd,
        _ => throw new ArgumentOutOfRangeException(nameof(compression)),
    };

    private void EndColumn(Task writing)
    {
        writing.GetAwaiter().GetResult();
        if (++_nextColumn == _fields.Length)
        {
            _rowGroup!.Dispose();
            (_rowGroup, _nextColumn) = (null, 0);
        }
    }
}
