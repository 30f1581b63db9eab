using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace GpuSections.Tests.Worker;

/// <summary>A process that a test has started, with all that it has printed. It does not outlive the test.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string> _lines = [];
    private readonly List<Thread> _readers = [];

    public Child(string[] command, params (string Name, string Value)[] variables)
    {
        var start =
            new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (string name in start.Environment.Keys.Where(name => name.Split('_')[0] is "GPUSECTIONS" or "OTEL").ToList())
        {
            start.Environment.Remove(name);
        }

        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        _process = Process.Start(start);

        // Threads of their own, since other tests may keep the pool busy.
        foreach (StreamReader output in new[] { _process.StandardOutput, _process.StandardError })
        {
            _readers.Add(new Thread(() =>
            {
                while (output.ReadLine() is { } line)
                {
                    _lines.Enqueue(line);
                }
            })
            { IsBackground = true });
            _readers[^1].Start();
        }
    }

    public int Id => _process.Id;

    public bool HasExited => _process.HasExited;

    public string[] Lines => [.. _lines];

    public static string[] Program(params string[] arguments) =>
    [
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        Path.Combine(AppContext.BaseDirectory, "gpusections.dll"), .. arguments,
    ];

    /// <summary>Below the range from which systems give out ports, so that it stays free while its server restarts.</summary>
    public static int FreePort()
    {
        while (true)
        {
            using var probe = new TcpListener(IPAddress.Loopback, Random.Shared.Next(20_000, 32_000));
            try
            {
                probe.Start();
                return ((IPEndPoint)probe.LocalEndpoint).Port;
            }
            catch (SocketException)
            {
                // Taken.
            }
        }
    }

    public string AwaitLine(string text)
    {
        string found = null;
        Until(() => (found = _lines.FirstOrDefault(line => line.Contains(text, StringComparison.Ordinal))) is not null);
        return found;
    }

    /// <summary>Waits for a condition that needs this process.</summary>
    public void Until(Func<bool> condition) => Wait.Until(() => condition() || (HasExited && Ended(condition)), ToString);

    /// <summary>Returns the exit code.</summary>
    public int End(string signal)
    {
        using Process kill = Process.Start("sh", ["-c", $"kill -{signal} {Id}"]);
        return AwaitExit();
    }

    public int AwaitExit()
    {
        Wait.Until(() => HasExited && !_readers.Exists(reader => reader.IsAlive), ToString);
        return _process.ExitCode;
    }

    public override string ToString() => string.Join('\n', _lines);

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    private bool Ended(Func<bool> condition) =>
        SpinWait.SpinUntil(condition, TimeSpan.FromSeconds(5)) ? true : throw new InvalidOperationException($"It ended:\n{this}");
}
