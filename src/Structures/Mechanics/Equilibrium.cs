using GpuSections.Kernels.Solvers;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Mechanics;

/// <summary>The strain plane under given forces, once its <see cref="ProblemSet"/> is solved.</summary>
internal readonly struct Equilibrium(Problem problem)
{
    /// <summary>A strain that is at its limit must not fail by rounding.</summary>
    public const double MostUsage = 1 + 1e-9;

    /// <summary>There is no solution where the plane would exceed the strain limits.</summary>
    public Outcome Outcome => (Outcome)problem[EquilibriumKernel.Result] switch
    {
        Outcome.Solved when problem[EquilibriumKernel.Usage] > MostUsage => Outcome.NoSolution,
        var outcome => outcome,
    };

    public Triad Plane => Triad.Of(problem, EquilibriumKernel.Plane);

    public Triad Forces => Triad.Of(problem, EquilibriumKernel.Forces);

    /// <summary>The largest ratio of a strain to its limit.</summary>
    public double Usage => problem[EquilibriumKernel.Usage];

    public double Governing => problem[EquilibriumKernel.Governing];

    /// <summary>See <see cref="EquilibriumKernel.Held"/> for the last two.</summary>
    public static Equilibrium Queue(
        ProblemSet problems, FlatSection section, Triad forces, Triad guess = default, Triad held = default) =>
        new(problems.Add(
            EquilibriumKernel.Setup, section.Table, forces.Axial, forces.Y, forces.Z, guess.Axial, guess.Y, guess.Z, held.Axial,
            held.Y, held.Z));
}
