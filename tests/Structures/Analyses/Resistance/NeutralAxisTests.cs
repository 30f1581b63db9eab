using GpuSections.Tests.Studies.Reports;
using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Resistance;

public sealed class NeutralAxisTests(ITestOutputHelper output)
{
    private const double B = 300, D = 450, As = 900, Fy = 500, Fc = 30;

    /// <summary>The bar lies off centre, so a free neutral axis would tilt.</summary>
    private static readonly ReferenceSection Beam = SquareColumn.Concrete(
        B, 500, ReferenceLaw.Parabola(Fc), ReferenceLaw.Steel(Fy, 200_000), new Bar(80, D - 250, As)) with
    {
        Net = false,
    };

    [Fact]
    public void A_level_axis_gives_the_textbook_beam()
    {
        JobOutcome outcome = TestJob.RunAll("sweep: {held: [y, both]}\n"
            + Beam.Job("kind: resistance, axes: =held, loads: [{My: 100}]"));
        (Row level, Row free) = (outcome.Tables["results"][0], outcome.Tables["results"][1]);

        // The parabola-rectangle fills 17/21 of its depth x, with the force at 99/238 x.
        const double X = As * Fy / (17.0 / 21 * Fc * B), Moment = As * Fy * (D - 99.0 / 238 * X) / 1e6;
        Agreement.Near(Moment, level["My_Rd_kNm"], 1e-6);
        Agreement.Near(X, level["x_mm"], 1e-6);
        Agreement.Near(Moment / (3.5 / X), level["EI_secant_y_kNm2"], 1e-6);
        Assert.True(level.IsNull("Mz_Rd_kNm") && level.IsNull("EI_secant_z_kNm2"));
        Assert.True(free["My_Rd_kNm"] < 0.99 * Moment);
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void A_moment_about_the_other_axis_is_warned_of()
    {
        JobOutcome outcome =
            TestJob.RunAll(Beam.Job("kind: resistance, axes: y, loads: [{My: 100}, {My: 100, Mz: 9}]"));
        List<Row> rows = outcome.Tables["results"];

        Assert.Equal(rows[0]["utilisation"], rows[1]["utilisation"]);
        Assert.Contains("not checked", rows[1].Reason);
        Assert.Contains("not checked", Assert.Single(outcome.Warnings));
    }

    [Fact]
    public void The_sheet_shows_the_moment_of_the_restraint()
    {
        using var job = new FinishedJob(Beam.Job("kind: resistance, axes: y, loads: [{My: 100, Mz: 9}]"));
        string sheet = File.ReadAllText(job.Call("report", "--variant", "0").Output.Trim());
        string[] sum = Assert.Single(FinishedJob.Lines(sheet), line => line[0] == "Sum");

        Agreement.Near(As * Fy * 80 / 1e6, double.Parse(sum[^1].TrimStart('-', '−'), null), 1e-3);
        Assert.Contains("Interaction diagram", sheet);
    }

    [Fact]
    public void Linear_laws_give_the_cracked_section_of_the_textbook()
    {
        const double Ec = 25_000, Ratio = 200_000 / Ec * As / (B * D);
        ReferenceSection beam = SquareColumn.Concrete(
            B, 500, ReferenceLaw.Elastic(Ec, tension: false), ReferenceLaw.Elastic(200_000), new Bar(0, D - 250, As));
        List<Row> rows = TestJob.Run(beam.Job("kind: stresses, loads: [{My: 60}, {N: 0}]"));

        double x = D * (Math.Sqrt(Ratio * Ratio + 2 * Ratio) - Ratio);
        double stiffness = Ec * B * x * x * x / 3 + 200_000 * As * (D - x) * (D - x);
        Agreement.Near(x, rows[0]["x_mm"], 1e-8);
        Agreement.Near(stiffness / 1e9, rows[0]["EI_secant_y_kNm2"], 1e-8);
        Assert.True(rows[1].IsNull("x_mm") && rows[1].IsNull("EI_secant_y_kNm2"));
    }

    [Fact]
    public void A_parameter_keeps_the_name_of_a_new_column()
    {
        Row row = TestJob.Run("sweep: {x_mm: [100]}\n" + Beam.Job("kind: resistance, loads: [{My: =x_mm}]"))[0];

        Assert.Equal(100, row["x_mm"]);
        Assert.False(row.IsNull("result_x_mm"));
    }

    [Fact]
    public void Level_ultimate_planes_lie_on_the_resistance() => Agreement.Over(22, output, (seed, random, agreement) =>
    {
        ReferenceSection section = random.Section(seed).With(Role.Steel, ReferenceLaw.Steel(355, 210000, 0.02));
        section = random.Next(2) == 0 ? random.WithReference(section) : section;
        bool aboutY = seed % 2 == 0;
        Plane Level(Plane plane) => aboutY ? plane with { ChiZ = 0 } : plane with { ChiY = 0 };
        Load[] loads =
        [
            .. Enumerable.Range(0, 30).Select(_ => section.Ultimate(Level(random.Plane(section)))).OfType<Plane>()
                .Select(section.Forces).Where(load => section.Size(load) > 0.01 * section.Squash)
                .Select(load => 0.8 * load),
        ];
        string Job(params Load[] rows) =>
            section.Job($"kind: resistance, axes: {(aboutY ? "y" : "z")}, loads: [{string.Join(", ", rows)}]");
        foreach ((Load load, Row row) in loads.Zip(TestJob.Run(Job(loads))))
        {
            agreement.Within("utilisation", row["utilisation"] / 0.8 - 1, 1e-4, () => $"{row}\n{Job(load)}");
            string held = aboutY ? "chi_z_per_m" : "chi_y_per_m";
            agreement.Holds("level", row.IsNull(held) || row[held] == 0, () => $"{row}\n{Job(load)}");
        }
    });
}
