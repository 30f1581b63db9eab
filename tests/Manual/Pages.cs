using System.Reflection;

namespace GpuSections.Tests.Manual;

/// <summary>The Markdown files, read from the repository so that their links to other files can be followed.</summary>
internal static class Pages
{
    public static string Root { get; } = Path.GetFullPath(
        typeof(Pages).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "Repository").Value);

    /// <summary>Those under docs. Paths are relative to the root, as in <c>docs/reference/jobs.md</c>.</summary>
    public static string[] Manual { get; } = Find(Path.Combine(Root, "docs"), SearchOption.AllDirectories);

    public static string[] All { get; } = [.. Find(Root, SearchOption.TopDirectoryOnly), .. Manual];

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page));

    public static string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    private static string[] Find(string folder, SearchOption depth) =>
        [.. Directory.GetFiles(folder, "*.md", depth).Select(Relative).Order(StringComparer.Ordinal)];
}
