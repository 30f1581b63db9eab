using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Resistance;

/// <summary>The forces of an ultimate strain plane lie on the resistance, so k times them have the utilisation k.</summary>
public sealed class ResistanceAgainstSlicesTests(ITestOutputHelper output)
{
    private const double Accuracy = 1e-4;

    [Fact]
    public void With_the_limits_of_the_laws() => Agreement.Over(22, output, (seed, random, agreement) =>
        AtLimits(random.Section(seed), "", random, agreement));

    [Fact]
    public void About_another_reference_point() => Agreement.Over(11, output, (seed, random, agreement) =>
        AtLimits(random.WithReference(random.Section(seed)), "", random, agreement));

    [Fact]
    public void With_prestress_and_shrinkage() => Agreement.Over(11, output, (seed, random, agreement) =>
        AtLimits(random.WithFreeStrains(random.Section(seed)), "", random, agreement));

    [Fact]
    public void With_the_centric_pivot() => Agreement.Over(22, output, (seed, random, agreement) =>
        AtLimits(random.Section(seed) with { Centric = 0.002 }, "limits: {centric: 0.002}, ", random, agreement));

    [Fact]
    public void With_a_limit_for_each_role() => Agreement.Over(11, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed);
        (double concrete, double rebar, double steel) = (0.0025, random.OneOf(0.002, 0.005), random.OneOf(0.0015, 0.008));
        section = section.With(Role.Concrete, section[Role.Concrete] with { Limit = (concrete, ReferenceLaw.None) })
            .With(Role.Rebar, section[Role.Rebar] with { Limit = (rebar, rebar) })
            .With(Role.Steel, section[Role.Steel] with { Limit = (steel, steel) });
        AtLimits(section, $"limits: {{concrete: {concrete}, rebar: {rebar}, steel: {steel}}}, ", random, agreement);
    });

    // Displaced concrete would make the forces jump where the block ends at a bar, and some rays would have two answers.
    [Fact]
    public void With_a_stress_block() => Agreement.Over(22, output, (seed, random, agreement) => AtLimits(
        (random.Section(seed) with { Net = false })
            .With(Role.Concrete, ReferenceLaw.Block(20, random.OneOf(0.8, 0.85, 0.65), 0.003)),
        "", random, agreement));

    [Fact]
    public void Rigid_plastic_also_with_a_bar_on_the_neutral_axis() => Agreement.Over(22, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed).With(Role.Rebar, ReferenceLaw.Steel(435, 200000))
            .With(Role.Steel, ReferenceLaw.Steel(355, 210000)).Changed(law => law.RigidPlastic());
        Load Point(int index)
        {
            Plane plane = random.Plane(section);
            if (index % 2 == 0 || section.Bars.Length == 0 || plane is { ChiY: 0, ChiZ: 0 })
            {
                return section.Forces(plane + new Plane(1e-9, 0, 0));
            }

            Bar bar = random.OneOf(section.Bars);
            plane += new Plane(-plane.At(bar.Y - section.Origin.Y, bar.Z - section.Origin.Z), 0, 0);
            (double share, Plane nudge) = (random.NextDouble(), new Plane(1e-13, 0, 0));
            return share * section.Forces(plane + nudge) + (1 - share) * section.Forces(plane + -1 * nudge);
        }

        Compare(section, "limits: plastic, ", [.. Enumerable.Range(0, 40).Select(Point)], random, agreement);
    });

    [Fact]
    public void Steel_without_a_strain_limit_is_fully_plastic() => Agreement.Over(4, output, (_, random, agreement) =>
    {
        ReferenceSection section = random.Section(RandomSections.Family.Profile)
            .With(Role.Steel, ReferenceLaw.Steel(355, 210000).RigidPlastic());
        Compare(section, "", [.. Enumerable.Range(0, 40).Select(_ => section.Forces(random.Plane(section)))], random, agreement);
    });

    private static void AtLimits(ReferenceSection section, string limits, Random random, Agreement agreement)
    {
        section = section.Used is [Role.Steel] ? section.With(Role.Steel, section[Role.Steel].Limit.Tension < 1
            ? section[Role.Steel] : ReferenceLaw.Steel(355, 210000, 0.02)) : section;
        IEnumerable<Plane> planes = Enumerable.Range(0, 40).Select(_ => section.Ultimate(random.Plane(section))).OfType<Plane>();

        // With all concrete on its plateau, an elastic tendon alone varies the forces: a line that stands out of the surface.
        planes =
            planes.Where(plane => !section.Used.Contains(Role.Tendon) || section.Strains(Role.Concrete, plane).Most > -0.0017);
        Compare(section, limits, [.. planes.Select(section.Forces)], random, agreement);
    }

    private static void Compare(ReferenceSection section, string limits, Load[] surface, Random random, Agreement agreement)
    {
        string Job(params IEnumerable<Load> loads) =>
            section.Job($"kind: resistance, {limits}loads: [{string.Join(", ", loads)}]");
        double squash = section.Squash, scale = random.Between(0.3, 1.6);
        surface = [.. surface.Where(point => section.Size(point) > 1e-3 * squash)];
        Load[] Loads(Load point) =>
            [scale * point, point with { My = scale * point.My, Mz = scale * point.Mz }, new(point.N, 0, 0)];
        foreach ((Load point, Row[] rows) in surface.Zip(TestJob.Run(Job(surface.SelectMany(Loads))).Chunk(3)))
        {
            string Describe() =>
                $"On the surface: {point}, scale {scale}, got\n{string.Join<Row>('\n', rows)}\n{Job(Loads(point))}";
            (Row ray, Row atN, Row axial) = (rows[0], rows[1], rows[2]);
            if (!agreement.Holds("solved", rows.All(row => row.Status == "ok") && !ray.IsNull("utilisation"), Describe))
            {
                continue;
            }

            agreement.Within("utilisation", ray["utilisation"] / scale - 1, Accuracy, Describe);
            agreement.Holds("passes", ray.Flag("passes") == ray["utilisation"] <= 1, Describe);
            double axialUse = axial.IsNull("utilisation") ? double.PositiveInfinity : axial["utilisation"];
            if (axialUse > 1 + Accuracy)
            {
                agreement.Holds("no moment resistance beyond the axial one", atN.IsNull("My_Rd_kNm"), Describe);
            }
            else if (axialUse < 0.99 && agreement.Holds("moment resistance exists", !atN.IsNull("My_Rd_kNm"), Describe))
            {
                var resistance = new Load(point.N, atN["My_Rd_kNm"], atN["Mz_Rd_kNm"]);
                agreement.Within("moment resistance", section.Size(resistance - point) / section.Size(point), Accuracy, Describe);
                if (!atN.IsNull("eps0"))
                {
                    Plane plane = Plane.Of(atN);
                    double residual = section.Size(section.Forces(plane) - resistance) / squash;
                    agreement.Within("forces of the ultimate plane", residual, Accuracy, Describe);
                    agreement.Within(
                        "usage of the ultimate plane", section.Usage(plane) - 1, section.UsageTolerance(plane), Describe);
                }
            }
        }
    }
}
