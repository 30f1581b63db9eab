using System.Runtime.InteropServices;
using System.Text;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>The few calls of OpenCL 1.2 that run a kernel, under their names in the standard.</summary>
internal static unsafe class OpenCl
{
    public const uint ComputeUnits = 0x1002;
    public const uint DeviceType = 0x1000, MostAllocated = 0x1010, SingleConfig = 0x101B, GlobalMemory = 0x101F;
    public const uint DeviceName = 0x102B, DriverVersion = 0x102D, DeviceVersion = 0x102F, Extensions = 0x1030;
    public const long ProcessorType = 2, RoundsDivision = 1 << 7;

    private const uint BuildLog = 0x1183;
    private const int AllocationFailure = -4, OutOfHostMemory = -6;

    private static readonly nint Library = Load(
        OperatingSystem.IsWindows() ? "OpenCL.dll"
        : OperatingSystem.IsMacOS() ? "/System/Library/Frameworks/OpenCL.framework/OpenCL"
        : "libOpenCL.so.1");

    public static bool IsInstalled => Library != 0;

    /// <summary>Those of all platforms. A platform without any reports an error.</summary>
    public static List<nint> Devices()
    {
        const int Most = 64;
        nint* platforms = stackalloc nint[Most], devices = stackalloc nint[Most];
        int platformCount = 0, count = 0;
        ((delegate* unmanaged<int, nint*, int*, int>)Find("clGetPlatformIDs"))(Most, platforms, &platformCount);
        List<nint> found = [];
        for (int platform = 0; platform < Math.Min(platformCount, Most); platform++)
        {
            var list = (delegate* unmanaged<nint, ulong, int, nint*, int*, int>)Find("clGetDeviceIDs");
            if (list(platforms[platform], uint.MaxValue, Most, devices, &count) == 0)
            {
                found.AddRange(new ReadOnlySpan<nint>(devices, Math.Min(count, Most)));
            }
        }

        return found;
    }

    public static long Number(nint device, uint what) => BitConverter.ToInt64(Info(device, what));

    public static int Count(nint device, uint what) => BitConverter.ToInt32(Info(device, what));

    public static string Text(nint device, uint what) => Encoding.UTF8.GetString(Info(device, what)).Trim('\0', ' ');

    public static nint CreateContext(nint device)
    {
        int error;
        var create = (delegate* unmanaged<nint, int, nint*, nint, nint, int*, nint>)Find("clCreateContext");
        return Created(create(0, 1, &device, 0, 0, &error), error, "opening it");
    }

    public static nint CreateQueue(nint context, nint device)
    {
        int error;
        var create = (delegate* unmanaged<nint, nint, ulong, int*, nint>)Find("clCreateCommandQueue");
        return Created(create(context, device, 0, &error), error, "making a queue");
    }

    public static nint CreateBuffer(nint context, int bytes)
    {
        const ulong ReadWrite = 1;
        int error;
        var create = (delegate* unmanaged<nint, ulong, nint, nint, int*, nint>)Find("clCreateBuffer");
        return Created(create(context, ReadWrite, bytes, 0, &error), error, "making a buffer");
    }

    public static nint BuildProgram(nint context, nint device, string source, string options)
    {
        fixed (byte* text = Terminated(source), flags = Terminated(options))
        {
            int error;
            byte* lines = text;
            var create = (delegate* unmanaged<nint, int, byte**, nint, int*, nint>)Find("clCreateProgramWithSource");
            nint program = Created(create(context, 1, &lines, 0, &error), error, "taking the source");
            var build = (delegate* unmanaged<nint, int, nint*, byte*, nint, nint, int>)Find("clBuildProgram");
            if (build(program, 1, &device, flags, 0, 0) is not 0 and var failure)
            {
                string log = Log(program, device);
                Release("Program", program);
                throw new DeviceException($"its compiler reported error {failure}. {log}");
            }

            return program;
        }
    }

    public static nint CreateKernel(nint program, string name)
    {
        int error;
        fixed (byte* text = Terminated(name))
        {
            var create = (delegate* unmanaged<nint, byte*, int*, nint>)Find("clCreateKernel");
            return Created(create(program, text, &error), error, "finding the kernel");
        }
    }

    public static void SetArgument<T>(nint kernel, int position, T value)
        where T : unmanaged =>
        Check(
            ((delegate* unmanaged<nint, int, nint, void*, int>)Find("clSetKernelArg"))(kernel, position, sizeof(T), &value),
            "setting an argument");

    public static void Write(nint queue, nint buffer, ReadOnlySpan<byte> bytes) =>
        Transfer("clEnqueueWriteBuffer", queue, buffer, bytes, "uploading");

    public static void Read(nint queue, nint buffer, Span<byte> bytes) =>
        Transfer("clEnqueueReadBuffer", queue, buffer, bytes, "running a kernel");

    public static void SetAllBits(nint queue, nint buffer, int bytes)
    {
        int pattern = -1;
        var fill = (delegate* unmanaged<nint, nint, int*, nint, nint, nint, int, nint, nint, int>)Find("clEnqueueFillBuffer");
        Check(fill(queue, buffer, &pattern, sizeof(int), 0, bytes, 0, 0, 0), "clearing a buffer");
    }

    public static void Start(nint queue, nint kernel, nint threads, nint groupSize)
    {
        var start =
            (delegate* unmanaged<nint, nint, int, nint, nint*, nint*, int, nint, nint, int>)Find("clEnqueueNDRangeKernel");
        Check(start(queue, kernel, 1, 0, &threads, &groupSize, 0, 0, 0), "starting a kernel");
        Check(((delegate* unmanaged<nint, int>)Find("clFlush"))(queue), "starting a kernel");
    }

    /// <param name="kind">Such as <c>Program</c>.</param>
    /// <param name="handle">May be 0.</param>
    public static void Release(string kind, nint handle)
    {
        if (handle != 0)
        {
            ((delegate* unmanaged<nint, int>)Find($"clRelease{kind}"))(handle);
        }
    }

    private static void Transfer(string call, nint queue, nint buffer, ReadOnlySpan<byte> bytes, string doing)
    {
        const int Blocking = 1;
        fixed (byte* host = bytes)
        {
            var transfer = (delegate* unmanaged<nint, nint, int, nint, nint, byte*, int, nint, nint, int>)Find(call);
            Check(transfer(queue, buffer, Blocking, 0, bytes.Length, host, 0, 0, 0), doing);
        }
    }

    private static byte[] Info(nint device, uint what)
    {
        var value = new byte[1 << 14];
        fixed (byte* target = value)
        {
            var ask = (delegate* unmanaged<nint, uint, nint, byte*, nint, int>)Find("clGetDeviceInfo");
            Check(ask(device, what, value.Length, target, 0), "describing it");
        }

        return value;
    }

    private static string Log(nint program, nint device)
    {
        var log = new byte[1 << 20];
        fixed (byte* target = log)
        {
            var ask = (delegate* unmanaged<nint, nint, uint, nint, byte*, nint, int>)Find("clGetProgramBuildInfo");
            ask(program, device, BuildLog, log.Length, target, 0);
        }

        return Encoding.UTF8.GetString(log).Trim('\0');
    }

    private static void Check(int error, string doing)
    {
        if (error != 0)
        {
            string cause = error is AllocationFailure or OutOfHostMemory ? ", out of memory," : "";
            throw new DeviceException($"OpenCL error {error}{cause} while {doing}.");
        }
    }

    private static nint Created(nint handle, int error, string doing)
    {
        Check(error, doing);
        return handle;
    }

    private static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');

    private static nint Load(string name) => NativeLibrary.TryLoad(name, out nint library) ? library : 0;

    private static nint Find(string function) => NativeLibrary.GetExport(Library, function);
}
