using GpuSections.Studies.Binding;
using GpuSections.Studies.Reports;
using GpuSections.Studies.Results;
using GpuSections.Tests.Studies.Reports;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;

namespace GpuSections.Tests.Studies.Binding;

/// <summary>A warning reaches every place where results are read, whichever variant raises it.</summary>
public sealed class WarningTests : IDisposable
{
    /// <summary>Two variants in 60,000 have a cover in cm, and they lie in different chunks.</summary>
    public const string Rare = """
        sweep: {i: {from: 1, to: 60000, step: 1}}
        materials: {concrete: {law: elastic, E: 3e4}, rebar: {law: elastic, E: 2e5}}
        section:
          shape: rectangle
          b: 300
          h: 400
          bars: [{diameter: 20, perimeter: {ny: 2, nz: 2, cover: =30 - 26 * (i == 20002) - 27 * (i == 50003)}}]
        analysis: {kind: stresses, loads: [{N: =-i / 1000}]}
        """;

    public const string RareWarning =
        "job.yaml:7: section.bars.perimeter.cover: 3 mm is very little. Lengths are in mm: for 3 cm, write 30.";

    private readonly TempFolder _folder = new();

    private string Out => _folder["out"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", 1)]
    [InlineData("", 4)]
    [InlineData("\nenvelope: {over: [i]}", 2)]
    public void The_manifest_has_one_example_whatever_the_threads(string envelope, int threads)
    {
        List<string> said = [];

        Study.Load(_folder.Write("job.yaml", Rare + envelope), said.Add).Run(Out, new RunOptions { Threads = threads });

        Assert.Equal([RareWarning], Manifest.Read(Out).Warnings);
        Assert.Single(said);
    }

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(2, 1, 0)]
    public void Shards_gather_their_warnings(params int[] order)
    {
        string job = _folder.Write("job.yaml", Rare);

        Array.ForEach(order, shard => Study.Load(job).Run(Out, new RunOptions { Shard = new Shard(shard, 3) }));

        Assert.Equal([RareWarning], Manifest.Read(Out).Warnings);
    }

    [Fact]
    public void A_warning_is_on_disk_with_its_chunk_and_a_resumed_run_repeats_it()
    {
        string job = _folder.Write("job.yaml", Rare);
        List<string> said = [];
        List<int> onDisk = [];
        void Look(RunProgress progress) => onDisk.Add(Manifest.Read(Out).Warnings.Count);
        Study study = Study.Load(job);
        study.Run(Out, new RunOptions { Threads = 1, Progress = Look });
        File.Delete(PartPaths.Of(Out, "results", 0));

        Study.Load(job, said.Add).Run(Out);

        // Progress is reported once before the first chunk.
        Assert.Equal(1, onDisk[1 + (int)(20_001 / study.Job.Manifest.Chunks.VariantsPerChunk)]);
        Assert.Equal([RareWarning], said);
        Assert.Equal([RareWarning], Manifest.Read(Out).Warnings);
    }

    [Fact]
    public void A_new_comment_does_not_double_a_warning_and_a_damaged_part_leaves_none()
    {
        string job = "sweep: {idle: [1, 2]}\nanalysis: {value: 1}";
        EchoAnalysis.Load(_folder.Write("job.yaml", job)).Run(Out);
        File.WriteAllText(PartPaths.Of(Out, "results", 0), "cut");

        EchoAnalysis.Load(_folder.Write("job.yaml", "# Checked.\n" + job)).Run(Out);

        string warning = Assert.Single(Manifest.Read(Out).Warnings);
        Assert.StartsWith("job.yaml:2: sweep.idle:", warning, StringComparison.Ordinal);
    }

    /// <summary>The condition leaves so little work that it is quick on any machine.</summary>
    [Theory]
    [InlineData("60000", "where: i < 1000 or i == 20002")]
    [InlineData("900000", "", "--all")]
    public void Validate_finds_a_warning_that_its_sample_misses(string variants, string where, params string[] options)
    {
        using StringWriter output = new(), messages = new();
        string text = Rare.Replace("60000", variants, StringComparison.Ordinal);
        string job = _folder.Write("job.yaml", $"{text}\n{where}");

        int code = CommandLine.Execute(["validate", job, .. options], new Streams(output, messages));

        Assert.Equal(0, code);
        Assert.Contains("mm is very little", messages.ToString(), StringComparison.Ordinal);
        Assert.Contains("Warnings    1, from all rows", output.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_page_and_the_sheet_show_warnings_as_text()
    {
        using var job = new FinishedJob("""
            materials: {"<b>soil</b>": {law: elastic, E: 30}}
            section: {shape: rectangle, b: 300, h: 400, material: "<b>soil</b>"}
            analysis: {kind: properties}
            """);

        Assert.All([Report.Page(job.Out), Report.SheetPage(job.Out, 0)], page =>
        {
            Assert.Contains("materials.&#60;b&#62;soil&#60;/b&#62;.E: 30", page, StringComparison.Ordinal);
            Assert.DoesNotContain("<b>soil", page, StringComparison.Ordinal);
            Assert.DoesNotContain("Another version", page, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_report_on_results_of_an_earlier_version_says_so()
    {
        string stored = Path.Combine(AppContext.BaseDirectory, "Studies", "Fixtures", "format-1");
        List<string> said = [];
        var options = new ReportOptions { Warn = said.Add };

        string[] pages = [Report.Page(stored, options), Report.SheetPage(stored, 1, options)];

        Assert.All([.. pages, .. said], text =>
            Assert.Contains("verdicts were computed by GpuSections 0.1.0", text, StringComparison.Ordinal));
        Assert.Equal(2, said.Count);
    }

    [Fact]
    public void What_is_kept_depends_on_no_order_and_is_bounded()
    {
        string[] warnings =
        [
            .. Enumerable.Range(0, 150).SelectMany(member =>
                Enumerable.Range(1, 20).Select(length => $"job.yaml:3: member 'C{member}': {length}.5 mm is short.")),
        ];
        IReadOnlyList<string> Kept(int seed)
        {
            var log = new WarningLog(null);
            log.EndReading();
            string[] shuffled = [.. warnings];
            new Random(seed).Shuffle(shuffled);
            Parallel.ForEach(shuffled, log.Add);
            return log.All;
        }

        IReadOnlyList<string> kept = Kept(0);

        Assert.Equal("job.yaml:3: member 'C0': 1.5 mm is short.", kept[0]);
        Assert.Equal((101, WarningLog.Overflow), (kept.Count, kept[^1]));
        Assert.All(Enumerable.Range(1, 5), seed => Assert.Equal(kept, Kept(seed)));
    }

    [Fact]
    public void A_flood_from_a_table_does_not_crowd_out_another_warning()
    {
        var log = new WarningLog(null);

        Array.ForEach([.. Enumerable.Range(1, 500).Select(line => $"t.csv:{line}: this row is short.")], log.Add);
        log.Add("job.yaml:4: a slip.");

        Assert.Equal(["t.csv:100: this row is short.", "job.yaml:4: a slip.", WarningLog.Overflow], log.All.Skip(99));
    }
}
