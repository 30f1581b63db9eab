using GpuSections.Kernels.Backends;

namespace GpuSections.Kernels.Tables;

/// <summary>A kernel with what all problems of a launch share. Make each one once: batches are keyed by its identity.</summary>
internal abstract class KernelSetup(int inputs, int outputs, int scratch, int[] settings, double[] constants)
{
    public int Inputs { get; } = inputs;

    public int Outputs { get; } = outputs;

    /// <summary>How many numbers of scratch memory one problem needs.</summary>
    public int Scratch { get; } = scratch;

    public int[] Settings { get; } = settings;

    /// <summary>The Gauss rules, and from <see cref="GaussRules.Length"/> on the kernel's own constants.</summary>
    public double[] Constants { get; } = [.. GaussRules.Table, .. constants];

    public abstract void Launch(IBackend backend, Batch batch);
}

internal sealed class KernelSetup<TKernel>(int inputs, int outputs, int scratch = 0, int[]? settings = null, double[]? constants = null)
    : KernelSetup(inputs, outputs, scratch, settings ?? [], constants ?? [])
    where TKernel : struct, IKernel
{
    public override void Launch(IBackend backend, Batch batch) => backend.Run<TKernel>(batch);
}
