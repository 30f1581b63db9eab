using GpuSections.Studies.Reports;
using GpuSections.Studies.Results;
using GpuSections.Tests.Studies.Reports;
using static GpuSections.Tests.Studies.Sampling.Tie;

namespace GpuSections.Tests.Studies.Statistics;

public sealed class SummaryTests
{
    private const string Terms =
        "A: {distribution: normal, mean: 200, sd: 30}, B: {distribution: normal, mean: 100, sd: 40}";

    /// <summary>A + B is normal with the mean 300 and the standard deviation 50.</summary>
    [Theory]
    [InlineData("monte-carlo", 0.05, -1.6449)]
    [InlineData("importance", 0.9999, 3.719)]
    public void Fractiles_and_shares_are_those_of_a_sum_of_normals(string method, double probability, double z)
    {
        string keys =
            FormattableString.Invariant($"samples: 40000, method: {method}, results: N_kN, fractiles: {probability}");

        JobOutcome outcome = TestJob.RunAll(Job(keys, Terms, "{N: =A + B}", "500"));

        Row fractile = outcome.Tables["fractiles"].Single();
        Assert.InRange(300 + 50 * z, fractile["value_low"], fractile["value_high"]);
        Assert.InRange(fractile["value_high"] - fractile["value_low"], 0.1, 3);
        Assert.All(
            outcome.Tables["shares"].Zip([0.36, 0.64]), each => Assert.Equal(each.Second, each.First["share"], 0.03));
    }

    [Fact]
    public void A_fractile_beyond_the_samples_has_no_value() => Assert.Null(
        Table(Job("samples: 100, results: N_kN, fractiles: 0.001", Terms, "{N: =A + B}", "500"),
            "fractiles")[0].Cells["value"]);

    /// <summary>A tenth of the strengths are not positive, and the others lie evenly between 0 and 450.</summary>
    [Fact]
    public void Samples_without_a_value_count_as_the_weakest()
    {
        const string Keys = "samples: 4096, method: sobol, results: utilisation, fractiles: [0.8, 0.95]";

        List<Row> rows = Table(Job(Keys, "fy: {distribution: uniform, min: -50, max: 450}", "{N: 1}"), "fractiles");

        Assert.Equal(50, 1 / rows[0]["value"], 0.5);
        Assert.Null(rows[1].Cells["value"]);
    }

    [Fact]
    public void Shards_write_the_bytes_of_one_run()
    {
        using var folder = new TempFolder();
        string job = Job("samples: 30000, method: importance, results: utilisation", $"{Strength}, {Load(250)}");
        string path = folder.Write("job.yaml", job + "sweep: {a: [1, 2, 3]}");
        Assert.True(Study.Load(path).Job.Manifest.Chunks.Count > 1);
        IEnumerable<byte[]> Parts(string name) =>
            Directory.GetFiles(folder[name], "*.parquet", SearchOption.AllDirectories).Order()
                .Select(File.ReadAllBytes);

        Study.Load(path).Run(folder["whole"], new RunOptions { Threads = 1 });
        Study.Load(path).Run(folder["parts"], new RunOptions { Shard = Shard.Parse("2/2") });
        Study.Load(path).Run(folder["parts"], new RunOptions { Shard = Shard.Parse("1/2") });

        Assert.Equal(Parts("whole"), Parts("parts"));
    }

    [Fact]
    public void An_envelope_keeps_the_worst_sample()
    {
        string job = Job("samples: 500", $"{Strength}, {Load(300)}");

        Assert.Equal(
            TestJob.Run(job).Max(row => row["utilisation"]),
            TestJob.Run(job + "envelope: {over: random}").Max(row => row["utilisation"]));
    }

    [Fact]
    public void The_page_shows_the_weakest_point_and_keeps_names_as_text()
    {
        const string Swept = "S: {distribution: lognormal, mean: =m, cov: 0.2}";
        using var job = new FinishedJob(
            Job("samples: 2000", $"{Strength}, {Swept}", "{name: \"<b>it's\", N: =S}") + "sweep: {m: [450, 400]}");

        string page = Report.Page(job.Out);

        Assert.Contains("m 450, load &#60;b&#62;it&#39;s", page);
        IEnumerable<string> titles = FinishedJob.Data(page).GetProperty("overviews").EnumerateArray()
            .Select(each => $"{each.GetProperty("title")}");
        Assert.Superset(
            new HashSet<string> { "Reliability index", "Distribution of utilisation", "Samples: fy against S" },
            titles.ToHashSet());
    }

    [Fact]
    public void The_example_samples_the_designs_of_its_design_job()
    {
        IEnumerable<string> designs = TestJob.Run(FinishedJob.Example("reliability-design.yaml")).Select(row =>
            FormattableString.Invariant(
                $"{row["L"]},{row.Text("approach")},{1800 - 0.13 * row["L"]:0},{row["As_mm2"]:0}"));

        string[] stored = FinishedJob.Example("reliability-designs.csv").ReplaceLineEndings("\n").Trim().Split('\n');

        static double Area(string line) =>
            double.Parse(line.Split(',')[3], System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal(designs.Select(line => line.Split(',')[..3]), stored[1..].Select(line => line.Split(',')[..3]));
        Assert.All(designs.Zip(stored[1..]), each => Assert.Equal(1, Area(each.First) / Area(each.Second), 0.005));
    }
}
