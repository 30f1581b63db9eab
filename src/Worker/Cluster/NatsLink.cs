using System.Net.Sockets;
using GpuSections.Worker.Hosting;
using Microsoft.Extensions.Logging;
using NATS.Client.Core;
using NATS.Client.JetStream;
using NATS.NKeys;

namespace GpuSections.Worker.Cluster;

/// <summary>NATS did not do what was asked. It may the next time.</summary>
internal sealed class NatsTroubleException(Exception cause) : Exception(cause.Message, cause)
{
    public bool IsNotFound => InnerException is NATS.Client.ObjectStore.NatsObjNotFoundException;
}

/// <summary>A connection that comes back by itself, for threads that wait for each call.</summary>
internal sealed class NatsLink : IDisposable
{
    /// <summary>What a call may take, apart from the time for its bytes.</summary>
    public const double CallSeconds = 15;

    public static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.5);

    private const int SecondsBetweenWarnings = 30;

    private readonly NatsConnection _connection;
    private readonly ILogger _log;
    private long _quietUntil;

    /// <summary>If nothing listens yet, later calls try again.</summary>
    /// <exception cref="IOException">NATS refuses the credentials, or TLS fails.</exception>
    public NatsLink(NatsSettings settings, ILogger log)
    {
        (Address, _log) = (settings.Printable, log);
        try
        {
            _connection = new NatsConnection(Options(settings));
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            throw new InputException($"--nats: '{Address}' is not an address such as nats://host:4222.");
        }

        JetStream = new NatsJSContext(_connection);

        // NATS also hangs up on a handshake that is merely slow, so one refusal proves little.
        if (Refusal() is not null && Refusal() is not null && Refusal() is { } refusal)
        {
            Dispose();
            throw new IOException($"NATS at {Address} cannot be used. Check credentials and TLS. {refusal}");
        }
    }

    public string Address { get; }

    public NatsJSContext JetStream { get; }

    public bool IsConnected => _connection.ConnectionState == NatsConnectionState.Open;

    /// <exception cref="NatsTroubleException">It failed, or took too long.</exception>
    public static T Call<T>(
        Func<CancellationToken, ValueTask<T>> call, CancellationToken stop, double seconds = CallSeconds)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(stop);
        timeout.CancelAfter(TimeSpan.FromSeconds(seconds));
        try
        {
            return call(timeout.Token).AsTask().GetAwaiter().GetResult();
        }
        catch (Exception error)
            when (error is not (IOException or UnauthorizedAccessException) || error.InnerException is SocketException)
        {
            // The library has many kinds of exception. The two above come from a file that it was given to write.
            stop.ThrowIfCancellationRequested();
            throw new NatsTroubleException(IsAway(error) ? new TimeoutException("It does not answer.") : error);
        }
    }

    public static void Do(
        Func<CancellationToken, ValueTask> call, CancellationToken stop, double seconds = CallSeconds) =>
        Call(async token =>
        {
            await call(token);
            return true;
        }, stop, seconds);

    /// <summary>For what is made up for if it fails: by redelivery, or by the store's age limit.</summary>
    public static void Try(Func<CancellationToken, ValueTask> call)
    {
        try
        {
            Do(call, CancellationToken.None, seconds: 3);
        }
        catch (NatsTroubleException)
        {
            // The caller need not know.
        }
    }

    /// <summary>Repeats until NATS has done it.</summary>
    public T Retry<T>(Func<T> attempt, CancellationToken stop)
    {
        while (true)
        {
            try
            {
                return attempt();
            }
            catch (NatsTroubleException trouble)
            {
                BackOff(trouble, stop);
            }
        }
    }

    /// <summary>Logs the trouble now and then, and waits a moment.</summary>
    public void BackOff(NatsTroubleException trouble, CancellationToken stop)
    {
        LogTrouble(trouble);
        stop.WaitHandle.WaitOne(Pause);
        stop.ThrowIfCancellationRequested();
    }

    /// <summary>The trouble in words that tell what to do, where that is known.</summary>
    public string Explain(NatsTroubleException trouble) =>
        trouble.InnerException is NatsNoRespondersException && _connection.ServerInfo is { JetStreamAvailable: false }
            ? "It runs without JetStream. Start nats-server with --jetstream."
            : trouble.Message;

    public void Dispose() => _connection.DisposeAsync().AsTask().Wait(TimeSpan.FromSeconds(3));

    /// <summary>The library tells of a refused connection only in words.</summary>
    private static bool IsAway(Exception cause) => cause is TimeoutException or OperationCanceledException
        || cause.Message.StartsWith("can not connect uris", StringComparison.Ordinal);

    private static NatsOpts Options(NatsSettings settings)
    {
        static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is [_, ..] value ? value : null;
        using KeyPair? key = settings.Credentials is { } file ? KeyIn(file) : null;
        return new NatsOpts
        {
            Url = settings.Url,
            Name = "gpusections",
            ConnectTimeout = TimeSpan.FromSeconds(10),
            RequestTimeout = TimeSpan.FromSeconds(10),
            CommandTimeout = TimeSpan.FromSeconds(10),
            ReconnectWaitMin = Pause,
            ReconnectWaitMax = 4 * Pause,
            PingInterval = TimeSpan.FromSeconds(20),
            IgnoreAuthErrorAbort = true,
            SubPendingChannelFullMode = System.Threading.Channels.BoundedChannelFullMode.Wait,
            AuthOpts = new()
            {
                Username = Variable(NatsSettings.UserVariable),
                Password = Variable(NatsSettings.PasswordVariable),
                Token = Variable(NatsSettings.TokenVariable),
                CredsFile = key is null ? settings.Credentials : null,
                NKey = key?.GetPublicKey(),
                Seed = key?.GetSeed(),
            },
            TlsOpts = new()
            {
                Mode = (settings.Authority ?? settings.Certificate) is null ? TlsMode.Auto : TlsMode.Require,
                CaFile = settings.Authority,
                CertFile = settings.Certificate,
                KeyFile = settings.Key,
            },
        };
    }

    /// <summary>Null for a <c>.creds</c> file, which the library reads.</summary>
    private static KeyPair? KeyIn(string file)
    {
        string text = File.ReadAllText(file).Trim();
        try
        {
            return text.Contains("JWT-", StringComparison.Ordinal) ? null : KeyPair.FromSeed(text.Split('\n')[0].Trim());
        }
        catch (Exception error) when (error is NKeysException or ArgumentException or IndexOutOfRangeException)
        {
            throw new InputException($"{file}: this is neither a .creds file nor the seed of an NKey.");
        }
    }

    private string? Refusal()
    {
        try
        {
            _connection.ConnectAsync().AsTask().GetAwaiter().GetResult();
            return null;
        }
        catch (Exception error)
        {
            return IsAway(error.GetBaseException()) ? null : error.GetBaseException().Message;
        }
    }

    private void LogTrouble(NatsTroubleException trouble)
    {
        if (Environment.TickCount64 >= _quietUntil)
        {
            _quietUntil = Environment.TickCount64 + (1000 * SecondsBetweenWarnings);
            _log.NatsTrouble(Address, Explain(trouble));
        }
    }
}
