using System.Runtime.InteropServices;

namespace GpuSections.Kernels.Backends.Devices;

/// <summary>Host memory that never moves, so that a copy to or from a device may go on in the background.</summary>
internal sealed unsafe class HostBuffer(nint address, int length, Action<nint> free) : IDisposable
{
    private nint _address = address;

    public Span<byte> Bytes => _address == 0 ? [] : new Span<byte>((void*)_address, length);

    public static HostBuffer Pageable(int bytes) => new(Marshal.AllocHGlobal(bytes), bytes, Marshal.FreeHGlobal);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _address, 0) is not 0 and var allocated)
        {
            free(allocated);
        }
    }
}
