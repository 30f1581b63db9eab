namespace GpuSections.Worker.Terminal;

/// <summary>A bar that is redrawn in a terminal, and now and then a plain line in a log.</summary>
internal sealed class ProgressDisplay(Streams streams, TimeProvider clock) : IDisposable
{
    private const double SecondsBetweenFrames = 0.1, SecondsBetweenLines = 10;
    private const int LongestBar = 40;

    private readonly Lock _gate = new();
    private long _start;
    private double _shownAt;
    private int _doneAtStart = -1, _drawn;

    public RunProgress Latest { get; private set; }

    /// <summary>A program reads the messages. It gets a line for every step, and each warning on one line.</summary>
    public bool IsForProgram { get; init; } = Environment.GetEnvironmentVariable("GPUSECTIONS_PROGRESS") == "lines";

    public static int TerminalWidth => Console.IsErrorRedirected || Console.WindowWidth <= 0 ? 120 : Console.WindowWidth;

    public void Report(RunProgress progress)
    {
        lock (_gate)
        {
            Latest = progress;
            if (IsForProgram)
            {
                streams.Say($"progress: {progress.ChunksDone}/{progress.Chunks}");
                return;
            }

            if (_doneAtStart < 0)
            {
                (_start, _doneAtStart) = (clock.GetTimestamp(), progress.ChunksDone);
                if (_doneAtStart > 0 && _doneAtStart < progress.Chunks)
                {
                    streams.Say($"Resuming: {_doneAtStart:N0} of {progress.Chunks:N0} chunks are already there.");
                }

                Draw(0, "");
                return;
            }

            double seconds = clock.GetElapsedTime(_start).TotalSeconds;
            if (seconds - _shownAt >= (streams.IsTerminal ? SecondsBetweenFrames : SecondsBetweenLines))
            {
                double left = seconds * (progress.Chunks - progress.ChunksDone) / (progress.ChunksDone - _doneAtStart);
                Draw(seconds, $", {Wording.Duration(left)} left");
            }
        }
    }

    public void Warn(string warning)
    {
        lock (_gate)
        {
            Erase();
            streams.Warn(IsForProgram ? warning.ReplaceLineEndings(" ") : warning);
        }
    }

    public void Dispose() => Erase();

    private void Draw(double seconds, string timeLeft)
    {
        _shownAt = seconds;
        string state = $"{100L * Latest.ChunksDone / Latest.Chunks,3} % after {Wording.Duration(seconds)}{timeLeft}";
        if (streams.IsTerminal)
        {
            int width = Math.Clamp(TerminalWidth - 40, 0, LongestBar), filled = width * Latest.ChunksDone / Latest.Chunks;
            string line = $"{new string('█', filled)}{new string('░', width - filled)} {state}".PadRight(_drawn);
            streams.Messages.Write($"\r{line}");
            _drawn = line.Length;
        }
        else if (seconds > 0)
        {
            streams.Say(state);
        }
    }

    private void Erase()
    {
        if (_drawn > 0)
        {
            // Two more for the ^C that the terminal may have echoed.
            streams.Messages.Write($"\r{new string(' ', _drawn + 2)}\r");
            _drawn = 0;
        }
    }
}
