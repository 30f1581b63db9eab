using GpuSections.Structures.Analyses.Properties;
using GpuSections.Structures.Laws;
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

    private readonly BendingPath _path;
    private readonly List<BendingState> _states;
    private readonly Dictionary<Landmark, BendingState> _landmarks = [];

    public MomentCurvatureCurve(BendingPath path, FlatSection section, Forces load, BendingState start, int steps)
    {
        bool hasLimit = Array.Exists(section.Zones, zone => zone.HasLimit);
        bool IsFarEnough(BendingState state) =>
            hasLimit ? section.IsEndless(state.Plane) : section.StrainSize(state.Plane) > LargestStrainShown;
        BendingState end = path.End(start, IsFarEnough);

        // The steps grow, as the curve does most of its turning early.
        double Curvature(int step) => double.Lerp(start.Curvature, end.Curvature, Math.Pow((double)step / steps, 2));
        double[] curvatures = [.. Enumerable.Range(1, steps - 1).Select(Curvature)];
        (_path, _states) = (path, [start, .. path.At(curvatures, start, end).OfType<BendingState>(), end]);
        if (!IsFarEnough(end))
        {
            _landmarks[Landmark.Ultimate] = end;
        }

        Cracking = UncrackedLimit(section, load);
        Locate(Landmark.Cracking, state => state.Moment < Cracking?.Moment);
        Locate(Landmark.Yield, state => !Array.Exists(section.Zones, zone => HasYielded(zone, state.Plane)));
        int best = _states.Index().MaxBy(each => each.Item.Moment).Index;
        if (_states[best].Moment > end.Moment * (1 + 1e-7) || !IsFarEnough(end))
        {
            BendingState peak = path.Peak(_states[Math.Max(best - 1, 0)], _states[Math.Min(best + 1, _states.Count - 1)]);
            _landmarks[Landmark.Peak] = peak.Moment > end.Moment * (1 + 1e-7) ? peak : end;
        }
    }

    /// <summary>
    /// Where the uncracked, elastic section reaches <c>fct</c>, as in <c>properties</c>. The landmark of that name has
    /// this moment and, since concrete laws carry no tension, a larger curvature.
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

    private static bool HasYielded(Zone zone, Triad plane) =>
        zone.Material is { Role: not MaterialRole.Concrete, Law.YieldStrain: { } yield, FreeStrain: var free }
        && zone.Strains(plane) is var (least, most) && Math.Max(free - least, most - free) > yield;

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
