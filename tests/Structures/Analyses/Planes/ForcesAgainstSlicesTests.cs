using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Planes;

public sealed class ForcesAgainstSlicesTests(ITestOutputHelper output)
{
    [Fact]
    public void Forces_agree_for_every_shape_and_law() => Agreement.Over(44, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed);
        section = section.With(Role.Concrete, random.OneOf(
            section[Role.Concrete], section[Role.Concrete], random.Sargin(), ReferenceLaw.Block(25, 0.8, 0.0035),
            ReferenceLaw.Elastic(30000, random.Next(2) == 0),
            ReferenceLaw.Points((-0.004, -18), (-0.002, -30), (-0.0007, -19), (0, 0), (0.0001, 2.7), (0.001, 0))));
        section = random.Next(3) == 0 ? random.WithFreeStrains(section) : section;
        section = random.Next(3) == 0 ? random.WithReference(section) : section;
        Compare(section, [.. Enumerable.Range(0, 60).Select(_ => Math.Exp(random.Between(-3, 3)) * random.Plane(section))],
            agreement);
    });

    [Fact]
    public void A_uniform_strain_on_a_kink_counts_once() => Agreement.Over(11, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed);
        double[] curvatures = [0, 1e-300, 1e-18, -1e-14, 1e-10];
        IEnumerable<double> kinks = section.Used.SelectMany(role => section[role].Cuts);
        Compare(section, [.. kinks.SelectMany(kink => curvatures.Select(chi => new Plane(kink, chi, chi / 3)))], agreement);
    });

    [Fact]
    public void The_neutral_axis_may_pass_through_corners_and_along_edges() => Agreement.Over(3, output, (_, random, agreement) =>
    {
        (double Y, double Z)[] corners = Drawn.Tee(800, 600, 200, 150);
        ReferenceLaw[] laws = random.Section(0).Laws;
        var section = new ReferenceSection(
            "shape: T, b: 800, h: 600, bw: 200, hf: 150", [new(new Polygon(corners), Role.Concrete)], [new(0, 250, 900)], laws)
        { Reference = (0, 0) };
        IEnumerable<Plane> planes = corners.SelectMany(
            _ => corners, (a, b) => new Plane((a.Y * b.Z - a.Z * b.Y) / 1e8, (b.Y - a.Y) / 1e5, (b.Z - a.Z) / 1e5));
        Compare(section, [.. planes], agreement);
    });

    private static void Compare(ReferenceSection section, Plane[] planes, Agreement agreement)
    {
        string Job(params Plane[] some) => section.Job($"kind: planes, planes: [{string.Join(", ", some)}]");
        (double squash, bool exact) = (section.Squash, section.IsExact);
        foreach ((Plane plane, Row row) in planes.Zip(TestJob.Run(Job(planes))))
        {
            Load expected = section.Forces(plane);
            string Describe() => $"Expected {expected}, got {row}\n{Job(plane)}";
            double deviation = section.Size(Load.Of(row) - expected) / Math.Max(squash, section.Size(expected));
            agreement.Within(exact ? "exact forces" : "other forces", deviation, exact ? 1e-9 : 1e-4, Describe);
            double usage = section.Usage(plane);
            agreement.Holds("within_limits", Math.Abs(usage - 1) < 1e-4 || row.Flag("within_limits") == usage < 1, Describe);
        }
    }
}
