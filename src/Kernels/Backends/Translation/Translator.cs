using System.Collections.Concurrent;
using ILGPU;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace GpuSections.Kernels.Backends.Translation;

/// <summary>Turns kernels into PTX and OpenCL C. It needs no device and no driver.</summary>
internal static class Translator
{
    private static readonly ConcurrentDictionary<DeviceKernel, Lazy<string>> OpenClSources = new();

    /// <summary>With every call inlined, a kernel's state stays in registers and out of local memory.</summary>
    public static Context.Builder NewContext() => Context.Create().Inlining(InliningMode.Aggressive).WithExactArithmetic();

    /// <summary>For Maxwell, which every later driver can compile for its own GPU.</summary>
    public static string ToPtx(DeviceKernel kernel) => ToPtx(kernel, CudaArchitecture.SM_50, CudaInstructionSet.ISA_60);

    public static string ToPtx(DeviceKernel kernel, CudaArchitecture architecture, CudaInstructionSet instructions)
    {
        using Context context = NewContext().ToContext();
        using var backend = new PTXBackend(context, architecture, instructions, null!);
        return ((PTXCompiledKernel)backend.Compile(kernel.EntryPoint, KernelSpecialization.Empty)).PTXAssembly;
    }

    /// <summary>OpenCL C 1.2, translated once in a process.</summary>
    public static string ToOpenCl(DeviceKernel kernel) => OpenClSources.GetOrAdd(kernel, new Lazy<string>(() =>
    {
        using Context context = NewContext().ToContext();
        var capabilities = new CLCapabilityContext(
            float16: false, float64: true, genericAddressSpace: false, int64_Atomics: false, subGroups: false);
        using var backend = new CLBackend(context, capabilities, CLDeviceVendor.Other, CLCVersion.CL20);
        string source = ((CLCompiledKernel)backend.Compile(kernel.EntryPoint, KernelSpecialization.Empty)).Source;

        // Every pointer leads into a buffer, so no driver needs the generic address space of OpenCL 2.
        return "#pragma OPENCL FP_CONTRACT OFF\n" + source.Replace("__generic ", "global ", StringComparison.Ordinal);
    })).Value;
}
