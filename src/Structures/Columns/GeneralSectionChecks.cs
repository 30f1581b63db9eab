using System.Runtime.InteropServices;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Columns;

/// <summary>The worst of a column's section checks.</summary>
/// <param name="Factor">The reciprocal of its utilisation. Infinite without a check; not a number if a solver failed.</param>
/// <param name="Check">Its name.</param>
/// <param name="NeedsLoad">Whether the free strains alone break the section, so that no column can start from zero load.</param>
internal readonly record struct SectionVerdict(double Factor, string? Check, bool NeedsLoad = false);

/// <summary>Solves the section checks that go with the general method, for many columns at a time. For one thread.</summary>
internal sealed class GeneralSectionChecks(IBackend backend)
{
    /// <summary>A column that never reaches its design load is checked at this share of its limit, in proportion.</summary>
    private const double JustBelowLimit = 0.999;

    public const string DesignState = "section under the design load";

    /// <summary>The share of its goal that a trace must reach. The rest is taken in proportion.</summary>
    private const double Arrived = 0.995;

    /// <summary>Load factors that differ by this share differ by rounding.</summary>
    private const double SameLoad = 1e-6;

    private readonly DecisiveMoments _moments = new();
    private readonly ProblemSet _problems = new(backend), _retries = new(backend);
    private readonly Rays _rays = new(backend), _ranges = new(backend);
    private readonly Gaps _gaps = new(backend);
    private readonly List<(int Column, SectionDemand Demand)> _prestrained = [];
    private readonly List<State> _states = [];
    private readonly List<Shot> _shots = [];
    private readonly List<SectionVerdict> _verdicts = [];

    public SectionVerdict this[int column] => _verdicts[column];

    /// <summary>Queues a column by its checks of first order, if it has any, and returns its number.</summary>
    public int Add(List<SectionDemand>? demands)
    {
        int column = _verdicts.Count;
        _verdicts.Add(new SectionVerdict(double.PositiveInfinity, null));
        foreach (ref readonly SectionDemand demand in CollectionsMarshal.AsSpan(demands))
        {
            Shoot(column, demand, 1);
        }

        return column;
    }

    /// <summary>
    /// The German annex to EN 1992-1-1 5.8.6: the forces along the column under the design load, with the design laws. The
    /// <paramref name="limits"/> are those of all its imperfections, and lie above zero.
    /// </summary>
    public void AddDesignState(int column, ColumnSection section, ReadOnlySpan<ColumnLimit> limits)
    {
        (double least, int stations) = (double.PositiveInfinity, 0);
        foreach (ref readonly ColumnLimit limit in limits)
        {
            least = Math.Min(least, limit.State.Factor);
            stations = Math.Max(stations, limit.Stations);
        }

        double goal = least >= 1 ? 1 : JustBelowLimit * least;
        foreach (ref readonly ColumnLimit limit in limits)
        {
            Stepping stepping = DirectSolver.Takes(limit.Trial) ? Stepping.DirectToGoal : Stepping.ToGoal;
            ColumnTrial trial = limit.Trial with { Stepping = stepping };
            _states.Add(new State(column, section.Centred, trial, stations, goal, trial.Queue(_problems, stations, goal: goal)));
        }
    }

    public void Solve()
    {
        _problems.Solve();
        RetryByLoadSteps();
        ShootDesignStates();
        _rays.Solve();
        foreach (Shot shot in _shots)
        {
            double factor = FactorOf(shot);
            if (double.IsNaN(factor) || factor < _verdicts[shot.Column].Factor)
            {
                _verdicts[shot.Column] = new SectionVerdict(factor, shot.Demand.Check);
            }
        }

        CheckFreeStrains();
    }

    public void Clear()
    {
        _problems.Clear();
        _retries.Clear();
        _rays.Clear();
        _states.Clear();
        _shots.Clear();
        _prestrained.Clear();
        _verdicts.Clear();
    }

    /// <summary>The states of one column that have reached the same load are checked together.</summary>
    private void ShootDesignStates()
    {
        ReadOnlySpan<State> states = CollectionsMarshal.AsSpan(_states);
        for (int first = 0, end = 0; first < states.Length; first = end)
        {
            ref readonly State state = ref states[first];
            ColumnState reached = state.Trial.State(state.Problem, 0);
            do
            {
                _moments.Add(states[end].Trial, states[end].Problem);
                end++;
            }
            while (end < states.Length && states[end].Column == state.Column
                && Math.Abs(states[end].Factor - reached.Factor) <= SameLoad * reached.Factor);

            Point[] moments = _moments.Take(state.Section);
            if (!(reached.Factor >= Arrived * state.Goal))
            {
                _verdicts[state.Column] = new SectionVerdict(double.NaN, DesignState);
                continue;
            }

            foreach (Point moment in moments)
            {
                var forces = new SectionVector(reached.Forces.Axial, moment.Y, moment.Z);
                Shoot(state.Column, new SectionDemand(DesignState, state.Section, forces), reached.Factor);
            }
        }
    }

    private void RetryByLoadSteps()
    {
        foreach (ref State state in CollectionsMarshal.AsSpan(_states))
        {
            bool hasArrived = (ColumnEnd)state.Problem[ColumnOutput.End] != ColumnEnd.Unconverged
                && state.Factor >= Arrived * state.Goal;
            if (state.Trial.Stepping == Stepping.DirectToGoal && !hasArrived)
            {
                ColumnTrial trial = state.Trial with { Stepping = Stepping.ToGoal };
                state = state with { Problem = trial.Queue(_retries, state.Stations, goal: state.Goal) };
            }
        }

        _retries.Solve();
    }

    private void Shoot(int column, in SectionDemand demand, double loadFactor)
    {
        if (demand.Section.HasFreeStrain)
        {
            _prestrained.Add((column, demand));
        }

        if (demand.Forces != default)
        {
            _shots.Add(new Shot(column, demand, _rays.Add(demand.Section, default, demand.Forces), loadFactor));
        }
    }

    /// <summary>Under prestress, a load can fail although a larger one on its ray from zero passes.</summary>
    private void CheckFreeStrains()
    {
        _ranges.FindAxialRanges(_prestrained.Select(each => each.Demand.Section));
        foreach ((int index, (int column, SectionDemand demand)) in _prestrained.Index())
        {
            if (demand.Section.NeedsLoad)
            {
                _verdicts[column] = new SectionVerdict(0, demand.Check, NeedsLoad: true);
            }
            else if (_verdicts[column].Factor >= 1)
            {
                _gaps.Add(index, demand.Section, demand.Section.ToForces(demand.Forces));
            }
        }

        foreach ((int column, SectionDemand demand) in _gaps.Find().Select(index => _prestrained[index]))
        {
            _verdicts[column] = _verdicts[column] with { Factor = 0, Check = demand.Check };
        }
    }

    private double FactorOf(in Shot shot)
    {
        (FlatSection section, RayHit hit) = (shot.Demand.Section, _rays[shot.Ray]);
        bool hasNoLimit = !section.IsPlastic && section.IsUnbounded && section.IsEndless(hit.Plane);
        return !hit.Found ? double.NaN : hasNoLimit ? double.PositiveInfinity : shot.LoadFactor * hit.Factor;
    }

    private readonly record struct State(
        int Column, FlatSection Section, ColumnTrial Trial, int Stations, double Goal, Problem Problem)
    {
        public double Factor => Problem[ColumnOutput.Path + PathPoint.Factor];
    }

    /// <summary><paramref name="LoadFactor"/> is the multiple of the load under which the demand arises.</summary>
    private readonly record struct Shot(int Column, SectionDemand Demand, int Ray, double LoadFactor);
}
