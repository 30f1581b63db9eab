using GpuSections.Kernels.Backends;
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
    public const string DesignState = "section under the design load";

    private readonly ProblemSet _problems = new(backend);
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
        demands?.ForEach(demand => Shoot(column, demand, 1));
        return column;
    }

    /// <summary>
    /// The German annex to EN 1992-1-1 5.8.6: the forces along the column under the design load, with the design laws. The
    /// <paramref name="limits"/> are those of all its imperfections, and lie above zero.
    /// </summary>
    public void AddDesignState(int column, ColumnSection section, ColumnLimit[] limits)
    {
        // A column that never reaches its design load is checked just below its limit, in proportion.
        double least = limits.Min(limit => limit.State.Factor), goal = least >= 1 ? 1 : 0.999 * least;
        foreach (ColumnLimit limit in limits)
        {
            ColumnTrial trial = limit.Trial with { Stepping = Stepping.ToGoal };
            _states.Add(new State(column, section.Centred, trial, goal, trial.Queue(_problems, limit.Stations, goal: goal)));
        }
    }

    public void Solve()
    {
        _problems.Solve();
        foreach (State state in _states)
        {
            ColumnState reached = state.Trial.State(state.Problem, 0);
            if (!(reached.Factor >= 0.995 * state.Goal))
            {
                _verdicts[state.Column] = new SectionVerdict(double.NaN, DesignState);
                continue;
            }

            // The resistance surface is convex, so the hull of the moments holds the worst section.
            foreach (Point moment in ConvexHull.Of(MomentsAlong(state.Trial, state.Problem)))
            {
                var forces = new Triad(reached.Forces.Axial, moment.Y, moment.Z);
                Shoot(state.Column, new SectionDemand(DesignState, state.Section, forces), reached.Factor);
            }
        }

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
        _rays.Clear();
        _states.Clear();
        _shots.Clear();
        _prestrained.Clear();
        _verdicts.Clear();
    }

    /// <summary>The moments at the stations, and between them where a parabola through three of them peaks.</summary>
    private static Point[] MomentsAlong(ColumnTrial trial, Problem problem)
    {
        (double X, Point Moment) Station(int index)
        {
            int at = ColumnOutput.Stations + 1 + 3 * index;
            return (problem[at], trial.Pair(problem, at + 1));
        }

        int stations = (int)problem[ColumnOutput.Stations];
        List<Point> moments = [.. Enumerable.Range(0, stations).Select(index => Station(index).Moment)];
        for (int middle = 1; middle + 1 < stations; middle++)
        {
            ((double x0, Point m0), (double x1, Point m1), (double x2, Point m2)) =
                (Station(middle - 1), Station(middle), Station(middle + 1));
            Point before = 1 / (x1 - x0) * (m1 - m0), bend = 1 / (x2 - x0) * (1 / (x2 - x1) * (m2 - m1) - before);
            Point slope = before + (x1 - x0) * bend;
            foreach (double step in (ReadOnlySpan<double>)[-slope.Y / (2 * bend.Y), -slope.Z / (2 * bend.Z)])
            {
                if (step > (x0 - x1) / 2 && step < (x2 - x1) / 2)
                {
                    moments.Add(m1 + step * (slope + step * bend));
                }
            }
        }

        return [.. moments];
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

    private readonly record struct State(int Column, FlatSection Section, ColumnTrial Trial, double Goal, Problem Problem);

    /// <summary><paramref name="LoadFactor"/> is the multiple of the load under which the demand arises.</summary>
    private readonly record struct Shot(int Column, SectionDemand Demand, int Ray, double LoadFactor);
}
