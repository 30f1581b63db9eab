using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace GpuSections.Studies.Tables.Loads.Storage;

/// <summary>
/// Bytes that are written once and then read anywhere, by any thread. The first few megabytes stay in memory. The rest goes to
/// a temporary file, which is gone when the process ends, and is read by pages: mapped, it would all count as memory.
/// </summary>
internal sealed class Spill(int pagesInMemory = 512) : IDisposable
{
    private const int PageSize = 1 << 13, CachedPages = 251;

    // Each thread has its own pages, for all spills, so reading needs no lock and leaves no garbage.
    [ThreadStatic]
    private static Page?[]? _cache;
    private static long _spills;

    private readonly List<byte[]> _first = [];
    private readonly long _id = Interlocked.Increment(ref _spills);
    private byte[] _last = new byte[PageSize];
    private SafeFileHandle? _file;

    public long Length { get; private set; }

    public void Append<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        for (ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(values); !bytes.IsEmpty;)
        {
            int at = (int)(Length % PageSize), count = Math.Min(bytes.Length, PageSize - at);
            bytes[..count].CopyTo(_last.AsSpan(at));
            bytes = bytes[count..];
            if ((Length += count) % PageSize == 0)
            {
                StoreLastPage();
            }
        }
    }

    public void Read<T>(long offset, Span<T> values)
        where T : unmanaged
    {
        for (Span<byte> bytes = MemoryMarshal.AsBytes(values); !bytes.IsEmpty;)
        {
            int at = (int)(offset % PageSize), count = Math.Min(bytes.Length, PageSize - at);
            PageAt(offset / PageSize).AsSpan(at, count).CopyTo(bytes);
            bytes = bytes[count..];
            offset += count;
        }
    }

    public void Dispose() => _file?.Dispose();

    private static SafeFileHandle CreateFile()
    {
        string path = Path.GetTempFileName();
        SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, options: FileOptions.DeleteOnClose);
        if (!OperatingSystem.IsWindows())
        {
            // Windows deletes it even if the process is killed; elsewhere only a file without a name is sure to go.
            File.Delete(path);
        }

        return file;
    }

    private void StoreLastPage()
    {
        if (_first.Count < pagesInMemory)
        {
            _first.Add(_last);
            _last = new byte[PageSize];
            return;
        }

        try
        {
            RandomAccess.Write(_file ??= CreateFile(), _last, Length - ((_first.Count + 1L) * PageSize));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{Path.GetTempPath()}: a large table of loads cannot be kept here. {error.Message}", error);
        }
    }

    private byte[] PageAt(long number)
    {
        if (number < _first.Count || number == Length / PageSize)
        {
            return number < _first.Count ? _first[(int)number] : _last;
        }

        Page page = (_cache ??= new Page?[CachedPages])[number % CachedPages] ??= new Page();
        if (page.Key != (_id, number))
        {
            page.Key = default;
            page.Key = RandomAccess.Read(_file!, page.Bytes, (number - _first.Count) * PageSize) == PageSize
                ? (_id, number)
                : throw new IOException("the temporary file of the loads was cut short.");
        }

        return page.Bytes;
    }

    private sealed class Page
    {
        public (long Spill, long Number) Key { get; set; }

        public byte[] Bytes { get; } = new byte[PageSize];
    }
}
