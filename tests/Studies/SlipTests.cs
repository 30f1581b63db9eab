using GpuSections.Studies.Runs;

namespace GpuSections.Tests.Studies;

/// <summary>Jobs that can run, but hardly mean what they say.</summary>
public sealed class SlipTests
{
    private const string Beam = "shape: rectangle, b: 300, h: 500";

    [Theory]
    [InlineData("sweep: {depth: [1, 2]}", Beam, "so it changes no result. Write '=depth'")]
    [InlineData("sweep: {h: [400, 600]}", Beam, "Write 'h: =h' in line 4")]
    [InlineData("sweep: {h: [400, 600]}\nwhere: h > 0", Beam, "only 'where' reads")]
    [InlineData("variants: v.csv", "shape: rectangle, b: =b, h: 500", "v.csv:1: h: nothing reads this column")]
    [InlineData("", "shape: rectangle, b: 30, h: 50", "if these are cm, write 300 by 500")]
    [InlineData("", "shape: rectangle, b: 100, h: 22", "if these are cm, write 1000 by 220")]
    [InlineData("", "shape: circle, d: 80", "if these are cm, write 800 by 800")]
    [InlineData("", Beam + ", bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, cover: 3.5}}]", "cover: 3.5 mm is")]
    [InlineData("", Beam + ", bars: [{area: 300, perimeter: {ny: 2, nz: 2, edge: 5}}]", "for 5 cm, write 50")]
    [InlineData("", Beam + ", bars: [{diameter: 20, ring: {count: 6, cover: 30, link: 1}}]", "link: 1 mm")]
    [InlineData("", Beam + ", bars: [{area: 300, ring: {count: 6, radius: 11}}]", "for 11 cm, write 110")]
    [InlineData("", Beam + ", bars: [{diameter: 2.5, at: [0, 200]}]", "for 2.5 cm, write 25")]
    public void A_slip_is_warned_of_with_what_to_write(string top, string section, string words) =>
        Assert.Contains(words, Assert.Single(Warnings(top, section)), StringComparison.Ordinal);

    [Theory]
    [InlineData("variants: v.csv", "shape: rectangle, b: =b, h: =h")]
    [InlineData("sweep: {k: [1, 2]}", "shape: rectangle, b: 300, h: '=max(400, 300 * k)'")]
    [InlineData("", "shape: rectangle, b: 1000, h: 40")]
    [InlineData("", "shape: rectangle, b: 100, h: 100, bars: [{diameter: 6, perimeter: {ny: 2, nz: 2, cover: 10}}]")]
    [InlineData("", Beam + ", bars: [{area: 300, perimeter: {ny: 2, nz: 2, edge: 0}}]")]
    [InlineData("", "shape: rectangle, b: 20, h: 50, material: rebar")]
    public void What_may_be_meant_is_not(string top, string section) => Assert.Empty(Warnings(top, section));

    [Fact]
    public void A_required_cover_in_cm() => Assert.Contains(
        "c_nom: 4 mm is very little",
        Assert.Single(TestJob.RunAll(Job(
            "", Beam + ", bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, cover: 30}}]",
            "detailing, rules: bars, c_nom: 4")).Warnings),
        StringComparison.Ordinal);

    [Theory]
    [InlineData(100_000, "x < 0", "no variant meets this condition")]
    [InlineData(900_000_000, "x < 0", "nor of the first 20,000,000")]
    [InlineData(100_000, "x == 77777", null)]
    public void A_condition_that_keeps_nothing_of_a_large_job(int variants, string condition, string words)
    {
        using var folder = new TempFolder();
        List<string> warnings = [];
        string job = $"sweep: {{x: {{from: 1, to: {variants}, step: 1}}}}\nwhere: {condition}\nanalysis: {{value: =x}}";
        Study study = EchoAnalysis.Load(folder.Write("job.yaml", job), warnings.Add);

        Assert.Equal(0, new Forecast(study.Job, OpenRun.SampleSize).SampleCount);

        Assert.Equal(
            words is null ? [] : [true],
            warnings.Select(warning => warning.Contains(words, StringComparison.Ordinal)));
    }

    private static List<string> Warnings(string top, string section) =>
        TestJob.RunAll(Job(top, section, "properties"), ("v.csv", "b,h,name,measured\n300,400,A,17\n")).Warnings;

    private static string Job(string top, string section, string kind) => $"code: EN1992-1-1:2004\n{top}\n"
        + $"materials: {{concrete: C30/37, rebar: B500B}}\nsection: {{{section}}}\nanalysis: {{kind: {kind}}}";
}
