using System.IO.Enumeration;
using System.Security.Cryptography;
using System.Text;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Jobs;

/// <summary>
/// The one door through which a job reads files, so that the hash of its inputs misses none, and a submitted job sees
/// only its uploads.
/// </summary>
internal sealed class InputFiles(string jobPath)
{
    public const int MaxJobMegabytes = 16;
    public const int MaxTableMegabytes = 256;

    private readonly SortedDictionary<string, string> _fileHashes = new(StringComparer.Ordinal);
    private readonly Uploads? _uploads;

    public InputFiles(JobBundle bundle)
        : this(bundle.JobName) => _uploads = new Uploads(bundle);

    /// <summary>If set, receives each file read from disk, under its key in a <see cref="JobBundle"/>.</summary>
    public Dictionary<string, byte[]>? Collected { get; init; }

    /// <summary>Messages end up in result rows, which must not depend on the folder that the job was started from.</summary>
    public string JobName { get; } = Path.GetFileName(jobPath);

    public byte[] ReadJob()
    {
        InputException Fault(string problem) => new(new Place(jobPath, 0), "", $"the job file {problem}");
        using FileStream? file = _uploads is null ? Guarded(jobPath, Fault, () => Open(jobPath)) : null;
        return _uploads?.Job ?? Guarded(jobPath, Fault, () => ReadAll(file!, MaxJobMegabytes, Fault));
    }

    /// <summary>The paths that fit <paramref name="pattern"/>, whose last part may hold * and ?. CO2 comes before CO10.</summary>
    public string[] Match(string pattern, Place namedAt, string key)
    {
        int start = pattern.LastIndexOfAny(['/', '\\']) + 1;
        (string folder, string name) = (pattern[..start], pattern[start..]);
        if (!name.AsSpan().ContainsAny('*', '?'))
        {
            return [pattern];
        }

        InputException Fault(string problem) => new(namedAt, key, $"'{pattern}' {problem}");
        string[] present = _uploads?.NamesIn(folder) ?? Guarded(Full(folder + "."), Fault, () =>
            Directory.EnumerateFiles(Full(folder + "."), "*", new EnumerationOptions())
                .Select(path => Path.GetFileName(path)).ToArray());

        // A spreadsheet program puts a lock file beside an open workbook.
        string[] found = [.. present
            .Where(file => FileSystemName.MatchesSimpleExpression(name, file) && !file.StartsWith("~$", StringComparison.Ordinal))
            .OrderBy(file => file.Length).ThenBy(file => file, StringComparer.Ordinal).Select(file => folder + file)];

        // A file's name may name its load case.
        _fileHashes[pattern] = string.Join('|', found);
        return found.Length > 0 ? found : throw Fault("matches no file.");
    }

    /// <summary>
    /// Hashes the table at <paramref name="path"/>, which is relative to the job file, and returns how to open it, as often as
    /// needed. Only a table that is sent somewhere, or comes through a pipe, is held in memory.
    /// </summary>
    public Func<Stream> OpenTable(string path, Place namedAt, string key)
    {
        string full = Full(path);
        InputException Fault(string problem) => new(namedAt, key, $"the table '{full}' {problem}");
        using FileStream? file = _uploads is null ? Guarded(full, Fault, () => Open(full)) : null;
        if (file is { CanSeek: true, Length: > 0 } && Collected is null)
        {
            static (long, DateTime) Stamp(FileStream stream) => (stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle));
            (long, DateTime) stamp = Stamp(file);
            _fileHashes[path] = Convert.ToHexStringLower(Guarded(full, Fault, () => SHA256.HashData(file)));
            return () => Guarded(full, Fault, () => Open(full)) is var again && Stamp(again) == stamp
                ? again
                : throw Fault("was changed while it was read.");
        }

        byte[] bytes = _uploads?.Table(path, Fault) ?? Guarded(full, Fault, () => ReadAll(file!, MaxTableMegabytes, Fault));
        Keep(path, bytes);
        return () => new MemoryStream(bytes, writable: false);
    }

    /// <summary>
    /// Reads and hashes a file that travels with the job as a table does. Messages call it <paramref name="noun"/>.
    /// </summary>
    public byte[] ReadFile(string noun, string path, int maxMegabytes, Place namedAt, string key)
    {
        string full = Full(path);
        InputException Fault(string problem) => new(namedAt, key, $"the {noun} '{full}' {problem}");
        using FileStream? file = _uploads is null ? Guarded(full, Fault, () => Open(full)) : null;
        byte[] bytes = _uploads?.Table(path, Fault) ?? Guarded(full, Fault, () => ReadAll(file!, maxMegabytes, Fault));
        return bytes.Length <= (long)maxMegabytes << 20
            ? Keep(path, bytes)
            : throw Fault($"is larger than the limit of {maxMegabytes} MB.");
    }

    /// <summary>A hash of what the job says and of the files read so far. Comments and layout do not count.</summary>
    public string Hash(JobNode job)
    {
        var content = new StringBuilder();
        Describe(job, content);
        content.AppendJoin(' ', _fileHashes.Values);
        return "sha256:" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content.ToString())));
    }

    private static void Describe(JobNode node, StringBuilder content)
    {
        switch (node)
        {
            case JobScalar scalar:
                content.Append(scalar.Text.Length).Append(':').Append(scalar.Text);
                break;
            case JobList list:
                content.Append('[');
                foreach (JobNode item in list.Items)
                {
                    Describe(item, content);
                }

                content.Append(']');
                break;
            case JobMap map:
                content.Append('{');
                foreach (JobEntry entry in map.Entries)
                {
                    content.Append(entry.Key.Length).Append(':').Append(entry.Key);
                    Describe(entry.Value, content);
                }

                content.Append('}');
                break;
        }
    }

    private byte[] Keep(string path, byte[] bytes)
    {
        Collected?[Uploads.Key(path)] = bytes;
        _fileHashes[path] = Convert.ToHexStringLower(SHA256.HashData(bytes));
        return bytes;
    }

    private string Full(string path) => Path.Combine(Path.GetDirectoryName(jobPath) ?? "", path.Replace('\\', '/'));

    /// <summary>A spreadsheet program keeps its file open for writing.</summary>
    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);

    private static byte[] ReadAll(FileStream file, int maxMegabytes, Func<string, InputException> fault)
    {
        // A pipe has no length.
        long limit = (long)maxMegabytes << 20, length = file.CanSeek ? file.Length : 0;
        using var content = new MemoryStream(length <= limit ? (int)length : 0);
        byte[] block = new byte[1 << 16];
        while (Math.Max(length, content.Length) <= limit)
        {
            int count = file.Read(block);
            if (count == 0)
            {
                return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
            }

            content.Write(block, 0, count);
        }

        throw fault($"is larger than the limit of {maxMegabytes} MB.");
    }

    private static T Guarded<T>(string path, Func<string, InputException> fault, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw fault($"does not exist.{Neighbour(path)}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw fault(Directory.Exists(path) ? "is a folder." : $"cannot be read. {error.Message}");
        }
    }

    private static string Neighbour(string path)
    {
        var folder = new DirectoryInfo(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        IEnumerable<string> names = folder.Exists
            ? folder.EnumerateFiles("*", new EnumerationOptions()).Select(file => file.Name)
            : [];
        return Spelling.Nearest(Path.GetFileName(path), names.Take(1000)) is { } name ? $" Did you mean '{name}'?" : "";
    }
}
