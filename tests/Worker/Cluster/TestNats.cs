using GpuSections.Worker.Cluster;
using GpuSections.Worker.Hosting;
using Microsoft.Extensions.Logging.Abstractions;

namespace GpuSections.Tests.Worker.Cluster;

/// <summary>A nats-server of the test's own, on a free port of the loopback address.</summary>
internal sealed class TestNats : IDisposable
{
    private readonly TempFolder _store;
    private readonly string[] _command;

    public TestNats(params string[] options)
    {
        string program = Installed.Program("nats-server");
        _store = new TempFolder();
        _command = [program, "-js", "-a", "127.0.0.1", "-p", $"{Port}", "-sd", _store.Root, .. options];
        Start();
    }

    public int Port { get; } = Child.FreePort();

    public string Url => $"nats://127.0.0.1:{Port}";

    public Child Process { get; private set; }

    public void Start()
    {
        Process = new Child(_command);
        Process.AwaitLine("Server is ready");
    }

    public void LoseAllData() => Directory.Delete(_store["jetstream"], recursive: true);

    public NatsLink Connect() => new(new NatsSettings(Url), NullLogger.Instance);

    public void Dispose()
    {
        Process.Dispose();
        _store.Dispose();
    }
}
