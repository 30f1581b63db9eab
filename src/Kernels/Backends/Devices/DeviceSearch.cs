using System.Runtime.Loader;
using GpuSections.Kernels.Backends.Translation;
using ILGPU;
using ILGPU.Backends.PTX;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>Asks the drivers for their devices, and says of each why it cannot be used, if so.</summary>
internal static class DeviceSearch
{
    public const string Cuda = "cuda", OpenCL = "opencl", Emulated = "emulated";

    private const string UnknownModel = "unknown device";

    // ILGPU lets a process look for CUDA devices only once under WSL.
    private static readonly Lazy<Context> CudaContext = new(() =>
    {
        // It asks for libcuda.so, a link that containers often lack.
        AssemblyLoadContext.Default.ResolvingUnmanagedDll += (_, library) => library == "cuda" ? CudaDriver.Library : 0;
        return Translator.NewContext().Cuda(_ => true).ToContext();
    });

    // The CPU accelerator runs the methods as they are, so inlining them would only take time.
    private static readonly Lazy<Context> EmulationContext = new(() =>
        Translator.NewContext().Inlining(InliningMode.Disabled).Optimize(OptimizationLevel.O0).ToContext());

    /// <summary>Never empty, and it does not throw.</summary>
    public static IReadOnlyList<DeviceOffer> Find(string backend)
    {
        try
        {
            return backend switch
            {
                Cuda when CudaDriver.Library == 0 => [new(Cuda, null, "NVIDIA's driver is not installed.")],
                Cuda when CudaDriver.StartFault() is { } fault =>
                    [new(Cuda, UnknownModel, $"NVIDIA's driver does not start: {fault}.")],
                Cuda => FindCuda(),
                OpenCL => OpenCl.IsInstalled ? FindOpenCl() : [new(OpenCL, null, "no OpenCL driver is installed.")],
                _ => [Emulation()],
            };
        }
        catch (Exception error)
        {
            return [new(backend, UnknownModel, $"its driver failed: {error.GetBaseException().Message}")];
        }
    }

    /// <summary>The GPUs of both kinds. NVIDIA offers each of its own twice.</summary>
    public static IReadOnlyList<DeviceOffer> FindGpus()
    {
        IReadOnlyList<DeviceOffer> cuda = Find(Cuda);
        return [.. cuda, .. Find(OpenCL).Where(offer =>
            !offer.IsProcessor && !cuda.Any(twin => twin.Model == offer.Model && twin.Obstacle is null))];
    }

    /// <summary>A GPU that is newer than ILGPU is no obstacle: its driver compiles older PTX, and the trial decides.</summary>
    public static string? CudaObstacle(CudaArchitecture? architecture, CudaInstructionSet? instructions) =>
        architecture is null
            ? "ILGPU does not know its architecture. Try --backend opencl."
            : instructions is not { } set || !PTXCodeGenerator.SupportedInstructionSets.Contains(set)
                ? "its driver is too old for it. Update the driver."
                : null;

    public static string? OpenClObstacle(string version, string extensions) =>
        !extensions.Split(' ').Contains("cl_khr_fp64") ? "it cannot compute with doubles."
        : version.StartsWith("OpenCL 1.0", StringComparison.Ordinal) || version.StartsWith("OpenCL 1.1", StringComparison.Ordinal)
            ? "its driver is older than OpenCL 1.2."
            : null;

    private static DeviceOffer[] FindCuda() => OrNone(Cuda, "NVIDIA's driver offers ILGPU no device.",
    [
        .. CudaContext.Value.Devices.OfType<CudaDevice>().Select(device =>
            new DeviceOffer(Cuda, device.Name, CudaObstacle(device.Architecture, device.InstructionSet))
            {
                Details = $"{device.Architecture}, CUDA {device.DriverVersion}",
                Memory = device.MemorySize,
                Multiprocessors = device.NumMultiprocessors,
                HasWatchdog = CudaDriver.HasWatchdog(device.DeviceId),
                Open = () => new AcceleratorDevice(
                    device.CreateCudaAccelerator(CudaContext.Value, CudaAcceleratorFlags.ScheduleBlockingSync)),
            }),
    ]);

    private static DeviceOffer[] FindOpenCl() => OrNone(OpenCL, "no OpenCL driver finds a device.",
    [
        .. OpenCl.Devices().Select(device =>
        {
            string version = OpenCl.Text(device, OpenCl.DeviceVersion), model = OpenCl.Text(device, OpenCl.DeviceName);
            bool isProcessor = (OpenCl.Number(device, OpenCl.DeviceType) & OpenCl.ProcessorType) != 0;
            return new DeviceOffer(OpenCL, model, OpenClObstacle(version, OpenCl.Text(device, OpenCl.Extensions)))
            {
                Details = $"{version}, driver {OpenCl.Text(device, OpenCl.DriverVersion)}",
                Memory = Math.Min(OpenCl.Number(device, OpenCl.GlobalMemory), 4 * OpenCl.Number(device, OpenCl.MostAllocated)),
                IsProcessor = isProcessor,
                Multiprocessors = isProcessor ? 0 : OpenCl.Count(device, OpenCl.ComputeUnits),

                // OpenCL does not tell.
                HasWatchdog = !isProcessor,
                Open = () => new OpenClDevice(device),
            };
        }),
    ]);

    private static DeviceOffer Emulation() => new(Emulated, "ILGPU's CPU accelerator")
    {
        Details = "for tests; far slower than cpu",
        Memory = 1 << 30,
        IsProcessor = true,
        Open = () => new AcceleratorDevice(
            new CPUDevice(2, 1, 1).CreateCPUAccelerator(EmulationContext.Value, CPUAcceleratorMode.Parallel)),
    };

    private static DeviceOffer[] OrNone(string backend, string why, DeviceOffer[] offers) =>
        offers.Length > 0 ? offers : [new(backend, null, why)];
}
