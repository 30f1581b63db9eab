using System.Runtime.InteropServices;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>The end of a column's path.</summary>
/// <param name="Outcome">There is no solution where free strains alone break the section.</param>
/// <param name="Trial">With the imperfection that is worst.</param>
/// <param name="End">What ends the path.</param>
/// <param name="State">At the most strained section. Its factor is 0 where the column resists no share of the load.</param>
/// <param name="Stations">Of the mesh on which it was found.</param>
internal readonly record struct ColumnLimit(Outcome Outcome, ColumnTrial Trial, ColumnEnd End, ColumnState State, int Stations)
{
    /// <summary>There is no path, since the unloaded section has no bending stiffness.</summary>
    public bool StartsAsHinge { get; init; }

    /// <summary>Whether the laws have no strength or strain limit that the load could reach.</summary>
    public bool IsUnlimited => End == ColumnEnd.Endless
        && Trial.Column is { Section.IsUnbounded: true } and ({ Load.N: >= 0 } or { HoldsAxial: true });

    /// <summary>The multiple of the load that the column resists.</summary>
    public double Factor => IsUnlimited ? double.PositiveInfinity : State.Factor;
}

/// <summary>
/// Finds the limit loads of many columns. Each imperfection is traced on ever finer meshes until two in a row
/// agree, so every answer has been checked by a second solution. For one thread.
/// </summary>
/// <param name="backend">Runs the kernels.</param>
/// <param name="firstMesh">Skips the coarsest meshes, to get a reference solution.</param>
internal sealed class GeneralMethod(IBackend backend, int firstMesh = 0)
{
    /// <summary>The finer of two meshes is several times closer to the converged value than they are to each other.</summary>
    private const double Agreement = 8e-4, MostOverlooked = 5e-4;

    private const int CoarseMesh = 29, FineMesh = 113;

    private static readonly int[] Meshes = [9, 15, 29, 57, 113, 225, 449, 897, 1793];

    private readonly ProblemSet _problems = new(backend);
    private readonly List<Search> _searches = [];
    private readonly List<int> _firstSearches = [0], _open = [];

    /// <summary>The limit of a column, by the order in which it was added.</summary>
    public ColumnLimit this[int column]
    {
        get
        {
            Span<Search> searches = CollectionsMarshal.AsSpan(_searches)[_firstSearches[column].._firstSearches[column + 1]];
            ref ColumnLimit worst = ref searches[0].Limit;
            foreach (ref Search search in searches[1..])
            {
                if (worst.Outcome == Outcome.Solved
                    && (search.Limit.Outcome != Outcome.Solved || search.Limit.State.Factor < worst.State.Factor))
                {
                    worst = ref search.Limit;
                }
            }

            return worst;
        }
    }

    /// <summary>The limits of a column with each of its imperfections.</summary>
    public ColumnLimit[] Candidates(int column) =>
        [.. _searches[_firstSearches[column].._firstSearches[column + 1]].Select(search => search.Limit)];

    /// <summary>
    /// Queues a column whose load is not zero, and returns its number. With a section <paramref name="beforeCreep"/> it is
    /// traced at both ages: the load may come early, and creep can help a stocky column, whose bars then yield.
    /// </summary>
    public int Add(in Column column, FlatSection? beforeCreep = null)
    {
        AddSearches(column);
        if (beforeCreep is not null)
        {
            AddSearches(column with { Section = beforeCreep });
        }

        _firstSearches.Add(_searches.Count);
        return _firstSearches.Count - 2;
    }

    public void Solve()
    {
        FindUnloadedStates();
        while (_open.Count > 0)
        {
            _problems.Clear();
            foreach (int index in _open)
            {
                ref Search search = ref At(index);
                search.Problem = search.Limit.Trial.Queue(_problems, Meshes[search.Mesh]);
            }

            _problems.Solve();
            _open.RemoveAll(index => Settles(ref At(index)) || At(index).Mesh == Meshes.Length);
        }

        foreach (ref Search search in CollectionsMarshal.AsSpan(_searches))
        {
            bool neverCloses = search.Limit is { Trial.ClosingForce: > 0, State.Factor: 0 };
            search.Limit = neverCloses ? AsHinge(search.Limit) : search.Limit;
        }
    }

    public void Clear()
    {
        _searches.Clear();
        _firstSearches.RemoveRange(1, _firstSearches.Count - 1);
    }

    /// <summary>
    /// Clamped ends need more stations. So does a column without thrust, whose yielding is not cut short by buckling.
    /// </summary>
    private static int FirstMesh(in Column column) =>
        column.Load.N >= 0 ? 2 : column.IsDeterminate ? 0 : 1;

    /// <summary>Takes in a solution, and moves the search on to the next mesh or the other kernel.</summary>
    private static bool Settles(ref Search search)
    {
        var end = (ColumnEnd)search.Problem[ColumnOutput.End];
        ColumnTrial trial = search.Limit.Trial;
        ColumnState state = trial.State(search.Problem, 0);
        state = trial.CarriesNothing(state) ? default : state;
        if (trial.Stepping == Stepping.ArcLength && (end == ColumnEnd.Unconverged || state.Factor == 0))
        {
            search.Limit = search.Limit with { Trial = trial with { Stepping = Stepping.Load } };
            return false;
        }

        search.Mesh++;
        if (end == ColumnEnd.Unconverged)
        {
            return false;
        }

        int stations = Meshes[search.Mesh - 1];
        double change = Math.Abs(state.Factor - search.CoarserFactor), allowed = Agreement * trial.Yardstick(state.Factor);
        bool settles = search.Mesh == Meshes.Length
            ? change <= 2 * allowed
            : change <= allowed && (state.Factor == 0 || IsResolved(search, end, allowed, stations));
        (search.CoarserFactor, search.LastChange) = (state.Factor, change);
        if (settles)
        {
            search.Limit = new ColumnLimit(Outcome.Solved, trial, end, state, stations);
        }

        return settles;
    }

    /// <summary>Guards against the ways in which two meshes agree and are both wrong.</summary>
    private static bool IsResolved(in Search search, ColumnEnd end, double allowed, int stations)
    {
        // A coarse mesh spreads a hinge, which may keep it from a strain limit for ever.
        bool hidesHinge = end == ColumnEnd.Endless && stations < FineMesh
            && Array.Exists(search.Limit.Trial.Column.Section.Zones, zone => zone.HasLimit);

        // Where the curvature jumps along the column, the factors scatter and may meet by chance.
        bool scatters = stations > CoarseMesh && search.LastChange > 4 * allowed;
        return !hidesHinge && !scatters && search.Problem[ColumnOutput.Overlooked] <= MostOverlooked;
    }

    /// <summary>A section without bending stiffness gains it once a thrust has closed its cracks.</summary>
    private static ColumnLimit Started(in ColumnLimit limit, in UnloadedState state)
    {
        if (state.Outcome != Outcome.Solved)
        {
            return limit with { Outcome = state.Outcome };
        }

        // Clamping moments change their sign along the column, so they pass through any play that the section has.
        Column column = limit.Trial.Column;
        bool isSlack = (state.IsHinge && column.Load.N < 0) || (state.HasPlay && !column.IsDeterminate);
        if (!isSlack)
        {
            return limit with { Trial = limit.Trial with { Unloaded = state.Plane } };
        }

        ColumnTrial closed = limit.Trial with
        {
            Unloaded = new Triad(state.Closed.Strain, 0, 0),
            ClosingForce = state.Closed.Force,
            Stepping = Stepping.Load,
        };
        return column.Load.N < 0 && state.Closed.Force > 0 ? limit with { Trial = closed } : AsHinge(limit);
    }

    private static ColumnLimit AsHinge(in ColumnLimit limit) => limit with { Outcome = Outcome.NoSolution, StartsAsHinge = true };

    private ref Search At(int index) => ref CollectionsMarshal.AsSpan(_searches)[index];

    private void FindUnloadedStates()
    {
        Dictionary<(FlatSection, Deflects), UnloadedState> states = UnloadedState.Find(
            _problems, _open.Select(index => At(index).Limit.Trial.Column).Where(column => column.Section.HasFreeStrain));
        _open.RemoveAll(index =>
        {
            ref ColumnLimit limit = ref At(index).Limit;
            Column column = limit.Trial.Column;
            if (!states.TryGetValue((column.Section, column.Deflects), out UnloadedState state))
            {
                return false;
            }

            limit = Started(limit, state);
            return limit.StartsAsHinge || state.Outcome != Outcome.Solved;
        });
    }

    private void AddSearches(in Column column)
    {
        Span<Point> imperfections = stackalloc Point[Imperfections.MostCandidates];
        foreach (Point imperfection in imperfections[..Imperfections.Candidates(column, imperfections)])
        {
            _open.Add(_searches.Count);
            _searches.Add(new Search
            {
                Limit = new ColumnLimit(Outcome.Unconverged, new ColumnTrial(column, imperfection), default, default, 0),
                Mesh = Math.Max(firstMesh, FirstMesh(column)),
                CoarserFactor = double.NaN,
                LastChange = double.NaN,
            });
        }
    }

    private struct Search
    {
        public ColumnLimit Limit;
        public int Mesh;
        public double CoarserFactor, LastChange;
        public Problem Problem;
    }
}
