namespace GpuSections.Kernels.Tables;

/// <summary>Collects problems of any kernel and section, and sorts them into launches. For one thread.</summary>
internal sealed class ProblemSet(IBackend backend)
{
    private const int MostIdleBatches = 128;

    private readonly Dictionary<(KernelSetup, SectionLayout), Batch> _batches = [];
    private Batch? _last;
    private SectionLayout? _lastLayout;

    [MethodImpl(AggressiveInlining)]
    public Problem Add(KernelSetup setup, SectionTable section, params ReadOnlySpan<double> inputs) =>
        Latest(setup, section.Layout).Add(section, inputs);

    /// <summary>See <see cref="Batch.Continue"/>. The <paramref name="solved"/> problem belongs to another set.</summary>
    public Problem Continue(KernelSetup setup, Problem solved, int kept) =>
        Latest(setup, solved.Batch.Layout).Continue(solved, kept);

    /// <summary>One that was added with this setup and layout, by its number.</summary>
    [MethodImpl(AggressiveInlining)]
    public Problem Find(KernelSetup setup, SectionLayout layout, int number) => Latest(setup, layout).ProblemAt(number);

    public void Solve()
    {
        foreach (Batch batch in _batches.Values)
        {
            if (batch.Count > 0)
            {
                batch.Pad();
                batch.Setup.Launch(backend, batch);
            }
        }
    }

    /// <summary>Forgets all problems and their outputs.</summary>
    public void Clear()
    {
        foreach (Batch batch in _batches.Values)
        {
            batch.Release();
        }

        if (_batches.Count > MostIdleBatches)
        {
            _batches.Clear();
            _last = null;
        }
    }

    public Batch BatchFor(KernelSetup setup, SectionLayout layout)
    {
        if (!_batches.TryGetValue((setup, layout), out Batch? batch))
        {
            _batches[(setup, layout)] = batch = new Batch(setup, layout);
        }

        return batch;
    }

    [MethodImpl(AggressiveInlining)]
    private Batch Latest(KernelSetup setup, SectionLayout layout)
    {
        if (_last is null || _last.Setup != setup || !ReferenceEquals(_lastLayout, layout))
        {
            (_last, _lastLayout) = (BatchFor(setup, layout), layout);
        }

        return _last;
    }
}
