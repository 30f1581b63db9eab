using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Resistance;

/// <summary>Faults that section programs are known for.</summary>
public sealed class CommonFaultTests(ITestOutputHelper output)
{
    private static readonly (double Y, double Z)[] Angle = [(0, 0), (700, 0), (700, 250), (250, 250), (250, 800), (0, 800)];
    private static readonly (double Y, double Z)[] Bars = [(50, 50), (650, 50), (650, 200), (50, 750), (200, 750)];

    [Fact]
    public void Turning_moving_or_reversing_an_outline_changes_nothing() => Agreement.Over(6, output, (seed, random, agreement) =>
    {
        (double turn, double y, double z) = (random.Between(0, 360), random.Between(-5e5, 5e5), random.Between(-5e5, 5e5));
        (double Y, double Z)[] outline = Drawn.Turned(Angle, turn, y, z);
        Load[] loads = Loads(random);
        Load Turned(Load load) => Drawn.Turned([(load.My, load.Mz)], turn)[0] is var (my, mz) ? new(load.N, my, mz) : load;
        string moved = Job(Outline(seed % 2 == 0 ? outline : [.. Enumerable.Reverse(outline)]), Drawn.Turned(Bars, turn, y, z),
            loads.Select(Turned));
        Compare(Job(Outline(Angle), Bars, loads), moved, agreement);
    });

    [Fact]
    public void Overlapping_parts_count_once_in_either_order() => Agreement.Over(2, output, (seed, random, agreement) =>
    {
        string[] legs =
            ["{shape: rectangle, b: 700, h: 250, at: [350, 125]}", "{shape: rectangle, b: 250, h: 800, at: [125, 400]}"];
        Load[] loads = Loads(random);
        string parts = Job($"parts: [{legs[seed % 2]}, {legs[1 - seed % 2]}]", [.. Enumerable.Reverse(Bars)], loads);
        Compare(Job(Outline(Angle), Bars, loads), parts, agreement);
    });

    [Fact]
    public void Moments_refer_to_the_gross_centroid_or_the_given_point() => Agreement.Over(3, output, (_, random, agreement) =>
    {
        const double Flange = 700 * 250, Web = 250 * 550;
        (double y, double z) = (random.Between(-200, 900), random.Between(-200, 900));
        (double dy, double dz) =
            ((Flange * 350 + Web * 125) / (Flange + Web) - y, (Flange * 125 + Web * 525) / (Flange + Web) - z);
        Load[] loads = Loads(random);
        IEnumerable<Load> shifted = loads.Select(load => (load with { N = 0 }) + Load.At(1e3 * load.N, dy, dz));
        Compare(Job(Outline(Angle), Bars, loads), Job($"{Outline(Angle)}, reference: [{y}, {z}]", Bars, shifted), agreement);
    });

    [Fact]
    public void The_resistance_lies_along_the_moment_not_across_the_neutral_axis()
    {
        Row row = TestJob.Run(Job(Outline(Angle), Bars, [new Load(-1000, 100, 0)]))[0];
        var angle = new ReferenceSection(
            "", [new(new Polygon(Angle), Role.Concrete)], [.. Bars.Select(at => new Bar(at.Y, at.Z, Math.PI * 12.5 * 12.5))],
            [ReferenceLaw.Parabola(20), null, ReferenceLaw.Steel(435, 200000, 0.025)]);
        Plane plane = Plane.Of(row);
        Assert.Equal(0, row["Mz_Rd_kNm"]);
        Assert.Equal(0, angle.Forces(plane).Mz, 0.01);
        Assert.True(Math.Abs(angle.Forces(plane with { ChiZ = 0 }).Mz) > 10);
    }

    [Fact]
    public void Without_a_moment_there_is_a_utilisation_but_no_resisting_moment()
    {
        const double Steel = 8 * SquareColumn.BarArea;
        List<Row> rows = TestJob.Run(SquareColumn.Section.Job(
            "kind: resistance, limits: {centric: 0.002}, loads: [{N: 900}, {N: -9000}, {N: 0}, {N: -9000, My: 1e-9}]"));
        Agreement.Near(900e3 / (435 * Steel), rows[0]["utilisation"], 1e-4);
        Agreement.Near(9000e3 / (410 * Steel + 20 * (160000 - Steel)), rows[1]["utilisation"], 1e-4);
        Agreement.Near(rows[1]["utilisation"], rows[3]["utilisation"], 1e-4);
        Assert.Equal(0, rows[2]["utilisation"]);
        Assert.Equal([true, false, true, false], rows.Select(row => row.Flag("passes")));
        Assert.All(rows, row => Assert.True(row.Status == "ok" && row.IsNull("My_Rd_kNm") && row.IsNull("eps0")));
    }

    [Fact]
    public void Plain_concrete_has_no_utilisation_for_a_force_outside_it()
    {
        ReferenceSection plain = SquareColumn.Concrete(300, 400, ReferenceLaw.Block(20, 0.8, 0.0035), null);
        List<Row> rows = TestJob.Run(plain.Job(
            "kind: resistance, loads: [{N: 1}, {My: 1}, {N: -100, My: 20.1}, {N: -100, Mz: 16}, "
            + "{N: -100, My: 19}, {N: -100, My: 19.98}]"));
        Assert.All(rows[..4], row => Assert.True(row.IsNull("utilisation") && !row.Flag("passes"), row.ToString()));
        Agreement.Near(100e3 / (20 * 300 * 20), rows[4]["utilisation"], 1e-4);
        Agreement.Near(100e3 / (20 * 300 * 0.4), rows[5]["utilisation"], 1e-4);
        Agreement.Near(100 * (0.2 - 0.1 / 12), rows[2]["My_Rd_kNm"], 1e-4);
    }

    private static Load[] Loads(Random random) =>
        [.. Enumerable.Range(0, 30).Select(
            _ => new Load(random.Between(-7000, 900), random.Between(-400, 400), random.Between(-400, 400)))];

    private static string Outline((double, double)[] corners) => $"shape: polygon, points: {Drawn.List(corners)}";

    private static string Job(string shape, (double, double)[] bars, IEnumerable<Load> loads) => $$"""
        materials: {concrete: {{ReferenceLaw.Parabola(20).Yaml}}, rebar: {{ReferenceLaw.Steel(435, 200000, 0.025).Yaml}} }
        section: { {{shape}}, bars: [{diameter: 25, at: {{Drawn.List(bars)}} }]}
        analysis: {kind: resistance, limits: {centric: 0.002}, loads: [{{string.Join(", ", loads)}}]}
        """;

    private static void Compare(string job, string sameAgain, Agreement agreement)
    {
        foreach ((Row first, Row second) in TestJob.Run(job).Zip(TestJob.Run(sameAgain)))
        {
            agreement.Within(
                "utilisation", second["utilisation"] / first["utilisation"] - 1, 1e-6, () => $"{first}\n{second}\n{sameAgain}");
        }
    }
}
