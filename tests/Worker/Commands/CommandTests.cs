using System.Text.Json.Nodes;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Terminal;

namespace GpuSections.Tests.Worker.Commands;

public sealed class CommandTests : IDisposable
{
    // The bar lies outside where h is 100.
    private const string Job = """
        sweep: {h: [100, 400, 500], label: ["@1+1, \e[31m"]}
        materials:
          concrete: {law: elastic, E: 30000}
          rebar: {law: elastic, E: 200000}
        section: {shape: rectangle, b: 300, h: =h, bars: [{diameter: 20, at: [[0, 150]]}]}
        analysis: {kind: properties}
        """;

    private readonly TempFolder _folder = new();

    public CommandTests() => _folder.Write("job.yaml", Job);

    private string JobPath => _folder["job.yaml"];

    private string Out => _folder["out"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Run_shows_first_rows_counts_reasons_and_what_comes_next()
    {
        (int code, string output, string messages) = Call("run", JobPath, "--out", Out, "--threads", "2", "--backend", "cpu");

        Assert.Equal(0, code);
        Assert.Contains("500", output);
        Assert.DoesNotContain('\e', output);
        Assert.Contains("2 ok, 0 infeasible, 1 invalid, 0 out-of-scope, 0 unconverged", messages);
        Assert.Matches("1 invalid: job.yaml:5: .*outside", messages);
        Assert.Contains("gpusections query ", messages);

        (int Code, string Output, string Messages) again = Call("run", JobPath, "--out", Out);
        Assert.Equal((0, output), (again.Code, again.Output));
        Assert.Contains("all there from an earlier run", again.Messages);
    }

    [Theory]
    [InlineData("", "3 ok (1 passing, 2 failing), 0 infeasible, 3 invalid")]
    [InlineData("envelope: true", "1 ok (0 passing, 1 failing), 0 infeasible, 1 invalid")]
    public void Rows_that_are_ok_are_not_taken_for_rows_that_pass(string envelope, string counts)
    {
        // The squash load is 1000 kN.
        string job = _folder.Write("check.yaml", $$$"""
            sweep: {h: [100, -1]}
            materials: {steel: {law: elastic-plastic, fy: 100, E: 200000, eps_u: 0.01}}
            section: {shape: rectangle, b: 100, h: =h, material: steel}
            analysis: {kind: resistance, loads: [{N: -900}, {N: -1100}, {N: 1200}]}
            {{{envelope}}}
            """);

        Assert.Contains(counts, Call("run", job, "--out", Out).Messages);
        Assert.Contains(counts, Call("run", job, "--out", Out).Messages);
    }

    [Fact]
    public void Csv_has_full_precision_plain_flags_empty_nulls_and_no_formulas()
    {
        const string Sql = "select h / 3 as third, h > 0 as flag, reason, '' as blank, -h as minus, "
            + "label[:6] as label from results where h = 400";

        Assert.Equal("third,flag,reason,blank,minus,label\n133.33333333333334,true,,\"\",-400,\"'@1+1, \"\n", Query(Sql, "csv"));
    }

    [Fact]
    public void Json_keeps_types_and_text_as_they_are()
    {
        const string Sql = "select any_value(label) as label, sum(variant) total, list(h order by h) hs, "
            + "{'a': true} s, 1 / 0 as huge from results";

        JsonNode expected = JsonNode.Parse(
            """[{"label": "@1+1, \u001b[31m", "total": 3, "hs": [100, 400, 500], "s": {"a": true}, "huge": null}]""");
        Assert.True(JsonNode.DeepEquals(expected, JsonNode.Parse(Query(Sql, "json"))));
        Assert.Empty(JsonNode.Parse(Query("from results where false", "json")).AsArray());
    }

    [Fact]
    public void A_table_is_aligned_and_says_when_it_is_cut_short()
    {
        Assert.Equal(
            "status     third\n-------  -------\ninvalid  33.3333\nok       133.333\n",
            Query("select status, h / 3 as third from results limit 2", "table").ReplaceLineEndings("\n"));
        Assert.Contains("only the first 1,000 rows", Call("query", Out, "from range(1001)").Messages);
        Assert.Equal("", Call("query", Out, "from range(1000)").Messages);
    }

    [Theory]
    [InlineData("selct 1", "syntax error")]
    [InlineData("select depth from results", "depth")]
    [InlineData("from results where status = \"ok\"", "A text takes single quotes: 'ok'.")]
    [InlineData("from curves", "Tables: results")]
    [InlineData("select (case when range < 900000 then '1' else 'x' end)::int from range(1000000)", "error: SQL: ")]
    public void Bad_sql_is_bad_input(string sql, string message)
    {
        Call("run", JobPath, "--out", Out);

        (int code, _, string messages) = Call("query", Out, sql, "--format", "csv");

        Assert.Equal(2, code);
        Assert.Contains(message, messages);
    }

    [Fact]
    public void An_incomplete_result_set_warns_and_a_damaged_one_fails()
    {
        Call("run", JobPath, "--out", Out);
        string part = _folder.Write("out/results/part-000000.parquet", "scrap");
        (int code, _, string messages) = Call("query", Out, "from results");
        Assert.Equal(1, code);
        Assert.Contains("Run the job again", messages);

        File.Delete(part);

        (code, _, messages) = Call("query", Out, "from results");
        Assert.Equal(0, code);
        Assert.Contains("is incomplete: 0 of 1 chunks", messages);
    }

    [Fact]
    public void Validate_counts_invalid_variants_and_writes_nothing()
    {
        (int code, string output, _) = Call("validate", JobPath);

        Assert.Equal(0, code);
        Assert.Contains("3 variants (all): 1 invalid", output);
        Assert.Equal([JobPath], Directory.GetFileSystemEntries(_folder.Root));
    }

    [Fact]
    public void Validate_says_when_it_took_a_sample()
    {
        _folder.Write("job.yaml", Job.Replace("[100, 400, 500]", "400, x: {from: 0, to: 1, count: 1e9}") + "\nwhere: x < 0.5");

        string output = Call("validate", JobPath).Output;

        Assert.Contains("1,000,000,000, of which 'where' keeps about 500,000,000", output);
        Assert.Contains("10,000 variants (a sample", output);
    }

    [Theory]
    [InlineData("[100, 400, 500]", "[100, 200]", "no variant is valid")]
    [InlineData("diameter", "diamter", "job.yaml:5")]
    public void A_bad_job_is_bad_input_to_run_and_validate(string right, string wrong, string message)
    {
        _folder.Write("job.yaml", Job.Replace(right, wrong));

        Assert.All([Call("run", JobPath, "--out", Out), Call("validate", JobPath)], answer =>
        {
            Assert.Equal((2, ""), (answer.Code, answer.Output));
            Assert.Contains(message, answer.Messages);
        });
    }

    [Theory]
    [InlineData("rnu", "Did you mean 'run'?")]
    [InlineData("run JOB", "--out")]
    [InlineData("run JOB --out OUT --thread 2", "Did you mean '--threads'?")]
    [InlineData("run JOB --out OUT --threads 0", "from 1 to")]
    [InlineData("run JOB --out OUT --backend cpv", "Did you mean 'cpu'?")]
    [InlineData("run JOB --out JOB", "this is a file")]
    [InlineData("query OUT x", "no such folder")]
    [InlineData("query OUT x --format jsn", "Did you mean 'json'?")]
    public void A_bad_command_line_is_bad_input(string line, string message)
    {
        (int code, _, string messages) =
            Call([.. line.Split(' ').Select(word => word switch { "JOB" => JobPath, "OUT" => Out, _ => word })]);

        Assert.Equal(2, code);
        Assert.Contains(message, messages);
    }

    private static (int Code, string Output, string Messages) Call(params string[] arguments)
    {
        using StringWriter output = new(), messages = new();
        return (CommandLine.Execute(arguments, new Streams(output, messages)), output.ToString(), messages.ToString());
    }

    private string Query(string sql, string format)
    {
        Call("run", JobPath, "--out", Out);
        (int code, string output, string messages) = Call("query", Out, sql, "--format", format);
        Assert.Equal((0, ""), (code, messages));
        return output;
    }
}
