using GpuSections.Studies.Runs;
using GpuSections.Worker.Service.Queue;

namespace GpuSections.Worker.Cluster;

/// <summary>A piece whose order is in NATS, with its number in the stream.</summary>
internal sealed record Ordered(JobSession JobSession, Piece Piece)
{
    /// <summary>Null until JetStream has it.</summary>
    public (ulong Number, long At)? Published { get; set; }
}

/// <summary>The pieces that are ordered and not yet reported. It is kept small, so that an urgent job can get in.</summary>
internal sealed class Window
{
    public const int Spare = 4;

    private readonly object _gate = new();
    private readonly Dictionary<(string Job, Piece), Ordered> _pieces = [];

    /// <summary>Each of them has one piece in hand and one waiting.</summary>
    public int WorkerThreads { get; set; }

    public Ordered[] Pieces
    {
        get
        {
            lock (_gate)
            {
                return [.. _pieces.Values];
            }
        }
    }

    public bool AwaitRoom(TimeSpan patience)
    {
        bool HasRoom() => _pieces.Count < Math.Min(Topology.MostPending, (2 * WorkerThreads) + Spare);
        lock (_gate)
        {
            return HasRoom() || (Monitor.Wait(_gate, patience) && HasRoom());
        }
    }

    public Ordered Add(JobSession sitting, Piece piece)
    {
        lock (_gate)
        {
            return _pieces[(sitting.Id, piece)] = new Ordered(sitting, piece);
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
