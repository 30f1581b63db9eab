namespace GpuSections;

/// <summary>How the Parquet parts of a result set are compressed. The rows are the same with each.</summary>
public enum Compression
{
    /// <summary>Snappy, except for columns whose numbers mostly differ, which are stored as they are.</summary>
    Auto,

    /// <summary>No codec. Values that repeat are still stored once, in a dictionary.</summary>
    None,

    /// <summary>Snappy for every column.</summary>
    Snappy,

    /// <summary>Gives the smallest parts, and takes the longest.</summary>
    Zstd,
}
