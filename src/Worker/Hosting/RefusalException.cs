namespace GpuSections.Worker.Hosting;

/// <summary>A request that is turned down with an HTTP status, for a reason that its sender can act on.</summary>
internal sealed class RefusalException(int status, string reason) : Exception(reason)
{
    public int Status => status;
}
