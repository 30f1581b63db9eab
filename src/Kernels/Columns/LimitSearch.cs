using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Columns;

/// <summary>
/// Steers <see cref="LimitKernel"/> along a column's path, by the length of its strains. It steps on as soon as a point is
/// plainly rising or plainly unstable, and converges only where a decision falls. A strain limit is reached by Newton steps,
/// and a peak by a <see cref="PeakBracket{T}"/>. The last rising point is the anchor, to which a step that fails returns.
/// </summary>
internal struct LimitSearch<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    // Corrections, over the largest strain. A steep point is stepped from up to Near, and any up to Settled. The answer
    // needs Converged. A step that ends beyond Astray has failed, and no correction is applied beyond LongestMove.
    private const double Near = 0.25, Settled = 0.025, Converged = 0.01, Astray = 0.7, LongestMove = 0.35;

    // Corrections beyond a buckling load: the least that may change the branch, and one that is not worth following.
    private const double Crossing = 0.003, FarCrossing = 0.05;

    /// <summary>Without an anchor, a search is stranded by a correction this large, or after so many.</summary>
    private const double Hopeless = 5, FutileCorrections = 8;

    /// <summary>The share of the steepness up to which a correction cannot change its sign.</summary>
    private const double ClearSign = 0.7;

    /// <summary>Corrections of the load factor, over that factor, for a settled and for a converged point.</summary>
    private const double SettledGain = 0.02, ConvergedGain = 2e-3;

    /// <summary>The share of the load factor that may be extrapolated to a strain limit.</summary>
    private const double LastGain = 1e-3;

    /// <summary>The largest strain after the first step, over <see cref="Scale.Strain"/>, and the same on a second try.</summary>
    private const double FirstStrain = 0.25, CautiousStrain = 0.06;

    // Steps over the length so far: the first from a coarser limit, that on a level path, the least toward a peak that the
    // slopes foretell, and the longest.
    private const double FirstGrowth = 0.015, LevelGrowth = 0.2, LeastGrowth = 0.1, MostGrowth = 1;

    /// <summary>The share that is taken of the way to where the steepness would vanish, and of a step that has failed.</summary>
    private const double TowardPeak = 0.7, Retry = 0.4;

    /// <summary>The share of the way to the anchor that a falling point may go back, in search of a strain limit.</summary>
    private const double MostBack = 0.8;

    /// <summary>No step takes back more of the length, so that it stays positive.</summary>
    private const double MostShrinkage = 0.5;

    /// <summary>The share of a correction by which the length may be off.</summary>
    private const double LengthDoubt = 0.5;

    /// <summary>The growth that is allowed rises by this factor with each step that succeeds.</summary>
    private const double Acceleration = 2;

    /// <summary>Newton's method can circle around a kink in a law, so the last correction before giving up is cut.</summary>
    private const double MostCorrections = 4, CutShare = 0.55;

    /// <summary>A column that is strained further is near plastic collapse, which has no peak to solve for.</summary>
    private const double LargestStrain = 0.2;

    /// <summary>A path that rises past so many steps which failed at unstable iterates may have snapped through.</summary>
    private const double SuspectSteps = 3;

    /// <summary>About three times the usual need.</summary>
    private const double MostPasses = 36;

    public T Active;

    private Linearised<T> _now;
    private PathSample<T> _here;
    private PeakBracket<T> _bracket;

    // What the point at hand is. It may be none of these, and then only its correction is applied.
    private T _rises, _falls, _fails, _converged, _isStranded;

    // Whether Newton's method may have left the path since the last step. See Classify.
    private T _mayHaveCrossed;

    // The length that is aimed at, the step from the anchor that led there, and the longest growth allowed.
    private T _wanted, _fromAnchor, _growth;

    // How many steps have failed at an unstable iterate, and the length of the last of them.
    private T _unstableSteps, _unstableLength;

    private T _end, _passes, _corrections, _isUnloaded, _hasRestarted, _usagePerStrain;

    public readonly T HasLimit
    {
        [MethodImpl(AggressiveInlining)]
        get => _end > (double)ColumnEnd.Unconverged;
    }

    [MethodImpl(AggressiveOptimization)]
    public void Begin(in TTables tables, in ColumnScratch at)
    {
        Active = tables.Load(at.Current + at.Factor) > 0;
        _now.Size = ColumnStates<T, TTables>.Size(tables, at, at.Current);
        _usagePerStrain = StrainLimits<T, TTables>.MostPerStrain(tables);
        _growth = FirstGrowth;
        if (!MeshTransfer<T, TTables>.HasStart(tables))
        {
            _isUnloaded = Active = !default(T);
            _growth = MostGrowth;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Output(in TTables tables)
    {
        tables.Output(ColumnOutput.End, _end);
        tables.Output(ColumnOutput.Iterations, _passes);
        tables.Output(ColumnOutput.Points, 0);
        tables.Output(ColumnOutput.PointsBeforeLimit, 0);
    }

    /// <summary>Corrects the state from a fresh linearisation, and steps on in the lanes where it is good enough.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Iterate<TWanted>(in TTables tables, in ColumnScratch at, in T unstable)
        where TWanted : struct, IIntegrationMode
    {
        T lanes = Active, loaded = Active & !_isUnloaded, anchors = default, returns = default, step = 0;
        _passes += T.Select(lanes, 1, 0);
        T usual = T.Select(_wanted > 0, _wanted, T.Max(_now.Size, FirstStrain * tables.Section(Scale.Strain)));
        _now.Aim<TTables, TWanted>(tables, at, _wanted, usual, _isUnloaded);
        _now.Survey<TTables, TWanted>(tables, at, _usagePerStrain);
        if (T.Any(loaded))
        {
            Classify(loaded, unstable);
            T moves = Step(tables, out anchors, out step);
            returns = Return(moves, anchors, ref step);
        }

        T gain = step * _now.Slope;
        if (T.Any(lanes & _isUnloaded))
        {
            T unloaded = _isUnloaded;
            gain = T.Select(unloaded, FirstGain(tables, at, unstable), gain);
        }

        T longest = LongestMove * T.Max(_now.Size, FirstStrain * tables.Section(Scale.Strain));
        T share = T.Min(
            T.Select(_corrections >= MostCorrections - 1, CutShare, 1), longest / T.Max(_now.Move, Guard.Tiny));
        ColumnStates<T, TTables>.Move(tables, at, lanes, anchors, share, share * _now.Gain, gain, _now.Slope);
        if (T.Any(returns))
        {
            ColumnStates<T, TTables>.Set(tables, at, returns, at.Current, at.Anchor, step, at.Tangent);
        }

        Active &= _passes < MostPasses;
        if (T.Any(_isStranded))
        {
            Restart(tables, at);
        }
    }

    /// <summary>A search that has found no rising point begins once more, from zero load and with short steps.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Restart(in TTables tables, in ColumnScratch at)
    {
        T lanes = _isStranded & Active & !_hasRestarted;
        Active &= lanes | !_isStranded;
        MeshTransfer<T, TTables>.Unload(tables, at, lanes);
        _hasRestarted |= lanes;
        _isUnloaded |= lanes;
        _mayHaveCrossed &= !lanes;
        _bracket.High.Length = T.Select(lanes, 0, _bracket.High.Length);
        _wanted = T.Select(lanes, 0, _wanted);
        _corrections = T.Select(lanes, 0, _corrections);
        _growth = T.Select(lanes, MostGrowth, _growth);
        _now.Size = T.Select(lanes, 0, _now.Size);
        _isStranded = default;
    }

    /// <summary>The load factor of the first step. A held axial force is first brought into equilibrium.</summary>
    [MethodImpl(AggressiveOptimization)]
    private T FirstGain(in TTables tables, in ColumnScratch at, in T unstable)
    {
        T starts = _isUnloaded;
        if (ColumnDemand<T, TTables>.HoldsAxial(tables))
        {
            starts &= _now.Move <= Converged * _now.Size;
            Active &= !(starts & unstable);
        }

        _isUnloaded &= !starts;
        T strain = T.Select(_hasRestarted, CautiousStrain, FirstStrain) * tables.Section(Scale.Strain);
        return T.Select(starts, strain / ColumnStates<T, TTables>.Size(tables, at, at.Rate), 0);
    }

    /// <summary>Judges the point at hand, and gives up the lanes whose path cannot be vouched for.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Classify(in T lanes, in T unstable)
    {
        T move = _now.Move / _now.Size, gain = T.Abs(_now.Gain), steepness = _now.Slope * _now.Length / _now.Factor;
        T settled = lanes & move <= Settled & gain <= SettledGain * _now.Factor;
        T clear = settled | (lanes & _now.Factor > 0 & move <= T.Min(Near, ClearSign * T.Abs(steepness)));
        _here.Length = _now.Length;
        _here.Factor = _now.Factor;
        _here.Slope = _now.Slope;
        _here.Steepness = steepness;
        _here.LengthError = T.Select(settled, 0, LengthDoubt * move * _now.Length);
        _here.FactorError = move * gain;
        _converged = settled & move <= Converged & gain <= ConvergedGain * _now.Factor;

        // An iterate that is unstable and yet rises lies beyond a buckling load. Its correction turns the deflection against
        // the imperfection, onto a branch that may carry more. So what follows from it never counts as rising.
        T crosses = lanes & unstable & _now.Slope > 0 & move > Crossing;
        _mayHaveCrossed |= crosses;
        _rises = clear & !unstable & _now.Slope > 0 & !_mayHaveCrossed;
        _falls = unstable & (settled | (clear & _now.Slope < 0));
        T isAstray = !(move <= Astray) | (crosses & move > FarCrossing & _bracket.Low.Length > 0);
        _fails = lanes & !(_rises | _falls) & (isAstray | _corrections >= MostCorrections | settled);
        T isFutile = settled | !(move < Hopeless) | _corrections >= FutileCorrections;
        _isStranded = _fails & _bracket.Low.Length <= 0 & isFutile;
        T failsUnstable = _fails & unstable & _bracket.Low.Length > 0;
        _unstableSteps += T.Select(failsUnstable, 1, 0);
        _unstableLength = T.Select(failsUnstable, _here.Length, _unstableLength);
        T mayHaveSnapped = _unstableSteps >= SuspectSteps & _here.Length > _unstableLength;
        Active &= !(_rises & (_now.Size > LargestStrain | mayHaveSnapped | _bracket.MayHidePeak(_here)));
    }

    /// <summary>Takes in the point, and ends the lanes that have their answer. Returns those that step on.</summary>
    /// <param name="tables">The column.</param>
    /// <param name="anchors">The lanes in which the point becomes the anchor.</param>
    /// <param name="step">In length.</param>
    [MethodImpl(AggressiveOptimization)]
    private T Step(in TTables tables, out T anchors, out T step)
    {
        T toCap = ToCap(tables), growth = Growth();

        // The path ends at a strain limit, so a point beyond one bounds nothing.
        anchors = _rises & toCap >= -Settled * _here.Length;
        _growth = T.Select(_bracket.Take(_here, anchors, _falls), FirstGrowth, _growth);
        T onward = T.Select(_rises, T.Min(growth, _growth), -(_growth / (1 + _growth))) * _here.Length;
        T atPeak = default;
        T closed = _bracket.IsClosed();
        if (T.Any(closed))
        {
            T within = _bracket.Next(_here.Factor, tables.Constant(Station.PeakTolerance), out atPeak);
            T target = _bracket.Low.Length + T.Min(within, Acceleration * _growth * _bracket.Low.Length);
            onward = T.Select(closed, target - _here.Length, onward);
        }

        T atCap = Conclude(tables, toCap, ref atPeak);
        T moves = (_rises | _falls) & !atPeak;
        T toAnchor = T.Select(
            _falls & _bracket.IsClosed(), MostBack * (_bracket.Low.Length - _here.Length), -Guard.Far);
        onward = T.Max(
            T.Min(onward, T.Select(_rises | toCap < 0, T.Max(toCap, toAnchor), Guard.Far)),
            -MostShrinkage * _here.Length);
        step = T.Select(atCap, toCap, T.Select(moves, onward, 0));
        return moves;
    }

    /// <summary>The step in length to the strain limit, or to the goal if that is nearer.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly T ToCap(in TTables tables) => tables.Setting(ColumnSetting.HasGoal) == 0
        ? _now.ToStrainLimit
        : T.Min(_now.ToStrainLimit, (tables.Input(ColumnInput.Goal) - _now.Factor) / T.Max(_now.Slope, Guard.Tiny));

    /// <summary>A long step must not jump the first peak, so steps shorten as the path levels out.</summary>
    [MethodImpl(AggressiveOptimization)]
    private readonly T Growth()
    {
        T low = _bracket.Low.Length, flattening = (_bracket.Low.Steepness - _here.Steepness) * low;
        T toLevel = _here.Steepness * (_here.Length - low) / flattening;
        T usual = LevelGrowth + T.Max(0, _here.Steepness);
        return T.Select(low > 0 & toLevel > 0, T.Min(usual, T.Max(LeastGrowth, TowardPeak * toLevel)), usual);
    }

    /// <summary>Ends the lanes that have converged at a cap or a peak, and returns the first.</summary>
    [MethodImpl(AggressiveOptimization)]
    private T Conclude(in TTables tables, in T toCap, ref T atPeak)
    {
        T isLastStep = T.Abs(toCap) <= Settled * _here.Length & T.Abs(toCap * _here.Slope) <= LastGain * _here.Factor;
        T high = _bracket.High.Length;
        T atCap = Active & _converged & _rises & isLastStep & (high <= 0 | _here.Length + toCap < high);
        atPeak &= Active & (_rises | _falls) & _now.Usage <= 1 & !atCap;
        T peaks = atPeak & _converged;

        // What looks like a straight column's bifurcation may be a sharp peak that a tiny eccentricity has brought forward.
        T mayHaveJumped = _bracket.High.Slope >= 0 & tables.Input(ColumnInput.IsStraight) > 0;
        _end = T.Select(atCap, (double)ColumnEnd.Strain, T.Select(peaks & !mayHaveJumped, (double)ColumnEnd.Stability, _end));
        Active &= !(atCap | peaks);
        return atCap;
    }

    /// <summary>
    /// Returns the lanes that go on from the anchor, and makes <paramref name="step"/> count from there: those whose step has
    /// failed, and those that step back to nearer the anchor, since the stable side predicts better.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private T Return(in T moves, in T anchors, ref T step)
    {
        T low = _bracket.Low.Length, ahead = _here.Length + step - low;
        T hasAnchor = Active & low > 0;
        T prefersAnchor = ahead < -step | _mayHaveCrossed | _here.Slope > 0;
        T retreats = hasAnchor & _fails;
        T turnsBack = hasAnchor & _falls & moves & ahead > 0 & prefersAnchor;
        T returns = retreats | turnsBack;
        T shorter = Retry * _fromAnchor;
        step = T.Select(retreats, shorter, T.Select(turnsBack, ahead, step));
        _fromAnchor = T.Select(returns | anchors, step, T.Select(moves, ahead, _fromAnchor));
        _wanted = T.Select(_isUnloaded, 0, T.Select(returns, low, _here.Length) + step);
        _corrections = T.Select(moves | retreats | _isUnloaded, 0, _corrections + 1);
        _mayHaveCrossed &= !(returns | (moves & _rises) | (moves & low <= 0));
        _growth = T.Select(
            retreats, shorter / low, T.Select(moves, T.Min(Acceleration * _growth, MostGrowth), _growth));
        return returns;
    }
}
