using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Kernels.Tables;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;
using ILGPU.Runtime.Cuda;

namespace GpuSections.Tests.Kernels.Backends;

public sealed class FallbackTests : IDisposable
{
    private readonly FaultyDevice _device = new();
    private readonly List<string> _log = [];

    public void Dispose()
    {
        _device.Fault = Fault.None;
        _device.Dispose();
    }

    [Theory]
    [InlineData((int)Fault.Opening, "cannot be opened: no permission.")]
    [InlineData((int)Fault.Compiling, "cannot compile the plane kernel: line 1: syntax error.")]
    [InlineData((int)Fault.Memory, "failed its trial: out of memory.")]
    [InlineData((int)Fault.WrongNumbers, "disagrees with the CPU on the built-in problems")]
    public void A_device_that_fails_at_the_start_gets_one_line_and_no_work(int fault, string line)
    {
        _device.Fault = (Fault)fault;
        using IBackend backend = BackendChoice.Open([_device.Offer()], _log.Add);

        Solve(backend);
        Solve(backend);

        Assert.Contains(line, Assert.Single(_log));
        Assert.StartsWith("cpu", backend.Name);
    }

    [Theory]
    [InlineData((int)Fault.Memory, "failed: out of memory.")]
    [InlineData((int)Fault.Crash, "failed: device lost.")]
    [InlineData((int)Fault.Unfinished, "failed: it left problems unfinished.")]
    [InlineData((int)Fault.WrongNumbers, "repeat the job in a new folder")]
    public void After_a_fault_in_mid_run_the_cpu_does_the_batch_again(int fault, string line)
    {
        using IBackend backend = BackendChoice.Open([_device.Offer()], _log.Add);
        Solve(backend);
        Assert.Equal(("cuda (mock)", 0), (backend.Name, _log.Count));

        _device.Fault = (Fault)fault;
        Parallel.For(0, 6, _ => Solve(backend));
        _device.Launches.Clear();
        Solve(backend);

        Assert.Contains(line, Assert.Single(_log));
        Assert.Empty(_device.Launches);
        Assert.StartsWith("cuda (mock) and cpu", backend.Name);
    }

    [Fact]
    public void Several_devices_share_the_work_and_one_may_drop_out()
    {
        using var other = new FaultyDevice();
        using IBackend backend = BackendChoice.Open([_device.Offer("a"), other.Offer("b")], _log.Add);
        Solve(backend);
        Solve(backend);
        Assert.Equal("cuda (a) and cuda (b)", backend.Name);

        other.Fault = Fault.Memory;
        _device.Launches.Clear();
        Array.ForEach([1, 2, 3, 4], _ => Solve(backend));

        Assert.StartsWith("cuda (b) failed", Assert.Single(_log));
        Assert.Equal(3 * 70, _device.Launches.Sum(launch => launch.Threads));
    }

    [Fact]
    public void Launches_stay_within_the_memory_or_are_left_to_the_cpu()
    {
        const int Share = 1 << 16;
        using IBackend backend = BackendChoice.Open([_device.Offer(memory: 32 * Share)], _log.Add);
        Solve(backend, 1000);
        Assert.Empty(_log);
        Assert.All(_device.Launches, launch => Assert.InRange(launch.Bytes, 1, Share));

        using IBackend starved = BackendChoice.Open([_device.Offer(memory: Share)], _log.Add);
        Solve(starved);
        Assert.Contains("too little memory", Assert.Single(_log));
    }

    [Fact]
    public void Unfit_devices_are_refused_on_request_and_logged_otherwise()
    {
        DeviceOffer[] offers =
        [
            new("cuda", null, "NVIDIA's driver is not installed."),
            new("cuda", "strange", DeviceSearch.CudaObstacle(null, CudaInstructionSet.ISA_88)),
            new("cuda", "stale", DeviceSearch.CudaObstacle(CudaArchitecture.SM_90, null)),
            new("opencl", "laptop", DeviceSearch.OpenClObstacle("OpenCL 3.0", "cl_khr_fp16 cl_khr_icd")),
        ];

        string refusal = Assert.Throws<DeviceException>(() => BackendChoice.Open(offers, _log.Add)).Message;
        Assert.Matches("not installed.*does not know.*too old.*doubles", refusal);
        Assert.Null(DeviceSearch.CudaObstacle(new CudaArchitecture(19, 0), CudaInstructionSet.ISA_88));

        using var auto = new AutoBackend(() => offers, _log.Add, patience: 0);
        SolveAndTry(auto);
        Assert.Matches("^cuda .strange. is not used.*\n.*too old.*\n.*cannot compute with doubles.$", string.Join("\n", _log));
    }

    [SkippableFact]
    public void Asking_for_cuda_where_there_is_none_is_an_error_that_says_why()
    {
        Skip.If(DeviceSearch.Find(DeviceSearch.Cuda)[0].Obstacle is null, "This machine has a CUDA device.");
        using var folder = new TempFolder();
        using StringWriter output = new(), messages = new();
        string job = folder.Write("job.yaml", """
            materials: {concrete: {law: elastic, E: 30000}}
            section: {shape: rectangle, b: 300, h: 300}
            analysis: {kind: planes, planes: [{eps0: -0.001}]}
            """);

        int code = CommandLine.Execute(["run", job, "--out", folder["out"], "--backend", "cuda"], new Streams(output, messages));

        Assert.Equal(1, code);
        Assert.Matches("^error: cuda.* cannot be used: .*driver", messages.ToString());
        Assert.False(Directory.Exists(folder["out"]));
    }

    [Fact]
    public void Auto_asks_no_driver_for_small_batches_or_short_jobs()
    {
        int searches = 0;
        IEnumerable<DeviceOffer> Find() => [new("cuda", null, $"search {++searches}")];
        using AutoBackend eager = new(Find, _log.Add, patience: 0), patient = new(Find, _log.Add, patience: 3600);

        SolveAndTry(eager, 200);
        SolveAndTry(patient);
        Assert.Equal(0, searches);

        SolveAndTry(eager);
        SolveAndTry(eager);
        Assert.Equal((1, 0), (searches, _log.Count));
    }

    [Fact]
    public void Auto_leaves_a_slower_device_idle()
    {
        using var auto = new AutoBackend(() => [_device.Offer()], _log.Add, patience: 0);
        SolveAndTry(auto);
        Assert.NotEmpty(_device.Launches);

        _device.Launches.Clear();
        Solve(auto, 5000);

        Assert.Empty(_device.Launches);
        Assert.Empty(_log);
    }

    [Fact]
    public void The_check_names_a_device_that_fails()
    {
        using StringWriter output = new(), messages = new();
        _device.Fault = Fault.Opening;

        Assert.False(DevicesCommand.Check(new Streams(output, messages), [_device.Offer()]));
        Assert.Matches("column .*FAILED: it cannot be opened: no permission", output.ToString());
    }

    private static void SolveAndTry(AutoBackend auto, int count = 300)
    {
        Solve(auto, count);
        auto.Trials.Wait();
    }

    private static void Solve(IBackend backend, int count = 70)
    {
        Batch batch = Samples.ByKernel[TranslationTests.Named("plane")].First().Make(count);
        batch.Setup.Launch(backend, batch);
        Outputs.AssertAsOnCpu(batch);
    }
}
