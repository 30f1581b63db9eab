using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;

namespace GpuSections.Studies.Runs;

/// <summary>Computes the pieces that a result set lacks, on the threads of this machine.</summary>
internal sealed class LocalRun
{
    private readonly OpenRun _run;
    private readonly ConcurrentQueue<Piece> _missing;
    private ExceptionDispatchInfo? _failure;

    private LocalRun(OpenRun run) => (_run, _missing) = (run, new(run.Missing));

    public static RunSummary Run(BoundJob job, string path, RunOptions options, CancellationToken stop)
    {
        using IBackend backend = BackendChoice.Open(options.Backend, job.Warnings.Tell);
        using OpenRun run = OpenRun.Begin(job, path, options, backend, stop);
        try
        {
            new LocalRun(run).ComputeAll(options.Threads ?? Environment.ProcessorCount, stop);
            return run.Finish(stop);
        }
        catch (InputException)
        {
            run.Discard();
            throw;
        }
    }

    private void ComputeAll(int threads, CancellationToken stop)
    {
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Thread[] workers = [.. Enumerable.Range(0, Math.Min(threads, _missing.Count))
            .Select(_ => new Thread(() => Guarded(halt, () => Work(halt))))];
        Array.ForEach(workers, worker => worker.Start());
        Array.ForEach(workers, worker => worker.Join());
        if (_failure?.SourceException is OperationCanceledException)
        {
            _run.SaveManifest();
        }

        _failure?.Throw();
    }

    private void Work(CancellationTokenSource halt)
    {
        ChunkWorker worker = _run.CreateWorker();
        Task committing = Task.CompletedTask;
        try
        {
            while (_missing.TryDequeue(out Piece piece))
            {
                Action commit = _run.Compute(worker, piece, halt.Token);
                if (_run.Job.SlicesPerChunk > 1)
                {
                    // A slice is small, and the last one of a chunk brings the work of merging.
                    commit();
                    continue;
                }

                // The core goes on with the next piece while the disk takes this one.
                committing.Wait(CancellationToken.None);
                committing = Task.Run(() => Guarded(halt, commit), CancellationToken.None);
            }
        }
        finally
        {
            committing.Wait(CancellationToken.None);
        }
    }

    /// <summary>Keeps the first failure of any thread for the caller, and stops the others.</summary>
    private void Guarded(CancellationTokenSource halt, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(error), null);
            halt.Cancel();
        }
    }
}
