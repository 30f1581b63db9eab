using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace GpuSections.Tests.Manual;

/// <summary>Follows the tutorial with the real program, as a reader does.</summary>
public sealed partial class TutorialTests
{
    private static readonly string Text = Pages.Read("docs/tutorial/first-column.md");

    /// <summary>What the reader is told to save.</summary>
    internal static IEnumerable<(string Name, string Text)> Files =>
        SavedFile().Matches(Text).Select(file => (file.Groups["name"].Value, file.Groups["text"].Value));

    [Fact]
    public async Task The_commands_print_what_is_shown_and_write_the_files_that_are_named()
    {
        using var folder = new TempFolder();
        foreach ((string name, string text) in Files)
        {
            folder.Write(name, text);
        }

        foreach (Match step in Step().Matches(Text))
        {
            string printed = "";
            foreach (Capture command in step.Groups["command"].Captures)
            {
                printed = await Run(command.Value, folder.Root);
            }

            Assert.StartsWith(step.Groups["shown"].Value, printed, StringComparison.Ordinal);
        }

        string[] named = [.. OutputPath().Matches(Text).Select(path => folder[path.Groups[1].Value])];
        Assert.NotEmpty(named);
        Assert.All(named, path => Assert.True(Path.Exists(path), path));
    }

    private static async Task<string> Run(string command, string folder)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string program = Path.Combine(AppContext.BaseDirectory, "gpusections.dll");
        using Process process = Process.Start(new ProcessStartInfo(host, $"\"{program}\" {command}")
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        });
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, $"{command}: {streams[1]}");
        Assert.DoesNotContain("warning", streams[1], StringComparison.Ordinal);
        return streams[0].ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"Save this as `(?<name>[^`]+)`:\s+```\w+\n(?<text>[^`]*)```")]
    private static partial Regex SavedFile();

    /// <summary>A block of commands, and perhaps the output of the last one.</summary>
    [GeneratedRegex(@"```sh\n(?:gpusections (?<command>.*)\n)+```(?:\s+```text\n(?<shown>[^`]*)```)?")]
    private static partial Regex Step();

    [GeneratedRegex("`(out/[^`]+)`")]
    private static partial Regex OutputPath();
}
