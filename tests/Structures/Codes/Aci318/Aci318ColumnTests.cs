using static GpuSections.Tests.Structures.Codes.Aci318.UsJob;

namespace GpuSections.Tests.Structures.Codes.Aci318;

public sealed class Aci318ColumnTests
{
    private const string Magnifier = "kind: column, method: moment-magnifier, axes: y";
    private const string Pinned = $"{Magnifier}, length: 6096, supports: pinned, beta_dns: 0.6";

    private static readonly string Square = Rectangle(4, 18, 18, 8, 3, 3);

    [Fact]
    public void The_magnifier_is_that_by_hand()
    {
        Row row = Run(Square, Pinned, EndLoad(-360, 100, 60))[0];
        Near(-1297.4 * Kip, row["N_B_y_kN"], 1e-3);
        Near(1.3333, row["delta_y"], 1e-3);
        Near(133.33 * KipFoot, row["My_Ed_kNm"], 1e-3);
        Assert.True(row.Flag("passes"));

        Row section = Run(Square, "kind: resistance", Load(-360, row["My_Ed_kNm"] / KipFoot))[0];
        Near(section["utilisation"], row["utilisation"], 1e-6);
        Near(section["My_Rd_kNm"], row["My_Rd_kNm"], 1e-5);
        Near(0.65, row["phi"], 1e-12);
    }

    [Fact]
    public void Stiffness_a_leaves_out_the_bars() => Near(
        -Math.PI * Math.PI * 0.4 * 3605 * 8748 / 1.6 / (240 * 240) * Kip,
        Run(Square, $"{Pinned}, stiffness: a", EndLoad(-360, 100, 60))[0]["N_B_y_kN"], 1e-5);

    /// <summary>StructurePoint's example. A braced end has the flexibility ψ / 2.</summary>
    [Fact]
    public void The_published_non_sway_column()
    {
        string column = "length: 3048, supports: {braced: true, k_bottom: .inf, k_top: 2.158}, beta_dns: 0.4";
        Row row = Run(Rectangle(3, 17, 17, 9, 5, 2), $"{Magnifier}, {column}", EndLoad(-525, 105, 0))[0];
        Near(0.959 * 3048, row["l0_y_mm"], 1e-3);
        Near(23.45, row["slenderness_y"], 1e-3);
        Near(10.56e6 * Kip * 0.0254 * 0.0254, row["EI_y_kNm2"], 1e-3);
        Near(-7871 * Kip, row["N_B_y_kN"], 1e-3);
        Near(48.56 * KipFoot, row["My_min_kNm"], 1e-3);
        Near(105 * KipFoot, row["My_Ed_kNm"], 1e-9);
    }

    /// <summary>StructurePoint's example, after Wight. An unbraced end has the flexibility ψ / 6.</summary>
    [Fact]
    public void The_published_sway_column_has_its_lengths_and_strength_but_no_verdict()
    {
        string member = Rectangle(4, 18, 18, 6, 3, 3), load = EndLoad(-381.8, 107.1, -96.6);
        Row Column(string ends) =>
            Run(member, $"{Magnifier}, length: 4800, beta_dns: 1, supports: {{k_bottom: 0, {ends}}}", load)[0];

        Row sway = Column("braced: false, k_top: 0.33783");
        Near(1.282 * 4800, sway["l0_y_mm"], 1e-3);
        Assert.Equal("out-of-scope", sway.Status);
        Assert.False(sway.Flag("passes"));

        Row braced = Column("braced: true, k_top: 1.0135");
        Near(0.656 * 4800, braced["l0_y_mm"], 1e-3);
        Near(178.8 * KipFoot, braced["My_Rd_kNm"], 1e-3);
        Near(10.679 * Inch, Run(member, "kind: resistance", Load(-381.8, 107.1))[0]["x_mm"], 1e-3);
    }

    [Fact]
    public void More_than_1_4_times_the_moment_does_not_pass()
    {
        Row row = Run(Square, Pinned, EndLoad(-360, 60, 60))[0];
        Assert.True(row["utilisation"] < 1);
        Assert.Contains("1.4", row.Reason);
        Assert.False(row.Flag("passes"));
    }

    [Fact]
    public void Three_quarters_of_the_critical_load_fail_in_any_curvature()
    {
        // At twice the length, 0.75 Pc is 243.3 kip.
        List<Row> rows = Run(Square, Pinned.Replace("6096", "12192"), EndLoad(-244, 30, -30), EndLoad(-244, 0, 0));
        Assert.All(rows, row => Assert.False(row.Flag("passes")));
        Assert.All(rows, row => Assert.Contains("buckling load", row.Reason));
    }

    [Fact]
    public void A_longer_column_more_creep_or_a_larger_load_is_never_less_utilised()
    {
        var random = new Random(3);
        (int N, int Top, int Bottom)[] loads =
        [
            .. Enumerable.Range(0, 40).Select(_ => (-random.Next(700), random.Next(80), random.Next(-80, 80))),
            (-500, 0, 0),
        ];
        List<Row> Check(string column, double onAll, double onMoments) => Run(
            Square, column.Replace(", axes: y", ""),
            loads.Select(load => EndLoad(onAll * load.N, onMoments * load.Top + 1e-6, onMoments * load.Bottom)));
        static double Use(Row row) => row.IsNull("utilisation") ? double.PositiveInfinity : row["utilisation"];

        string usual = Pinned.Replace("6096", "4500");
        List<Row> better = Check(usual, 1, 1);
        foreach (List<Row> worse in new[]
            { Check(Pinned, 1, 1), Check(usual.Replace("0.6", "0.9"), 1, 1), Check(usual, 1.1, 1.1) })
        {
            Assert.All(better.Zip(worse), pair => Assert.True(Use(pair.Second) >= Use(pair.First) - 1e-6));
            Assert.All(
                better.Zip(worse), pair => Assert.True(pair.First.Flag("passes") || !pair.Second.Flag("passes")));
        }
    }

    /// <summary>With k lu / r = 27, the code's limit is 26 for the first load and 27.1 for the second.</summary>
    [Fact]
    public void A_larger_end_moment_does_not_switch_the_magnifier_off()
    {
        string column = Pinned.Replace("6096", "3563.5");
        List<Row> rows =
            Run(Rectangle(12, 18, 18, 8, 3, 3), column, EndLoad(-1300, 225, 150), EndLoad(-1300, 261, 150));
        double pc = Math.PI * Math.PI * (0.2 * 6244 * 8748 + 29000 * 6 * 0.79 * 6.5 * 6.5) / 1.6 / (140.3 * 140.3);
        Assert.True(rows[1]["slenderness_y"] < rows[1]["slenderness_limit_y"]);
        Near((0.6 * 261 + 0.4 * 150) / (1 - 1300 / (0.75 * pc)) * KipFoot, rows[1]["My_Ed_kNm"], 1e-3);
        Assert.True(rows[1]["utilisation"] > rows[0]["utilisation"]);
    }

    [Fact]
    public void A_negligible_moment_changes_nothing()
    {
        List<Row> rows = Run(Square, Pinned.Replace("6096", "3600"), EndLoad(-600, 0, 0), EndLoad(-600, 1e-3, -1e-3));
        Near(rows[0]["My_Ed_kNm"], Math.Abs(rows[1]["My_Ed_kNm"]), 1e-9);
        Assert.True(rows[0]["My_Ed_kNm"] > 600 * 1.14 / 12 * KipFoot);
    }

    [Theory]
    [InlineData("phi_ef: 1", "beta_dns")]
    [InlineData("imperfection: {z: 10}", "M2,min")]
    public void Keys_of_other_codes_are_refused(string key, string refusal) =>
        Assert.Contains(refusal, TestJob.Refusal($"{Square}analysis: {{{Pinned}, {key}, loads: {{N: -5}}}}").Message);
}
