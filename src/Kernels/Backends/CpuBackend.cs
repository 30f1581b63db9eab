using System.Buffers;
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
            : Vector128.IsHardwareAccelerated ? LaneKind.Vector
            : LaneKind.Scalar)
    {
    }

    public string Name => lanes switch
    {
        LaneKind.Vector512 => "cpu (AVX-512)",
        LaneKind.Vector => $"cpu ({Bits}-bit vectors)",
        _ => "cpu (scalar)",
    };

    public int GroupSize => 1024;

    private int Bits => lanes switch
    {
        LaneKind.Vector512 => 512,
        LaneKind.Vector => Vector256.IsHardwareAccelerated ? 256 : 128,
        _ => 0,
    };

    public void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        if (batch.Setup.Precision == Precision.Double)
        {
            RunInDoubles<TKernel>(batch);
            return;
        }

        int inputCount = Batch.Padded(batch.Count) * batch.Setup.Inputs;
        int outputCount = Batch.Padded(batch.Count) * batch.Setup.Outputs;
        float[] floats = ArrayPool<float>.Shared.Rent(inputCount + outputCount);
        Numbers.Convert<double, float>(batch.Inputs.AsSpan(0, inputCount), floats);
        RunInFloats<TKernel>(batch, floats, floats.AsSpan(inputCount));
        Numbers.Convert<float, double>(floats.AsSpan(inputCount, outputCount), batch.Outputs);
        ArrayPool<float>.Shared.Return(floats);
    }

    public void Dispose()
    {
    }

    private void RunInDoubles<TKernel>(Batch batch)
        where TKernel : struct, IKernel
    {
        switch (Bits)
        {
            case 512:
                CpuLaunch<Doubles512, double>.Run<TKernel>(batch, batch.Inputs, batch.Outputs);
                break;
            case 256:
                CpuLaunch<Doubles256, double>.Run<TKernel>(batch, batch.Inputs, batch.Outputs);
                break;
            case 128:
                CpuLaunch<Doubles128, double>.Run<TKernel>(batch, batch.Inputs, batch.Outputs);
                break;
            default:
                CpuLaunch<ScalarLane<double>, double>.Run<TKernel>(batch, batch.Inputs, batch.Outputs);
                break;
        }
    }

    private void RunInFloats<TKernel>(Batch batch, Span<float> inputs, Span<float> outputs)
        where TKernel : struct, IKernel
    {
        switch (Bits)
        {
            case 512:
                CpuLaunch<Singles512, float>.Run<TKernel>(batch, inputs, outputs);
                break;
            case 256:
                CpuLaunch<Singles256, float>.Run<TKernel>(batch, inputs, outputs);
                break;
            case 128:
                CpuLaunch<Singles128, float>.Run<TKernel>(batch, inputs, outputs);
                break;
            default:
                CpuLaunch<ScalarLane<float>, float>.Run<TKernel>(batch, inputs, outputs);
                break;
        }
    }
}
