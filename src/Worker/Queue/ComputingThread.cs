using System.Diagnostics;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Runs;

namespace GpuSections.Worker.Queue;

/// <summary>One of the server's own threads. It chooses anew after each piece, so an urgent job gets in soon.</summary>
internal sealed class ComputingThread(Dispatcher queue, IBackend backend, WorkerScheduler scheduler)
{
    private (JobSession Session, ChunkWorker Worker)? _last;

    public void Step(CancellationToken _)
    {
        if (queue.Take(TimeSpan.FromSeconds(0.5)) is not var (session, piece))
        {
            _last = null;
            return;
        }

        queue.Work(session, () =>
        {
            if (_last?.Session != session)
            {
                _last = (session, session.Run.CreateWorker(scheduler.CreateBackend(session.Run.Job.Size)));
            }

            // A piece's time includes its waiting, so the forecast must count every worker.
            queue.Capacity = new(scheduler.Threads + scheduler.ExtraWorkers);
            long start = Stopwatch.GetTimestamp();
            Action commit = session.Run.Compute(_last.Value.Worker, piece, session.Stop);
            commit();
            queue.Stored(session, Stopwatch.GetElapsedTime(start).TotalSeconds, backend.Name);
        });
    }
}
