using GpuSections.Contracts.Messages;
using GpuSections.Studies.Runs;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using Microsoft.Extensions.Logging;
using NATS.Client.ObjectStore.Models;

namespace GpuSections.Worker.Cluster;

/// <summary>Takes the workers' reports, and moves their parts from the object store into the result sets.</summary>
internal sealed class ResultCollector(
    NatsLink nats, Publisher publisher, Window window, ObjectBucket bucket, Dispatcher queue, ServerMetrics metrics, ILogger log)
{
    public void Step(CancellationToken stop)
    {
        if (publisher.Reports is null)
        {
            stop.WaitHandle.WaitOne(NatsLink.Pause / 5);
        }
        else if (nats.Retry(() => Topology.Pull(publisher.Reports, stop), stop) is { } message)
        {
            using var progress = new ProgressSignal(message, publisher.Reports);
            try
            {
                Collect(Wire.Unpack<PieceReport>(message.Data));
            }
            catch (InvalidDataException damaged)
            {
                log.Dropped(damaged.Message);
            }

            NatsLink.Try(token => message.AckAsync(cancellationToken: token));
        }
    }

    /// <summary>A report for a job that is not open is dropped. If the job goes on, the piece is ordered again.</summary>
    private void Collect(PieceReport report)
    {
        var piece = new Piece(report.Order.Chunk, report.Order.Slice);
        List<ObjectMetadata> stored = [];
        metrics.FellBack(report.Fallbacks);
        if (queue.SessionOf(report.Order.Job) is { } session)
        {
            queue.Work(session, () => Accept(session, piece, report, stored));
            if (window.Remove(session.Id, piece) && session.Run.Lacks(piece))
            {
                queue.GiveBack(session, piece);
            }
        }

        stored.ForEach(bucket.Empty);
        Array.ForEach(report.Objects[stored.Count..], bucket.Remove);
    }

    private void Accept(JobSession session, Piece piece, PieceReport report, List<ObjectMetadata> stored)
    {
        if (report.Order.Plan != Topology.PlanOf(session.Run.Job) || report.Order.Product != session.Run.Job.Manifest.Product)
        {
            // Ordered before the server was updated.
            return;
        }

        Array.ForEach(report.Warnings, session.Run.Job.Warn);
        switch (report.Outcome)
        {
            case var _ when !session.Run.Lacks(piece):
                metrics.Duplicate();
                break;
            case PieceOutcome.Computed:
                Store(session, piece, report, stored);
                break;
            case PieceOutcome.NoInputs:
                publisher.MissInputs(session, piece);
                break;
            case PieceOutcome.BadInput:
                throw new InputException(report.Reason);
            default:
                throw new JobFailedException($"chunk {piece.Chunk} keeps failing: {report.Reason}");
        }
    }

    private void Store(JobSession session, Piece piece, PieceReport report, List<ObjectMetadata> stored)
    {
        List<ObjectMetadata> fetched = [];
        void Fetch(Stream[] files) => fetched.AddRange(files.Select((file, table) =>
            bucket.Get(report.Objects[table], file, report.Bytes, session.Stop)
            ?? throw new NatsTroubleException(new KeyNotFoundException("The object store no longer has the part."))));
        try
        {
            session.Run.Store(piece, Fetch, report.Backend, session.Stop);
            if (fetched.Count > 0)
            {
                queue.Stored(session, report.Seconds, report.Backend);
                stored.AddRange(fetched);
            }
        }
        catch (NatsTroubleException trouble)
        {
            // A second report may have taken it out of the window meanwhile.
            window.Add(session, piece);
            log.Dropped($"chunk {piece.Chunk} of job {session.Id} is computed again. {trouble.Message}");
        }
    }
}
