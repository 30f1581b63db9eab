using GpuSections.Kernels.Backends;
using GpuSections.Studies.Runs;
using Microsoft.Extensions.Logging;

namespace GpuSections.Worker.Service.Queue;

/// <summary>Hands out the next piece of the most urgent job, to a thread or to the cluster, and sees jobs to their end.</summary>
internal sealed partial class Dispatcher
{
    /// <summary>Open jobs hold their tables in memory.</summary>
    private const int MostOpenJobs = 64;

    private readonly object _gate = new();
    private readonly Dictionary<string, QueuedJob> _jobs = [];
    private readonly Dictionary<string, JobSession> _sittings = [];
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

    /// <summary>Null if nothing comes up in time. The piece must be stored or given back, unless its sitting ends.</summary>
    public (JobSession JobSession, Piece Piece)? Take(TimeSpan patience)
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

                    Monitor.Wait(_gate, patience);
                    hasWaited = true;
                    continue;
                }

                if (job.JobSession is { } sitting)
                {
                    if (sitting.Waiting.Pop() is var piece && sitting.Run.Lacks(piece))
                    {
                        return (sitting, piece);
                    }

                    continue;
                }

                CloseLeastUrgent();
                opening = job.JobSession = _sittings[job.Record.Id] = new JobSession(job);
            }

            Work(opening, () => Open(opening));
        }
    }

    public void GiveBack(JobSession sitting, Piece piece)
    {
        lock (_gate)
        {
            sitting.Waiting.Push(piece);
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Null unless the job's result set is open.</summary>
    public JobSession? SittingOf(string job)
    {
        lock (_gate)
        {
            return _sittings.GetValueOrDefault(job) is { IsOpen: true } sitting ? sitting : null;
        }
    }

    /// <summary>
    /// Does something with a result set, unless its sitting is over, and finishes it if nothing is missing then. Trouble with
    /// the disk holds the job for a while; anything else that is thrown fails it.
    /// </summary>
    public void Work(JobSession sitting, Action work)
    {
        lock (_gate)
        {
            if (sitting.IsOver)
            {
                return;
            }

            sitting.Users++;
        }

        try
        {
            work();
            FinishIfComplete(sitting);
        }
        catch (Exception error)
        {
            Stumble(sitting, error);
        }
        finally
        {
            lock (_gate)
            {
                sitting.Users--;
                CloseIfLeft(sitting);
            }
        }
    }

    /// <summary>Tells of a piece that has been stored.</summary>
    public void Stored(JobSession sitting, double seconds, string backend)
    {
        lock (_gate)
        {
            long rows = sitting.Run.Rows;
            _metrics.Stored(rows - sitting.Job.Record.Rows, backend);
            sitting.Job.CountPiece(seconds);
            sitting.Job.Advance(sitting.Run.Progress, rows);
        }
    }

    /// <summary>Stops all work. Every job goes on at the next start.</summary>
    public void Close()
    {
        lock (_gate)
        {
            _isClosed = true;
            Array.ForEach([.. _sittings.Values], Interrupt);
            Monitor.PulseAll(_gate);
        }
    }

    private void Open(JobSession sitting)
    {
        QueuedJob job = sitting.Job;

        // Opening repeats the warnings of earlier sittings, and drops those of another version.
        List<string> warnings = [];
        void Warn(string warning)
        {
            lock (_gate)
            {
                warnings.Add(warning);
                job.Record = sitting.IsOpen ? job.Record with { Warnings = [.. warnings] } : job.Record;
            }
        }

        byte[] inputs = _store.Inputs(sitting.Id) ?? throw new InvalidDataException("The queue has lost the job's inputs.");
        sitting.Open(inputs, _settings.ResultsOf(sitting.Id), _backend, _settings.Compression, Warn);
        lock (_gate)
        {
            sitting.Waiting = new(sitting.Run.Missing.Reverse());
            job.Advance(sitting.Run.Progress, sitting.Run.Rows);
            job.Record = job.Record with { Warnings = [.. warnings] };
            job.Record = job.Record with { State = JobState.Running, Started = job.Record.Started ?? DateTimeOffset.UtcNow };
            _log.Started(sitting.Id, job.Record.ChunksDone, job.Record.Chunks);
            if (job.Record.Chunks > 1)
            {
                Remember(job);
            }

            Monitor.PulseAll(_gate);
        }
    }
}
