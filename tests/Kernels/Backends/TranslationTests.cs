using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Kernels.Tables;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;
using ILGPU.Runtime.Cuda;

namespace GpuSections.Tests.Kernels.Backends;

public class TranslationTests
{
    public static TheoryData<string> Kernels => [.. Samples.ByKernel.Select(kernel => kernel.Key.Name)];

    internal static DeviceKernel Named(string name) => Samples.ByKernel.Single(kernel => kernel.Key.Name == name).Key;

    [Fact]
    public void Every_kernel_has_samples_and_so_may_run_on_a_device() => Assert.Equal(
        typeof(IKernel).Assembly.GetTypes().Where(type => type.IsValueType && type.IsAssignableTo(typeof(IKernel))).ToHashSet(),
        Samples.ByKernel.Select(kernel => kernel.Key.Kernel).ToHashSet());

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Every_kernel_compiles_for_a_new_architecture(string name) =>
        AssertExactAndLean(name, "sm_120", Translator.ToPtx(Named(name), CudaArchitecture.SM_120, CudaInstructionSet.ISA_88));

    [Fact]
    public void Emit_writes_every_kernel_for_an_old_architecture_and_for_opencl()
    {
        using var folder = new TempFolder();
        using StringWriter output = new(), messages = new();

        int code = CommandLine.Execute(["devices", "--emit", folder["code"]], new Streams(output, messages));

        Assert.Equal(0, code);
        Assert.Matches(@"(?s)cpu \(.*ready.*cuda.*opencl.*emulated", output.ToString());
        foreach (string name in Samples.ByKernel.Select(kernel => kernel.Key.Name))
        {
            AssertExactAndLean(name, "sm_50", File.ReadAllText(Path.Combine(folder["code"], $"{name}.ptx")));
            Assert.Contains("kernel void Kernel_Run(", File.ReadAllText(Path.Combine(folder["code"], $"{name}.cl")));
        }
    }

    /// <summary>No test can run PTX, so this reads it for what would make a GPU differ from the CPU.</summary>
    private static void AssertExactAndLean(string name, string architecture, string ptx)
    {
        (string type, string other) = name.EndsWith("-single", StringComparison.Ordinal) ? ("f32", "f64") : ("f64", "f32");
        Assert.Contains($".target {architecture}", ptx);
        Assert.Matches($@"fma\.rn\.{type}\s+%\w+, %\w+, %\w+, %\w+;", ptx);
        Assert.Matches(@"setp\.ne\.b\d\d\s+%p\d+, %f\w+, 0;", ptx);
        Assert.DoesNotMatch($@"(add|sub|mul|div|fma|sqrt)\.rn\.{other}", ptx);

        // Arithmetic that may be fused or is not rounded exactly, and comparisons that NaN would pass.
        Assert.DoesNotMatch(@"\s(add|sub|mul|mad|min|max)\.f\d\d|\.approx|\.full|\.ftz|\srcp\.|setp\.\w\wu\.f", ptx);

        // ILGPU takes the bits of an integer for a double when it folds a conversion.
        Assert.DoesNotMatch(@"0d00000000000000(?!00)|0f000000(?!00)", ptx);
        Assert.DoesNotMatch(@"\.local|\scall[.\s]", ptx);
    }
}
