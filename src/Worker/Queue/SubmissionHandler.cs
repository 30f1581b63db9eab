using System.IO.Compression;
using System.Security.Cryptography;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Messages;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;
using GpuSections.Worker.Hosting;
using Microsoft.Extensions.Logging;

namespace GpuSections.Worker.Queue;

/// <summary>Checks a submitted job, and puts it into the queue once.</summary>
internal sealed class SubmissionHandler(JobStore store, Dispatcher queue, Limits limits, ILogger log)
{
    public const int HighestPriority = 9;

    private readonly Lock _gate = new();

    /// <summary>Gives the time by which a job is ranked. By default it times a sample.</summary>
    public Func<Forecast, double> CoreSecondsOf { get; init; } = TimeCoreSeconds;

    /// <summary>Returns when the job is on disk, or with the job that an earlier try of this submission made.</summary>
    /// <param name="bundle">What was uploaded.</param>
    /// <param name="priority">Null means 0 for a new job, and no change for an earlier one.</param>
    /// <param name="key">Names the submission. Without one, its content does.</param>
    public (JobRecord Job, bool IsNew) Submit(JobBundle bundle, int? priority, string? key)
    {
        CheckSize(bundle);
        var inOrder = new SortedDictionary<string, byte[]>(bundle.Tables.ToDictionary(), StringComparer.Ordinal);
        byte[] packed = Wire.Pack(bundle with { Tables = inOrder });
        string digest = Convert.ToHexStringLower(SHA256.HashData(packed));
        // By its content alone, a job is a new one for each release.
        digest = key is null ? $"{Manifest.CurrentProduct} {digest}" : digest;
        List<string> warnings = [];
        var bound = new BoundJob(new InputFiles(bundle), AnalysisKinds.Bind, warnings.Add);
        var forecast = new Forecast(bound, OpenRun.SampleSize);
        if (forecast.Faults().All(fault => fault is not null) && forecast.IsExact)
        {
            forecast.Validate();
        }

        // Which cases are timed varies, so their warnings are left to the run.
        string[] ofReading = [.. warnings];
        double coreSeconds = CoreSecondsOf(forecast);
        lock (_gate)
        {
            if (store.Earlier(key, digest) is var (earlier, earlierDigest))
            {
                return earlierDigest != digest
                    ? throw new RefusalException(422, $"the Idempotency-Key was used for job {earlier}, which is another job.")
                    : (priority is null ? queue.Find(earlier) : queue.Reprioritise(earlier, priority.Value), false);
            }

            if (queue.Count >= limits.QueuedJobs)
            {
                throw new RefusalException(
                    503, $"the queue is at its limit of {limits.QueuedJobs:N0} unfinished jobs. Wait, or cancel some.");
            }

            string id = RandomNumberGenerator.GetHexString(12, lowercase: true);
            int pieces = bound.Manifest.Chunks.Count * bound.SlicesPerChunk;
            var job = new JobRecord(id, bundle.JobName, priority ?? 0, DateTimeOffset.UtcNow, pieces)
            {
                CoreSeconds = coreSeconds,
                Warnings = ofReading,
            };
            store.Add(job, key, digest, packed);
            log.Accepted(id, job.Name, job.Priority, pieces);
            queue.Enqueue(job);
            return (job, true);
        }
    }

    private static double TimeCoreSeconds(Forecast forecast)
    {
        try
        {
            return forecast.TimeCoreSeconds();
        }
        catch (InputException)
        {
            // Whether a job is accepted must not depend on which cases were timed. Its run reports the fault.
            return forecast.NominalCoreSeconds;
        }
    }

    /// <summary>A workbook is a zip archive, whose reader stops at the sizes that it declares.</summary>
    private static double UnpackedBytes(byte[] upload)
    {
        try
        {
            using ZipArchive? archive = upload is [(byte)'P', (byte)'K', 3, 4, ..] ? new(new MemoryStream(upload)) : null;
            return archive?.Entries.Sum(entry => (double)entry.Length) ?? upload.Length;
        }
        catch (InvalidDataException)
        {
            // The table's reader says what is wrong with it.
            return upload.Length;
        }
    }

    private void CheckSize(JobBundle bundle)
    {
        if (bundle.Job.Length > InputFiles.MaxJobMegabytes << 20)
        {
            throw new RefusalException(413, $"the job file is larger than the limit of {InputFiles.MaxJobMegabytes} MB.");
        }

        if (bundle.Tables.Values.Sum(UnpackedBytes) > (long)limits.UnpackedMegabytes << 20)
        {
            throw new RefusalException(413, $"unpacked, the tables are larger than the limit of {limits.UnpackedMegabytes} MB.");
        }
    }
}
