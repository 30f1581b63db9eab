using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Structures.Analyses.Stresses;

/// <summary>
/// On a yield plateau many planes carry the same load, and the first one found may exceed a strain limit that others
/// keep. With laws that stiffen at their limits, only those others have the least energy. For one thread.
/// </summary>
internal sealed class Plateaus(IBackend backend)
{
    private readonly ProblemSet _problems = new(backend);

    /// <summary>The state under each load, with the section's own laws. Valid until the next call.</summary>
    public Equilibrium[] Search((FlatSection Section, SectionVector Load)[] cases)
    {
        _problems.Clear();
        Equilibrium[] stiffened =
            Array.ConvertAll(cases, each => Equilibrium.Queue(_problems, each.Section.Stiffened, each.Load));
        _problems.Solve();
        SectionVector[] guesses = Array.ConvertAll(stiffened, state => state.Plane);
        _problems.Clear();
        Equilibrium[] states =
            [.. cases.Zip(guesses, (each, guess) => Equilibrium.Queue(_problems, each.Section, each.Load, guess))];
        _problems.Solve();
        return states;
    }
}
