using System.Collections.Concurrent;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;

namespace GpuSections.Kernels.Backends;

/// <summary>
/// A device as the threads of a run share it. It gets no work for a kernel before it has passed that kernel's trial, and
/// none at all after its first fault, which is logged once. No member throws.
/// </summary>
internal sealed class SharedDevice(DeviceOffer offer, Action<string> log) : IDisposable
{
    /// <summary>Enough for one to upload and one to download while the others compute.</summary>
    public const int Queues = 4;

    private const int MostBytes = 1 << 30, LongestCause = 1200;

    private readonly Lazy<IDevice> _device = new(offer.Open);
    private readonly ConcurrentDictionary<DeviceKernel, Lazy<DeviceTiming?>> _timings = new();
    private readonly ConcurrentStack<Launcher> _idle = new();
    private readonly SemaphoreSlim _free = new(Queues);

    // Held while a trial is in the driver, so that disposing waits for that but not for a translation.
    private readonly Lock _trial = new();
    private string? _fault;
    private int _callers;
    private volatile bool _disposed;

    public DeviceOffer Offer => offer;

    /// <summary>How many threads use it or wait for it.</summary>
    public int Callers => Volatile.Read(ref _callers);

    public string? Fault => Volatile.Read(ref _fault);

    public bool HasWorked { get; private set; }

    /// <summary>Compiles and tries a kernel, the first time that it is asked. Null if the device is not to run it.</summary>
    public DeviceTiming? Qualify(DeviceKernel kernel) =>
        Fault is null ? _timings.GetOrAdd(kernel, key => new Lazy<DeviceTiming?>(() => RunTrial(key))).Value : null;

    /// <summary>Like <see cref="Qualify"/>, but null where that would take time.</summary>
    public DeviceTiming? Known(DeviceKernel kernel) =>
        Fault is null && _timings.TryGetValue(kernel, out Lazy<DeviceTiming?>? timing) && timing.IsValueCreated
            ? timing.Value
            : null;

    public bool FitsWatchdog(Batch batch, DeviceTiming timing) => !offer.HasWatchdog || timing.FitsWatchdog(batch);

    /// <summary>For batches of one setup and layout. False if they are still to be solved.</summary>
    public bool TryRun(IReadOnlyList<Batch> batches, DeviceTiming timing)
    {
        try
        {
            Use(launcher => launcher.Run(batches, offer.HasWatchdog ? timing.MostProblems(batches[0]) : int.MaxValue));
        }
        catch (Exception error)
        {
            return Retire($"failed: {Cause(error)}");
        }

        if (batches.Select(DeviceSelfTest.SpotCheck).FirstOrDefault(found => found is not null) is { } difference)
        {
            return Retire($"gave a wrong answer: {difference}.", HasWorked
                ? " Its earlier answers were checked only by samples, so repeat the job in a new folder with --backend cpu."
                : "");
        }

        return HasWorked = true;
    }

    public void Dispose()
    {
        lock (_trial)
        {
            if (_disposed)
            {
                return;
            }

            _disposed = true;
            _free.Dispose();
            try
            {
                Array.ForEach([.. _idle], launcher => launcher.Dispose());
                if (_device.IsValueCreated)
                {
                    _device.Value.Dispose();
                }
            }
            catch (Exception)
            {
                // A device that was lost cannot even be released, and that must not spoil a finished run.
            }
        }
    }

    private static string Cause(Exception error)
    {
        string cause = error.GetBaseException().Message.ReplaceLineEndings(" ").Trim().TrimEnd('.');
        return (cause.Length > LongestCause ? cause[..LongestCause] + ".." : cause) + ".";
    }

    private DeviceTiming? RunTrial(DeviceKernel kernel)
    {
        string stage = "cannot be opened";
        try
        {
            lock (_trial)
            {
                ObjectDisposedException.ThrowIf(_disposed, this);
                _ = _device.Value;
            }

            stage = $"cannot compile the {kernel.Name} kernel";
            _device.Value.Translate(kernel);
            lock (_trial)
            {
                ObjectDisposedException.ThrowIf(_disposed, this);
                _device.Value.Load(kernel);
                stage = "failed its trial";
                DeviceTiming? timing = null;
                Use(launcher => timing = DeviceSelfTest.Run(launcher, kernel, offer.HasWatchdog));
                return timing;
            }
        }
        catch (Exception error)
        {
            Retire($"{stage}: {Cause(error)}");
            return null;
        }
    }

    private void Use(Action<Launcher> work)
    {
        Interlocked.Increment(ref _callers);
        _free.Wait();
        Launcher? launcher = null;
        try
        {
            if (Fault is not null)
            {
                throw new DeviceException(Fault);
            }

            // Buffers grow to powers of two and keep their size, so all queues together may take a few times this share.
            int bytes = (int)Math.Min(MostBytes, offer.Memory / (8 * Queues));
            launcher = _idle.TryPop(out Launcher? idle) ? idle : new Launcher(_device.Value.CreateQueue(), bytes);
            work(launcher);
        }
        finally
        {
            if (launcher is not null)
            {
                _idle.Push(launcher);
            }

            _free.Release();
            Interlocked.Decrement(ref _callers);
        }
    }

    private bool Retire(string fault, string advice = "")
    {
        if (Interlocked.CompareExchange(ref _fault, fault, null) is null && !_disposed)
        {
            log($"{offer.Name} {fault} It is not used any further, and the CPU does its work.{advice}");
        }

        return false;
    }
}
