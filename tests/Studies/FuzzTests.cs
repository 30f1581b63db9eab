using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Runs;
using GpuSections.Tests.Studies.Tables;
using GpuSections.Tests.Studies.Tables.Loads.Exports;

namespace GpuSections.Tests.Studies;

/// <summary>Damaged input is read or refused with an <see cref="InputException"/>, and nothing else may happen.</summary>
public class FuzzTests
{
    private const string Job = """
        code: EN1992-1-1:2004
        sweep: {b: {from: 300, to: 400, step: 50}, grade: [C30/37, C40/50]}
        variants: {file: v.csv, decimal: point}
        where: [b <= 2 * d or grade == 'C30/37']
        materials: {concrete: =grade, rebar: &steel B500B}
        section: {shape: rectangle, b: =b, h: "=max(h, d)", bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]}
        analysis:
          kind: column
          method: nominal-curvature
          loads: {files: [t*], member_data: m.csv, members: ['*'], columns: {}, units: {station: m}, foot: heavier}
        """;

    private static readonly string[] Pieces =
    [
        ",", ";", "\t", "\n", "\r", "\"", "'", "[", "]", "{", "}", "(", ")", ":", ": ", "-", "- ", "=", "*", "&", "#",
        "/", "\\", "^", " ", ".", "0", "1,260", "1e999", "1e308", "99999999999999999999", "NaN", "ü", "\u0308", "\0",
        "Total", "TABLE:", "N", "x", "kN", "min(", "not ", "<<: ", "*steel", "~", "[]", "{}",
    ];

    private static readonly Dictionary<string, byte[]> Files = new()
    {
        ["job.yaml"] = Encoding.UTF8.GetBytes(Job),
        ["v.csv"] = "Title\nid,d [cm]\na,30\nb,40.5\nTotal,70.5"u8.ToArray(),
        ["m.csv"] = "member;h;supports;length\n7;400;pinned;3000\nL2/C4;500;fixed;\nA;450;pinned;4000"u8.ToArray(),
        ["t1"] = Encoding.UTF8.GetBytes(ExportTests.Rfem),
        ["t2"] = Encoding.UTF8.GetBytes(ExportTests.Etabs),
        ["t3"] = Encoding.UTF8.GetBytes(ExportTests.Robot),
        ["t4"] = "Level 2\nmember;name;N [kN];My (kNcm)\nA;U 1;-1'260,5;3150\n;\"U;2\";−880;\nSum;;-2140,5;3150"u8.ToArray(),
    };

    [Fact]
    public void Formulas()
    {
        Parameter[] parameters = [new("h", default), new("g", default, ["a", "b"])];
        Survive(5000, "=not (1 < h / 2.5e1 <= max(h; -3) ^ 2) or sqrt(abs(h)) != pi and g == 'a'"u8.ToArray(), bytes =>
            FormulaParser.Parse(new JobScalar(default, Encoding.UTF8.GetString(bytes)), "key", parameters).Evaluate([400, 1]));
    }

    [Theory]
    [InlineData("job.yaml")]
    [InlineData("v.csv")]
    [InlineData("m.csv")]
    public void Jobs_and_their_parameter_tables(string name) => Survive(200, Files[name], bytes =>
    {
        byte[] Content(string file) => file == name ? bytes : Files[file];
        (string, object)[] tables = [("v.csv", Content("v.csv")), ("m.csv", Content("m.csv")), ("t", Files["t1"])];
        var job = new BoundJob(TableJob.Files(Encoding.UTF8.GetString(Content("job.yaml")), tables), AnalysisKinds.Bind, null);
        new Forecast(job, 2).Validate();
    });

    [Theory]
    [InlineData("t1")]
    [InlineData("t2")]
    [InlineData("t3")]
    [InlineData("t4")]
    [InlineData("loads.xlsx")]
    [InlineData("loads.parquet")]
    public void Load_tables(string name)
    {
        byte[] sample = name == "loads.xlsx" ? TableJob.Workbook(("Forces", ExportTests.Etabs))
            : Files.GetValueOrDefault(name)
                ?? File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Studies", "Fixtures", name));
        string[] keys = [.. ColumnLoads.Keys.Select(key => key.Name)];
        Survive(200, sample, bytes => TableJob.Read("t", bytes.Length % 2 == 0 ? keys : TableJob.Forces, ("t", bytes)));
    }

    private static void Survive(int trials, byte[] sample, Action<byte[]> read)
    {
        read(sample);
        var random = new Random(6);
        for (int trial = 0; trial < trials; trial++)
        {
            byte[] bytes = sample;
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                bytes = Damage(bytes, random);
            }

            if (Record.Exception(() => read(bytes)) is { } error and not InputException)
            {
                Assert.Fail($"{Encoding.UTF8.GetString(bytes)}\n{error}");
            }
        }
    }

    private static byte[] Damage(byte[] bytes, Random random)
    {
        int at = random.Next(bytes.Length + 1), end = Math.Min(bytes.Length, at + random.Next(random.Next(2) == 0 ? 3 : 40));
        byte[] piece = Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]);
        return random.Next(6) switch
        {
            0 => [.. bytes[..at], .. bytes[end..]],
            1 => [.. bytes[..end], .. bytes[at..]],
            2 => [.. bytes[..at], (byte)random.Next(256), .. bytes[Math.Min(bytes.Length, at + 1)..]],
            3 => [.. bytes[..at], .. piece, .. bytes[end..]],
            _ => [.. bytes[..at], .. piece, .. bytes[at..]],
        };
    }
}
