using System.CommandLine;
using GpuSections.Worker.Hosting;

namespace GpuSections.Worker.Commands;

/// <summary>The server's token. It is never an argument, which other users of the machine could see.</summary>
internal sealed class TokenOption
{
    public Option<string?> Option { get; } =
        CommandLine.TextOption(
            "--token-file", "FILE", $"Holds the server's token. [default: the variable {ServerSettings.TokenVariable}]");

    public string? Read(ParseResult parsed)
    {
        string? token = parsed.GetValue(Option) switch
        {
            null => Environment.GetEnvironmentVariable(ServerSettings.TokenVariable)?.Trim() is [_, ..] set ? set : null,
            var path when File.Exists(path) => File.ReadAllText(path).Trim(),
            var path => throw new InputException($"--token-file: there is no file '{path}'."),
        };
        return token is null || token.All(c => c is > ' ' and <= '~')
            ? token
            : throw new InputException("the token must be one word of ASCII characters.");
    }
}
