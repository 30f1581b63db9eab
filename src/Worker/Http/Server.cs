using System.Net.Sockets;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Kernels.Tables;
using GpuSections.Worker.Cluster;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GpuSections.Worker.Http;

/// <summary>Puts the server together: the queue, what computes, and HTTP.</summary>
internal static class Server
{
    private const int SpareThreads = 12;

    /// <summary>Returns after SIGTERM, Ctrl-C or <paramref name="stop"/>.</summary>
    /// <param name="settings">What it was told.</param>
    /// <param name="logging">Says where the log goes.</param>
    /// <param name="listening">Is given its addresses, once it answers.</param>
    /// <param name="stop">Stops it as a signal does.</param>
    public static void Run(
        ServerSettings settings, Action<ILoggingBuilder> logging, Action<string[]> listening, CancellationToken stop = default)
    {
        using var access = new AccessMiddleware(settings);

        // Routes read tables, compute and wait for the disk on the pool's threads, which must not keep health checks waiting.
        ThreadPool.GetMinThreads(out int workers, out int ports);
        ThreadPool.SetMinThreads(Math.Max(workers, settings.Threads + SpareThreads), ports);
        using ILoggerFactory logs = LoggerFactory.Create(logging);
        ILogger log = logs.CreateLogger("GpuSections.Server");
        using var metrics = new ServerMetrics();
        using IBackend backend = BackendChoice.Open(settings.Backend, reason =>
        {
            log.Fallback(reason);
            metrics.FellBack(1);
        });
        using var store = new JobStore(settings.Data);
        using NatsLink? nats = settings.Nats is null ? null : new NatsLink(settings.Nats, log);
        var queue =
            new Dispatcher(store, settings, backend, metrics, log) { Capacity = new(nats is null ? settings.Threads : 0) };
        using var scheduler = new WorkerScheduler(backend, settings.Threads);
        Publisher? publisher = nats is null ? null : new Publisher(nats, queue, store, settings, log);
        using var threads = new WorkerThreads(publisher is null
            ? WorkerThreads.Of(scheduler, () => new ComputingThread(queue, backend, scheduler).Step)
            : publisher.Loops(metrics));

        WebApplicationBuilder builder = Builder(settings, access.Urls);
        builder.Services.AddSingleton(logs).AddSingleton<IHostedService>(threads);
        using WebApplication app = builder.Build();
        app.Lifetime.ApplicationStopping.Register(queue.Close);
        app.Use((context, next) => Problems.Answer(context, next, log));
        app.Use(access.Admit);
        app.UseRouting();
        Api.Map(app, settings, queue, new SubmissionHandler(store, queue, settings.Limits, log), backend, publisher);
        access.MapSession(app);
        try
        {
            threads.Serve(app, Started, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // It was stopped before it had started.
        }
        catch (SocketException error)
        {
            throw new IOException($"cannot listen on {settings.Urls}: {error.Message}.", error);
        }
        finally
        {
            queue.Close();
            threads.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
        }

        void Started()
        {
            metrics.Observe(queue);
            string urls = string.Join(';', app.Urls);
            log.Listening(urls, queue.Count, settings.Data);
            listening([.. app.Urls]);
        }
    }

    /// <summary>An empty builder reads no file or variable that could open an address past the rule for tokens.</summary>
    private static WebApplicationBuilder Builder(ServerSettings settings, string[] urls)
    {
        long upload = (long)settings.Limits.UploadMegabytes << 20;
        WebApplicationBuilder builder =
            WebApplication.CreateEmptyBuilder(
                new() { ContentRootPath = AppContext.BaseDirectory, ApplicationName = "gpusections" });
        builder.Configuration.AddInMemoryCollection(Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.StartsWith("OTEL_", StringComparison.Ordinal))
            .ToDictionary(name => name, Environment.GetEnvironmentVariable));
        builder.WebHost.UseKestrelCore().UseUrls(urls)
            .ConfigureKestrel(kestrel => (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, upload));
        builder.Services.Configure<FormOptions>(
            form => (form.MemoryBufferThreshold, form.MultipartBodyLengthLimit) = (int.MaxValue, upload))
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(20));
        Api.AddServices(builder.Services);
        ServerMetrics.AddExport(builder.Services);
        return builder;
    }
}
