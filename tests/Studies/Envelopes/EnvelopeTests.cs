using GpuSections.Structures.Analyses;
using GpuSections.Studies.Envelopes;
using GpuSections.Studies.Results;

namespace GpuSections.Tests.Studies.Envelopes;

/// <summary>Each envelope is held against SQL on all rows of the same job.</summary>
public sealed class EnvelopeTests : IDisposable
{
    // The bars lie outside where h is 100. The reference point lies off the centroid.
    private const string Section = """
        materials:
          concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: 435, E: 200000, eps_u: 0.045}
        section: {shape: rectangle, b: 300, h: =h, reference: [30, -20], bars: [{diameter: 20, at: [[-90, 140], [90, 140]]}]}

        """;

    private const string Plane = "analysis: {kind: planes, planes: [{eps0: =e / 1000, chi_y: =ky, chi_z: =kz, member: C1}]}\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(40, "", true, "cpu")]
    [InlineData(40, "where: e != 0", true, "emulated")]
    [InlineData(1100, "", true, "cpu")]
    [InlineData(40, "where: kz < ky", false, "cpu")]
    public void Swept_planes_keep_the_first_row_of_each_extreme(int count, string condition, bool inKernel, string backend)
    {
        string job = Planes("[100, 400, 500]", 5, 7, count) + condition + "\n";
        Study study = Load(job + "envelope: {over: [kz, e, ky]}");

        study.Run(_folder["kept"], new RunOptions { Backend = backend });

        Assert.Equal(inKernel, study.Job.Envelope.Sweep is not null);
        Assert.Equal(Expected(job, "h"), Kept("kept"));
    }

    [Fact]
    public void A_value_that_mixes_parameters_or_is_out_of_range_is_swept_row_by_row()
    {
        foreach (string formula in (string[])["=kz * e", "=kz * 1e5"])
        {
            string job = Planes("[400]", 3, 2, 20).Replace("=kz", formula, StringComparison.Ordinal);
            Study study = Load(job + "envelope: {over: [kz]}");
            study.Run(_folder[$"kept{formula.Length}"]);
            Assert.Null(study.Job.Envelope.Sweep);
            Assert.Equal(Expected(job, "e, ky"), Kept($"kept{formula.Length}"));
        }
    }

    [Fact]
    public void A_large_group_is_sliced_resumed_and_independent_of_threads()
    {
        string job = Planes("[400]", 40, 100, 700);
        Study study = Load(job + "envelope: {over: [e, ky, kz]}");
        Assert.True(study.Job.Envelope.SlicesPerChunk >= 3);
        using var stop = new CancellationTokenSource();
        var halting = new RunOptions { Threads = 1, Progress = progress => (progress.ChunksDone == 2 ? stop : null)?.Cancel() };
        Assert.ThrowsAny<OperationCanceledException>(() => study.Run(_folder["kept"], halting, stop.Token));
        string[] slices = Directory.GetFiles(Path.Combine(_folder["kept"], ".slices"));
        File.WriteAllText(slices[0], "{\"format_ver");

        List<RunProgress> reports = [];
        study.Run(_folder["kept"], new RunOptions { Threads = 3, Progress = reports.Add });

        Assert.Equal((2, 2), (slices.Length, reports[0].ChunksDone));
        Assert.Equal(reports[^1].Chunks, reports[^1].ChunksDone);
        Assert.False(Directory.Exists(Path.Combine(_folder["kept"], ".slices")));
        Assert.Equal(Expected(job, "h"), Kept("kept"));
    }

    [Fact]
    public void Each_member_keeps_its_governing_load_even_when_the_loads_are_sliced()
    {
        var random = new Random(5);
        _folder.Write("loads.csv", "member,N,My\n" + string.Concat(Enumerable.Range(0, 40_000).Select(_ =>
            $"C{random.Next(7)},{-100 * random.Next(30)},{10 * random.Next(20)}\n")));
        string job = "sweep: {h: [400, 900]}\n" + Section + "analysis: {kind: resistance, loads: loads.csv}\n";
        Study study = Load(job + "envelope: true");
        Assert.True(study.Job.Envelope.SlicesPerChunk > 1);

        study.Run(_folder["kept"]);
        Load(job).Run(_folder["all"]);

        Assert.Equal(Texts("all", """
            select *, 'utilisation' as envelope, count(*) over (partition by h, member) as cases from results
            qualify row_number() over (partition by h, member order by utilisation desc, load::int) = 1
            """).Order(), Kept("kept"));
    }

    [Fact]
    public void Rows_without_an_answer_govern_and_no_passing_row_stands_beside_them()
    {
        List<Row> rows = TestJob.Run("""
            sweep: {d: [1, 0, 0]}
            envelope: {over: d}
            materials: {concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}}
            section: {shape: rectangle, b: 300, h: 300}
            analysis:
              kind: resistance
              loads:
                - {member: tie, N: -9000}
                - {member: tie, N: 10}
                - {member: hole, N: =-900 / d}
                - {member: both, N: =-3600 / d}
                - {member: sound, N: -450}
                - {member: sound, N: -900}
            """);

        Assert.Equal(
            ["tie utilisation 2 6 False", "hole invalid 3 2 False", "both invalid 4 2 False", "both utilisation 4 1 False",
                "sound utilisation 6 6 True"],
            rows.Select(row =>
                $"{row.Text("member")} {row.Text("envelope")} {row.Text("load")} {row["cases"]} {row.Flag("passes")}"));
        Assert.True(rows[0].IsNull("utilisation"));
        Assert.Equal(900.0 / (20 * 90), rows[^1]["utilisation"], 1e-6);
    }

    [Theory]
    [InlineData("{over: [e, kz]}", "job.yaml:1: envelope.over: these parameters must be the last ones of 'sweep'.")]
    [InlineData("{over: [Kz]}", "Did you mean 'kz'?")]
    [InlineData("{ovre: [kz]}", "Did you mean 'over'?")]
    [InlineData("[kz]", "expected 'true'")]
    public void A_bad_key_is_refused(string value, string message) =>
        Assert.Contains(message, TestJob.Refusal($"envelope: {value}\n" + Planes("[400]", 2, 2, 2)).Message);

    [Theory]
    [InlineData("kind: properties", "it has no envelope")]
    [InlineData("kind: column, method: general, length: 3000, supports: fixed, curves: true, loads: [{N: -1}]", "'curves'")]
    public void An_analysis_without_an_envelope_is_refused(string analysis, string message) => Assert.Contains(
        message, TestJob.Refusal($"envelope: true\nsweep: {{h: 400}}\n{Section}analysis: {{{analysis}}}").Message);

    [Fact]
    public void A_slice_of_format_1_is_read()
    {
        string path = _folder.Write("slice.json", """
            {"format_version": 1, "slice": {"first": 10, "end": 20, "loads": {"first": 0, "count": 1}},
             "members": [{"group": 0, "member": null, "rows": [null, {"cases": 10, "fails": true, "rank": "Infinity",
               "variant": 12, "load": "1", "status": 2, "reason": "why", "numbers": ["NaN", 0.1], "texts": [null]}]}]}
            """);

        KeptRow row = Assert.Single(SliceFile.Read(path, new Chunk(10, 20, new LoadRange(0, 1)))).Rows[1];

        Assert.Equal((10, 12, RowStatus.Invalid, double.PositiveInfinity), (row.Cases, row.Variant, row.Status, row.Rank));
        Assert.Equal([double.NaN, 0.1], row.Numbers);
        Assert.Null(SliceFile.Read(path, new Chunk(10, 21, new LoadRange(0, 1))));
    }

    // The widest strains leave the forces on plateaus, and so make ties.
    private static string Planes(string depths, int strains, int aboutY, int aboutZ) => $$"""
        sweep:
          h: {{depths}}
          e: {from: -8, to: 8, count: {{strains}} }
          ky: {from: -0.02, to: 0.02, count: {{aboutY}} }
          kz: {from: -0.02, to: 0.03, count: {{aboutZ}} }

        """ + Section + Plane;

    private Study Load(string job) => Study.Load(_folder.Write("job.yaml", job), warning => Assert.Fail(warning));

    private IEnumerable<string> Texts(string folder, string sql) =>
        TestJob.Query(_folder[folder], sql).Select(row => row.ToString());

    private IEnumerable<string> Kept(string folder) => Texts(folder, "from results").Order();

    private IEnumerable<string> Expected(string job, string group)
    {
        string all = $"all{job.Length}";
        Load(job).Run(_folder[all]);
        (string Kind, string Status, string Order)[] kinds =
        [
            ("invalid", "invalid", "variant"), ("N_min", "ok", "N_kN"), ("N_max", "ok", "-N_kN"), ("My_min", "ok", "My_kNm"),
            ("My_max", "ok", "-My_kNm"), ("Mz_min", "ok", "Mz_kNm"), ("Mz_max", "ok", "-Mz_kNm"),
        ];
        return kinds.SelectMany(kind => Texts(all, $"""
            select results.*, '{kind.Kind}' as envelope, cases from results join (
              select arg_min(variant, ({kind.Order}, variant)) as variant, count(*) as cases
              from results where status = '{kind.Status}' group by {group}) using (variant)
            """)).Order();
    }
}
