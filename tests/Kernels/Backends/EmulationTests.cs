using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Solvers;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Results;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;

namespace GpuSections.Tests.Kernels.Backends;

public class EmulationTests
{
    [Fact]
    public void The_check_passes_every_kernel()
    {
        using StringWriter output = new(), messages = new();

        bool agrees = DevicesCommand.Check(new Streams(output, messages), DeviceSearch.Find(DeviceSearch.Emulated));

        Assert.True(agrees, output.ToString());
        Assert.Equal(Samples.ByKernel.Count, output.ToString().Split("the same bits as the CPU").Length - 1);
    }

    [Theory]
    [MemberData(nameof(TranslationTests.Kernels), MemberType = typeof(TranslationTests))]
    public void Every_width_of_lane_gives_the_same_bits(string name)
    {
        using var scalar = new CpuBackend(LaneKind.Scalar);
        foreach (Batch batch in Samples.ByKernel[TranslationTests.Named(name)].Select(sample => sample.Make(37)))
        {
            batch.Setup.Launch(scalar, batch);
            Outputs.AssertAsOnCpu(batch, LaneKind.Vector);
            Outputs.AssertAsOnCpu(batch, LaneKind.Vector512);
        }
    }

    /// <summary>A scalar lane is never suspended. Among so many problems, most vectors are.</summary>
    [Theory]
    [InlineData("limit-single")]
    [InlineData("newtonray")]
    public void Lanes_that_were_suspended_keep_their_bits(string name)
    {
        using var scalar = new CpuBackend(LaneKind.Scalar);
        foreach (Batch batch in Samples.ByKernel[TranslationTests.Named(name)].Select(sample => sample.Make(301)))
        {
            batch.Setup.Launch(scalar, batch);
            Outputs.AssertAsOnCpu(batch, LaneKind.Vector);
            Outputs.AssertAsOnCpu(batch, LaneKind.Vector512);
        }
    }

    /// <summary>A comparison of searches that all fail at once would prove little.</summary>
    [Theory]
    [InlineData("equilibrium", EquilibriumKernel.Result)]
    [InlineData("ray", RayKernel.Result)]
    [InlineData("newtonray", RayKernel.Result)]
    [InlineData("column", ColumnOutput.End)]
    public void The_samples_converge(string name, int outcome)
    {
        using var cpu = new CpuBackend();
        foreach (Batch batch in Samples.ByKernel[TranslationTests.Named(name)].Select(sample => sample.Make(37)))
        {
            batch.Setup.Launch(cpu, batch);
            Assert.InRange(Enumerable.Range(0, 37).Count(problem => batch.ProblemAt(problem)[outcome] != 0), 33, 37);
        }
    }

    [Fact]
    public void The_finest_mesh_stays_within_its_scratch()
    {
        List<string> log = [];
        using IBackend backend = BackendChoice.Open(DeviceSearch.Emulated, log.Add);
        Sample sample = Samples.ByKernel[TranslationTests.Named("column")].First() with
        {
            Setup = new ColumnMesh(Supports.Fixed, 2, 449, false, false, default).Setup,
        };
        Batch batch = sample.Make(1);

        batch.Setup.Launch(backend, batch);

        Assert.Empty(log);
        Assert.StartsWith("emulated", backend.Name);
        Outputs.AssertAsOnCpu(batch);
    }

    [Fact]
    public void A_job_gives_the_rows_of_the_cpu_and_its_manifest_names_the_device()
    {
        using var folder = new TempFolder();
        List<string> warnings = [];
        var study = Study.Load(folder.Write("job.yaml", """
            sweep: {h: [300, 450], n: {from: -3000, to: 500, count: 25}}
            materials:
              concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
              rebar: {law: elastic-plastic, fy: 435, E: 200000}
            section: {shape: rectangle, b: 300, h: =h, bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, edge: 50}}]}
            analysis: {kind: resistance, loads: [{N: =n, My: 60, Mz: -25}]}
            """), warnings.Add);
        IEnumerable<string> Rows(string backend)
        {
            study.Run(folder[backend], new RunOptions { Backend = backend });
            return TestJob.Query(folder[backend]).Select(row => row.ToString());
        }

        Assert.Equal(Rows("cpu"), Rows("emulated"));
        Assert.Empty(warnings);
        Assert.Equal(["emulated (ILGPU's CPU accelerator)"], Manifest.Read(folder["emulated"]).Backends);
    }
}
