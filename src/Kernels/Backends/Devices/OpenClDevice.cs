using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using GpuSections.Kernels.Backends.Translation;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>
/// Runs the OpenCL C that ILGPU generates. ILGPU's own accelerator refuses every driver without a generic address space,
/// PoCL among them, so it could never be tested without a GPU. Nor would it let floats be divided exactly.
/// </summary>
internal sealed class OpenClDevice(nint device) : IDevice
{
    private readonly nint _device = device, _context = OpenCl.CreateContext(device);
    private readonly ConcurrentDictionary<DeviceKernel, nint> _programs = new();

    public void Translate(DeviceKernel kernel) => Translator.ToOpenCl(kernel);

    public void Load(DeviceKernel kernel)
    {
        bool roundsDivision = (OpenCl.Number(_device, OpenCl.SingleConfig) & OpenCl.RoundsDivision) != 0;
        _programs[kernel] = OpenCl.BuildProgram(
            _context, _device, Translator.ToOpenCl(kernel), roundsDivision ? "-w -cl-fp32-correctly-rounded-divide-sqrt" : "-w");
    }

    public IDeviceQueue CreateQueue() => new Queue(this);

    public void Dispose()
    {
        foreach (nint program in _programs.Values)
        {
            OpenCl.Release("Program", program);
        }

        OpenCl.Release("Context", _context);
    }

    /// <summary>How ILGPU passes a view, beside its buffer.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct View(int Offset, long Length);

    private sealed class Queue(OpenClDevice owner) : IDeviceQueue
    {
        private const int Integers = 0, Numbers = 1, Outputs = 2, Buffers = 4;

        private readonly nint _queue = OpenCl.CreateQueue(owner._context, owner._device);
        private readonly (nint Handle, int Bytes)[] _buffers = new (nint, int)[Buffers];

        // A kernel object holds its arguments, so threads cannot share it.
        private readonly Dictionary<DeviceKernel, nint> _kernels = [];

        public void Start(in Launch launch)
        {
            if (!_kernels.TryGetValue(launch.Kernel, out nint kernel))
            {
                _kernels[launch.Kernel] = kernel = OpenCl.CreateKernel(owner._programs[launch.Kernel], "Kernel_Run");
            }

            ReadOnlySpan<int> sizes = [launch.Integers.Length, launch.Numbers.Length, launch.OutputBytes, launch.ScratchBytes];
            for (int buffer = 0; buffer < Buffers; buffer++)
            {
                int numberSize = buffer == Integers || launch.Kernel.Precision == Precision.Single ? 4 : 8;
                OpenCl.SetArgument(kernel, buffer, Reserve(buffer, sizes[buffer]));
                OpenCl.SetArgument(kernel, Buffers + 1 + buffer, new View(0, sizes[buffer] / numberSize));
            }

            OpenCl.SetArgument(kernel, Buffers, launch.Threads);
            OpenCl.Write(_queue, _buffers[Integers].Handle, launch.Integers);
            OpenCl.Write(_queue, _buffers[Numbers].Handle, launch.Numbers);
            OpenCl.SetAllBits(_queue, _buffers[Outputs].Handle, launch.OutputBytes);
            OpenCl.Start(_queue, kernel, (launch.Threads + Launch.GroupSize - 1) & -Launch.GroupSize, Launch.GroupSize);
        }

        public void Finish(Span<byte> outputs) => OpenCl.Read(_queue, _buffers[Outputs].Handle, outputs);

        public void Dispose()
        {
            Array.ForEach([.. _kernels.Values], kernel => OpenCl.Release("Kernel", kernel));
            Array.ForEach(_buffers, buffer => OpenCl.Release("MemObject", buffer.Handle));
            OpenCl.Release("CommandQueue", _queue);
        }

        private nint Reserve(int buffer, int bytes)
        {
            ref (nint Handle, int Bytes) memory = ref _buffers[buffer];
            if (memory.Handle == 0 || memory.Bytes < bytes)
            {
                OpenCl.Release("MemObject", memory.Handle);
                memory = default;
                memory = (OpenCl.CreateBuffer(owner._context, Launch.Capacity(bytes)), Launch.Capacity(bytes));
            }

            return memory.Handle;
        }
    }
}
