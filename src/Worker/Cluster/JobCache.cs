using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Messages;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Worker.Hosting;
using Microsoft.Extensions.Logging;

namespace GpuSections.Worker.Cluster;

/// <summary>A job as a worker has read it.</summary>
internal sealed record CachedJob(BoundJob Job, string Plan);

/// <summary>The last few jobs of a worker, so that it fetches and reads the inputs of each once for all its threads.</summary>
internal sealed class JobCache(NatsLink nats, ObjectBucket bucket, AnalysisBinder bind, ILogger log)
{
    private const int MostJobs = 4;

    private readonly OrderedDictionary<string, Lazy<CachedJob?>> _jobs = [];

    /// <summary>Null if the object store does not have its inputs.</summary>
    public CachedJob? Find(PieceOrder order, CancellationToken stop)
    {
        string name = ObjectBucket.InputsOf(order.Server, order.Job);
        Lazy<CachedJob?>? entry;
        lock (_jobs)
        {
            _jobs.Remove(name, out entry);
            _jobs.Add(name, entry ??= new(() => Read(name, order.Job, stop)));
            if (_jobs.Count > MostJobs)
            {
                _jobs.RemoveAt(0);
            }
        }

        CachedJob? job = null;
        try
        {
            return job = entry.Value;
        }
        finally
        {
            if (job is null)
            {
                lock (_jobs)
                {
                    _jobs.Remove(name);
                }
            }
        }
    }

    private CachedJob? Read(string name, string id, CancellationToken stop)
    {
        using var inputs = new MemoryStream();
        try
        {
            if (bucket.Get(name, inputs, null, stop) is null)
            {
                return null;
            }
        }
        catch (NatsTroubleException trouble)
        {
            // They may be damaged, so the server stores them again.
            nats.BackOff(trouble, stop);
            return null;
        }

        var job = new BoundJob(new InputFiles(Wire.Unpack<JobBundle>(inputs.ToArray())), bind, null);
        log.Joined(id, job.Manifest.JobFile);
        return new CachedJob(job, Topology.PlanOf(job));
    }
}
