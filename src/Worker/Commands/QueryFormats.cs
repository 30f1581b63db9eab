using System.Buffers;
using System.Collections;
using System.Data.Common;
using System.Globalization;
using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

/// <summary>Writes the rows of a query. CSV and JSON are streamed, so their size has no limit.</summary>
internal static class QueryFormats
{
    private const int MostTableRows = 1000;
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static void Table(DbDataReader rows, Streams streams)
    {
        List<string[]> table = [Names(rows)];
        while (table.Count <= MostTableRows && rows.Read())
        {
            table.Add([.. Values(rows).Select(value => value is double number ? Rounded(number) : Text(value))]);
        }

        TextTable.Write(streams.Output, table);
        if (table.Count > MostTableRows && rows.Read())
        {
            streams.Output.Flush();
            streams.Warn($"only the first {MostTableRows:N0} rows are shown. --format csv writes them all.");
        }
    }

    public static void Csv(DbDataReader rows, Streams streams)
    {
        streams.Output.Write(string.Join(',', Names(rows).Select(CsvCell)) + "\n");
        while (rows.Read())
        {
            streams.Output.Write(string.Join(',', Values(rows).Select(CsvCell)) + "\n");
        }
    }

    public static void Json(DbDataReader rows, Streams streams)
    {
        string[] keys = Array.ConvertAll(Names(rows), name => JsonValue(name) + ": ");
        string before = "\n";
        streams.Output.Write('[');
        for (; rows.Read(); before = ",\n")
        {
            streams.Output.Write(
                $"{before}  {{{string.Join(", ", Values(rows).Select((value, column) => keys[column] + JsonValue(value)))}}}");
        }

        streams.Output.Write("\n]\n");
    }

    private static string[] Names(DbDataReader rows) => [.. Enumerable.Range(0, rows.FieldCount).Select(rows.GetName)];

    private static IEnumerable<object?> Values(DbDataReader rows) =>
        Enumerable.Range(0, rows.FieldCount).Select(column => rows.IsDBNull(column) ? null : rows.GetValue(column));

    private static string Rounded(double number) =>
        number.ToString(Math.Abs(number) is >= 1e6 and < 1e9 ? "F0" : "g6", CultureInfo.InvariantCulture);

    private static bool IsNumber(object? value) =>
        value is double or float or decimal or BigInteger or sbyte or byte or short or ushort or int or uint or long or ulong;

    private static string Text(object? value) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "true" : "false",
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        Stream blob => Convert.ToHexString(new BinaryReader(blob).ReadBytes((int)blob.Length)),
        IEnumerable => JsonValue(value),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string CsvCell(object? value)
    {
        string text = Text(value);
        // A spreadsheet would run such a text as a formula; the apostrophe is its own mark for text.
        if (value is string and not "-" && text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
            && !double.TryParse(text, CultureInfo.InvariantCulture, out _))
        {
            text = "'" + text;
        }

        return value is "" || text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    private static string JsonEntry(object key, object? value) => $"{JsonValue(Text(key))}: {JsonValue(value)}";

    private static string JsonValue(object? value) => value switch
    {
        null or DBNull => "null",
        double number when !double.IsFinite(number) => "null",
        float number when !float.IsFinite(number) => "null",
        IDictionary map => $"{{{string.Join(", ", map.Keys.Cast<object>().Select(key => JsonEntry(key, map[key])))}}}",
        IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object?>().Select(JsonValue))}]",
        _ when value is bool || IsNumber(value) => Text(value),
        _ => $"\"{JsonEncodedText.Encode(Text(value), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
    };
}
