using System.Collections.Concurrent;
using GpuSections.Contracts.Messages;
using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using Microsoft.Extensions.Logging;
using NATS.Client.JetStream;
using NATS.Client.JetStream.Models;

namespace GpuSections.Worker.Cluster;

/// <summary>
/// Keeps the window of orders full. JetStream decides who gets an order and when it is delivered again; this only publishes
/// anew what NATS itself has lost, since the queue and the parts on disk are the record of what is still to do.
/// </summary>
internal sealed class Publisher(NatsLink nats, Dispatcher queue, JobStore store, ServerSettings settings, ILogger log)
{
    private const int Collectors = 4, MillisecondsBetweenPolls = 1000, MillisecondsOfStall = 20_000;

    private readonly Window _window = new();
    private readonly ObjectBucket _bucket = new(nats);
    private readonly ConcurrentDictionary<JobSession, (string Plan, long StoredAt)> _inputs = [];
    private (INatsJSConsumer Orders, INatsJSConsumer Reports)? _consumers;
    private DateTimeOffset? _created;
    private long _polledAt;
    private volatile string? _obstacle = "the streams in NATS are not there yet.";

    /// <summary>Why no order can be published; null if one can.</summary>
    public string? Obstacle => nats.IsConnected ? _obstacle : "NATS cannot be reached.";

    /// <summary>Null until the streams are there.</summary>
    public INatsJSConsumer? Reports { get; private set; }

    public IEnumerable<Action<CancellationToken>> Loops(ServerMetrics metrics) =>
        WorkerThreads.Of(Collectors, () => new ResultCollector(nats, this, _window, _bucket, queue, metrics, log).Step)
            .Append(Step);

    /// <summary>
    /// A worker did not get the job's inputs, so they are stored again before its next order. Not if they have been since
    /// this order, as each storing breaks the downloads that are under way.
    /// </summary>
    public void MissInputs(JobSession session, Piece piece)
    {
        if (_inputs.TryGetValue(session, out (string, long StoredAt) inputs) && _window.Pieces.Any(
            ordered => ordered.Session == session && ordered.Piece == piece && !(ordered.Published?.At < inputs.StoredAt)))
        {
            _inputs.TryRemove(session, out _);
        }
    }

    private static bool IsIdle(ConsumerInfo consumer) => consumer is { NumPending: 0, NumAckPending: 0 };

    private void Step(CancellationToken stop)
    {
        try
        {
            _consumers ??= Prepare(stop);
            DropEnded(stop);
            if (Environment.TickCount64 - _polledAt >= MillisecondsBetweenPolls)
            {
                Poll(_consumers.Value.Orders, _consumers.Value.Reports, stop);
            }
            else if (_window.AwaitRoom(NatsLink.Pause) && queue.Take(NatsLink.Pause) is var (session, piece))
            {
                Order(session, piece, stop);
            }
        }
        catch (NatsTroubleException trouble)
        {
            string reason = nats.Explain(trouble);
            _obstacle = $"NATS cannot be used: {reason}";
            _consumers = null;
            queue.Capacity = new(0, $"waiting for NATS at {nats.Address}: {reason}");
            nats.BackOff(trouble, stop);
        }
    }

    private (INatsJSConsumer, INatsJSConsumer) Prepare(CancellationToken stop)
    {
        string product = Manifest.CurrentProduct, server = store.ServerId;
        int ackWaitSeconds = settings.AckWaitSeconds;
        _bucket.Prepare(stop);
        Reports = Topology.Prepare(nats, Topology.Reports, server, Topology.ReportSubject(server), ackWaitSeconds, stop);
        INatsJSConsumer orders = Topology.Prepare(
            nats, Topology.Orders, Topology.ConsumerOf(product), Topology.OrderSubject(product), ackWaitSeconds, stop);
        if (_created != orders.Info.Created)
        {
            if (orders.Info.Config.MaxAckPending < Topology.MostPending)
            {
                log.PendingLimit(orders.Info.Config.MaxAckPending);
            }

            _created = orders.Info.Created;
            Republish(_window.Pieces);
        }

        return (orders, Reports);
    }

    private void Order(JobSession session, Piece piece, CancellationToken stop)
    {
        // In the window first, as the report may come before JetStream's receipt.
        PendingOrder ordered = _window.Add(session, piece);
        try
        {
            if (!_inputs.TryGetValue(session, out (string Plan, long) stored))
            {
                byte[]? inputs = null;
                queue.Work(session, () => inputs = store.Inputs(session.Id));
                if (inputs is null)
                {
                    return;
                }

                _bucket.Put(ObjectBucket.InputsOf(store.ServerId, session.Id), new MemoryStream(inputs), stop);
                stored = _inputs[session] = (Topology.PlanOf(session.Run.Job), Environment.TickCount64);
            }

            var order =
                new PieceOrder(Manifest.CurrentProduct, store.ServerId, session.Id, stored.Plan, piece.Chunk, piece.Slice);
            string subject = Topology.OrderSubject(order.Product);
            ulong number = Topology.Publish(nats, subject, order, stop, OrderHeaders.For(settings.Compression));
            ordered.Published = (number, Environment.TickCount64);
        }
        catch (NatsTroubleException)
        {
            _window.Remove(session.Id, piece);
            queue.GiveBack(session, piece);
            throw;
        }
    }

    /// <summary>Without its inputs, workers skip the orders that are left of a job.</summary>
    private void DropEnded(CancellationToken stop)
    {
        foreach (PendingOrder ended in _window.Pieces.Where(ordered => ordered.Session.IsOver))
        {
            _window.Remove(ended.Session.Id, ended.Piece);
        }

        foreach (JobSession ended in _inputs.Keys.Where(session => session.IsOver && !stop.IsCancellationRequested))
        {
            _inputs.TryRemove(ended, out _);
            _bucket.Remove(ObjectBucket.InputsOf(store.ServerId, ended.Id));
        }
    }

    /// <summary>
    /// A worker reports before it acknowledges an order, and a piece leaves the window before its report is acknowledged. So
    /// a piece is lost if its order is gone, then no report waits, and then it is still in the window.
    /// </summary>
    private void Poll(INatsJSConsumer orders, INatsJSConsumer reports, CancellationToken stop)
    {
        long before = Environment.TickCount64 - (2 * MillisecondsBetweenPolls);
        NatsLink.Do(orders.RefreshAsync, stop);
        if (_window.Pieces.Any(ordered => ordered.Published?.At < before - MillisecondsOfStall))
        {
            // A store that has failed stops only the workers, and the job would give no reason.
            _bucket.Prepare(stop);
        }

        ConsumerInfo state = orders.Info;
        int threads = _window.WorkerThreads = (int)(state.NumAckPending + state.NumWaiting);
        queue.Capacity = new(threads, threads > 0 ? null : $"waiting for a worker of version {Manifest.CurrentProduct}.");
        _polledAt = Environment.TickCount64;
        _obstacle = null;
        PendingOrder[] gone = [.. _window.Pieces.Where(ordered =>
            ordered.Published is var (number, at) && at < before && (IsIdle(state) || number <= state.AckFloor.StreamSeq))];
        if (gone.Length == 0)
        {
            return;
        }

        NatsLink.Do(reports.RefreshAsync, stop);
        if (IsIdle(reports.Info) && Republish(gone) > 0 && IsIdle(state))
        {
            // After a loss of power a consumer can be ahead of its stream, and would pass over new messages.
            NatsLink.Call(token => nats.JetStream.DeleteConsumerAsync(Topology.Orders, state.Name, token), stop);
            NatsLink.Call(token => nats.JetStream.DeleteConsumerAsync(Topology.Reports, store.ServerId, token), stop);
            _consumers = null;
        }
    }

    private int Republish(PendingOrder[] pieces)
    {
        PendingOrder[] lost = [.. pieces.Where(ordered => _window.Remove(ordered.Session.Id, ordered.Piece))];
        foreach (PendingOrder ordered in lost)
        {
            _inputs.TryRemove(ordered.Session, out _);
            queue.GiveBack(ordered.Session, ordered.Piece);
        }

        if (lost.Length > 0)
        {
            log.Lost(lost.Length);
        }

        return lost.Length;
    }
}
