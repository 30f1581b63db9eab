using System.Text;
using System.Text.Unicode;

namespace GpuSections.Studies.Jobs;

/// <summary>Finds how a text file was saved.</summary>
internal static class TextEncoding
{
    public const string LegacyWarning =
        "the file is not UTF-8, so it is read as Windows-1252. If a name looks wrong, save the file as UTF-8.";

    private const int Windows1252 = 1252;

    /// <summary>Reads by the byte-order mark, else as UTF-16 or UTF-8 if it is one of them, else as Windows-1252.</summary>
    public static StreamReader Open(byte[] bytes) =>
        new(new MemoryStream(bytes), Detect(bytes), detectEncodingFromByteOrderMarks: true);

    /// <summary>True where the encoding is a guess, because code pages cannot be told apart.</summary>
    public static bool IsLegacy(byte[] bytes) => Detect(bytes).CodePage == Windows1252;

    private static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, ..] => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!,
    };
}
