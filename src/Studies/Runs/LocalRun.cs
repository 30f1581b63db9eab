using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Binding;

namespace GpuSections.Studies.Runs;

/// <summary>Computes the pieces that a result set lacks, on the threads of this machine.</summary>
internal sealed class LocalRun(OpenRun run, WorkerScheduler scheduler)
{
    private readonly ConcurrentQueue<Piece> _missing = new(run.Missing);
    private readonly ConcurrentQueue<Thread> _workers = [];
    private readonly Lock _starting = new();
    private int _started;
    private ExceptionDispatchInfo? _failure;

    public static RunSummary Run(BoundJob job, string path, RunOptions options, CancellationToken stop)
    {
        using IBackend backend = BackendChoice.Open(options.Backend, job.Warnings.Tell);
        using OpenRun run = OpenRun.Begin(job, path, options, backend, stop);
        using var scheduler = new WorkerScheduler(backend, options.Threads ?? Environment.ProcessorCount);
        try
        {
            new LocalRun(run, scheduler).ComputeAll(stop);
            return run.Finish(stop);
        }
        catch (InputException)
        {
            run.Discard();
            throw;
        }
    }

    private void ComputeAll(CancellationToken stop)
    {
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(stop);
        StartWorkers(halt);
        while (_workers.TryDequeue(out Thread? worker))
        {
            worker.Join();
        }

        if (_failure?.SourceException is OperationCanceledException)
        {
            run.SaveManifest();
        }

        _failure?.Throw();
    }

    /// <summary>Starts those that are lacking. A GPU that joins the run wants more.</summary>
    private void StartWorkers(CancellationTokenSource halt)
    {
        lock (_starting)
        {
            List<Thread> threads = [];
            int WantedWorkers() => Math.Min(scheduler.Threads + scheduler.ExtraWorkers, run.Missing.Count);
            for (; _started < WantedWorkers(); _started++)
            {
                // All join before any starts, or the first would not wait for the batches of the others.
                WorkerBackend backend = scheduler.CreateBackend(run.Job.Size);
                IDisposable membership = backend.Join();
                threads.Add(new Thread(() =>
                {
                    Guarded(halt, () => Work(backend, halt));
                    membership.Dispose();
                }));
            }

            threads.ForEach(thread => thread.Start());
            threads.ForEach(_workers.Enqueue);
        }
    }

    private void Work(IBackend backend, CancellationTokenSource halt)
    {
        ChunkWorker worker = run.CreateWorker(backend);
        Task committing = Task.CompletedTask;
        try
        {
            while (_missing.TryDequeue(out Piece piece))
            {
                StartWorkers(halt);
                Action commit = run.Compute(worker, piece, halt.Token);
                if (run.Job.SlicesPerChunk > 1)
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
