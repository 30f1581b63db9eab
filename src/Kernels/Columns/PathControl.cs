namespace GpuSections.Kernels.Columns;

/// <summary>
/// Chooses the steps along a column's path. The anchor is the last state found stable and within the limits. A step
/// from it that ends otherwise brackets the limit, and the search ends when such a step can gain no more load.
/// Only a fresh step counts for that, since an earlier, longer one may have landed on another branch.
/// </summary>
internal struct PathControl<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>What may be left to gain at the limit, as shares of the load factor and of the strain limits.</summary>
    private const double FactorTolerance = 3e-5, UsageTolerance = 1e-5;

    /// <summary>The iterations after which a step has failed. Without a load there is no good start, so more.</summary>
    private const double MostIterations = 9, MostFirstIterations = 25;

    /// <summary>Newton's method can circle around a kink in a law, so its later moves are cut.</summary>
    private const double WholeIterations = 6, LateShare = 0.5;

    /// <summary>A move may exceed the step by this share of the strain, so that a tiny step can converge.</summary>
    private const double MoveAllowance = 1e-3;

    // A state has converged with a move below these shares of the step and of the strain, and a change of the load
    // factor below this share of it.
    private const double MovePerStep = 2e-3, MovePerStrain = 1e-6, ConvergedGain = 1e-4;

    /// <summary>The next step over one that was accepted, and over one that failed.</summary>
    private const double Acceleration = 2, Retry = 0.3;

    // Over the strain: a step that is short enough to end on, a bracket that is crossed in one step, and a step that
    // no longer gets anywhere. For the last, the strain counts as at least a share of the laws' own.
    private const double ShortStep = 1e-4, NarrowBracket = 1e-5, StalledStep = 1e-10, LeastStrain = 1e-3;

    /// <summary>A rise below this share of what both slopes promise may hide a peak.</summary>
    private const double LeastRise = 0.7;

    /// <summary>A step aims just short of a peak, to land on its stable side, and keeps off both ends.</summary>
    private const double TowardPeak = 0.97, LeastShare = 0.15, MostShare = 0.85;

    /// <summary>These allow for rounding where a step is compared with a length that it was set to.</summary>
    private const double JustUnder = 0.999, JustOver = 1.001;

    /// <summary>Keeps the closing step finite on a level path.</summary>
    private const double LeastSlope = 1e-100;

    /// <summary>Past the peak: the first step over the strain, and the share by which the load may exceed it.</summary>
    private const double StepPastPeak = 0.2, PeakExcess = 1e-3;

    /// <summary>A curve ends where the load has fallen to this share of its peak.</summary>
    private const double CurveFloor = 0.6;

    public T Active;

    // The step under way: its length as the largest change of strain, and what its iterations have seen.
    private T _step, _iterations, _sawUnstable, _allIterations;

    // The anchor, once there is one: the gain of load factor per step, and so on.
    private T _anchored, _slope, _usage, _size, _tangentSquared;

    // The nearest state known to be past the limit, and its distance from the anchor.
    private T _reach, _usageBeyond, _slopeBeyond, _unstableBeyond;

    private T _end, _peak, _pastPeak, _points, _pointsBeforeLimit;

    [MethodImpl(AggressiveOptimization)]
    public void Begin(in TTables tables)
    {
        Active = !Active;
        _step = tables.Section(Scale.Strain);
        _reach = Guard.Far;
    }

    [MethodImpl(AggressiveOptimization)]
    public readonly void Output(in TTables tables)
    {
        tables.Output(ColumnOutput.End, _end);
        tables.Output(ColumnOutput.Iterations, _allIterations);
        tables.Output(ColumnOutput.Points, _points);
        tables.Output(ColumnOutput.PointsBeforeLimit, _pointsBeforeLimit);
    }

    /// <summary>
    /// Takes one Newton iteration from a fresh linearisation, and starts the next step in lanes where this one is over.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Iterate(in TTables tables, in ColumnScratch at, in T unstable)
    {
        T advance = ColumnStates<T, TTables>.Dot(tables, at, at.Tangent, at.Rate);
        T converged = Active & Correct(tables, at, advance, out T sound);
        _sawUnstable |= unstable & sound;
        _iterations += 1;
        _allIterations += T.Select(Active, 1, 0);
        T most = T.Select(tables.Load(at.Anchor + at.Factor) > 0, MostIterations, MostFirstIterations);
        T over = converged | (Active & (!sound | _iterations >= most));
        if (T.Any(over))
        {
            EndStep(tables, at, over, converged, unstable & !_pastPeak, advance);
            ColumnStates<T, TTables>.Set(tables, at, over, at.Current, at.Anchor, _step, at.Tangent);
            _iterations = T.Select(over, 0, _iterations);
            _sawUnstable &= !over;
        }
    }

    /// <summary>Moves within the plane across the tangent, or at zero load until there is an anchor.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly T Correct(in TTables tables, in ColumnScratch at, in T advance, out T sound)
    {
        T gain = T.Select(_anchored, -ColumnStates<T, TTables>.Dot(tables, at, at.Tangent, at.Correction) / advance, 0);
        ColumnStates<T, TTables>.Add(tables, at, at.Correction, gain, at.Rate);
        T move = ColumnStates<T, TTables>.Size(tables, at, at.Correction);
        T share = T.Min(
            T.Select(_iterations < WholeIterations, 1, LateShare),
            T.Fma(MoveAllowance, _size, _step) / T.Max(move, Guard.Tiny));
        ColumnStates<T, TTables>.Set(tables, at, Active, at.Current, at.Current, share, at.Correction);
        sound = move < Guard.Far;
        T allowed = T.Select(_anchored, T.Fma(MovePerStep, _step, MovePerStrain * _size), MovePerStrain * _step);
        return move <= allowed & T.Abs(gain) <= ConvergedGain * T.Abs(tables.Load(at.Current + at.Factor));
    }

    [MethodImpl(AggressiveOptimization)]
    private void EndStep(in TTables tables, in ColumnScratch at, in T over, in T converged, in T unstable, in T advance)
    {
        T usage = ColumnStates<T, TTables>.Usage(tables, at, at.Current, out T endless);
        T slope = _tangentSquared / advance;
        T beyond = _anchored & converged & (unstable | usage > 1 + UsageTolerance);
        T accepted = converged & !beyond & IsPlausible(tables, at, slope);
        if (ColumnDemand<T, TTables>.HoldsAxial(tables))
        {
            // The first state already carries the axial force, and may lie past its peak.
            accepted &= _anchored | !unstable;
        }

        T failed = over & !(beyond | accepted);
        T ended = Retreat(tables, at, beyond, failed, unstable, usage, slope);
        if (T.Any(accepted))
        {
            Accept(tables, at, accepted, usage, advance);
            T atLimit = accepted & usage >= 1 - UsageTolerance, farEnough = accepted & endless >= 1;
            Conclude(farEnough, (double)ColumnEnd.Endless);
            Conclude(atLimit, (double)ColumnEnd.Strain);
            ended |= atLimit | farEnough;
        }

        if (tables.Setting(ColumnSetting.WritesCurve) != 0)
        {
            ended = ExtendCurve(tables, at, accepted, ended);
        }

        ChooseStep(tables, at, beyond | accepted);
        Active &= !(ended | (failed & !_anchored)
            | (over & _step < StalledStep * T.Fma(LeastStrain, tables.Section(Scale.Strain), _size)));
    }

    /// <summary>
    /// A stable path rises. If it rose much less than the slopes at both ends promise, a peak may lie in between.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly T IsPlausible(in TTables tables, in ColumnScratch at, in T slope)
    {
        T before = tables.Load(at.Anchor + at.Factor), now = tables.Load(at.Current + at.Factor);
        T promised = LeastRise * _step * T.Max(0, T.Min(_slope, slope));
        return !_anchored | T.Select(
            _pastPeak, now <= _peak * (1 + PeakExcess),
            now - before >= promised - FactorTolerance * before | (before <= 0 & now > 0));
    }

    /// <summary>
    /// Notes a step that led past the limit or nowhere, and returns the lanes in which it was short enough to end on.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private T Retreat(in TTables tables, in ColumnScratch at, in T beyond, in T failed, in T unstable, in T usage, in T slope)
    {
        // At a kink the path may turn back so sharply that no step finds it again; its iterations still see the instability.
        T spent = _step <= JustOver * ClosingStep(tables, at);
        T isShort = _step <= ShortStep * _size;
        T buckled = spent & ((beyond & unstable & (usage <= 1 | isShort)) | (failed & _sawUnstable & isShort));
        T strained = spent & isShort & beyond & !unstable;
        Conclude(buckled, (double)ColumnEnd.Stability);
        Conclude(strained, (double)ColumnEnd.Strain);
        _reach = T.Select(beyond, _step, T.Select(failed, Guard.Far, _reach));
        _usageBeyond = T.Select(beyond, usage, _usageBeyond);
        _slopeBeyond = T.Select(beyond, slope, _slopeBeyond);
        _unstableBeyond = T.Select(beyond, unstable, _unstableBeyond);
        _step = T.Select(failed, Retry * _step, _step);
        return buckled | strained | (failed & isShort & _pastPeak);
    }

    [MethodImpl(AggressiveInlining)]
    private void Conclude(T lanes, T end) => _end = T.Select(lanes & !_pastPeak, end, _end);

    /// <summary>The longest step over which the load factor gains no more than its tolerance.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly T ClosingStep(in TTables tables, in ColumnScratch at) =>
        FactorTolerance * tables.Load(at.Anchor + at.Factor) / T.Max(T.Abs(_slope), LeastSlope);

    [MethodImpl(AggressiveOptimization)]
    private void Accept(in TTables tables, in ColumnScratch at, in T lanes, in T usage, in T advance)
    {
        T slope = T.Select(_pastPeak & advance < 0, -1, 1) / ColumnStates<T, TTables>.Size(tables, at, at.Rate);
        ColumnStates<T, TTables>.Copy(tables, at, lanes, at.Anchor, 1, at.Current);
        ColumnStates<T, TTables>.Copy(tables, at, lanes, at.Tangent, slope, at.Rate);
        _tangentSquared = ColumnStates<T, TTables>.Dot(tables, at, at.Tangent, at.Tangent);
        _size = ColumnStates<T, TTables>.Size(tables, at, at.Anchor);
        _slope = T.Select(lanes, slope, _slope);
        _usage = T.Select(lanes, usage, _usage);
        _reach = T.Select(
            lanes & _reach < Guard.Far, T.Select(_step < JustUnder * _reach, _reach - _step, Guard.Far), _reach);
        _step = T.Select(lanes, Acceleration * _step, _step);
        _anchored |= lanes;
    }

    /// <summary>
    /// Within a bracket, interpolates the usage to 1 and the slope to 0; a bifurcation has only halving to find it.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void ChooseStep(in TTables tables, in ColumnScratch at, in T lanes)
    {
        T toStrain = T.Select(_usageBeyond > 1, (1 - _usage) / (_usageBeyond - _usage), 1);
        T toPeak = T.Select(
            _slopeBeyond < 0, T.Min(MostShare, T.Max(LeastShare, TowardPeak * _slope / (_slope - _slopeBeyond))), 0.5);
        T closing = T.Min(1, ClosingStep(tables, at) / _reach);
        T share = T.Select(
            _unstableBeyond & _usageBeyond <= 1, T.Max(toPeak, closing), T.Min(toStrain, T.Select(_unstableBeyond, toPeak, 1)));
        share = T.Select(_reach <= NarrowBracket * _size & closing >= 1, 1, share);
        T longest = tables.Constant(Station.StepShare) * T.Max(tables.Section(Scale.Strain), _size);
        if (tables.Setting(ColumnSetting.WritesCurve) != 0)
        {
            longest = T.Min(longest, tables.Input(ColumnInput.CurveStep));
        }

        _step = T.Select(lanes, T.Min(longest, T.Select(_reach < Guard.Far, share * _reach, _step)), _step);
    }

    /// <summary>Records the points of a curve, sends it on past a peak, and returns the lanes in which it is complete.</summary>
    [MethodImpl(AggressiveOptimization)]
    private T ExtendCurve(in TTables tables, in ColumnScratch at, in T accepted, in T ended)
    {
        T factor = tables.Load(at.Anchor + at.Factor), reachesLimit = ended & !_pastPeak;
        T recorded = accepted & T.Select(ended, _pastPeak, _reach >= Guard.Far)
            & _points < ColumnOutput.MostCurvePoints;
        PathRecorder<T, TTables>.Record(tables, at, at.Anchor, recorded, _points, tables.Input(ColumnInput.CurvePosition));
        _points += T.Select(recorded, 1, 0);
        _pointsBeforeLimit = T.Select(_pastPeak, _pointsBeforeLimit, _points);
        T goesOn = reachesLimit & _end < (double)ColumnEnd.Strain;
        _peak = T.Select(goesOn, factor, _peak);
        _reach = T.Select(goesOn, Guard.Far, _reach);
        _step = T.Select(goesOn, T.Min(tables.Input(ColumnInput.CurveStep), StepPastPeak * _size), _step);
        _pastPeak |= goesOn;
        return (ended & !goesOn)
            | (_pastPeak & (factor < CurveFloor * _peak | _points >= ColumnOutput.MostCurvePoints));
    }
}
