namespace GpuSections.Kernels.Backends;

/// <summary>Something that runs kernels. Threads share it.</summary>
internal interface IBackend : IDisposable
{
    /// <summary>What a manifest records, such as <c>cpu (AVX-512)</c>.</summary>
    string Name { get; }
}
