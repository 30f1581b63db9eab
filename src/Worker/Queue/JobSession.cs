using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Messages;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;

namespace GpuSections.Worker.Queue;

/// <summary>The time in which a job's result set is open. After a setback or a restart, a new one resumes it.</summary>
internal sealed class JobSession(QueuedJob job) : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private OpenRun? _run;

    public QueuedJob Job => job;

    public string Id { get; } = job.Record.Id;

    public OpenRun Run => _run ?? throw new InvalidOperationException("The result set is not open.");

    public bool IsOpen => _run is not null;

    public CancellationToken Stop => _stop.Token;

    public bool IsOver => _stop.IsCancellationRequested;

    // The rest belongs to the dispatcher, under its lock.
    public Stack<Piece> Waiting { get; set; } = [];

    /// <summary>The threads that are in its result set. The last one out closes it.</summary>
    public int Users { get; set; }

    public bool IsFinishing { get; set; }

    public bool IsDiscarded { get; set; }

    public void Open(byte[] inputs, string folder, IBackend backend, Compression compression, Action<string> warn)
    {
        var bound = new BoundJob(new InputFiles(Wire.Unpack<JobBundle>(inputs)), AnalysisKinds.Bind, warn);
        if (File.Exists(Path.Combine(folder, Manifest.FileName)) && !Manifest.Read(folder).HasSameParts(bound.Manifest))
        {
            warn("another version of gpusections began this job, so it was started anew.");
            Directory.Delete(folder, recursive: true);
        }

        _run = OpenRun.Begin(bound, folder, new RunOptions { Compression = compression }, backend, Stop);
    }

    public void End() => _stop.Cancel();

    /// <summary>The source of <see cref="Stop"/> holds nothing, and stays readable for whoever still has the session.</summary>
    public void Dispose()
    {
        try
        {
            if (IsDiscarded)
            {
                _run?.Discard();
            }
            else if (!IsFinishing)
            {
                _run?.SaveManifest();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The parts are the progress; the manifest's count only lags.
        }

        _run?.Dispose();
    }
}
