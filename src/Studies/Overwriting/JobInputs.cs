using System.IO.Enumeration;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Overwriting;

/// <summary>The files that a job may read. Every text in it is tried as a path, so that no key is missed.</summary>
internal static class JobInputs
{
    /// <summary>Linux's limit, beyond which links are taken to form a loop.</summary>
    private const int MostLinks = 40;

    /// <summary>The job file and those that it names, each as its <see cref="RealPath"/>.</summary>
    public static IEnumerable<string> Of(string jobPath, Manifest manifest) =>
        Texts(JobReader.Parse(manifest.JobFile, manifest.JobText)).Distinct()
            .Where(text => !text.Contains('\0', StringComparison.Ordinal))
            .SelectMany(text => Matches(Path.Combine(Path.GetDirectoryName(jobPath) ?? "", text.Replace('\\', '/'))))
            .Append(jobPath).Where(File.Exists).Select(RealPath);

    /// <summary>The full path of something that exists, with every link on the way followed.</summary>
    public static string RealPath(string path) => Resolve(path, MostLinks);

    private static string Resolve(string path, int linksLeft)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        string realParent = Resolve(parent, linksLeft), entry = Path.Combine(realParent, Path.GetFileName(full));
        return linksLeft > 0 && new FileInfo(entry).LinkTarget is { } target
            ? Resolve(Path.Combine(realParent, target), linksLeft - 1)
            : entry;
    }

    private static IEnumerable<string> Matches(string pattern)
    {
        string name = Path.GetFileName(pattern);
        string folder = Path.Combine(Path.GetDirectoryName(pattern) ?? "", ".");
        return name.AsSpan().ContainsAny('*', '?') && Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder)
                .Where(file => FileSystemName.MatchesSimpleExpression(name, Path.GetFileName(file)))
            : [pattern];
    }

    private static IEnumerable<string> Texts(JobNode node) => node switch
    {
        JobMap map => map.Entries.SelectMany(entry => Texts(entry.Value)),
        JobList list => list.Items.SelectMany(Texts),
        JobScalar scalar => [scalar.Text, scalar.Text.Trim()],
        _ => [],
    };
}
