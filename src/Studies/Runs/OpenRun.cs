using System.Diagnostics;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Envelopes;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Runs;

/// <summary>
/// A result set that is being filled: it knows which pieces it lacks, and stores each once, wherever that was computed.
/// Local runs, shards, the queue and the cluster all write through it. Threads share it.
/// </summary>
internal sealed class OpenRun : IDisposable
{
    public const int SampleSize = 1000;
    private static readonly TimeSpan ManifestInterval = TimeSpan.FromSeconds(2);

    private readonly ResultFolder _folder;
    private readonly RunOptions _options;
    private readonly IBackend _backend;
    private readonly Lock _gate = new();
    private readonly List<string> _backends = [];
    private readonly Stopwatch _sinceManifest = Stopwatch.StartNew();
    private OrderedTally _tally = new([]);
    private PendingPieces _pending = new([]);
    private RunProgress _atStart;
    private volatile int _savedWarnings;

    private OpenRun(BoundJob job, ResultFolder folder, RunOptions options, IBackend backend) =>
        (Job, _folder, _options, _backend) = (job, folder, options, backend);

    public BoundJob Job { get; }

    /// <summary>What it lacked at the start, in order.</summary>
    public IReadOnlyList<Piece> Missing { get; private set; } = [];

    /// <summary>In pieces.</summary>
    public RunProgress Progress { get; private set; }

    public long Rows => _tally.Rows;

    private int ChunkCount => Job.Manifest.Chunks.Count;

    private bool HasSlices => Job.SlicesPerChunk > 1;

    private bool HasUnsavedWarnings => Job.Warnings.Revision != _savedWarnings;

    /// <summary>Takes the folder and sees what is there. The back end is for trial chunks and for merging slices.</summary>
    public static OpenRun Begin(BoundJob job, string path, RunOptions options, IBackend backend, CancellationToken stop)
    {
        // Most faults show in the first variant, before any folder is made.
        var forecast = new Forecast(job, SampleSize);
        if (forecast.SampleCount > 0 && forecast.Faults().All(fault => fault is not null) && !forecast.IsExact)
        {
            job.Warn($"all {forecast.SampleCount:N0} variants of a sample are invalid. The first: {forecast.Faults().First()}");
        }

        var run = new OpenRun(job, ResultFolder.Take(path, job.Manifest, options.Shard, stop), options, backend);
        try
        {
            run.Survey(forecast, stop);
            return run;
        }
        catch (Exception error)
        {
            if (error is InputException)
            {
                run.Discard();
            }

            run.Dispose();
            throw;
        }
    }

    /// <summary>For one thread that computes pieces here.</summary>
    public ChunkWorker CreateWorker(IBackend backend) => new(Job, backend, _options.Compression);

    public bool Lacks(Piece piece) => _pending.Lacks(piece);

    /// <summary>Computes a piece here. Returns what is left to do for the disk, which any thread may call.</summary>
    public Action Compute(ChunkWorker worker, Piece piece, CancellationToken stop) =>
        Draft(piece, files => worker.Compute(piece, files, stop), () => _backend.Name, stop);

    /// <summary>Stores a piece that was computed elsewhere, unless it has it. If writing throws, it still lacks it.</summary>
    /// <exception cref="InvalidDataException">What was written is no part.</exception>
    public void Store(Piece piece, Action<Stream[]> write, string backend, CancellationToken stop)
    {
        Tally? WriteAndCheck(FileStream[] files)
        {
            write(files);
            Array.ForEach(files, file => file.Flush());
            Tally?[] tallies = HasSlices ? [] : Array.ConvertAll(files, Tally.ReadFrom);
            return tallies.Contains(null) ? throw new InvalidDataException("A part is damaged.") : tallies.FirstOrDefault();
        }

        Draft(piece, WriteAndCheck, () => backend, stop)();
    }

    /// <summary>Call it once all of <see cref="Missing"/> is stored.</summary>
    /// <exception cref="InputException">No variant is valid.</exception>
    public RunSummary Finish(CancellationToken stop)
    {
        using IDisposable? turn = _folder.TakeTurn(stop);
        foreach (int chunk in Enumerable.Range(0, HasSlices ? ChunkCount : 0).Except(_folder.FinishedChunks())
            .Where(chunk => PiecesOf(chunk).All(IsStoredSlice)))
        {
            _tally.Add(chunk, Merge(chunk, stop));
        }

        if (_options.Shard is not null && _folder.FinishedChunks().Length == ChunkCount)
        {
            _tally = new(_folder.ReadFinished(_ => true, Job.Warnings.Tell));
        }

        int lacking = ChunkCount - WriteManifest();
        var preview = new Preview(Job.Layouts[0]);
        if (lacking > 0)
        {
            return _options.Shard is null
                ? throw new IOException($"{_folder.Location}: files were removed from the folder during the run.")
                : new RunSummary(new Tally(), preview, _backend.Name, _atStart) { ChunksLacking = lacking };
        }

        _folder.RemoveSlices();
        Tally total = _tally.Total;
        if (total[RowStatus.Invalid] == total.Total && (total.Total > 0 || Job.Variants.HasCondition))
        {
            throw total.Total == 0 ? Job.Variants.NoneKept() : Job.NoneValid(total.Reasons.Commonest.First().Example);
        }

        var finished = new FinishedFolder(_folder.Location) { Compression = _options.Compression };
        Finishing.Run(Job, finished, stop);
        if (HasUnsavedWarnings)
        {
            WriteManifest();
        }

        return new RunSummary(total, preview, _backend.Name, _atStart) { Files = finished.Written };
    }

    public void SaveManifest()
    {
        lock (_gate)
        {
            using IDisposable? turn = _folder.TakeTurn(CancellationToken.None);
            WriteManifest();
        }
    }

    /// <inheritdoc cref="ResultFolder.Discard"/>
    public void Discard() => _folder.Discard();

    public void Dispose() => _folder.Dispose();

    private void Survey(Forecast forecast, CancellationToken stop)
    {
        // Shards share the slices of a chunk, and only the one whose turn it is merges them or clears their leavings.
        using (_folder.TakeTurn(stop))
        {
            _tally = new(_folder.ReadFinished(chunk => HasSlices || Owns(new Piece(chunk, 0)), Job.Warnings.Tell));
            AdoptEarlierWarnings();
        }

        Piece[] own = [.. Enumerable.Range(0, ChunkCount).SelectMany(PiecesOf).Where(Owns)];
        Missing = [.. own.Where(piece => !_tally.Has(piece.Chunk) && !IsStoredSlice(piece))];
        _pending = new PendingPieces(Missing);
        int[] chunks = [.. Missing.Select(piece => piece.Chunk).Distinct()];
        if (DiskRoom.Shortage(Job, () => CreateWorker(_backend), forecast.Bytes, chunks, _folder.FreeBytes(), stop)
            is { } shortage)
        {
            if (_folder.FinishedChunks().Length == 0 && Missing.Count == own.Length)
            {
                Discard();
            }

            throw shortage;
        }

        SaveManifest();
        _atStart = new RunProgress(_tally.Chunks, ChunkCount);
        Progress = new RunProgress(own.Length - Missing.Count, own.Length);
        if (own.Length > 0)
        {
            _options.Progress?.Invoke(Progress);
        }
    }

    private Action Draft(Piece piece, Func<FileStream[], Tally?> write, Func<string> backend, CancellationToken stop)
    {
        if (!_pending.Claim(piece))
        {
            return () => { };
        }

        FileStream[] files = [];
        Tally? tally = null;
        void Attempt(Action step)
        {
            try
            {
                step();
            }
            catch
            {
                ResultFolder.Close(files);
                _pending.GiveBack(piece);
                throw;
            }
        }

        int? slice = HasSlices ? piece.Slice : null;
        Attempt(() => tally = write(files = _folder.Start(piece.Chunk, slice)));
        return () =>
        {
            // A stored piece is never computed again, so its warnings reach the disk before it does.
            if (HasUnsavedWarnings)
            {
                Attempt(SaveManifest);
            }

            Attempt(() => _folder.Commit(piece.Chunk, slice, files));
            if (_pending.CompletesChunk(piece) && HasSlices && _options.Shard is null)
            {
                tally = Merge(piece.Chunk, stop);
            }

            Count(piece.Chunk, tally, backend());
        };
    }

    private void Count(int chunk, Tally? tally, string backend)
    {
        lock (_gate)
        {
            _backends.AddRange([.. backend.Split(IBackend.And, StringSplitOptions.RemoveEmptyEntries).Except(_backends)]);
            if (tally is not null)
            {
                _tally.Add(chunk, tally);
            }

            // Thousands of shards would only queue for the manifest.
            if (_options.Shard is null && _sinceManifest.Elapsed > ManifestInterval)
            {
                WriteManifest();
            }

            Progress = Progress with { ChunksDone = Progress.ChunksDone + 1 };
            _options.Progress?.Invoke(Progress);
        }
    }

    private Tally Merge(int chunk, CancellationToken stop)
    {
        KeptMember[]? Stored(int slice) => SliceFile.Read(_folder.SlicePath(chunk, slice), Job.Envelope!.Slice(chunk, slice));
        FileStream[] parts = _folder.Start(chunk, null);
        try
        {
            Tally tally = CreateWorker(_backend).Compute(chunk, parts, Stored, stop);
            _folder.Commit(chunk, null, parts);
            return tally;
        }
        finally
        {
            ResultFolder.Close(parts);
        }
    }

    /// <summary>Returns the chunks that are done.</summary>
    private int WriteManifest()
    {
        int done = _options.Shard is null ? _tally.Chunks : _folder.FinishedChunks().Length;
        if (_options.Shard is not null)
        {
            AdoptEarlierWarnings();
        }

        int revision = Job.Warnings.Revision;
        _folder.SaveManifest(done, _backends, Job.Warnings.All);
        _savedWarnings = revision;
        _sinceManifest.Restart();
        return done;
    }

    private void AdoptEarlierWarnings()
    {
        foreach (string warning in _folder.EarlierWarnings())
        {
            Job.Warn(warning);
        }
    }

    private IEnumerable<Piece> PiecesOf(int chunk) =>
        Enumerable.Range(0, Job.SlicesPerChunk).Select(slice => new Piece(chunk, slice));

    private bool Owns(Piece piece) => _options.Shard?.Owns(((long)piece.Chunk * Job.SlicesPerChunk) + piece.Slice) ?? true;

    private bool IsStoredSlice(Piece piece) => HasSlices && File.Exists(_folder.SlicePath(piece.Chunk, piece.Slice));
}
