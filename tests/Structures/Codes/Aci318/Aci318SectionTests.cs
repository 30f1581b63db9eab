using static GpuSections.Tests.Structures.Codes.Aci318.UsJob;

namespace GpuSections.Tests.Structures.Codes.Aci318;

/// <summary>The published figures are those of StructurePoint's design examples.</summary>
public sealed class Aci318SectionTests
{
    private const string Resistance = "kind: resistance", Perimeter = "perimeter: {ny: 4, nz: 2, edge: 63.5}";

    private static readonly string Tied = Rectangle(5, 16, 16, 9, 4, 2);

    [Theory]
    [InlineData(-622.3, 169.86)]
    [InlineData(-421.9, 220.05)]
    [InlineData(-270.9, 250.77)]
    [InlineData(-171.6, 286.75)]
    [InlineData(0, 213.96)]
    public void The_tied_column_has_the_published_moments(double n, double moment) =>
        Near(moment * KipFoot, Run(Tied, Resistance, Load(n, 100))[0]["My_Rd_kNm"], 2e-3);

    [Theory]
    [InlineData("", -797.7, 0.65)]
    [InlineData("", 432, 0.9)]
    [InlineData("transverse: spiral", -0.75 * 0.85 * 1534, 0.75)]
    public void Axial_strength_has_phi_and_the_cap(string transverse, double n, double phi)
    {
        string member = Rectangle(5, 16, 16, 9, 4, 2, transverse);
        member = transverse == "" ? member : member.Replace(Perimeter, "ring: {count: 8, radius: 140}");
        Row row = Run(member, Resistance, Load(n))[0];
        Near(1, row["utilisation"], 1e-3);
        Near(phi, row["phi"], 1e-12);
    }

    [Theory]
    [InlineData("perimeter: {ny: 2, nz: 2, edge: 63.5}")]
    [InlineData("perimeter: {ny: 9, nz: 9, edge: 63.5}")]
    [InlineData("ring: {count: 5, radius: 140}")]
    public void A_spiral_needs_a_ring_of_six_bars(string layout)
    {
        string member = Rectangle(5, 16, 16, 5, 4, 2, "transverse: spiral").Replace(Perimeter, layout);
        Assert.Contains("6 bars", TestJob.Refusal($"{member}analysis: {{{Resistance}, loads: {{N: -5}}}}").Message);
    }

    [Fact]
    public void Independent_groups_keep_the_ring_of_a_spiral()
    {
        const string Member = """
            code: ACI318-19
            materials: {concrete: 4 ksi, rebar: Grade 60}
            section:
              shape: circle
              d: 500
              transverse: spiral
              bars:
                - {area: 500, at: [[-156, 90], [0, 180], [156, 90]]}
                - {area: 500, at: [[-156, -90], [0, -180], [156, -90]]}

            """;
        Row row = Run(Member, "kind: required-steel, groups: independent, rules: column", Load(-100, 150))[0];
        Assert.True(row.Flag("passes"));
        Assert.True(row["As_1_mm2"] > 0 && row["As_2_mm2"] > 0);
    }

    [Fact]
    public void A_raised_fcd_has_the_block_of_the_stronger_concrete()
    {
        string load = Load(-400, 200);
        Near(
            Run(Tied.Replace("5 ksi", "50 MPa"), Resistance, load)[0]["utilisation"],
            Run(Tied.Replace("5 ksi", "{grade: 28 MPa, fcd: 42.5}"), Resistance, load)[0]["utilisation"], 1e-6);
    }

    [Fact]
    public void Required_steel_passes_no_beam()
    {
        Row row = Run(Tied, "kind: required-steel", Load(0, 213.96))[0];
        Near(8 * Inch * Inch, row["As_mm2"], 2e-3);
        Assert.Equal("out-of-scope", row.Status);
        Assert.False(row.Flag("passes"));
    }

    [Fact]
    public void The_published_biaxial_point_lies_in_the_transition()
    {
        Row row = Run(Rectangle(6, 16, 20, 8, 3, 4), Resistance, Load(-283.72, 214.29, 133.83))[0];
        Near(1, row["utilisation"], 2e-3);
        Assert.Equal(0.667, row["phi"], 0.002);
    }

    [Theory]
    [InlineData("35 MPa", "Grade 420", 35, 420, 0.8)]
    [InlineData("55 MPa", "Grade 420", 55, 420, 0.65)]
    [InlineData("5000 psi", "grade60", 34.47379, 413.6854, 0.8)]
    public void A_beam_has_the_strength_of_its_block(string concrete, string rebar, double fc, double fy, double beta1)
    {
        string beam = $$"""
            code: ACI318-19
            materials: {concrete: {{concrete}}, rebar: {{rebar}}}
            section: {shape: rectangle, b: 300, h: 600, bars: [{area: 1500, at: [[0, 240]]}]}

            """;
        double a = 1500 * fy / (0.85 * fc * 300);
        Row row = Run(beam, Resistance, "{My: 100}")[0];
        Near(0.9 * 1500 * fy * (540 - a / 2) / 1e6, row["My_Rd_kNm"], 1e-5);
        Near(a / beta1, row["x_mm"], 1e-5);
    }

    [Fact]
    public void A_held_neutral_axis_has_phi_too() =>
        Near(220.05 * KipFoot, Run(Tied, $"{Resistance}, axes: y", Load(-421.9, 100))[0]["My_Rd_kNm"], 2e-3);

    [Fact]
    public void The_cap_counts_at_most_80_ksi()
    {
        Row row = Run(Tied.Replace("Grade 60", "Grade 100"), Resistance, Load(-0.52 * (4.25 * 248 + 80 * 8)))[0];
        Near(1, row["utilisation"], 1e-6);
    }

    [Theory]
    [InlineData("shape: circle, d: 500, transverse: spiral, bars: [{size: '#8', ring: {count: 7, cover: 50}}]")]
    [InlineData("shape: T, b: 900, h: 600, bw: 300, hf: 120, bars: [{size: '#14', at: [[-80, 200], [80, 200]]}, "
        + "{size: '#9', at: [[0, -150]]}]")]
    public void A_resisting_moment_is_fully_utilised(string section)
    {
        string member = $"code: ACI318-19\nmaterials: {{concrete: 4 ksi, rebar: Grade 80}}\nsection: {{{section}}}\n";
        var random = new Random(1);
        IEnumerable<string> loads = Enumerable.Range(0, 60).Select(_ =>
            Load(random.Next(-500, 50), random.Next(1, 200) * (2 * random.Next(2) - 1), random.Next(-200, 200)));
        List<Row> again = Run(member, Resistance, Run(member, Resistance, loads).Select(row =>
            Load(row["N_kN"] / Kip, row["My_Rd_kNm"] / KipFoot, row["Mz_Rd_kNm"] / KipFoot)));

        // The block jumps where a bar enters it.
        Assert.All(again, row => Near(1, row["utilisation"], 5e-3));
        Assert.True(again.Count(row => Math.Abs(row["utilisation"] - 1) < 1e-5) >= 57);
    }

    [Theory]
    [InlineData("N-M")]
    [InlineData("My-Mz")]
    [InlineData("surface, angles: 4")]
    public void Every_point_of_a_diagram_is_a_design_strength(string diagram)
    {
        List<Row> points = Curves($"{diagram}, points: 16, loads: {Load(-790, 1)}");
        IEnumerable<string> loads =
            points.Select(row => Load(row["N_kN"] / Kip, row["My_kNm"] / KipFoot, row["Mz_kNm"] / KipFoot));
        Assert.All(Run(Tied, Resistance, loads), row => Near(1, row["utilisation"], 1e-4));
    }

    [Fact]
    public void A_diagram_has_the_published_control_points()
    {
        List<Row> corners = Curves("N-M").FindAll(row => row.Flag("is_corner"));
        foreach ((double n, double m) in new[] { (-622.3, 169.86), (-270.9, 250.77), (-171.6, 286.75), (0, 213.96) })
        {
            Assert.Contains(
                corners, row => double.Hypot(row["N_kN"] / Kip - n, row["My_kNm"] / KipFoot - m) < 0.5);
        }

        Near(-797.7 * Kip, corners.Min(row => row["N_kN"]), 1e-4);
    }

    [Fact]
    public void A_chart_has_the_cap_of_each_steel_ratio()
    {
        List<Row> points =
            TestJob.RunAll(Tied + "analysis: {kind: chart, form: stress, rho_percent: [1, 3.125]}").Tables["curves"];
        double Cap(double rho) => points.Where(row => row["rho_percent"] == rho).Min(row => row["N_kN"]) / Kip;
        Near(-797.68, Cap(3.125), 1e-6);
        Near(-0.52 * 256 * (4.25 * 0.99 + 0.6), Cap(1), 1e-6);
    }

    [Theory]
    [InlineData("bending-table")]
    [InlineData("slender-column")]
    public void Other_charts_are_refused(string diagram) => Assert.Contains(
        "is not built for ACI318-19",
        TestJob.Refusal($"{Tied}analysis: {{kind: chart, diagram: {diagram}}}").Message);

    [Fact]
    public void Nothing_is_resisted_above_the_cap()
    {
        Row row = Run(Tied, Resistance, Load(-800, 1))[0];
        Assert.False(row.Flag("passes"));
        Assert.True(row.IsNull("My_Rd_kNm"));
        Assert.Equal("infeasible", Run(Tied, "kind: interaction, diagram: My-Mz", Load(-800))[0].Status);
    }

    [Theory]
    [InlineData(-797.68, 0)]
    [InlineData(-421.9, 220.05)]
    [InlineData(432, 0)]
    public void Required_steel_finds_the_published_bars(double n, double moment)
    {
        Row row = Run(Rectangle(5, 16, 16, 5, 4, 2), "kind: required-steel, rules: column", Load(n, moment))[0];
        Near(8 * Inch * Inch, row["As_mm2"], 2e-3);
        Near(2.56 * Inch * Inch, row["As_min_mm2"], 1e-9);
    }

    [Theory]
    [InlineData("5 ksi", "{grade: 5 ksi, narrows: true}", "its own stress block")]
    [InlineData("5 ksi", "{grade: 5 ksi, law: elastic}", "its own stress block")]
    [InlineData("5 ksi", "{law: block, fc: 30, depth: 0.8, eps_cu: 0.003}", "Explicit laws")]
    [InlineData("5 ksi", "C30/37", "is not a grade of ACI318-19")]
    [InlineData("5 ksi", "5 MPa", "from 17 to 140 MPa")]
    [InlineData("Grade 60", "{grade: Grade 60, free_strain: -0.001}", "prestress")]
    [InlineData("Grade 60", "{grade: Grade 60, branch: rising}", "neither harden")]
    [InlineData("Grade 60", "{law: elastic-plastic, fy: 400, E: 200000}", "explicit law")]
    [InlineData("resistance", "resistance, limits: plastic", "its own limits")]
    [InlineData("Grade 60", "{grade: Grade 60, fyd: 800}", "no fy above 100 ksi")]
    [InlineData("resistance", "required-steel, rules: beam", "beams are not built")]
    [InlineData("resistance", "stresses", "only design strengths")]
    [InlineData("resistance", "moment-curvature", "only design strengths")]
    [InlineData("resistance", "service", "needs 'code: EN1992-1-1:2004'")]
    [InlineData("resistance", "resistance, actions: {G: permanent}", "Give design loads")]
    [InlineData("resistance", "column, method: general", "has no method 'general'")]
    [InlineData("resistance", "optimise, minimise: steel, detailing: {rules: beam}", "beams are not built")]
    [InlineData("analysis", "situation: accidental\nanalysis", "every situation")]
    [InlineData("analysis", "time: {phi: 2}\nanalysis", "not built for ACI 318")]
    public void What_is_not_built_is_refused(string from, string to, string refusal)
    {
        string job = Tied + "analysis: {kind: resistance, loads: {name: G, N: -100}}";
        Assert.Contains(refusal, TestJob.Refusal(job.Replace(from, to)).Message);
    }

    [Fact]
    public void Another_code_refuses_a_spiral()
    {
        string job = Rectangle(5, 16, 16, 9, 4, 2, "transverse: spiral").Replace("ACI318-19", "SIA262:2013")
            .Replace("5 ksi", "C30/37").Replace("Grade 60", "B500B");
        Assert.Contains("needs 'code: ACI318-19'", TestJob.Refusal(job + "analysis: {kind: properties}").Message);
    }

    private static List<Row> Curves(string diagram) =>
        TestJob.RunAll($"{Tied}analysis: {{kind: interaction, diagram: {diagram}}}").Tables["curves"];
}
