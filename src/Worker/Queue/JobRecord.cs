using System.Text.Json.Serialization;

namespace GpuSections.Worker.Queue;

internal enum JobState
{
    Queued,
    Running,
    Done,
    Failed,
    Cancelled,
}

internal static class JobStates
{
    public static string Name(this JobState state) => state.ToString().ToLowerInvariant();

    public static bool HasEnded(this JobState state) => state is not (JobState.Queued or JobState.Running);
}

/// <summary>What the queue keeps of a job, and what the server answers about it.</summary>
internal sealed record JobRecord(string Id, string Name, int Priority, DateTimeOffset Submitted, int Chunks)
{
    public JobState State { get; init; }

    public DateTimeOffset? Started { get; init; }

    public DateTimeOffset? Ended { get; init; }

    public int ChunksDone { get; init; }

    public long Rows { get; init; }

    /// <summary>The rows of each status, once it is done.</summary>
    public IReadOnlyDictionary<string, long>? Statuses { get; init; }

    /// <summary>Until it is done, with the jobs ahead of it. Null if nothing computes, or it has ended.</summary>
    public double? SecondsLeft { get; init; }

    /// <summary>Why it failed, or what it waits for.</summary>
    public string? Reason { get; init; }

    /// <summary>It failed because of a fault in the job.</summary>
    public bool BadInput { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The forecast of its work.</summary>
    [JsonIgnore]
    public double CoreSeconds { get; init; }
}
