using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Interaction;

public sealed class InteractionTests(ITestOutputHelper output)
{
    private const string Centric = "limits: {centric: 0.002}";

    [Fact]
    public void Every_point_is_ultimate_and_has_utilisation_one() => Agreement.Over(22, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed) with { Centric = 0.002 };
        double squash = section.Squash;
        var load = new Load(-random.Between(0.05, 0.6) * squash, random.OneOf(1, 0, random.Between(-1, 1)), random.OneOf(0, 0.7));
        string diagram = random.OneOf("N-M", "My-Mz", "surface, angles: 4");
        string job = section.Job($"kind: interaction, {Centric}, points: 16, diagram: {diagram}, loads: [{load}]");
        JobOutcome outcome = TestJob.RunAll(job);
        if (!agreement.Holds(
            "solved", outcome.Tables["results"][0].Status == "ok", () => $"{outcome.Tables["results"][0]}\n{job}"))
        {
            return;
        }

        Row[] points = [.. outcome.Tables["curves"].Where(point => section.Size(Load.Of(point)) > 1e-3 * squash)];
        List<Row> checks =
            TestJob.Run(section.Job($"kind: resistance, {Centric}, loads: [{string.Join(", ", points.Select(Load.Of))}]"));
        foreach ((Row point, Row check) in points.Zip(checks))
        {
            string Describe() => $"{point}\n{job}";
            Load forces = Load.Of(point);
            agreement.Within("utilisation", check["utilisation"] - 1, 1e-4, Describe);
            double across = load is { My: 0, Mz: 0 } ? forces.Mz : forces.Mz * load.My - forces.My * load.Mz;
            double outOfPlane = diagram switch { "My-Mz" => forces.N - load.N, "N-M" => across / section.Radius, _ => 0 };
            agreement.Within("in the diagram's plane", outOfPlane / squash, 1e-6, Describe);
            if (!point.IsNull("eps0"))
            {
                agreement.Within("forces", section.Size(section.Forces(Plane.Of(point)) - forces) / squash, 1e-4, Describe);
                agreement.Within("usage", section.Usage(Plane.Of(point)) - 1, section.UsageTolerance(Plane.Of(point)), Describe);
            }
        }
    });

    [Fact]
    public void The_corners_of_the_diagram_are_among_its_points()
    {
        const double Yield = 435 / 205000.0;
        ReferenceSection section = SquareColumn.Section;
        List<Row> points = Curves(section, $"{Centric}, points: 8");
        Plane Through(double top, double z, double strain) =>
            new(top + (strain - top) * 200 / (z + 200), 1e3 * (strain - top) / (z + 200), 0);
        Plane[] corners =
        [
            new(-0.002, 0, 0), new(0.045, 0, 0), Through(-0.0035, 138, Yield), Through(-0.0035, 138, 0.045),
            Through(-0.0035, 200, 0),
            Through(-0.0035, 0, Yield), Through(-0.0035, -138, -Yield),
        ];
        Assert.All(corners, plane =>
        {
            AssertCorner(section, points, section.Forces(plane));
            AssertCorner(section, points, section.Forces(plane with { ChiY = -plane.ChiY }));
        });
    }

    [Fact]
    public void So_are_the_plastic_corners_on_both_sides_of_each_row_of_bars()
    {
        ReferenceSection section = SquareColumn.Gross.Changed(law => law.RigidPlastic());
        List<Row> points = Curves(section, "limits: plastic, points: 8");
        double[] axes = [-201, -138.00001, -137.99999, -0.00001, 0.00001, 137.99999, 138.00001, 201];
        Assert.All(axes, z => AssertCorner(section, points, section.Forces(new Plane(-z / 1e3, 1, 0))));
    }

    [Theory]
    [InlineData("N-M")]
    [InlineData("My-Mz")]
    public void A_diagram_goes_round_once_and_closes(string diagram)
    {
        ReferenceSection section = new Random(4).Section(RandomSections.Family.HollowPolygon);
        Load[] points = [.. Curves(section, $"diagram: {diagram}, loads: [{{N: -900, My: 1}}]").Select(Load.Of)];
        Assert.InRange(section.Size(points[0] - points[^1]), 0, 1e-6 * section.Squash);
        double[] angles =
            [.. points.Select(point => Math.Atan2(point.My, diagram == "N-M" ? (point.N + 900) * section.Radius : point.Mz))];
        double[] turns = [.. angles.Zip(angles[1..], (from, to) => Math.IEEERemainder(to - from, 2 * Math.PI))];
        Assert.Equal(2 * Math.PI, Math.Abs(turns.Sum()), 1e-6);
        Assert.Equal(2 * Math.PI, turns.Sum(Math.Abs), 1e-6);
    }

    [Fact]
    public void The_meridians_of_a_surface_meet_at_both_poles()
    {
        ReferenceSection section = new Random(4).Section(RandomSections.Family.HollowPolygon);
        Load[][] meridians =
        [
            .. Curves(section, "diagram: surface, angles: 8, points: 16")
                .GroupBy(point => point["angle_deg"], (_, points) => points.Select(Load.Of).ToArray()),
        ];
        Assert.True(meridians.Length >= 8);
        Load[] poles =
            [section.Forces(new Plane(-0.0035, 0, 0)), section.Forces(section.Ultimate(new Plane(1e-3, 0, 0)) ?? new(1, 0, 0))];
        Assert.All(meridians, meridian => Assert.All(poles, pole =>
            Assert.InRange(
                Math.Min(section.Size(meridian[0] - pole), section.Size(meridian[^1] - pole)), 0, 1e-4 * section.Squash)));
    }

    [Fact]
    public void The_secant_stiffness_of_a_section_that_stays_elastic_is_its_bending_stiffness()
    {
        ReferenceSection elastic = SquareColumn.Concrete(300, 500, ReferenceLaw.Points((-0.002, -60), (0.002, 60)), null);
        Row[] bent = [.. Curves(elastic, "loads: [{My: 2, Mz: 1}]").Where(point => Math.Abs(point["My_kNm"]) > 1)];
        Assert.True(bent.Length > 40);
        Assert.All(bent, point =>
        {
            Agreement.Near(30e6 * 0.3 * 0.125 / 12, point["EI_secant_y_kNm2"], 1e-4);
            Agreement.Near(30e6 * 0.5 * 0.027 / 12, point["EI_secant_z_kNm2"], 1e-4);
        });
    }

    [Fact]
    public void A_contour_beyond_the_squash_load_is_infeasible_and_has_no_points()
    {
        JobOutcome outcome =
            TestJob.RunAll(SquareColumn.Section.Job("kind: interaction, diagram: My-Mz, loads: [{N: -5000}, {N: -4900}]"));
        Assert.Equal(["infeasible", "ok"], outcome.Tables["results"].Select(row => row.Status));
        Assert.Equal(["2"], outcome.Tables["curves"].Select(point => point.Text("load")).Distinct());
    }

    private static List<Row> Curves(ReferenceSection section, string keys) =>
        TestJob.RunAll(section.Job($"kind: interaction, {keys}")).Tables["curves"];

    private static void AssertCorner(ReferenceSection section, List<Row> points, Load corner)
    {
        Row nearest = points.Where(point => point.Flag("is_corner")).MinBy(point => section.Size(Load.Of(point) - corner));
        Assert.True(
            section.Size(Load.Of(nearest) - corner) < 1e-4 * section.Squash, $"{corner} is missing; the nearest is {nearest}");
    }
}
