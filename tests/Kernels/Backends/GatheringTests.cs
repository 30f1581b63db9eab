using System.Collections.Concurrent;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Backends.Devices;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Kernels.Backends.Trials;
using GpuSections.Kernels.Tables;
using GpuSections.Tests.Worker;
using GpuSections.Worker.Hosting;

namespace GpuSections.Tests.Kernels.Backends;

public sealed class GatheringTests : IDisposable
{
    private const int Full = 8000;

    private static readonly Sample[] Planes = [.. Samples.ByKernel[TranslationTests.Named("plane")]];

    private readonly Recorder _backend = new();

    public void Dispose() => _backend.Dispose();

    [Fact]
    public void The_batches_of_many_workers_on_one_core_fill_launches()
    {
        Compute(Enumerable.Repeat<(int, int)[]>([(0, 2000)], 9));

        Assert.Equal([2000, Full, Full], _backend.OnDevice.Order());
        Assert.Empty(_backend.OnCpu);
    }

    [Fact]
    public void Each_setup_and_layout_has_launches_of_its_own_and_remainders_go_to_the_cpu()
    {
        Compute(Enumerable.Repeat<(int, int)[]>([(0, 2000), (1, 2000), (2, 100), (3, 5)], 4));

        Assert.Equal([Full, Full], _backend.OnDevice);
        Assert.Equal([5, 5, 5, 5, 100, 100, 100, 100], _backend.OnCpu.Order());
    }

    [Fact]
    public void When_all_wait_the_smallest_gathering_goes_first_and_its_workers_fill_the_other()
    {
        Compute([[(0, 6000)], [(1, 1500), (0, 2000)]]);

        Assert.Equal([1500, Full], _backend.OnDevice);
    }

    [Fact]
    public void If_the_device_fails_each_worker_solves_its_own_batch()
    {
        _backend.Fails = true;

        Compute(Enumerable.Repeat<(int, int)[]>([(0, 3000)], 4));

        Assert.Equal([3000, 3000, 3000, 3000], _backend.OnCpu);
    }

    [Fact]
    public void A_small_job_gives_every_batch_to_the_device()
    {
        Compute([[(0, 5)], [(0, 100)]], cases: Full - 1);

        Assert.Equal([5, 100], _backend.OnDevice.Order());
    }

    [Theory]
    [InlineData(1e9, 1, WorkerScheduler.MostExtraWorkers)]
    [InlineData(1e9, WorkerScheduler.ExtraCases / 8, 8)]
    [InlineData(Full - 1, 100, 0)]
    public void Extra_workers_are_bounded_in_number_and_in_cases(double cases, int casesPerWorker, int expected)
    {
        using var cpu = new CpuBackend();
        using WorkerScheduler withDevice = new(_backend, 2), without = new(cpu, 2);

        withDevice.CreateBackend(new JobSize(cases, casesPerWorker));
        without.CreateBackend(new JobSize(cases, casesPerWorker));

        Assert.Equal((expected, 0), (withDevice.ExtraWorkers, without.ExtraWorkers));
    }

    [Fact]
    public void After_a_small_job_a_large_one_gets_its_extra_workers_back()
    {
        using var scheduler = new WorkerScheduler(_backend, 2);
        using WorkerBackend large = scheduler.CreateBackend(new JobSize(1e9, 1));
        using WorkerBackend small = scheduler.CreateBackend(new JobSize(1, 1));

        small.BeginPiece().Dispose();
        large.BeginPiece().Dispose();

        Assert.Equal(WorkerScheduler.MostExtraWorkers, scheduler.ExtraWorkers);
    }

    [Fact]
    public void The_fault_of_an_extra_loop_is_not_hidden_by_the_others_that_it_stops()
    {
        const int Loops = 8;
        int begun = 0;
        void Step(CancellationToken stop)
        {
            if (Interlocked.Increment(ref begun) == Loops)
            {
                throw new IOException("full");
            }

            stop.WaitHandle.WaitOne();
            stop.ThrowIfCancellationRequested();
        }

        Assert.Throws<IOException>(() => new ExtraLoops(() => Loops, () => Step).Run(default));
    }

    [Fact]
    public async Task A_server_keeps_as_many_extra_loops_as_are_wanted_and_ends_with_their_fault()
    {
        (int wanted, int created, bool fails) = (3, 0, false);
        Action<CancellationToken> Create()
        {
            Interlocked.Increment(ref created);
            return stop => _ = Volatile.Read(ref fails) ? throw new IOException("full") : stop.WaitHandle.WaitOne(10);
        }

        var loops = new ExtraLoops(() => Volatile.Read(ref wanted), Create);
        Task running = Task.Factory.StartNew(
            () => loops.Run(default), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Wait.Until(() => Volatile.Read(ref created) == 3);
        Volatile.Write(ref wanted, 5);
        Wait.Until(() => Volatile.Read(ref created) == 5);
        Volatile.Write(ref fails, true);

        await Assert.ThrowsAsync<IOException>(() => running);
        Assert.Equal(5, created);
    }

    [Theory]
    [InlineData("plane", 1000, new[] { 267 })]
    [InlineData("plane", 130, new[] { 69, 96, 75 })]
    [InlineData("plane-single", 64, new[] { 64, 33, 64, 64, 11 })]
    public void Batches_that_share_launches_get_their_own_answers(string kernel, int mostProblems, int[] launches)
    {
        using var device = new FaultyDevice();
        device.Load(TranslationTests.Named(kernel));
        using var launcher = new Launcher(device.CreateQueue(), 1 << 24);
        Sample sample = Samples.ByKernel[TranslationTests.Named(kernel)].First();
        Batch[] batches = [sample.Make(69), sample.Make(1), sample.Make(139)];

        launcher.Run(batches, mostProblems);

        Assert.Equal(launches, device.Launches.Select(launch => launch.Threads));
        Array.ForEach(batches, batch => Outputs.AssertAsOnCpu(batch));
    }

    /// <summary>Each worker solves some batches in turn. They all share one core.</summary>
    private void Compute(IEnumerable<(int Sample, int Count)[]> workers, double cases = 1e6)
    {
        using var scheduler = new WorkerScheduler(_backend, threads: 1);
        var job = new JobSize(cases, 1);
        Thread CreateThread((int Sample, int Count)[] batches)
        {
            WorkerBackend backend = scheduler.CreateBackend(job);
            IDisposable membership = backend.Join();
            return new Thread(() =>
            {
                using (membership)
                using (backend.BeginPiece())
                {
                    foreach (Batch batch in batches.Select(each => Planes[each.Sample].Make(each.Count)))
                    {
                        batch.Setup.Launch(backend, batch);
                    }
                }
            })
            { IsBackground = true };
        }

        Thread[] threads = [.. workers.Select(CreateThread)];
        Array.ForEach(threads, thread => thread.Start());
        Wait.Until(() => !Array.Exists(threads, thread => thread.IsAlive));
    }

    /// <summary>Notes where problems go, and solves none.</summary>
    private sealed class Recorder : IGatheringBackend
    {
        public ConcurrentQueue<int> OnDevice { get; } = [];

        public ConcurrentQueue<int> OnCpu { get; } = [];

        public bool Fails { get; set; }

        public string Name => "recorder";

        public int GroupSize => Full;

        public int FullLaunch => Full;

        public bool MayTake(Batch batch) => true;

        public bool TryRunOnDevice(IReadOnlyList<Batch> batches)
        {
            OnDevice.Enqueue(batches.Sum(batch => batch.Count));
            return !Fails;
        }

        public void RunOnCpu(Batch batch) => OnCpu.Enqueue(batch.Count);

        public void Run<TKernel>(Batch batch)
            where TKernel : struct, IKernel => OnDevice.Enqueue(batch.Count);

        public void Dispose()
        {
        }
    }
}
