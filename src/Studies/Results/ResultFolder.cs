namespace GpuSections.Studies.Results;

/// <summary>A result set while a run or a shard writes to it. Every file appears by a rename, after it is flushed.</summary>
internal sealed class ResultFolder : IDisposable
{
    private readonly string _folder;
    private readonly Shard? _shard;
    private readonly FolderLock _lock;
    private readonly bool _created;

    // If the folder is deleted and another job takes its name, this run finds its own files gone and fails.
    private readonly string _drafts;
    private Manifest _manifest;

    private ResultFolder(string folder, Manifest manifest, Shard? shard)
    {
        (_folder, _manifest, _shard, _created) = (folder, manifest, shard, !Directory.Exists(folder));
        _drafts = Path.Combine(Unfinished, Guid.NewGuid().ToString("N"));
        Durable.CreateDirectory(folder);
        _lock = new FolderLock(folder, shard);
    }

    public string Location => _folder;

    private string Unfinished => Path.Combine(_folder, FolderContents.UnfinishedName, _shard?.Name ?? "");

    private string Slices => Path.Combine(_folder, FolderContents.SlicesName);

    /// <summary>Takes a folder that is new, empty, or holds the same job.</summary>
    /// <exception cref="InputException">It holds something else.</exception>
    /// <exception cref="IOException">Another run has it.</exception>
    public static ResultFolder Take(string folder, Manifest manifest, Shard? shard = null, CancellationToken stop = default)
    {
        // The first look keeps a lock file out of a foreign folder; the second one counts.
        FolderContents.SameJob(folder, manifest);
        var taken = new ResultFolder(folder, manifest, shard);
        try
        {
            using IDisposable? turn = taken.TakeTurn(stop);
            Manifest? found = FolderContents.SameJob(folder, manifest);
            taken._manifest = manifest with { Backends = found?.Backends ?? [], Warnings = found?.Warnings ?? [] };
            if (Directory.Exists(taken.Unfinished))
            {
                Directory.Delete(taken.Unfinished, recursive: true);
            }

            Directory.CreateDirectory(taken._drafts);
            if (shard is not null)
            {
                // Within the turn, so that a shard of another job finds the folder taken.
                taken.SaveManifest(taken.FinishedChunks().Length, []);
            }

            return taken;
        }
        catch
        {
            taken._lock.Dispose();
            throw;
        }
    }

    /// <inheritdoc cref="FolderLock.TakeTurn"/>
    public IDisposable? TakeTurn(CancellationToken stop) => _lock.TakeTurn(stop);

    public int[] FinishedChunks() => PartPaths.FinishedChunks(_folder, _manifest);

    /// <summary>
    /// The tally of each finished chunk. A chunk with a missing or damaged part loses its other parts too.
    /// </summary>
    public IEnumerable<(int Chunk, Tally Tally)> ReadFinished(Func<int, bool> among, Action<string> warn)
    {
        HashSet<int> kept = [];
        foreach (int chunk in FinishedChunks().Where(among))
        {
            string[] parts = [.. _manifest.Tables.Select(table => PartPaths.Of(_folder, table.Name, chunk))];
            Tally?[] tallies = Array.ConvertAll(parts, Tally.ReadFrom);
            if (Array.IndexOf(tallies, null) is >= 0 and var damaged)
            {
                warn($"{parts[damaged]} is damaged, so it is computed again.");
                continue;
            }

            kept.Add(chunk);
            yield return (chunk, tallies[0]!);
        }

        Array.ForEach(
            [.. AllParts().Where(part => PartPaths.ChunkOf(part) is var chunk && among(chunk) && !kept.Contains(chunk))],
            File.Delete);
    }

    /// <summary>Null where the system does not tell.</summary>
    public long? FreeBytes()
    {
        try
        {
            return new DriveInfo(Path.GetFullPath(_folder)).AvailableFreeSpace;
        }
        catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Those of earlier runs, and of other shards. A shard must have its turn.</summary>
    public IReadOnlyList<string> EarlierWarnings() => Earlier().Warnings;

    /// <summary>Also makes the folders of the tables, which must never be there without a manifest.</summary>
    /// <remarks>A shard must have its turn.</remarks>
    /// <param name="chunksDone">With those of earlier runs.</param>
    /// <param name="backends">Of this run, so far.</param>
    /// <param name="warnings">With <see cref="EarlierWarnings"/> among them. Null keeps those as they are.</param>
    public void SaveManifest(int chunksDone, IEnumerable<string> backends, IReadOnlyList<string>? warnings = null)
    {
        Manifest earlier = Earlier();
        Manifest manifest = _manifest with
        {
            Backends = [.. _manifest.Backends.Union(earlier.Backends).Union(backends)],
            Warnings = warnings ?? earlier.Warnings,
        };
        Save(Manifest.FileName, file => manifest.Write(file, chunksDone));
        foreach (StoredTable table in _manifest.Tables)
        {
            Durable.CreateDirectory(Path.Combine(_folder, table.Name));
        }
    }

    /// <summary>Opens one file for each table, or one for a slice, out of sight until <see cref="Commit"/>.</summary>
    public FileStream[] Start(int chunk, int? slice) =>
        slice is null ? [.. _manifest.Tables.Select(table => Create($"{table.Name}-{chunk}"))] : [Create($"{chunk}-{slice}")];

    /// <summary>The part of <c>results</c> comes last, so a reader who sees it finds the others too.</summary>
    public void Commit(int chunk, int? slice, FileStream[] parts)
    {
        if (slice is not null)
        {
            Durable.CreateDirectory(Slices);
            Durable.Publish(parts[0], SlicePath(chunk, slice.Value));
            return;
        }

        for (int table = parts.Length - 1; table >= 0; table--)
        {
            Durable.Publish(parts[table], PartPaths.Of(_folder, _manifest.Tables[table].Name, chunk));
        }
    }

    /// <summary>Where an envelope keeps a slice until its chunk is complete.</summary>
    public string SlicePath(int chunk, int slice) => Path.Combine(Slices, $"{chunk}-{slice}.json");

    /// <summary><paramref name="name"/> is relative to the folder.</summary>
    public void Save(string name, Action<Stream> write)
    {
        FileStream file = Create(Path.GetFileName(name));
        try
        {
            write(file);
            Durable.CreateDirectory(Path.GetDirectoryName(Path.Combine(_folder, name))!);
            Durable.Publish(file, Path.Combine(_folder, name));
        }
        finally
        {
            Close([file]);
        }
    }

    public void RemoveSlices() => Tolerate(() => Directory.Delete(Slices, recursive: true));

    /// <summary>Closes parts that may never be committed, and whose last bytes may not fit on the disk.</summary>
    public static void Close(FileStream[] parts)
    {
        foreach (FileStream part in parts)
        {
            Tolerate(part.Dispose);
        }
    }

    /// <summary>Removes what this job wrote and nothing else, so that a corrected job can have the folder.</summary>
    /// <remarks>Among shards, that falls to the last one.</remarks>
    public void Discard()
    {
        if (_shard is not null)
        {
            Dispose();
            Tolerate(() => new ResultFolder(_folder, _manifest, null).Discard());
            return;
        }

        Array.ForEach([.. AllParts()], File.Delete);
        foreach (StoredTable table in _manifest.Tables)
        {
            Tolerate(() => Directory.Delete(Path.Combine(_folder, table.Name)));
        }

        RemoveSlices();
        File.Delete(Path.Combine(_folder, Manifest.FileName));
        Dispose();
        if (_created)
        {
            Tolerate(() => File.Delete(Path.Combine(_folder, FolderLock.FileName)));
            Tolerate(() => Directory.Delete(_folder));
        }
    }

    public void Dispose()
    {
        if (_lock.IsHeld)
        {
            Tolerate(() => Directory.Delete(_drafts, recursive: true));
            Tolerate(() => Directory.Delete(Unfinished));
            _lock.Dispose();
        }
    }

    /// <summary>For tidying up, which must not hide the outcome of the run.</summary>
    private static void Tolerate(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (IOException)
        {
            // What is left is harmless, and the next run removes it.
        }
    }

    /// <summary>Only among shards can the manifest have changed since the folder was taken.</summary>
    private Manifest Earlier() => (_shard is null ? null : FolderContents.SameJob(_folder, _manifest)) ?? _manifest;

    private FileStream Create(string name) =>
        new(Path.Combine(_drafts, name), FileMode.Create, FileAccess.ReadWrite, FileShare.Read, 1 << 16);

    private IEnumerable<string> AllParts() => _manifest.Tables.Select(table => Path.Combine(_folder, table.Name))
        .Where(Directory.Exists).SelectMany(table => Directory.EnumerateFiles(table, PartPaths.Pattern));
}
