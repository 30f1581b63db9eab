using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;
using GpuSections.Worker.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using NATS.Client.JetStream.Models;

namespace GpuSections.Worker.Cluster;

/// <summary>What <c>worker</c> was told.</summary>
internal sealed record WorkerSettings(NatsSettings Nats, string Backend, int Threads)
{
    public string Product { get; init; } = Manifest.CurrentProduct;

    public AnalysisBinder Bind { get; init; } = AnalysisKinds.Bind;
}

/// <summary>A process that pulls orders and computes them. It keeps nothing.</summary>
internal sealed class ClusterWorker
{
    private static readonly TimeSpan BetweenPolls = TimeSpan.FromSeconds(30);

    private readonly HashSet<string> _declined = [];
    private int _fallbacks;

    private ClusterWorker(WorkerSettings settings, NatsLink nats, ILogger log)
    {
        (Settings, Nats, Log) = (settings, nats, log);
        Bucket = new ObjectBucket(nats);
        Jobs = new JobCache(nats, Bucket, settings.Bind, log);
    }

    public WorkerSettings Settings { get; }

    public NatsLink Nats { get; }

    public ILogger Log { get; }

    public ObjectBucket Bucket { get; }

    public JobCache Jobs { get; }

    /// <summary>Returns after SIGTERM, Ctrl-C or <paramref name="stop"/>.</summary>
    public static void Run(WorkerSettings settings, Action<ILoggingBuilder> logging, CancellationToken stop = default)
    {
        using ILoggerFactory logs = LoggerFactory.Create(logging);
        ILogger log = logs.CreateLogger("GpuSections.Worker");
        using var nats = new NatsLink(settings.Nats, log);
        var worker = new ClusterWorker(settings, nats, log);
        using IBackend backend = BackendChoice.Open(settings.Backend, reason =>
        {
            log.Fallback(reason);
            Interlocked.Increment(ref worker._fallbacks);
        });
        using var scheduler = new WorkerScheduler(backend, settings.Threads);
        using var threads = new WorkerThreads(WorkerThreads
            .Of(scheduler, () => new PullingThread(worker, backend, scheduler).Step)
            .Append(worker.LookForOtherVersions));
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton(logs).AddSingleton<IHostedService>(threads);
        using IHost host = builder.Build();
        threads.Serve(host, () => log.Working(nats.Address, settings.Threads), stop);
    }

    /// <summary>The devices given up since the last call.</summary>
    public int TakeFallbacks() => Interlocked.Exchange(ref _fallbacks, 0);

    /// <summary>Their orders never come to this worker, which would otherwise sit idle without a word.</summary>
    private void LookForOtherVersions(CancellationToken stop)
    {
        async ValueTask<List<ConsumerInfo>> List(CancellationToken token) =>
            await Nats.JetStream.ListConsumersAsync(Topology.Orders, token).Select(consumer => consumer.Info).ToListAsync(token);
        foreach (ConsumerInfo other in Nats.Retry(() => NatsLink.Call(List, stop), stop))
        {
            if (other.Name != Topology.ConsumerOf(Settings.Product) && other.NumPending > 0 && _declined.Add(other.Name))
            {
                Log.Declining(other.Name.Replace('_', '.'), Settings.Product);
            }
        }

        stop.WaitHandle.WaitOne(BetweenPolls);
    }
}
