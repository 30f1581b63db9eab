using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Runs;

namespace GpuSections;

/// <summary>A job file with the tables that it names, ready to run.</summary>
public sealed class Study
{
    internal Study(string path, AnalysisBinder bind, Action<string>? warn) =>
        Job = new BoundJob(new InputFiles(path), bind, warn);

    internal BoundJob Job { get; }

    /// <summary>What was recognised, converted and skipped in the job's tables, one sentence each.</summary>
    public IReadOnlyList<string> Notes => [.. Job.Notes];

    /// <summary>Reads a job file (YAML or JSON) and its tables.</summary>
    /// <param name="path">The job file. Paths within it are relative to its folder.</param>
    /// <param name="warn">Receives warnings, now and during a run.</param>
    /// <exception cref="InputException">The job is bad.</exception>
    public static Study Load(string path, Action<string>? warn = null) => new(path, AnalysisKinds.Bind, warn);

    /// <summary>Computes what the result set in <paramref name="folder"/> still lacks, and returns when it is complete.</summary>
    /// <exception cref="InputException">
    /// The job is bad or has no valid variant, and leaves no result set; or the folder holds something else, and is untouched.
    /// </exception>
    /// <exception cref="IOException">The disk is full, or another run has the folder. Finished chunks are kept.</exception>
    /// <exception cref="NotSupportedException">The back end that was asked for has no device that can be used.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped. Finished chunks are kept.</exception>
    public RunSummary Run(string folder, RunOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        options ??= new RunOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads ?? 1, 1, nameof(options));
        if (!Enum.IsDefined(options.Compression))
        {
            throw new ArgumentOutOfRangeException(nameof(options), $"{options.Compression} is not a compression.");
        }

        return BackendChoice.Names.Contains(options.Backend)
            ? LocalRun.Run(Job, folder, options, cancellationToken)
            : throw new InputException(
                $"'{options.Backend}' is not a back end. {Spelling.Hint(options.Backend, BackendChoice.Names)}");
    }
}
