using System.CommandLine;

namespace GpuSections.Worker.Commands;

/// <summary>Ties a command to the program that started it.</summary>
internal sealed class InputEndOption
{
    public Option<bool> Option { get; } = new("--until-input-ends")
    {
        Description = "Stop when standard input closes, as a pipe does when the program that holds it ends.",
    };

    /// <summary>Cancelled at the end of standard input, and never without the flag.</summary>
    public CancellationToken Watch(ParseResult parsed)
    {
        if (!parsed.GetValue(Option))
        {
            return CancellationToken.None;
        }

        var ended = new CancellationTokenSource();
        void ReadToEnd()
        {
            using Stream input = Console.OpenStandardInput();
            input.CopyTo(Stream.Null);
            ended.Cancel();
        }

        new Thread(ReadToEnd) { IsBackground = true }.Start();
        return ended.Token;
    }
}
