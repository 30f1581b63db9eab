using GpuSections.Kernels.Solvers;

namespace GpuSections.Kernels.Columns;

/// <summary>
/// The slow, sure way to a column's limit: raise the load, descend the potential energy to equilibrium, and halve
/// the step where that fails. It crosses the plateaus of slack or fully yielded sections, which an arc-length
/// method must walk along one station after the other. It cannot go past a peak.
/// </summary>
internal readonly struct LoadStepKernel : IKernel
{
    private const int MostIterations = 6000;

    /// <summary>The share of the load factor to which the limit is bracketed.</summary>
    private const double FactorTolerance = 5e-5;

    /// <summary>The unbalanced force that is allowed, over the load and over the section's strength.</summary>
    private const double ForceTolerance = 1e-7, Rounding = 1e-12;

    /// <summary>The first step, over the load factor that matches the section's strength, and over a goal.</summary>
    private const double FirstStep = 0.01, FirstStepToGoal = 0.25;

    /// <summary>Until a step fails, the next grows by this factor, up to a share of the load factor.</summary>
    private const double Acceleration = 2, LongestStep = 0.5;

    /// <summary>What is tried of a failed step. Less while nothing is carried, as the limit may be far lower.</summary>
    private const double Retry = 0.5, FirstRetry = 0.1;

    /// <summary>A step of this share of the way to a failure has disproved it.</summary>
    private const double WholeReach = 0.999;

    /// <summary>Limits an iteration's move to half of the strain.</summary>
    private const double Damping = 2;

    /// <summary>For one step. Slack sections may come into contact one at a time.</summary>
    private const int StepIterations = 400, StepIterationsPerStation = 4;

    /// <summary>A column that fails below this share of its section's strength carries nothing.</summary>
    private const double LeastLoad = 2e-5;

    /// <summary>
    /// Descent overshoots less than this, so a state that passes it has no equilibrium within the limits ahead.
    /// </summary>
    private const double HopelessUsage = 3;

    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T> => Steps<T, TTables>.Solve(tables);

    private struct Steps<T, TTables>
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        private T _active, _end, _points, _allIterations;

        // The step in the load factor, the distance to one that failed, and the factor that matches the section's strength.
        private T _step, _reach, _scale, _iterations;

        private LineSearch<T> _line;
        private T _onLine;

        [MethodImpl(AggressiveOptimization)]
        public static void Solve(in TTables tables)
        {
            ColumnScratch at = ColumnScratch.Of<T, TTables>(tables);
            Steps<T, TTables> steps = default;
            steps.Begin(tables, at);
            for (int pass = 0; pass < MostIterations && T.Any(steps._active); pass++)
            {
                T size = T.Max(ColumnStates<T, TTables>.Size(tables, at, at.Current), tables.Section(Scale.Strain));
                steps.Iterate(tables, at, ColumnEquations<T, TTables>.Linearise(tables, at, Damping / size));
            }

            PathRecorder<T, TTables>.Output(tables, at, at.Anchor);
            tables.Output(ColumnOutput.End, steps._end);
            tables.Output(ColumnOutput.Iterations, steps._allIterations);
            tables.Output(ColumnOutput.Points, steps._points);
            tables.Output(ColumnOutput.PointsBeforeLimit, steps._points);
        }

        private static int MostStepIterations(in ColumnScratch at) =>
            StepIterations + StepIterationsPerStation * at.Stations;

        /// <summary>A straight column fits all supports, and every Newton step keeps it so.</summary>
        [MethodImpl(AggressiveOptimization)]
        private void Begin(in TTables tables, in ColumnScratch at)
        {
            ColumnStates<T, TTables>.Reset(tables, at, new(tables.Input(ColumnInput.Unloaded), 0, 0));
            _active = !_active;
            ColumnStates<T, TTables>.Copy(tables, at, _active, at.Anchor, 1, at.Current);
            T load = ColumnDemand<T, TTables>.Largest(tables, at, at.Current);
            _scale = tables.Section(Scale.Stiffness) * tables.Section(Scale.Strain) / load;
            T least = tables.Input(ColumnInput.FirstStep), goal = tables.Input(ColumnInput.Goal);
            _step = tables.Setting(ColumnSetting.WritesCurve) == 0 ? T.Max(FirstStep * _scale, least) : least;
            _step = tables.Setting(ColumnSetting.HasGoal) == 0
                ? _step
                : T.Min(T.Max(FirstStepToGoal * goal, least), goal);
            _reach = Guard.Far;
            tables.Store(at.Current + at.Factor, _step);
        }

        [MethodImpl(AggressiveOptimization)]
        private void Iterate(in TTables tables, in ColumnScratch at, T unstable)
        {
            T along = _line.At, fresh = _active & !_onLine;
            T arrived = _line.Arrives(_active & _onLine, Work(tables, at, at.Tangent)) | fresh;
            T usage = ColumnStates<T, TTables>.Usage(tables, at, at.Current, out T endless), worst = T.Max(usage, endless);
            T converged = arrived & IsBalanced(tables, at);
            T accepted = converged & !unstable & worst <= 1;
            T beyond = (converged & !accepted) | (arrived & (unstable | worst > HopelessUsage));
            _iterations += 1;
            _allIterations += T.Select(_active, 1, 0);
            T over = accepted | beyond | (_active & _iterations > MostStepIterations(at));
            T turns = arrived & !over;
            ColumnStates<T, TTables>.Copy(tables, at, turns, at.Tangent, 1, at.Correction);
            _line.Begin(turns, Work(tables, at, at.Correction));
            T move = _line.At - T.Select(turns, 0, along);
            ColumnStates<T, TTables>.Set(tables, at, _active & !over, at.Current, at.Current, move, at.Tangent);
            _onLine = !over;
            if (T.Any(over))
            {
                T end = T.Select(usage > 1, (double)ColumnEnd.Strain,
                    T.Select(endless > 1, (double)ColumnEnd.Endless, (double)ColumnEnd.Stability));
                EndStep(tables, at, over, accepted, T.Select(beyond, end, (double)ColumnEnd.Unconverged));
            }
        }

        /// <summary>Only a short, fresh step ends the search: a long one may fail on its way to a state that exists.</summary>
        [MethodImpl(AggressiveOptimization)]
        private void EndStep(in TTables tables, in ColumnScratch at, T over, T accepted, T end)
        {
            ColumnStates<T, TTables>.Copy(tables, at, accepted, at.Anchor, 1, at.Current);
            T factor = tables.Load(at.Anchor + at.Factor);
            T shortest = T.Max(FactorTolerance * factor, T.Select(factor > 0, 0, LeastLoad * _scale));
            T ended = over & !accepted & _step <= shortest;
            _reach = T.Select(
                accepted, T.Select(_step < WholeReach * _reach & _reach < Guard.Far, _reach - _step, Guard.Far),
                T.Select(over, _step, _reach));
            T inBracket = T.Select(_reach <= shortest, 1, T.Select(factor > 0, Retry, FirstRetry)) * _reach;
            T next = T.Select(_reach < Guard.Far, inBracket, T.Min(Acceleration * _step, LongestStep * factor));
            if (tables.Setting(ColumnSetting.WritesCurve) != 0)
            {
                PathRecorder<T, TTables>.Record(
                    tables, at, at.Anchor, accepted, _points, tables.Input(ColumnInput.CurvePosition));
                _points += T.Select(accepted, 1, 0);
                next = tables.Input(ColumnInput.CurveStep);
                ended = over & ((!accepted & _step > 0) | _points >= ColumnOutput.MostCurvePoints);
            }

            if (tables.Setting(ColumnSetting.HasGoal) != 0)
            {
                T left = tables.Input(ColumnInput.Goal) - factor;
                next = T.Min(next, left);
                ended |= accepted & left <= Rounding * factor;
            }

            _end = T.Select(ended, end, _end);
            _active &= !ended;
            _step = T.Select(over, next, _step);
            _iterations = T.Select(over, 0, _iterations);
            ColumnStates<T, TTables>.Copy(tables, at, over, at.Current, 1, at.Anchor);
            tables.Store(at.Current + at.Factor, factor + _step);
        }

        /// <summary>The work of the unbalanced forces on the strains of a state.</summary>
        [MethodImpl(AggressiveOptimization)]
        private static T Work(in TTables tables, in ColumnScratch at, int state)
        {
            T work = Springs<T, TTables>.AtFoot(tables, at, at.Unbalanced).Dot(Springs<T, TTables>.AtFoot(tables, at, state));
            for (int station = 0, record = 0; station < at.Stations; station++, record += at.PerStation)
            {
                Triple<T> forces = ColumnStates<T, TTables>.Plane(tables, at, at.Unbalanced + record);
                T product = forces.Dot(ColumnStates<T, TTables>.Plane(tables, at, state + record));
                work = T.Fma(ColumnEquations<T, TTables>.Of(tables, station, Station.Weight), product, work);
            }

            return work;
        }

        /// <summary>Judged by forces, since the strains of a slack section are all but free.</summary>
        [MethodImpl(AggressiveOptimization)]
        private readonly T IsBalanced(in TTables tables, in ColumnScratch at)
        {
            T largest = ColumnEquations<T, TTables>.ForceSize(tables, at, Springs<T, TTables>.AtFoot(tables, at, at.Unbalanced));
            for (int record = at.Unbalanced; record < at.Unbalanced + at.ClampMoments; record += at.PerStation)
            {
                Triple<T> forces = ColumnStates<T, TTables>.Plane(tables, at, record);
                largest = T.Max(largest, ColumnEquations<T, TTables>.ForceSize(tables, at, forces));
            }

            T share = T.Fma(ForceTolerance, tables.Load(at.Current + at.Factor) / _scale, Rounding);
            T strength = tables.Section(Scale.Stiffness) * tables.Section(Scale.Strain);
            return largest <= T.Fma(share, strength, ForceTolerance * ColumnDemand<T, TTables>.Held(tables));
        }
    }
}
