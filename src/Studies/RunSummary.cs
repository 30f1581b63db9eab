using GpuSections.Studies.Results;

namespace GpuSections;

/// <summary>What the table <c>results</c> of a finished result set holds, including the rows of earlier runs.</summary>
public sealed class RunSummary
{
    internal RunSummary(Tally tally, Preview preview, string backend, RunProgress atStart) =>
        (Tally, Preview, Backend, AtStart) = (tally, preview, backend, atStart);

    /// <summary>The number of rows.</summary>
    public long Rows => Tally.Total;

    internal Tally Tally { get; }

    internal Preview Preview { get; }

    internal string Backend { get; }

    internal RunProgress AtStart { get; }

    /// <summary>The chunks that other shards still owe. Unless it is 0, no rows are counted.</summary>
    internal int ChunksLacking { get; init; }

    /// <summary>What was written beside the tables, relative to the folder.</summary>
    internal IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The number of rows with this status.</summary>
    public long Count(RowStatus status) => Tally[status];
}
