using System.Buffers;
using System.Numerics;
using System.Runtime.Intrinsics;

namespace GpuSections.Kernels.Backends;

internal enum LaneKind
{
    Scalar,
    Vector,
    Vector512,
}

/// <summary>Runs kernels on the calling thread, one problem in each vector lane.</summary>
internal sealed class CpuBackend(LaneKind lanes) : IBackend
{
    private const int CacheLine = 64;

    public CpuBackend()
        : this(Vector512.IsHardwareAccelerated ? LaneKind.Vector512 : Vector.IsHardwareAccelerated ? LaneKind.Vector : LaneKind.Scalar)
    {
    }

    public string Name => lanes switch
    {
        LaneKind.Vector512 => "cpu (AVX-512)",
        LaneKind.Vector => $"cpu ({Vector<byte>.Count * 8}-bit vectors)",
        _ => "cpu (scalar)",
    };

    public int GroupSize => 1024;

    public void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        switch (lanes)
        {
            case LaneKind.Vector512:
                Run<TKernel, Lane512>(batch);
                break;
            case LaneKind.Vector:
                Run<TKernel, VectorLane>(batch);
                break;
            default:
                Run<TKernel, ScalarLane>(batch);
                break;
        }
    }

    public void Dispose()
    {
    }

    [MethodImpl(AggressiveOptimization)]
    private static unsafe void Run<TKernel, T>(Batch batch)
        where TKernel : struct, IKernel
        where T : unmanaged, ILane<T>
    {
        KernelSetup setup = batch.Setup;
        int width = sizeof(T) / sizeof(double), numbers = batch.Sections[0].Numbers.Length;
        byte[] memory = ArrayPool<byte>.Shared.Rent((numbers + setup.Scratch) * sizeof(T) + CacheLine);
        var inLane = new SectionTable?[width];
        fixed (byte* unaligned = memory)
        fixed (int* settings = setup.Settings, layout = batch.Layout.Entries)
        fixed (double* constants = setup.Constants, inputs = batch.Inputs, outputs = batch.Outputs)
        {
            var sections = (T*)(((nint)unaligned + CacheLine - 1) & -CacheLine);
            for (int first = 0; first < batch.Count; first += width)
            {
                for (int lane = 0; lane < width; lane++)
                {
                    SectionTable section = batch.Sections[Math.Min(first + lane, batch.Count - 1)];
                    if (!ReferenceEquals(section, inLane[lane]))
                    {
                        inLane[lane] = section;
                        for (int index = 0; index < numbers; index++)
                        {
                            ((double*)(sections + index))[lane] = section.Numbers[index];
                        }
                    }
                }

                default(TKernel).Run<T, CpuTables<T>>(new CpuTables<T>(
                    settings, constants, layout, sections,
                    inputs + Batch.Start(first, setup.Inputs), outputs + Batch.Start(first, setup.Outputs), sections + numbers));
            }
        }

        ArrayPool<byte>.Shared.Return(memory);
    }
}
