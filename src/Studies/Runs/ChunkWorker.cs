using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Envelopes;
using GpuSections.Studies.Results;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Runs;

/// <summary>Computes chunks of a job on one thread, and streams each as one Parquet part per table. It knows no folder.</summary>
internal sealed class ChunkWorker(BoundJob job, IBackend backend, Compression compression)
{
    private readonly CaseBatches? _cases = job.Envelope is null ? new(job, backend) : null;
    private readonly RowGroupWriter _writer = new();
    private readonly Preview _preview = new(job.Layouts[0]);

    /// <summary>Null unless the job keeps an envelope.</summary>
    public EnvelopeWorker? Envelopes { get; } = job.Envelope is null ? null : new(job, job.Envelope, backend);

    /// <summary>The size of all parts that it has finished.</summary>
    public long BytesWritten { get; private set; }

    /// <summary>Writes one stream for each table; or only the first, and returns null, if the piece is a slice.</summary>
    public Tally? Compute(Piece piece, IReadOnlyList<Stream> streams, CancellationToken stop)
    {
        using IDisposable? turn = backend.BeginPiece();
        if (job.SlicesPerChunk == 1)
        {
            return Compute(piece.Chunk, streams, null, stop);
        }

        KeptMember[] members = Envelopes!.ComputeSlice(piece.Chunk, piece.Slice, stop);
        SliceFile.Write(streams[0], job.Envelope!.Slice(piece.Chunk, piece.Slice), members);
        return null;
    }

    /// <summary><paramref name="storedSlice"/> may spare it the slices of an envelope that were computed before.</summary>
    public Tally Compute(
        int index, IReadOnlyList<Stream> streams, Func<int, KeptMember[]?>? storedSlice, CancellationToken stop)
    {
        PartFile[] parts =
            [.. job.Layouts.Select((layout, table) => new PartFile(streams[table], layout.Columns, compression))];
        var tally = new Tally();
        foreach ((VariantBatch variants, ResultRows[] tables) in
            Envelopes?.Run(index, storedSlice, stop) ?? _cases!.Run(job.Manifest.Chunks[index], stop))
        {
            for (int table = 0; table < tables.Length; table++)
            {
                _writer.Write(parts[table], job.Layouts[table], variants, tables[table]);
            }

            tally.Add(tables[0]);
            _preview.Collect(tally.FirstRows, variants, tables[0]);
        }

        string summary = tally.ToJson();
        Array.ForEach(parts, part => part.Finish(Tally.MetadataKey, summary));
        BytesWritten += parts.Sum(part => part.Length);
        return tally;
    }
}
