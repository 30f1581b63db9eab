using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Resistance;

/// <summary>Under a softening law the resistance is the most that any plane within the limits carries.</summary>
public sealed class SofteningTests(ITestOutputHelper output)
{
    private static readonly ReferenceSection Square =
        SquareColumn.Section.With(Role.Concrete, ReferenceLaw.Sargin(38, 33000, 0.0022, 0.0035));

    /// <summary>In kN, from a scan of uniform strains.</summary>
    private static double CentricPeak { get; } =
        Enumerable.Range(1500, 2000).Min(step => Square.Forces(new Plane(-1e-6 * step, 0, 0)).N);

    [Fact]
    public void Centric_compression_is_resisted_up_to_the_peak()
    {
        JobOutcome outcome = TestJob.RunAll(Square.Job("kind: resistance, loads: [{N: -1000}]"));
        Row diagram = TestJob.Run(Square.Job("kind: interaction, points: 8"))[0];
        Row contour = TestJob.Run(
            Square.Job($"kind: interaction, diagram: My-Mz, points: 8, loads: [{{N: {0.995 * CentricPeak}}}]"))[0];

        Agreement.Near(-1000 / CentricPeak, outcome.Tables["results"][0]["utilisation"], 1e-4);
        Agreement.Near(CentricPeak, diagram["N_min_kN"], 1e-4);
        Assert.True(contour["My_max_kNm"] > 0);
        Assert.Empty(outcome.Warnings);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.9)]
    [InlineData(0.99)]
    public void The_resisting_moment_is_the_peak_of_the_moment_curvature_curve(double share)
    {
        string loads = $"loads: [{{N: {share * CentricPeak}, My: 2, Mz: 1}}]";
        Row check = TestJob.Run(Square.Job($"kind: resistance, {loads}"))[0];
        Row curve = TestJob.Run(Square.Job($"kind: moment-curvature, {loads}"))[0];

        Agreement.Near(curve["M_peak_kNm"], double.Hypot(check["My_Rd_kNm"], check["Mz_Rd_kNm"]), 1e-4);
        Assert.Equal(curve["M_peak_kNm"] > curve["M_ultimate_kNm"], check.Text("governing_limit") == "peak");
    }

    [Fact]
    public void A_brittle_section_resists_its_cracking_load()
    {
        List<Row> rows = TestJob.Run("""
            materials:
              concrete: {law: points, points: [[-0.0035, -30], [-0.001, -30], [0, 0], [1e-4, 3], [1.00001e-4, 0]]}
            section: {shape: rectangle, b: 200, h: 600}
            analysis: {kind: resistance, loads: [{My: 18}, {N: 90}]}
            """);

        Agreement.Near(18e6 / (3 * 200 * 600 * 600 / 6.0), rows[0]["utilisation"], 1e-4);
        Agreement.Near(90e3 / (3 * 200 * 600), rows[1]["utilisation"], 1e-4);
    }

    /// <summary>A plane past the peak that curves against its moment is unstable, and does not count.</summary>
    [Fact]
    public void No_stable_plane_carries_more() => Agreement.Over(11, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed).With(Role.Concrete, random.Sargin())
            .With(Role.Steel, ReferenceLaw.Steel(355, 210000, 0.02));
        Load[] loads =
        [
            .. Enumerable.Range(0, 40).Select(_ => section.Ultimate(random.Plane(section))).OfType<Plane>()
                .Select(plane => section.Forces(random.Between(0.55, 1) * plane))
                .Where(load => section.Size(load) > 0.01 * section.Squash),
        ];
        string Job(string kind, params Load[] rows) => section.Job($"kind: {kind}, loads: [{string.Join(", ", rows)}]");
        foreach ((Load load, Row row, Row state) in
            loads.Zip(TestJob.Run(Job("resistance", loads)), TestJob.Run(Job("stresses", loads))))
        {
            string Describe() => $"{row}\n{Job("resistance", load)}";
            double excess = (row["utilisation"] - 1) * (state.Status == "ok" ? 1 : -1);
            agreement.Within("verdict", Math.Max(0, excess), 1e-4, Describe);
            if (!row.IsNull("eps0"))
            {
                var resistance = new Load(load.N, row["My_Rd_kNm"], row["Mz_Rd_kNm"]);
                Plane plane = Plane.Of(row);
                double residual = section.Size(section.Forces(plane) - resistance) / section.Squash;
                double overuse = Math.Max(0, section.Usage(plane) - 1);
                agreement.Within("forces", residual, 1e-4, Describe);
                agreement.Within("usage", overuse, section.UsageTolerance(plane), Describe);
            }
        }
    });
}
