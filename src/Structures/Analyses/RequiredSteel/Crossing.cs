using GpuSections.Structures.Analyses.Design;

namespace GpuSections.Structures.Analyses.RequiredSteel;

/// <summary>One load, checked with an area in mm².</summary>
internal readonly record struct Trial(double Area, Verdict Verdict)
{
    /// <summary>The share of the load that is resisted, which grows almost in line with the area.</summary>
    public double Factor => 1 / Verdict.Utilisation;

    public bool IsFailure => Verdict.Status is RowStatus.Invalid or RowStatus.Unconverged;

    public Sample Sample => new(Area, Factor);
}

/// <summary>What interpolation needs of a trial.</summary>
internal readonly record struct Sample(double Area, double Factor);

/// <summary>
/// Finds where one load first passes, as the area grows from one at which it fails up to <paramref name="most"/>.
/// </summary>
internal sealed class Crossing(SteelTrials trials, double[] shares, double most)
{
    private const int ScanPoints = 32, PeakRounds = 4, MostSteps = 200;
    private const double MostGrowth = 4, SensibleRatio = 0.04, NearMiss = 0.8;

    private bool _ignoresScope, _fell;
    private Sample _low;

    /// <summary>An area that carries nothing.</summary>
    public double Vanishing => 1e-7 * trials.Steel.GrossArea;

    /// <summary>The trial that passes; else one that is a failure, or the nearest miss.</summary>
    public Trial Found { get; private set; }

    /// <summary>The least area met that has failed only for lying outside the method's range, and the clause.</summary>
    public (double Area, string? Clause)? Excluded { get; private set; }

    public bool Accepts(in Verdict verdict) =>
        verdict.Passes || (_ignoresScope && verdict is { Status: RowStatus.OutOfScope, Utilisation: <= 1 });

    /// <summary>
    /// Goes on to accept trials outside the method's range, if one has failed for that alone and no sensible area lies within.
    /// With absurd steel, any column counts as short, and so escapes the limits on slender ones.
    /// </summary>
    public bool IgnoreScopeIfThatHelps() => !_ignoresScope && !Found.IsFailure && (_ignoresScope = Excluded is var (area, _)
        && (!Accepts(Found.Verdict) || Found.Area > Math.Max(area, SensibleRatio * trials.Steel.GrossArea)));

    public IEnumerable<Pause> Find(int load, Trial start, double guess)
    {
        (_low, Found, _fell) = (start.Sample, start, false);
        bool scanned = false;
        (Sample older, Sample old, Sample last) = (start.Sample, start.Sample, start.Sample);
        for (int step = 0; !IsClose(); step++)
        {
            bool bracketed = Accepts(Found.Verdict);

            // Where more steel has done harm, or none passes, a range that passes may have been stepped over.
            if (!scanned && (bracketed ? _fell : _low.Area >= most))
            {
                scanned = true;
                foreach (Pause pause in Scan(load, start, bracketed ? Found.Area : most))
                {
                    yield return pause;
                }

                if (!Accepts(Found.Verdict))
                {
                    yield break;
                }

                (older, old, last) = (_low, _low, Found.Sample);
                continue;
            }

            double area = Interpolate(older, old, last);
            area = bracketed
                ? area > _low.Area && area < Found.Area && (step < 8 || step % 2 == 0) ? area : (_low.Area + Found.Area) / 2
                : Math.Min(most, area > _low.Area && step < 12
                    ? Math.Min(area, MostGrowth * Math.Max(guess, _low.Area))
                    : Math.Max(guess, (step == 0 ? 1.2 : 2) * _low.Area));
            int number = trials.Ask(area, shares, load);
            yield return default;
            var trial = new Trial(area, trials[number]);
            (older, old, last) = (old, last, trial.Sample);
            if (trial.IsFailure || step == MostSteps)
            {
                Found = trial.IsFailure ? trial : new Trial(area, Verdict.Without(RowStatus.Unconverged, Reasons.Unconverged));
                yield break;
            }

            _fell |= !bracketed && last.Factor < (1 - 10 * trials.Tolerance) * _low.Factor;
            Take(trial);
        }
    }

    private void Take(in Trial trial)
    {
        if (trial.Verdict is { Status: RowStatus.OutOfScope, Utilisation: <= 1 } && !(Excluded?.Area < trial.Area))
        {
            Excluded = (trial.Area, trial.Verdict.Reason);
        }

        if (Accepts(trial.Verdict))
        {
            Found = trial;
        }
        else
        {
            _low = trial.Sample;
        }
    }

    private bool IsClose() => Accepts(Found.Verdict)
        && (Found.Factor <= 1 + trials.Tolerance || Found.Area - _low.Area <= trials.Tolerance * Found.Area + Vanishing / 1000);

    /// <summary>Where a hyperbola through three trials, or a line through two, reaches a factor just above 1.</summary>
    private double Interpolate(Sample older, Sample old, Sample last)
    {
        double goal = 1 + trials.Tolerance / 2, slope = (last.Area - old.Area) / (last.Factor - old.Factor);
        double across = (last.Area - older.Area) / (last.Factor - older.Factor), miss = goal - last.Factor;
        double bent = 1 + (goal - old.Factor) * (slope / across - 1) / (older.Factor - old.Factor);
        return last.Area + miss * slope / (bent > 0.2 && bent < 5 ? bent : 1);
    }

    /// <summary>Looks for the first area that passes on a grid, and failing that on finer ones around the best point.</summary>
    private IEnumerable<Pause> Scan(int load, Trial from, double to)
    {
        var grid = new Trial[ScanPoints + 1];
        Trial best = from;
        for (int round = 0; round < PeakRounds; round++)
        {
            // The first grid is densest where the steel is least.
            double AreaAt(int point) => double.Lerp(from.Area, to, Math.Pow((double)point / ScanPoints, round == 0 ? 3 : 1));
            int before = 0;
            for (int point = 1; point <= ScanPoints; point++)
            {
                before = trials.Ask(AreaAt(point), shares, load) - point;
            }

            yield return default;
            (grid[0], _low) = (from, from.Sample);
            int peak = 0;
            for (int point = 1; point <= ScanPoints; point++)
            {
                Take(grid[point] = new Trial(AreaAt(point), trials[before + point]));
                if (grid[point].IsFailure || Accepts(grid[point].Verdict))
                {
                    Found = grid[point];
                    yield break;
                }

                peak = grid[point].Factor > grid[peak].Factor ? point : peak;
            }

            best = grid[peak].Factor >= best.Factor ? grid[peak] : best;

            // Between too little prestress and too much, the areas that pass can be few and their flanks steep.
            bool isNear = trials.Steel.IsPrestressed ? best.Factor > 0 : best.Factor >= NearMiss;
            if (!isNear || best.Factor >= 1)
            {
                break;
            }

            (from, to) = (grid[Math.Max(0, peak - 1)], grid[Math.Min(ScanPoints, peak + 1)].Area);
        }

        Found = best;
    }
}
