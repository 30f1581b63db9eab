using GpuSections.Kernels.Backends.Translation;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>A device behind its driver. Threads share it, and any member may throw anything.</summary>
internal interface IDevice : IDisposable
{
    /// <summary>The slow part of compiling, which keeps out of the driver, so that the process may end meanwhile.</summary>
    void Translate(DeviceKernel kernel);

    /// <summary>Hands a kernel to the driver, once, before any queue starts it.</summary>
    void Load(DeviceKernel kernel);

    IDeviceQueue CreateQueue();
}

/// <summary>A stream of work with its own buffers, for one thread at a time. Queues overlap each other.</summary>
internal interface IDeviceQueue : IDisposable
{
    /// <summary>Memory for the tables and outputs of its launches. The caller disposes it before the queue.</summary>
    HostBuffer AllocateOnHost(int bytes) => HostBuffer.Pageable(bytes);

    /// <summary>Uploads the tables, sets every bit of the outputs, and starts the kernel.</summary>
    /// <remarks>The tables must neither move nor change until <see cref="Finish"/> returns.</remarks>
    void Start(in Launch launch);

    /// <summary>Waits for the kernel and downloads its outputs.</summary>
    void Finish(Span<byte> outputs);
}

/// <summary>The arguments of <see cref="DeviceKernel.Run"/>.</summary>
internal readonly ref struct Launch
{
    /// <summary>Small groups of threads spread even a few thousand problems over the whole GPU.</summary>
    public const int GroupSize = 64;

    public required DeviceKernel Kernel { get; init; }

    public required int Threads { get; init; }

    public required ReadOnlySpan<byte> Integers { get; init; }

    public required ReadOnlySpan<byte> Numbers { get; init; }

    public required int OutputBytes { get; init; }

    public required int ScratchBytes { get; init; }

    /// <summary>The size to allocate for so many bytes: a power of two, so that a buffer seldom has to grow.</summary>
    public static int Capacity(int bytes) => (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(bytes, 4096));
}

/// <summary>A device that a driver offers, or the lack of one.</summary>
/// <param name="Backend">The name that selects it, such as <c>cuda</c>.</param>
/// <param name="Model">Null where the driver or any device is missing.</param>
/// <param name="Obstacle">Why it cannot be used, as the rest of a sentence; null if it can.</param>
internal sealed record DeviceOffer(string Backend, string? Model, string? Obstacle = null)
{
    /// <summary>As many as its 65,536 registers hold at 168 each, which is about what the kernels take.</summary>
    private const int ThreadsPerMultiprocessor = 384;

    /// <summary>What a manifest records.</summary>
    public string Name => Model is null ? Backend : $"{Backend} ({Model})";

    /// <summary>The driver's version and the like.</summary>
    public string Details { get; init; } = "";

    /// <summary>The bytes that may be allocated.</summary>
    public long Memory { get; init; }

    /// <summary>A driver for the CPU cannot beat the lanes.</summary>
    public bool IsProcessor { get; init; }

    /// <summary>Whether the system may reset it during a long launch, as it does with a display's GPU.</summary>
    public bool HasWatchdog { get; init; }

    /// <summary>A GPU's streaming multiprocessors or compute units; 0 for a processor.</summary>
    public int Multiprocessors { get; init; }

    /// <summary>How many problems fill it.</summary>
    public int FullLaunch => Multiprocessors * ThreadsPerMultiprocessor;

    public Func<IDevice> Open { get; init; } = () => throw new DeviceException(Obstacle ?? "it cannot be opened.");
}

/// <summary>A device is missing, unfit or at fault. The message says which.</summary>
internal sealed class DeviceException(string message) : NotSupportedException(message);
