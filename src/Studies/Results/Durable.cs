using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace GpuSections.Studies.Results;

/// <summary>
/// Changes to folders that outlast a power cut. POSIX promises that for a new name only once its folder is synced.
/// Windows has no such call.
/// </summary>
internal static class Durable
{
    private const int ReadOnly = 0, PermissionDenied = 13;

    /// <summary>Flushes and closes a file, and renames it.</summary>
    public static void Publish(FileStream draft, string path)
    {
        draft.Flush(flushToDisk: true);
        draft.Dispose();
        File.Move(draft.Name, path, overwrite: true);
        SyncParentOf(path);
    }

    /// <summary>Also makes the folders above it.</summary>
    public static void CreateDirectory(string path)
    {
        string folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        List<string> missing = [];
        for (string? each = folder; each is not null && !Directory.Exists(each); each = Path.GetDirectoryName(each))
        {
            missing.Add(each);
        }

        Directory.CreateDirectory(path);
        missing.ForEach(SyncParentOf);
    }

    /// <summary>Makes the names that a folder has gained or lost last.</summary>
    public static void Sync(string folder)
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        // .NET refuses to open a folder.
        int descriptor = Open(Encoding.UTF8.GetBytes(folder + '\0'), ReadOnly);
        int error = Marshal.GetLastPInvokeError();
        if (descriptor >= 0)
        {
            using var handle = new SafeFileHandle(descriptor, ownsHandle: true);
            RandomAccess.FlushToDisk(handle);
        }
        else if (error != PermissionDenied)
        {
            // A folder that may be written but not read cannot be synced, and is used all the same.
            throw new IOException($"{folder}: the folder cannot be synced. {Marshal.GetPInvokeErrorMessage(error)}.");
        }
    }

    private static void SyncParentOf(string path) => Sync(Path.GetDirectoryName(Path.GetFullPath(path))!);

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);
}
