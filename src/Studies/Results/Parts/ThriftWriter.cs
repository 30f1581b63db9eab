using System.Buffers;
using System.Text;

namespace GpuSections.Studies.Results.Parts;

/// <summary>The part of Thrift's compact protocol that Parquet's headers and footers need.</summary>
internal sealed class ThriftWriter
{
    public const byte Int32Type = 5, Int64Type = 6, BinaryType = 8, ListType = 9, StructType = 12;

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly Stack<int> _outerFields = [];
    private int _lastField;

    public ReadOnlySpan<byte> Written => _bytes.WrittenSpan;

    public ThriftWriter Clear()
    {
        _bytes.ResetWrittenCount();
        return this;
    }

    /// <summary>Starts a struct that stands alone or in a list.</summary>
    public ThriftWriter Begin()
    {
        _outerFields.Push(_lastField);
        _lastField = 0;
        return this;
    }

    public ThriftWriter Begin(int field) => Field(field, StructType).Begin();

    public ThriftWriter End()
    {
        _lastField = _outerFields.Pop();
        return Raw([0]);
    }

    public ThriftWriter Int32(int field, int value) => Field(field, Int32Type).Item(value);

    public ThriftWriter Int64(int field, long value) => Field(field, Int64Type).Item(value);

    public ThriftWriter Binary(int field, ReadOnlySpan<byte> value) =>
        Field(field, BinaryType).Unsigned((ulong)value.Length).Raw(value);

    public ThriftWriter Text(int field, string value) => Field(field, BinaryType).Item(value);

    public ThriftWriter List(int field, byte itemType, int count) => count < 15
        ? Field(field, ListType).Raw([(byte)((count << 4) | itemType)])
        : Field(field, ListType).Raw([(byte)(0xF0 | itemType)]).Unsigned((ulong)count);

    public ThriftWriter Item(long value) => Unsigned((ulong)((value << 1) ^ (value >> 63)));

    public ThriftWriter Item(string value) =>
        Unsigned((ulong)Encoding.UTF8.GetByteCount(value)).Raw(Encoding.UTF8.GetBytes(value));

    public ThriftWriter Raw(ReadOnlySpan<byte> bytes)
    {
        _bytes.Write(bytes);
        return this;
    }

    /// <summary>Fields come in rising order, at most 15 apart.</summary>
    private ThriftWriter Field(int field, byte type)
    {
        (int delta, _lastField) = (field - _lastField, field);
        return Raw([(byte)((delta << 4) | type)]);
    }

    private ThriftWriter Unsigned(ulong value)
    {
        _bytes.Advance(RunEncoding.WriteVarint(_bytes.GetSpan(10), value));
        return this;
    }
}
