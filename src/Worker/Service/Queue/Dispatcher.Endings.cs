using GpuSections.Studies.Results;

namespace GpuSections.Worker.Service.Queue;

// How sittings and jobs end. Whatever does not take the lock is called with it.
internal sealed partial class Dispatcher
{
    private void FinishIfComplete(JobSession sitting)
    {
        lock (_gate)
        {
            if (sitting.IsOver || sitting.IsFinishing || sitting.Run.Progress.ChunksDone < sitting.Run.Progress.Chunks)
            {
                return;
            }

            sitting.IsFinishing = true;
        }

        RunSummary summary = sitting.Run.Finish(sitting.Stop);
        lock (_gate)
        {
            End(sitting.Job, sitting.Job.Record with
            {
                State = JobState.Done,
                ChunksDone = sitting.Job.Record.Chunks,
                Rows = summary.Rows,
                Statuses =
                    Enum.GetValues<RowStatus>().ToDictionary(status => TableLayout.StatusNames[(int)status], summary.Count),
            });
        }
    }

    private void Stumble(JobSession sitting, Exception error)
    {
        lock (_gate)
        {
            QueuedJob job = sitting.Job;
            if (sitting.IsOver)
            {
                return;
            }

            if (error is IOException or UnauthorizedAccessException)
            {
                string obstacle = $"its results cannot be written, and it goes on once they can: {error.Message}";
                _log.Held(sitting.Id, job.Hold(obstacle), obstacle);
                Interrupt(sitting);
                return;
            }

            bool isExpected = error is InputException or JobFailedException;
            JobRecord failed = job.Record with
            {
                State = JobState.Failed,
                BadInput = error is InputException,
                Reason = isExpected ? error.Message : $"gpusections has a defect. Please report it with the job. {error.Message}",
            };
            if (!isExpected)
            {
                _log.Defect(error);
            }

            try
            {
                End(job, failed.BadInput ? failed with { ChunksDone = 0, Rows = 0 } : failed);
                sitting.IsDiscarded = failed.BadInput;
            }
            catch (IOException unrecorded)
            {
                Stumble(sitting, unrecorded);
            }
        }
    }

    /// <summary>On disk first, so that nobody hears of an end that a restart would undo.</summary>
    private void End(QueuedJob job, JobRecord ended)
    {
        if (_jobs.ContainsKey(ended.Id))
        {
            ended = ended with { Ended = DateTimeOffset.UtcNow };
            _store.Update(ended);
            job.Record = ended.State == JobState.Cancelled ? ended : job.Record;
            _metrics.Ended(ended.State);
            _log.Ended(ended.Id, ended.State, ended.Rows, ended.Reason ?? "");
            Dequeue(job);
        }
    }

    private void Dequeue(QueuedJob job)
    {
        _jobs.Remove(job.Record.Id);
        if (job.JobSession is { } sitting)
        {
            Interrupt(sitting);
        }
    }

    private void Interrupt(JobSession sitting)
    {
        sitting.End();
        CloseIfLeft(sitting);
    }

    private void CloseIfLeft(JobSession sitting)
    {
        if (sitting is { IsOver: true, Users: 0 } && sitting.Job.JobSession == sitting)
        {
            sitting.Dispose();
            sitting.Job.JobSession = null;
            _sittings.Remove(sitting.Id);
            Remember(sitting.Job);
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Only jobs with pieces left to hand out count, since the others are about to end.</summary>
    private void CloseLeastUrgent()
    {
        if (_sittings.Values.Where(sitting => sitting.Job.HasWork).ToList() is { Count: >= MostOpenJobs } overtaken)
        {
            Interrupt(overtaken.MaxBy(sitting => sitting.Job.Rank)!);
        }
    }

    private void Remember(QueuedJob job)
    {
        try
        {
            // Pieces that were under way may still be stored after a job is cancelled.
            if (_jobs.ContainsKey(job.Record.Id) || job.Record.State == JobState.Cancelled)
            {
                _store.Update(job.Record);
            }
        }
        catch (IOException)
        {
            // The parts are the progress; the queue's count only lags.
        }
    }
}
