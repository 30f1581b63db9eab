using static GpuSections.Tests.Structures.TestSection;

namespace GpuSections.Tests.Structures.Codes.En1992;

/// <summary>
/// Which faces are checked. Expected values are EN 1992-1-1 (7.8) to (7.14), written out here for C30/37.
/// </summary>
public class CrackFaceTests
{
    private const double Es = 200_000, Ecm = 32_836.568, Fctm = 2.8964682, AlphaE = Es / Ecm;

    private const string Wall =
        "{shape: rectangle, b: 1000, h: 250,"
        + " bars: [{diameter: 14, line: {from: [-437.5, 80], to: [437.5, 80], count: 8}},"
        + " {diameter: 14, line: {from: [-437.5, -80], to: [437.5, -80], count: 8}}]}";

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void The_air_between_ribs_is_no_spacing(int ribs)
    {
        (double x, double stress) = Cracked(500, Area(16), 200, 12e6);
        double rho = Area(16) / (140 * (240 - x) / 3);

        Row row = Run(Ribs([.. Enumerable.Repeat(16, ribs)]), $"loads: [{{My: {12 * ribs}}}]")[0];

        Near(Bonded(32, 0.5, 16, rho) * Mean(stress, rho), row["wk_mm"], 1e-5);
        Assert.Equal(90, row["crack_face_deg"]);
    }

    [Fact]
    public void A_weak_rib_is_not_helped_by_the_steel_of_its_neighbours()
    {
        (double x, double stress) = Cracked(1500, Area(10) + (2 * Area(20)), 200, 30e6);
        double rho = Area(10) / (140 * (240 - x) / 3);

        Row row = Run(Ribs([20, 10, 20]), "loads: [{My: 30}]")[0];

        Near(Bonded(35, 0.5, 10, rho) * Mean(stress, rho), row["wk_mm"], 1e-5);
    }

    [Fact]
    public void A_rib_without_a_bar_gets_the_upper_bound()
    {
        (double x, double stress) = Cracked(1500, 2 * Area(20), 200, 30e6);

        Row row = Run(Ribs([20, 0, 20]), "loads: [{My: 30}]")[0];

        Near(1.3 * (240 - x) * stress / Es * (240 - x) / (200 - x), row["wk_mm"], 1e-5);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", My: 0.001")]
    [InlineData(", Mz: -0.001")]
    [InlineData(", My: -0.001, Mz: 0.001")]
    public void A_tie_is_checked_at_its_narrow_faces_too(string moments)
    {
        double stress = 450e3 / (6 * Area(20)), rho = 3 * Area(20) / (250 * 125);

        Row row = Run(
            "{shape: rectangle, b: 250, h: 500, bars: [{diameter: 20, perimeter: {ny: 3, nz: 2, edge: 50}}]}",
            $"loads: [{{N: 450{moments}}}]")[0];

        Near(Bonded(40, 1, 20, rho) * Mean(stress, rho), row["wk_mm"], 1e-4);
    }

    [Fact]
    public void The_cut_ends_of_a_strip_are_no_faces()
    {
        double stress = 500e3 / (16 * Area(14)), ofSide = 8 * Area(14) / (1000 * 112.5);
        double ofEnd = 2 * Area(14) / (250 * 156.25);

        JobOutcome strip = TestJob.RunAll(Job(Wall, "strip: y, loads: [{N: 500}]"));
        JobOutcome unsaid = TestJob.RunAll(Job(Wall, "loads: [{N: 500}]"));

        Near(Bonded(38, 1, 14, ofSide) * Mean(stress, ofSide), strip.Tables["results"][0]["wk_mm"], 1e-5);
        Near(Bonded(55.5, 1, 14, ofEnd) * Mean(stress, ofEnd), unsaid.Tables["results"][0]["wk_mm"], 1e-5);
        Assert.Contains("write 'strip: y'", Assert.Single(unsaid.Warnings), StringComparison.Ordinal);
        Assert.Empty(strip.Warnings);
        Assert.Empty(TestJob.RunAll(Job(Wall, "strip: none, loads: [{N: 500}]")).Warnings);
    }

    [Fact]
    public void A_strip_bent_in_its_plane_is_checked_with_its_most_stressed_bar()
    {
        Row row = Run(Wall, "strip: y, loads: [{N: 500, Mz: 40}]")[0];
        double inertia = 4 * Area(14) * new[] { 62.5, 187.5, 312.5, 437.5 }.Sum(y => y * y);

        Near((500e3 / (16 * Area(14))) + (40e6 * 437.5 / inertia), row["sigma_s_crack_MPa"], 1e-6);
    }

    [Theory]
    [InlineData("circle, d: 500", 125)]
    [InlineData("tube, material: concrete, d: 500, t: 100", 150)]
    public void A_round_tie_has_a_ring_as_its_effective_area(string shape, double inner)
    {
        double rho = 12 * Area(20) / (Math.PI * ((250 * 250) - (inner * inner)));

        Row row = Run(
            $"{{shape: {shape}, bars: [{{diameter: 20, ring: {{count: 12, radius: 200}}}}]}}", "loads: [{N: 900}]")[0];

        Assert.Equal("ok", row.Status);
        Near(Bonded(40, 1, 20, rho) * Mean(900e3 / (12 * Area(20)), rho), row["wk_mm"], 1e-5);
    }

    [Theory]
    [InlineData("{shape: circle, d: 500, bars: [{diameter: 20, ring: {count: 12, radius: 200}}]}", "Mz: 100")]
    [InlineData("{shape: rectangle, b: 400, h: 400, bars: [{diameter: 20, perimeter: {ny: 3, nz: 3, edge: 50}}]}",
        "My: 50, Mz: 50")]
    [InlineData("{shape: rectangle, b: 300, h: 600, bars: [{diameter: 20, perimeter: {ny: 3, nz: 2, edge: 50}}]}",
        "My: 80, Mz: 25")]
    public void Circles_and_corners_take_the_most_stressed_bar(string section, string moments)
    {
        Row row = Run(section, $"loads: [{{{moments}}}]")[0];

        Assert.Equal("ok", row.Status);
        Near(row["sigma_s_MPa"], row["sigma_s_crack_MPa"], 1e-9);
    }

    [Fact]
    public void A_chamfer_is_no_face()
    {
        (double x, double stress) = Cracked(300, 4 * Area(20), 450, 120e6);
        double rho = 4 * Area(20) / ((300 * (500 - x) / 3) - (20 * 20));

        Row row = Run(
            "{shape: polygon, points: [[-150, -250], [150, -250], [150, 230], [130, 250], [-130, 250], [-150, 230]],"
                + " net: false, bars: [{diameter: 20, line: {from: [-100, 200], to: [100, 200], count: 4}}]}",
            "loads: [{My: 120}]")[0];

        Near(Bonded(40, 0.5, 20, rho) * Mean(stress, rho), row["wk_mm"], 1e-5);
    }

    [Theory]
    [InlineData(120, 0.326)]
    [InlineData(109, 0.347)]
    public void A_deep_rib_has_neither_the_bars_nor_the_concrete_of_shallower_ones(double shallowD, double rounded)
    {
        (double x, double perDepth) = Cracked(1800, 9.5e6, (Area(14), 164), (2 * Area(8), shallowD));
        double rho = Area(14) / (120 * (220 - x) / 3);
        string section = Slab(Rib(-600, 120, 160, 0, 8, shallowD), Rib(0, 120, 220, 0, 14, 164),
            Rib(600, 120, 160, 0, 8, shallowD));

        Row row = Run(section, "strip: y, loads: [{My: 9.5}]")[0];

        Near(rho, row["rho_eff"], 1e-5);
        Near(Bonded(49, 0.5, 14, rho) * Mean(perDepth * (164 - x), rho), row["wk_mm"], 1e-5);
        Assert.Equal(rounded, row["wk_mm"], 3);
    }

    [Fact]
    public void The_bars_of_shallower_ribs_do_not_make_those_of_a_deep_rib_far_apart()
    {
        (double x, double perDepth) = Cracked(1800, 100e6, (2 * Area(20), 450), (2 * Area(20), 400));
        double rho = 2 * Area(20) / (200 * 125);
        string section = Slab(Rib(-600, 100, 440, 0, 20, 400), Rib(600, 100, 440, 0, 20, 400),
            (Rib(0, 200, 500, 0, 20, 450).Part, "{diameter: 20, at: [[-50, 450], [50, 450]]}"));

        Row row = Run(section, "strip: y, loads: [{My: 100}]")[0];

        Near(Bonded(40, 0.5, 20, rho) * Mean(perDepth * (450 - x), rho), row["wk_mm"], 1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_soffit_narrower_than_the_depth_of_its_bar_is_checked_rib_by_rib(int ribs)
    {
        (double x, double stress) = Cracked(600, Area(10), 130, 3.4e6);
        double rho = Area(10) / ((90 * (180 - x) / 3) - (25 * 25));
        string section = Slab([.. Enumerable.Range(0, ribs).Select(rib => Rib(600 * rib, 90, 180, 25, 10, 130))]);

        Row row = Run(section, $"strip: y, loads: [{{My: {34 * ribs}e-1}}]")[0];

        Near(Bonded(45, 0.5, 10, rho) * Mean(stress, rho), row["wk_mm"], 1e-5);
        Assert.Equal(0.339, row["wk_mm"], 3);
    }

    [Theory]
    [InlineData(180, 0)]
    [InlineData(182, 0)]
    [InlineData(182, 30)]
    public void A_narrow_soffit_is_checked_beside_a_wide_or_deeper_one(double otherH, double otherChamfer)
    {
        (double x, double perDepth) = Cracked(1800, 20e6, (Area(10), 130), (2 * Area(20), 150));
        double rho = Area(10) / ((90 * (180 - x) / 3) - (25 * 25));
        string section = Slab(Rib(-600, 90, otherH, otherChamfer, 20, 150), Rib(0, 90, 180, 25, 10, 130),
            Rib(600, 90, otherH, otherChamfer, 20, 150));

        Row row = Run(section, "strip: y, loads: [{My: 20}]")[0];

        Near(Bonded(45, 0.5, 10, rho) * Mean(perDepth * (130 - x), rho), row["wk_mm"], 1e-5);
    }

    [Theory]
    [InlineData("-375, -225, -75, 75, 225, 375")]
    [InlineData("-420, -252, -84, 84, 252, 420")]
    [InlineData("-425, -275, -125, 125, 275, 425")]
    public void A_free_end_or_one_wide_gap_does_not_narrow_the_cracks_of_a_thin_slab(string places)
    {
        (double x, double stress) = Cracked(1000, 3 * 6 * Area(10), 145, 21.5e6);
        double rho = 6 * Area(10) / (1000 * (180 - x) / 3);

        Row row = Run(Plate(180, 55, places), "phi_ef: 2, strip: y, loads: [{My: 21.5}]")[0];

        // Creep triples the modular ratio of the section, which is the same as three times the steel.
        Near(Bonded(30, 0.5, 10, rho) * Mean(3 * stress, rho), row["wk_mm"], 1e-5);
        Assert.Equal(0.306, row["wk_mm"], 3);
    }

    [Theory]
    [InlineData(180, "-375, -125, 125, 375")]
    [InlineData(600, "-225, -75, 75, 225")]
    public void The_depth_of_the_crack_sets_the_spacing_of_far_bars_and_at_the_free_end_of_a_thick_slab(
        double h, string places)
    {
        (double x, _) = Cracked(1000, 4 * Area(10), h - 35, 10e6);

        Row row = Run(Plate(h, (h / 2) - 35, places), "strip: y, loads: [{My: 10}]")[0];

        Near(1.3 * (h - x), row["sr_max_mm"], 1e-5);
    }

    [Fact]
    public void The_tapered_web_of_a_deck_with_sloping_edges_cracks_at_its_soffit()
    {
        const double Width = 1200;
        (_, double stress) = Cracked(Width, 3 * Area(16), 450, 80e6);
        double rho = 3 * Area(16) / (125 * (300 + (20 * 125 / 350.0)));

        Row row = Run(
            "{shape: polygon, net: false, points: [[600, 0], [600, 60], [560, 150], [170, 150], [150, 500],"
                + " [-150, 500], [-170, 150], [-560, 150], [-600, 60], [-600, 0]],"
                + " bars: [{diameter: 16, line: {from: [-100, 450], to: [100, 450], count: 3}}]}",
            "loads: [{My: 80}]")[0];

        Near(Bonded(42, 0.5, 16, rho) * Mean(stress, rho), row["wk_mm"], 1e-5);
    }

    private static string Plate(double h, double z, string places)
    {
        IEnumerable<string> bars = places.Split(", ").Select(y => $"{{diameter: 10, at: [{y}, {z}]}}");
        return $"{{shape: rectangle, b: 1000, h: {h}, net: false, bars: [{string.Join(", ", bars)}]}}";
    }

    /// <summary>With its share of the slab, 600 x 60, whose top is at 0.</summary>
    private static (string Part, string Bar) Rib(double y, double b, double h, double chamfer, int diameter, double d)
    {
        (double Y, double Z)[] half = [(300, 0), (300, 60), (b / 2, 60), (b / 2, h - chamfer), ((b / 2) - chamfer, h)];
        IEnumerable<string> points = half.Concat(Enumerable.Reverse(half).Select(at => (Y: -at.Y, at.Z))).Distinct()
            .Select(at => $"[{y + at.Y}, {at.Z}]");
        string part = $"{{shape: polygon, points: [{string.Join(", ", points)}]}}";
        return (part, $"{{diameter: {diameter}, at: [{y}, {d}]}}");
    }

    private static string Slab(params (string Part, string Bar)[] ribs) =>
        $"{{net: false, parts: [{string.Join(", ", ribs.Select(rib => rib.Part))}], "
        + $"bars: [{string.Join(", ", ribs.Select(rib => rib.Bar))}]}}";

    /// <summary>x, and the stress of a bar for each mm that it lies beyond x.</summary>
    private static (double X, double PerDepth) Cracked(double width, double moment, params (double A, double D)[] bars)
    {
        double steel = bars.Sum(bar => bar.A);
        (double x, _) = Cracked(width, steel, bars.Sum(bar => bar.A * bar.D) / steel, moment);
        return (x, moment / bars.Sum(bar => bar.A * (bar.D - x) * (bar.D - (x / 3))));
    }

    /// <summary>
    /// Rectangles side by side, so that the coordinates are plain: the top is at 0 and the bars at 200.
    /// </summary>
    private static string Ribs(int[] diameters)
    {
        double Centre(int rib) => 500 * (rib - ((diameters.Length - 1) / 2.0));
        IEnumerable<string> parts =
            diameters.Select((_, rib) => $"{{shape: rectangle, b: 140, h: 170, at: [{Centre(rib)}, 155]}}");
        IEnumerable<string> bars = diameters.Select((size, rib) => $"{{diameter: {size}, at: [{Centre(rib)}, 200]}}");
        return $"{{net: false, parts: [{{shape: rectangle, b: {500 * diameters.Length}, h: 70, at: [0, 35]}}, "
            + $"{string.Join(", ", parts)}], bars: [{string.Join(", ", bars)}]}}";
    }

    private static (double X, double Stress) Cracked(double width, double steel, double d, double moment)
    {
        double ratio = AlphaE * steel / width, x = Math.Sqrt((ratio * ratio) + (2 * ratio * d)) - ratio;
        return (x, moment / (d - (x / 3)) / steel);
    }

    private static double Area(double diameter) => Math.PI / 4 * diameter * diameter;

    private static double Bonded(double cover, double k2, double diameter, double rho) =>
        (3.4 * cover) + (0.425 * 0.8 * k2 * diameter / rho);

    private static double Mean(double stress, double rho) =>
        Math.Max(stress - (0.4 * Fctm / rho * (1 + (AlphaE * rho))), 0.6 * stress) / Es;

    private static List<Row> Run(string section, string keys) => TestJob.Run(Job(section, keys));

    private static string Job(string section, string keys) => "code: EN1992-1-1:2004\n"
        + $"materials: {{concrete: C30/37, rebar: B500B}}\nsection: {section}\nanalysis: {{kind: service, {keys}}}";
}
