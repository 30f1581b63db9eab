using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using GpuSections.Studies.Results;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class RunCommand
{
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
        var command = new Command("run", "Compute a job and write its result set.")
        {
            job, folder, backend, threads, shard, compression,
        };
        RunOptions Read(ParseResult parsed) => new()
        {
            Backend = parsed.GetRequiredValue(backend),
            Threads = parsed.GetValue(threads),
            Compression = parsed.GetValue(compression),
            Shard = parsed.GetValue(shard),
        };
        command.SetAction(parsed =>
            RunAll(streams, parsed.GetRequiredValue(job), parsed.GetRequiredValue(folder)!, Read(parsed)));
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
    private static int RunAll(Streams streams, string path, string folder, RunOptions options)
    {
        if (!Directory.Exists(path))
        {
            return Run(streams, path, folder, options);
        }

        string[] jobs = [.. Directory.GetFiles(path).Where(IsJob).Order(StringComparer.Ordinal)];
        if (jobs.Length == 0)
        {
            throw new InputException($"{path}: this folder has no .yaml or .yml file.");
        }

        foreach (string job in jobs)
        {
            streams.Say($"{job}:");
            int code = Run(streams, job, Path.Combine(folder, Path.GetFileNameWithoutExtension(job)), options);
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

    private static int Run(Streams streams, string job, string folder, RunOptions options)
    {
        var clock = Stopwatch.StartNew();
        var display = new ProgressDisplay(streams, TimeProvider.System);
        Study study = Study.Load(job, display.Warn);
        foreach (string note in study.Notes)
        {
            streams.Say($"note: {note}");
        }

        using var stop = new CancellationTokenSource();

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
            RunSummary summary;
            using (display)
            {
                summary = study.Run(folder, options with { Progress = display.Report }, stop.Token);
            }

            if (summary.ChunksLacking > 0)
            {
                streams.Say($"This shard is done. {folder} still lacks {Wording.Count(summary.ChunksLacking, "chunk")} of the "
                    + "others; the last one to end completes it.");
                return ExitCode.Done;
            }

            ClosingSummary.Write(streams, summary, folder, clock.Elapsed);
            return ExitCode.Done;
        }
        catch (OperationCanceledException) when (display.Latest.Chunks == 0)
        {
            streams.Say("Stopped before the first chunk.");
            return ExitCode.Failed;
        }
        catch (Exception error) when (error is OperationCanceledException or IOException && display.Latest.Chunks > 0)
        {
            if (error is DirectoryNotFoundException or FileNotFoundException)
            {
                throw new IOException($"{folder}: the folder was moved or deleted during the run.", error);
            }

            string kept = $"{display.Latest.ChunksDone:N0} of {display.Latest.Chunks:N0} chunks are kept in {folder}.";
            streams.Say(error is IOException
                ? $"error: the results cannot be written. {error.Message}\n{kept} Make room, then run the same command to go on."
                : $"Stopped. {kept} Run the same command to go on.");
            return ExitCode.Failed;
        }
    }
}
