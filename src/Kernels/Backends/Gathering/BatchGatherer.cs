namespace GpuSections.Kernels.Backends.Gathering;

/// <summary>
/// Holds back the batches of one job's workers until those of one setup and layout fill the device. If all workers are
/// waiting before that, the smallest gathering is given up first, since its workers can then feed the others.
/// </summary>
internal sealed class BatchGatherer(IGatheringBackend backend)
{
    /// <summary>One GPU thread is far slower than a CPU lane, so fewer problems cannot repay a launch.</summary>
    public const int FewestOnDevice = 1024;

    private readonly Lock _gate = new();
    private readonly Dictionary<(KernelSetup, SectionLayout), Gathered> _open = [];
    private int _computing, _launches;

    /// <summary>From now on, the others wait for the batches of one more worker.</summary>
    public void Join()
    {
        lock (_gate)
        {
            _computing++;
        }
    }

    public void Leave()
    {
        lock (_gate)
        {
            _computing--;
            CloseIfStalled();
        }
    }

    /// <summary>For a worker that has joined. Waits for the launch; false if the batch is left to the CPU.</summary>
    public bool TrySolve(Batch batch)
    {
        (Gathered gathered, bool isFirst) = Add(batch);
        if (isFirst && gathered.GoesToDevice.Task.Result)
        {
            Launch(gathered);
        }

        return gathered.IsSolved.Task.Result;
    }

    private (Gathered Gathered, bool IsFirst) Add(Batch batch)
    {
        lock (_gate)
        {
            bool isFirst = !_open.TryGetValue((batch.Setup, batch.Layout), out Gathered? gathered);
            gathered ??= _open[(batch.Setup, batch.Layout)] = new Gathered();
            gathered.Batches.Add(batch);
            gathered.Problems += batch.Count;
            _computing--;
            if (gathered.Problems >= backend.FullLaunch)
            {
                Close(gathered, onDevice: true);
            }

            CloseIfStalled();
            return (gathered, isFirst);
        }
    }

    private void Launch(Gathered gathered)
    {
        bool isSolved = false;
        try
        {
            isSolved = backend.TryRunOnDevice(gathered.Batches);
        }
        finally
        {
            lock (_gate)
            {
                _launches--;
                Resume(gathered, isSolved);
            }
        }
    }

    private void CloseIfStalled()
    {
        if (_computing > 0)
        {
            return;
        }

        foreach (Gathered remainder in _open.Values.Where(each => each.Problems < FewestOnDevice).ToList())
        {
            Close(remainder, onDevice: false);
        }

        if (_computing == 0 && _launches == 0 && _open.Values.MinBy(each => each.Problems) is { } smallest)
        {
            Close(smallest, onDevice: true);
        }
    }

    private void Close(Gathered gathered, bool onDevice)
    {
        _open.Remove((gathered.Batches[0].Setup, gathered.Batches[0].Layout));
        gathered.GoesToDevice.SetResult(onDevice);
        if (onDevice)
        {
            _launches++;
        }
        else
        {
            Resume(gathered, isSolved: false);
        }
    }

    private void Resume(Gathered gathered, bool isSolved)
    {
        _computing += gathered.Batches.Count;
        gathered.IsSolved.SetResult(isSolved);
    }

    /// <summary>One batch from each of some workers. The first of them makes the launch.</summary>
    private sealed class Gathered
    {
        public List<Batch> Batches { get; } = [];

        public int Problems { get; set; }

        public TaskCompletionSource<bool> GoesToDevice { get; } = new();

        public TaskCompletionSource<bool> IsSolved { get; } = new();
    }
}
