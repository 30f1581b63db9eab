using System.Text.Json;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;
using GpuSections.Worker.Queue;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Client;

/// <summary>What the client commands do and say. Each returns its exit code.</summary>
internal sealed class ClientActions(ServerClient server, Streams streams, string? namedServer)
{
    private const int ShortestPauseMilliseconds = 25, LongestPauseMilliseconds = 1000;

    private static readonly string[] Header = ["id", "job", "priority", "state", "done_%", "rows", "time_left", "reason"];

    public int Submit(string path, int? priority, bool again, string? folder)
    {
        // Reading the job as a run does finds its tables, wherever they lie, and its faults before any upload.
        HashSet<string> said = [];
        var files = new InputFiles(path) { Collected = [] };
        var bound = new BoundJob(files, AnalysisKinds.Bind, warning => Warn([warning], said));
        foreach (string note in bound.Notes)
        {
            streams.Say($"note: {note}");
        }

        if (folder is not null)
        {
            FolderContents.SameJob(folder, bound.Manifest);
        }

        var bundle = new JobBundle(files.JobName, files.ReadJob(), files.Collected);
        (JobRecord job, bool isNew) = server.Submit(bundle, priority, again ? $"{Guid.NewGuid()}" : null);
        streams.Output.WriteLine(job.Id);
        streams.Output.Flush();
        streams.Say(isNew || again
            ? $"{job.Name} is queued as job {job.Id}."
            : $"The server has this very job already: {job.Id} is {job.State.Name()}. --again would make a new one.");
        if (folder is null)
        {
            string which = job.Id + (namedServer is null ? "" : $" --server {Wording.ShellWord(namedServer)}");
            streams.Say($"\nNext:\n  gpusections status {which}\n  gpusections fetch {which} --out DIR");
            return ExitCode.Done;
        }

        server.WaitsForServer = true;
        job = Await(job);
        Warn(job.Warnings, said);
        return job.State == JobState.Done ? Fetch(job.Id, folder) : throw Failure(job);
    }

    public int Status(string? id, bool asJson)
    {
        JobRecord[] jobs = id is null ? server.List() : [server.Status(id)];
        if (asJson)
        {
            streams.Output.WriteLine(JsonSerializer.Serialize<object>(id is null ? jobs : jobs[0], JobJson.Options));
            return ExitCode.Done;
        }

        TextTable.Write(streams.Output, [Header, .. jobs.Select(Cells)]);
        streams.Output.Flush();
        if (id is not null)
        {
            Warn(jobs[0].Warnings, []);
        }

        return ExitCode.Done;
    }

    public int Cancel(string id)
    {
        JobRecord job = server.Cancel(id);
        streams.Say($"Job {id} is cancelled. {job.ChunksDone:N0} of {job.Chunks:N0} chunks are kept on the server.");
        return ExitCode.Done;
    }

    /// <summary>Fails for a result set that is not complete, so that a script does not go on with part of the rows.</summary>
    public int Fetch(string id, string folder)
    {
        JobRecord job = server.Status(id);
        if (job.BadInput)
        {
            throw Failure(job);
        }

        (int done, int chunks) = Fetching.Fetch(server, id, folder);
        if (job.State != JobState.Done || done < chunks)
        {
            streams.Say($"{folder} has {done:N0} of {chunks:N0} chunks, since job {id} is {job.State.Name()}. "
                + (job.State.HasEnded() ? job.Reason : "Fetch again later for the rest."));
            return ExitCode.Failed;
        }

        ClosingSummary.WriteFetched(streams, folder, chunks);
        return ExitCode.Done;
    }

    private static Exception Failure(JobRecord job) =>
        job.BadInput ? new InputException(job.Reason ?? "")
        : job.State == JobState.Failed ? new IOException($"job {job.Id} has failed: {job.Reason}")
        : new IOException($"job {job.Id} was cancelled.");

    private static string[] Cells(JobRecord job) =>
    [
        job.Id, job.Name, $"{job.Priority}", job.State.Name(), $"{100L * job.ChunksDone / job.Chunks}", $"{job.Rows}",
        job.SecondsLeft is { } left ? Wording.Duration(left) : "", job.Reason ?? "",
    ];

    private JobRecord Await(JobRecord job)
    {
        using var display = new ProgressDisplay(streams, TimeProvider.System);
        HashSet<string> obstacles = [];
        for (int pause = ShortestPauseMilliseconds; !job.State.HasEnded(); job = server.Status(job.Id))
        {
            if (display.Latest.Chunks == 0 || job.ChunksDone > display.Latest.ChunksDone)
            {
                display.Report(new RunProgress(job.ChunksDone, job.Chunks));
            }

            if (job.Reason is { } obstacle && pause == LongestPauseMilliseconds && obstacles.Add(obstacle))
            {
                display.Warn($"job {job.Id}: {obstacle}");
            }

            Thread.Sleep(pause);
            pause = Math.Min(LongestPauseMilliseconds, pause * 3 / 2);
        }

        return job;
    }

    private void Warn(IEnumerable<string> warnings, HashSet<string> said)
    {
        foreach (string warning in warnings.Where(said.Add))
        {
            streams.Warn(warning);
        }
    }
}
