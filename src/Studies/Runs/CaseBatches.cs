using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Runs;

/// <summary>Runs a job's analysis batch by batch, on one thread. A batch is valid until the next is asked for.</summary>
internal sealed class CaseBatches(BoundJob job, IBackend backend)
{
    // Numbers tried at a time, so that a condition which keeps almost nothing cannot delay a stop.
    private const int MostVariantsScanned = 1 << 22;

    private readonly ResultRows[] _tables = [.. job.Analysis.Tables.Select(schema => new ResultRows(schema))];
    private readonly VariantBatch _batch = new(job.Variants.Parameters.Count, job.BatchSize.Variants);
    private IAnalysisRunner? _runner;
    private int _groupSize;

    /// <summary>The rows of each table, variant by variant and load by load.</summary>
    public IEnumerable<(VariantBatch, ResultRows[])> Run(Chunk chunk, CancellationToken stop)
    {
        (int mostVariants, int mostLoads) = job.BatchSize;
        for (long next = chunk.First; next < chunk.End;)
        {
            stop.ThrowIfCancellationRequested();
            _batch.Clear();

            // Each member of an optimisation meets all variants at once.
            VariantBatch batch = job.Candidates?.All ?? _batch;
            next = batch == _batch
                ? job.Variants.Fill(_batch, mostVariants, next, Math.Min(chunk.End, next + MostVariantsScanned))
                : chunk.End;
            for (int done = 0; done < chunk.Loads.Count && batch.Count > 0; done += mostLoads)
            {
                stop.ThrowIfCancellationRequested();
                var loads = new LoadRange(chunk.Loads.First + done, Math.Min(mostLoads, chunk.Loads.Count - done));
                yield return (batch, Run(batch, loads));
            }
        }
    }

    public ResultRows[] Run(VariantBatch variants, LoadRange loads)
    {
        // A GPU that joins the run wants larger groups.
        if (_runner is null || _groupSize != backend.GroupSize)
        {
            _groupSize = backend.GroupSize;
            _runner = job.Analysis.CreateRunner(backend);
        }

        Array.ForEach(_tables, rows => rows.Clear());
        _runner.Run(variants, loads, _tables);
        Array.ForEach(_tables, FailWhatIsNotOk);
        return _tables;
    }

    /// <summary>A null would hide a row from <c>where not passes</c>, so no analysis is trusted alone with this.</summary>
    private static void FailWhatIsNotOk(ResultRows rows)
    {
        if (rows.Schema.Find(Fields.Passes) is { Type: ColumnType.Flag } passes)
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
