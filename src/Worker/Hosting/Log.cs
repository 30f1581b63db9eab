using Microsoft.Extensions.Logging;

namespace GpuSections.Worker.Hosting;

/// <summary>Every event that the server and the worker log. People filter by the ids, so these stay.</summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "Listening on {Urls}, with {Unfinished} unfinished jobs in {Data}")]
    public static partial void Listening(this ILogger log, string urls, int unfinished, string data);

    [LoggerMessage(2, LogLevel.Information, "Job {Job} ({Name}) is accepted: priority {Priority}, {Pieces} chunks")]
    public static partial void Accepted(this ILogger log, string job, string name, int priority, int pieces);

    [LoggerMessage(3, LogLevel.Information, "Job {Job} starts, with {Done} of {Pieces} chunks there")]
    public static partial void Started(this ILogger log, string job, int done, int pieces);

    [LoggerMessage(4, LogLevel.Information, "Job {Job} is {State}, with {Rows} rows. {Reason}")]
    public static partial void Ended(this ILogger log, string job, Enum state, long rows, string reason);

    [LoggerMessage(5, LogLevel.Warning, "Job {Job} is held, and is tried again in {Seconds} s: {Reason}")]
    public static partial void Held(this ILogger log, string job, int seconds, string reason);

    [LoggerMessage(6, LogLevel.Warning, "{Reason}")]
    public static partial void Fallback(this ILogger log, string reason);

    [LoggerMessage(7, LogLevel.Error, "gpusections has a defect. Please report it")]
    public static partial void Defect(this ILogger log, Exception error);

    [LoggerMessage(10, LogLevel.Information, "Taking work from {Nats} on {Threads} threads")]
    public static partial void Working(this ILogger log, string nats, int threads);

    [LoggerMessage(11, LogLevel.Warning, "Waiting for NATS at {Nats}: {Reason}")]
    public static partial void NatsTrouble(this ILogger log, string nats, string reason);

    [LoggerMessage(12, LogLevel.Warning, "{Count} chunks were lost in NATS, and are published again")]
    public static partial void Lost(this ILogger log, int count);

    [LoggerMessage(13, LogLevel.Warning, "Declining the jobs of version {Theirs}, since this worker has version {Ours}")]
    public static partial void Declining(this ILogger log, string theirs, string ours);

    [LoggerMessage(14, LogLevel.Warning, "Chunk {Chunk} of job {Job} failed at delivery {Delivery}: {Reason}")]
    public static partial void PieceFailed(this ILogger log, int chunk, string job, int delivery, string reason);

    [LoggerMessage(15, LogLevel.Warning, "A message is dropped: {Reason}")]
    public static partial void Dropped(this ILogger log, string reason);

    [LoggerMessage(16, LogLevel.Information, "Working on job {Job} ({Name})")]
    public static partial void Joined(this ILogger log, string job, string name);

    [LoggerMessage(17, LogLevel.Information, "NATS limits max_ack_pending, so at most {Limit} worker threads compute")]
    public static partial void PendingLimit(this ILogger log, long limit);

    /// <summary>To standard error: plain lines for someone who watches, else one JSON object a line.</summary>
    public static void ToConsole(ILoggingBuilder logging, bool isTerminal)
    {
        logging.AddFilter("", LogLevel.Warning).AddFilter("GpuSections", LogLevel.Information)
            // A failure to start reaches the user as the command's error.
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        if (isTerminal)
        {
            logging.AddSimpleConsole(plain => (plain.SingleLine, plain.TimestampFormat) = (true, "HH:mm:ss "));
        }
        else
        {
            logging.AddJsonConsole(json => (json.UseUtcTimestamp, json.TimestampFormat) = (true, "O"));
        }
    }
}
