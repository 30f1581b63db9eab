using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Runs;

/// <summary>Computes chunks of a job on one thread, and streams each as one Parquet part per table. It knows no folder.</summary>
internal sealed class ChunkWorker
{
    // A batch becomes a row group. These bound a thread's memory and keep its columns in the cache.
    private const int MostRows = 1 << 15, MostCells = 1 << 19;

    // Numbers tried at a time, so that a condition which keeps almost nothing cannot delay a stop.
    private const int MostVariantsScanned = 1 << 22;

    private readonly BoundJob _job;
    private readonly IBackend _backend;
    private readonly ResultRows[] _tables;
    private readonly RowGroupWriter _writer = new();
    private readonly Preview _preview;
    private readonly VariantBatch _batch;
    private readonly int _variantsPerBatch, _loadsPerBatch;
    private IAnalysisRunner? _runner;
    private int _groupSize;

    public ChunkWorker(BoundJob job, IBackend backend)
    {
        (_job, _backend, _preview) = (job, backend, new Preview(job.Layouts[0]));
        _tables = [.. job.Analysis.Tables.Select(schema => new ResultRows(schema))];
        (Workload work, ChunkPlan plan) = (job.Analysis.Workload, job.Manifest.Chunks);
        int rows = Math.Min(MostRows, MostCells / job.Layouts.Max(layout => layout.Columns.Count));
        double inTime = ChunkPlan.LongestMicroseconds / ChunkPlan.MicrosecondsPerCase(work);
        int cases = (int)Math.Max(1, Math.Min(rows / Math.Max(1, work.RowsPerCase), inTime));
        _loadsPerBatch = Math.Min(cases, plan.LoadsPerChunk);
        _variantsPerBatch = (int)Math.Min(cases / _loadsPerBatch, plan.VariantsPerChunk);
        _batch = new VariantBatch(job.Variants.Parameters.Count, _variantsPerBatch);
    }

    /// <summary>The size of all parts that it has finished.</summary>
    public long BytesWritten { get; private set; }

    public Tally Compute(int index, IReadOnlyList<Stream> streams, CancellationToken stop)
    {
        Chunk chunk = _job.Manifest.Chunks[index];
        PartFile[] parts = [.. _job.Layouts.Select((layout, table) => new PartFile(streams[table], layout.Columns))];
        var tally = new Tally();
        for (long next = chunk.First; next < chunk.End;)
        {
            stop.ThrowIfCancellationRequested();
            _batch.Clear();
            next = _job.Variants.Fill(_batch, _variantsPerBatch, next, Math.Min(chunk.End, next + MostVariantsScanned));
            for (int done = 0; done < chunk.Loads.Count && _batch.Count > 0; done += _loadsPerBatch)
            {
                stop.ThrowIfCancellationRequested();
                RunBatch(
                    new LoadRange(chunk.Loads.First + done, Math.Min(_loadsPerBatch, chunk.Loads.Count - done)), parts, tally);
            }
        }

        string summary = tally.ToJson();
        Array.ForEach(parts, part => part.Finish(Tally.MetadataKey, summary));
        BytesWritten += parts.Sum(part => part.Length);
        return tally;
    }

    private void RunBatch(LoadRange loads, PartFile[] parts, Tally tally)
    {
        // A GPU that joins the run wants larger groups.
        if (_runner is null || _groupSize != _backend.GroupSize)
        {
            (_groupSize, _runner) = (_backend.GroupSize, _job.Analysis.CreateRunner(_backend));
        }

        Array.ForEach(_tables, rows => rows.Clear());
        _runner.Run(_batch, loads, _tables);
        for (int table = 0; table < _tables.Length; table++)
        {
            FailWhatIsNotOk(_tables[table]);
            _writer.Write(parts[table], _job.Layouts[table], _batch, _tables[table]);
        }

        tally.Add(_tables[0]);
        _preview.Collect(tally.FirstRows, _batch, _tables[0]);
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
