using static GpuSections.Tests.Structures.Codes.En1994.ThesisSections;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

public sealed class RecognitionTests
{
    private const string Load = "loads: [{N: -900, My: 20, Mz: 10}]";
    private const string Welded = "{shape: I, h: 300, b: 200, tw: 10, tf: 15";
    private const string Round = "{shape: tube, d: 400, t: 8, fill: concrete}";
    private const string Cross = "{shape: I, profile: IPE400}, {shape: I, profile: IPE400, rotate: 90}";

    [Theory]
    [InlineData($"{Welded}, fill: concrete}}", "partly-encased", "bc")]
    [InlineData("{shape: I, profile: IPE300, fill: concrete, rotate: -90}", "partly-encased", "cb")]
    [InlineData("{shape: rectangle, b: 400, h: 400}, {shape: I, profile: HEM240, rotate: 270}", "fully-encased", "cb")]
    [InlineData("{shape: circle, d: 500}, {shape: I, profile: HEB240, fill: concrete}", "fully-encased", "bc")]
    [InlineData($"{{shape: rectangle, b: 400, h: 400}}, {Cross}", "partly-encased-cross", "bb")]
    [InlineData("{shape: polygon, points: [[90, 200], [200, 90], [200, -90], [90, -200], [-90, -200], [-200, -90], [-200, 90], "
        + $"[-90, 200]]}}, {Cross}", "partly-encased-cross", "bb")]
    [InlineData(
        "{shape: I, profile: HEB400, fill: concrete}, {shape: I, profile: IPE300, rotate: 90}", "partly-encased-cross", "bb")]
    [InlineData($"{{shape: rectangle, b: 500, h: 500}}, {Cross}", "fully-encased-cross", "bb")]
    [InlineData("{shape: rectangle, b: 300, h: 300}, {shape: I, profile: HEB300}, {shape: I, profile: HEB300, rotate: 90}",
        "partly-encased-cross", "bb")]
    [InlineData("{shape: rectangle, b: 450, h: 450}, {shape: I, profile: HEA300}, {shape: I, profile: HEA300, rotate: 90}",
        "fully-encased-cross", "bb")]
    [InlineData("{shape: tube, d: 400, t: 8, fill: concrete, rotate: 33}", "filled-tube", "aa")]
    [InlineData("{shape: box, b: 100, h: 200, t: 10, r: 30, r_inner: 20, fill: concrete}", "filled-box", "aa")]
    [InlineData($"{Round}, {{shape: I, profile: HEB200}}", "tube-with-profile", "bb")]
    [InlineData($"{Round}, {{shape: I, profile: HEB200, rotate: 90, fill: concrete}}", "tube-with-profile", "bb")]
    [InlineData($"{Round}, {{shape: I, profile: IPE300}}, {{shape: I, profile: IPE300, rotate: 90}}", "tube-with-profile", "bb")]
    [InlineData("{shape: box, b: 300, h: 300, t: 8, fill: concrete}, {shape: I, profile: HEB200}", "box-with-profile", "bb")]
    public void Each_type_has_its_curves(string parts, string type, string curves)
    {
        Row row = Simplified($"{{parts: [{parts}]}}", 3000, Load), general = General($"{{parts: [{parts}]}}", 3000, Load);

        Assert.True(row.Status == "ok" && general.Status == "ok", $"{row.Reason} {general.Reason}");
        Assert.Equal((type, curves), (row.Text("section_type"), row.Text("buckling_curve_y") + row.Text("buckling_curve_z")));
    }

    [Theory]
    [InlineData($"{Welded}, fill: concrete}}", $"{{shape: rectangle, b: 200, h: 300}}, {Welded}}}")]
    [InlineData($"{Welded}, fill: concrete}}", $"{Welded}, fill: concrete, at: [5000, -700], rotate: 180}}")]
    [InlineData($"{Welded}, fill: concrete}}", "{shape: rectangle, b: 200, h: 300, material: steel}, "
        + "{shape: rectangle, b: 200, h: 270}, {shape: rectangle, b: 10, h: 270, material: steel}")]
    [InlineData($"{{shape: rectangle, b: 180, h: 400}}, {{shape: rectangle, b: 400, h: 180}}, {Cross}",
        "{shape: I, profile: IPE400, fill: concrete}, {shape: I, profile: IPE400, rotate: 90, fill: concrete}")]
    [InlineData("{shape: rectangle, b: 300, h: 300}, {shape: I, profile: HEB300}, {shape: I, profile: HEB300, rotate: 90}",
        "{shape: I, profile: HEB300, rotate: -90, fill: concrete}, {shape: I, profile: HEB300, fill: concrete}")]
    [InlineData($"{Round}, {{shape: I, profile: IPE300}}, {{shape: I, profile: IPE300, rotate: 90}}",
        $"{Round}, {{shape: I, profile: IPE300}}, {{shape: I, profile: IPE300, rotate: 90, fill: concrete}}")]
    [InlineData(Round, "{shape: circle, d: 400, material: steel}, {shape: circle, d: 384}")]
    [InlineData(Round, "{shape: circle, d: 384}, {shape: tube, d: 400, t: 8}")]
    [InlineData(Round, "{shape: circle, d: 400}, {shape: tube, d: 400, t: 8}")]
    [InlineData("{shape: box, b: 200, h: 300, t: 8, r: 0, fill: concrete}",
        "{shape: rectangle, b: 300, h: 200, material: steel, rotate: 90}, {shape: rectangle, b: 184, h: 284}")]
    public void How_a_section_is_written_changes_nothing(string one, string other)
    {
        foreach (Func<string, double, string, Row> method in new[] { Simplified, General })
        {
            (Row first, Row second) = (method($"{{parts: [{one}]}}", 5000, Load), method($"{{parts: [{other}]}}", 5000, Load));

            Assert.Equal(("ok", first.Text("section_type")), (second.Status, second.Text("section_type")));
            Near(first["utilisation"], second["utilisation"], 1e-6);
        }
    }

    [Fact]
    public void A_turned_profile_takes_its_cover_and_curves_with_it()
    {
        Row upright = Simplified(FullyEncased, 9000, "loads: [{N: -3000, My: 200, Mz: 50}]");
        Row turned =
            Simplified(FullyEncased.Replace("HEB300", "HEB300, rotate: 90"), 9000, "loads: [{N: -3000, Mz: 200, My: 50}]");

        Near(upright["utilisation"], turned["utilisation"], 1e-9);
        Near(upright["Vz_pl_a_Rd_kN"], turned["Vy_pl_a_Rd_kN"], 1e-9);
        Near(47.43e2 * 0.235 / Math.Sqrt(3), upright["Vz_pl_a_Rd_kN"], 5e-4);
        Assert.Contains("480 by 500 mm", turned.Reason);
    }

    [Fact]
    public void Moments_refer_to_the_reference_point()
    {
        Row centred = Simplified(PartlyEncased, 5000, "loads: [{N: -500, My: 20}]");
        Row moved = Simplified(PartlyEncased.Replace("fill:", "reference: [0, -40], fill:"), 5000, "loads: [{N: -500}]");

        Near(centred["utilisation"], moved["utilisation"], 1e-9);
        Near(centred["My_Ed_kNm"] - 20, moved["My_Ed_kNm"], 1e-9);
    }

    [Theory]
    [InlineData("{shape: rectangle, b: 300, h: 300}", "structural steel and concrete", false)]
    [InlineData("{shape: I, profile: HEB300}", "structural steel and concrete", false)]
    [InlineData("{parts: [{shape: rectangle, b: 300, h: 300}, {shape: T, b: 200, h: 200, bw: 20, hf: 20, material: steel}]}",
        "no I-profile", false)]
    [InlineData(
        "{parts: [{shape: rectangle, b: 400, h: 400}, {shape: tube, d: 300, t: 12, fill: concrete}]}", "no I-profile", false)]
    [InlineData("{parts: [{shape: I, profile: IPE400, fill: concrete}, {shape: I, profile: IPE400, rotate: 90}]}",
        "none of the types", false)]
    [InlineData($"{{parts: [{Round}, {{shape: circle, d: 100, material: void}}]}}", "none of the types", false)]
    [InlineData($"{{parts: [{Round}, {{shape: I, profile: HEB140, at: [50, 0]}}]}}", "at the centre", false)]
    [InlineData($"{{parts: [{{shape: rectangle, b: 100, h: 300}}, {Welded}}}]}}", "does not fill", false)]
    [InlineData(
        "{parts: [{shape: rectangle, b: 450, h: 400}, {shape: I, h: 250, b: 250, tw: 4, tf: 3}]}", "less than 0.2", false)]
    [InlineData("{shape: tube, d: 200, t: 38, fill: concrete}", "more than 0.9", false)]
    [InlineData("{shape: tube, d: 456, t: 5, fill: concrete}", "d / t is above 90", false)]
    [InlineData("{shape: box, b: 200, h: 420, t: 8, fill: concrete}", "h / t is above 52", false)]
    [InlineData("{shape: I, h: 300, b: 360, tw: 8, tf: 8, fill: concrete}", "b / tf is above 44", false)]
    [InlineData("{shape: I, h: 1100, b: 200, tw: 12, tf: 20, fill: concrete}", "between 0.2 and 5", true)]
    [InlineData("{shape: I, profile: HEA100, fill: concrete}", "above 2", true)]
    [InlineData($"{Welded}, fill: concrete, rotate: 30}}", "along y and z", true)]
    [InlineData($"{Welded}, fill: concrete, bars: [{{diameter: 16, at: [[60, 90], [-60, 90]]}}]}}", "symmetric", true)]
    [InlineData($"{{parts: [{{shape: rectangle, b: 400, h: 400}}, {Welded}, at: [20, 0]}}]}}", "symmetric", true)]
    [InlineData($"{{parts: [{Round}, {{shape: circle, d: 150, material: steel}}]}}", "solid core", true)]
    [InlineData($"{{parts: [{Round}, {{shape: rectangle, b: 120, h: 120, material: steel}}]}}", "solid core", true)]
    public void What_a_method_does_not_cover_never_passes(string section, string cause, bool generalCovers)
    {
        Row simplified = Simplified(section, 6000, "loads: [{N: -50}]"), general = General(section, 6000, "loads: [{N: -50}]");

        Assert.Equal(("out-of-scope", false), (simplified.Status, simplified.Flag("passes")));
        Assert.Contains(cause, simplified.Reason);
        Assert.Equal((generalCovers ? "ok" : "out-of-scope", generalCovers), (general.Status, general.Flag("passes")));
    }

    [Theory]
    [InlineData("C16/20", "S235", "C20/25")]
    [InlineData("C55/67", "S235", "C50/60")]
    [InlineData("C25/30", "{grade: S460, fy: 500}", "S460")]
    public void Grades_beyond_the_code_are_out_of_scope(string concrete, string steel, string cause) => Assert.Contains(
        cause, TestJob.Run(Job(Tube, Column("en1994-simplified", 3000, Load), "", concrete, steel)).Single().Reason);

    [Fact]
    public void Bars_count_only_within_their_limits()
    {
        Row many = Simplified(Tube.Replace("diameter: 16", "diameter: 32"), 6000, Load);
        Row few = Simplified(FullyEncased.Replace("diameter: 20", "diameter: 8"), 6000, Load);
        Row far = Simplified(FullyEncased.Replace("HEB300", "HEM180"), 6000, Load);

        double concrete = Math.PI / 4 * (335.6 * 335.6 - 8 * 32 * 32);
        Near(-1e-3 * (Math.PI * 3456 * 235 + concrete * (25 / 1.5 + 0.06 * 550 / 1.15)), many["N_pl_Rd_kN"], 1e-6);
        Assert.Equal(("b", 0, 0), (many.Text("buckling_curve_y"), few["A_s_mm2"], far["A_s_mm2"]));
        Assert.Contains("6 %", many.Reason);
        Assert.Contains("0.3 %", few.Reason);
        Assert.Contains("8 bars lie beyond", far.Reason);
    }

    [Fact]
    public void Steel_that_is_too_thick_for_its_grade_gets_a_warning()
    {
        const string Section = $"{{parts: [{Round}, {{shape: circle, d: 150, material: steel}}]}}";
        List<string> Warnings(string steel) =>
            TestJob.RunAll(Job(Section, Column("general", 4000, $"phi_ef: 0, {Load}"), steel: steel)).Warnings;

        Assert.Contains("40 mm", Assert.Single(Warnings("S355")));
        Assert.Empty(Warnings("{grade: S355, fy: 295}"));
    }

    [Theory]
    [InlineData(PartlyEncased)]
    [InlineData(Box)]
    [InlineData(Tube)]
    public void The_plastic_resistance_of_the_kernels_has_the_same_stresses(string section)
    {
        Row kernel = TestJob.Run(Job(section, "kind: resistance, limits: plastic, loads: [{N: -900, Mz: 10}]")).Single();

        Near(0.9 * kernel["Mz_Rd_kNm"], Simplified(section, 6000, "axes: z, loads: [{N: -900, Mz: 10}]")["Mz_Rd_kNm"], 1e-4);
    }
}
