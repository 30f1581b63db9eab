using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Mechanics;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Convergence;

/// <summary>Sets Newton's method against the bracketing search, which needs neither a tangent nor a guess.</summary>
public sealed class NewtonRayTests(ITestOutputHelper output)
{
    private const int Seeds = 20_000, Group = 5000;

    /// <summary>A tenth of what is promised for resistances.</summary>
    private const double Tolerance = 1e-5;

    private static readonly CpuBackend Backend = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Newton_finds_the_hits_of_the_bracketing_search(bool isPlastic) =>
        AssertAgreement(Enumerable.Range(0, Seeds), section => HasTangent(section) && section.IsPlastic == isPlastic);

    /// <summary>Near these sections' tips, Newton's steps would lead past a dent to a second exit.</summary>
    [Fact]
    public void A_ray_that_grazes_a_dent_ends_at_the_same_exit() =>
        AssertAgreement([25561, 46381, 49740, 61621, 249918, 255513, 431261], HasTangent);

    [Theory]
    [InlineData(false, 0.15)]
    [InlineData(true, 0.4)]
    public void Few_rays_of_a_check_fall_back(bool isPlastic, double mostLeft)
    {
        bool Takes(FlatSection section) => HasTangent(section) && section.IsPlastic == isPlastic;
        Shot[] shots = Array.FindAll(Shots(Enumerable.Range(0, Seeds), Takes), shot => !shot.IsNearTip);
        var rays = new Rays(Backend);

        Hits(rays, shots);

        double left = (double)rays.Bracketed / shots.Length;
        output.WriteLine($"Of {shots.Length} rays {left:P1} fall back.");
        Assert.InRange(left, 0, mostLeft);
    }

    [Fact]
    public void The_plane_of_a_hit_is_ultimate_and_carries_its_forces()
    {
        Shot[] shots = Shots(Enumerable.Range(0, Group), section => HasTangent(section) && !section.IsPlastic);
        var problems = new ProblemSet(Backend);
        (Shot Shot, RayHit Hit)[] hits = [.. shots.Zip(Hits(new Rays(Backend), shots))];
        hits = Array.FindAll(hits, each => each.Hit.Factor > 0 && !each.Shot.Section.IsEndless(each.Hit.Plane));
        Problem[] states = Array.ConvertAll(hits, each => problems.Add(
            PlaneKernel.Setup, each.Shot.Section.Table, each.Hit.Plane.Axial, each.Hit.Plane.Y, each.Hit.Plane.Z));

        problems.Solve();

        Assert.NotEmpty(hits);
        foreach (((Shot shot, RayHit hit), Problem state) in hits.Zip(states))
        {
            SectionVector resisted = shot.Start + hit.Factor * shot.Direction;
            SectionVector miss = shot.Section.Free(SectionVector.Of(state, PlaneKernel.Forces) - resisted);
            Assert.Equal(1, state[PlaneKernel.Usage], 1e-9);
            Assert.InRange(shot.Section.ForceSize(miss) / shot.Section.ForceSize(resisted), 0, Tolerance);
        }
    }

    [Fact]
    public void Softening_free_strains_and_stress_blocks_are_left_to_the_bracketing_search()
    {
        Shot[] shots = Shots(Enumerable.Range(0, 400), section => !HasTangent(section));
        var rays = new Rays(Backend);

        RayHit[] hits = Hits(rays, shots);

        Assert.NotEmpty(shots);
        Assert.Equal(shots.Length, rays.Bracketed);
        Assert.Equal(Hits(new Rays(Backend, triesNewton: false), shots), hits);
    }

    [Fact]
    public void A_hit_does_not_depend_on_the_other_rays()
    {
        Shot[] shots = Shots(Enumerable.Range(0, 400), HasTangent);
        var rays = new Rays(Backend);

        RayHit[] together = Hits(rays, shots);

        Assert.NotEmpty(shots);
        Assert.Equal(shots.Select(shot => Hits(rays, [shot])[0]), together);
    }

    private static bool HasTangent(FlatSection section) =>
        !section.Softens && !section.HasFreeStrain && (section.IsContinuous || section.IsPlastic);

    private static RayHit[] Hits(Rays rays, Shot[] shots)
    {
        rays.Clear();
        int[] numbers = Array.ConvertAll(shots, shot => rays.Add(shot.Section, shot.Start, shot.Direction));
        rays.Solve();
        return Array.ConvertAll(numbers, number => rays[number]);
    }

    /// <summary>Along a load, at its axial force, and near both ends of the axial range, where rays graze.</summary>
    private static Shot[] Shots(IEnumerable<int> seeds, Predicate<FlatSection> takes)
    {
        Deflects[] restraints = [Deflects.Both, Deflects.Both, Deflects.AlongY, Deflects.Both, Deflects.AlongZ];
        List<(int Seed, FlatSection Section, Forces Load)> cases = [];
        foreach (int seed in seeds)
        {
            var random = new RandomMembers(seed);
            FlatSection section = random.Section(ultimateOnly: true).Restrained(restraints[seed % restraints.Length]);
            if (takes(section))
            {
                cases.Add((seed, section, section.Free(random.Load(section))));
            }
        }

        new Rays(Backend, triesNewton: false).FindAxialRanges(cases.Select(each => each.Section));
        return [.. cases.SelectMany(each => Shots(each.Seed, each.Section, each.Load))];
    }

    private static IEnumerable<Shot> Shots(int seed, FlatSection section, Forces load)
    {
        if (!load.IsZero)
        {
            yield return new Shot(seed, section, default, section.ToKernel(load), IsNearTip: false);
        }

        Forces moment = load with { N = 0 };
        AxialRange range = section.AxialRange.Value;
        double nearEnd = 1 - Math.Pow(0.5, 1 + seed % 11);
        foreach (double n in (double[])[load.N, nearEnd * range.Compression, nearEnd * range.Tension])
        {
            if (!moment.IsZero && n > range.Compression && n < range.Tension)
            {
                SectionVector start = section.ToKernel(new Forces(n, 0, 0));
                yield return new Shot(seed, section, start, section.ToKernel(moment), IsNearTip: n != load.N);
            }
        }
    }

    private void AssertAgreement(IEnumerable<int> seeds, Predicate<FlatSection> takes)
    {
        var (newton, bracketing) = (new Rays(Backend), new Rays(Backend, triesNewton: false));
        (int count, double worst) = (0, 0);
        List<string> faults = [];
        foreach (Shot[] shots in seeds.Chunk(Group).Select(group => Shots(group, takes)))
        {
            count += shots.Length;
            foreach ((Shot shot, RayHit hit, RayHit other) in shots.Zip(Hits(newton, shots), Hits(bracketing, shots)))
            {
                double difference = hit.Factor == other.Factor ? 0 : Math.Abs(hit.Factor / other.Factor - 1);
                worst = Math.Max(worst, difference);
                if (hit.Found != other.Found || !(difference <= Tolerance))
                {
                    faults.Add($"{shot.Seed}, from {shot.Start}: {hit} against {other}");
                }
            }
        }

        output.WriteLine($"Of {count} rays {newton.Bracketed} fall back, and the worst differs by {worst:E1}.");
        Assert.NotEqual(0, count);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private sealed record Shot(
        int Seed, FlatSection Section, SectionVector Start, SectionVector Direction, bool IsNearTip);
}
