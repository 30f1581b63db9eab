namespace GpuSections.Worker.Terminal;

/// <summary>Results go to <paramref name="Output"/>; progress and messages go to <paramref name="Messages"/>.</summary>
internal sealed record Streams(TextWriter Output, TextWriter Messages)
{
    /// <summary>True if someone watches <see cref="Messages"/>, so that a line can be redrawn.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>A message may quote the user's files, whose control characters must not steer the terminal.</summary>
    public void Say(string message) => Messages.WriteLine(
        string.Join(Environment.NewLine, message.Split('\n').Select(line => Wording.Printable(line.TrimEnd('\r')))));

    public void Warn(string warning) => Say($"warning: {warning}");
}
