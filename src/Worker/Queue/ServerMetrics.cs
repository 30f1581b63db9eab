using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace GpuSections.Worker.Queue;

/// <summary>The server's OpenTelemetry instruments. In a cluster they cover the workers too, from their reports.</summary>
internal sealed class ServerMetrics : IDisposable
{
    private const int RateSeconds = 10;

    private readonly Meter _meter = new("GpuSections");
    private readonly Counter<long> _rows, _pieces, _fallbacks, _ended, _duplicates;
    private readonly (long Second, long Rows)[] _recent = new (long, long)[RateSeconds + 1];

    public ServerMetrics()
    {
        _rows = _meter.CreateCounter<long>("gpusections.rows", description: "Rows of the table results that were stored");
        _pieces = _meter.CreateCounter<long>("gpusections.chunks", description: "Chunks that were computed");
        _fallbacks = _meter.CreateCounter<long>("gpusections.fallbacks", description: "Devices whose work fell to the CPU");
        _ended = _meter.CreateCounter<long>("gpusections.jobs.ended", description: "Jobs that are done, failed or cancelled");
        _duplicates = _meter.CreateCounter<long>("gpusections.duplicates", description: "Chunks that came in a second time");
        _meter.CreateObservableGauge("gpusections.rows.rate", RowsPerSecond, description: $"Rows a second, over {RateSeconds} s");
    }

    private static long Now => Environment.TickCount64 / 1000;

    /// <summary>Metrics are there to be pulled. They are sent only to an endpoint that the user has named.</summary>
    public static void AddExport(IServiceCollection services) => services.AddOpenTelemetry()
        .ConfigureResource(resource => resource.AddService("gpusections"))
        .WithMetrics(metrics =>
        {
            metrics.AddMeter("GpuSections", "Microsoft.AspNetCore.Hosting")
                .AddPrometheusExporter(pull => pull.ScrapeResponseCacheDurationMilliseconds = 0);
            if (!string.IsNullOrWhiteSpace(Environment.GetEnvironmentVariable("OTEL_EXPORTER_OTLP_ENDPOINT")))
            {
                metrics.AddOtlpExporter();
            }
        });

    /// <summary>Call it once the export has started, so that it sees the zeros.</summary>
    public void Observe(Dispatcher queue)
    {
        _meter.CreateObservableGauge("gpusections.queue.depth", () => queue.Count, description: "Jobs that wait or run");
        _meter.CreateObservableGauge("gpusections.threads", () => queue.Capacity.Threads, description: "Threads that compute");
        _fallbacks.Add(0);
        _duplicates.Add(0);
    }

    public void Stored(long rows, string backend)
    {
        _rows.Add(rows, KeyValuePair.Create("backend", (object?)backend));
        _pieces.Add(1, KeyValuePair.Create("backend", (object?)backend));
        lock (_recent)
        {
            long now = Now;
            ref (long Second, long Rows) slot = ref _recent[now % _recent.Length];
            slot = (now, rows + (slot.Second == now ? slot.Rows : 0));
        }
    }

    public void FellBack(int devices) => _fallbacks.Add(devices);

    public void Duplicate() => _duplicates.Add(1);

    public void Ended(JobState state) => _ended.Add(1, KeyValuePair.Create("state", (object?)state.Name()));

    public void Dispose() => _meter.Dispose();

    private double RowsPerSecond()
    {
        lock (_recent)
        {
            long now = Now;
            return _recent.Where(slot => now - slot.Second is > 0 and <= RateSeconds)
                .Sum(slot => (double)slot.Rows) / RateSeconds;
        }
    }
}
