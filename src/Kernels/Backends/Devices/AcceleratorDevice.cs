using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using GpuSections.Kernels.Backends.Translation;
using ILGPU;
using ILGPU.Backends;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>A device that ILGPU drives itself: a CUDA GPU, or its CPU accelerator as a stand-in for one.</summary>
internal sealed class AcceleratorDevice(Accelerator accelerator) : IDevice
{
    private readonly ConcurrentDictionary<DeviceKernel, Lazy<CompiledKernel>> _translated = new();
    private readonly ConcurrentDictionary<DeviceKernel, Delegate> _launchers = new();

    // ILGPU refers to its kernels only weakly, and unloads one that is collected.
    private readonly ConcurrentBag<Kernel> _loaded = [];

    private delegate void Launcher<T>(
        AcceleratorStream stream, Index1D threads, ArrayView<int> integers, ArrayView<T> numbers, ArrayView<T> outputs,
        ArrayView<T> scratch)
        where T : unmanaged;

    private Accelerator Accelerator { get; } = accelerator;

    public void Translate(DeviceKernel kernel) => Translated(kernel);

    public void Load(DeviceKernel kernel)
    {
        using ScopedAcceleratorBinding binding = Accelerator.BindScoped();
        Kernel loaded = LoadCompiled(Translated(kernel));
        _loaded.Add(loaded);
        _launchers[kernel] = kernel.Precision == Precision.Single
            ? loaded.CreateLauncherDelegate<Launcher<float>>()
            : loaded.CreateLauncherDelegate<Launcher<double>>();
    }

    public IDeviceQueue CreateQueue() => new Queue(this);

    public void Dispose() => Accelerator.Dispose();

    private Kernel LoadCompiled(CompiledKernel compiled)
    {
        try
        {
            int groupSize = Math.Min(Launch.GroupSize, Accelerator.MaxNumThreadsPerGroup);
            return Accelerator.LoadImplicitlyGroupedKernel(compiled, groupSize);
        }
        catch (CudaException error) when (compiled is PTXCompiledKernel ptx)
        {
            throw new DeviceException($"{error.Message}. {CudaDriver.CompilerLog(ptx.PTXAssembly)}");
        }
    }

    private CompiledKernel Translated(DeviceKernel kernel) => _translated.GetOrAdd(kernel, new Lazy<CompiledKernel>(() =>
    {
        // The devices of a driver share one context, whose compiler takes one kernel at a time.
        lock (Accelerator.Context)
        {
            return Accelerator.CompileKernel(kernel.EntryPoint);
        }
    })).Value;

    private sealed class Queue : IDeviceQueue
    {
        private const int Integers = 0, Numbers = 1, Outputs = 2, Scratch = 3;

        private readonly AcceleratorDevice _device;
        private readonly AcceleratorStream _stream;
        private readonly MemoryBuffer1D<byte, Stride1D.Dense>?[] _buffers = new MemoryBuffer1D<byte, Stride1D.Dense>?[4];

        public Queue(AcceleratorDevice device)
        {
            using ScopedAcceleratorBinding binding = device.Accelerator.BindScoped();
            (_device, _stream) = (device, device.Accelerator.CreateStream());
        }

        /// <summary>Only page-locked memory is copied while the kernels of other queues run.</summary>
        public HostBuffer AllocateOnHost(int bytes)
        {
            using ScopedAcceleratorBinding binding = _device.Accelerator.BindScoped();
            nint address = _device.Accelerator is CudaAccelerator ? CudaDriver.AllocatePageLocked(bytes) : 0;
            return address == 0 ? HostBuffer.Pageable(bytes) : new HostBuffer(address, bytes, FreePageLocked);
        }

        public void Start(in Launch launch)
        {
            using ScopedAcceleratorBinding binding = _device.Accelerator.BindScoped();
            ArrayView<byte> integers = View(Integers, launch.Integers.Length), numbers = View(Numbers, launch.Numbers.Length);
            ArrayView<byte> outputs = View(Outputs, launch.OutputBytes), scratch = View(Scratch, launch.ScratchBytes);
            Upload(launch.Integers, integers);
            Upload(launch.Numbers, numbers);
            outputs.MemSet(_stream, byte.MaxValue);
            switch (_device._launchers[launch.Kernel])
            {
                case Launcher<float> run:
                    run(_stream, launch.Threads, integers.Cast<int>(), numbers.Cast<float>(), outputs.Cast<float>(),
                        scratch.Cast<float>());
                    break;
                case Launcher<double> run:
                    run(_stream, launch.Threads, integers.Cast<int>(), numbers.Cast<double>(), outputs.Cast<double>(),
                        scratch.Cast<double>());
                    break;
            }
        }

        public void Finish(Span<byte> outputs)
        {
            using ScopedAcceleratorBinding binding = _device.Accelerator.BindScoped();
            View(Outputs, outputs.Length).SubView(0, outputs.Length)
                .CopyToCPUUnsafeAsync(_stream, ref MemoryMarshal.GetReference(outputs), outputs.Length);
            _stream.Synchronize();
        }

        public void Dispose()
        {
            Array.ForEach(_buffers, buffer => buffer?.Dispose());
            _stream.Dispose();
        }

        private void Upload(ReadOnlySpan<byte> from, ArrayView<byte> to) =>
            to.CopyFromCPUUnsafeAsync(_stream, ref MemoryMarshal.GetReference(from), from.Length);

        private void FreePageLocked(nint address)
        {
            using ScopedAcceleratorBinding binding = _device.Accelerator.BindScoped();
            CudaAPI.CurrentAPI.FreeHostMemory(address);
        }

        /// <summary>Of the exact length, so that the CPU accelerator's bounds checks see every stray index.</summary>
        private ArrayView<byte> View(int buffer, int bytes)
        {
            bytes = Math.Max(bytes, sizeof(double));
            if (_buffers[buffer] is not { } memory || memory.Length < bytes)
            {
                _buffers[buffer]?.Dispose();
                _buffers[buffer] = memory = _device.Accelerator.Allocate1D<byte>(Launch.Capacity(bytes));
            }

            return memory.View.BaseView.SubView(0, bytes);
        }
    }
}
