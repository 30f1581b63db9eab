using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;

namespace GpuSections.Kernels.Backends;

/// <summary>Gives every batch to the least busy of some devices, however slow they are. The CPU does what they cannot.</summary>
internal sealed class DeviceBackend(IEnumerable<DeviceOffer> offers, Action<string> log) : IBackend
{
    public const int DeviceGroupSize = 1 << 15;

    private readonly CpuBackend _cpu = new();
    private readonly SharedDevice[] _devices = [.. offers.Select(offer => new SharedDevice(offer, log))];
    private bool _cpuHasWorked;
    private int _turn;

    public string Name => string.Join(IBackend.And, _devices.Where(device => device.HasWorked || device.Fault is null)
        .Select(device => device.Offer.Name).Concat(_cpuHasWorked ? [_cpu.Name] : []).Distinct());

    public int GroupSize => Array.Exists(_devices, device => device.Fault is null) ? DeviceGroupSize : _cpu.GroupSize;

    public void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        var kernel = DeviceKernel.Of(batch.Setup);
        int turn = Interlocked.Increment(ref _turn) & int.MaxValue;
        SharedDevice? device = _devices.Select((_, index) => _devices[(index + turn % _devices.Length) % _devices.Length])
            .Where(each => Samples.ByKernel.Contains(kernel) && each.Qualify(kernel) is { } pace
                && (each.Offer.IsProcessor || pace.FitsWatchdog(batch)))
            .MinBy(each => each.Callers);
        if (device?.Known(kernel) is not { } known || !device.TryRun(batch, known))
        {
            _cpuHasWorked = true;
            _cpu.Run<TKernel>(batch);
        }
    }

    public void Dispose() => Array.ForEach(_devices, device => device.Dispose());
}
