using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using GpuSections.Worker.Hosting;
using MessagePack;

namespace GpuSections.Tests.Worker.Evaluation;

public sealed class EvaluationTests : IDisposable
{
    private const string Planes = """
        {"materials": {"concrete": {"law": "elastic", "E": 30000}}, "section": {"shape": "rectangle", "b": 200, "h": 600},
         "analysis": {"kind": "planes"}}
        """;

    private readonly TempFolder _folder = new();
    private readonly TestServer _server;

    public EvaluationTests() => _server = new TestServer(new ServerSettings(_folder["data"]) { Threads = 0 });

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Planes_on_an_elastic_rectangle_give_EA_and_EI(bool packed)
    {
        JsonNode columns =
            Ask($$"""{"job": {{Planes}}, "rows": {"eps0": [-0.001, 0], "chi_y": [0, 0.002]} }""", packed)["columns"];

        Assert.Equal(30000.0 * 200 * 600 * -0.001 / 1e3, (double)columns["N_kN"][0], 1e-8);
        Assert.Equal(30000 * (200 * 600e0 * 600 * 600 / 12) * 0.002e-3 / 1e6, (double)columns["My_kNm"][1], 1e-8);
        Assert.Equal(
            ("2", "ok", true), ((string)columns["load"][1], (string)columns["status"][1], (bool)columns["within_limits"][1]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_warning_comes_once_with_the_answer(bool packed)
    {
        string job = Planes.Replace("\"b\": 200, \"h\": 600", "\"b\": 20, \"h\": 60", StringComparison.Ordinal)
            .Replace("30000", "30000, \"role\": \"concrete\"", StringComparison.Ordinal);

        JsonNode answer = Ask($$"""{"job": {{job}}, "rows": {"eps0": [-0.001, 0]} }""", packed);

        string warning = (string)Assert.Single(answer["warnings"].AsArray());
        Assert.Contains("write 200 by 600", warning, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Loads_give_the_bits_and_the_nulls_of_a_run(bool packed)
    {
        var random = new Random(8);
        int[] n = [.. Enumerable.Range(0, 50).Select(_ => random.Next(-3500, 300))];
        int[] my = [.. n.Select(_ => random.Next(-200, 200))];
        string job = SampleJobs.Section + "analysis: {kind: resistance}";
        List<Row> rows = TestJob.Run(
            job[..^1] + ", loads: loads.csv}", ("loads.csv", "N,My\n" + string.Concat(n.Zip(my, (a, b) => $"{a},{b}\n"))));

        JsonNode columns = Ask(JsonSerializer.Serialize(new { job, rows = new { N = n, My = my } }), packed)["columns"];

        Assert.Contains(rows, row => row.IsNull("My_Rd_kNm"));
        Assert.Equal(rows[0].Cells.Keys.Skip(1), columns.AsObject().Select(column => column.Key));
        foreach ((string name, JsonNode values) in columns.AsObject())
        {
            Assert.Equal(rows.Select(row => row.Cells[name]), values.AsArray().Select(value => value?.GetValueKind() switch
            {
                null => null,
                JsonValueKind.Number => double.Parse(value.ToJsonString(), CultureInfo.InvariantCulture),
                JsonValueKind.String => (string)value,
                _ => (object)(bool)value,
            }));
        }
    }

    [Fact]
    public void Bad_questions_are_refused_with_their_cause()
    {
        (string Body, string Cause)[] cases =
        [
            ($$"""{"job": {{Planes}}, "rows": {"epso": [0]} }""", "epso: unknown column. Did you mean 'eps0'"),
            ($$"""{"job": {{Planes}}, "rows": {"eps0": [0], "chi_y": [0, 0]} }""", "same number of values"),
            ($$"""{"job": {{Planes}}, "rows": {"eps0": [0, null]} }""", "rows:2: eps0: this is not a finite number"),
            ($$"""{"job": {{Planes}}, "rows": {"eps0": [3.5]} }""", "rows:1: eps0"),
            ($$"""{"job": {{Planes}}, "rows": [{"eps0": 0}] }""", "a map from column names"),
            ($$"""{"job": {{Planes}}, "sql": "select 1"}""", "sql: unknown key"),
            ("""{"job": "variants: /data.csv", "rows": {"N": [0]}}""", "was not uploaded"),
            ("""{"job": "sweep: {h: [1, 2]}", "rows": {"N": [0]}}""", "one variant"),
            ("""{"rows": {"N": [0]}}""", "incomplete"),
        ];

        Assert.All(
            cases, each => Assert.All([false, true], packed => Assert.Contains(each.Cause, Send(each.Body, packed).Detail)));
        var notANumber = new Dictionary<string, object>
        {
            ["job"] = Planes,
            ["rows"] = new Dictionary<string, double[]> { ["eps0"] = [double.NaN] },
        };
        Assert.Contains("not a finite number", Send(MessagePackSerializer.Serialize(notANumber), "application/msgpack").Detail);
        Assert.Equal(400, Send([0x82, 0xA3], "application/msgpack").Status);
        Assert.Equal(415, Send([], "text/plain").Status);
        Assert.Contains(
            "limit of 200,000 rows", Send(JsonSerializer.Serialize(new { rows = new { N = new int[200_001] } }), true).Detail);
    }

    [Fact]
    public void Binary_columns_are_answered_in_kind()
    {
        Reply reply = SendBinary([.. BitConverter.GetBytes(-0.001), .. BitConverter.GetBytes(0.002)]);

        var answer = MessagePackSerializer.Deserialize<Dictionary<string, object>>(reply.Body);
        var columns = (Dictionary<object, object>)answer["columns"];
        double[] forces = [.. MemoryMarshal.Cast<byte, double>((byte[])columns["N_kN"])];
        Assert.Equal([-3600.0, 7200], forces, (a, b) => Math.Abs(a - b) < 1e-8);
        Assert.Equal(new object[] { new object[] { "ok" }, new byte[8] }, columns["status"]);
        Assert.Equal(new object[] { new object[] { true }, new byte[8] }, columns["within_limits"]);
    }

    [Fact]
    public void A_binary_column_must_hold_whole_finite_numbers()
    {
        Assert.Contains("eps0: a binary column needs 8 bytes", SendBinary(new byte[12]).Detail);
        Assert.Contains("rows:1: eps0: this is not a finite", SendBinary(BitConverter.GetBytes(double.NaN)).Detail);
    }

    private Reply SendBinary(byte[] strains)
    {
        var rows = new Dictionary<string, byte[]> { ["eps0"] = strains };
        var request = new Dictionary<string, object> { ["job"] = Planes, ["rows"] = rows };
        return Send(MessagePackSerializer.Serialize(request), "application/msgpack");
    }

    private JsonNode Ask(string json, bool packed)
    {
        Reply reply = Send(json, packed);
        Assert.True(reply.Status == 200, Encoding.UTF8.GetString(reply.Body));
        return packed ? JsonNode.Parse(MessagePackSerializer.ConvertToJson(reply.Body)) : reply.Json;
    }

    private Reply Send(string json, bool packed) => packed
        ? Send(MessagePackSerializer.ConvertFromJson(json), "application/msgpack")
        : Send(Encoding.UTF8.GetBytes(json), "application/json");

    private Reply Send(byte[] body, string type) =>
        _server.Send("POST", "/v1/evaluate", new ByteArrayContent(body) { Headers = { ContentType = new(type) } });
}
