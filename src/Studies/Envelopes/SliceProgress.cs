using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;

namespace GpuSections.Studies.Envelopes;

/// <summary>Keeps slices in a result folder, so that threads can share a chunk and a run can resume it.</summary>
internal sealed class SliceProgress(Envelope envelope, ResultFolder folder)
{
    private readonly int[] _finished = new int[envelope.Chunks.Count];

    public int CountStored(IEnumerable<int> chunks) => chunks.Sum(chunk =>
        Enumerable.Range(0, envelope.SlicesPerChunk).Count(slice => File.Exists(folder.SlicePath(chunk, slice))));

    /// <summary>Computes a slice unless it is stored. True if it was the last that its chunk waited for.</summary>
    public bool Finish(ChunkWorker worker, int chunk, int slice, Action onStored, CancellationToken stop)
    {
        if (!File.Exists(folder.SlicePath(chunk, slice)))
        {
            KeptMember[] members = worker.Envelopes!.ComputeSlice(chunk, slice, stop);
            folder.SaveSlice(chunk, slice, stream => SliceFile.Write(stream, envelope.Slice(chunk, slice), members));
            onStored();
        }

        return Interlocked.Increment(ref _finished[chunk]) == envelope.SlicesPerChunk;
    }

    public KeptMember[]? Read(int chunk, int slice) =>
        SliceFile.Read(folder.SlicePath(chunk, slice), envelope.Slice(chunk, slice));
}
