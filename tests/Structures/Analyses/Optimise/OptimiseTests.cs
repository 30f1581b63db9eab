using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Solvers;
using GpuSections.Kernels.Tables;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Runs;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Optimise;

public class OptimiseTests
{
    /// <summary>Its four bars carry 0.5 kN for each mm² of one.</summary>
    private const string Tie = """
        sweep: {area: [400, 100, 300, 200]}
        materials:
          concrete: {law: bilinear, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
          rebar: {law: elastic-plastic, fy: 125, E: 2e5}
        section: {shape: rectangle, b: 310, h: 310, bars: [{area: =area, perimeter: {ny: 2, nz: 2, edge: 45}}]}

        """;

    private const string Coded = "code: EN1992-1-1:2004\nmaterials: {concrete: C30/37, rebar: B500B}\n";

    [Fact]
    public void A_member_that_nothing_carries_names_its_nearest_miss()
    {
        List<Row> rows =
            TestJob.Run(Tie + "analysis: {kind: optimise, loads: [{member: A, N: 70}, {member: B, name: big, N: 250}]}");

        Assert.Equal((200, 0.7), (rows[0]["area"], Math.Round(rows[0]["utilisation"], 6)));
        Assert.Equal(("infeasible", false, true), (rows[1].Status, rows[1].Flag("passes"), rows[1].IsNull("steel_kg_per_m")));
        Assert.EndsWith("variant 0, area = 400. Load big gives a utilisation of 1.25.", rows[1].Reason);
    }

    [Theory]
    [InlineData(100, RowStatus.Unconverged)]
    [InlineData(200, RowStatus.Unconverged)]
    [InlineData(300, RowStatus.Ok)]
    public void A_check_without_an_answer_spoils_the_row_if_its_candidate_could_win(double area, RowStatus expected)
    {
        using var folder = new TempFolder();
        BoundJob job = Study.Load(folder.Write("job.yaml", Tie + "analysis: {kind: optimise, loads: [{N: 70}]}")).Job;
        using var backend = new FailingBackend(-area);

        ResultRows rows = new CaseBatches(job, backend).Run(job.Manifest.Chunks[0], default).Single().Item2[0];

        Assert.Equal([expected], rows.Statuses.ToArray());
        Assert.Equal(expected != RowStatus.Ok, rows.Reasons[0]?.Contains($"area = {area}") ?? false);
    }

    [Fact]
    public void Profiles_count_in_steel_cost_and_co2()
    {
        Row row = TestJob.Run("""
            code: EN1994-1-1:2004
            sweep: {profile: [HEB300, HEB160, HEB200, HEB240]}
            materials: {concrete: C30/37, steel: S355}
            section: {shape: I, profile: =profile, fill: concrete}
            analysis:
              kind: optimise
              column: {method: en1994-simplified, length: 3000, supports: pinned}
              rates: {S355: {cost: 2, co2: 1}, concrete: {cost: 100, co2: 300}}
              loads: [{N: -2000, My: 10}]
            """).Single();

        // The tables give HEB200 an area of 78.08 cm², and 61.3 kg/m.
        Assert.Equal("HEB200", row.Text("profile"));
        Near(61.3, row["steel_kg_per_m"], 1e-3);
        Near(3 * (2 * 61.3 + 100 * (0.04 - 0.007808)), row["cost"], 1e-3);
        Near(3 * (61.3 + 300 * (0.04 - 0.007808)), row["co2_kg"], 1e-3);
    }

    [Theory]
    [InlineData("shape: rectangle, b: 400, h: 700", "perimeter: {ny: =ny, nz: =nz")]
    [InlineData("shape: circle, d: 550", "ring: {count: =ny")]
    public void A_generated_layout_passes_the_checks_of_its_own_job(string outline, string layout)
    {
        const string Loads = "loads: [{N: -4500, My: 350, Mz: 90}]";
        Row row = TestJob.Run(
            $"{Coded}section: {{{outline}}}\nanalysis: {{kind: optimise, detailing: {{exposure: XC4}}, {Loads}}}").Single();

        string[] links = row.Text("links").Split(' ', ',');
        (double ny, double nz) = row.Cells.ContainsKey("bar_count") ? (row["bar_count"], 0) : (row["bars_y"], row["bars_z"]);
        string own = $"{Coded}sweep: {{ny: {ny}, nz: {nz}}}\nsection: {{{outline}, bars: "
            + $"[{{diameter: {row["bar_diameter"]}, {layout}, cover: 40, link: 8}}}}]}}\n";
        Assert.Equal(40, row["cover_mm"], 1e-6);
        Near(row["utilisation"], TestJob.Run($"{own}analysis: {{kind: resistance, {Loads}}}").Single()["utilisation"], 1e-7);
        Assert.True(TestJob.Run($"{own}analysis: {{kind: detailing, exposure: XC4, "
            + $"links: {{diameter: {links[0][1..]}, spacing: {links[2]}, holds: all}}, {Loads}}}").Single().Flag("passes"));
    }

    [Fact]
    public void A_column_and_a_beam_get_their_own_least_steel()
    {
        List<Row> rows = TestJob.Run(Coded + """
            sweep: {bar: [8, 10, 12, 14, 16], top: [0, 1]}
            section:
              shape: rectangle
              b: 300
              h: 600
              bars: [{diameter: =bar, at: [[-100, 250], [100, 250]]}, {diameter: =bar * top, at: [[-100, -250], [100, -250]]}]
            analysis: {kind: optimise, loads: [{member: beam, My: 10}, {member: column, N: -100}]}
            """);

        // (9.1N) asks for 249 mm² below, and (9.12N) for 360 mm² in all.
        Assert.Equal(["2 Ø14", "4 Ø12"], rows.Select(row => row.Text("bars")));
    }

    [Fact]
    public void Member_data_gives_each_member_its_size_and_length()
    {
        Dictionary<string, List<Row>> tables = TestJob.RunAll(
            Coded + """
            section: {shape: rectangle, b: =size, h: =size}
            analysis:
              kind: optimise
              column: {method: nominal-curvature, supports: pinned}
              layouts: {per_face: 3, cover: 35}
              types: 2
              loads: {file: loads.csv, member_data: members.csv}
            """,
            ("loads.csv", "member,N,My\nA,-900,30\nB,-900,80\nC,-900,30\n"),
            ("members.csv", "member,size,length\nA,300,3000\nB,300,5000\nC,450,3000\n")).Tables;

        Assert.Equal(["300 x 300", "300 x 300", "450 x 450"], tables["results"].Select(row => row.Text("section")));
        Assert.Equal([3000, 5000, 3000], tables["results"].Select(row => row["length_mm"]));
        Assert.True(tables["results"][0]["As_mm2"] < tables["results"][1]["As_mm2"]);
        Assert.Equal(tables["results"][1].Text("bars"), tables["types"][0].Text("bars"));
        Assert.Equal([1, 0, 0], tables["savings"].Select(row => row["members_left_out"]));
        Near(tables["types"].Sum(row => row["steel_kg"]), tables["savings"][1]["total"], 1e-12);
        Near(tables["savings"][1]["excess"], tables["savings"][2]["saving"], 1e-9);
    }

    [Theory]
    [InlineData("minimise: cost", "needs unit 'rates'")]
    [InlineData("minimise: =co2 + area, rates: {concrete: {cost: 1}, rebar: {cost: 1}}", "needs unit 'rates'")]
    [InlineData("minimise: stel", "Did you mean 'steel'?")]
    [InlineData("rates: {concrete: {cost: 1}}", "there are none for 'rebar'")]
    [InlineData("rates: {concrete: {cost: 1}, rebars: {cost: 1}}", "Did you mean 'rebar'?")]
    [InlineData("rates: {concrete: {cost: 1, co2: 1}, rebar: {cost: 1}}", "analysis.rates.rebar.co2")]
    [InlineData("types: 0", "analysis.types")]
    [InlineData("layouts: {per_face: 3}", "without 'bars'")]
    [InlineData("detailing: {c_nom: 30}", "needs one of these codes")]
    public void Bad_input_is_named(string keys, string message) =>
        Assert.Contains(message, TestJob.Refusal(Tie + $"analysis: {{kind: optimise, {keys}, loads: [{{N: 1}}]}}").Message);

    /// <summary>Loses every ray on a section whose table holds a certain number.</summary>
    private sealed class FailingBackend(double number) : IBackend
    {
        private readonly CpuBackend _cpu = new();

        public string Name => _cpu.Name;

        public int GroupSize => _cpu.GroupSize;

        public void Run<TKernel>(Batch batch)
            where TKernel : struct, IKernel
        {
            _cpu.Run<TKernel>(batch);
            for (int problem = 0; problem < batch.Count; problem++)
            {
                if (batch.Sections[problem].Numbers.Contains(number))
                {
                    batch.Outputs[Batch.Start(problem, batch.Setup.Outputs) + RayKernel.Result * Batch.Block] =
                        (double)Outcome.Unconverged;
                }
            }
        }

        public void Dispose() => _cpu.Dispose();
    }
}
