using System.CommandLine;
using System.CommandLine.Parsing;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

/// <summary>The register of commands, and the one place that turns failures into exit codes.</summary>
internal static class CommandLine
{
    private const int BrokenPipe = 32;

    public static int Execute(string[] arguments, Streams streams)
    {
        var root = new RootCommand("Computes cross-sections and columns in bulk, from a job file to Parquet.")
        {
            InitCommand.Create(streams),
            RunCommand.Create(streams),
            QueryCommand.Create(streams),
            EnvelopeCommand.Create(streams),
            ReportCommand.Create(streams),
            ValidateCommand.Create(streams),
            DevicesCommand.Create(streams),
            HostingCommands.Serve(streams),
            HostingCommands.Worker(streams),
            ClientCommands.Submit(streams),
            ClientCommands.Status(streams),
            ClientCommands.Cancel(streams),
            ClientCommands.Fetch(streams),
        };
        try
        {
            ParseResult parsed =
                root.Parse(arguments.Length > 0 ? arguments : ["--help"], new() { ResponseFileTokenReplacer = null });
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                throw UsageFault(parsed);
            }

            int code = parsed.Invoke(
                new() { Output = streams.Output, Error = streams.Messages, EnableDefaultExceptionHandler = false });
            streams.Output.Flush();
            return code;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            // The reader has seen enough.
            return ExitCode.Done;
        }
        catch (Exception error)
        {
            bool expected = error is InputException or IOException or UnauthorizedAccessException or DeviceException;
            streams.Say(expected
                ? $"error: {error.Message}"
                : $"error: gpusections has a defect. Please report it with the job.\n{error}");
            return error is InputException ? ExitCode.BadInput : ExitCode.Failed;
        }
    }

    public static Argument<string> TextArgument(string name, string description) =>
        new(name) { Description = description, CustomParser = NotEmpty };

    public static Option<string?> TextOption(string name, string value, string description, bool required = false) =>
        new(name) { Description = description, HelpName = value, Required = required, CustomParser = NotEmpty };

    public static Option<string?> OutOption(string description, bool required) =>
        new("--out", "-o")
        {
            Description = description,
            HelpName = "DIR",
            Required = required,
            CustomParser = NotEmpty,
        };

    private static string NotEmpty(ArgumentResult result)
    {
        if (string.IsNullOrWhiteSpace(result.Tokens[0].Value))
        {
            result.AddError($"{result.Argument.Name} is empty.");
        }

        return result.Tokens[0].Value;
    }

    private static InputException UsageFault(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> words = command.Subcommands.Select(child => child.Name)
            .Concat(command.Options.Select(option => option.Name));
        string problem = parsed.UnmatchedTokens is [var word, ..]
            ? $"'{word}' was not expected. {Spelling.Hint(word, words)}"
            : string.Join(" ", parsed.Errors.Select(error => error.Message.ReplaceLineEndings("")));
        return new InputException($"{problem}\nSee 'gpusections {(command is RootCommand ? "" : command.Name + " ")}--help'.");
    }
}
