using GpuSections.Studies.Runs;
using GpuSections.Worker.Queue;

namespace GpuSections.Worker.Cluster;

/// <summary>A piece whose order is in NATS, with its number in the stream.</summary>
internal sealed record PendingOrder(JobSession Session, Piece Piece)
{
    /// <summary>Null until JetStream has it.</summary>
    public (ulong Number, long At)? Published { get; set; }
}

/// <summary>The pieces that are ordered and not yet reported. It is kept small, so that an urgent job can get in.</summary>
internal sealed class Window
{
    public const int Spare = 4;

    private readonly object _gate = new();
    private readonly Dictionary<(string Job, Piece), PendingOrder> _pieces = [];

    /// <summary>Each of them has one piece in hand and one waiting.</summary>
    public int WorkerThreads { get; set; }

    public PendingOrder[] Pieces
    {
        get
        {
            lock (_gate)
            {
                return [.. _pieces.Values];
            }
        }
    }

    public bool AwaitRoom(TimeSpan timeout)
    {
        bool HasRoom() => _pieces.Count < Math.Min(Topology.MostPending, (2 * WorkerThreads) + Spare);
        lock (_gate)
        {
            return HasRoom() || (Monitor.Wait(_gate, timeout) && HasRoom());
        }
    }

    public PendingOrder Add(JobSession session, Piece piece)
    {
        lock (_gate)
        {
            return _pieces[(session.Id, piece)] = new PendingOrder(session, piece);
        }
    }

    /// <summary>False if it was not there.</summary>
    public bool Remove(string job, Piece piece)
    {
        lock (_gate)
        {
            Monitor.PulseAll(_gate);
            return _pieces.Remove((job, piece));
        }
    }
}
