using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>How the limits of a column are to be found.</summary>
internal enum Solving
{
    /// <summary>Directly where that can be vouched for.</summary>
    Direct,

    /// <summary>Along the whole path, as a load-increment curve needs it.</summary>
    Traced,
}

/// <summary>Finds the limit loads of many columns, each with its worst imperfection. For one thread.</summary>
/// <param name="backend">Runs the kernels.</param>
/// <param name="firstMesh">The tracer skips the meshes before this one, to get a reference solution.</param>
internal sealed class GeneralMethod(IBackend backend, int firstMesh = 0)
{
    private readonly DirectSolver _direct = new(backend);
    private readonly ColumnTracer _tracer = new(backend, firstMesh);
    private readonly ProblemSet _problems = new(backend);
    private readonly List<Solving> _ways = [];
    private readonly List<int> _firstLimits = [0], _traced = [];
    private ColumnLimit[] _limits = [];
    private int _count;
    private bool _hasFreeStrain;

    /// <summary>How many limits the tracer has found since the last <see cref="Clear"/>.</summary>
    public int TracedCount { get; private set; }

    private Span<ColumnLimit> Limits => _limits.AsSpan(0, _count);

    /// <summary>The limit of a column, by the order in which it was added.</summary>
    public ref readonly ColumnLimit this[int column]
    {
        get
        {
            ReadOnlySpan<ColumnLimit> limits = Candidates(column);
            ref readonly ColumnLimit worst = ref limits[0];
            foreach (ref readonly ColumnLimit limit in limits[1..])
            {
                if (worst.Outcome == Outcome.Solved
                    && (limit.Outcome != Outcome.Solved || limit.State.Factor < worst.State.Factor))
                {
                    worst = ref limit;
                }
            }

            return ref worst;
        }
    }

    /// <summary>The limits of a column with each of its imperfections.</summary>
    public ReadOnlySpan<ColumnLimit> Candidates(int column) => Limits[_firstLimits[column].._firstLimits[column + 1]];

    /// <summary>
    /// Queues a column whose load is not zero, and returns its number. With a section <paramref name="beforeCreep"/> it is
    /// solved at both ages: the load may come early, and creep can help a stocky column, whose bars then yield.
    /// </summary>
    public int Add(in Column column, FlatSection? beforeCreep = null, Solving way = Solving.Direct)
    {
        AddCandidates(column);
        if (beforeCreep is not null)
        {
            AddCandidates(column with { Section = beforeCreep });
        }

        _ways.Add(way);
        _firstLimits.Add(_count);
        return _ways.Count - 1;
    }

    public void Solve()
    {
        if (_hasFreeStrain)
        {
            FindUnloadedStates();
        }

        for (int column = 0; column < _ways.Count; column++)
        {
            Dispatch(column);
        }

        _direct.Solve(Limits, _traced);
        _tracer.Solve(Limits, _traced);
        TracedCount += _traced.Count;
        _traced.Clear();
    }

    public void Clear()
    {
        _count = 0;
        _ways.Clear();
        _firstLimits.RemoveRange(1, _firstLimits.Count - 1);
        _hasFreeStrain = false;
        TracedCount = 0;
    }

    /// <summary>A section without bending stiffness gains it once a thrust has closed its cracks.</summary>
    private static void Start(ref ColumnLimit limit, in UnloadedState state)
    {
        // Clamping moments change their sign along the column, so they pass through any play that the section has.
        Column column = limit.Trial.Column;
        bool isSlack = (state.IsHinge && column.Load.N < 0) || (state.HasPlay && !column.IsDeterminate);
        if (state.Outcome != Outcome.Solved)
        {
            limit.Outcome = state.Outcome;
            limit.HasNoStart = true;
        }
        else if (!isSlack)
        {
            limit.Trial.Unloaded = state.Plane;
            limit.Trial.MayBuckleCracked = !DirectSolver.ClosesFirst(column, state);
        }
        else if (column.Load.N < 0 && state.Closed.Force > 0)
        {
            limit.Trial.Unloaded = new SectionVector(state.Closed.Strain, 0, 0);
            limit.Trial.ClosingForce = state.Closed.Force;
            limit.Trial.Stepping = Stepping.Load;
        }
        else
        {
            limit.SetHinge();
        }
    }

    private void AddCandidates(in Column column)
    {
        _hasFreeStrain |= column.Section.HasFreeStrain;
        Span<Point> imperfections = stackalloc Point[Imperfections.MostCandidates];
        foreach (Point imperfection in imperfections[..Imperfections.Candidates(column, imperfections)])
        {
            if (_count == _limits.Length)
            {
                Array.Resize(ref _limits, Math.Max(Batch.Block, 2 * _count));
            }

            ref ColumnLimit limit = ref _limits[_count++];
            limit = default;
            limit.Trial.Column = column;
            limit.Trial.Imperfection = imperfection;
        }
    }

    private void FindUnloadedStates()
    {
        Dictionary<(FlatSection, Deflects), UnloadedState> states = UnloadedState.Find(
            _problems, _limits.Take(_count).Select(limit => limit.Trial.Column).Where(column => column.Section.HasFreeStrain));
        foreach (ref ColumnLimit limit in Limits)
        {
            if (states.TryGetValue((limit.Trial.Column.Section, limit.Trial.Column.Deflects), out UnloadedState state))
            {
                Start(ref limit, state);
            }
        }
    }

    private void Dispatch(int column)
    {
        for (int index = _firstLimits[column]; index < _firstLimits[column + 1]; index++)
        {
            ref readonly ColumnLimit limit = ref _limits[index];
            if (limit.HasNoStart)
            {
                continue;
            }

            if (_ways[column] == Solving.Direct && DirectSolver.Takes(limit.Trial))
            {
                _direct.Add(limit.Trial, index);
            }
            else
            {
                _traced.Add(index);
            }
        }
    }
}
