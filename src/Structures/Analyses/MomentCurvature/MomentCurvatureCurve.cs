using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections.Elasticity;

namespace GpuSections.Structures.Analyses.MomentCurvature;

internal enum Landmark
{
    Cracking,
    Yield,
    Peak,
    Ultimate,
}

/// <summary>A section's states at rising curvature, with its landmarks located between them.</summary>
internal sealed class MomentCurvatureCurve
{
    /// <summary>Ends the curve of a section that has no strain limit at all.</summary>
    private const double LargestStrainShown = 0.05;

    /// <summary>The steps that follow a crack as it opens, as shares of the curvature that led to it.</summary>
    private const double FirstOpening = 0.02, OpeningGrowth = 1.5;

    private const int OpeningSteps = 16;

    private readonly BendingPath _path;
    private readonly List<BendingState> _states;
    private readonly Dictionary<Landmark, BendingState> _landmarks = [];

    /// <param name="path">Of this section and load.</param>
    /// <param name="section">What bends.</param>
    /// <param name="load">Its axial force, and the direction of its moment.</param>
    /// <param name="start">The state without a moment. From any other, the curve also goes back.</param>
    /// <param name="steps">From there to the end.</param>
    public MomentCurvatureCurve(BendingPath path, FlatSection section, Forces load, BendingState start, int steps)
    {
        bool hasLimit = Array.Exists(section.Zones, zone => zone.HasLimit);
        bool IsFarEnough(BendingState state) =>
            hasLimit ? section.IsEndless(state.Plane) : section.StrainSize(state.Plane) > LargestStrainShown;
        BendingState end = path.End(start, IsFarEnough);
        (_path, _states) = (path, [start, .. Steps(path, start, end, steps), end]);
        if (!IsFarEnough(end))
        {
            _landmarks[Landmark.Ultimate] = end;
        }

        bool carriesTension = AddCracking(section, start, end, steps);
        Locate(Landmark.Yield, state => !Array.Exists(section.Zones, zone => HasYielded(zone, state.Plane)));
        if (start.Moment != 0)
        {
            AddWayBack(start, path.End(start, IsFarEnough, sign: -1), steps);
        }

        Cracking = UncrackedLimit(section, load);
        if (!carriesTension)
        {
            Locate(Landmark.Cracking, state => state.Moment < Cracking?.Moment);
        }

        int best = _states.Index().MaxBy(each => each.Item.Moment).Index;
        if (_states[best].Moment > end.Moment * (1 + 1e-7) || !IsFarEnough(end))
        {
            BendingState peak = path.Peak(_states[Math.Max(best - 1, 0)], _states[Math.Min(best + 1, _states.Count - 1)]);
            _landmarks[Landmark.Peak] = peak.Moment > end.Moment * (1 + 1e-7) ? peak : end;
        }
    }

    /// <summary>
    /// Where the uncracked, elastic section reaches <c>fct</c>, as in <c>properties</c>. The landmark of that name has
    /// this moment and a larger curvature, unless the concrete's law carries tension and so cracks by itself.
    /// </summary>
    public (double Moment, double Curvature)? Cracking { get; }

    public IReadOnlyDictionary<Landmark, BendingState> Landmarks => _landmarks;

    /// <summary>All states by rising curvature. Of landmarks that coincide, the last one names the point.</summary>
    public IEnumerable<(BendingState State, Landmark? Landmark)> Points => _landmarks
        .OrderByDescending(each => each.Key)
        .Select(each => (State: each.Value, Landmark: (Landmark?)each.Key))
        .Concat(_states.Select(state => (State: state, Landmark: (Landmark?)null)))
        .DistinctBy(point => point.State.Curvature)
        .OrderBy(point => point.State.Curvature);

    /// <summary>Whether the section carries any moment in the direction of bending.</summary>
    public bool HasPositiveMoment => _states.Exists(state => state.Moment >= 0);

    /// <summary>The states between two others. The steps grow, as the curve does most of its turning early.</summary>
    private static IEnumerable<BendingState> Steps(BendingPath path, BendingState from, BendingState to, int steps)
    {
        double Curvature(int step) => double.Lerp(from.Curvature, to.Curvature, Math.Pow((double)step / steps, 2));
        return path.At([.. Enumerable.Range(1, steps - 1).Select(Curvature)], from, to).OfType<BendingState>();
    }

    private static (double Moment, double Curvature)? UncrackedLimit(FlatSection flat, Forces load)
    {
        if (!ElasticSection.HasModuli(flat.Section))
        {
            return null;
        }

        (var elastic, (_, double my, double mz)) = (new ElasticSection(flat.Section), load.UnitMoment);
        double moment = UncrackedRange.Cracking(flat.Section, elastic).Greatest(load.N, my, mz);
        StrainField field = elastic.Unloaded + elastic.Response(load.N, moment * my, moment * mz);
        return moment >= 0 ? (moment, (field.ChiY * my + field.ChiZ * mz) / 1e3) : null;
    }

    /// <summary>For a lesser branch of the curve.</summary>
    private static int ShortSteps(int steps) => (steps + 3) / 4;

    private static bool HasYielded(Zone zone, SectionVector plane) =>
        zone.Material is { Role: not MaterialRole.Concrete, Law.YieldStrain: { } yield, FreeStrain: var free }
        && zone.Strains(plane) is var (least, most) && Math.Max(free - least, most - free) > yield;

    /// <summary>
    /// Where a law peaks in tension, adds the uncracked branch and the drop after it, which are too short for the
    /// regular steps. Returns whether a concrete has such a law.
    /// </summary>
    private bool AddCracking(FlatSection section, BendingState start, BendingState end, int steps)
    {
        (Zone Zone, double Strain)[] peaks =
        [
            .. section.Zones.SelectMany(zone =>
                zone.PeakStrains.Where(strain => strain > zone.Material.FreeStrain).Select(strain => (zone, strain))),
        ];
        bool isConcrete = Array.Exists(peaks, peak => peak.Zone.Material.Role == MaterialRole.Concrete);
        bool IsCracked(BendingState state) =>
            Array.Exists(peaks, peak => peak.Zone.AreaStrains(state.Plane).Most > peak.Strain);

        // At a negative curvature, a crack is one that prestress has opened on the other face.
        if (peaks.Length == 0 || _path.Before(start, state => state.Curvature >= 0 && IsCracked(state)) is not { } crack
            || IsCracked(crack) || crack.Curvature > end.Curvature)
        {
            return isConcrete;
        }

        double Opened(int step) =>
            crack.Curvature + (crack.Curvature - start.Curvature) * FirstOpening * Math.Pow(OpeningGrowth, step);
        double[] opening = [.. Enumerable.Range(0, OpeningSteps).Select(Opened).Where(each => each < end.Curvature)];
        List<BendingState> drop = [crack, .. _path.At(opening, start, crack).OfType<BendingState>()];

        // A law that softens gently lets the moment rise a little further.
        int top = Enumerable.Range(0, drop.Count - 1).FirstOrDefault(at => drop[at + 1].Moment < drop[at].Moment, -1);
        if (top >= 0)
        {
            drop.Add(_path.Peak(drop[Math.Max(top - 1, 0)], drop[top + 1]));
        }

        if (isConcrete)
        {
            _landmarks[Landmark.Cracking] = crack;
        }

        int early = _states.RemoveAll(state => state.Curvature > start.Curvature && state.Curvature < crack.Curvature);
        _states.AddRange([.. Steps(_path, start, crack, early + ShortSteps(steps)), .. drop]);
        _states.Sort((one, other) => one.Curvature.CompareTo(other.Curvature));
        return isConcrete;
    }

    /// <summary>Leads the curve back to the least moment that carries the axial force.</summary>
    private void AddWayBack(BendingState start, BendingState first, int steps)
    {
        foreach (BendingState state in Steps(_path, start, first, ShortSteps(steps)).Append(first))
        {
            if (state.Moment < _states[0].Moment)
            {
                _states.Insert(0, state);
            }
        }
    }

    /// <summary>
    /// A landmark lies where its condition first stops holding; there is none if that is never, or from the start.
    /// </summary>
    private void Locate(Landmark landmark, Predicate<BendingState> isBefore)
    {
        if (_states.FindIndex(state => !isBefore(state)) is > 0 and var after)
        {
            _landmarks[landmark] = _path.Last(_states[after], _states[after - 1], _states[after].Curvature, isBefore);
        }
    }
}
