namespace GpuSections.Kernels.Backends;

/// <summary>Something that runs kernels. Threads share it.</summary>
internal interface IBackend : IDisposable
{
    /// <summary>What a manifest records, such as <c>cpu (AVX-512)</c>.</summary>
    string Name { get; }

    /// <summary>How many problems are best gathered for a launch.</summary>
    int GroupSize { get; }

    /// <summary>Fills the outputs of a padded batch, and returns when they are there.</summary>
    void Run<TKernel>(Batch batch)
        where TKernel : struct, IKernel;
}
