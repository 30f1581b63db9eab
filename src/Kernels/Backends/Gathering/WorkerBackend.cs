namespace GpuSections.Kernels.Backends.Gathering;

/// <summary>The back end as one worker sees it. While a batch waits for others, the core is free.</summary>
/// <param name="shared">That of all workers.</param>
/// <param name="gatherer">That of the worker's job; null if the back end never has a device.</param>
/// <param name="cores">One is held during a piece.</param>
/// <param name="gathers">Whether gathering pays at present.</param>
/// <param name="beginning">Is told of each piece that begins.</param>
internal sealed class WorkerBackend(
    IBackend shared, BatchGatherer? gatherer, SemaphoreSlim cores, Func<bool> gathers, Action beginning) : IBackend
{
    private int _memberships;

    public string Name => shared.Name;

    public int GroupSize => shared.GroupSize;

    /// <summary>Until the result is disposed, the job's other workers wait for this one's batches.</summary>
    public IDisposable Join()
    {
        if (_memberships++ == 0)
        {
            gatherer?.Join();
        }

        return new Scope(Leave);
    }

    public IDisposable BeginPiece()
    {
        beginning();
        IDisposable membership = Join();
        cores.Wait();
        return new Scope(() =>
        {
            cores.Release();
            membership.Dispose();
        });
    }

    public void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        if (shared is not IGatheringBackend devices || !gathers())
        {
            shared.Run<TKernel>(batch);
        }
        else if (batch.Count < Batch.Block || !devices.MayTake(batch) || !AwaitLaunch(batch))
        {
            // Less than a block is solved before the core could be handed over.
            devices.RunOnCpu(batch);
        }
    }

    public void Dispose()
    {
    }

    private bool AwaitLaunch(Batch batch)
    {
        cores.Release();
        try
        {
            return gatherer!.TrySolve(batch);
        }
        finally
        {
            cores.Wait();
        }
    }

    private void Leave()
    {
        if (--_memberships == 0)
        {
            gatherer?.Leave();
        }
    }

    private sealed class Scope(Action end) : IDisposable
    {
        public void Dispose() => end();
    }
}
