using System.Buffers;
using System.Runtime.InteropServices;
using GpuSections.Contracts.Messages;
using GpuSections.Contracts.Results;
using MessagePack;

namespace GpuSections.Worker.Evaluation;

/// <summary>Columns as binary values, which a client copies to and from arrays in one piece.</summary>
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
                List<bool?> flags = column.Numbers.ConvertAll(flag => double.IsFinite(flag) ? flag != 0 : (bool?)null);
                WriteCoded(ref writer, flags);
                break;
            default:
                List<double> numbers = column.Numbers.ConvertAll(value => double.IsFinite(value) ? value : double.NaN);
                writer.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(numbers)));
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
            if (row > 0 && EqualityComparer<T>.Default.Equals(values[row], values[row - 1]))
            {
                codes[row] = codes[row - 1];
            }
            else
            {
                distinct.TryAdd(new(values[row]), 0, out codes[row]);
            }
        }

        writer.WriteArrayHeader(2);
        MessagePackSerializer.Serialize(ref writer, distinct.Keys.Select(key => key.Item1).ToArray(), Wire.Options);
        writer.Write(MemoryMarshal.AsBytes(codes.AsSpan()));
    }
}
