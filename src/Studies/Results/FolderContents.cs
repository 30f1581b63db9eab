namespace GpuSections.Studies.Results;

/// <summary>What a folder holds, before anything is written to it.</summary>
internal static class FolderContents
{
    public const string UnfinishedName = ".unfinished", SlicesName = ".slices", ReplacementName = ".replacement";

    private static readonly string[] Harmless =
    [
        FolderLock.FileName, FolderLock.ShardsName, UnfinishedName, ReplacementName, ".DS_Store", "Thumbs.db",
        "desktop.ini", "lost+found",
    ];

    /// <summary>Where the runs of a job keep what is not yet a part.</summary>
    public static IReadOnlyList<string> WorkFolders { get; } = [UnfinishedName, SlicesName];

    /// <summary>Its manifest, or null if it is new or empty.</summary>
    /// <exception cref="InputException">It holds something other than results of the wanted job.</exception>
    public static Manifest? SameJob(string folder, Manifest wanted)
    {
        const string Advice = "Choose another folder.";
        if (File.Exists(folder))
        {
            throw new InputException($"{folder}: this is a file, not a folder. {Advice}");
        }

        // Listed before the manifest is looked for, as a run that starts meanwhile writes its manifest first.
        string? foreign = Directory.Exists(folder)
            ? Directory.EnumerateFileSystemEntries(folder).Select(Path.GetFileName)
                .FirstOrDefault(name => !Harmless.Contains(name))
            : null;
        if (!File.Exists(Path.Combine(folder, Manifest.FileName)))
        {
            return foreign is null
                ? null
                : throw new InputException(
                    $"{folder}: the folder is not empty (it holds '{foreign}') and is not a result set. {Advice}");
        }

        Manifest found = Manifest.Read(folder);
        string otherJob = found.JobFile == wanted.JobFile
            ? $"that are out of date, since {found.JobFile} or a file that it reads has changed"
            : $"of a different job, {found.JobFile}";
        string? obstacle = found.InputHash != wanted.InputHash
            ? otherJob
            : !found.HasSameParts(wanted) ? $"that another version of gpusections ({found.Product}) computed" : null;
        return obstacle is null
            ? found
            : throw new InputException($"{folder}: the folder holds results {obstacle}. "
                + "Replace them with 'run --overwrite', or choose another folder.");
    }
}
