using System.Buffers;
using System.Globalization;
using GpuSections.Contracts.Messages;
using GpuSections.Contracts.Results;
using MessagePack;

namespace GpuSections.Worker.Evaluation;

/// <summary>Requests and answers as MessagePack, in the shape that they have in JSON.</summary>
internal static class MessagePackEvaluation
{
    public static EvaluationRequest Read(byte[] body)
    {
        try
        {
            var reader = new MessagePackReader(body);
            var request = new RequestBuilder();
            for (int entries = reader.ReadMapHeader(); entries > 0; entries--)
            {
                switch (reader.ReadString() ?? "")
                {
                    case RequestBuilder.Job:
                        request.Text = reader.NextMessagePackType == MessagePackType.String
                            ? reader.ReadString()
                            : AsJson(ref reader);
                        break;
                    case RequestBuilder.Rows:
                        for (int columns = reader.ReadMapHeader(); columns > 0; columns--)
                        {
                            ReadColumn(ref reader, request);
                        }

                        break;
                    case var key:
                        int number = reader.NextMessagePackType == MessagePackType.Integer ? reader.ReadInt32() : 0;
                        RequestBuilder.Other(key, () => number);
                        break;
                }
            }

            return request.Build();
        }
        catch (Exception error) when (error is MessagePackSerializationException or EndOfStreamException or OverflowException
            or InsufficientExecutionStackException)
        {
            throw RequestBuilder.Malformed("MessagePack", error);
        }
    }

    public static void Write(Answer answer, bool isBinary, IBufferWriter<byte> output)
    {
        var writer = new MessagePackWriter(output);
        writer.WriteMapHeader(3);
        writer.Write(RequestBuilder.Version);
        writer.Write(Wire.Format);
        writer.Write("columns");
        writer.WriteMapHeader(answer.Columns.Count);
        foreach (AnswerColumn column in answer.Columns)
        {
            writer.Write(column.Name);
            if (isBinary)
            {
                BinaryColumns.Write(ref writer, column);
                continue;
            }

            writer.WriteArrayHeader(column.Texts.Count + column.Numbers.Count);
            foreach (string? text in column.Texts)
            {
                writer.Write(text);
            }

            foreach (double value in column.Numbers)
            {
                WriteNumber(ref writer, column.Type, value);
            }
        }

        writer.Write("warnings");
        MessagePackSerializer.Serialize(ref writer, answer.Warnings.ToArray(), Wire.Options);
        writer.Flush();
    }

    private static void WriteNumber(ref MessagePackWriter writer, ColumnType type, double value)
    {
        switch (double.IsFinite(value) ? type : (ColumnType?)null)
        {
            case null:
                writer.WriteNil();
                break;
            case ColumnType.Flag:
                writer.Write(value != 0);
                break;
            case ColumnType.Integer:
                writer.Write((long)value);
                break;
            default:
                writer.Write(value);
                break;
        }
    }

    private static string AsJson(ref MessagePackReader reader)
    {
        using var json = new StringWriter(CultureInfo.InvariantCulture);
        MessagePackSerializer.ConvertToJson(ref reader, json, Wire.Options);
        return json.ToString();
    }

    private static void ReadColumn(ref MessagePackReader reader, RequestBuilder request)
    {
        string name = reader.ReadString() ?? "";
        if (reader.NextMessagePackType == MessagePackType.Binary)
        {
            request.IsBinary = true;
            BinaryColumns.Read(reader.ReadBytes().GetValueOrDefault(), name, request);
            return;
        }

        double[] values = request.Column(name, reader.ReadArrayHeader());
        for (int row = 0; row < values.Length; row++)
        {
            bool isNumber = reader.NextMessagePackType is MessagePackType.Float or MessagePackType.Integer;
            values[row] = RequestBuilder.Finite(isNumber ? reader.ReadDouble() : double.NaN, name, row);
        }
    }
}
