using System.Numerics;
using System.Runtime.InteropServices;
using GpuSections.Kernels.Backends.Translation;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>Runs batches on one queue: cuts them into launches, packs their tables, and sees that every output arrives.</summary>
/// <param name="queue">It is disposed with the launcher.</param>
/// <param name="mostBytes">For all buffers of a launch. Being an int, it keeps every index of the kernel within an int.</param>
internal sealed class Launcher(IDeviceQueue queue, int mostBytes) : IDisposable
{
    private const int IntegerBuffer = 0, NumberBuffer = 1, OutputBuffer = 2;

    private readonly HostBuffer?[] _buffers = new HostBuffer?[3];
    private readonly List<SectionTable> _sections = [];

    /// <summary>
    /// Fills the outputs of padded batches of one setup and layout, in as few launches of at most
    /// <paramref name="mostProblems"/>, or one block, as fit.
    /// </summary>
    public void Run(IReadOnlyList<Batch> batches, int mostProblems = int.MaxValue)
    {
        foreach (LaunchPlan plan in LaunchPlan.Cut(batches, Math.Min(FittingProblems(batches[0]), mostProblems)))
        {
            if (plan.Setup.Precision == Precision.Single)
            {
                Run<float, int>(plan);
            }
            else
            {
                Run<double, long>(plan);
            }
        }
    }

    public void Dispose()
    {
        Array.ForEach(_buffers, buffer => buffer?.Dispose());
        queue.Dispose();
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

    private int FittingProblems(Batch batch)
    {
        KernelSetup setup = batch.Setup;
        int integers = DeviceKernel.Settings + setup.Settings.Length + batch.Layout.Entries.Length;
        int each = 1 + batch.Sections[0].Numbers.Length + setup.Inputs + setup.Outputs + setup.Scratch;
        int fitting = (mostBytes / sizeof(double) - integers - setup.Constants.Length) / each;
        return fitting >= Batch.Block ? fitting : throw new DeviceException("it has too little memory for this job.");
    }

    private Span<T> Reserve<T>(int buffer, int count)
        where T : unmanaged
    {
        int bytes = count * Unsafe.SizeOf<T>();
        if (_buffers[buffer] is not { } memory || memory.Bytes.Length < bytes)
        {
            _buffers[buffer]?.Dispose();
            _buffers[buffer] = memory = queue.AllocateOnHost(Launch.Capacity(bytes));
        }

        return MemoryMarshal.Cast<byte, T>(memory.Bytes[..bytes]);
    }

    private void Run<T, TBits>(LaunchPlan plan)
        where T : unmanaged, INumberBase<T>
        where TBits : unmanaged, IBinaryInteger<TBits>
    {
        KernelSetup setup = plan.Setup;
        int padded = Batch.Padded(plan.Threads);
        Span<int> integers = PackIntegers(plan);
        Span<T> numbers = PackNumbers<T>(plan, integers[DeviceKernel.InputsAt]);
        Span<T> outputs = Reserve<T>(OutputBuffer, padded * setup.Outputs);
        queue.Start(new Launch
        {
            Kernel = DeviceKernel.Of(setup),
            Threads = plan.Threads,
            Integers = MemoryMarshal.AsBytes(integers),
            Numbers = MemoryMarshal.AsBytes(numbers),
            OutputBytes = outputs.Length * Unsafe.SizeOf<T>(),
            ScratchBytes = padded * setup.Scratch * Unsafe.SizeOf<T>(),
        });
        queue.Finish(MemoryMarshal.AsBytes(outputs));
        if (!IsComplete<TBits>(MemoryMarshal.Cast<T, TBits>(outputs), plan.Threads, setup.Outputs))
        {
            throw new DeviceException("it left problems unfinished.");
        }

        foreach (BatchRange range in plan.Ranges)
        {
            Span<T> solved = outputs.Slice(range.Thread * setup.Outputs, range.Padded * setup.Outputs);
            Numbers.Convert<T, double>(solved, range.Batch.Outputs.AsSpan(range.First * setup.Outputs));
        }
    }

    /// <summary>Also lists the sections.</summary>
    private Span<int> PackIntegers(LaunchPlan plan)
    {
        KernelSetup setup = plan.Setup;
        int[] layout = plan.Ranges[0].Batch.Layout.Entries;
        int layoutAt = DeviceKernel.Settings + setup.Settings.Length, choicesAt = layoutAt + layout.Length;
        Span<int> integers = Reserve<int>(IntegerBuffer, choicesAt + Batch.Padded(plan.Threads));
        setup.Settings.CopyTo(integers[DeviceKernel.Settings..]);
        layout.CopyTo(integers[layoutAt..]);
        _sections.Clear();
        foreach (BatchRange range in plan.Ranges)
        {
            ChooseSections(range, integers.Slice(choicesAt + range.Thread, range.Padded));
        }

        integers[DeviceKernel.LayoutAt] = layoutAt;
        integers[DeviceKernel.ChoicesAt] = choicesAt;
        integers[DeviceKernel.SectionsAt] = setup.Constants.Length;
        integers[DeviceKernel.SectionCount] = _sections.Count;
        integers[DeviceKernel.Inputs] = setup.Inputs;
        integers[DeviceKernel.Outputs] = setup.Outputs;
        integers[DeviceKernel.Scratch] = setup.Scratch;

        // The inputs start on a whole block, so that a warp's read does not straddle cache lines.
        integers[DeviceKernel.InputsAt] =
            Batch.Padded(setup.Constants.Length + _sections.Count * _sections[0].Numbers.Length);
        return integers[..(choicesAt + plan.Threads)];
    }

    /// <summary>The padding repeats the last problem, and so gets its section.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void ChooseSections(BatchRange range, Span<int> choices)
    {
        SectionTable? last = null;
        ReadOnlySpan<SectionTable> sections = range.Batch.Sections.Slice(range.First, range.Count);
        for (int problem = 0; problem < sections.Length; problem++)
        {
            if (!ReferenceEquals(sections[problem], last))
            {
                last = sections[problem];
                _sections.Add(last);
            }

            choices[problem] = _sections.Count - 1;
        }

        choices[sections.Length..].Fill(_sections.Count - 1);
    }

    private Span<T> PackNumbers<T>(LaunchPlan plan, int inputsAt)
        where T : unmanaged, INumberBase<T>
    {
        KernelSetup setup = plan.Setup;
        Span<T> numbers = Reserve<T>(NumberBuffer, inputsAt + Batch.Padded(plan.Threads) * setup.Inputs);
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

        foreach (BatchRange range in plan.Ranges)
        {
            Span<double> inputs = range.Batch.Inputs.AsSpan(range.First * setup.Inputs, range.Padded * setup.Inputs);
            Numbers.Convert<double, T>(inputs, numbers[(inputsAt + range.Thread * setup.Inputs)..]);
        }

        return numbers;
    }
}
