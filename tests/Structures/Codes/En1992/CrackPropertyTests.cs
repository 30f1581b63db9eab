using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Tests.Structures.Codes.En1992;

/// <summary>
/// What must hold for the crack width of any section under any load. Each seed draws one of each shape.
/// </summary>
public class CrackPropertyTests
{
    private const int Seeds = 6, Steps = 60;

    /// <summary>No <c>w_max</c> is less, so a narrower crack decides no verdict.</summary>
    private const double LeastLimit = 0.01;

    public static TheoryData<string, int> All => Cases(CrackedSample.Shapes);

    /// <summary>In any other section, a new force may oppose the moment that stretches some face.</summary>
    public static TheoryData<string, int> Symmetric => Cases("column", "chamfered", "box", "circle");

    [Theory]
    [MemberData(nameof(All))]
    public void A_negligible_load_changes_nothing(string shape, int seed)
    {
        const double Tiny = 1e-5;
        var sample = new CrackedSample(shape, seed, mayShrink: true);
        Forces[] nudges =
        [
            default, new(Tiny, 0, 0), new(-Tiny, 0, 0), new(0, Tiny, 0), new(0, -Tiny, 0), new(0, 0, Tiny),
            new(0, Tiny, -Tiny),
        ];

        double[] widths = sample.Widths(sample.Loads().SelectMany(load => nudges.Select(nudge => Sum(load, nudge, 1))));

        Assert.All(
            widths.Chunk(nudges.Length), group => Assert.Equal(group.Min(), group.Max(), 1e-5 + (1e-4 * group.Max())));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Turning_or_mirroring_the_section_with_its_load_changes_nothing(string shape, int seed)
    {
        var sample = new CrackedSample(shape, seed, mayShrink: true);
        Forces[] loads = sample.Loads();
        Point turn = Point.Direction(17 + (41 * seed));
        Func<Point, Point>[] moves = [point => point.Turned(turn), point => new Point(-point.Y, point.Z)];

        double[] widths = sample.Widths(loads);

        Assert.Contains(widths, width => width > 0.05);
        Assert.All(
            moves.SelectMany(move => widths.Zip(sample.Widths(loads, move))),
            pair => Assert.Equal(pair.First, pair.Second, 1e-7 + (1e-5 * pair.First)));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_larger_load_never_narrows_the_crack(string shape, int seed) =>
        AssertGrowing(shape, seed, (_, load) => [(default, load)]);

    [Theory]
    [MemberData(nameof(Symmetric))]
    public void More_tension_never_narrows_the_crack(string shape, int seed) =>
        AssertGrowing(shape, seed, (sample, load) => [(load, new Forces(sample.Force, 0, 0))]);

    /// <summary>Under tension it can, since the code's k2 and hc,eff then fall as the moment grows.</summary>
    [Theory]
    [MemberData(nameof(Symmetric))]
    public void Without_tension_a_moment_about_the_other_axis_never_narrows_the_crack(string shape, int seed) =>
        AssertGrowing(shape, seed, (sample, load) =>
        [
            (new Forces(Math.Min(load.N, 0), 0, load.Mz), new Forces(0, sample.Moment, 0)),
            (new Forces(Math.Min(load.N, 0), load.My, 0), new Forces(0, 0, sample.Moment)),
        ]);

    /// <summary>Without shrinkage, whose cracks a load may close.</summary>
    private static void AssertGrowing(
        string shape, int seed, Func<CrackedSample, Forces, (Forces Start, Forces Added)[]> paths)
    {
        var sample = new CrackedSample(shape, seed, mayShrink: false);
        Forces[] loads =
        [
            .. sample.Loads().SelectMany(load => paths(sample, load)).SelectMany(path =>
                Enumerable.Range(0, Steps).Select(step => Sum(path.Start, path.Added, (double)step / Steps))),
        ];
        foreach ((Forces Load, double Width)[] path in loads.Zip(sample.Widths(loads)).Chunk(Steps))
        {
            foreach (((Forces Load, double Width) before, (Forces Load, double Width) after) in path.Zip(path[1..]))
            {
                (double n, double my, double mz) = after.Load;
                Assert.True(
                    Math.Max(after.Width, LeastLimit) >= before.Width - 1e-7,
                    $"{before.Width} falls to {after.Width} at {n}, {my}, {mz}.");
            }
        }
    }

    private static Forces Sum(Forces load, Forces added, double share) =>
        new(load.N + (share * added.N), load.My + (share * added.My), load.Mz + (share * added.Mz));

    private static TheoryData<string, int> Cases(params string[] shapes)
    {
        TheoryData<string, int> cases = [];
        foreach (int seed in Enumerable.Range(0, Seeds))
        {
            Array.ForEach(shapes, shape => cases.Add(shape, seed));
        }

        return cases;
    }
}
