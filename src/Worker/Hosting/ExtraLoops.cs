namespace GpuSections.Worker.Hosting;

/// <summary>Keeps as many loops going, each on a thread of its own, as are wanted at the time.</summary>
internal sealed class ExtraLoops(Func<int> wanted, Func<Action<CancellationToken>> create)
{
    private static readonly TimeSpan BetweenPolls = TimeSpan.FromSeconds(0.25);

    /// <summary>Returns once it is stopped and all loops have ended. If one throws, all end and it throws.</summary>
    public void Run(CancellationToken stop)
    {
        using var halt = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Dictionary<int, Task> running = [];
        while (!halt.Token.WaitHandle.WaitOne(BetweenPolls))
        {
            foreach (int number in Enumerable.Range(0, wanted()))
            {
                if (!running.TryGetValue(number, out Task? loop) || loop.IsCompletedSuccessfully)
                {
                    running[number] = Task.Factory.StartNew(
                        () => Repeat(number, halt), CancellationToken.None, TaskCreationOptions.LongRunning,
                        TaskScheduler.Default);
                }
            }
        }

        Task.WhenAll(running.Values).GetAwaiter().GetResult();
    }

    private void Repeat(int number, CancellationTokenSource halt)
    {
        try
        {
            Action<CancellationToken> step = create();
            while (number < wanted() && !halt.IsCancellationRequested)
            {
                step(halt.Token);
            }
        }
        catch (OperationCanceledException) when (halt.IsCancellationRequested)
        {
            // The usual end, which must not hide the fault of another loop.
        }
        catch
        {
            halt.Cancel();
            throw;
        }
    }
}
