using GpuSections.Kernels.Backends.Gathering;
using Microsoft.Extensions.Hosting;

namespace GpuSections.Worker.Hosting;

/// <summary>Loops that each keep a thread of their own until the host stops. If one throws, the host stops.</summary>
internal sealed class WorkerThreads(IEnumerable<Action<CancellationToken>> loops) : BackgroundService
{
    public static IEnumerable<Action<CancellationToken>> Of(int threads, Func<Action<CancellationToken>> loop) =>
        Enumerable.Range(0, threads).Select(_ => loop());

    /// <summary>One loop for each of a scheduler's threads, and one that keeps its extra workers going.</summary>
    public static IEnumerable<Action<CancellationToken>> Of(
        WorkerScheduler scheduler, Func<Action<CancellationToken>> loop) =>
        Of(scheduler.Threads, loop).Append(new ExtraLoops(() => scheduler.ExtraWorkers, loop).Run);

    /// <summary>Runs a host until it is told to stop, and passes on what ended a loop.</summary>
    public void Serve(IHost host, Action started, CancellationToken stop)
    {
        host.StartAsync(stop).GetAwaiter().GetResult();
        started();
        host.WaitForShutdownAsync(stop).GetAwaiter().GetResult();
        if (ExecuteTask is { IsFaulted: true } failed)
        {
            failed.GetAwaiter().GetResult();
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
        void Run(Action<CancellationToken> loop)
        {
            try
            {
                while (!halt.IsCancellationRequested)
                {
                    loop(halt.Token);
                }
            }
            catch (OperationCanceledException) when (halt.IsCancellationRequested)
            {
                // The usual end.
            }
            finally
            {
                halt.Cancel();
            }
        }

        await Task.WhenAll(loops.Select(loop => Task.Factory.StartNew(
            () => Run(loop), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
    }
}
