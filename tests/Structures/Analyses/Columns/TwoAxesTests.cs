namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>Supports and effective lengths by axis, against hand calculations, and their warnings.</summary>
public sealed class TwoAxesTests
{
    private const string Curvature = "method: nominal-curvature", Load = "N: -1500, My: 50, Mz: 20";
    private const string SwaysAboutY = "supports: {about_y: cantilever, about_z: pinned}";

    [Fact]
    public void Each_axis_has_the_imperfection_and_the_deflection_of_its_own_effective_length()
    {
        const string Keys = $"{Curvature}, supports: pinned, l0: {{about_y: 3800, about_z: 2900}}";
        Row aboutY = Run($"{Keys}, axes: y"), aboutZ = Run($"{Keys}, axes: z");

        // (5.2) and (5.33) to (5.36). The four bars lie 50 mm from the faces, so d = h - 50.
        double fyd = 500 / 1.15, n = 1500e3 / (300 * 450 * 20), omega = Math.PI * 25 * 25 * fyd / (300 * 450 * 20);
        double kr = (1 + omega - n) / (1 + omega - 0.4);
        double Second(double l0, double d) => 1500 * kr * fyd / 200_000 / (0.45 * d) * l0 * l0 / 10 / 1e3;
        Assert.Equal((3800.0 / 400, 2900.0 / 400), (aboutY["ei_y_mm"], aboutZ["ei_z_mm"]));
        Assert.Equal(Second(3800, 400), aboutY["My_2_kNm"], 1e-9);
        Assert.Equal(Second(2900, 250), aboutZ["Mz_2_kNm"], 1e-9);
    }

    [Fact]
    public void An_axis_without_an_l0_keeps_that_of_its_supports()
    {
        Row row = Run($"{Curvature}, {SwaysAboutY}, l0: {{about_z: 3000}}");

        Assert.Equal((8000, 3000, null), (row["l0_y_mm"], row["l0_z_mm"], row.Reason));
    }

    [Fact]
    public void Only_the_braced_axis_gains_from_double_curvature()
    {
        Row row = Run(
            $"{Curvature}, {SwaysAboutY}, imperfection: {{y: 10, z: 10}}",
            "N: -1000, My_bottom: 60, My_top: -30, Mz_bottom: 60, Mz_top: -30");

        // The largest moment, and M0e = 0.4 M02, each with N ei.
        Assert.Equal(60 + 10, row["My_0_kNm"], 1e-9);
        Assert.Equal(0.4 * 60 + 10, row["Mz_0_kNm"], 1e-9);
        Assert.Equal((1.7 + 20.0 / 70) / 0.7, row["slenderness_limit_z"] / row["slenderness_limit_y"], 1e-9);
    }

    [Fact]
    public void A_head_force_bends_the_axis_that_sways_and_is_warned_of_about_the_other()
    {
        Row row = Run($"{Curvature}, {SwaysAboutY}", "N: -500, Hz: 10, Hy: 10");

        Assert.Equal((-40, 0), (row["My_bottom_kNm"], row["Mz_bottom_kNm"]));
        Assert.Contains("A head force goes straight into the support", row.Reason);
    }

    [Theory]
    [InlineData("cantilever", "pinned", 0, 2, 1)]
    [InlineData("pinned", "cantilever", 0, 1, 2)]
    [InlineData("cantilever", "fixed", 0, 2, 0.5)]
    [InlineData("pinned", "pinned", 2, 1, 1.0 / 3)]
    [InlineData("fixed", "pinned", 3, 0.5, 0.25)]
    [InlineData("{braced: false, k_bottom: 0, k_top: 0}", "pinned", 1, 1, 0.5)]
    [InlineData("{braced: false, k_bottom: .inf, k_top: 0}", "fixed-pinned", 0, 2, 0.69916)]
    [InlineData("{braced: false, k_bottom: .inf, k_top: 0}", "cantilever", 0, 2, 2)]
    public void An_elastic_column_buckles_at_the_lesser_Euler_load(
        string aboutY, string aboutZ, int held, double factorY, double factorZ)
    {
        List<Row> rows = TestJob.Run($$"""
            sweep: {h: [200, 400, 900]}
            materials: {concrete: {law: elastic, E: 30000} }
            section: {shape: rectangle, b: 300, h: =h}
            analysis: {kind: column, method: general, length: 6000,
                supports: {about_y: {{aboutY}}, about_z: {{aboutZ}} },
              intermediate_supports: {y: {{held}} }, loads: [{N: -1000}]}
            """);

        static double Euler(double width, double depth, double factor) =>
            30 * width * Math.Pow(depth, 3) / 12 * Math.Pow(Math.PI / (6000 * factor), 2);
        Assert.All(rows, row => Assert.Equal(
            1, -row["N_ult_kN"] / Math.Min(Euler(300, row["h"], factorY), Euler(row["h"], 300, factorZ)), 0.002));
    }

    [Theory]
    [InlineData("EN1992-1-1:2004", "nominal-curvature")]
    [InlineData("EN1992-1-1:2004", "nominal-stiffness")]
    [InlineData("SIA262:2013", "sia262, curvature: actual")]
    public void A_span_between_intermediate_supports_has_the_largest_moment_throughout(string code, string method)
    {
        // Over the middle support of two spans of 2 m, the moment is q l² / 8.
        Row held =
            Run($"method: {method}, supports: pinned, intermediate_supports: {{y: 1}}", "N: -2500, qy: 60", code);
        Row span = Run($"method: {method}, supports: pinned, l0: {{about_z: 2000}}", "N: -2500, Mz: 30", code);

        Assert.Equal((4000, 2000), (held["l0_y_mm"], held["l0_z_mm"]));
        Assert.Equal(span["Mz_Ed_kNm"], held["Mz_Ed_kNm"], 1e-6);
        Assert.Equal(span["utilisation"], held["utilisation"], 1e-6);
    }

    [Fact]
    public void A_composite_column_has_the_critical_load_and_the_bow_of_each_l0()
    {
        Row row = TestJob.Run("""
            code: EN1994-1-1:2004
            materials: {concrete: C30/37, steel: S355}
            section: {shape: tube, d: 323.9, t: 8, fill: concrete}
            analysis: {kind: column, method: en1994-simplified, length: 6000, supports: pinned, phi_ef: 0,
              l0: {about_y: 4500, about_z: 5400}, loads: [{N: -2000}]}
            """).Single();

        Assert.Equal(-Math.Pow(Math.PI / 4.5, 2) * row["EI_eff_y_kNm2"], row["N_cr_y_kN"], 1e-6);
        Assert.Equal(-Math.Pow(Math.PI / 5.4, 2) * row["EI_eff_z_kNm2"], row["N_cr_z_kN"], 1e-6);
        Assert.Equal((15, 18, "buckling curve about z"),
            (row["bow_y_mm"], row["bow_z_mm"], row.Text("governing_check")));
    }

    [Fact]
    public void Creep_from_actions_takes_the_imperfection_of_the_given_l0()
    {
        Row row = TestJob.Run(Job($"{Curvature}, axes: y, supports: pinned, l0: 3000", "")
            .Replace("phi_ef: 0,", "actions: {G: permanent, Q: {psi2: 0.3}},")
            .Replace("[{ }]", "[{name: G, N: -800}, {name: Q, My: 20}]") + "\ntime: {phi: 2}")
            .Single(each => each["N_kN"] == -1080 && each["My_kNm"] == 30);

        double ei = 3.0 / 400;
        Assert.Equal(2 * (6 + 800 * ei) / (30 + 1080 * ei), row["phi_ef"], 1e-9);
    }

    [Theory]
    [InlineData("supports: pinned, l0: {about_y: 6000}", "is above the length")]
    [InlineData("supports: fixed, l0: 1500", "shorter than 'supports' allow")]
    [InlineData($"{SwaysAboutY}, l0: 3500", "shorter than 'supports' allow")]
    [InlineData("supports: {braced: false, k_bottom: 0.2, k_top: 0.2}, l0: 3500", "shorter than 'supports' allow")]
    [InlineData($"{SwaysAboutY}, axes: z", "'supports' about the other axis")]
    [InlineData("supports: pinned, l0: {about_z: 3000}, axes: y", "'l0' about the other axis")]
    [InlineData("supports: pinned, intermediate_supports: {y: 1}, axes: y", "hold nothing")]
    public void What_is_doubtful_or_unused_stands_in_a_warning_and_in_the_row(string keys, string text)
    {
        JobOutcome outcome = TestJob.RunAll(Job($"{Curvature}, {keys}", "N: -900"));

        Assert.Contains(text, Assert.Single(outcome.Warnings));
        Assert.Contains(text, outcome.Tables["results"].Single().Reason);
    }

    [Theory]
    [InlineData("supports: pinned, l0: 3000, axes: y")]
    [InlineData("supports: {about_y: cantilever}, l0: {about_y: 8800}, axes: y")]
    [InlineData("supports: pinned, intermediate_supports: {y: 2}, l0: {about_z: 1200}")]
    [InlineData("supports: {braced: true, k_bottom: 0, k_top: 0.5}, l0: 3000")]
    public void What_is_consistent_gets_no_warning(string keys) =>
        Assert.Empty(TestJob.RunAll(Job($"{Curvature}, {keys}", "N: -900")).Warnings);

    [Fact]
    public void Beside_a_code_method_the_general_method_says_that_it_does_not_use_l0()
    {
        List<Row> rows = TestJob.Run(
            "sweep: {m: [general, nominal-curvature]}\n" + Job("method: =m, supports: pinned, l0: 3000", Load));

        Assert.Equal(Run("method: general, supports: pinned")["utilisation"], rows[0]["utilisation"]);
        Assert.Contains("does not use 'l0'", rows[0].Reason);
        Assert.Equal((3000, null), (rows[1]["l0_y_mm"], rows[1].Reason));
    }

    [Theory]
    [InlineData("method: general, supports: pinned, l0: 3000", "analysis.l0: belongs to another method")]
    [InlineData($"{Curvature}, supports: {{about_y: pinned}}", "Give 'about_z'")]
    [InlineData($"{Curvature}, supports: {{y: pinned, z: fixed}}", "about_y")]
    [InlineData($"{Curvature}, supports: {{about_y: pinned, braced: true}}", "analysis.supports.braced: unknown key")]
    [InlineData($"{Curvature}, supports: pinned, l0: {{y: 3000}}", "about_y")]
    [InlineData($"{Curvature}, supports: pinned, l0: {{}}", "analysis.l0: has no value")]
    [InlineData($"{Curvature}, supports: pinned, l0: {{about_z: 0.85}}", "analysis.l0.about_z")]
    [InlineData($"{Curvature}, {SwaysAboutY}, intermediate_supports: {{z: 1}}", "'supports: pinned' about y")]
    public void What_cannot_be_used_is_refused_by_name(string keys, string text) =>
        Assert.Contains(text, TestJob.Refusal(Job(keys, Load)).Message);

    [Theory]
    [InlineData("supports: {about_y: cantilever, about_z: fixed}", "so the column is braced")]
    [InlineData("supports: pinned, intermediate_supports: {z: 1}", "'intermediate_supports'")]
    public void A_head_is_displaced_only_where_one_braced_span_holds_it(string supports, string text)
    {
        string Keys(string along) =>
            $"method: sia262, {supports}, imposed: {{{along}: 10, concrete_stress: 18, rebar_stress: 355}}";

        Assert.Contains(text, TestJob.Refusal(Job(Keys("uz"), "N: -500", "SIA262:2013")).Message);
        Assert.Equal("ok", Run(Keys("uy"), "N: -500", "SIA262:2013").Status);
    }

    private static Row Run(string keys, string load = Load, string code = "EN1992-1-1:2004") =>
        TestJob.Run(Job(keys, load, code)).Single();

    private static string Job(string keys, string load, string code = "EN1992-1-1:2004") => $$"""
        code: {{code}}
        materials: {concrete: C30/37, rebar: B500B}
        section: {shape: rectangle, b: 300, h: 450, bars: [{diameter: 25, perimeter: {ny: 2, nz: 2, edge: 50} }]}
        analysis: {kind: column, length: 4000, phi_ef: 0, {{keys}}, loads: [{ {{load}}}]}
        """;
}
