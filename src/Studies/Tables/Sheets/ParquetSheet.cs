using GpuSections.Contracts.Jobs;
using Parquet;
using Parquet.Schema;

namespace GpuSections.Studies.Tables.Sheets;

/// <summary>
/// Reads a flat Parquet file, one row group at a time and only the columns that are asked for. Its header counts as line 1,
/// as it would in a spreadsheet.
/// </summary>
internal sealed class ParquetSheet : RowCursor
{
    private const string Kind = "Parquet file";
    private const int MostRowsInGroup = 1 << 26;
    private const long Exact = 1L << 53;

    private readonly string _file;
    private readonly Stream _stream;
    private readonly ParquetReader _reader;
    private readonly DataField[] _fields;
    private readonly Func<int, Cell>?[] _columns;
    private readonly ReadOnlyMemory<char>[]?[] _texts;
    private readonly bool[] _holdsTexts;
    private (Cell Cell, string Text) _lastShown = (default, "");
    private ParquetRowGroupReader? _group;
    private int _nextGroup, _row;

    private ParquetSheet(string file, Stream stream)
    {
        _file = file;
        _stream = stream;
        _reader = ParquetReader.CreateAsync(stream).GetAwaiter().GetResult();
        _fields = [.. _reader.Schema.Fields
            .Where(field => !field.Name.StartsWith("__index_level_", StringComparison.Ordinal))
            .Select(field => field is DataField { IsArray: false } flat ? flat : throw Unreadable(file, field))];
        Count = _fields.Length;
        _holdsTexts = Array.ConvertAll(_fields, HoldsTexts);
        _columns = new Func<int, Cell>?[Count];
        _texts = new ReadOnlyMemory<char>[]?[Count];
    }

    public static InputSheet Open(string file, Func<Stream> open) =>
        new(file, Path.GetFileNameWithoutExtension(file), () => Guarded(file, Kind, () => new ParquetSheet(file, open())))
        {
            Typed = true,
        };

    public override bool MoveNext()
    {
        if (++Line == 1)
        {
            return true;
        }

        for (_row++; _group is null || _row >= _group.RowCount; _row = 0)
        {
            if (_nextGroup == _reader.RowGroupCount)
            {
                return false;
            }

            _group?.Dispose();
            _group = Guarded(_file, Kind, () => _reader.OpenRowGroupReader(_nextGroup++));
            Array.Clear(_columns);
            Array.Clear(_texts);
        }

        return _group.RowCount <= MostRowsInGroup
            ? true
            : throw InputSheet.Fault(_file, $"a row group has more rows than the limit of {MostRowsInGroup:N0}.");
    }

    public override ReadOnlySpan<char> Text(int column) => column >= Count ? default
        : Line == 1 ? _fields[column].Name
        : _holdsTexts[column] ? (_texts[column] ?? LoadTexts(column))[_row].Span.Trim()
        : Show(TypedCell(column));

    public override double? Stored(int column) =>
        column >= Count || Line == 1 || _holdsTexts[column] ? null : TypedCell(column).Number;

    public override void Dispose()
    {
        _group?.Dispose();
        _stream.Dispose();
    }

    private static bool HoldsTexts(DataField field) =>
        field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>);

    /// <summary>A member's number repeats from row to row.</summary>
    private string Show(Cell cell) => (cell == _lastShown.Cell ? _lastShown : _lastShown = (cell, cell.ToString())).Text;

    private Cell TypedCell(int column) => (_columns[column] ?? Load(column))(_row);

    private Func<int, Cell> Load(int column) => _columns[column] = Guarded(_file, Kind, () => Column(_fields[column]));

    private ReadOnlyMemory<char>[] LoadTexts(int column) =>
        _texts[column] = Guarded(_file, Kind, () => Values<ReadOnlyMemory<char>>(_fields[column], default));

    private Func<int, Cell> Column(DataField field) => Type.GetTypeCode(field.ClrType) switch
    {
        TypeCode.Double => Numbers(Values(field, double.NaN)),
        TypeCode.Single => Column<float>(field),
        TypeCode.Decimal => Column<decimal>(field),
        TypeCode.Int64 => Column<long>(field, value => value is > -Exact and < Exact ? new(null, value) : Cell.Of(value)),
        TypeCode.Int32 => Column<int>(field, value => new(null, value)),
        TypeCode.Int16 => Column<short>(field),
        TypeCode.SByte => Column<sbyte>(field),
        TypeCode.UInt64 => Column<ulong>(field),
        TypeCode.UInt32 => Column<uint>(field),
        TypeCode.UInt16 => Column<ushort>(field),
        TypeCode.Byte => Column<byte>(field),
        TypeCode.Boolean => Column<bool>(field),
        TypeCode.DateTime => Column<DateTime>(field),
        _ => throw Unreadable(_file, field),
    };

    private static Func<int, Cell> Numbers(double[] values) =>
        row => double.IsNaN(values[row]) ? default : new(null, values[row]);

    private Func<int, Cell> Column<T>(DataField field, Func<T, Cell>? quickly = null)
        where T : struct
    {
        T?[] values = field.IsNullable ? Optional<T>(field) : Array.ConvertAll(Values<T>(field, default), value => (T?)value);
        return row => quickly is not null && values[row] is { } value ? quickly(value) : Cell.Of(values[row]);
    }

    private T[] Values<T>(DataField field, T missing)
        where T : struct
    {
        if (field.IsNullable)
        {
            return Array.ConvertAll(Optional<T>(field), value => value ?? missing);
        }

        var required = new T[_group!.RowCount];
        _group.ReadAsync(field, required.AsMemory()).AsTask().GetAwaiter().GetResult();
        return required;
    }

    private T?[] Optional<T>(DataField field)
        where T : struct
    {
        var optional = new T?[_group!.RowCount];
        _group.ReadAsync(field, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
        return optional;
    }

    private static InputException Unreadable(string file, Field field) =>
        new(new Place(file, 0), field.Name, "a column must hold single numbers or texts.");
}
