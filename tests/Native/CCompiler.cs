#nullable enable
using System.Diagnostics;

namespace GpuSections.Tests.Native;

/// <summary>Builds the C files of this folder, which the benchmarks use too.</summary>
internal static class CCompiler
{
    public const string Name = "cc";

    public static string Sources { get; } = Path.Combine(AppContext.BaseDirectory, "Native");

    /// <exception cref="InvalidOperationException">The compiler fails.</exception>
    public static void BuildLibrary(string library, params IEnumerable<string> sources)
    {
        string[] options = ["-O1", "-Wall", "-shared", "-fPIC", "-pthread", "-o", library, .. sources, "-ldl"];
        var start = new ProcessStartInfo(Name, options) { WorkingDirectory = Sources, RedirectStandardError = true };
        using Process compiler = Process.Start(start)!;
        string errors = compiler.StandardError.ReadToEnd();
        compiler.WaitForExit();
        if (compiler.ExitCode != 0)
        {
            throw new InvalidOperationException(errors);
        }
    }
}
