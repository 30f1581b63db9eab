using System.Runtime.InteropServices;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Columns;

/// <summary>
/// Solves for the limits of columns in compression: the fast way. A rough mesh finds each limit from zero load, and every finer
/// one starts from the limit before it. For one thread.
/// </summary>
/// <remarks>
/// A coarse mesh cannot tell which imperfection or age governs: at a clamped end its limit can be 20 % too high. So all are
/// refined.
/// </remarks>
internal sealed class DirectSolver(IBackend backend)
{
    /// <summary>A column that needs finer meshes than this has jumps in its curvature, which are the tracer's work.</summary>
    private const int MostStations = 225;

    /// <summary>The reserve that <see cref="ClosesFirst"/> asks for, and its l0 / l on springs of any usual stiffness.</summary>
    private const double ClosingReserve = 1.5, SwayingOnSprings = 5;

    /// <summary>Over the length. Those of the codes are several times as large.</summary>
    private const double TokenImperfection = 2e-4;

    /// <summary>An eccentricity of the load that is so many times as large serves in its place.</summary>
    private const double ClearEccentricity = 5;

    /// <summary>The kernel multiplies two bending stiffnesses in N mm², which a float holds up to this size.</summary>
    private const double MostBendingStiffness = 1e18;

    /// <summary>The range of N over the axial stiffness within which no rate of change underflows or overflows.</summary>
    private const double LeastThrust = 1e-15, MostThrust = 1e3;

    /// <summary>A length over the larger side of the section.</summary>
    private const double Stubby = 6;

    /// <summary>The rough mesh, and the one that the next is compared with.</summary>
    private const int InterimMeshes = 2;

    private readonly List<Search> _open = [];
    private readonly List<(MeshSetups, SectionLayout)> _groups = [];
    private readonly Dictionary<ColumnMesh, MeshSetups> _setups = [];
    private ProblemSet _problems = new(backend), _finer = new(backend);
    private MeshSetups? _lastSetups;

    /// <summary>The others can have a brief peak that a long step would jump.</summary>
    public static bool Takes(in ColumnTrial trial) =>
        trial.Column.Load.N < 0 && trial.ClosingForce == 0 && !trial.MayBuckleCracked
        && !trial.Column.Section.MayPeakBriefly && !IsNearlyStraight(trial) && FitsFloats(trial.Column)
        && !MaySnapAtClamp(trial.Column) && !HangsOnFewBars(trial.Column);

    /// <summary>Whether shrinkage cracks close well below the cracked buckling load, which a step could jump.</summary>
    public static bool ClosesFirst(in Column column, in UnloadedState unloaded)
    {
        double l0 = column.Length * (!column.Sways ? 1 : column.Springs is null ? 2 : SwayingOnSprings);
        return Math.PI * Math.PI * unloaded.Stiffness / (l0 * l0) > ClosingReserve * unloaded.Closed.Force;
    }

    /// <summary>Queues a limit by its position.</summary>
    public void Add(in ColumnTrial trial, int limit)
    {
        int first = MeshRefinement.FirstMesh(trial.Column) - 1;
        Span<double> inputs = stackalloc double[SpringInput.Count];
        ColumnMesh mesh = trial.Describe(inputs) with { Stepping = Stepping.Direct, Stations = MeshRefinement.Meshes[first] };
        inputs[ColumnInput.IsStraight] = IsStraight(trial.Column) ? 1 : 0;
        inputs[ColumnInput.Unbent] = mesh.Directions == 2 ? Unbent(trial, inputs) : 0;
        MeshSetups setups = SetupsOf(mesh, first);
        Problem problem = _problems.Add(setups[first], trial.Table, inputs);

        // Filled in place, since copying a struct that holds references goes through the runtime.
        CollectionsMarshal.SetCount(_open, _open.Count + 1);
        ref Search search = ref CollectionsMarshal.AsSpan(_open)[^1];
        search.Limit = limit;
        search.Setups = setups;
        search.Problem = problem;
        if (problem.Number == 0)
        {
            _groups.Add((setups, problem.Batch.Layout));
        }
    }

    /// <summary>Fills in the queued limits, and adds those that it cannot vouch for to <paramref name="left"/>.</summary>
    public void Solve(Span<ColumnLimit> limits, List<int> left)
    {
        SolveFirstMeshes();
        while (_open.Count > 0)
        {
            Span<Search> open = CollectionsMarshal.AsSpan(_open);
            int kept = 0;
            foreach (ref Search search in open)
            {
                if (GoesOn(ref search, ref limits[search.Limit]))
                {
                    search.Problem = _finer.Continue(search.Setups[search.Refinement.Mesh], search.Problem, search.Setups.Inputs);
                    open[kept++] = search;
                }
                else if (limits[search.Limit].Outcome != Outcome.Solved)
                {
                    left.Add(search.Limit);
                }
            }

            CollectionsMarshal.SetCount(_open, kept);
            SolveFiner();
        }
    }

    /// <summary>No limit settles on the interim meshes, so whole batches go from one to the next.</summary>
    private void SolveFirstMeshes()
    {
        _problems.Solve();
        for (int done = 0; done < InterimMeshes; done++)
        {
            foreach ((MeshSetups setups, SectionLayout layout) in _groups)
            {
                Batch solved = _problems.BatchFor(setups[setups.First + done], layout);
                _finer.BatchFor(setups[setups.First + done + 1], layout).ContinueAll(solved, setups.Inputs);
            }

            SolveFiner();
        }

        _groups.Clear();
        foreach (ref Search search in CollectionsMarshal.AsSpan(_open))
        {
            int mesh = search.Setups.First + InterimMeshes;
            KernelSetup setup = search.Setups[mesh];
            search.Problem = _problems.Find(setup, search.Problem.Batch.Layout, search.Problem.Number);

            // A state ends with its load factor.
            search.Refinement = new MeshRefinement(mesh, coarserFactor: search.Problem.Input(setup.Inputs - 1));
        }
    }

    private void SolveFiner()
    {
        _problems.Clear();
        (_problems, _finer) = (_finer, _problems);
        _problems.Solve();
    }

    /// <summary>A stubby column that sways between restrained ends may peak where one end yields, and rise again.</summary>
    private static bool MaySnapAtClamp(in Column column) => column.Sways && !column.IsDeterminate
        && column.Length < Stubby * 2 * Reach(column);

    /// <summary>With one or two bars and no symmetry, a column may peak and then turn to another direction.</summary>
    private static bool HangsOnFewBars(in Column column) => column.Deflects == Deflects.Both
        && column.Section.Section.Bars.Count is 1 or 2 && column.Section.Mirrors is (false, false);

    /// <summary>Half the larger side of the section.</summary>
    private static double Reach(in Column column) =>
        Math.Max(column.Section.Table.Numbers[Scale.Y], column.Section.Table.Numbers[Scale.Z]);

    private static bool FitsFloats(in Column column)
    {
        double reach = Reach(column), stiffness = column.Section.Stiffness;
        return stiffness * reach * reach <= MostBendingStiffness
            && -1e3 * column.Load.N / stiffness is >= LeastThrust and <= MostThrust;
    }

    /// <summary>See <see cref="ColumnInput.IsStraight"/>.</summary>
    private static bool IsStraight(in Column column) => (column.Imperfection, column.Deflects)
        is ({ Y: 0 }, not Deflects.AlongZ) or ({ Z: 0 }, not Deflects.AlongY);

    /// <summary>See <see cref="ColumnInput.Unbent"/>.</summary>
    private static int Unbent(in ColumnTrial trial, ReadOnlySpan<double> inputs)
    {
        (bool mirrorsY, bool mirrorsZ) = trial.Column.Section.Mirrors;
        return mirrorsY && !HasMoments(inputs, 0) ? 1 : mirrorsZ && !HasMoments(inputs, 1) ? -1 : 0;
    }

    private static bool HasMoments(ReadOnlySpan<double> inputs, int direction) =>
        inputs[ColumnInput.Foot + direction] != 0 || inputs[ColumnInput.Head + direction] != 0
        || inputs[ColumnInput.Parabola + direction] != 0 || inputs[ColumnInput.Mode + direction] != 0
        || inputs[ColumnInput.HeldMoment + direction] != 0 || inputs[SpringInput.FootLoad + direction] != 0;

    /// <summary>With a token imperfection or none, and little eccentricity, a brief peak may lie where the steel starts to yield.</summary>
    private static bool IsNearlyStraight(in ColumnTrial trial)
    {
        double imperfection = Math.Max(Math.Abs(trial.Imperfection.Y), Math.Abs(trial.Imperfection.Z));
        double least = TokenImperfection * trial.Column.Length;
        return imperfection < least && Eccentricity(trial.Column) < ClearEccentricity * least;
    }

    /// <summary>In mm, at mid-height of a column that its load bends to one side all along. Else 0.</summary>
    private static double Eccentricity(in Column column)
    {
        if (!column.IsDeterminate || column.HoldsAxial)
        {
            return 0;
        }

        static double OneSided(double foot, double head, double parabola) =>
            Math.Min(Math.Min(foot, head), parabola) * Math.Max(Math.Max(foot, head), parabola) >= 0
                ? Math.Abs((foot + head) / 2 + parabola)
                : 0;

        (SectionVector foot, SectionVector head, SectionVector parabola) = ColumnMoments.Of(column);
        (bool mirrorsY, bool mirrorsZ) = column.Section.Mirrors;
        double alongY = mirrorsY && column.Deflects != Deflects.AlongZ ? OneSided(foot.Y, head.Y, parabola.Y) : 0;
        double alongZ = mirrorsZ && column.Deflects != Deflects.AlongY ? OneSided(foot.Z, head.Z, parabola.Z) : 0;
        return Math.Max(alongY, alongZ) / -foot.Axial;
    }

    /// <summary>Not a number where the kernel has given up.</summary>
    private static double FactorOf(Problem solution) =>
        (ColumnEnd)solution[ColumnOutput.End] == ColumnEnd.Unconverged ? double.NaN
        : solution[ColumnOutput.Path + PathPoint.Factor];

    /// <summary>Takes in a solution. Returns whether the next mesh is needed.</summary>
    private static bool GoesOn(ref Search search, ref ColumnLimit limit)
    {
        (double factor, int stations) = (FactorOf(search.Problem), search.Refinement.Stations);
        if (!(factor > 0))
        {
            return false;
        }

        if (!search.Refinement.Settles(limit.Trial, search.Problem, factor))
        {
            return stations < MostStations;
        }

        ColumnState state = limit.Trial.State(search.Problem, 0);
        if (!limit.Trial.CarriesNothing(state))
        {
            limit.SetSolved((ColumnEnd)search.Problem[ColumnOutput.End], state, stations);
        }

        return false;
    }

    private MeshSetups SetupsOf(in ColumnMesh mesh, int first)
    {
        if (_lastSetups is null || _lastSetups.Rough != mesh)
        {
            ref MeshSetups? setups = ref CollectionsMarshal.GetValueRefOrAddDefault(_setups, mesh, out _);
            _lastSetups = setups ??= new MeshSetups(mesh, first);
        }

        return _lastSetups;
    }

    private struct Search
    {
        public int Limit;
        public MeshRefinement Refinement;
        public MeshSetups Setups;
        public Problem Problem;
    }

    /// <summary>The kernel's setups for one kind of column, by mesh. Each starts from the one before.</summary>
    private sealed class MeshSetups(ColumnMesh rough, int first)
    {
        private readonly KernelSetup?[] _setups = new KernelSetup?[MeshRefinement.Meshes.Length];

        public ColumnMesh Rough => rough;

        public int First => first;

        /// <summary>How many describe the column, and so are the same on every mesh.</summary>
        public int Inputs { get; } = rough.Springs ? SpringInput.Count : ColumnInput.Count;

        public KernelSetup this[int mesh] => _setups[mesh] ??= Setup(mesh);

        private KernelSetup Setup(int mesh) => (rough with
        {
            Stations = MeshRefinement.Meshes[mesh],
            CoarserStations = mesh == first ? 0 : MeshRefinement.Meshes[mesh - 1],
            IsRough = mesh == first,
            IsInterim = mesh < first + InterimMeshes,
        }).Setup;
    }
}
