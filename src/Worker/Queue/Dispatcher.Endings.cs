using GpuSections.Studies.Results;
using GpuSections.Worker.Hosting;

namespace GpuSections.Worker.Queue;

// How sessions and jobs end. Whatever does not take the lock is called with it.
internal sealed partial class Dispatcher
{
    private void FinishIfComplete(JobSession session)
    {
        lock (_gate)
        {
            if (session.IsOver || session.IsFinishing || session.Run.Progress.ChunksDone < session.Run.Progress.Chunks)
            {
                return;
            }

            session.IsFinishing = true;
        }

        RunSummary summary = session.Run.Finish(session.Stop);
        lock (_gate)
        {
            End(session.Job, session.Job.Record with
            {
                State = JobState.Done,
                ChunksDone = session.Job.Record.Chunks,
                Rows = summary.Rows,
                Statuses =
                    Enum.GetValues<RowStatus>().ToDictionary(status => TableLayout.StatusNames[(int)status], summary.Count),
            });
        }
    }

    private void HoldOrFail(JobSession session, Exception error)
    {
        lock (_gate)
        {
            QueuedJob job = session.Job;
            if (session.IsOver)
            {
                return;
            }

            if (error is IOException or UnauthorizedAccessException)
            {
                string obstacle = $"its results cannot be written, and it goes on once they can: {error.Message}";
                _log.Held(session.Id, job.Hold(obstacle), obstacle);
                Interrupt(session);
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
                session.IsDiscarded = failed.BadInput;
            }
            catch (IOException unrecorded)
            {
                HoldOrFail(session, unrecorded);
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
            if (ended.State == JobState.Cancelled)
            {
                job.Record = ended;
            }

            _metrics.Ended(ended.State);
            _log.Ended(ended.Id, ended.State, ended.Rows, ended.Reason ?? "");
            Dequeue(job);
        }
    }

    private void Dequeue(QueuedJob job)
    {
        _jobs.Remove(job.Record.Id);
        if (job.Session is { } session)
        {
            Interrupt(session);
        }
    }

    private void Interrupt(JobSession session)
    {
        session.End();
        CloseIfUnused(session);
    }

    private void CloseIfUnused(JobSession session)
    {
        if (session is { IsOver: true, Users: 0 } && session.Job.Session == session)
        {
            session.Dispose();
            session.Job.Session = null;
            _sessions.Remove(session.Id);
            SaveProgress(session.Job);
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Only jobs with pieces left to hand out count, since the others are about to end.</summary>
    private void CloseLeastUrgent()
    {
        if (_sessions.Values.Where(session => session.Job.HasWork).ToList() is { Count: >= MostOpenJobs } overtaken)
        {
            Interrupt(overtaken.MaxBy(session => session.Job.Rank)!);
        }
    }

    private void SaveProgress(QueuedJob job)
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
