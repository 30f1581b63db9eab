using GpuSections.Worker.Hosting;

namespace GpuSections.Worker.Queue;

/// <summary>What computes, or why nothing does.</summary>
internal sealed record Capacity(int Threads, string? Obstacle = null);

// What clients ask of the queue.
internal sealed partial class Dispatcher
{
    public Capacity Capacity { get; set; } = new(0);

    public int Count => _jobs.Count;

    /// <summary>The job must be in the store.</summary>
    public void Enqueue(JobRecord job)
    {
        lock (_gate)
        {
            _jobs.Add(job.Id, new QueuedJob(job, _arrivals++, _forecastError));
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Unfinished jobs in the order in which they will be served, then the others from the latest on.</summary>
    public List<JobRecord> List(int skip, int take)
    {
        lock (_gate)
        {
            List<JobRecord> jobs = [.. Unfinished().Skip(skip).Take(take).Select(Describe)];
            return [.. jobs, .. _store.EndedJobs(Math.Max(0, skip - _jobs.Count), take - jobs.Count)];
        }
    }

    /// <exception cref="RefusalException">There is no such job.</exception>
    public JobRecord Find(string id)
    {
        lock (_gate)
        {
            return _jobs.TryGetValue(id, out QueuedJob? job)
                ? Describe(Unfinished().First(each => each.Job == job))
                : _store.Find(id) ?? throw new RefusalException(404, $"there is no job '{id}'.");
        }
    }

    public JobRecord Reprioritise(string id, int priority)
    {
        lock (_gate)
        {
            if (_jobs.TryGetValue(id, out QueuedJob? job) && job.Record.Priority != priority)
            {
                _store.Update(job.Record with { Priority = priority });
                job.Record = job.Record with { Priority = priority };
            }

            return Find(id);
        }
    }

    /// <summary>Finished chunks are kept. To cancel twice is no fault.</summary>
    public JobRecord Cancel(string id)
    {
        lock (_gate)
        {
            if (_jobs.TryGetValue(id, out QueuedJob? job))
            {
                End(job, job.Record with { State = JobState.Cancelled });
                AwaitClosing(id);
            }

            JobRecord ended = Find(id);
            return ended.State == JobState.Cancelled
                ? ended
                : throw new RefusalException(409, $"job {id} cannot be cancelled, since it has ended: {ended.State.Name()}.");
        }
    }

    /// <summary>Removes a job in any state, with its results.</summary>
    public void Delete(string id)
    {
        bool isRemoved = false;
        lock (_gate)
        {
            id = Find(id).Id;
            try
            {
                _store.Remove(id);
                isRemoved = true;
            }
            catch (IOException)
            {
                // On a full disk, the results must go first.
            }

            if (_jobs.TryGetValue(id, out QueuedJob? job))
            {
                Dequeue(job);
            }

            AwaitClosing(id);
        }

        if (Directory.Exists(_settings.ResultsOf(id)))
        {
            Directory.Delete(_settings.ResultsOf(id), recursive: true);
        }

        if (!isRemoved)
        {
            _store.Remove(id);
        }
    }

    private void AwaitClosing(string id)
    {
        while (_sessions.ContainsKey(id))
        {
            Monitor.Wait(_gate);
        }
    }

    /// <summary>Each with the work that is left of it and of those ahead.</summary>
    private List<(QueuedJob Job, double Work)> Unfinished()
    {
        double work = 0;
        return [.. _jobs.Values.OrderBy(job => job.Rank)
            .Select(job => (job, work += job.Obstacle is null ? job.SecondsOfWork : 0))];
    }

    private JobRecord Describe((QueuedJob Job, double Work) place)
    {
        Capacity capacity = Capacity;
        string? obstacle = place.Job.Obstacle ?? capacity.Obstacle;
        return place.Job.Record with
        {
            Reason = obstacle,
            SecondsLeft = obstacle is null && capacity.Threads > 0 ? Math.Round(place.Work / capacity.Threads, 1) : null,
        };
    }
}
