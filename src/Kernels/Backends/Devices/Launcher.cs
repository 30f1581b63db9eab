using System.Numerics;
using System.Runtime.InteropServices;
using GpuSections.Kernels.Backends.Translation;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>Runs batches on one queue: cuts them into launches, packs their tables, and sees that every output arrives.</summary>
/// <param name="queue">It is disposed with the launcher.</param>
/// <param name="mostBytes">For all buffers of a launch. Being an int, it keeps every index of the kernel within an int.</param>
internal sealed class Launcher(IDeviceQueue queue, int mostBytes) : IDisposable
{
    private readonly List<int> _integers = [];
    private readonly List<SectionTable> _sections = [];
    private byte[] _numbers = [], _outputs = [];

    /// <summary>Fills the batch's outputs, in launches of at most <paramref name="mostProblems"/> or one block.</summary>
    public void Run(Batch batch, int mostProblems)
    {
        KernelSetup setup = batch.Setup;
        long shared = sizeof(double) * (DeviceKernel.Settings + (long)setup.Settings.Length + batch.Layout.Entries.Length
            + setup.Constants.Length);
        long each = sizeof(double) * (1L + batch.Sections[0].Numbers.Length + setup.Inputs + setup.Outputs + setup.Scratch);
        int fitting = (int)((mostBytes - shared) / each);
        if (fitting < Batch.Block)
        {
            throw new DeviceException("it has too little memory for this job.");
        }

        int size = Math.Max(Batch.Block, Math.Min(fitting, mostProblems) & -Batch.Block);
        for (int first = 0; first < batch.Count; first += size)
        {
            if (setup.Precision == Precision.Single)
            {
                Run<float, int>(batch, first, Math.Min(size, batch.Count - first));
            }
            else
            {
                Run<double, long>(batch, first, Math.Min(size, batch.Count - first));
            }
        }
    }

    public void Dispose() => queue.Dispose();

    private static Span<T> Reserve<T>(ref byte[] memory, int count)
        where T : unmanaged
    {
        int bytes = count * Unsafe.SizeOf<T>();
        memory = memory.Length < bytes ? new byte[Launch.Capacity(bytes)] : memory;
        return MemoryMarshal.Cast<byte, T>(memory.AsSpan(0, bytes));
    }

    /// <summary>No arithmetic yields the NaN whose bits are all set, so it shows a thread that never finished.</summary>
    private static bool IsComplete<TBits>(ReadOnlySpan<TBits> outputs, int count, int quantities)
        where TBits : IBinaryInteger<TBits>
    {
        int whole = count & -Batch.Block;
        for (int quantity = 0; quantity < quantities && whole < count; quantity++)
        {
            if (outputs.Slice(whole * quantities + quantity * Batch.Block, count - whole).Contains(TBits.AllBitsSet))
            {
                return false;
            }
        }

        return !outputs[..(whole * quantities)].Contains(TBits.AllBitsSet);
    }

    private void Run<T, TBits>(Batch batch, int first, int count)
        where T : unmanaged, INumberBase<T>
        where TBits : unmanaged, IBinaryInteger<TBits>
    {
        KernelSetup setup = batch.Setup;
        int padded = Batch.Padded(count), inputsAt = PackIntegers(batch, first, count);
        Span<T> numbers = Reserve<T>(ref _numbers, inputsAt + padded * setup.Inputs);
        Span<T> outputs = Reserve<T>(ref _outputs, padded * setup.Outputs);
        Numbers.Convert<double, T>(setup.Constants, numbers);
        for (int section = 0; section < _sections.Count; section++)
        {
            int at = setup.Constants.Length + section;
            foreach (double number in _sections[section].Numbers)
            {
                numbers[at] = T.CreateTruncating(number);
                at += _sections.Count;
            }
        }

        Numbers.Convert<double, T>(batch.Inputs.AsSpan(first * setup.Inputs, padded * setup.Inputs), numbers[inputsAt..]);
        queue.Start(new Launch
        {
            Kernel = DeviceKernel.Of(setup),
            Threads = count,
            Integers = MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(_integers)),
            Numbers = MemoryMarshal.AsBytes(numbers),
            OutputBytes = outputs.Length * Unsafe.SizeOf<T>(),
            ScratchBytes = padded * setup.Scratch * Unsafe.SizeOf<T>(),
        });
        queue.Finish(MemoryMarshal.AsBytes(outputs));
        if (!IsComplete<TBits>(MemoryMarshal.Cast<T, TBits>(outputs), count, setup.Outputs))
        {
            throw new DeviceException("it left problems unfinished.");
        }

        Numbers.Convert<T, double>(outputs, batch.Outputs.AsSpan(first * setup.Outputs));
    }

    /// <summary>Also lists the sections, and returns where the inputs start among the numbers.</summary>
    private int PackIntegers(Batch batch, int first, int count)
    {
        KernelSetup setup = batch.Setup;
        _sections.Clear();
        CollectionsMarshal.SetCount(_integers, DeviceKernel.Settings);
        _integers.AddRange(setup.Settings);
        _integers[DeviceKernel.LayoutAt] = _integers.Count;
        _integers.AddRange(batch.Layout.Entries);
        _integers[DeviceKernel.ChoicesAt] = _integers.Count;
        foreach (SectionTable section in batch.Sections.Slice(first, count))
        {
            if (_sections.Count == 0 || !ReferenceEquals(section, _sections[^1]))
            {
                _sections.Add(section);
            }

            _integers.Add(_sections.Count - 1);
        }

        _integers[DeviceKernel.SectionsAt] = setup.Constants.Length;
        _integers[DeviceKernel.SectionCount] = _sections.Count;
        _integers[DeviceKernel.Inputs] = setup.Inputs;
        _integers[DeviceKernel.Outputs] = setup.Outputs;
        _integers[DeviceKernel.Scratch] = setup.Scratch;

        // The inputs start on a whole block, so that a warp's read does not straddle cache lines.
        return _integers[DeviceKernel.InputsAt] =
            Batch.Padded(setup.Constants.Length + _sections.Count * _sections[0].Numbers.Length);
    }
}
