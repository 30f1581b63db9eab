using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;

namespace GpuSections.Kernels.Backends;

/// <summary>Gives every batch to the least busy of some devices, however slow they are. The CPU does what they cannot.</summary>
internal sealed class DeviceBackend(IEnumerable<DeviceOffer> offers, Action<string> log) : IGatheringBackend
{
    public const int DeviceGroupSize = 1 << 15;

    private readonly CpuBackend _cpu = new();
    private readonly SharedDevice[] _devices = [.. offers.Select(offer => new SharedDevice(offer, log))];
    private bool _cpuHasWorked;
    private int _turn;

    public string Name => string.Join(IBackend.And, _devices
        .Where(device => device.HasWorked || (device.Fault is null && !_cpuHasWorked))
        .Select(device => device.Offer.Name).Concat(_cpuHasWorked ? [_cpu.Name] : []).Distinct());

    public int GroupSize => Array.Exists(_devices, device => device.Fault is null) ? DeviceGroupSize : _cpu.GroupSize;

    public int FullLaunch => _devices.Max(device => device.Fault is null ? device.Offer.FullLaunch : 0);

    public void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        if (!MayTake(batch) || !TryRunOnDevice([batch]))
        {
            RunOnCpu(batch);
        }
    }

    public bool MayTake(Batch batch) => Samples.ByKernel.Contains(DeviceKernel.Of(batch.Setup));

    public bool TryRunOnDevice(IReadOnlyList<Batch> batches)
    {
        var kernel = DeviceKernel.Of(batches[0].Setup);
        int turn = Interlocked.Increment(ref _turn) & int.MaxValue;
        SharedDevice? device = _devices.Select((_, index) => _devices[(index + turn % _devices.Length) % _devices.Length])
            .Where(each => each.Qualify(kernel) is { } timing && each.FitsWatchdog(batches[0], timing))
            .MinBy(each => each.Callers);
        return device?.Known(kernel) is { } known && device.TryRun(batches, known);
    }

    public void RunOnCpu(Batch batch)
    {
        _cpuHasWorked = true;
        batch.Setup.Launch(_cpu, batch);
    }

    public void Dispose() => Array.ForEach(_devices, device => device.Dispose());
}
