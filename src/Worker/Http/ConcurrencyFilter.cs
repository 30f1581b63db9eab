using System.Threading.RateLimiting;
using GpuSections.Worker.Hosting;
using Microsoft.AspNetCore.Http;

namespace GpuSections.Worker.Http;

/// <summary>Lets only a few requests of a route work at once, which bounds their memory. The others wait in line.</summary>
internal sealed class ConcurrencyFilter(int atOnce) : IEndpointFilter, IDisposable
{
    public const int MostWaiting = 256;

    private readonly ConcurrencyLimiter _limiter = new(new() { PermitLimit = atOnce, QueueLimit = MostWaiting });

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        using RateLimitLease lease = await _limiter.AcquireAsync(1, context.HttpContext.RequestAborted);
        return lease.IsAcquired
            ? await next(context)
            : throw new RefusalException(429, $"more than the limit of {MostWaiting} such requests are waiting.");
    }

    public void Dispose() => _limiter.Dispose();
}
