using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using GpuSections.Studies.Overwriting;
using GpuSections.Studies.Reports;
using GpuSections.Studies.Results;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class RunCommand
{
    private const int MostFilesNamed = 6;

    public static Command Create(Streams streams)
    {
        Argument<string> job = CommandLine.TextArgument("JOB", "The job file, in YAML or JSON, or a folder of YAML jobs.");
        Option<string?> folder = CommandLine.OutOption(
            "The folder for the result set: new, empty, or left by the same job, which is then resumed.",
            required: true);
        Option<string> backend = ComputeOptions.Backend();
        Option<int?> threads = ComputeOptions.Threads();
        var shard = new Option<Shard?>("--shard")
        {
            Description = "Compute share I of N, counted from 0 or from 1. All N write to the same folder, at once or in turn.",
            HelpName = "I/N",
            CustomParser = ParseShard,
        };
        Option<Compression> compression = ComputeOptions.Codec();
        var overwrite = new Option<bool>("--overwrite")
        {
            Description = "Replace the results of a changed or different job, once the new ones are complete. "
                + "Other files in the folder stay.",
        };
        var report = new Option<bool>("--report") { Description = "Write the page at the end, as 'report' does." };
        var inputEnd = new InputEndOption();
        var command = new Command("run", "Compute a job and write its result set.")
        {
            job, folder, overwrite, report, backend, threads, shard, compression, inputEnd.Option,
        };
        command.SetAction(parsed =>
        {
            var options = new RunOptions
            {
                Backend = parsed.GetRequiredValue(backend),
                Threads = parsed.GetValue(threads),
                Compression = parsed.GetValue(compression),
                Shard = parsed.GetValue(shard),
            };
            var request = new Request(
                options, parsed.GetValue(overwrite), parsed.GetValue(report), inputEnd.Watch(parsed));
            if (request.Overwrites && options.Shard is not null)
            {
                throw new InputException("--overwrite cannot go with --shard: a late shard of the earlier job would "
                    + "replace the new results. Give the shards another folder.");
            }

            return RunAll(streams, parsed.GetRequiredValue(job), parsed.GetRequiredValue(folder)!, request);
        });
        return command;
    }

    private static Shard? ParseShard(System.CommandLine.Parsing.ArgumentResult result)
    {
        var shard = Shard.Parse(result.Tokens[0].Value);
        if (shard is null)
        {
            result.AddError($"--shard takes I/N, such as 3/8: N from 1 to {Shard.MostShards}, and I from 0 to N.");
        }

        return shard;
    }

    /// <summary>Each job of a folder gets a result set of its own name. The first one that fails ends the command.</summary>
    private static int RunAll(Streams streams, string path, string folder, Request request)
    {
        if (!Directory.Exists(path))
        {
            return Run(streams, path, folder, request);
        }

        string[] jobs = [.. Directory.GetFiles(path).Where(IsJob).Order(StringComparer.Ordinal)];
        if (jobs.Length == 0)
        {
            throw new InputException($"{path}: this folder has no .yaml or .yml file.");
        }

        foreach (string job in jobs)
        {
            streams.Say($"{job}:");
            int code = Run(streams, job, Path.Combine(folder, Path.GetFileNameWithoutExtension(job)), request);
            if (code != ExitCode.Done)
            {
                return code;
            }
        }

        return ExitCode.Done;

        // Editors and archives leave hidden copies beside a file.
        static bool IsJob(string file) =>
            Path.GetExtension(file).ToUpperInvariant() is ".YAML" or ".YML" && !Path.GetFileName(file).StartsWith('.');
    }

    private static int Run(Streams streams, string job, string folder, Request request)
    {
        var clock = Stopwatch.StartNew();
        var display = new ProgressDisplay(streams, TimeProvider.System);
        Study study = Study.Load(job, display.Warn);
        foreach (string note in study.Notes)
        {
            streams.Say($"note: {note}");
        }

        Replacement? replacement = request.Overwrites ? new Replacement(study, job, folder) : null;
        RunOptions options = request.Options with { Progress = display.Report };
        RunSummary RunStudy(CancellationToken stop) =>
            replacement?.Run(options, stop) ?? study.Run(folder, options, stop);
        RunSummary? summary = Compute(streams, display, folder, replacement, RunStudy, request.Stop);
        if (summary is null)
        {
            return ExitCode.Failed;
        }

        if (summary.ChunksLacking > 0)
        {
            streams.Say($"This shard is done. {folder} still lacks {Wording.Count(summary.ChunksLacking, "chunk")} "
                + "of the others; the last one to end completes it.");
            return ExitCode.Done;
        }

        EditedDocuments.MarkEndOfRun(folder, summary.Files);
        if (replacement is { IsNeeded: true })
        {
            streams.Say($"Replaced the earlier results in {folder}.{NameKept(replacement.KeptFiles)}");
        }

        ClosingSummary.Write(streams, summary, folder, clock.Elapsed);
        if (request.Reports)
        {
            string page = Report.Write(folder, new ReportOptions { Warn = streams.Warn })[0];
            streams.Say($"\nWrote {Path.Combine(folder, page)}");
        }

        return ExitCode.Done;
    }

    private static string NameKept(IReadOnlyList<string> files)
    {
        string more = files.Count > MostFilesNamed ? $" and {files.Count - MostFilesNamed:N0} more" : "";
        return files.Count == 0 ? "" : $" Left as they were: {string.Join(", ", files.Take(MostFilesNamed))}{more}";
    }

    /// <summary>Null if the run was stopped or could not write. That has then been said.</summary>
    private static RunSummary? Compute(
        Streams streams, ProgressDisplay display, string folder, Replacement? replacement,
        Func<CancellationToken, RunSummary> run, CancellationToken inputEnd)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(inputEnd);

        // The first signal lets the threads tidy up; a second one ends the process at once, which is safe too.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        try
        {
            using (display)
            {
                return run(stop.Token);
            }
        }
        catch (OperationCanceledException) when (display.Latest.Chunks == 0)
        {
            streams.Say("Stopped before the first chunk.");
            return null;
        }
        catch (Exception error) when (error is OperationCanceledException or IOException && display.Latest.Chunks > 0)
        {
            if (error is DirectoryNotFoundException or FileNotFoundException)
            {
                throw new IOException($"{folder}: the folder was moved or deleted during the run.", error);
            }

            string done = $"{display.Latest.ChunksDone:N0} of {display.Latest.Chunks:N0} chunks";
            string kept = replacement is { IsNeeded: true }
                ? $"{done} are kept aside, and have not yet replaced the earlier results in {folder}."
                : $"{done} are kept in {folder}.";
            streams.Say(error is IOException
                ? $"error: the results cannot be written. {error.Message}\n{kept} Make room, then run the same command to go on."
                : $"Stopped. {kept} Run the same command to go on.");
            return null;
        }
    }

    private sealed record Request(RunOptions Options, bool Overwrites, bool Reports, CancellationToken Stop);
}
