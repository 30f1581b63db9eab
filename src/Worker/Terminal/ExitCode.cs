namespace GpuSections.Worker.Terminal;

internal static class ExitCode
{
    public const int Done = 0, Failed = 1, BadInput = 2;
}
