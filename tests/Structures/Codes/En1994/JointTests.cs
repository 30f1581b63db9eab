using static GpuSections.Tests.Structures.Codes.En1994.ThesisSections;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

public sealed class JointTests
{
    private const string Plain = "{shape: tube, d: 300, t: 6, fill: concrete}";
    private const double Steel = Math.PI * 294 * 6, Concrete = Math.PI * 144 * 144;

    [Theory]
    [InlineData("steel", 1)]
    [InlineData("concrete", 3)]
    public void The_joint_passes_the_larger_of_the_plastic_and_elastic_shares(string onto, double softening)
    {
        Row row = Run(Plain, $"onto: {onto}, phi_ef: 2, loads: [{{N: -1000}}]");

        double Passed(double steel, double concrete) => 1000 * (onto == "steel" ? concrete : steel) / (steel + concrete);
        (double plastic, double elastic) =
            (Passed(235 * Steel, 25 / 1.5 * Concrete), Passed(210 * Steel, 31 * Concrete / softening));
        Near(plastic, row["V_L_plastic_kN"], 1e-6);
        Near(elastic, row["V_L_elastic_kN"], 1e-6);
        Near(1000 * Math.Max(plastic, elastic) / (0.55 * Math.PI * 288 * 600), row["utilisation"], 1e-6);
    }

    [Theory]
    [InlineData(Plain, 20_000, 25 / 1.5 * (1 + 4.9 * 6 / 300 * 235 / 25) * 1.804772)]
    [InlineData(Plain, 40_000, 25 / 1.5 * Concrete / 40_000)]
    [InlineData(Plain, 1000, 25 / 1.5 * (1 + 4.9 * 6 / 300 * 235 / 25) * 4.472136)]
    [InlineData("{shape: box, b: 300, h: 300, t: 10, r: 0, fill: concrete}", 4900, 25 / 1.5 * (1 + 3.5 / 30 * 235 / 25) * 4)]
    [InlineData(PartlyEncased, 1000, 50)]
    public void Bearing_stress(string section, double area, double expected)
    {
        Row row = Run(section, $"onto: both, loaded_area: {area}, loads: [{{N: -500}}]");

        Near(Math.Min(expected, section == Plain ? 25 / 1.5 * Concrete / area : expected), row["sigma_c_Rd_MPa"], 1e-5);
        Near(500e3 / area / row["sigma_c_Rd_MPa"], row["utilisation"], 1e-12);
    }

    [Fact]
    public void Creep_and_shrinkage_shift_force_to_the_steel()
    {
        string job = Job(
            Plain, "kind: load-introduction, length: 4000, onto: concrete, loads: [{N: -1000}]",
            "time: {phi: 2, sustained: 0.5}");
        Row row = TestJob.Run(job.Replace("E: 31000", "E: 31000, free_strain: -0.0002")).Single();

        (double steel, double concrete) = (210 * Steel, 31 * Concrete / 2);
        Near(steel * (1000 + 0.0002 * concrete) / (steel + concrete), row["V_L_elastic_kN"], 1e-6);
    }

    /// <summary>The core of this section has a radius of 50 mm, and it takes 233 kN to make up for the shrinkage.</summary>
    [Theory]
    [InlineData("N: 1000", 0, true)]
    [InlineData("N: -1000, My: 40, Mz: 40", 0, true)]
    [InlineData("N: -1000, My: 30, Mz: 30", 0, false)]
    [InlineData("N: -225", -0.0002, true)]
    [InlineData("N: -240", -0.0002, false)]
    public void An_end_plate_that_lifts_loads_the_steel_alone(string load, double shrinkage, bool lifts)
    {
        Row Onto(string onto) => TestJob.Run(
            Job(Plain, $"kind: load-introduction, length: 4000, onto: {onto}, loads: [{{{load}}}]")
                .Replace("E: 31000", $"E: 31000, free_strain: {shrinkage}")).Single();
        Row plate = Onto("both");

        Assert.Equal(lifts ? Onto("steel")["V_L_Ed_kN"] : 0, plate["V_L_Ed_kN"]);
        Assert.Equal(lifts, plate.Reason is not null);
    }

    [Fact]
    public void Bond_has_the_strength_of_its_type_and_studs_add_friction()
    {
        const string Load = "onto: steel, loads: [{N: -500}]";
        Row encased = Run(FullyEncased, Load), studded = Run(PartlyEncased, $"studs: {{count: 8, P_Rd: 60, in_row: 2}}, {Load}");

        // The tables of profiles give the HEB 300 a surface of 1.73 m² a metre.
        Near(0.3 * 2.2, encased["tau_Rd_MPa"], 1e-9);
        Near(1730, encased["bond_perimeter_mm"], 2e-3);
        Assert.Equal((0.4, 0.2), (Run(Box, Load)["tau_Rd_MPa"], studded["tau_Rd_MPa"]));
        Near(8 * 60 + 4 * 0.5 * 60, studded["V_L_Rd_kN"], 1e-12);
    }

    [Fact]
    public void Shear_flow_is_that_of_the_cracked_section_where_that_is_worse()
    {
        Row row = Run("{shape: box, b: 220, h: 320, t: 10, r: 0, fill: concrete}", "onto: both, loads: [{Vz: 100}]");

        // The concrete is 200 by 300 mm, and x of it is compressed.
        double area = 210.0 / 31 * (220 * 320 - 200 * 300), x = (Math.Sqrt(area * area + 400 * area * 150) - area) / 200;
        double inertia = 210.0 / 31 * (220 * Math.Pow(320, 3) - 200 * Math.Pow(300, 3)) / 12 + area * Math.Pow(150 - x, 2) + 200
            * x * x * x / 3;
        double uncracked =
            200 * 150 * 75 / (210.0 / 31 * (220 * Math.Pow(320, 3) - 200 * Math.Pow(300, 3)) / 12 + 200 * Math.Pow(300, 3) / 12);
        Near(100e3 * Math.Max(100 * x * x / inertia, uncracked) / 500, row["tau_Ed_MPa"], 1e-9);
    }

    [Fact]
    public void Shear_along_bare_flanges_needs_connectors()
    {
        Row row = Run(PartlyEncased, "onto: both, loads: [{Vy: 1}]");

        Assert.False(row.Flag("passes"));
        Assert.Contains("connectors", row.Reason);
        Assert.True(Run(PartlyEncased, "onto: both, loads: [{Vz: 1}]").Flag("passes"));
    }

    [Theory]
    [InlineData(FullyEncased, "c_nom: 25, links: {diameter: 8, spacing: 200}", null)]
    [InlineData(PartlyEncased, "c_nom: 25, links: {diameter: 5, spacing: 250}",
        "cover of bars, cover of links, link diameter, link spacing")]
    [InlineData("{parts: [{shape: rectangle, b: 500, h: 390}, {shape: I, profile: HEB300}], "
        + "bars: [{diameter: 7, perimeter: {ny: 2, nz: 2, edge: 42}}]}", "c_nom: 20, links: {diameter: 6, spacing: 150}",
        "cover of flanges, least steel, bar diameter, bar spacing")]
    [InlineData(
        "{shape: I, profile: HEA220, fill: concrete}", "exposure: XC1, links: {diameter: 6, spacing: 150}", "least steel")]
    [InlineData(Plain, "fire: false", null)]
    [InlineData(Plain, "fire: true", "bars")]
    [InlineData(Tube, "fire: true", null)]
    public void Detailing_names_the_rules_that_fail(string section, string keys, string failed)
    {
        Row row = TestJob.Run(Job(section, $"kind: detailing, {keys}")).Single();

        Assert.Equal((failed, failed is null), (row.Text("failed_rules"), row.Flag("passes")));
    }

    [Fact]
    public void An_optimum_meets_the_rules_and_the_simplified_method()
    {
        const string Section = "{parts: [{shape: rectangle, b: =size, h: =size}, {shape: I, profile: =profile}], "
            + "bars: [{diameter: 16, perimeter: {ny: 3, nz: 3, edge: 20}}]}";
        const string Sweep = "sweep: {size: [300, 340], profile: [HEB180, HEB240]}", Load = "loads: [{N: -2900, My: 30}]";
        Row best = TestJob.Run(Job(
            Section,
            $"kind: optimise, minimise: =size, column: {{method: en1994-simplified, length: 3000, supports: pinned}}, {Load}",
            Sweep)).Single();

        // The HEB 240 is strong enough in 300 mm, but has only 30 mm of cover there.
        List<Row> all = TestJob.Run(Job(Section, Column("en1994-simplified", 3000, Load), Sweep));
        Assert.Equal((false, true), (all[0].Flag("passes"), all[1].Flag("passes")));
        Assert.Equal(("ok", 340), (best.Status, best["size"]));
    }

    private static Row Run(string section, string keys) =>
        TestJob.Run(Job(section, $"kind: load-introduction, length: 4000, {keys}")).Single();
}
