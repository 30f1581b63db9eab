using System.Text;
using System.Text.Json.Nodes;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Overwriting;

/// <summary>
/// Replaces the result set of a folder by that of another job. A fault may show only in a job's last variant, so the
/// new set is computed in a hidden subfolder, and the earlier one stays whole until that is complete.
/// </summary>
/// <param name="jobPath">Where the study was loaded from.</param>
internal sealed class Replacement(Study study, string jobPath, string folder)
{
    private readonly string _staging = Path.Combine(folder, FolderContents.ReplacementName);

    /// <summary>Whether the folder held other results when the run began.</summary>
    public bool IsNeeded { get; private set; }

    /// <summary>What the folder holds beside the new set, once that has replaced the earlier one.</summary>
    public IReadOnlyList<string> KeptFiles { get; private set; } = [];

    private Manifest Wanted => study.Job.Manifest;

    private ReplacementGuard Guard => new(folder, jobPath, Wanted);

    /// <summary>As <see cref="Study.Run"/>, which it is for a folder without the results of another job.</summary>
    public RunSummary Run(RunOptions options, CancellationToken stop)
    {
        if (options.Shard is not null)
        {
            throw new ArgumentException("A shard cannot tell when the other shards are done.", nameof(options));
        }

        // The first look keeps a lock file out of a foreign folder; the second one counts.
        if (Read(folder) is not null)
        {
            using var held = new FolderLock(folder, null);
            Manifest? earlier = Read(folder);
            if (earlier is not null && !Fits(earlier))
            {
                IsNeeded = true;
                return Replace(earlier, options, stop);
            }

            // The same job writes its schedules and charts anew.
            Guard.CheckEdits(earlier is null ? [] : EditedDocuments.OfRun(folder, earlier));

            if (new DirectoryInfo(_staging) is { Exists: true, LinkTarget: null } && StagesWantedJob())
            {
                // Left by a crash during the exchange. The run below computes what did not arrive.
                RemoveStaging();
            }
        }

        return study.Run(folder, options, stop);
    }

    private static Manifest? Read(string path) =>
        File.Exists(Path.Combine(path, Manifest.FileName)) ? Manifest.Read(path) : null;

    private bool Fits(Manifest found) => found.InputHash == Wanted.InputHash && found.HasSameParts(Wanted);

    private bool StagesWantedJob() => Read(_staging) is { } staged && Fits(staged);

    private RunSummary Replace(Manifest earlier, RunOptions options, CancellationToken stop)
    {
        Guard.Check(ResultSetFiles.Of(folder, earlier), []);
        CheckEdits(earlier);
        if (!StagesWantedJob())
        {
            RemoveStaging();
        }

        RunSummary summary;
        try
        {
            summary = study.Run(_staging, options, stop);
        }
        catch (InputException)
        {
            RemoveStaging();
            throw;
        }

        // Listed anew, since a run may take all night.
        List<string> outgoing = ResultSetFiles.Of(folder, earlier);
        List<string> incoming = [.. ResultFile.AllIn(_staging).Select(file => file.Path).Except([Manifest.FileName])];
        Guard.Check(outgoing, incoming);
        CheckEdits(earlier);
        stop.ThrowIfCancellationRequested();
        Exchange(outgoing, incoming);
        return summary;
    }

    private void CheckEdits(Manifest earlier) =>
        Guard.CheckEdits(EditedDocuments.OfRun(folder, earlier).Concat(EditedDocuments.OfReport(folder)));

    /// <summary>
    /// Each step is on disk before the next begins. So after a crash the folder holds a set of one job or the other,
    /// which says that it is incomplete, and never the parts of one under the manifest of the other.
    /// </summary>
    private void Exchange(List<string> outgoing, List<string> incoming)
    {
        PublishManifest(from: folder, isComplete: false);
        outgoing.ForEach(file => File.Delete(Path.Combine(folder, file)));
        foreach (string name in FolderContents.WorkFolders)
        {
            RemoveFolder(Path.Combine(folder, name));
        }

        foreach (string subfolder in SubfoldersOf(outgoing))
        {
            Durable.Sync(subfolder);
            if (!Directory.EnumerateFileSystemEntries(subfolder).Any())
            {
                Directory.Delete(subfolder);
            }
        }

        Durable.Sync(folder);
        KeptFiles = ListKeptFiles(outgoing);
        PublishManifest(from: _staging, isComplete: false);
        Array.ForEach(SubfoldersOf(incoming), Durable.CreateDirectory);
        incoming.ForEach(file => File.Move(Path.Combine(_staging, file), Path.Combine(folder, file)));
        Array.ForEach([.. SubfoldersOf(incoming), folder], Durable.Sync);
        PublishManifest(from: _staging, isComplete: true);
        RemoveStaging();
    }

    private string[] SubfoldersOf(List<string> files) =>
    [
        .. files.Select(file => Path.GetDirectoryName(file)!).Distinct().Except([""])
            .Select(name => Path.Combine(folder, name)),
    ];

    private string[] ListKeptFiles(List<string> outgoing) =>
    [
        .. SubfoldersOf(outgoing).Where(Directory.Exists).Append(folder).SelectMany(Directory.EnumerateFiles)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(name => ResultFile.IsPlain(name) && name != Manifest.FileName).Order(StringComparer.Ordinal),
    ];

    /// <summary>Other readers of Parquet learn only from the manifest that parts are missing.</summary>
    private void PublishManifest(string from, bool isComplete)
    {
        string text = File.ReadAllText(Path.Combine(from, Manifest.FileName));
        if (!isComplete && JsonNode.Parse(text) is { } root && root["progress"] is JsonObject progress)
        {
            (progress["done"], progress["complete"]) = (0, false);
            text = root.ToJsonString(new() { WriteIndented = true });
        }

        new FinishedFolder(folder).Write(Manifest.FileName, file => file.Write(Encoding.UTF8.GetBytes(text)));
    }

    private void RemoveStaging() => RemoveFolder(_staging);

    /// <summary>A link is removed, and not followed.</summary>
    private static void RemoveFolder(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
    }
}
