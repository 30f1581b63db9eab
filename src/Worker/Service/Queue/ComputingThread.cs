using System.Diagnostics;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Studies.Runs;

namespace GpuSections.Worker.Service.Queue;

/// <summary>One of the server's own threads. It chooses anew after each piece, so an urgent job gets in soon.</summary>
internal sealed class ComputingThread(Dispatcher queue, IBackend backend, WorkerScheduler scheduler)
{
    private (JobSession JobSession, ChunkWorker Worker)? _last;

    public void Step(CancellationToken _)
    {
        if (queue.Take(TimeSpan.FromSeconds(0.5)) is not var (sitting, piece))
        {
            _last = null;
            return;
        }

        queue.Work(sitting, () =>
        {
            if (_last?.JobSession != sitting)
            {
                _last = (sitting, sitting.Run.CreateWorker(scheduler.CreateBackend(sitting.Run.Job.Size)));
            }

            // A piece's time includes its waiting, so the forecast must count every worker.
            queue.Capacity = new(scheduler.Threads + scheduler.ExtraWorkers);
            long start = Stopwatch.GetTimestamp();
            Action commit = sitting.Run.Compute(_last.Value.Worker, piece, sitting.Stop);
            commit();
            queue.Stored(sitting, Stopwatch.GetElapsedTime(start).TotalSeconds, backend.Name);
        });
    }
}
