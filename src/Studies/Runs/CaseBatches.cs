using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Runs;

/// <summary>Runs a job's analysis batch by batch, on one thread. A batch is valid until the next is asked for.</summary>
internal sealed class CaseBatches
{
    // A batch becomes a row group. These bound a thread's memory and keep its columns in the cache.
    private const int MostRows = 1 << 15, MostCells = 1 << 19;

    // Numbers tried at a time, so that a condition which keeps almost nothing cannot delay a stop.
    private const int MostVariantsScanned = 1 << 22;

    private readonly BoundJob _job;
    private readonly IBackend _backend;
    private readonly ResultRows[] _tables;
    private readonly VariantBatch _batch;
    private readonly int _variantsPerBatch, _loadsPerBatch;
    private IAnalysisRunner? _runner;
    private int _groupSize;

    public CaseBatches(BoundJob job, IBackend backend)
    {
        (_job, _backend) = (job, backend);
        _tables = [.. job.Analysis.Tables.Select(schema => new ResultRows(schema))];
        (_variantsPerBatch, _loadsPerBatch) = SizeOf(job);
        _batch = new VariantBatch(job.Variants.Parameters.Count, _variantsPerBatch);
    }

    /// <summary>It depends on the job alone, so every back end writes the same row groups.</summary>
    public static (int Variants, int Loads) SizeOf(BoundJob job)
    {
        (Workload work, ChunkPlan plan) = (job.Analysis.Workload, job.Manifest.Chunks);
        int rows = Math.Min(MostRows, MostCells / job.Layouts.Max(layout => layout.Columns.Count));
        double inTime = ChunkPlan.LongestMicroseconds / ChunkPlan.MicrosecondsPerCase(work);
        int cases = (int)Math.Max(1, Math.Min(rows / Math.Max(1, work.RowsPerCase), inTime));
        int loads = Math.Min(cases, plan.LoadsPerChunk);
        return ((int)Math.Min(cases / loads, plan.VariantsPerChunk), loads);
    }

    /// <summary>The rows of each table, variant by variant and load by load.</summary>
    public IEnumerable<(VariantBatch, ResultRows[])> Run(Chunk chunk, CancellationToken stop)
    {
        for (long next = chunk.First; next < chunk.End;)
        {
            stop.ThrowIfCancellationRequested();
            _batch.Clear();

            // Each member of an optimisation meets all variants at once.
            VariantBatch batch = _job.Candidates?.All ?? _batch;
            next = batch == _batch
                ? _job.Variants.Fill(_batch, _variantsPerBatch, next, Math.Min(chunk.End, next + MostVariantsScanned))
                : chunk.End;
            for (int done = 0; done < chunk.Loads.Count && batch.Count > 0; done += _loadsPerBatch)
            {
                stop.ThrowIfCancellationRequested();
                var loads = new LoadRange(chunk.Loads.First + done, Math.Min(_loadsPerBatch, chunk.Loads.Count - done));
                yield return (batch, Run(batch, loads));
            }
        }
    }

    public ResultRows[] Run(VariantBatch variants, LoadRange loads)
    {
        // A GPU that joins the run wants larger groups.
        if (_runner is null || _groupSize != _backend.GroupSize)
        {
            (_groupSize, _runner) = (_backend.GroupSize, _job.Analysis.CreateRunner(_backend));
        }

        Array.ForEach(_tables, rows => rows.Clear());
        _runner.Run(variants, loads, _tables);
        Array.ForEach(_tables, FailWhatIsNotOk);
        return _tables;
    }

    /// <summary>A null would hide a row from <c>where not passes</c>, so no analysis is trusted alone with this.</summary>
    private static void FailWhatIsNotOk(ResultRows rows)
    {
        if (rows.Schema.Columns.FirstOrDefault(column => column is { Name: "passes", Type: ColumnType.Flag }) is { } passes)
        {
            ReadOnlySpan<double> flags = rows.Numbers(passes).Span;
            ReadOnlySpan<RowStatus> statuses = rows.Statuses;
            for (int row = 0; row < flags.Length; row++)
            {
                if (statuses[row] != RowStatus.Ok || !double.IsFinite(flags[row]))
                {
                    rows.Set(row, passes, false);
                }
            }
        }
    }
}
