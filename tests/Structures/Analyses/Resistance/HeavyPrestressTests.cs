using GpuSections.Tests.Structures.Analyses.Charts;
using GpuSections.Tests.Studies.Reports;
using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Resistance;

/// <summary>Sections that break under their prestress alone, so that zero forces lie outside their surface.</summary>
public sealed class HeavyPrestressTests(ITestOutputHelper output)
{
    // The parabola-rectangle fills 17/21 of its compression zone, with the force at 99/238 of its depth.
    private const double Fill = 17.0 / 21, Lever = 99.0 / 238;
    private const double Fc = 30, Fp = 1400, Ep = 200_000, Prestrain = 0.006, Area = 1500;
    private const double Flange = 2000, Web = 250, Height = 800, Depth = 720;

    /// <summary>In kNm. The tendon yields, and the compression zone lies in the flange.</summary>
    private static double MostMoment(double area) =>
        area * Fp * (Depth - Lever * area * Fp / (Fill * Fc * Flange)) / 1e6;

    /// <summary>In kNm. The foot of the web is crushed, and the tendon is elastic.</summary>
    private static double LeastMoment(double area)
    {
        const double Cover = Height - Depth;
        double Pull(double x) => area * Ep * (Prestrain - 0.0035 * (x - Cover) / x);
        double x = Roots.Bisect(zone => Fill * Fc * Web * zone - Pull(zone), Cover, Height);
        return Pull(x) * (Lever * x - Cover) / 1e6;
    }

    [Theory]
    [InlineData("both")]
    [InlineData("y")]
    public void A_moment_passes_between_the_least_and_the_greatest(string axes)
    {
        (double least, double most) = (LeastMoment(Area), MostMoment(Area));
        double[] moments = [0.99 * least, 1.01 * least, 0.99 * most, 1.01 * most];
        List<Row> rows = TestJob.Run(Girder($"kind: resistance, axes: {axes}, loads: [{List(moments)}]"));

        Assert.Equal([false, true, true, false], rows.Select(row => row.Flag("passes")));
        Assert.All(rows.Zip([1 / 0.99, 1 / 1.01, 0.99, 1.01]), each =>
        {
            Agreement.Near(each.Second, each.First["utilisation"], 1e-6);
            Agreement.Near(most, each.First["My_Rd_kNm"], 1e-6);
        });
        Assert.Contains("too small", rows[0].Reason);
    }

    [Theory]
    [InlineData("{N: 0}")]
    [InlineData("{My: -50}")]
    [InlineData("{Mz: 50}")]
    public void A_load_that_cannot_hold_the_prestress_fails(string load)
    {
        Row row = TestJob.Run(Girder($"kind: resistance, loads: [{load}]"))[0];

        Assert.False(row.Flag("passes"));
        Assert.True(row.IsNull("utilisation") && row.IsNull("My_Rd_kNm"));
        Assert.Contains("needs a load", row.Reason);
    }

    [Fact]
    public void The_diagrams_pass_through_both_moments()
    {
        List<Row> curve = TestJob.RunAll(Girder("kind: interaction")).Tables["curves"];
        double[] crossings = [.. curve.Where(row => Math.Abs(row["N_kN"]) < 1e-2).Select(row => row["My_kNm"])];
        Row contour = TestJob.Run(Girder("kind: interaction, diagram: My-Mz"))[0];

        Agreement.Near(LeastMoment(Area), crossings.Min(), 1e-4);
        Agreement.Near(MostMoment(Area), crossings.Max(), 1e-4);
        Agreement.Near(LeastMoment(Area), contour["My_min_kNm"], 1e-4);
        Agreement.Near(MostMoment(Area), contour["My_max_kNm"], 1e-4);
    }

    [Fact]
    public void A_chart_has_the_curve()
    {
        const double Force = Fc * (Flange * 100 + Web * 700);
        List<Row> curve = ChartReading.Curves(Girder($"kind: chart, omega: [{Area * Fp / Force}]"));
        IEnumerable<double> crossings = curve.Zip(curve.Skip(1))
            .Where(pair => pair.First["nu"] < 0 != pair.Second["nu"] < 0)
            .Select(pair => double.Lerp(
                pair.First["mu_y"], pair.Second["mu_y"], pair.First["nu"] / (pair.First["nu"] - pair.Second["nu"])));

        Agreement.Near(MostMoment(Area), crossings.Max() * Force * Height / 1e6, 1e-3);
    }

    [Theory]
    [InlineData(1500, 1.01, true)]
    [InlineData(2500, 1.01, true)]
    [InlineData(1500, 0.99, false)]
    public void Required_steel_minds_the_smallest_load_too(double area, double share, bool exists)
    {
        string loads = List([MostMoment(area), share * LeastMoment(area)]);
        Row row = TestJob.Run(Girder($"kind: required-steel, loads: [{loads}]", area: "100"))[0];

        Assert.Equal(exists ? "ok" : "infeasible", row.Status);
        Agreement.Near(exists ? area : 0, row.IsNull("As_mm2") ? 0 : row["As_mm2"], 1e-4);
    }

    [Fact]
    public void Optimise_takes_the_one_tendon_that_suits_both_loads()
    {
        string loads = List([0.99 * MostMoment(Area), 1.01 * LeastMoment(Area)]);
        Row row = TestJob.Run("sweep: {ap: [1800, 1400, 1500, 1600]}\n" + Girder(
            $"kind: optimise, rates: {{concrete: {{cost: 1}}, tendon: {{cost: 1}}}}, loads: [{loads}]", "=ap"))[0];

        Assert.Equal(Area, row["ap"]);
    }

    [Fact]
    public void The_sheet_shows_the_least_load()
    {
        using var job = new FinishedJob(Girder($"kind: resistance, loads: [{List([0.5 * LeastMoment(Area)])}]"));
        string sheet = File.ReadAllText(job.Call("report", "--variant", "0").Output.Trim());
        string[] line = Assert.Single(FinishedJob.Lines(sheet), line => line[0] == "Least load on the ray");

        Agreement.Near(LeastMoment(Area), double.Parse(line[2], null), 5e-3);
        Assert.Contains("Interaction diagram", sheet);
    }

    /// <summary>The equilibrium solver shares only the integration with the search for the surface.</summary>
    [Fact]
    public void A_load_passes_exactly_if_a_plane_carries_it() => Agreement.Over(10, output, (seed, random, agreement) =>
    {
        ReferenceSection section = Prestressed(seed, random);
        Load Any() => section.Forces(section.Ultimate(random.Plane(section)) ?? default);
        Load[] loads = [.. Enumerable.Range(0, 60).Select(_ =>
            random.Between(0.2, 1.2) * (Any() + random.Between(0, 1) * Any()))];
        string Job(string kind, params Load[] rows) => section.Job($"kind: {kind}, loads: [{string.Join(", ", rows)}]");
        foreach ((Load load, Row check, Row state) in
            loads.Zip(TestJob.Run(Job("resistance", loads)), TestJob.Run(Job("stresses", loads))))
        {
            bool isClose = !check.IsNull("utilisation") && Math.Abs(check["utilisation"] - 1) < 1e-4;
            bool agrees = check.Status == "ok" && (isClose || check.Flag("passes") == (state.Status == "ok"));
            agreement.Holds("verdict", agrees, () => $"{check}\n{state}\n{Job("resistance", load)}");
        }
    });

    /// <summary>Each load lies 1 kNm beside an ultimate plane that crushes the foot.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_load_in_a_dent_fails(bool isBlock) => Agreement.Over(6, output, (seed, _, agreement) =>
    {
        ReferenceLaw concrete = isBlock ? ReferenceLaw.Block(Fc, 0.8, 0.0035) : ReferenceLaw.Parabola(Fc);
        ReferenceLaw tendon = ReferenceLaw.Steel(Fp, Ep) with { FreeStrain = -0.0056 };
        var girder = new ReferenceSection(
            "shape: T, b: 1200, h: 700, bw: 60, hf: 150",
            [new(new Polygon(Drawn.Tee(1200, 700, 60, 150)), Role.Concrete)],
            [new Bar(0, 260, 1100 + 60 * seed, Role.Tendon)], [concrete, tendon, tendon, tendon])
        { Net = false };
        double foot = (350 - girder.Centroid.Z) / 1e3;
        Load Crushed(double x) => girder.Forces(new Plane(-0.0035 + 0.0035 * foot / x, -0.0035 / x, 0));

        // From x = 0.875 m on, a block fills the section, and the two sides of the surface meet.
        Load[] surface = [.. Enumerable.Range(0, 20).Select(step => Crushed(0.7 + (isBlock ? 0.007 : 0.02) * step))];
        foreach (int side in (int[])[-1, 1])
        {
            string loads = string.Join(", ", surface.Select(point => point with { My = point.My + side, Mz = 0 }));
            foreach (Row row in TestJob.Run(girder.Job($"kind: resistance, loads: [{loads}]")))
            {
                agreement.Holds("verdict", row.Flag("passes") == side > 0, row.ToString);
            }
        }
    });

    /// <summary>With a softening law the surface has dents, and near 900 mm² zero forces lie almost on it.</summary>
    [Theory]
    [InlineData("law: points, points: [[-0.0035, -30], [-0.001, -30], [0, 0], [0.0001, 3], [0.00011, 0]]")]
    [InlineData("law: sargin, fc: 30, E: 31000, eps_c: 0.002, eps_cu: 0.0035")]
    public void A_softening_girder_passes_only_what_a_plane_carries(string law)
    {
        List<Row> Run(string kind) => TestJob.Run($$"""
            sweep: {ap: [900, 1200], n: [200, 600], m: [50, 75, 150, 200, 400]}
            materials:
              concrete: {{{law}}}
              tendon: {law: elastic-plastic, fy: 1420, E: 195000, free_strain: -0.0056}
            section:
              parts:
                - {shape: rectangle, b: 1200, h: 150, at: [0, 75]}
                - {shape: rectangle, b: 150, h: 700, at: [0, 350]}
              bars: [{area: =ap, material: tendon, at: [[0, 610]]}]
            analysis: {kind: {{kind}}, loads: [{N: =n, My: =m}]}
            """);
        List<Row> checks = Run("resistance");

        Assert.All(checks, row => Assert.Equal("ok", row.Status));
        Assert.Equal(Run("stresses").Select(row => row.Status == "ok"), checks.Select(row => row.Flag("passes")));
    }

    [Theory]
    [InlineData("N-M")]
    [InlineData("My-Mz")]
    [InlineData("surface")]
    public void Diagram_points_are_ultimate(string diagram) => Agreement.Over(5, output, (seed, random, agreement) =>
    {
        ReferenceSection section = Prestressed(seed, random);
        Load load = section.Forces(new Plane(-0.0005, 0, 0));
        string job = section.Job($"kind: interaction, diagram: {diagram}, points: 12, angles: 4, loads: [{load}]");
        JobOutcome outcome = TestJob.RunAll(job);
        agreement.Holds("solved", outcome.Tables["results"][0].Status == "ok", () => job);
        foreach (Row point in outcome.Tables["curves"].Where(point => !point.IsNull("eps0")))
        {
            Plane plane = Plane.Of(point);
            double residual = section.Size(section.Forces(plane) - Load.Of(point)) / section.Squash;
            agreement.Within("forces", residual, 1e-4, () => $"{point}\n{job}");
            agreement.Within("usage", section.Usage(plane) - 1, 1e-4, () => $"{point}\n{job}");
        }
    });

    /// <summary>The first bar becomes a tendon that pulls with 15 to 50 % of the squash load.</summary>
    private static ReferenceSection Prestressed(int seed, Random random)
    {
        ReferenceSection plain = random.Section((RandomSections.Family)(seed % 5));
        Bar tendon = plain.Bars[0] with { Role = Role.Tendon, Area = random.Between(0.15, 0.5) * plain.Squash };
        return new ReferenceSection(plain.ShapeKeys, plain.Regions, [tendon, .. plain.Bars[1..]], plain.Laws)
        {
            Net = false,
            HasCurvedEdges = plain.HasCurvedEdges,
        };
    }

    private static string List(double[] moments) => string.Join(", ", moments.Select(moment => $"{{My: {moment}}}"));

    private static string Girder(string analysis, string area = "1500") => $$"""
        materials:
          concrete: {law: parabola-rectangle, fc: {{Fc}}, eps_c: 0.002, eps_cu: 0.0035}
          tendon: {law: elastic-plastic, role: rebar, fy: {{Fp}}, E: {{Ep}}, free_strain: {{-Prestrain}}}
        section:
          {shape: T, b: {{Flange}}, h: {{Height}}, bw: {{Web}}, hf: 100, net: false,
           bars: [{area: {{area}}, material: tendon, at: [[0, {{Depth - Height / 2}}]]}]}
        analysis: {{{analysis}}}
        """;
}
