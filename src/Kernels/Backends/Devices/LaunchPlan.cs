namespace GpuSections.Kernels.Backends.Devices;

/// <summary>Problems of a batch, from the start of a block on, and the thread that solves the first of them.</summary>
internal readonly record struct BatchRange(Batch Batch, int First, int Count, int Thread)
{
    public int Padded => Batch.Padded(Count);
}

/// <summary>The problems of one launch. They come in whole blocks, so that they are copied as they lie.</summary>
internal sealed class LaunchPlan
{
    private readonly List<BatchRange> _ranges = [];

    public IReadOnlyList<BatchRange> Ranges => _ranges;

    public KernelSetup Setup => _ranges[0].Batch.Setup;

    /// <summary>The padding of every range but the last is solved too.</summary>
    public int Threads => _ranges[^1].Thread + _ranges[^1].Count;

    /// <summary>Cuts batches into launches of equal size, so that none is left with a small remainder.</summary>
    public static IEnumerable<LaunchPlan> Cut(IReadOnlyList<Batch> batches, int mostProblems)
    {
        int blocks = batches.Sum(batch => Batch.Padded(batch.Count)) / Batch.Block;
        int launches = CeilingOf(blocks, Math.Max(1, mostProblems / Batch.Block));
        int size = CeilingOf(blocks, launches) * Batch.Block, thread = 0;
        var plan = new LaunchPlan();
        foreach (Batch batch in batches)
        {
            for (int first = 0; first < batch.Count;)
            {
                if (thread == size)
                {
                    yield return plan;
                    (plan, thread) = (new LaunchPlan(), 0);
                }

                var range = new BatchRange(batch, first, Math.Min(size - thread, batch.Count - first), thread);
                plan._ranges.Add(range);
                first += range.Count;
                thread += range.Padded;
            }
        }

        yield return plan;
    }

    private static int CeilingOf(int total, int size) => (total + size - 1) / size;
}
