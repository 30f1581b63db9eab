using GpuSections.Studies.Binding;

namespace GpuSections.Studies.Runs;

/// <summary>Judges before a run whether its results will fit.</summary>
internal static class DiskRoom
{
    private const int TrialChunks = 5;

    // In multiples of the free space: no trial could make up for the first, and the others allow for a trial's error.
    private const double Hopeless = 50, Refused = 1.25, Tight = 0.8;

    /// <summary>
    /// Null if they may fit, else the refusal. The estimate knows nothing of nulls, repeated values and short curves, and
    /// may be several times too high. So where it could go either way, a few chunks are computed to see their size.
    /// </summary>
    public static IOException? Shortage(
        BoundJob job, Func<ChunkWorker> createWorker, double wholeBytes, int[] missing, long? freeBytes,
        CancellationToken stop)
    {
        double bytes = wholeBytes * missing.Length / job.Manifest.Chunks.Count;
        if (freeBytes is not { } free || bytes <= free)
        {
            return null;
        }

        if (bytes < Hopeless * free)
        {
            ChunkWorker worker = createWorker();
            Stream[] nowhere = [.. job.Layouts.Select(_ => Stream.Null)];
            for (int trial = 0; trial < TrialChunks; trial++)
            {
                worker.Compute(missing[(int)((trial + 0.5) * missing.Length / TrialChunks)], nowhere, null, stop);
            }

            bytes = (double)worker.BytesWritten * missing.Length / TrialChunks;
        }

        string problem = $"the results need about {Forecast.Size(bytes)}, and the disk has {Forecast.Size(free)} free.";
        if (bytes > Refused * free)
        {
            return new IOException($"{problem} Make room, choose another folder, or sweep fewer variants.");
        }

        if (bytes > Tight * free)
        {
            job.Warnings.Tell(
                $"{problem} If the disk fills up, make room and run the job again: it goes on where it stopped.");
        }

        return null;
    }
}
