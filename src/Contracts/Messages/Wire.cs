using MessagePack;
using MessagePack.Resolvers;

namespace GpuSections.Contracts.Messages;

/// <summary>Every message is a MessagePack array of the format version and the body.</summary>
internal static class Wire
{
    public const int Format = 1;

    public static MessagePackSerializerOptions Options { get; } =
        StandardResolverAllowPrivate.Options.WithSecurity(MessagePackSecurity.UntrustedData);

    public static byte[] Pack<T>(T body) => MessagePackSerializer.Serialize((Format, body), Options);

    /// <exception cref="InvalidDataException">It is damaged, or of another format.</exception>
    public static T Unpack<T>(byte[]? message)
    {
        try
        {
            var reader = new MessagePackReader(message ?? []);
            reader.ReadArrayHeader();
            int format = reader.ReadInt32();
            if (format != Format)
            {
                throw new InvalidDataException(
                    $"The message has format {format}, and this version reads format {Format}.");
            }

            return MessagePackSerializer.Deserialize<T>(ref reader, Options)
                ?? throw new InvalidDataException("The message is empty.");
        }
        catch (Exception error) when (error is MessagePackSerializationException or EndOfStreamException or OverflowException)
        {
            throw new InvalidDataException($"The message is damaged. {error.Message}", error);
        }
    }
}
