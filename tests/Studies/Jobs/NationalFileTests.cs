using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Reports;
using GpuSections.Tests.Studies.Reports;
using GpuSections.Tests.Studies.Tables;

namespace GpuSections.Tests.Studies.Jobs;

public sealed class NationalFileTests
{
    private const string En = "code: EN1992-1-1:2004";

    /// <summary>Plain concrete of 400 x 400 carries 160 fcd in kN.</summary>
    private const string Block = """

        materials: {concrete: C30/37}
        section: {shape: rectangle, b: 400, h: 400}
        analysis: {kind: resistance, loads: [{N: -1600}]}
        """;

    public static IEnumerable<object[]> Choices =>
    [
        [En], [$"{En}\nannex: DE"], [$"{En}\nannex: AT"], [$"{En}\nannex: UK"], ["code: EN1992-1-1:2023"],
        ["code: EN1994-1-1:2004"], ["code: EN1994-1-1:2004\nannex: DE"], ["code: SIA262:2013"], ["code: SIA262:2025"],
    ];

    [Theory]
    [MemberData(nameof(Choices))]
    public void The_file_as_it_is_written_changes_no_value_in_either_situation(string choice)
    {
        string file = NationalFile.Write(JobReader.Parse("job.yaml", choice));
        static string Values(JobMap job) => DesignCodes.Bind(new SettingsMap(job, [])).Describe().ToJsonString();

        Assert.All(["persistent", "accidental"], situation =>
        {
            JobMap job = JobReader.Parse("job.yaml", $"{choice}\nsituation: {situation}");
            Assert.Equal(Values(job), Values(NationalFile.Insert(job.With("national", "national.yaml"), file)));
        });
    }

    [Theory]
    [InlineData("", "alpha_cc: 0.9\ngamma_c: 1.35", 0.9 * 30 / 1.35)]
    [InlineData("", "\uFEFFalpha_cc: 0.9  # ours\r\naccidental:\r\n  gamma_c: 1.1\r\n", 0.9 * 30 / 1.5)]
    [InlineData("situation: accidental", "gamma_c: 1.4\naccidental: {gamma_c: 1.1}", 30 / 1.1)]
    [InlineData("situation: accidental", "gamma_c: 1.4", 30 / 1.4)]
    [InlineData("annex: DE", "gamma_c: 1.4", 0.85 * 30 / 1.4)]
    public void Its_values_give_the_design_strength(string keys, string file, double fcd) => Assert.Equal(
        10 / fcd, TestJob.Run(
            $"{En}\n{keys}\nnational: ours.yaml{Block}", ("ours.yaml", file))[0]["utilisation"], 1e-6);

    [Theory]
    [InlineData("", "alpha_cc: 0.9\ngama_c: 1.4", "ours.yaml:2: national.gama_c: unknown key. Did you mean 'gamma_c'?")]
    [InlineData("", "accidental: {gamma_c: 0.12}", "ours.yaml:1: national.accidental.gamma_c: 0.12 must lie between")]
    [InlineData(
        "annex: DE", "annex: none\nalpha_cc: 1", "ours.yaml:1: annex: these values are not for the job's annex")]
    [InlineData("", "code: SIA262:2013", "ours.yaml:1: code: these values are not for the job's code")]
    [InlineData("", "", "ours.yaml:1: this file has no national values")]
    [InlineData("", "alpha_cc = 0.9", "ours.yaml:1: this file has no national values")]
    public void A_fault_is_named_at_its_line_in_the_file(string keys, string file, string message) => Assert.Contains(
        message, TestJob.Refusal($"{En}\n{keys}\nnational: ours.yaml{Block}", ("ours.yaml", file)).Message);

    [Fact]
    public void A_code_without_values_gets_no_file() => Assert.Contains(
        "ACI318-19 has no national values",
        Assert.Throws<InputException>(() => NationalFile.Write(JobReader.Parse("job.yaml", "code: ACI318-19")))
            .Message);

    [Fact]
    public void It_travels_with_a_submitted_job_and_changes_its_identity()
    {
        static string Hash(string file) => new BoundJob(
            TableJob.Files($"{En}\nnational: ours.yaml{Block}", ("ours.yaml", file)), AnalysisKinds.Bind, null)
            .Manifest.InputHash;

        Assert.NotEqual(Hash("alpha_cc: 0.9"), Hash("alpha_cc: 0.8"));
    }

    [Fact]
    public void A_sheet_does_not_need_the_file()
    {
        using var job = new FinishedJob($"{En}\nnational: ours.yaml{Block}", ("ours.yaml", "alpha_cc: 0.9"));
        string[][] lines = FinishedJob.Lines(Report.SheetPage(job.Out, 0));

        Assert.Equal("18", lines.Single(line => line[0] == "Design strength")[2]);
    }
}
