using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Planes;
using GpuSections.Studies.Results;
using GpuSections.Studies.Variants;

namespace GpuSections.Studies.Envelopes;

/// <summary>A row is kept for having the greatest value of a column times a sign.</summary>
internal sealed record Criterion(string Name, ResultColumn Column, int Sign);

/// <summary>
/// How a job keeps only the extreme rows of each member in each group of consecutive variants. A chunk holds whole groups,
/// so its part is final. A group that is too much work for one chunk is computed in slices, which are merged in order.
/// </summary>
internal sealed class Envelope
{
    private const int ShortestLine = 16, GoodLine = 256, LongestLine = 1 << 16;
    private const double MicrosecondsPerSweptPlane = 0.04;

    private static readonly Field[] Forces = [Fields.N, Fields.My, Fields.Mz];

    private readonly ChunkPlan? _slices;

    private Envelope(VariantSpace variants, IAnalysis analysis, int axes, Criterion[] criteria)
    {
        Source = analysis.Tables[0];
        Criteria = criteria;
        Schema = Source.Copy();
        Kind = Schema.Text("envelope", headline: true, yields: true);
        Cases = Schema.Integer("cases", yields: true);
        GroupSize = Product(variants, axes);
        (Sweep, Line) = analysis is PlanesAnalysis planes && variants.Sampler is null
            ? FindSweep(variants, planes, axes)
            : (null, 1);

        // Planned in lines, so that no cut falls within one.
        Workload work = Sweep is null ? analysis.Workload : new(1, 1, 1 + Line * MicrosecondsPerSweptPlane);
        MicrosecondsPerCase = ChunkPlan.MicrosecondsPerCase(work) / Line;
        ChunkPlan plan = ChunkPlan.For(variants.Count / Line, work);
        long size = plan.VariantsPerChunk * Line;
        _slices =
            size < GroupSize || plan.LoadsPerChunk < plan.Loads ? new(GroupSize, plan.Loads, size, plan.LoadsPerChunk) : null;
        Chunks = new ChunkPlan(variants.Count, plan.Loads, Math.Max(1, size / GroupSize) * GroupSize, plan.Loads);
    }

    /// <summary>The analysis's table, to which <see cref="Schema"/> adds <see cref="Kind"/> and <see cref="Cases"/>.</summary>
    public TableSchema Source { get; }

    public TableSchema Schema { get; }

    public ResultColumn Kind { get; }

    public ResultColumn Cases { get; }

    public IReadOnlyList<Criterion> Criteria { get; }

    /// <summary>In variants, before <c>where</c> drops any.</summary>
    public long GroupSize { get; }

    /// <summary>Not null where the kernel makes and reduces lines of <see cref="Line"/> planes.</summary>
    public PlaneSweep? Sweep { get; }

    public int Line { get; }

    public double MicrosecondsPerCase { get; }

    public ChunkPlan Chunks { get; }

    /// <summary>1 where chunks are computed whole.</summary>
    public int SlicesPerChunk => _slices?.Count ?? 1;

    /// <summary>Null if the job keeps every row.</summary>
    public static Envelope? Bind(JobMap job, VariantSpace variants, IAnalysis analysis)
    {
        if (EnvelopeKey.Read(job, variants) is not { } axes)
        {
            return null;
        }

        InputException Fault(string problem) => new(job.Find(EnvelopeKey.Name)!.Place, EnvelopeKey.Name, problem);
        TableSchema results = analysis.Tables[0];
        Criterion[] criteria = results.Find(Fields.Utilisation) is { } utilisation
            ? [new(utilisation.Name, utilisation, 1)]
            : Array.TrueForAll(Forces, force => results.Find(force) is not null)
                ? [.. Forces.SelectMany(force => Extremes(force.Name.Split('_')[0], results.Find(force)!))]
                : throw Fault("this analysis gives neither a utilisation nor N, My and Mz, so it has no envelope.");
        return analysis.Tables is [_, var other, ..]
            ? throw Fault($"an envelope cannot be kept together with the table '{other.Name}'.")
            : new Envelope(variants, analysis, axes, criteria);
    }

    public Chunk Slice(int chunk, int slice) => _slices?[slice] is { } part
        ? new Chunk(Chunks[chunk].First + part.First, Chunks[chunk].First + part.End, part.Loads)
        : Chunks[chunk];

    private static Criterion[] Extremes(string name, ResultColumn column) =>
        [new($"{name}_min", column, -1), new($"{name}_max", column, 1)];

    private static long Product(VariantSpace variants, int lastAxes) =>
        variants.Axes.TakeLast(lastAxes).Aggregate(1L, (product, axis) => product * axis.Count);

    /// <summary>A line should be long enough to hide the host's work on it, and no longer, so that there are many.</summary>
    private static (PlaneSweep?, int) FindSweep(VariantSpace variants, PlanesAnalysis planes, int axes)
    {
        (int FirstInner, int Length)? found = null;
        for (int inner = 1; inner <= axes && !(found?.Length >= GoodLine); inner++)
        {
            int first = variants.Axes.SkipLast(inner).Sum(axis => axis.Parameters.Count);
            if (Product(variants, inner) is >= ShortestLine and <= LongestLine and var length
                && planes.CanSweep(first) && variants.ConditionParameters.All(read => read < first))
            {
                found = (first, (int)length);
            }
        }

        return found is var (firstInner, count) && planes.Sweep(firstInner, variants.First(count)) is { } sweep
            ? (sweep, count)
            : (null, 1);
    }
}
