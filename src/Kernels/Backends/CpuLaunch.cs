using System.Buffers;
using System.Numerics;

namespace GpuSections.Kernels.Backends;

/// <summary>Takes a batch through a kernel, one vector of problems after another.</summary>
internal static unsafe class CpuLaunch<T, TNumber>
    where T : unmanaged, ILane<T>
    where TNumber : unmanaged, IFloatingPointIeee754<TNumber>
{
    private const int CacheLine = 64;

    private static int Width => sizeof(T) / sizeof(TNumber);

    /// <summary>Only the call of the kernel is compiled anew for each one.</summary>
    public static void Run<TKernel>(Batch batch, Span<TNumber> inputs, Span<TNumber> outputs)
        where TKernel : struct, IKernel => Run(batch, inputs, outputs, &Call<TKernel>);

    [MethodImpl(AggressiveOptimization)]
    private static void Run(
        Batch batch, Span<TNumber> allInputs, Span<TNumber> allOutputs, delegate*<in CpuTables<T, TNumber>, void> kernel)
    {
        KernelSetup setup = batch.Setup;
        int numbers = batch.Sections[0].Numbers.Length, resumed = setup.ResumedInputs;
        int rows = resumed == 0 ? 0 : resumed + SuspendedLanes.LargestSearch + setup.Scratch;
        int blocks = resumed == 0 ? 0 : (resumed + setup.Outputs) * Batch.Block;
        int bytes = (setup.Constants.Length + numbers + setup.Scratch + 2 * rows) * sizeof(T) + blocks * sizeof(TNumber);
        byte[] memory = ArrayPool<byte>.Shared.Rent(bytes + CacheLine);
        var inLane = new SectionTable?[Width];
        int* indices = stackalloc int[SuspendedLanes.Indices];
        fixed (byte* unaligned = memory)
        fixed (int* settings = setup.Settings, layout = batch.Layout.Entries)
        fixed (TNumber* inputs = allInputs, outputs = allOutputs)
        {
            T* constants = (T*)(((nint)unaligned + CacheLine - 1) & -CacheLine);
            T* sections = constants + setup.Constants.Length, scratch = sections + numbers;
            var lanes = new SuspendedLanes(Width, sizeof(T), batch.Count, indices, (byte*)(scratch + setup.Scratch));
            TNumber* ownInputs = (TNumber*)(scratch + setup.Scratch + 2 * rows), ownOutputs = ownInputs + resumed * Batch.Block;
            for (int index = 0; index < setup.Constants.Length; index++)
            {
                constants[index] = setup.Constants[index];
            }

            while (lanes.Advance())
            {
                LoadSections(batch.Sections, lanes.Problems, inLane, (TNumber*)sections);
                TNumber* from = lanes.IsResuming ? ownInputs : inputs + Batch.Start(lanes.Problems[0], setup.Inputs);
                TNumber* to = lanes.IsResuming ? ownOutputs : outputs + Batch.Start(lanes.Problems[0], setup.Outputs);
                kernel(new CpuTables<T, TNumber>(settings, constants, layout, sections, from, to, scratch, &lanes, resumed));
                if (lanes.IsResuming)
                {
                    Scatter(lanes, ownOutputs, outputs, setup.Outputs);
                }
            }
        }

        ArrayPool<byte>.Shared.Return(memory);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Call<TKernel>(in CpuTables<T, TNumber> tables)
        where TKernel : struct, IKernel => default(TKernel).Run<T, CpuTables<T, TNumber>>(tables);

    [MethodImpl(AggressiveInlining)]
    private static void LoadSections(ReadOnlySpan<SectionTable> all, int* problems, Span<SectionTable?> inLane, TNumber* sections)
    {
        for (int lane = 0; lane < inLane.Length; lane++)
        {
            SectionTable section = all[problems[lane]];
            if (!ReferenceEquals(section, inLane[lane]))
            {
                inLane[lane] = section;
                TNumber* to = sections + lane;
                foreach (double number in section.Numbers)
                {
                    *to = TNumber.CreateTruncating(number);
                    to += Width;
                }
            }
        }
    }

    /// <summary>Copies the outputs of resumed lanes to their problems.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Scatter(in SuspendedLanes lanes, TNumber* own, TNumber* outputs, int count)
    {
        for (uint left = lanes.Remaining; left != 0; left &= left - 1)
        {
            int lane = BitOperations.TrailingZeroCount(left);
            TNumber* from = own + lane, to = outputs + Batch.Start(lanes.Problems[lane], count);
            for (nint at = 0; at < count * Batch.Block; at += Batch.Block)
            {
                to[at] = from[at];
            }
        }
    }
}
