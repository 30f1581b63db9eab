using GpuSections.Studies.Results;

namespace GpuSections;

/// <summary>How a study is run. None of this changes what its result set holds.</summary>
public sealed record RunOptions
{
    /// <summary>The back end, by a name that <c>gpusections run --backend</c> takes.</summary>
    public string Backend { get; init; } = "auto";

    /// <summary>How many threads compute; null means one for each core.</summary>
    public int? Threads { get; init; }

    /// <summary>How the parts that this run writes are compressed.</summary>
    public Compression Compression { get; init; }

    /// <summary>Called once at the start and after each chunk is on disk: from any thread, but never from two at once.</summary>
    public Action<RunProgress>? Progress { get; init; }

    /// <summary>Null for the whole job. Progress then counts this share alone.</summary>
    internal Shard? Shard { get; init; }
}

/// <summary>How far a result set is.</summary>
/// <param name="ChunksDone">The chunks on disk, including those of earlier runs.</param>
/// <param name="Chunks">All chunks of the job.</param>
public readonly record struct RunProgress(int ChunksDone, int Chunks);
