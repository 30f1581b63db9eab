using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;

namespace GpuSections.Studies.Overwriting;

/// <summary>Refuses a replacement that would touch anything but the earlier result set.</summary>
internal sealed class ReplacementGuard(string folder, string jobPath, Manifest wanted)
{
    private const string RunAgain = " and run the same command again";

    /// <exception cref="InputException">There are such files.</exception>
    public void CheckEdits(IEnumerable<string> edited)
    {
        if (edited.Order(StringComparer.Ordinal).ToArray() is [var first, .. var others])
        {
            string more = others.Length == 0 ? "" : $" So it is with {others.Length:N0} more, such as {others[0]}.";
            throw new InputException($"{PathOf(first)}: this file was saved after gpusections wrote it, and any edit "
                + $"would be lost. Move it away or delete it,{RunAgain}.{more}");
        }
    }

    /// <param name="outgoing">The files of the earlier set, relative to the folder.</param>
    /// <param name="incoming">Those of the new set. Empty until it is computed.</param>
    /// <exception cref="InputException">A link, an input of the job or a user's file is in the way.</exception>
    public void Check(List<string> outgoing, List<string> incoming)
    {
        string ending = incoming.Count == 0
            ? ", or choose another folder."
            : $"{RunAgain}, which finds the new results computed.";
        InputException Refusal(string name, string problem) => new($"{PathOf(name)}: {problem}{ending}");

        string[] tables = [.. wanted.Tables.Select(table => table.Name)];
        string[] newFolders = [.. FoldersOf(incoming).Union(tables), FolderContents.ReplacementName];
        string[] touched = [.. FoldersOf(outgoing), .. newFolders, Manifest.FileName, .. outgoing];
        if (Array.Find(touched, name => new FileInfo(PathOf(name)).LinkTarget is not null) is { } link)
        {
            throw Refusal(link, "this is a symbolic link, and --overwrite follows none. Remove the link");
        }

        if (FindInput(outgoing) is { } input)
        {
            throw Refusal(input, $"{wanted.JobFile} reads this file, and --overwrite would delete it. Move it away");
        }

        IEnumerable<string> inTheWay = incoming.Where(file => Path.Exists(PathOf(file)))
            .Concat(newFolders.Where(name => File.Exists(PathOf(name))))
            .Concat(tables.Union(Finishing.Tables).SelectMany(table => ResultSetFiles.PartLike(folder, table)));
        if (inTheWay.Except(outgoing).FirstOrDefault() is { } own)
        {
            throw Refusal(own, "this is no part of the earlier results, and the new ones need its name. Move it away");
        }
    }

    private static IEnumerable<string> FoldersOf(List<string> files) =>
        files.Select(file => Path.GetDirectoryName(file)!).Except([""]);

    private string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>Case is ignored, as Windows and macOS ignore it.</summary>
    private string? FindInput(List<string> outgoing)
    {
        string root = JobInputs.RealPath(folder);
        HashSet<string> deleted = new(
            [.. outgoing, Manifest.FileName, FolderContents.ReplacementName, .. FolderContents.WorkFolders],
            StringComparer.OrdinalIgnoreCase);
        return JobInputs.Of(jobPath, wanted)
            .Where(input => input.StartsWith(root, StringComparison.OrdinalIgnoreCase))
            .Select(input => input[root.Length..].Replace('\\', '/'))
            .Where(rest => rest.StartsWith('/') || Path.EndsInDirectorySeparator(root))
            .Select(rest => rest.TrimStart('/'))
            .FirstOrDefault(name => deleted.Contains(name) || deleted.Contains(name.Split('/')[0]));
    }
}
