using GpuSections.Kernels.Solvers;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Mechanics;

/// <summary>The strain plane under given forces, once its <see cref="ProblemSet"/> is solved.</summary>
internal readonly struct Equilibrium(Problem problem)
{
    /// <summary>A strain that is at its limit must not fail by rounding.</summary>
    public const double MostUsage = 1 + 1e-9;

    /// <summary>A state with more usage than this has reached a strain limit.</summary>
    public const double AtLimit = 1 - 1e-4;

    /// <summary>There is no solution where the plane would exceed the strain limits.</summary>
    public Outcome Outcome => ExceedsLimits ? Outcome.NoSolution : (Outcome)problem[EquilibriumKernel.Result];

    /// <summary>Whether the plane carries the forces, but with strains beyond the limits.</summary>
    public bool ExceedsLimits => (Outcome)problem[EquilibriumKernel.Result] == Outcome.Solved && Usage > MostUsage;

    public SectionVector Plane => SectionVector.Of(problem, EquilibriumKernel.Plane);

    public SectionVector Forces => SectionVector.Of(problem, EquilibriumKernel.Forces);

    /// <summary>The largest ratio of a strain to its limit.</summary>
    public double Usage => problem[EquilibriumKernel.Usage];

    public double Governing => problem[EquilibriumKernel.Governing];

    /// <summary>See <see cref="EquilibriumKernel.Held"/> for the last two.</summary>
    public static Equilibrium Queue(
        ProblemSet problems, FlatSection section, SectionVector forces, SectionVector guess =
            default, SectionVector held = default) =>
        new(problems.Add(
            EquilibriumKernel.Setup, section.Table, forces.Axial, forces.Y, forces.Z, guess.Axial, guess.Y, guess.Z, held.Axial,
            held.Y, held.Z));
}
