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
    public CpuBackend()
        : this(Vector512.IsHardwareAccelerated ? LaneKind.Vector512
            : Vector.IsHardwareAccelerated ? LaneKind.Vector
            : LaneKind.Scalar)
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
        if (batch.Setup.Precision == Precision.Double)
        {
            Run<TKernel, double>(batch, batch.Inputs, batch.Outputs);
            return;
        }

        int inputCount = Batch.Padded(batch.Count) * batch.Setup.Inputs;
        int outputCount = Batch.Padded(batch.Count) * batch.Setup.Outputs;
        float[] floats = ArrayPool<float>.Shared.Rent(inputCount + outputCount);
        Numbers.Convert<double, float>(batch.Inputs.AsSpan(0, inputCount), floats);
        Run<TKernel, float>(batch, floats, floats.AsSpan(inputCount));
        Numbers.Convert<float, double>(floats.AsSpan(inputCount, outputCount), batch.Outputs);
        ArrayPool<float>.Shared.Return(floats);
    }

    public void Dispose()
    {
    }

    private void Run<TKernel, TNumber>(Batch batch, Span<TNumber> inputs, Span<TNumber> outputs)
        where TKernel : struct, IKernel
        where TNumber : unmanaged, IFloatingPointIeee754<TNumber>
    {
        switch (lanes)
        {
            case LaneKind.Vector512:
                CpuLaunch<Lane512<TNumber>, TNumber>.Run<TKernel>(batch, inputs, outputs);
                break;
            case LaneKind.Vector:
                CpuLaunch<VectorLane<TNumber>, TNumber>.Run<TKernel>(batch, inputs, outputs);
                break;
            default:
                CpuLaunch<ScalarLane<TNumber>, TNumber>.Run<TKernel>(batch, inputs, outputs);
                break;
        }
    }
}
