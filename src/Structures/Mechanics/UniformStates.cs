using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Mechanics;

/// <summary>A section's forces at three uniform strains, by which searches find their way into its surface.</summary>
/// <param name="Squashed">At the limit in compression.</param>
/// <param name="Unstrained">At zero strain: the prestress. Rays from here cannot miss the surface.</param>
/// <param name="Stretched">At the limit in tension.</param>
internal sealed record UniformStates(SectionVector Squashed, SectionVector Unstrained, SectionVector Stretched)
{
    /// <summary>A point deep within the surface, however heavy the prestress.</summary>
    public SectionVector Centre => 0.5 * (Squashed + Unstrained);

    /// <summary>Sets <see cref="FlatSection.Uniform"/> where it is missing. It clears the problems.</summary>
    public static void Find(ProblemSet problems, IEnumerable<FlatSection> sections)
    {
        FlatSection[] open = [.. sections.Where(section => section.Uniform is null).Distinct()];
        Problem Queue(FlatSection section, double strain) =>
            problems.Add(PlaneKernel.Setup, section.Table, strain, 0, 0);
        static double Ultimate(Problem unit) => Math.Min(1 / Math.Abs(unit[PlaneKernel.Usage]), Scale.EndlessStrain);
        static SectionVector Forces(Problem state) => SectionVector.Of(state, PlaneKernel.Forces);

        problems.Clear();
        Problem[][] units = Array.ConvertAll(open, section => new[] { Queue(section, -1), Queue(section, 1) });
        problems.Solve();
        double[][] strains = Array.ConvertAll(units, unit => new[] { -Ultimate(unit[0]), 0, Ultimate(unit[1]) });
        problems.Clear();
        Problem[][] states =
            [.. open.Zip(strains, (section, own) => Array.ConvertAll(own, strain => Queue(section, strain)))];
        problems.Solve();
        foreach ((FlatSection section, Problem[] state) in open.Zip(states))
        {
            section.Uniform = new UniformStates(Forces(state[0]), Forces(state[1]), Forces(state[2]));
            if (section.Section.Reduction is { } reduction)
            {
                section.Uniform = section.Uniform.Reduced(section, reduction);
            }
        }

        problems.Clear();
    }

    private UniformStates Reduced(FlatSection section, StrengthReduction reduction)
    {
        double squashed = Math.Min(reduction.Phi(section.Section, 0), section.MostCompression / -Squashed.Axial);
        double stretched = reduction.Phi(section.Section, Scale.EndlessStrain);
        return new UniformStates(squashed * Squashed, Unstrained, stretched * Stretched);
    }
}
