using System.Text.Json;
using System.Text.Json.Serialization;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Envelopes;

/// <summary>What a slice leaves on disk until its chunk is complete.</summary>
internal sealed record SliceFile(int FormatVersion, Chunk Slice, KeptMember[] Members)
{
    private const int Format = 1;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static void Write(Stream stream, Chunk slice, KeptMember[] members) =>
        JsonSerializer.Serialize(stream, new SliceFile(Format, slice, members), Options);

    /// <summary>Null if the file is missing, damaged or of something else. The slice is then computed again.</summary>
    public static KeptMember[]? Read(string path, Chunk slice)
    {
        try
        {
            SliceFile? file = JsonSerializer.Deserialize<SliceFile>(File.ReadAllBytes(path), Options);
            return file is { FormatVersion: Format } && file.Slice == slice ? file.Members : null;
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            return null;
        }
    }
}
