using GpuSections.Studies.Reports;
using GpuSections.Tests.Studies.Reports;
using GpuSections.Tests.Worker;
using GpuSections.Worker.Hosting;
using static GpuSections.Tests.Studies.Dxf.TestDrawing;

namespace GpuSections.Tests.Studies.Dxf;

public sealed class DrawingJobTests
{
    private const string Job = $$"""
        code: EN1992-1-1:2004
        materials: {concrete: C30/37, rebar: B500B}
        section: {drawing: a.dxf, {{Layers}}}
        analysis: {kind: resistance, loads: [{N: -900, My: 150, Mz: 20}]}
        """;

    [Theory]
    [InlineData("resistance", "utilisation")]
    [InlineData("required-steel", "As_mm2")]
    public void A_drawn_section_gives_the_result_of_a_typed_one(string kind, string column)
    {
        const string Typed = "shape: rectangle, b: 400, h: 400, "
            + "bars: [{diameter: 25, at: [[-150, 150], [150, 150]]}, {diameter: 12, at: [[-150, -150], [100, -150]]}]";
        string job = Job.Replace("resistance", kind, StringComparison.Ordinal);

        Row typed = TestJob.Run(job.Replace($"drawing: a.dxf, {Layers}", Typed, StringComparison.Ordinal))[0];

        Assert.Equal(typed[column], TestJob.Run(job, ("a.dxf", Column(25)))[0][column], 1e-7 * typed[column]);
    }

    [Theory]
    [InlineData("resistance")]
    [InlineData("required-steel")]
    [InlineData("optimise")]
    public void Drawings_may_be_swept_and_a_sheet_needs_none_of_them(string kind)
    {
        string swept = "sweep: {file: [a.dxf, b.dxf]}\n" + Job.Replace("a.dxf", "=file", StringComparison.Ordinal);
        using var job = new FinishedJob(
            swept.Replace("resistance", kind, StringComparison.Ordinal), ("a.dxf", Column(12)), ("b.dxf", Column(25)));

        string sheet = Report.SheetPage(job.Out, 1);

        Assert.Contains("data-figure=section", sheet);
        Assert.Contains("Bar group 2", sheet);
        Assert.Contains("Strains and stresses", sheet);
        Assert.DoesNotContain("overlaps", sheet);
    }

    [Theory]
    [InlineData(0.4321)]
    [InlineData(5_412_345.321)]
    public void A_column_that_is_symmetric_but_for_rounding_takes_the_nominal_curvature(double offset)
    {
        string job = Job[..Job.IndexOf("analysis", StringComparison.Ordinal)] + "analysis: {kind: column, "
            + "method: nominal-curvature, length: 7000, supports: pinned, phi_ef: 1, "
            + "loads: [{N: -1400, My_top: 60, My_bottom: 40}]}";
        const string Typed = "shape: circle, d: 500, bars: {diameter: 20, ring: {radius: 190, count: 12}}";
        double Rounded(double metres) => Math.Round(offset + 3e-7 + metres, 6);
        string Drawn(double slip) => File(
            Disc("C", Rounded(0), Rounded(0), 0.25) + string.Concat(Enumerable.Range(0, 12).Select(i =>
                Disc("B", Rounded(slip + 0.19 * double.CosPi(i / 6.0)), Rounded(0.19 * double.SinPi(i / 6.0)), 0.01))),
            header: "9 $INSUNITS 70 6");

        Row typed = TestJob.Run(job.Replace($"drawing: a.dxf, {Layers}", Typed, StringComparison.Ordinal))[0];
        Row drawn = TestJob.Run(job, ("a.dxf", Drawn(0)))[0];

        Assert.Equal("ok", drawn.Status);
        Assert.Equal(typed["utilisation"], drawn["utilisation"], 1e-4 * typed["utilisation"]);
        Assert.Equal("out-of-scope", TestJob.Run(job, ("a.dxf", Drawn(0.001)))[0].Status);
    }

    [Fact]
    public void A_changed_drawing_is_another_job()
    {
        using var folder = new TempFolder();
        string job = folder.Write("job.yaml", Job);
        folder.Write("a.dxf", Column(25));
        Study.Load(job).Run(folder["out"]);
        Study.Load(job).Run(folder["out"]);

        folder.Write("a.dxf", Column(20));

        InputException refusal = Assert.Throws<InputException>(() => Study.Load(job).Run(folder["out"]));
        Assert.Contains("of a different job", refusal.Message);
    }

    [Fact]
    public void A_drawing_travels_with_submit()
    {
        using var folder = new TempFolder();
        using var server = new TestServer(new ServerSettings(folder["data"]) { Threads = 1 });
        string job = folder.Write("job.yaml", Job);
        folder.Write("a.dxf", Column(25));

        (int code, _, string messages) = server.Command("submit", job, "--out", folder["out"]);

        Assert.True(code == 0, messages);
        Assert.Equal(TestJob.Run(Job, ("a.dxf", Column(25)))[0]["utilisation"],
            TestJob.Query(folder["out"])[0]["utilisation"]);
        Assert.Contains("2 × Ø 25", Report.SheetPage(folder["out"], 0));
    }

    [Fact]
    public void Small_circles_of_a_bare_law_named_concrete_are_holes()
    {
        Row row = TestJob.Run("materials: {concrete: {law: elastic, E: 30000}}\nanalysis: {kind: properties}\n"
            + "section: {drawing: a.dxf, layers: {C: concrete, D: concrete}}",
            ("a.dxf", File(Square + Disc("D", 99, 99, 30))))[0];

        Assert.Equal(160_000 - 900 * Math.PI, row["A_mm2"], 1e-6);
    }

    [Fact]
    public void The_library_reads_a_drawing_beside_the_job()
    {
        using var folder = new TempFolder();
        folder.Write("a.dxf", File(Square));
        string job = $"materials: {{concrete: {{law: elastic, E: 30000}}}}\nsection: {{drawing: a.dxf, {Plain}}}";
        var forces = new SectionForces[1];

        CrossSection.Load(folder.Write("job.yaml", job)).Integrate([new StrainPlane(-0.001, 0, 0)], forces);

        Assert.Equal(-4800, forces[0].N, 1e-9);
        Assert.Contains("was not uploaded", Assert.Throws<InputException>(() => CrossSection.Parse(job)).Message);
    }

    private static string Column(double diameter) => File(
        Square + Disc("B", 50, 50, diameter / 2) + Disc("B", 350, 50, diameter / 2) + Disc("B", 50, 350, 6)
        + Disc("B", 300, 350, 6));
}
