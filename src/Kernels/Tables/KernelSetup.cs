namespace GpuSections.Kernels.Tables;

/// <summary>The numbers that a kernel computes with. Tables, inputs and outputs are doubles either way.</summary>
internal enum Precision
{
    Double,
    Single,
}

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

    public Precision Precision { get; init; }

    /// <summary>How many of the first inputs a kernel reads after <see cref="ITables{T}.Resume"/>; 0 if it never does.</summary>
    public int ResumedInputs { get; init; }

    /// <summary>A problem's cost beside that of the kernel's other setups. Scratch grows with a column's mesh.</summary>
    public int Effort { get; init; } = Math.Max(1, scratch);

    public abstract Type Kernel { get; }

    public abstract void Launch(IBackend backend, Batch batch);
}

internal sealed class KernelSetup<TKernel>(
    int inputs, int outputs, int scratch = 0, int[]? settings = null, double[]? constants = null)
    : KernelSetup(inputs, outputs, scratch, settings ?? [], constants ?? [])
    where TKernel : struct, IKernel
{
    public override Type Kernel => typeof(TKernel);

    public override void Launch(IBackend backend, Batch batch) => backend.Run<TKernel>(batch);
}
