namespace GpuSections.Kernels.Backends;

internal sealed class CpuBackend : IBackend
{
    public string Name => "cpu";

    public void Dispose()
    {
    }
}
