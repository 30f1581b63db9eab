using System.Collections.Concurrent;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;

namespace GpuSections.Tests.Structures.Convergence;

public sealed class ConvergenceTests
{
    private const int Seeds = 100_000, Group = 12_500;

    private static readonly CpuBackend Backend = new();

    /// <summary>The two solvers share only the integration, so each also checks the other.</summary>
    [Fact]
    public void Random_sections_leave_nothing_unconverged_and_carry_what_they_resist() => OverSeeds(Seeds, SectionFaults);

    [Fact]
    public void Random_columns_leave_nothing_unconverged() => OverSeeds(Seeds, seeds => seeds
        .Zip(Limits(seeds, firstMesh: 0))
        .Where(each => each.Second.Outcome == Outcome.Unconverged)
        .Select(each => $"{each.First}: unconverged"));

    [Fact]
    public void Random_columns_are_within_two_per_mille_of_much_finer_meshes() => OverSeeds(1000, seeds => seeds
        .Zip(Limits(seeds, firstMesh: 0), Limits(seeds, firstMesh: 4, Solving.Traced))
        .Where(each => Math.Abs(each.Second.State.Factor - each.Third.State.Factor) > 2e-3 * each.Third.State.Factor)
        .Select(each => $"{each.First}: {each.Second.State.Factor} against {each.Third.State.Factor}"));

    private static void OverSeeds(int count, Func<int[], IEnumerable<string>> faults)
    {
        ConcurrentBag<string> found = [];
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, count).Chunk(Group), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            seeds => faults(seeds).ToList().ForEach(found.Add));
        Assert.True(found.IsEmpty, string.Join('\n', found));
    }

    private static ColumnLimit[] Limits(int[] seeds, int firstMesh, Solving way = Solving.Direct)
    {
        var method = new GeneralMethod(Backend, firstMesh);
        int[] columns = Array.ConvertAll(seeds, seed => method.Add(new RandomMembers(seed).Column(), way: way));
        method.Solve();
        return Array.ConvertAll(columns, column => method[column]);
    }

    private static IEnumerable<string> SectionFaults(int[] seeds)
    {
        var (rays, problems) = (new Rays(Backend), new ProblemSet(Backend));
        var cases = seeds.Select(seed => new RandomMembers(seed))
            .Select(random => (Random: random, Section: random.Section(ultimateOnly: true)))
            .Select(each => (each.Section, Load: each.Random.Load(each.Section)))
            .ToArray();
        rays.FindAxialRanges(cases.Select(each => each.Section));
        var queued = Array.ConvertAll(cases, each =>
        {
            (FlatSection section, Forces load) = each;
            AxialRange range = section.AxialRange.Value;
            bool hasMoment = (load.My != 0 || load.Mz != 0) && load.N >= range.Compression && load.N <= range.Tension;
            int along = rays.Add(section, default, section.ToKernel(load));
            SectionVector axial = section.ToKernel(new Forces(load.N, 0, 0));
            int atN = hasMoment ? rays.Add(section, axial, section.ToKernel(load with { N = 0 })) : along;
            Equilibrium? state = section.IsContinuous ? Equilibrium.Queue(problems, section, section.ToKernel(load)) : null;
            return (Section: section, Along: along, AtN: atN, State: state);
        });
        rays.Solve();
        problems.Solve();
        foreach ((int seed, var (section, along, atN, state)) in seeds.Zip(queued))
        {
            double factor = rays[along].Factor;
            if (section.AxialRange.Value.Outcome == Outcome.Unconverged || !rays[along].Found || !rays[atN].Found
                || state?.Outcome == Outcome.Unconverged)
            {
                yield return $"{seed}: unconverged";
            }
            else if ((state?.Outcome == Outcome.NoSolution && factor > 1.0001)
                || (state?.Outcome == Outcome.Solved && factor < 0.9999))
            {
                yield return $"{seed}: the resistance is {factor} times the load, but equilibrium says {state?.Outcome}";
            }
        }
    }
}
