using System.Collections.Concurrent;
using System.Diagnostics;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Gathering;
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
internal sealed class AutoBackend(Func<IEnumerable<DeviceOffer>> find, Action<string> log, double patience = 2)
    : IGatheringBackend
{
    /// <summary>Fewer problems cannot repay a launch.</summary>
    private const int FewestProblems = 256;

    private readonly CpuBackend _cpu = new();
    private readonly ConcurrentDictionary<DeviceKernel, double> _cpuSeconds = new();
    private readonly ConcurrentDictionary<DeviceKernel, Lazy<Task>> _trials = new();
    private readonly Lock _search = new();
    private volatile SharedDevice[]? _devices;
    private volatile SharedDevice[] _faster = [];

    public string Name => string.Join(
        IBackend.And,
        (_devices ?? []).Where(device => device.HasWorked).Select(device => device.Offer.Name).Prepend(_cpu.Name).Distinct());

    public int GroupSize => _faster is [] ? _cpu.GroupSize : DeviceBackend.DeviceGroupSize;

    public int FullLaunch =>
        _faster is [] ? 0 : _faster.Max(device => device.Fault is null ? device.Offer.FullLaunch : 0);

    /// <summary>Lets a test stand in for the clock, since no device that it has is faster than the CPU.</summary>
    public Func<DeviceTiming, DeviceTiming> Judge { get; init; } = timing => timing;

    /// <summary>Ends when the trials that have begun are over.</summary>
    public Task Trials => Task.WhenAll(_trials.Values.Select(trial => trial.Value));

    public void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        if (batch.Count < FewestProblems || _devices is [])
        {
            _cpu.Run<TKernel>(batch);
        }
        else if (_faster is [] || !TryRunOnDevice([batch]))
        {
            RunOnCpu(batch);
        }
    }

    public bool MayTake(Batch batch) => Array.Exists(_faster, device => TimingFor(device, batch) is { IsFaster: true });

    public bool TryRunOnDevice(IReadOnlyList<Batch> batches) =>
        Fastest(batches) is var (device, timing) && device.TryRun(batches, timing);

    /// <summary>Also counts the kernel's time, and starts its trial when that is due.</summary>
    public void RunOnCpu(Batch batch)
    {
        long start = Stopwatch.GetTimestamp();
        batch.Setup.Launch(_cpu, batch);
        if (batch.Count < FewestProblems)
        {
            return;
        }

        var kernel = DeviceKernel.Of(batch.Setup);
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

    /// <summary>Null unless the device has passed the kernel's trial, and may run this batch.</summary>
    private DeviceTiming? TimingFor(SharedDevice device, Batch batch) =>
        device.Known(DeviceKernel.Of(batch.Setup)) is { } measured && Judge(measured) is var timing
        && device.FitsWatchdog(batch, timing)
            ? timing
            : null;

    /// <summary>Null where the workers would be done first on their own cores.</summary>
    private (SharedDevice, DeviceTiming)? Fastest(IReadOnlyList<Batch> batches)
    {
        (SharedDevice, DeviceTiming)? fastest = null;
        double least = double.PositiveInfinity;
        int problems = batches.Sum(batch => batch.Count), cores = Math.Min(batches.Count, Environment.ProcessorCount);
        foreach (SharedDevice device in _faster)
        {
            if (TimingFor(device, batches[0]) is not { } timing)
            {
                continue;
            }

            double seconds = (device.Callers + 1) * timing.Seconds(batches[0], problems);
            if (seconds < Math.Min(least, timing.CpuSeconds(batches[0], problems) / cores))
            {
                fastest = (device, timing);
                least = seconds;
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
            if (Samples.ByKernel.Contains(kernel) && device.Qualify(kernel) is { } measured && Judge(measured).IsFaster)
            {
                lock (_search)
                {
                    _faster = [.. _faster.Union([device])];
                }
            }
        }
    }
}
