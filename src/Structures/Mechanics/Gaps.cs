using GpuSections.Kernels.Tables;
using GpuSections.Structures.Materials;

namespace GpuSections.Structures.Mechanics;

/// <summary>
/// Prestress dents the surface on the side where it crushes the concrete, and so does cracking under any free strain.
/// A ray that grazes a dent leaves the surface and enters it again. This finds the loads that lie in such a gap. For
/// one thread.
/// </summary>
internal sealed class Gaps(IBackend backend)
{
    private readonly ProblemSet _problems = new(backend);
    private readonly Rays _rays = new(backend, avoidsZero: true);
    private readonly List<(int Number, FlatSection Section, SectionVector Load)> _smooth = [], _jumping = [];

    /// <summary>Queues a load that has passed on its ray, under a number of the caller's.</summary>
    public void Add(int number, FlatSection section, Forces load)
    {
        static bool IsPrestressed(Zone zone) => zone.Material is { Role: not MaterialRole.Concrete, FreeStrain: not 0 };
        if (section.HasFreeStrain
            && (section.Softens || section.NeedsLoad || Array.Exists(section.Zones, IsPrestressed)))
        {
            (section.IsContinuous ? _smooth : _jumping).Add((number, section, section.ToKernel(load)));
        }
    }

    /// <summary>The numbers of the loads that are not carried. It clears the queue.</summary>
    public int[] Find()
    {
        int[] found = _smooth.Count + _jumping.Count == 0 ? [] : [.. WithoutState(), .. BeyondSurface()];
        _smooth.Clear();
        _jumping.Clear();
        return found;
    }

    private int[] WithoutState()
    {
        _problems.Clear();
        List<Equilibrium> states =
            _smooth.ConvertAll(each => Equilibrium.Queue(_problems, each.Section, each.Load, held: each.Section.Held));
        _problems.Solve();
        return [.. _smooth.Where((_, index) => states[index].Outcome != Outcome.Solved).Select(each => each.Number)];
    }

    /// <summary>A stress block has only ultimate states, but a ray from the centre meets a dent squarely.</summary>
    private int[] BeyondSurface()
    {
        UniformStates.Find(_problems, _jumping.Select(each => each.Section));
        _rays.Clear();
        List<(int Number, int Ray)> shots = [];
        foreach ((int number, FlatSection section, SectionVector load) in _jumping)
        {
            SectionVector centre = section.Uniform!.Centre;
            if (section.Free(load - centre) is var outward && outward != default)
            {
                shots.Add((number, _rays.Add(section, centre, outward)));
            }
        }

        _rays.Solve();
        shots.RemoveAll(shot => _rays[shot.Ray] is { Found: true, Factor: >= 1 });
        return [.. shots.Select(shot => shot.Number)];
    }
}
