using System.Diagnostics;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Tests.Worker;
using Xunit.Abstractions;

namespace GpuSections.Tests.Kernels.Backends;

/// <summary>Compiles for GPUs of AMD and NVIDIA, which needs no device to tell how lean a kernel is.</summary>
public partial class RegisterTests(ITestOutputHelper output)
{
    // Without AMD's device library, calls to these would stay unresolved and be given a stack.
    private const string BuiltIns = """
        #pragma OPENCL EXTENSION cl_khr_fp64 : enable
        #define BUILT_IN static inline __attribute__((overloadable, always_inline))
        typedef unsigned int uint;
        BUILT_IN double fma(double a, double b, double c) { return __builtin_fma(a, b, c); }
        BUILT_IN float fma(float a, float b, float c) { return __builtin_fmaf(a, b, c); }
        BUILT_IN double sqrt(double a) { return __builtin_sqrt(a); }
        BUILT_IN float sqrt(float a) { return __builtin_sqrtf(a); }
        BUILT_IN double fabs(double a) { return __builtin_fabs(a); }
        BUILT_IN float fabs(float a) { return __builtin_fabsf(a); }
        BUILT_IN int get_global_id(int axis) { return 64 * __builtin_amdgcn_workgroup_id_x() + __builtin_amdgcn_workitem_id_x(); }

        """;

    [SkippableTheory]
    [MemberData(nameof(TranslationTests.Kernels), MemberType = typeof(TranslationTests))]
    public void No_kernel_spills_its_registers(string name)
    {
        string clang = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Where(Directory.Exists)
            .SelectMany(path => Directory.GetFiles(path, "clang*")).Where(path => Clang().IsMatch(Path.GetFileName(path))).Max();
        Skip.If(clang is null && Environment.GetEnvironmentVariable("CI") != "true", "clang is not installed.");
        Assert.NotNull(clang);
        using var folder = new TempFolder();
        string source = folder.Write("kernel.cl", BuiltIns + Translator.ToOpenCl(TranslationTests.Named(name)));
        const string Options =
            "-x cl -cl-std=CL2.0 -cl-no-stdinc -nogpulib -w -target amdgcn-amd-amdhsa -mcpu=gfx90a -O3 -S -o -";

        using Process compiler =
            Process.Start(new ProcessStartInfo(clang, [.. Options.Split(' '), source]) { RedirectStandardOutput = true });
        string figures = string.Join(", ", Figure().Matches(compiler.StandardOutput.ReadToEnd()).Select(match => match.Value));

        output.WriteLine($"{name}: {figures}");
        Assert.Contains("ScratchSize: 0,", figures);
    }

    /// <summary>For the A100.</summary>
    [SkippableTheory]
    [MemberData(nameof(TranslationTests.Kernels), MemberType = typeof(TranslationTests))]
    public void The_assembler_of_NVIDIA_takes_every_kernel_without_a_spill(string name)
    {
        string assembler = Installed.Program("ptxas");
        using var folder = new TempFolder();
        string source = folder.Write("kernel.ptx", TranslationTests.NewPtx(name));

        using var assembly = new Child([assembler, "-v", "-arch", "sm_80", "-o", folder["kernel.cubin"], source]);

        Assert.True(assembly.AwaitExit() == 0, assembly.ToString());
        output.WriteLine($"{name}: {assembly.AwaitLine(" registers")}");
        Assert.Equal(
            "0 bytes stack frame, 0 bytes spill stores, 0 bytes spill loads",
            Assert.Single(assembly.Lines, line => line.Contains("spill", StringComparison.Ordinal)).Trim());
    }

    [GeneratedRegex(@"^clang(-\d+|\.exe)?$")]
    private static partial Regex Clang();

    [GeneratedRegex(@"(TotalNumVgprs|ScratchSize|Occupancy): \d+")]
    private static partial Regex Figure();
}
