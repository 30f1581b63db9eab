using System.Collections.Concurrent;
using System.Diagnostics;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;

namespace GpuSections.Kernels.Backends;

/// <summary>
/// Starts on the CPU, and touches no driver until a kernel has kept it busy with large batches for a while. Then a thread
/// tries the GPUs, and from there on each batch goes where it will be done first.
/// </summary>
/// <param name="find">Lists the GPUs.</param>
/// <param name="log">Takes one line for each GPU that is unfit or fails.</param>
/// <param name="patience">The CPU seconds that a kernel must have taken.</param>
internal sealed class AutoBackend(Func<IEnumerable<DeviceOffer>> find, Action<string> log, double patience = 2) : IBackend
{
    /// <summary>Fewer problems cannot repay a launch.</summary>
    private const int FewestProblems = 256;

    private readonly CpuBackend _cpu = new();
    private readonly ConcurrentDictionary<DeviceKernel, double> _cpuSeconds = new();
    private readonly ConcurrentDictionary<DeviceKernel, Lazy<Task>> _trials = new();
    private readonly Lock _search = new();
    private volatile SharedDevice[]? _devices;
    private volatile bool _hasFasterDevice;

    public string Name => string.Join(
        IBackend.And,
        (_devices ?? []).Where(device => device.HasWorked).Select(device => device.Offer.Name).Prepend(_cpu.Name).Distinct());

    public int GroupSize => _hasFasterDevice ? DeviceBackend.DeviceGroupSize : _cpu.GroupSize;

    /// <summary>Lets a test stand in for the clock, since no device that it has is faster than the CPU.</summary>
    public Func<Pace, Pace> Judge { get; init; } = pace => pace;

    /// <summary>Ends when the trials that have begun are over.</summary>
    public Task Trials => Task.WhenAll(_trials.Values.Select(trial => trial.Value));

    public void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        if (batch.Count < FewestProblems || _devices is [])
        {
            _cpu.Run<TKernel>(batch);
            return;
        }

        var kernel = DeviceKernel.Of(batch.Setup);
        if (Fastest(batch, kernel) is var (device, pace) && device.TryRun(batch, pace))
        {
            return;
        }

        long start = Stopwatch.GetTimestamp();
        _cpu.Run<TKernel>(batch);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        if (_cpuSeconds.AddOrUpdate(kernel, seconds, (_, before) => before + seconds) >= patience)
        {
            _ = _trials.GetOrAdd(kernel, key => new(() => Task.Factory.StartNew(
                () => Try(key), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))).Value;
        }
    }

    public void Dispose()
    {
        lock (_search)
        {
            Array.ForEach(_devices ??= [], device => device.Dispose());
        }
    }

    /// <summary>Null where the calling core would be done first.</summary>
    private (SharedDevice, Pace)? Fastest(Batch batch, DeviceKernel kernel)
    {
        (SharedDevice, Pace)? fastest = null;
        double least = double.PositiveInfinity;
        foreach (SharedDevice device in _devices ?? [])
        {
            if (device.Known(kernel) is { } measured && Judge(measured) is var pace && pace.FitsWatchdog(batch)
                && (device.Callers + 1) * pace.Seconds(batch) is var seconds && seconds < Math.Min(least, pace.CpuSeconds(batch)))
            {
                (fastest, least) = ((device, pace), seconds);
            }
        }

        return fastest;
    }

    private void Try(DeviceKernel kernel)
    {
        lock (_search)
        {
            _devices ??= [.. BackendChoice.Fit(find(), log).Select(offer => new SharedDevice(offer, log))];
        }

        foreach (SharedDevice device in _devices)
        {
            if (Samples.ByKernel.Contains(kernel) && device.Qualify(kernel) is { } measured
                && Judge(measured) is var pace && pace.SecondsEach < pace.CpuSecondsEach)
            {
                _hasFasterDevice = true;
            }
        }
    }
}
