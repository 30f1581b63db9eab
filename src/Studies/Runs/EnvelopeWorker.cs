using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Envelopes;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Runs;

/// <summary>Reduces the cases of chunks and slices to their envelopes, on one thread.</summary>
internal sealed class EnvelopeWorker(BoundJob job, Envelope envelope, IBackend backend)
{
    private const int MostRows = 1 << 13;

    private readonly CaseBatches _cases = new(job, backend);
    private readonly LineSieve? _sieve = envelope.Sweep is null ? null : new(envelope, job.Variants, backend);
    private readonly VariantBatch _candidates = new(job.Variants.Parameters.Count, MostRows);
    private readonly VariantBatch _variants = new(job.Variants.Parameters.Count, MostRows);
    private readonly ResultRows[] _tables = [new(envelope.Schema)];

    public KeptMember[] ComputeSlice(int chunk, int slice, CancellationToken stop)
    {
        var kept = new EnvelopeRows(envelope);
        foreach (long _ in Reduce(envelope.Slice(chunk, slice), kept, stop))
        {
            // A slice lies within one group, so nothing is complete before its end.
        }

        return kept.Take();
    }

    /// <summary>
    /// The rows of a chunk. Each batch is valid until the next is asked for. <paramref name="stored"/> gives a slice
    /// that was computed before, or null.
    /// </summary>
    public IEnumerable<(VariantBatch, ResultRows[])> Run(int chunk, Func<int, KeptMember[]?>? stored, CancellationToken stop)
    {
        var kept = new EnvelopeRows(envelope);
        if (envelope.SlicesPerChunk > 1)
        {
            for (int slice = 0; slice < envelope.SlicesPerChunk; slice++)
            {
                stop.ThrowIfCancellationRequested();
                kept.Add(stored?.Invoke(slice) is { } members && Array.TrueForAll(members, kept.Fits)
                    ? members
                    : ComputeSlice(chunk, slice, stop));
            }

            return Batches(kept, kept.Take());
        }

        return Batches(kept, Reduce(envelope.Chunks[chunk], kept, stop).Where(_ => kept.Count >= MostRows)
            .Append(long.MaxValue).SelectMany(kept.Take));
    }

    /// <summary>After each batch, yields the group before which all are complete.</summary>
    private IEnumerable<long> Reduce(Chunk chunk, EnvelopeRows kept, CancellationToken stop)
    {
        if (_sieve is null)
        {
            foreach ((VariantBatch variants, ResultRows[] tables) in _cases.Run(chunk, stop))
            {
                kept.Add(variants, tables[0]);
                yield return variants.NumberOf(variants.Count - 1) / envelope.GroupSize;
            }

            yield break;
        }

        foreach ((long Variant, long Weight)[] some in _sieve.Candidates(chunk, stop).SelectMany(all => all.Chunk(MostRows)))
        {
            _candidates.Clear();
            Array.ForEach(some, each => job.Variants.Add(_candidates, each.Variant));
            kept.Add(_candidates, _cases.Run(_candidates, chunk.Loads)[0], Array.ConvertAll(some, each => each.Weight));
            yield return some[^1].Variant / envelope.GroupSize;
        }
    }

    private IEnumerable<(VariantBatch, ResultRows[])> Batches(EnvelopeRows kept, IEnumerable<KeptMember> members)
    {
        foreach ((string Kind, KeptRow Row)[] some in members.SelectMany(kept.RowsOf).Chunk(MostRows))
        {
            _variants.Clear();
            _tables[0].Clear();
            foreach ((string kind, KeptRow row) in some)
            {
                kept.Write(_tables[0], _variants.Count, kind, row);
                job.Variants.Add(_variants, row.Variant);
            }

            yield return (_variants, _tables);
        }
    }
}
