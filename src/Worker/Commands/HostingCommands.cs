using System.CommandLine;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;
using GpuSections.Worker.Cluster;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Http;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

/// <summary><c>serve</c> and <c>worker</c>.</summary>
internal static class HostingCommands
{
    public static Command Serve(Streams streams)
    {
        var usual = new Limits();
        Option<string?> data =
            CommandLine.TextOption("--data", "DIR", "The folder for the queue and the result sets.", required: true);
        Option<string?> urls = CommandLine.TextOption(
            "--urls", "URL", $"Where it listens. Beyond loopback it needs a token. [default: {ServerSettings.DefaultUrl}]");
        var hosts =
            new Option<string[]>("--allow-host") { Description = "A further name by which clients reach it.", HelpName = "NAME" };
        Option<int?> upload =
            ComputeOptions.Whole("--max-upload", 1, 900, $"The largest submission. [default: {usual.UploadMegabytes}]", "MB");
        Option<int?> unpacked = ComputeOptions.Whole(
            "--max-unpacked", 1, 1 << 20, $"The same with its workbooks unpacked. [default: {usual.UnpackedMegabytes}]", "MB");
        Option<int?> jobs =
            ComputeOptions.Whole("--max-queue", 1, 1_000_000, $"The most unfinished jobs. [default: {usual.QueuedJobs}]");
        Option<int?> rate = ComputeOptions.Whole(
            "--max-rate", 1, 10_000_000, $"The most requests a second from one address. [default: {usual.RequestsPerSecond}]");
        Option<int?> ackWait = ComputeOptions.Whole(
            "--ack-wait", 1, 3600, $"How long a worker may be silent. [default: {ServerSettings.UsualAckWait}]", "SECONDS");
        var inputEnd = new InputEndOption();
        var token = new TokenOption();
        Option<string> backend = ComputeOptions.Backend();
        Option<int?> threads = ComputeOptions.Threads();
        Option<Compression> compression = ComputeOptions.Codec();
        var command = new Command("serve", "Keep a queue of jobs and compute them, here or on a cluster.")
        {
            data, urls, backend, threads, compression, token.Option, hosts, upload, unpacked, jobs, rate,
            inputEnd.Option,
        };
        var nats = new NatsOptions(command, "Leave the computing to the workers on this NATS server.", required: false);
        command.Add(ackWait);
        command.SetAction(parsed => Serve(streams, new ServerSettings(parsed.GetRequiredValue(data)!)
        {
            Urls = parsed.GetValue(urls) ?? ServerSettings.DefaultUrl,
            Token = token.Read(parsed),
            Hosts = parsed.GetValue(hosts) ?? [],
            Backend = Known(parsed.GetRequiredValue(backend)),
            Threads = parsed.GetValue(threads) ?? Environment.ProcessorCount,
            Compression = parsed.GetValue(compression),
            Limits = new(
                parsed.GetValue(upload) ?? usual.UploadMegabytes, parsed.GetValue(unpacked) ?? usual.UnpackedMegabytes,
                parsed.GetValue(jobs) ?? usual.QueuedJobs, parsed.GetValue(rate) ?? usual.RequestsPerSecond),
            Nats = nats.Read(parsed),
            AckWaitSeconds = parsed.GetValue(ackWait) ?? ServerSettings.UsualAckWait,
        }, inputEnd.Watch(parsed)));
        return command;
    }

    public static Command Worker(Streams streams)
    {
        var command = new Command("worker", "Compute chunks for the servers on a NATS cluster.");
        var nats = new NatsOptions(command, "The NATS server, such as nats://host:4222 or tls://host:4222.", required: true);
        Option<string> backend = ComputeOptions.Backend();
        Option<int?> threads = ComputeOptions.Threads();
        command.Add(backend);
        command.Add(threads);
        command.SetAction(parsed => Work(streams, new WorkerSettings(
            nats.Read(parsed)!, Known(parsed.GetRequiredValue(backend)),
            parsed.GetValue(threads) ?? Environment.ProcessorCount)));
        return command;
    }

    private static void Serve(Streams streams, ServerSettings settings, CancellationToken stop) => Server.Run(
        settings,
        logging => Log.ToConsole(logging, streams.IsTerminal),
        urls =>
        {
            Array.ForEach(urls, streams.Output.WriteLine);
            streams.Output.Flush();
        },
        stop);

    private static void Work(Streams streams, WorkerSettings settings) =>
        ClusterWorker.Run(settings, logging => Log.ToConsole(logging, streams.IsTerminal));

    private static string Known(string backend) => BackendChoice.Names.Contains(backend)
        ? backend
        : throw new InputException($"'{backend}' is not a back end. {Spelling.Hint(backend, BackendChoice.Names)}");
}
