namespace GpuSections.Kernels.Backends;

/// <summary>Turns the name that a user gives into a back end.</summary>
internal static class BackendChoice
{
    public static IReadOnlyList<string> Names { get; } = ["auto", "cpu"];

    public static IBackend Open(string name, Action<string> log) => new CpuBackend();
}
