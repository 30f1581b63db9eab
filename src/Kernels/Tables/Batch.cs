using System.Buffers;

namespace GpuSections.Kernels.Tables;

/// <summary>
/// The problems of one launch. Inputs and outputs lie in blocks of <see cref="Block"/> problems, quantity by
/// quantity, so that a vector or a GPU warp reads neighbouring addresses.
/// </summary>
internal sealed class Batch(KernelSetup setup, SectionLayout layout)
{
    public const int Block = 32;

    private SectionTable[] _sections = [];
    private double[] _inputs = [];
    private double[] _outputs = [];
    private int _capacity;

    public KernelSetup Setup { get; } = setup;

    public SectionLayout Layout { get; } = layout;

    public int Count { get; private set; }

    public ReadOnlySpan<SectionTable> Sections => _sections.AsSpan(0, Count);

    public double[] Inputs => _inputs;

    public double[] Outputs => _outputs;

    /// <summary>Where a problem's first quantity lies; its next ones follow at steps of <see cref="Block"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Start(int problem, int quantities) => (problem & -Block) * quantities + (problem & (Block - 1));

    /// <summary>So many problems, rounded up to whole blocks.</summary>
    public static int Padded(int problems) => (problems + Block - 1) & -Block;

    [MethodImpl(AggressiveInlining)]
    public Problem Add(SectionTable section, ReadOnlySpan<double> inputs)
    {
        if (Count == _capacity)
        {
            Grow();
        }

        _sections[Count] = section;
        int start = Start(Count, Setup.Inputs);
        for (int index = 0; index < Setup.Inputs; index++)
        {
            _inputs[start + index * Block] = inputs[index];
        }

        return ProblemAt(Count++);
    }

    /// <summary>
    /// Adds a problem that goes on from a solved one of another batch. It has that one's section and first
    /// <paramref name="kept"/> inputs, and that one's last outputs for the rest.
    /// </summary>
    public Problem Continue(Problem solved, int kept)
    {
        if (Count == _capacity)
        {
            Grow();
        }

        Batch from = solved.Batch;
        int problem = solved.Number, added = Setup.Inputs - kept;
        _sections[Count] = from._sections[problem];
        int start = Start(Count, Setup.Inputs), outputs = Start(problem, from.Setup.Outputs);
        CopyQuantities(from._inputs.AsSpan(Start(problem, from.Setup.Inputs)), _inputs.AsSpan(start), kept);
        CopyQuantities(
            from._outputs.AsSpan(outputs + (from.Setup.Outputs - added) * Block), _inputs.AsSpan(start + kept * Block), added);
        return ProblemAt(Count++);
    }

    /// <summary>Fills an empty batch with all problems of a solved one, each as by <see cref="Continue"/>.</summary>
    public void ContinueAll(Batch solved, int kept)
    {
        while (solved.Count > _capacity)
        {
            Grow();
        }

        Count = solved.Count;
        solved.Sections.CopyTo(_sections);
        int added = Setup.Inputs - kept;
        for (int first = 0; first < Count; first += Block)
        {
            Span<double> inputs = _inputs.AsSpan(Start(first, Setup.Inputs));
            solved._inputs.AsSpan(Start(first, solved.Setup.Inputs), kept * Block).CopyTo(inputs);
            int end = Start(first + Block, solved.Setup.Outputs);
            solved._outputs.AsSpan(end - added * Block, added * Block).CopyTo(inputs[(kept * Block)..]);
        }
    }

    /// <summary>Adds problems whose inputs the caller fills in, and returns the number of the first.</summary>
    public int Reserve(SectionTable section, int count)
    {
        while (Count + count > _capacity)
        {
            Grow();
        }

        // Storing a reference costs more than comparing it, and most launches have the sections of the one before.
        foreach (ref SectionTable slot in _sections.AsSpan(Count, count))
        {
            if (!ReferenceEquals(slot, section))
            {
                slot = section;
            }
        }

        Count += count;
        return Count - count;
    }

    /// <summary>Repeats the last problem's inputs to the end of its block, so that spare lanes finish when it does.</summary>
    public void Pad()
    {
        int last = Start(Count - 1, Setup.Inputs), spare = -Count & (Block - 1);
        for (int index = 0; index < Setup.Inputs; index++)
        {
            _inputs.AsSpan(last + index * Block + 1, spare).Fill(_inputs[last + index * Block]);
        }
    }

    /// <summary>Empties it, and passes its memory on to the next batch while that is still in the cache.</summary>
    public void Release()
    {
        if (_capacity > 0)
        {
            ArrayPool<double>.Shared.Return(_inputs);
            ArrayPool<double>.Shared.Return(_outputs);
        }

        Count = _capacity = 0;
        _inputs = _outputs = [];
    }

    public Problem ProblemAt(int problem) => new(this, problem, Start(problem, Setup.Outputs));

    /// <summary>A padded batch of copies of some problems, not yet solved.</summary>
    public Batch Pick(IEnumerable<int> problems)
    {
        var picked = new Batch(Setup, Layout);
        var inputs = new double[Setup.Inputs];
        foreach (int problem in problems)
        {
            for (int index = 0; index < inputs.Length; index++)
            {
                inputs[index] = _inputs[Start(problem, inputs.Length) + index * Block];
            }

            picked.Add(_sections[problem], inputs);
        }

        picked.Pad();
        return picked;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void CopyQuantities(ReadOnlySpan<double> from, Span<double> to, int count)
    {
        for (int at = 0; at < count * Block; at += Block)
        {
            to[at] = from[at];
        }
    }

    /// <summary>After <see cref="Release"/>, it goes back to its former size at once.</summary>
    private void Grow()
    {
        int capacity = Math.Max(Math.Max(Block, _sections.Length), 2 * _capacity);
        Array.Resize(ref _sections, capacity);
        _inputs = Enlarged(_inputs, _capacity * Setup.Inputs, capacity * Setup.Inputs);
        _outputs = Enlarged(_outputs, _capacity * Setup.Outputs, capacity * Setup.Outputs);
        _capacity = capacity;
    }

    private static double[] Enlarged(double[] numbers, int kept, int length)
    {
        double[] larger = ArrayPool<double>.Shared.Rent(length);
        numbers.AsSpan(0, kept).CopyTo(larger);
        if (numbers.Length > 0)
        {
            ArrayPool<double>.Shared.Return(numbers);
        }

        return larger;
    }
}

/// <summary>A problem's outputs, valid from the launch of its batch until that is cleared.</summary>
internal readonly struct Problem(Batch batch, int number, int start)
{
    public Batch Batch => batch;

    /// <summary>Its position in the batch.</summary>
    public int Number => number;

    /// <summary>False for the default value.</summary>
    public bool Exists => batch is not null;

    public double this[int output] => batch.Outputs[start + output * Batch.Block];

    public double Input(int index) => batch.Inputs[Batch.Start(number, batch.Setup.Inputs) + index * Batch.Block];
}
