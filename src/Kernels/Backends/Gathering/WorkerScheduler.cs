namespace GpuSections.Kernels.Backends.Gathering;

/// <summary>One job, by its identity, with the cases that it has in all and that a worker holds at a time.</summary>
internal sealed class JobSize(double cases, int casesPerWorker)
{
    public double Cases => cases;

    public int CasesPerWorker => casesPerWorker;
}

/// <summary>
/// A worker has too few problems at a time to fill a GPU. So more workers than threads compute pieces then, and take
/// turns on the cores while the others wait for a launch. Threads share it.
/// </summary>
/// <param name="backend">Stays the caller's.</param>
/// <param name="threads">How many workers may use a core at once.</param>
internal sealed class WorkerScheduler(IBackend backend, int threads) : IDisposable
{
    /// <summary>These bound the memory that the extra workers take. The cases fill an A100 six times.</summary>
    public const int MostExtraWorkers = 64, ExtraCases = 1 << 18;

    private readonly IGatheringBackend? _devices = backend as IGatheringBackend;
    private readonly ConditionalWeakTable<JobSize, BatchGatherer> _gatherers = [];
    private readonly SemaphoreSlim _cores = new(threads);
    private volatile JobSize? _latest;

    public int Threads => threads;

    /// <summary>How many workers the job of the latest piece wants beyond <see cref="Threads"/>.</summary>
    public int ExtraWorkers => _latest is { } job && Gathers(job)
        ? Math.Clamp(ExtraCases / job.CasesPerWorker, 1, MostExtraWorkers)
        : 0;

    /// <summary>The back end for one worker, which must call <see cref="IBackend.BeginPiece"/>.</summary>
    public WorkerBackend CreateBackend(JobSize job)
    {
        _latest = job;
        BatchGatherer? gatherer = _devices is null ? null : _gatherers.GetValue(job, _ => new BatchGatherer(_devices));
        return new WorkerBackend(backend, gatherer, _cores, () => Gathers(job), () => _latest = job);
    }

    public void Dispose() => _cores.Dispose();

    /// <summary>A job that cannot fill a GPU gives each batch to the back end as it comes.</summary>
    private bool Gathers(JobSize job) => _devices?.FullLaunch is > 0 and int full && job.Cases >= full;
}
