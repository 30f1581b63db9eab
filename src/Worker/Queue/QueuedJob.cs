namespace GpuSections.Worker.Queue;

/// <summary>A job that has not ended, and its place in the queue. Only the dispatcher uses it, under its lock.</summary>
internal sealed class QueuedJob(JobRecord record, long arrival, ForecastError error)
{
    /// <summary>A job is small by its forecast, until it proves that wrong.</summary>
    public const double SmallCoreSeconds = 10, DisprovingSeconds = 60;

    // The first pieces include compiling, so the forecast counts as much as a few of them.
    private const int ForecastWeight = 3, LongestHoldSeconds = 30;

    private double _seconds;
    private int _timed, _holds;
    private long _heldUntil;

    public JobRecord Record { get; set; } = record;

    /// <summary>Null while its result set is not open.</summary>
    public JobSession? Session { get; set; }

    /// <summary>Why it is held, until it stores a piece again.</summary>
    public string? Obstacle { get; private set; }

    public bool HasWork =>
        Session is null ? Environment.TickCount64 >= _heldUntil : !Session.IsOver && Session.Waiting.Count > 0;

    /// <summary>The least goes first: small jobs by priority and arrival, then the others by priority and work left.</summary>
    public (bool IsLarge, int Precedence, double Work, long Arrival) Rank =>
        Record.CoreSeconds <= SmallCoreSeconds && _seconds < DisprovingSeconds
            ? (false, -Record.Priority, 0, arrival)
            : (true, -Record.Priority, SecondsOfWork, arrival);

    /// <summary>What is left, on one thread.</summary>
    public double SecondsOfWork =>
        (Record.Chunks - Record.ChunksDone) * (_seconds + (ForecastWeight * error.Factor * Forecast)) / (_timed + ForecastWeight);

    private double Forecast => Record.CoreSeconds / Record.Chunks;

    public void Advance(RunProgress progress, long rows) =>
        Record = Record with { Chunks = progress.Chunks, ChunksDone = progress.ChunksDone, Rows = rows };

    public void CountPiece(double seconds)
    {
        _seconds += seconds;
        _timed++;
        _holds = 0;
        Obstacle = null;
        if (Record.CoreSeconds > SmallCoreSeconds)
        {
            error.Observe(seconds, Forecast);
        }
    }

    /// <summary>Returns the seconds until the next try, which double with each setback in a row.</summary>
    public int Hold(string obstacle)
    {
        int seconds = Math.Min(LongestHoldSeconds, 1 << Math.Min(_holds++, 10));
        Obstacle = obstacle;
        _heldUntil = Environment.TickCount64 + (1000 * seconds);
        return seconds;
    }
}
