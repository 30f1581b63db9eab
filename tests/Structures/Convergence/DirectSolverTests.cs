using System.Globalization;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Convergence;

/// <summary>Sets the limits that are solved for directly against those that are traced from zero load.</summary>
public sealed class DirectSolverTests(ITestOutputHelper output)
{
    private const double Accuracy = 2e-3;
    private const int Group = 4000, FineMesh = 5;

    private static readonly CpuBackend Backend = new();

    /// <summary>GPUSECTIONS_SEEDS=50 makes it a million columns.</summary>
    [Fact]
    public void Random_columns_have_the_limits_that_the_tracer_finds()
    {
        string times = Environment.GetEnvironmentVariable("GPUSECTIONS_SEEDS") ?? "1";
        int count = 20_000 * int.Parse(times, CultureInfo.InvariantCulture);
        Comparison[] groups = [.. Enumerable.Range(0, count).Chunk(Group).AsParallel().Select(Compare)];
        (int Seed, double Share)[] misses = [.. groups.SelectMany(group => group.Misses).OrderBy(miss => -Math.Abs(miss.Share))];
        (double limits, double tried) = (groups.Sum(group => group.Limits), groups.Sum(group => group.Tried));
        double traced = groups.Sum(group => group.Traced) / limits, givenUp = 1 - (1 - traced) * limits / tried;

        output.WriteLine($"{groups.Sum(group => group.Columns)} columns in compression; {traced:P2} of their limits are traced.");
        output.WriteLine($"The direct way tries {tried / limits:P2}, and gives up on {givenUp:P2} of those.");
        output.WriteLine($"Differences: {groups.Min(each => each.Lowest):P3} to {groups.Max(each => each.Highest):P3}.");
        output.WriteLine($"Of those beyond {Accuracy:P1}, {misses.Length} are also that far from its answer on fine meshes.");
        Assert.True(misses.Length == 0, string.Join('\n', misses.Take(40).Select(miss => $"{miss.Seed}: {miss.Share:P2}")));
        Assert.InRange(givenUp, 0, 0.2);
        Assert.InRange(tried / limits, 0.4, 1);
    }

    /// <summary>Columns with a brief first peak, which long steps jump.</summary>
    [Fact]
    public void A_brief_peak_is_found() =>
        Assert.Empty(Compare([971598, 772505, 60993, 1024040, 322963, 85854, 838416, 359908, 704162]).Misses);

    /// <summary>They snap through where a bar yields, and their paths rise again soon after.</summary>
    [Fact]
    public void A_path_is_not_followed_past_steps_that_failed_at_unstable_states() =>
        Assert.Empty(Compare([116793, 163344, 180116]).Misses);

    [Fact]
    public void A_column_with_one_bar_has_its_first_peak() => Assert.Empty(Compare([1101414, 978961]).Misses);

    [Fact]
    public void A_stubby_column_that_sways_has_the_first_peak_of_its_curve()
    {
        List<Row> rows = TestJob.Run("""
            code: EN1992-1-1:2004
            sweep: {traced: [0, 1]}
            materials: {concrete: C20/25, rebar: B500B}
            section:
              {shape: rectangle, b: 415.64, h: 244.79, bars: [{area: 115.602, perimeter: {ny: 2, nz: 2, edge: 40}}]}
            analysis:
              {kind: column, method: general, length: 1088.75, phi_ef: 0, curves: =traced,
               supports: {braced: false, k_bottom: 0.0090314, k_top: 0}, loads: [{N: -610.467, Mz: -187.19}]}
            """);

        Assert.Equal(1, rows[0]["load_factor"] / rows[1]["load_factor"], Accuracy);
    }

    private static Comparison Compare(int[] seeds)
    {
        (int Seed, Column Column)[] cases =
            [.. seeds.Select(seed => (seed, new RandomMembers(seed).Column())).Where(each => each.Item2.Load.N < 0)];
        GeneralMethod direct = Solved(cases, Solving.Direct), traced = Solved(cases, Solving.Traced);
        double[] shares = [.. cases.Select((_, index) => Difference(direct[index], traced[index]))];

        // Either may have used up its accuracy, so finer meshes decide.
        int[] apart = [.. Enumerable.Range(0, cases.Length).Where(index => !(Math.Abs(shares[index]) <= Accuracy))];
        GeneralMethod fine = Solved([.. apart.Select(index => cases[index])], Solving.Traced, FineMesh);
        (int, double)[] misses =
        [
            .. apart.Select((index, place) => (cases[index].Seed, Share: Difference(direct[index], fine[place])))
                .Where(each => !(Math.Abs(each.Share) <= Accuracy)),
        ];
        ColumnLimit[] limits = [.. Enumerable.Range(0, cases.Length).SelectMany(index => direct.Candidates(index).ToArray())];
        int tried = limits.Count(limit => !limit.HasNoStart && DirectSolver.Takes(limit.Trial));
        return new Comparison(cases.Length, limits.Length, tried, direct.TracedCount, shares.Min(), shares.Max(), misses);
    }

    private static GeneralMethod Solved((int Seed, Column Column)[] cases, Solving way, int firstMesh = 0)
    {
        var method = new GeneralMethod(Backend, firstMesh);
        Array.ForEach(cases, each => method.Add(each.Column, way: way));
        method.Solve();
        return method;
    }

    /// <summary>Positive on the unsafe side.</summary>
    private static double Difference(in ColumnLimit limit, in ColumnLimit reference) =>
        limit.Outcome != reference.Outcome ? double.NaN
        : limit.Outcome != Outcome.Solved || limit.State.Factor == reference.State.Factor ? 0
        : limit.State.Factor / reference.State.Factor - 1;

    private sealed record Comparison(
        int Columns, int Limits, int Tried, int Traced, double Lowest, double Highest, (int Seed, double Share)[] Misses);
}
