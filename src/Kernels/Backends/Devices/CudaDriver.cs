using System.Runtime.InteropServices;
using ILGPU.Runtime.Cuda;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>What NVIDIA's driver tells and offers, but ILGPU does not pass on.</summary>
internal static unsafe class CudaDriver
{
    private const int KernelTimeoutAttribute = 17;

    private static readonly string FileName = OperatingSystem.IsWindows() ? "nvcuda.dll" : "libcuda.so.1";
    private static readonly Lazy<nint> Loaded = new(() => NativeLibrary.TryLoad(FileName, out nint found) ? found : 0);

    /// <summary>0 if the driver is not installed.</summary>
    public static nint Library => Loaded.Value;

    /// <summary>Null if it starts, or merely has no device. ILGPU takes every failure for the latter.</summary>
    public static string? StartFault()
    {
        CudaError error = ((delegate* unmanaged<uint, CudaError>)Find("cuInit"))(0);
        return error is CudaError.CUDA_SUCCESS or CudaError.CUDA_ERROR_NO_DEVICE ? null : Describe(error);
    }

    /// <summary>Whether the system resets the device if a kernel runs for long, as it does for a display.</summary>
    public static bool HasWatchdog(int device)
    {
        var ask = (delegate* unmanaged<int*, int, int, CudaError>)Find("cuDeviceGetAttribute");
        int hasTimeout;
        return ask(&hasTimeout, KernelTimeoutAttribute, device) != CudaError.CUDA_SUCCESS || hasTimeout != 0;
    }

    /// <summary>Loads refused PTX once more, to read why. The device's context must be current.</summary>
    public static string CompilerLog(string ptx)
    {
        if (CudaAPI.CurrentAPI.LoadModule(out nint module, ptx, out string? log) == CudaError.CUDA_SUCCESS)
        {
            CudaAPI.CurrentAPI.DestroyModule(module);
        }

        return log?.Split('\0')[0] ?? "";
    }

    /// <summary>0 if the driver will not lock that much. The device's context must be current.</summary>
    public static nint AllocatePageLocked(int bytes) =>
        NativeLibrary.TryGetExport(Library, "cuMemAllocHost_v2", out _)
        && CudaAPI.CurrentAPI.AllocateHostMemory(out nint address, bytes) == CudaError.CUDA_SUCCESS
            ? address
            : 0;

    private static nint Find(string function) => NativeLibrary.GetExport(Library, function);

    private static string Describe(CudaError error)
    {
        var ask = (delegate* unmanaged<CudaError, nint*, CudaError>)Find("cuGetErrorString");
        nint text = 0;
        ask(error, &text);
        return $"{Marshal.PtrToStringUTF8(text) ?? "unknown error"} (CUDA error {(int)error})";
    }
}
