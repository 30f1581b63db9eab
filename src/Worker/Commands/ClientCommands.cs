using System.CommandLine;
using GpuSections.Worker.Client;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

/// <summary><c>submit</c>, <c>status</c>, <c>cancel</c> and <c>fetch</c>.</summary>
internal static class ClientCommands
{
    private const string ServerVariable = "GPUSECTIONS_SERVER", IdDescription = "The id that 'submit' printed.";

    public static Command Submit(Streams streams)
    {
        Argument<string> job = CommandLine.TextArgument("JOB", "The job file. The tables that it names go with it.");
        Option<string?> folder =
            CommandLine.OutOption("Wait for the job, and download its result set into this folder.", required: false);
        Option<int?> priority = ComputeOptions.Whole(
            "--priority", -SubmissionHandler.HighestPriority, SubmissionHandler.HighestPriority,
            "From -9 to 9; higher goes first. [default: 0]");
        var again = new Option<bool>("--again") { Description = "Make a new job, even if the server has this very one." };
        return WithServer(
            streams,
            new Command("submit", "Send a job to a server, and print its id.") { job, folder, priority, again },
            (client, parsed) => client.Submit(
                parsed.GetRequiredValue(job), parsed.GetValue(priority), parsed.GetValue(again), parsed.GetValue(folder)));
    }

    public static Command Status(Streams streams)
    {
        var id = new Argument<string?>("ID")
        {
            Description = $"{IdDescription} Without it, the queue.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var format = new Option<string>("--format") { Description = "How to print it.", DefaultValueFactory = _ => "table" };
        format.AcceptOnlyFromAmong("table", "json");
        return WithServer(
            streams,
            new Command("status", "Show a server's jobs, or one of them.") { id, format },
            (client, parsed) => client.Status(parsed.GetValue(id), parsed.GetValue(format) == "json"));
    }

    public static Command Cancel(Streams streams)
    {
        Argument<string> id = CommandLine.TextArgument("ID", IdDescription);
        return WithServer(
            streams,
            new Command("cancel", "Stop a job on a server. Its finished chunks are kept.") { id },
            (client, parsed) => client.Cancel(parsed.GetRequiredValue(id)));
    }

    public static Command Fetch(Streams streams)
    {
        Argument<string> id = CommandLine.TextArgument("ID", IdDescription);
        Option<string?> folder = CommandLine.OutOption(
            "The folder for it: new, empty, or left by the same job, which is then completed.", required: true);
        return WithServer(
            streams,
            new Command("fetch", "Download a job's result set, as far as it has come.") { id, folder },
            (client, parsed) => client.Fetch(parsed.GetRequiredValue(id), parsed.GetRequiredValue(folder)!));
    }

    private static Command WithServer(Streams streams, Command command, Func<ClientActions, ParseResult, int> act)
    {
        Option<string?> url = CommandLine.TextOption(
            "--server", "URL", $"The server. [default: the variable {ServerVariable}, else {ServerSettings.DefaultUrl}]");
        var token = new TokenOption();
        command.Add(url);
        command.Add(token.Option);
        command.SetAction(parsed =>
        {
            string address = parsed.GetValue(url)
                ?? (Environment.GetEnvironmentVariable(ServerVariable) is [_, ..] set ? set : ServerSettings.DefaultUrl);
            using var server = new ServerClient(address, token.Read(parsed), streams.Say);
            return act(new ClientActions(server, streams, parsed.GetValue(url)), parsed);
        });
        return command;
    }
}
