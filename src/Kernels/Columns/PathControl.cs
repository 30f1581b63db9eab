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
    private const double FactorTolerance = 3e-5, UsageTolerance = 1e-5, Far = 1e30;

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
        _reach = Far;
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
        T patience = T.Select(tables.Load(at.Anchor + at.Factor) > 0, 9, 25);
        T over = converged | Active & (!sound | _iterations >= patience);
        if (T.Any(over))
        {
            EndStep(tables, at, over, converged, unstable & !_pastPeak, advance);
            ColumnStates<T, TTables>.Set(tables, at, over, at.Current, at.Anchor, _step, at.Tangent);
            _iterations = T.Select(over, 0, _iterations);
            _sawUnstable &= !over;
        }
    }

    /// <summary>
    /// Moves within the plane across the tangent, or at zero load until there is an anchor. Long moves are cut
    /// short, and late ones halved, because Newton's method can circle around a kink in a law.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly T Correct(in TTables tables, in ColumnScratch at, in T advance, out T sound)
    {
        T gain = T.Select(_anchored, -ColumnStates<T, TTables>.Dot(tables, at, at.Tangent, at.Correction) / advance, 0);
        ColumnStates<T, TTables>.Add(tables, at, at.Correction, gain, at.Rate);
        T move = ColumnStates<T, TTables>.Size(tables, at, at.Correction);
        T share = T.Min(T.Select(_iterations < 6, 1, 0.5), T.Fma(1e-3, _size, _step) / T.Max(move, 1e-30));
        ColumnStates<T, TTables>.Set(tables, at, Active, at.Current, at.Current, share, at.Correction);
        sound = move < Far;
        T allowed = T.Select(_anchored, T.Fma(2e-3, _step, 1e-6 * _size), 1e-6 * _step);
        return move <= allowed & T.Abs(gain) <= 1e-4 * T.Abs(tables.Load(at.Current + at.Factor));
    }

    [MethodImpl(AggressiveOptimization)]
    private void EndStep(in TTables tables, in ColumnScratch at, in T over, in T converged, in T unstable, in T advance)
    {
        T usage = ColumnStates<T, TTables>.Usage(tables, at, at.Current, out T endless), slope = _tangentSquared / advance;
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
        Active &= !(ended | failed & !_anchored | over & _step < 1e-10 * T.Fma(1e-3, tables.Section(Scale.Strain), _size));
    }

    /// <summary>
    /// A stable path rises. If it rose much less than the slopes at both ends promise, a peak may lie in between.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly T IsPlausible(in TTables tables, in ColumnScratch at, in T slope)
    {
        T before = tables.Load(at.Anchor + at.Factor), now = tables.Load(at.Current + at.Factor);
        T promised = 0.7 * _step * T.Max(0, T.Min(_slope, slope));
        return !_anchored | T.Select(
            _pastPeak, now <= _peak * (1 + 1e-3), now - before >= promised - FactorTolerance * before | before <= 0 & now > 0);
    }

    /// <summary>
    /// Notes a step that led past the limit or nowhere, and returns the lanes in which it was short enough to end on.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private T Retreat(in TTables tables, in ColumnScratch at, in T beyond, in T failed, in T unstable, in T usage, in T slope)
    {
        // At a kink the path may turn back so sharply that no step finds it again; its iterations still see the instability.
        T spent = _step <= 1.001 * ClosingStep(tables, at), tiny = _step <= 1e-4 * _size;
        T buckled = spent & (beyond & unstable & (usage <= 1 | tiny) | failed & _sawUnstable & tiny);
        T strained = spent & tiny & beyond & !unstable;
        Conclude(buckled, (double)ColumnEnd.Stability);
        Conclude(strained, (double)ColumnEnd.Strain);
        _reach = T.Select(beyond, _step, T.Select(failed, Far, _reach));
        _usageBeyond = T.Select(beyond, usage, _usageBeyond);
        _slopeBeyond = T.Select(beyond, slope, _slopeBeyond);
        _unstableBeyond = T.Select(beyond, unstable, _unstableBeyond);
        _step = T.Select(failed, 0.3 * _step, _step);
        return buckled | strained | failed & tiny & _pastPeak;
    }

    [MethodImpl(AggressiveInlining)]
    private void Conclude(T lanes, T end) => _end = T.Select(lanes & !_pastPeak, end, _end);

    /// <summary>The longest step over which the load factor gains no more than its tolerance.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly T ClosingStep(in TTables tables, in ColumnScratch at) =>
        FactorTolerance * tables.Load(at.Anchor + at.Factor) / T.Max(T.Abs(_slope), 1e-100);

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
        _reach = T.Select(lanes & _reach < Far, T.Select(_step < 0.999 * _reach, _reach - _step, Far), _reach);
        _step = T.Select(lanes, 2 * _step, _step);
        _anchored |= lanes;
    }

    /// <summary>
    /// Within a bracket, interpolates the usage to 1 and the slope to 0; a bifurcation has only halving to find it.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void ChooseStep(in TTables tables, in ColumnScratch at, in T lanes)
    {
        T toStrain = T.Select(_usageBeyond > 1, (1 - _usage) / (_usageBeyond - _usage), 1);
        T toPeak = T.Select(_slopeBeyond < 0, T.Min(0.85, T.Max(0.15, 0.97 * _slope / (_slope - _slopeBeyond))), 0.5);
        T closing = T.Min(1, ClosingStep(tables, at) / _reach);
        T share = T.Select(
            _unstableBeyond & _usageBeyond <= 1, T.Max(toPeak, closing), T.Min(toStrain, T.Select(_unstableBeyond, toPeak, 1)));
        share = T.Select(_reach <= 1e-5 * _size & closing >= 1, 1, share);
        T longest = tables.Constant(Station.StepShare) * T.Max(tables.Section(Scale.Strain), _size);
        if (tables.Setting(ColumnSetting.WritesCurve) != 0)
        {
            longest = T.Min(longest, tables.Input(ColumnInput.CurveStep));
        }

        _step = T.Select(lanes, T.Min(longest, T.Select(_reach < Far, share * _reach, _step)), _step);
    }

    /// <summary>Records the points of a curve, sends it on past a peak, and returns the lanes in which it is complete.</summary>
    [MethodImpl(AggressiveOptimization)]
    private T ExtendCurve(in TTables tables, in ColumnScratch at, in T accepted, in T ended)
    {
        T factor = tables.Load(at.Anchor + at.Factor), reachesLimit = ended & !_pastPeak;
        T recorded = accepted & T.Select(ended, _pastPeak, _reach >= Far) & _points < ColumnOutput.MostCurvePoints;
        PathRecorder<T, TTables>.Record(tables, at, at.Anchor, recorded, _points, tables.Input(ColumnInput.CurvePosition));
        _points += T.Select(recorded, 1, 0);
        _pointsBeforeLimit = T.Select(_pastPeak, _pointsBeforeLimit, _points);
        T goesOn = reachesLimit & _end < (double)ColumnEnd.Strain;
        _peak = T.Select(goesOn, factor, _peak);
        _reach = T.Select(goesOn, Far, _reach);
        _step = T.Select(goesOn, T.Min(tables.Input(ColumnInput.CurveStep), 0.2 * _size), _step);
        _pastPeak |= goesOn;
        return ended & !goesOn | _pastPeak & (factor < CurveFloor * _peak | _points >= ColumnOutput.MostCurvePoints);
    }
}
