using System.Diagnostics;
using GpuSections.Contracts.Messages;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Runs;
using GpuSections.Worker.Hosting;
using NATS.Client.JetStream;

namespace GpuSections.Worker.Cluster;

/// <summary>One thread of a worker. It acknowledges an order only after its parts and its report are in NATS.</summary>
internal sealed class PullingThread(ClusterWorker worker, IBackend backend, WorkerScheduler scheduler)
{
    /// <summary>Workers that are stopped count too, so this leaves room for bad luck.</summary>
    public const int MostDeliveries = 10;

    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(0.2);

    private INatsJSConsumer? _orders;
    private (CachedJob Job, Compression Compression, ChunkWorker Worker, MemoryStream[] Parts)? _last;

    public void Step(CancellationToken stop)
    {
        if (worker.Nats.Retry(() => Pull(stop), stop) is not { } message)
        {
            // Idle, it frees its memory, and then reads the consumer's settings anew.
            (_last, _orders) = (null, null);
            return;
        }

        try
        {
            if (Serve(message, stop))
            {
                NatsLink.Try(token => message.AckAsync(cancellationToken: token));
            }
            else
            {
                NatsLink.Try(token => message.NakAsync(new AckOpts { NakDelay = RetryDelay }, token));
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // Another worker need not wait for the acknowledgement to time out.
            NatsLink.Try(token => message.NakAsync(new AckOpts { DoubleAck = true }, token));
        }
    }

    private INatsJSMsg<byte[]>? Pull(CancellationToken stop)
    {
        string consumer = Topology.ConsumerOf(worker.Settings.Product);
        _orders ??= NatsLink.Call(token => worker.Nats.JetStream.GetConsumerAsync(Topology.Orders, consumer, token), stop);
        return Topology.Pull(_orders, stop);
    }

    /// <summary>False if the order should be delivered again.</summary>
    private bool Serve(INatsJSMsg<byte[]> message, CancellationToken stop)
    {
        using var progress = new ProgressSignal(message, _orders!);
        int delivery = (int)(message.Metadata?.NumDelivered ?? 1);
        PieceOrder order;
        try
        {
            order = Wire.Unpack<PieceOrder>(message.Data);
        }
        catch (InvalidDataException damaged)
        {
            worker.Log.Dropped(damaged.Message);
            return true;
        }

        PieceReport report = delivery > MostDeliveries
            ? new(order, PieceOutcome.Failed) { Reason = $"{MostDeliveries} workers took it, and ended without an answer." }
            : Attempt(order, OrderHeaders.CompressionOf(message.Headers), stop);
        if (report.Outcome == PieceOutcome.Failed)
        {
            worker.Log.PieceFailed(order.Chunk, order.Job, delivery, report.Reason);
            if (delivery < MostDeliveries)
            {
                return false;
            }
        }

        report = report with { Fallbacks = worker.TakeFallbacks() };
        worker.Nats.Retry(() => Topology.Publish(worker.Nats, Topology.ReportSubject(order.Server), report, stop), stop);
        return true;
    }

    private PieceReport Attempt(PieceOrder order, Compression compression, CancellationToken stop)
    {
        try
        {
            if (worker.Jobs.Find(order, stop) is not { } job)
            {
                return new(order, PieceOutcome.NoInputs);
            }

            return job.Plan == order.Plan && order.Product == worker.Settings.Product
                ? Compute(order, job, compression, stop)
                : new(order, PieceOutcome.Failed) { Reason = "a worker declines it, as it runs another build than the server." };
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            _last = null;
            return new(order, error is InputException ? PieceOutcome.BadInput : PieceOutcome.Failed) { Reason = error.Message };
        }
    }

    private PieceReport Compute(PieceOrder order, CachedJob job, Compression compression, CancellationToken stop)
    {
        if (!ReferenceEquals(_last?.Job, job) || _last.Value.Compression != compression)
        {
            var created = new ChunkWorker(job.Job, scheduler.CreateBackend(job.Job.Size), compression);
            _last = (job, compression, created, [.. job.Job.Layouts.Select(_ => new MemoryStream())]);
        }

        (_, _, ChunkWorker chunks, MemoryStream[] parts) = _last!.Value;
        Array.ForEach(parts, part => part.SetLength(0));
        long start = Stopwatch.GetTimestamp();
        chunks.Compute(new Piece(order.Chunk, order.Slice), parts, stop);

        // Each delivery has names of its own, so that two of one piece cannot mix.
        string prefix = $"{order.Server}/{order.Job}/{order.Chunk}-{order.Slice}/{Guid.NewGuid():N}";
        string Put(MemoryStream part, int table) => worker.Nats.Retry(() =>
        {
            worker.Bucket.Put($"{prefix}/{table}", part, stop);
            return $"{prefix}/{table}";
        }, stop);
        string[] objects = [.. parts.Select(Put)];
        return new PieceReport(order, PieceOutcome.Computed)
        {
            Objects = objects,
            Bytes = parts.Sum(part => part.Length),
            Backend = backend.Name,
            Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds,

            // All of them each time, since any one report may be lost.
            Warnings = [.. job.Job.Warnings.All],
        };
    }
}
