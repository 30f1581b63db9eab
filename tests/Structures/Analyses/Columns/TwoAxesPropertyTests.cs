using GpuSections.Contracts.Jobs;
using GpuSections.Tests.Verification;

namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>What must hold for any supports and effective lengths about the two axes.</summary>
public sealed class TwoAxesPropertyTests
{
    /// <summary>That of a limit load.</summary>
    private const double Accuracy = 0.002;

    private static readonly string[] Ends =
    [
        "pinned", "cantilever", "fixed-pinned", "fixed",
        "{braced: true, k_bottom: 0.2, k_top: 0.9}", "{braced: true, k_bottom: .inf, k_top: 0.3}",
        "{braced: false, k_bottom: 0.15, k_top: 0.6}", "{braced: false, k_bottom: 0.8, k_top: 0.1}",
        "{braced: false, k_bottom: 0.2, k_top: .inf}", "{braced: false, k_bottom: .inf, k_top: 0.2}",
    ];

    public static TheoryData<string, string> Methods { get; } = new()
    {
        { "EN1992-1-1:2004", "nominal-curvature" },
        { "EN1992-1-1:2004", "nominal-stiffness, biaxial: formula" },
        { "EN1992-1-1:2023", "nominal-curvature" },
        { "SIA262:2013", "sia262, curvature: actual" },
        { "EN1994-1-1:2004", "en1994-simplified" },
        { "EN1994-1-1:2004", "general" },
        { "EN1992-1-1:2004\nannex: DE", "general" },
    };

    [Theory]
    [MemberData(nameof(Methods))]
    public void Turning_the_section_and_swapping_the_axes_changes_nothing(string code, string method)
    {
        var random = new Random(17);
        for (int trial = 0; trial < Ends.Length; trial++)
        {
            (Bent y, Bent z) = (Bent.Any(random, Ends[trial], method), Bent.Any(random, random.OneOf(Ends), method));
            z = trial % 3 == 0 ? z with { Supports = "pinned", Held = 1 + trial % 2 } : z;
            Row row = Run(code, method, (280, 380), y, z), turned = Run(code, method, (380, 280), z, y);

            Assert.Equal(("ok", "ok"), (row.Status, turned.Status));
            Assert.Equal(1, turned["utilisation"] / row["utilisation"], method == "general" ? Accuracy : 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Equal_values_by_axis_give_the_bits_of_one_value(string code, string method)
    {
        var random = new Random(18);
        foreach (string ends in Ends.Where((_, index) => index % 2 == 1))
        {
            Bent bent = Bent.Any(random, ends, method);
            string once = $"supports: {ends}" + (bent.L0 is null ? "" : $", l0: {bent.L0}");

            Assert.Equal(
                Run(code, method, (280, 380), once, bent, bent).Cells, Run(code, method, (280, 380), bent, bent).Cells);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_axis_that_is_left_out_changes_no_number(string code, string method)
    {
        var random = new Random(19);
        foreach (string ends in Ends.Where((_, index) => index % 3 == 0))
        {
            (Bent y, Bent z) = (Bent.Any(random, ends, method), Bent.Any(random, random.OneOf(Ends), method));
            Row row = Run(code, $"{method}, axes: z", (280, 380), y, z);
            Row alone = Run(code, $"{method}, axes: z", (280, 380), z, z);

            Assert.All(row.Cells.Where(cell => cell.Key != "reason"),
                cell => Assert.Equal(alone.Cells[cell.Key], cell.Value));
        }
    }

    /// <summary>With the imperfection given, nothing but the section's check joins the two axes.</summary>
    [Theory]
    [InlineData("EN1992-1-1:2004", "nominal-curvature")]
    [InlineData("EN1992-1-1:2004", "nominal-stiffness")]
    [InlineData("SIA262:2013", "sia262, curvature: actual")]
    [InlineData("EN1994-1-1:2004", "en1994-simplified")]
    public void Each_axis_has_the_moments_of_a_column_with_its_supports_alone(string code, string method)
    {
        var random = new Random(20);
        method += ", imperfection: {y: 12, z: 15}";
        foreach (string ends in Ends)
        {
            Bent y = Bent.Any(random, ends, method);
            Bent z = Bent.Any(random, "pinned", method) with { Held = random.Next(2) };
            z = ends == "pinned" ? z with { Supports = "cantilever", Held = 0 } : z;
            Row row = Run(code, method, (280, 380), y, z);
            Row aboutY = Run(code, $"{method}, axes: y", (280, 380), y, y);
            Row aboutZ = Run(code, $"{method}, axes: z", (280, 380), z, z);

            Assert.Equal((aboutY["My_2_kNm"], aboutY["My_Ed_kNm"]), (row["My_2_kNm"], row["My_Ed_kNm"]));
            Assert.Equal((aboutZ["Mz_2_kNm"], aboutZ["Mz_Ed_kNm"]), (row["Mz_2_kNm"], row["Mz_Ed_kNm"]));
        }
    }

    /// <summary>
    /// A wide wall stays in the plane of its loads, so its supports across that plane do nothing. But they decide which
    /// way up the kernel takes it.
    /// </summary>
    [Theory]
    [InlineData("y", "z", "b: 1500, h: 250", "proportional")]
    [InlineData("z", "y", "b: 250, h: 1500", "axial-first")]
    public void The_general_method_keeps_the_limit_about_one_axis_whatever_holds_the_other(
        string axis, string along, string size, string path)
    {
        (bool Braced, string Bottom, string Top)[] ends =
        [
            (true, ".inf", ".inf"), (true, "0", ".inf"), (true, ".inf", "0"), (true, "0.2", "0.9"), (true, "0.9", "0"),
            (false, "0", ".inf"), (false, ".inf", "0"), (false, ".inf", "0.3"), (false, "0.1", "0.6"),
            (false, "0.8", "0.1"),
        ];
        foreach ((bool braced, string bottom, string top) in ends)
        {
            List<Row> Limits(string keys, string variants) => TestJob.Run($$"""
                variants: v.csv
                materials:
                  concrete: {law: parabola-rectangle, fc: 20, eps_c: 0.002, eps_cu: 0.0035}
                  rebar: {law: elastic-plastic, fy: 435, E: 200000}
                section: {shape: rectangle, {{size}}, bars: [{diameter: 20, perimeter: {ny: 4, nz: 4, edge: 45} }]}
                analysis: {kind: column, method: general, length: 3500, load_path: {{path}},
                    imperfection: { {{along}}: 12 },
                  {{keys}}, loads: [{N: -900, M{{axis}}_top: 4, M{{axis}}_bottom: 9, M{{axis}}_span: 25}]}
                """, ("v.csv", $"held,foot,head\n{variants}"));
            string own = $"about_{axis}: {{braced: {braced}, k_bottom: {bottom}, k_top: {top}}}";
            string other = $"about_{along}: {{braced: =held, k_bottom: =foot, k_top: =head}}";
            Row alone = Limits($"axes: {axis}, supports: {{{own}}}", "1,1,1").Single();
            string all = string.Join('\n', ends.Select(each => $"{(each.Braced ? 1 : 0)},{each.Bottom},{each.Top}"));

            Assert.All(Limits($"supports: {{{own}, {other}}}", all), row =>
            {
                Assert.Equal(1, row["load_factor"] / alone["load_factor"], Accuracy);
                Assert.Equal(alone[$"imperfection_{along}_mm"], row[$"imperfection_{along}_mm"]);
                Assert.Equal(Math.Sign(alone[$"deflection_{along}_mm"]), Math.Sign(row[$"deflection_{along}_mm"]));
                Assert.InRange(row["x_critical_mm"] - alone["x_critical_mm"], -500, 500);
            });
        }
    }

    private static Row Run(string code, string method, (int B, int H) size, Bent y, Bent z)
    {
        string[] lengths = [.. new[] { $"about_y: {y.L0}", $"about_z: {z.L0}" }.Where(entry => !entry.EndsWith(' '))];
        string keys = $"supports: {{about_y: {y.Supports}, about_z: {z.Supports}}}"
            + (lengths is [] ? "" : $", l0: {{{string.Join(", ", lengths)}}}");
        return Run(code, method, size, keys, y, z);
    }

    private static Row Run(string code, string method, (int B, int H) size, string keys, Bent y, Bent z)
    {
        bool isComposite = code.StartsWith("EN1994", StringComparison.Ordinal);
        string section = isComposite
            ? $"shape: box, b: {size.B}, h: {size.H}, t: 9, fill: concrete"
            : $"shape: rectangle, b: {size.B}, h: {size.H}, "
                + "bars: [{diameter: 25, perimeter: {ny: 3, nz: 3, edge: 50}}]";
        return TestJob.Run($$"""
            code: {{code}}
            materials: {concrete: C30/37, {{(isComposite ? "steel: S355" : "rebar: B500B")}} }
            section: { {{section}} }
            analysis: {kind: column, method: {{method}}, length: 3600, phi_ef: 1, {{keys}},
              intermediate_supports: {y: {{z.Held}}, z: {{y.Held}} },
                  loads: [{N: -600, {{y.Load("My")}}, {{z.Load("Mz")}} }]}
            """).Single();
    }

    /// <summary>What holds and bends a column about one axis.</summary>
    private sealed record Bent(string Supports, double? L0, int Held, double Top, double Bottom, double Span)
    {
        public static Bent Any(Random random, string supports, string method)
        {
            double Moment(double size) => Math.Round(random.Between(-size, size), 1);
            double? l0 = method == "general" || random.Next(2) == 0 ? null : Math.Round(random.Between(2500, 7000));
            return new Bent(supports, l0, 0, Moment(40), Moment(40), random.OneOf(0, Moment(15)));
        }

        public string Load(string moment) => $"{moment}_top: {Top}, {moment}_bottom: {Bottom}, {moment}_span: {Span}";
    }
}
