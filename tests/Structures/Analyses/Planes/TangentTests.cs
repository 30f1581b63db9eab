using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Jobs;
using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Planes;

public sealed class TangentTests(ITestOutputHelper output)
{
    [Fact]
    public void The_tangent_stiffness_is_the_derivative_of_the_forces() => Agreement.Over(33, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed);
        section = random.Next(4) == 0 ? section.With(Role.Concrete, random.Sargin()) : section;
        section = random.Next(3) == 0 ? random.WithFreeStrains(section) : section;
        var job = new SettingsMap(JobReader.Parse("job.yaml", section.Job("kind: planes")), []);
        Section built = DesignCodes.BindSections(job, new(_ => { })).Build([]);
        FlatSection flat = Flattening.Flatten(built, Limits.OfLaws, 0, (_, problem) => new InvalidOperationException(problem));
        using var backend = new CpuBackend();
        var problems = new ProblemSet(backend);
        Plane[] planes = [.. Enumerable.Range(0, 10).Select(_ => random.Between(0.3, 4) * random.Plane(section))];
        Problem[] solved = [.. planes.Select(plane =>
            problems.Add(PlaneKernel.SetupWithTangent, flat.Table, plane.Eps0, -plane.ChiZ / 1e3, plane.ChiY / 1e3))];
        problems.Solve();

        // The kernel's unknowns are the strain and its slopes along y and z, in N and mm.
        Plane[] units = [new(1, 0, 0), new(0, 0, -1e3), new(0, 1e3, 0)];
        double[] lever = [1, 1e3 * section.Radius, 1e3 * section.Radius];
        int[][] entries = [[0, 1, 2], [1, 3, 4], [2, 4, 5]];
        foreach ((Plane plane, Problem problem) in planes.Zip(solved))
        {
            for (int by = 0; by < 3; by++)
            {
                double step = 1e-9 / lever[by];
                Load slope = 0.5 / step * (section.Forces(plane + step * units[by]) - section.Forces(plane + -step * units[by]));
                double[] expected = [1e3 * slope.N, -1e6 * slope.Mz, 1e6 * slope.My];
                double deviation = Enumerable.Range(0, 3)
                    .Max(of => Math.Abs(problem[PlaneKernel.Tangent + entries[by][of]] - expected[of]) / (lever[of] * lever[by]));
                (string kind, double tolerance) = section.IsExact ? ("exact tangent", 1e-8) : ("other tangent", 1e-4);
                agreement.Within(
                    kind, deviation / flat.Stiffness, tolerance, () => section.Job($"kind: planes, planes: [{plane}]"));
            }
        }
    });
}
