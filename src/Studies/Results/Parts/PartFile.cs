using GpuSections.Contracts.Results;

namespace GpuSections.Studies.Results.Parts;

internal sealed record StoredColumn(string Name, ColumnType Type);

/// <summary>
/// Writes one Parquet file of flat, optional columns without compression. Parquet.Net hashes or allocates for every
/// text of every row, which costs several times what integrating a strain plane does; it reads these files back.
/// Field numbers and constants are those of parquet.thrift.
/// </summary>
internal sealed class PartFile
{
    private const int DataPage = 0, DictionaryPage = 2, Optional = 1, Utf8 = 0, Uncompressed = 0;
    private const int Plain = 0, Runs = 3, RunsOfIndices = 8;

    private readonly Stream _stream;
    private readonly IReadOnlyList<StoredColumn> _columns;
    private readonly ThriftWriter _header = new(), _rowGroups = new();
    private long _groupStart, _rows;
    private int _groupCount, _nextColumn;

    public PartFile(Stream stream, IReadOnlyList<StoredColumn> columns)
    {
        (_stream, _columns) = (stream, columns);
        Write("PAR1"u8);
    }

    public long Length { get; private set; }

    /// <summary>Adds the next column of a row group; the last one ends the group.</summary>
    public void Add(ColumnEncoder column, int rows)
    {
        if (_nextColumn == 0)
        {
            _groupStart = Length;
            _rowGroups.Begin().List(1, ThriftWriter.StructType, _columns.Count);
        }

        long start = Length;
        if (column.DictionarySize > 0)
        {
            Page(DictionaryPage, column.Dictionary).Begin(7).Int32(1, column.DictionarySize).Int32(2, Plain).End().End();
            Write(_header.Written);
            Write(column.Dictionary);
        }

        long dataStart = Length;
        int encoding = column.DictionarySize > 0 ? RunsOfIndices : Plain;
        Page(DataPage, column.Data).Begin(5).Int32(1, rows).Int32(2, encoding).Int32(3, Runs).Int32(4, Runs).End().End();
        Write(_header.Written);
        Write(column.Data);
        DescribeColumn(_columns[_nextColumn++], column, rows, start, dataStart);
        if (_nextColumn == _columns.Count)
        {
            _rowGroups.Int64(2, Length - _groupStart).Int64(3, rows).End();
            (_nextColumn, _groupCount, _rows) = (0, _groupCount + 1, _rows + rows);
        }
    }

    /// <summary>Writes the footer, with one entry of metadata.</summary>
    public void Finish(string key, string value)
    {
        ThriftWriter footer = _header.Clear().Begin().Int32(1, 1).List(2, ThriftWriter.StructType, _columns.Count + 1);
        footer.Begin().Text(4, "schema").Int32(5, _columns.Count).End();
        foreach (StoredColumn column in _columns)
        {
            footer.Begin().Int32(1, PhysicalType(column)).Int32(3, Optional).Text(4, column.Name);
            (column.Type == ColumnType.Text ? footer.Int32(6, Utf8).Begin(10).Begin(1).End().End() : footer).End();
        }

        footer.Int64(3, _rows).List(4, ThriftWriter.StructType, _groupCount).Raw(_rowGroups.Written);
        footer.List(5, ThriftWriter.StructType, 1).Begin().Text(1, key).Text(2, value).End();
        footer.Text(6, $"GpuSections version {Manifest.CurrentProduct}").List(7, ThriftWriter.StructType, _columns.Count);
        for (int column = 0; column < _columns.Count; column++)
        {
            // Each column is ordered as its type is.
            footer.Begin().Begin(1).End().End();
        }

        Write(footer.End().Written);
        Write(BitConverter.GetBytes(footer.Written.Length));
        Write("PAR1"u8);
    }

    private static int PhysicalType(StoredColumn column) => column.Type switch
    {
        ColumnType.Flag => 0,
        ColumnType.Integer => 2,
        ColumnType.Number => 5,
        _ => 6,
    };

    private ThriftWriter Page(int type, ReadOnlySpan<byte> content) =>
        _header.Clear().Begin().Int32(1, type).Int32(2, content.Length).Int32(3, content.Length);

    private void DescribeColumn(StoredColumn stored, ColumnEncoder column, int rows, long start, long dataStart)
    {
        bool indexed = dataStart > start;
        ThriftWriter meta = _rowGroups.Begin().Int64(2, 0).Begin(3).Int32(1, PhysicalType(stored));
        meta.List(2, ThriftWriter.Int32Type, indexed ? 3 : 2).Item(Plain).Item(Runs);
        (indexed ? meta.Item(RunsOfIndices) : meta).List(3, ThriftWriter.BinaryType, 1).Item(stored.Name);
        meta.Int32(4, Uncompressed).Int64(5, rows).Int64(6, Length - start).Int64(7, Length - start).Int64(9, dataStart);
        (indexed ? meta.Int64(11, start) : meta).Begin(12).Int64(3, column.Nulls);
        if (column.Range is var (min, max))
        {
            meta.Binary(5, BitConverter.GetBytes(max)).Binary(6, BitConverter.GetBytes(min));
        }

        meta.End().End().End();
    }

    private void Write(ReadOnlySpan<byte> bytes)
    {
        _stream.Write(bytes);
        Length += bytes.Length;
    }
}
