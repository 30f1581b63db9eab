using NATS.Client.Core;

namespace GpuSections.Worker.Cluster;

/// <summary>What an order carries beside its body, whose format is fixed.</summary>
internal static class OrderHeaders
{
    private const string CompressionName = "GpuSections-Compression";

    public static NatsHeaders For(Compression compression) => new() { [CompressionName] = compression.ToString() };

    public static Compression CompressionOf(NatsHeaders? headers) =>
        Enum.TryParse(headers?[CompressionName], out Compression compression) ? compression : Compression.Auto;
}
