using System.Buffers;
using System.Text.Json;
using GpuSections.Contracts.Messages;
using GpuSections.Contracts.Results;

namespace GpuSections.Worker.Evaluation;

/// <summary>Requests and answers as JSON.</summary>
internal static class JsonEvaluation
{
    public static EvaluationRequest Read(byte[] body)
    {
        try
        {
            using var document = JsonDocument.Parse(
                body.AsMemory(body is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0), new() { AllowDuplicateProperties = false });
            var request = new RequestBuilder();
            foreach (JsonProperty entry in document.RootElement.EnumerateObject())
            {
                switch (entry.Name)
                {
                    case RequestBuilder.Job:
                        request.Text = entry.Value.ValueKind == JsonValueKind.String
                            ? entry.Value.GetString()
                            : entry.Value.GetRawText();
                        break;
                    case RequestBuilder.Rows:
                        foreach (JsonProperty column in entry.Value.EnumerateObject())
                        {
                            ReadColumn(column, request.Column(column.Name, column.Value.GetArrayLength()));
                        }

                        break;
                    default:
                        RequestBuilder.Other(entry.Name, entry.Value.GetInt32);
                        break;
                }
            }

            return request.Build();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            throw RequestBuilder.Malformed("JSON", error);
        }
    }

    public static void Write(Answer answer, IBufferWriter<byte> output)
    {
        using var json = new Utf8JsonWriter(output);
        json.WriteStartObject();
        json.WriteNumber(RequestBuilder.Version, Wire.Format);
        json.WriteStartObject("columns");
        foreach (AnswerColumn column in answer.Columns)
        {
            json.WriteStartArray(column.Name);
            column.Texts.ForEach(json.WriteStringValue);
            foreach (double value in column.Numbers)
            {
                if (!double.IsFinite(value))
                {
                    json.WriteNullValue();
                }
                else if (column.Type == ColumnType.Flag)
                {
                    json.WriteBooleanValue(value != 0);
                }
                else
                {
                    json.WriteNumberValue(value);
                }
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
        json.WritePropertyName("warnings");
        JsonSerializer.Serialize(json, answer.Warnings);
        json.WriteEndObject();
    }

    private static void ReadColumn(JsonProperty column, double[] values)
    {
        int row = 0;
        foreach (JsonElement value in column.Value.EnumerateArray())
        {
            double number = value.ValueKind == JsonValueKind.Number ? value.GetDouble() : double.NaN;
            values[row] = RequestBuilder.Finite(number, column.Name, row);
            row++;
        }
    }
}
