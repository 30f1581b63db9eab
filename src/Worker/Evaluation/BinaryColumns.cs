using System.Buffers;
using System.Runtime.InteropServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Messages;
using GpuSections.Contracts.Results;
using MessagePack;

namespace GpuSections.Worker.Evaluation;

/// <summary>Columns as MessagePack's binary values, which a client copies to and from its arrays in one piece.</summary>
internal static class BinaryColumns
{
    public static void Read(ReadOnlySequence<byte> bytes, string name, RequestBuilder request)
    {
        if (bytes.Length % sizeof(double) != 0)
        {
            throw new InputException($"{RequestBuilder.Rows}: {name}: a binary column needs 8 bytes for each number.");
        }

        double[] values = request.Column(name, (int)(bytes.Length / sizeof(double)));
        bytes.CopyTo(MemoryMarshal.AsBytes(values.AsSpan()));
        for (int row = 0; row < values.Length; row++)
        {
            RequestBuilder.Finite(values[row], name, row);
        }
    }

    public static void Write(ref MessagePackWriter writer, AnswerColumn column)
    {
        switch (column.Type)
        {
            case ColumnType.Text:
                WriteCoded(ref writer, column.Texts);
                break;
            case ColumnType.Flag:
                WriteCoded(ref writer, column.Numbers.ConvertAll(flag => double.IsFinite(flag) ? flag != 0 : (bool?)null));
                break;
            default:
                double[] numbers = [.. column.Numbers.Select(number => double.IsFinite(number) ? number : double.NaN)];
                writer.Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
                break;
        }
    }

    /// <summary>The distinct values, and then each row's position among them.</summary>
    private static void WriteCoded<T>(ref MessagePackWriter writer, List<T> values)
    {
        // The tuple lets null be a key.
        OrderedDictionary<ValueTuple<T>, int> distinct = [];
        int[] codes = new int[values.Count];
        for (int row = 0; row < codes.Length; row++)
        {
            distinct.TryAdd(new(values[row]), 0, out codes[row]);
        }

        writer.WriteArrayHeader(2);
        MessagePackSerializer.Serialize(ref writer, distinct.Keys.Select(key => key.Item1).ToArray(), Wire.Options);
        writer.Write(MemoryMarshal.AsBytes(codes.AsSpan()));
    }
}
