using GpuSections.Kernels.Tables;
using GpuSections.Studies.Runs;
using GpuSections.Worker.Hosting;
using Microsoft.Extensions.Logging;

namespace GpuSections.Worker.Queue;

/// <summary>Hands out the next piece of the most urgent job, to a thread or to the cluster, and sees jobs to their end.</summary>
internal sealed partial class Dispatcher
{
    /// <summary>Open jobs hold their tables in memory.</summary>
    private const int MostOpenJobs = 64;

    private readonly object _gate = new();
    private readonly Dictionary<string, QueuedJob> _jobs = [];
    private readonly Dictionary<string, JobSession> _sessions = [];
    private readonly ForecastError _forecastError = new();
    private readonly JobStore _store;
    private readonly ServerSettings _settings;
    private readonly IBackend _backend;
    private readonly ServerMetrics _metrics;
    private readonly ILogger _log;
    private long _arrivals;
    private bool _isClosed;

    public Dispatcher(JobStore store, ServerSettings settings, IBackend backend, ServerMetrics metrics, ILogger log)
    {
        (_store, _settings, _backend, _metrics, _log) = (store, settings, backend, metrics, log);
        store.UnfinishedJobs().ForEach(Enqueue);
    }

    /// <summary>Null if nothing comes up in time. The piece must be stored or given back, unless its session ends.</summary>
    public (JobSession Session, Piece Piece)? Take(TimeSpan timeout)
    {
        for (bool hasWaited = false; ;)
        {
            JobSession opening;
            lock (_gate)
            {
                QueuedJob? job = _isClosed ? null : _jobs.Values.Where(each => each.HasWork).MinBy(each => each.Rank);
                if (job is null)
                {
                    if (hasWaited)
                    {
                        return null;
                    }

                    Monitor.Wait(_gate, timeout);
                    hasWaited = true;
                    continue;
                }

                if (job.Session is { } session)
                {
                    if (session.Waiting.Pop() is var piece && session.Run.Lacks(piece))
                    {
                        return (session, piece);
                    }

                    continue;
                }

                CloseLeastUrgent();
                opening = job.Session = _sessions[job.Record.Id] = new JobSession(job);
            }

            Work(opening, () => Open(opening));
        }
    }

    public void GiveBack(JobSession session, Piece piece)
    {
        lock (_gate)
        {
            session.Waiting.Push(piece);
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Null unless the job's result set is open.</summary>
    public JobSession? SessionOf(string job)
    {
        lock (_gate)
        {
            return _sessions.GetValueOrDefault(job) is { IsOpen: true } session ? session : null;
        }
    }

    /// <summary>
    /// Does something with a result set, unless its session is over, and finishes it if nothing is missing then. Trouble with
    /// the disk holds the job for a while; anything else that is thrown fails it.
    /// </summary>
    public void Work(JobSession session, Action work)
    {
        lock (_gate)
        {
            if (session.IsOver)
            {
                return;
            }

            session.Users++;
        }

        try
        {
            work();
            FinishIfComplete(session);
        }
        catch (Exception error)
        {
            HoldOrFail(session, error);
        }
        finally
        {
            lock (_gate)
            {
                session.Users--;
                CloseIfUnused(session);
            }
        }
    }

    /// <summary>Tells of a piece that has been stored.</summary>
    public void Stored(JobSession session, double seconds, string backend)
    {
        lock (_gate)
        {
            long rows = session.Run.Rows;
            _metrics.Stored(rows - session.Job.Record.Rows, backend);
            session.Job.CountPiece(seconds);
            session.Job.Advance(session.Run.Progress, rows);
        }
    }

    /// <summary>Stops all work. Every job goes on at the next start.</summary>
    public void Close()
    {
        lock (_gate)
        {
            _isClosed = true;
            Array.ForEach([.. _sessions.Values], Interrupt);
            Monitor.PulseAll(_gate);
        }
    }

    private void Open(JobSession session)
    {
        QueuedJob job = session.Job;

        // Opening repeats the warnings of earlier sessions, and drops those of another version.
        List<string> warnings = [];
        void Warn(string warning)
        {
            lock (_gate)
            {
                warnings.Add(warning);
                if (session.IsOpen)
                {
                    job.Record = job.Record with { Warnings = [.. warnings] };
                }
            }
        }

        byte[] inputs = _store.Inputs(session.Id) ?? throw new InvalidDataException("The queue has lost the job's inputs.");
        session.Open(inputs, _settings.ResultsOf(session.Id), _backend, _settings.Compression, Warn);
        lock (_gate)
        {
            session.Waiting = new(session.Run.Missing.Reverse());
            job.Advance(session.Run.Progress, session.Run.Rows);
            DateTimeOffset started = job.Record.Started ?? DateTimeOffset.UtcNow;
            job.Record = job.Record with { State = JobState.Running, Started = started, Warnings = [.. warnings] };
            _log.Started(session.Id, job.Record.ChunksDone, job.Record.Chunks);
            if (job.Record.Chunks > 1)
            {
                SaveProgress(job);
            }

            Monitor.PulseAll(_gate);
        }
    }
}
