using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;

namespace GpuSections.Tests.Kernels.Backends;

public class DeviceTimingTests
{
    private static readonly Sample Coarse = Samples.ByKernel[TranslationTests.Named("column")].First();

    [Fact]
    public void Launches_shrink_as_the_mesh_grows_until_the_cpu_takes_over()
    {
        DeviceTiming timing = DeviceTiming.Of(Coarse.Make(1), latency: 0.01, secondsEach: 0.25 / 1024, cpuSecondsEach: 1);
        Batch OnMesh(int stations) =>
            (Coarse with { Setup = new ColumnMesh(default, 2, stations, false, false, default).Setup }).Make(2000);

        Assert.Equal(1024, timing.MostProblems(Coarse.Make(2000)));
        Assert.InRange(timing.MostProblems(OnMesh(57)), 64, 128);
        Assert.True(timing.FitsWatchdog(OnMesh(57)));
        Assert.False(timing.FitsWatchdog(OnMesh(449)));
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.03)]
    public void The_trial_finds_the_pace_of_a_full_device_whose_time_is_flat_until_then(double latency)
    {
        const int Room = 35_000;

        double secondsEach =
            DeviceSelfTest.SecondsEach(count => latency * Math.Max(1.0, (double)count / Room), latency, true);

        Assert.Equal(1, secondsEach / (latency / Room), 6);
    }

    [Theory]
    [InlineData(0.001, false, 512)]
    [InlineData(0.01, true, 128)]
    public void The_trial_of_a_slow_device_ends_soon(double secondsEach, bool hasWatchdog, int most)
    {
        List<int> counts = [];
        double Seconds(int count)
        {
            counts.Add(count);
            return count * secondsEach;
        }

        Assert.Equal(secondsEach, DeviceSelfTest.SecondsEach(Seconds, Batch.Block * secondsEach, hasWatchdog), 9);
        Assert.Equal(most, counts.Max());
    }

    [Fact]
    public async Task Auto_gives_a_faster_device_only_the_batches_that_repay_its_latency()
    {
        using var device = new FaultyDevice();
        List<string> log = [];
        using var auto = new AutoBackend(() => [device.Offer()], log.Add, patience: 0)
        {
            Judge = timing => timing with { Latency = 1e-3, SecondsEach = 1e-6, CpuSecondsEach = 2e-6 },
        };
        int OnDevice(int count)
        {
            device.Launches.Clear();
            Batch batch = Samples.ByKernel[TranslationTests.Named("plane")].First().Make(count);
            batch.Setup.Launch(auto, batch);
            int threads = device.Launches.Sum(launch => launch.Threads);
            Outputs.AssertAsOnCpu(batch);
            return threads;
        }

        OnDevice(300);
        await auto.Trials;

        Assert.Equal((0, 1100), (OnDevice(900), OnDevice(1100)));
        Assert.Equal(DeviceBackend.DeviceGroupSize, auto.GroupSize);
        Assert.Matches(@"^cpu .* and cuda \(mock\)$", auto.Name);

        device.Fault = Fault.Crash;
        OnDevice(1100);
        Assert.Equal((0, 1), (OnDevice(1100), log.Count));
        device.Fault = Fault.None;
    }
}
