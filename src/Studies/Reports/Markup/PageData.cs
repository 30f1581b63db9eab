using System.Buffers.Text;
using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace GpuSections.Studies.Reports.Markup;

/// <summary>Writes the JSON that a page carries, and packs it.</summary>
internal static class PageData
{
    /// <summary>
    /// Gzip in Base64, which the browser unpacks. It is a quarter of the size, and has no character that could end its element.
    /// </summary>
    public static string Pack(Action<Stream> write)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            write(zip);
        }

        return Convert.ToBase64String(packed.GetBuffer(), 0, (int)packed.Length);
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>An array. With <paramref name="rounds"/>, numbers keep six digits.</summary>
    public static void Values<T>(this Utf8JsonWriter json, string name, IEnumerable<T> values, bool rounds = true)
    {
        json.WriteStartArray(name);
        Span<byte> digits = stackalloc byte[32];
        foreach (T value in values)
        {
            switch (value)
            {
                case double number when double.IsFinite(number):
                    Utf8Formatter.TryFormat(number, digits, out int length, rounds ? new('G', 6) : default);
                    json.WriteRawValue(digits[..length], skipInputValidation: true);
                    break;
                case long or int:
                    json.WriteNumberValue(Convert.ToInt64(value, CultureInfo.InvariantCulture));
                    break;
                case bool flag:
                    json.WriteBooleanValue(flag);
                    break;
                default:
                    json.WriteStringValue(value as string);
                    break;
            }
        }

        json.WriteEndArray();
    }
}
