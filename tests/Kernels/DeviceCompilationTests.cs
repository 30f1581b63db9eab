using System.Reflection;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Tables;
using ILGPU;
using ILGPU.Backends;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.OpenCL;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace GpuSections.Tests.Kernels;

public class DeviceCompilationTests
{
    public static TheoryData<string> Kernels =>
        [.. typeof(IKernel).Assembly.GetTypes().Where(type => type.IsValueType && type.IsAssignableTo(typeof(IKernel))).Select(type => type.FullName)];

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Every_kernel_compiles_to_ptx(string kernel)
    {
        using Context context = NewContext();
        using var backend = new PTXBackend(context, CudaArchitecture.SM_70, CudaInstructionSet.ISA_70, null);

        string code = ((PTXCompiledKernel)Compile(backend, kernel)).PTXAssembly;

        Assert.Contains("sqrt.rn.f64", code);
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Every_kernel_compiles_to_opencl(string kernel)
    {
        using Context context = NewContext();
        var capabilities = new CLCapabilityContext(float16: false, float64: true, genericAddressSpace: true, int64_Atomics: true, subGroups: false);
        using var backend = new CLBackend(context, capabilities, CLDeviceVendor.Other, CLCVersion.CL20);

        string code = ((CLCompiledKernel)Compile(backend, kernel)).Source;

        Assert.Contains("sqrt", code);
    }

    private static Context NewContext() => Context.Create(builder => builder.Inlining(InliningMode.Aggressive));

    private static CompiledKernel Compile(Backend backend, string kernel)
    {
        MethodInfo entry = typeof(DeviceKernel).GetMethod(nameof(DeviceKernel.Run)).MakeGenericMethod(typeof(IKernel).Assembly.GetType(kernel));
        return backend.Compile(EntryPointDescription.FromImplicitlyGroupedKernel(entry), KernelSpecialization.Empty);
    }
}
