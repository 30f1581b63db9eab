using GpuSections.Studies.Results;
using Xunit.Abstractions;

namespace GpuSections.Tests.Structures.Analyses.Planes;

public sealed class SinglePrecisionTests(ITestOutputHelper output) : IDisposable
{
    private const string Materials = """
        materials:
          concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
          soft: {law: sargin, fc: 30, E: 32000, eps_c: 0.0022, eps_cu: 0.0035, free_strain: -0.0003}
          rebar: {law: elastic-plastic, fy: 435, E: 200000, eps_u: 0.045}
          steel: {law: elastic-plastic, fy: 355, E: 210000}
          block: {law: block, fc: 20, depth: 0.8, eps_cu: 0.0035}

        """;

    private const string Square =
        "{shape: rectangle, b: 400, h: 400, bars: [{diameter: 26, perimeter: {ny: 3, nz: 3, edge: 62}}]}";
    private const string Plane = "analysis: {kind: planes, planes: [{eps0: =e, chi_y: =ky, chi_z: =kz}]}\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Square, 0.4)]
    [InlineData("{shape: T, b: 2400, h: 900, bw: 300, hf: 150, bars: [{area: 3000, at: [[0, 380]]}]}", 2.4)]
    [InlineData("{shape: tube, d: 500, t: 4, fill: soft}", 0.5)]
    [InlineData("{shape: box, b: 600, h: 300, t: 4}", 0.6)]
    [InlineData("{shape: I, profile: HEB300, fill: concrete, rotate: 20, reference: [100, 50]}", 0.3)]
    public void Forces_stay_within_the_stated_error_and_limits_are_judged_as_in_doubles(string section, double metres)
    {
        // Level planes on kinks and on limits, curvatures that underflow when squared, and strains far beyond the limits.
        double[] bendings = [0, 1e-19, -3e-16, 1e-12, -1e-9, 1e-6, -1e-4, 0.0013, -0.004, 0.0071, -0.02, 0.09];
        string curvatures = string.Join(", ", bendings.Select(strain => strain / metres));
        string job = $$"""
            sweep: {e: {from: -0.005, to: 0.045, step: 0.00025}, ky: [{{curvatures}}], kz: [{{curvatures}}]}
            section: {{section}}

            """ + Materials + Plane;
        Run(job, "double");
        Run(job, "single");

        Row found = TestJob.Query(_folder["double"], $"""
            select max(abs(a.N_kN - b.N_kN)) / -min(a.N_kN) as force, count(*) as planes,
              max(greatest(abs(a.My_kNm - b.My_kNm), abs(a.Mz_kNm - b.Mz_kNm))) / -min(a.N_kN) / {metres} as moment,
              count(*) filter (a.within_limits = b.within_limits and b.N_kN + b.My_kNm + b.Mz_kNm is not null) as alike
            from results a join '{_folder["single"]}/results/*.parquet' b using (variant)
            """)[0];

        output.WriteLine($"{section}: {found}");
        Assert.InRange(found["force"], 1e-9, 5e-5);
        Assert.InRange(found["moment"], 1e-9, 5e-5);
        Assert.Equal(201 * 144, found["alike"]);
        Assert.All(["double", "single"], precision => Assert.Equal(precision, Manifest.Read(_folder[precision]).Precision));
    }

    [Fact]
    public void A_plane_a_hair_beyond_its_limit_does_not_pass()
    {
        List<Row> rows = TestJob.Run($$"""
            precision: single
            sweep: {e: [-0.0035, -0.00350000005, 0.045, 0.0450000005], ky: 0, kz: 0}
            section: {{Square}}

            """ + Materials + Plane);

        Assert.Equal([true, false, true, false], rows.Select(row => row.Flag("within_limits")));
    }

    [Fact]
    public void An_envelope_in_floats_finds_the_extremes_of_doubles()
    {
        string job = $$"""
            sweep: {e: {from: -0.002, to: 0.002, count: 9}, ky: [-0.01, 0.003], kz: {from: -0.01, to: 0.013, count: 50} }
            envelope: {over: [e, ky, kz]}
            section: {{Square}}

            """ + Materials + Plane;
        const string Extremes =
            "select case left(envelope, 2) when 'My' then My_kNm when 'Mz' then Mz_kNm else N_kN end as x from results";
        Run(job, "double");
        Run(job, "single");

        List<Row> exact = TestJob.Query(_folder["double"], Extremes), rough = TestJob.Query(_folder["single"], Extremes);

        Assert.Equal(6, rough.Count);
        Assert.All(rough, (row, index) => Assert.Equal(exact[index]["x"], row["x"], 0.01));
    }

    [Theory]
    [InlineData("single", "concrete", "kind: resistance, loads: [{N: -1}]", "job.yaml:1: precision: 'single' is offered only")]
    [InlineData("half", "concrete", "kind: planes, planes: [{eps0: 0}]", "expected 'double' or 'single'")]
    [InlineData("single", "block", "kind: planes, planes: [{eps0: 0}]", "its stress jumps")]
    [InlineData("double", "concrete", "kind: planes, precision: single", "belongs at the top")]
    public void It_is_refused_where_it_is_not_sound(string precision, string material, string analysis, string message) =>
        Assert.Contains(message, TestJob.Refusal($$"""
            precision: {{precision}}
            section: {shape: circle, d: 300, material: {{material}} }
            analysis: { {{analysis}} }

            """ + Materials).Message);

    private void Run(string job, string precision) =>
        Study.Load(_folder.Write("job.yaml", $"precision: {precision}\n{job}")).Run(_folder[precision]);
}
