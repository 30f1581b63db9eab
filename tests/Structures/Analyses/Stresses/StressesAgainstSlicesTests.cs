using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Stresses;

/// <summary>Loads are made from known strain planes, so each is known to be carried, or not.</summary>
public sealed class StressesAgainstSlicesTests(ITestOutputHelper output)
{
    [Fact]
    public void The_plane_carries_the_load_and_gives_the_stresses() => Agreement.Over(33, output, (seed, random, agreement) =>
    {
        ReferenceSection section = Section(seed, random);
        Plane[] planes = [.. UltimatePlanes(section, random).Select(plane => random.OneOf(0.02, 0.2, 0.5, 0.9) * plane)];
        Compare(section, planes, agreement);
    });

    [Fact]
    public void A_softening_law_gives_the_plane_on_its_rising_branch() => Agreement.Over(11, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed).With(Role.Concrete, random.Sargin());
        Plane[] planes = [.. UltimatePlanes(section, random).Select(plane => random.Between(0.05, 0.48) * plane)];
        Compare(section, planes, agreement);
    });

    [Fact]
    public void A_load_on_a_yield_plateau_is_carried() => Agreement.Over(24, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section((RandomSections.Family)(seed % 4))
            .With(Role.Concrete, ReferenceLaw.Parabola(25))
            .With(Role.Rebar, ReferenceLaw.Steel(400, 200000, random.OneOf(0.0021, 0.0025, 0.003, 0.005)));
        section = random.Next(3) == 0 ? random.WithFreeStrains(section) : section;
        Plane Stretched() => random.Plane(section) + new Plane(random.Between(0.001, 0.003), 0, 0);
        IEnumerable<Plane> planes = Enumerable.Range(0, 60).Select(_ => section.Ultimate(Stretched())).OfType<Plane>();
        Compare(section, [.. planes.Select(plane => random.Between(0.8, 0.999) * plane)], agreement);
    });

    [Fact]
    public void A_load_just_beyond_the_resistance_has_no_numbers() => Agreement.Over(22, output, (seed, random, agreement) =>
    {
        ReferenceSection section = Section(seed, random);
        Load[] loads = [.. UltimatePlanes(section, random).Select(plane => random.OneOf(1.002, 1.05, 3) * section.Forces(plane))];
        foreach ((Load load, Row row) in loads.Zip(TestJob.Run(Job(section, loads))))
        {
            bool empty = row.IsNull("eps0") && row.IsNull($"{ReferenceSection.Name(section.Used[0])}_min_MPa");
            agreement.Holds("infeasible", row.Status == "infeasible" && empty, () => $"{row}\n{Job(section, load)}");
        }
    });

    private static ReferenceSection Section(int seed, Random random)
    {
        ReferenceSection section = random.Section(seed);
        section = section.With(Role.Steel, ReferenceLaw.Steel(355, 210000, 0.02));
        section = random.Next(2) == 0 ? random.WithFreeStrains(section) : section;
        return random.Next(3) == 0 ? random.WithReference(section) : section;
    }

    private static IEnumerable<Plane> UltimatePlanes(ReferenceSection section, Random random) =>
        Enumerable.Range(0, 40).Select(_ => section.Ultimate(random.Plane(section))).OfType<Plane>()
            .Where(plane => Math.Abs(plane.Eps0) < 0.05);

    private static string Job(ReferenceSection section, params Load[] loads) =>
        section.Job($"kind: stresses, loads: [{string.Join(", ", loads)}]");

    private static void Compare(ReferenceSection section, Plane[] planes, Agreement agreement)
    {
        // A section that yields all over is at its resistance, which curved edges and other laws know only to 1e-4.
        (double squash, bool exact) = (section.Squash, section.IsExact);
        Load[] loads = [.. planes.Select(plane => (exact ? 1 : 1 - 1e-4) * section.Forces(plane))];
        foreach ((Plane plane, Load load, Row row) in planes.Zip(loads, TestJob.Run(Job(section, loads))))
        {
            string Describe() => $"Made from {plane}, got {row}\n{Job(section, load)}";
            if (!agreement.Holds("solved", row.Status == "ok", Describe))
            {
                continue;
            }

            Plane found = Plane.Of(row);
            double residual = section.Size(section.Forces(found) - load) / squash;
            agreement.Within(exact ? "exact equilibrium" : "other equilibrium", residual, exact ? 1e-9 : 1e-4, Describe);
            agreement.Holds("within limits", section.Usage(found) <= 1 + section.UsageTolerance(found), Describe);
            foreach (Role role in section.Used)
            {
                (ReferenceLaw law, string name) = (section[role], ReferenceSection.Name(role));
                (double least, double most) = section.Strains(role, found);
                double deviation = Math.Max(
                    Math.Abs(row[$"{name}_min_MPa"] - law.Curve(least)), Math.Abs(row[$"{name}_max_MPa"] - law.Curve(most)));
                double open = Math.Abs(law.Curve(-section.StrainTolerance(found)));
                agreement.Within("stresses", Math.Max(0, deviation - open) / law.Strength.Compression, 1e-4, Describe);
            }
        }
    }
}
