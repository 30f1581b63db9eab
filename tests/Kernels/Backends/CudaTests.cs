using System.Security.Cryptography;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Studies.Results;
using GpuSections.Tests.Native;
using GpuSections.Tests.Worker;

namespace GpuSections.Tests.Kernels.Backends;

/// <summary>The program and ILGPU's CUDA accelerator, on the stand-in for NVIDIA's driver.</summary>
public sealed class CudaTests : IDisposable
{
    /// <summary>So many that no single batch can fill the device.</summary>
    private const int Multiprocessors = 200;

    /// <summary>No launch of a trial has so many problems.</summary>
    private const int OddCount = 41;

    private const string Section = """
        materials:
          concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: 435, E: 200000}
        section: {shape: rectangle, b: 300, h: =h, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50}}]}

        """;

    /// <summary>A check is two rays, and a few of those go on to a second kernel.</summary>
    private const string Checks = Section + """
        sweep: {h: [400, 450, 500], n: {from: -1500, to: -100, count: 150}, m: {from: 5, to: 200, count: 200}}
        analysis: {kind: resistance, loads: [{N: =n, My: =m, Mz: -25}]}
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void Two_devices_solve_a_large_job_in_full_launches_and_leave_its_remainders_to_the_cpu()
    {
        StandInDriver driver = Driver() with { Devices = 2, Multiprocessors = Multiprocessors };
        int full = new DeviceOffer("", "") { Multiprocessors = Multiprocessors }.FullLaunch;

        string log = RunAsOnCpu(driver, Checks);

        Assert.DoesNotContain("warning", log);
        Assert.Equal(driver.Devices, driver.CompiledKernels);
        Assert.Equal(["page-locked"], driver.CopiedMemory);

        // Those of the trial are powers of two.
        Assert.Contains(driver.Launches, launch => launch.Problems >= full && !int.IsPow2(launch.Problems));
        Assert.Equal(["cpu", "cuda (stand-in 0)", "cuda (stand-in 1)"], Backends().Order());
    }

    [SkippableFact]
    public void A_server_with_a_device_gives_the_bytes_of_the_cpu()
    {
        string[] command = Child.Program(
            "serve", "--data", _folder["data"], "--urls", "http://127.0.0.1:0", "--backend", "cuda", "--threads", "1");
        using var server = new Child(command, Driver().Variables);
        server.Until(() => Url() is not null);
        string Url() => server.Lines.FirstOrDefault(line => line.StartsWith("http://", StringComparison.Ordinal));

        using var client = new Child(
            Child.Program("submit", _folder.Write("job.yaml", Checks), "--out", _folder["cuda"], "--server", Url()));

        Assert.True(client.AwaitExit() == 0, client.ToString());
        AssertBytesOfCpu();
        Assert.Contains("cuda (stand-in 0)", Backends());
        Assert.Equal(0, server.End("TERM"));
    }

    [SkippableFact]
    public void A_small_job_runs_on_the_device_even_if_no_memory_can_be_page_locked()
    {
        StandInDriver driver = Driver() with { LocksPages = false };

        string log = RunAsOnCpu(driver, Planes(5));

        Assert.DoesNotContain("warning", log);
        Assert.Equal(["cuda (stand-in 0)"], Backends());
        Assert.Equal(5, driver.Launches[^1].Problems);
        Assert.Equal(["pageable"], driver.CopiedMemory);
    }

    [SkippableFact]
    public void A_device_that_is_lost_in_mid_run_is_told_of_and_the_cpu_does_its_work()
    {
        string log = RunAsOnCpu(Driver() with { FatalLaunch = OddCount }, Planes(OddCount));

        Assert.Contains("warning: cuda (stand-in 0) failed: the launch failed.", log);
        Assert.Equal(["cpu"], Backends());
    }

    [SkippableFact]
    public void PTX_that_does_not_compile_is_told_of_with_the_log_of_the_compiler()
    {
        string log = RunAsOnCpu(Driver() with { Compiles = false }, Planes(5));

        Assert.Contains("the PTX does not compile. line 12; error: the stand-in cannot compile this.", log);
    }

    [SkippableFact]
    public void A_driver_that_does_not_start_is_an_error_with_its_cause()
    {
        using Child run = Start(Driver() with { InitError = 803 }, Planes(5));

        Assert.Equal(1, run.AwaitExit());
        Assert.Contains("driver does not start: the driver's parts do not match (CUDA error 803).", run.ToString());
    }

    /// <summary><c>auto</c> warns of every device that has a model, as <see cref="FallbackTests"/> shows.</summary>
    [SkippableTheory]
    [InlineData(803, @"\ncuda \(unknown device\) +unusable +NVIDIA's driver does not start")]
    [InlineData(100, @"\ncuda +unusable +NVIDIA's driver offers ILGPU no device")]
    public void A_driver_that_does_not_start_counts_as_a_device_unless_it_has_none(int error, string line)
    {
        using var devices = new Child(Child.Program("devices"), (Driver() with { InitError = error }).Variables);

        Assert.Equal(0, devices.AwaitExit());
        Assert.Matches(line, devices.ToString());
    }

    private static string Planes(int count) => Section + $$"""
        sweep: {h: [400], strain: {from: -0.002, to: 0.001, count: {{count}} } }
        analysis: {kind: planes, planes: [{eps0: =strain, chi_y: 0.004}]}
        """;

    private StandInDriver Driver()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The stand-in driver is a library for Linux.");
        Installed.Program(CCompiler.Name);
        return new StandInDriver(_folder["driver"]);
    }

    private Child Start(StandInDriver driver, string job) => new(
        Child.Program("run", _folder.Write("job.yaml", job), "--out", _folder["cuda"], "--backend", "cuda"),
        driver.Variables);

    /// <summary>Asserts that the parts have the CPU's bytes, and returns what the run has printed.</summary>
    private string RunAsOnCpu(StandInDriver driver, string job)
    {
        using Child run = Start(driver, job);
        Assert.True(run.AwaitExit() == 0, run.ToString());
        AssertBytesOfCpu();
        return run.ToString();
    }

    private void AssertBytesOfCpu()
    {
        Study.Load(_folder["job.yaml"]).Run(_folder["cpu"], new RunOptions { Backend = "cpu" });
        string[] Parts(string folder) => [.. Directory.GetFiles(Path.Combine(_folder[folder], "results")).Order()
            .Select(part => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(part))))];
        Assert.Equal(Parts("cpu"), Parts("cuda"));
    }

    /// <summary>The CPU's name depends on the machine.</summary>
    private IEnumerable<string> Backends() => Manifest.Read(_folder["cuda"]).Backends
        .Select(name => name.StartsWith("cpu", StringComparison.Ordinal) ? "cpu" : name);
}
