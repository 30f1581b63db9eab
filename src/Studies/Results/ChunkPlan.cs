using GpuSections.Structures.Analyses;

namespace GpuSections.Studies.Results;

/// <summary>The variants from <paramref name="First"/> up to <paramref name="End"/>, under some of the loads.</summary>
internal readonly record struct Chunk(long First, long End, LoadRange Loads);

/// <summary>Cuts a job into chunks. The cut depends on the job alone, so any machine can take any chunk.</summary>
internal sealed record ChunkPlan(long Variants, int Loads, long VariantsPerChunk, int LoadsPerChunk)
{
    /// <summary>A chunk is worth a file from about here on, and little is lost with one up to the longest.</summary>
    public const double ShortestMicroseconds = 50_000, LongestMicroseconds = 2_000_000;

    private const double MicrosecondsPerRow = 0.05;
    private const int WantedChunks = 48, MostChunks = 200_000, MostRows = 4_000_000;

    public int Count => (int)(CeilingOf(Variants, VariantsPerChunk) * LoadRanges);

    private int LoadRanges => (int)CeilingOf(Loads, LoadsPerChunk);

    public Chunk this[int index]
    {
        get
        {
            long first = index / LoadRanges * VariantsPerChunk;
            int load = index % LoadRanges * LoadsPerChunk;
            return new Chunk(
                first, Math.Min(Variants, first + VariantsPerChunk), new LoadRange(load, Math.Min(LoadsPerChunk, Loads - load)));
        }
    }

    /// <summary>The rough cost of solving and writing one case.</summary>
    public static double MicrosecondsPerCase(Workload work) =>
        work.MicrosecondsPerCase + (MicrosecondsPerRow * Math.Max(1, work.RowsPerCase));

    public static ChunkPlan For(long variants, Workload work)
    {
        int loads = Math.Max(1, work.Loads);
        double cases = (double)variants * loads, cost = MicrosecondsPerCase(work);
        double size = Math.Clamp(cases * cost / WantedChunks, ShortestMicroseconds, LongestMicroseconds) / cost;
        size = Math.Ceiling(Math.Max(cases / MostChunks, Math.Min(size, MostRows / Math.Max(1.0, work.RowsPerCase))));
        return size >= loads
            ? new ChunkPlan(variants, loads, Evened(variants, (long)(size / loads)), loads)
            : new ChunkPlan(variants, loads, 1, (int)Evened(loads, (long)size));
    }

    /// <summary>The size that gives as many pieces, but no stub at the end.</summary>
    private static long Evened(long total, long size) => CeilingOf(total, CeilingOf(total, size));

    private static long CeilingOf(long total, long size) => (total + size - 1) / size;
}
