using System.Runtime.ExceptionServices;
using GpuSections.Kernels.Backends;
using GpuSections.Studies.Binding;

namespace GpuSections.Studies.Runs;

/// <summary>
/// Computes every row of a job and keeps none, for the warnings that only some variant or row raises.
/// </summary>
internal static class Rehearsal
{
    /// <exception cref="InputException">The whole job is bad.</exception>
    public static void Run(BoundJob job)
    {
        using var backend = new CpuBackend();
        Stream[] nowhere = [.. job.Layouts.Select(_ => Stream.Null)];
        ChunkWorker CreateWorker() => new(job, backend, Compression.None);
        ChunkWorker Compute(int chunk, ParallelLoopState loop, ChunkWorker worker)
        {
            worker.Compute(chunk, nowhere, null, CancellationToken.None);
            return worker;
        }

        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, job.Manifest.Chunks.Count, options, CreateWorker, Compute, _ => { });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
