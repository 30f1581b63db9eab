using System.Collections.Concurrent;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;

namespace GpuSections.Tests.Kernels.Backends;

internal enum Fault
{
    None,
    Opening,
    Compiling,
    Memory,
    Crash,
    WrongNumbers,
    Unfinished,
}

/// <summary>The emulated device, dressed up as a GPU that shows a fault once it is set.</summary>
internal sealed class FaultyDevice : IDevice
{
    // Compiling takes a while, so all tests share one device.
    private static readonly IDevice Emulated = DeviceSearch.Find(DeviceSearch.Emulated)[0].Open();
    private static readonly ConcurrentDictionary<DeviceKernel, Lazy<bool>> Loaded = new();

    public Fault Fault { get; set; }

    public ConcurrentQueue<(int Threads, long Bytes)> Launches { get; } = new();

    public DeviceOffer Offer(string model = "mock", long memory = 1 << 30) => new("cuda", model)
    {
        Memory = memory,
        IsProcessor = true,
        Open = () => Fault == Fault.Opening ? throw new InvalidOperationException("no permission") : this,
    };

    public void Translate(DeviceKernel kernel) => Emulated.Translate(kernel);

    public void Load(DeviceKernel kernel) => _ = Fault == Fault.Compiling
        ? throw new InvalidOperationException("line 1:\nsyntax error")
        : Loaded.GetOrAdd(kernel, new Lazy<bool>(() =>
        {
            Emulated.Load(kernel);
            return true;
        })).Value;

    public IDeviceQueue CreateQueue() => new Queue(this, Emulated.CreateQueue());

    public void Dispose()
    {
        if (Fault == Fault.Crash)
        {
            throw new InvalidOperationException("device lost");
        }
    }

    private sealed class Queue(FaultyDevice device, IDeviceQueue inner) : IDeviceQueue
    {
        public void Start(in Launch launch)
        {
            device.Launches.Enqueue(
                (launch.Threads, launch.Integers.Length + launch.Numbers.Length + launch.OutputBytes + launch.ScratchBytes));
            inner.Start(device.Fault switch
            {
                Fault.Memory => throw new InsufficientMemoryException("out of memory"),
                Fault.Unfinished => launch with { Threads = launch.Threads - 1 },
                _ => launch,
            });
        }

        public void Finish(Span<byte> outputs)
        {
            inner.Finish(outputs);
            for (int at = 0; at < outputs.Length && device.Fault is Fault.WrongNumbers or Fault.Crash; at += sizeof(double))
            {
                outputs[at] ^= 1;
            }

            if (device.Fault == Fault.Crash)
            {
                throw new InvalidOperationException("device lost");
            }
        }

        public void Dispose() => inner.Dispose();
    }
}
