namespace GpuSections.Worker.Hosting;

/// <summary>What <c>serve</c> was told.</summary>
internal sealed record ServerSettings(string Data)
{
    public const string DefaultUrl = "http://127.0.0.1:8642", TokenVariable = "GPUSECTIONS_TOKEN";
    public const int UsualAckWait = 30;

    public string Urls { get; init; } = DefaultUrl;

    public string? Token { get; init; }

    /// <summary>Further names under which clients reach it.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    public string Backend { get; init; } = "auto";

    public int Threads { get; init; } = Environment.ProcessorCount;

    public Compression Compression { get; init; }

    public Limits Limits { get; init; } = new();

    /// <summary>Null if the server computes by itself.</summary>
    public NatsSettings? Nats { get; init; }

    /// <summary>How long a worker may be silent before its piece goes to another.</summary>
    public int AckWaitSeconds { get; init; } = UsualAckWait;

    public string ResultsOf(string job) => Path.Combine(Data, "results", job);
}

internal sealed record Limits(
    int UploadMegabytes = 256, int UnpackedMegabytes = 1024, int QueuedJobs = 10_000, int RequestsPerSecond = 2000);
