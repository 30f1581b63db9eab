using System.Collections.Concurrent;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Translation;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Kernels.Tables;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;
using ILGPU.Runtime.Cuda;

namespace GpuSections.Tests.Kernels.Backends;

public class TranslationTests
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> NewPtxByName = new();

    public static TheoryData<string> Kernels => [.. Samples.ByKernel.Select(kernel => kernel.Key.Name)];

    internal static DeviceKernel Named(string name) => Samples.ByKernel.Single(kernel => kernel.Key.Name == name).Key;

    /// <summary>For the newest architecture. It is translated once for all tests.</summary>
    internal static string NewPtx(string name) => NewPtxByName.GetOrAdd(name, new Lazy<string>(
        () => Translator.ToPtx(Named(name), CudaArchitecture.SM_120, CudaInstructionSet.ISA_88))).Value;

    [Fact]
    public void Every_kernel_has_samples_and_so_may_run_on_a_device() => Assert.Equal(
        typeof(IKernel).Assembly.GetTypes().Where(type => type.IsValueType && type.IsAssignableTo(typeof(IKernel))).ToHashSet(),
        Samples.ByKernel.Select(kernel => kernel.Key.Kernel).ToHashSet());

    /// <summary>ILGPU uses no instruction beyond sm_80, and names that as the target for all later GPUs.</summary>
    [Theory]
    [MemberData(nameof(Kernels))]
    public void The_ptx_for_a_new_architecture_gives_the_bits_of_the_cpu_lanes(string name) =>
        AssertExactAndLean(name, "sm_80", NewPtx(name));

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

    private static void AssertExactAndLean(string name, string architecture, string ptx)
    {
        Assert.Contains($".target {architecture}", ptx);
        Assert.DoesNotMatch(@"\.local|\scall[.\s]", ptx);
        using var launcher = new Launcher(new PtxInterpreter(ptx), 1 << 24);
        foreach (Batch batch in Samples.ByKernel[Named(name)].Select(sample => sample.Make(sample.Setup.Scratch > 0 ? 3 : 37)))
        {
            launcher.Run([batch]);
            Outputs.AssertAsOnCpu(batch);
        }
    }
}
