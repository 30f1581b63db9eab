using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections;
using GpuSections.Tests.Structures;
using static GpuSections.Tests.Studies.Dxf.TestDrawing;

namespace GpuSections.Tests.Studies.Dxf;

public sealed class DrawnSectionTests
{
    private const string Composite = "layers: {S: steel, C: concrete, V: void, H: concrete}";

    public static TheoryData<string, double, string> Nested => new()
    {
        { Box("C", 100, 100, 200, 200) + Box("C", 150, 150, 100, 100), 130_000, "so it is a part again" },
        { Box("C", 100, 100, 200, 200) + Box("C", 100, 100, 200, 190), 158_000, "so it is a part again" },
        { Box("C", -200, -200, 800, 800) + Box("C", -100, -100, 600, 600), 440_000, "a frame surrounds it" },
        { Disc("C", -90, -90, 100), 160_000 + 10_000 * Math.PI, "lies apart" },
        { Disc("C", 500, 200, 100), 160_000 + 10_000 * Math.PI, null },
        { Box("C", 0, 100, 200, 200), 120_000, null },
        { Box("C", 50, 100, 100, 200) + Box("C", 150, 100, 100, 200), 120_000, null },
        { Disc("C", 200, 200, 100), 160_000 - 10_000 * Math.PI, null },
        { Disc("C", 100, 200, 100), 160_000 - 10_000 * Math.PI, null },
        { Box("C", 300, 0, 300, 100), 180_000, "What both cover counts once" },
        { Box("C", 500, 0, 100, 100), 170_000, "lies apart from the outline at (0, 0)" },
    };

    public static TheoryData<string, double, double, string> Voids => new()
    {
        { Box("S", 300, 100, 50, 200) + Box("V", 250, 200, 300, 300), 125_000, 5000, null },
        { Box("S", 9, 9, 50, 20) + Box("V", 99, 99, 200, 200) + Disc("V", 200, 200, 90), 119_000, 1000, "no island" },
        { Box("S", 80, 80, 200, 200) + Box("S", 90, 90, 180, 180) + Box("V", 90, 90, 180, 180), 120_000, 7600, null },
        { Box("S", 10, 10, 50, 20) + Box("S", 99, 99, 20, 20) + Box("V", 99, 99, 20, 20), 158_600, 1000, null },
        {
            Box("V", 100, 100, 200, 200) + Box("S", 100, 100, 100, 100) + Box("V", 120, 120, 10, 10), 120_000, 9900,
            "counts as 'steel' all the same"
        },
    };

    [Theory]
    [MemberData(nameof(Nested))]
    public void Outlines_alternate_between_parts_and_holes(string entities, double area, string warning)
    {
        foreach (string all in (string[])[Square + entities, entities + Square])
        {
            var drawn = new TestDrawing(File(all));

            TestSection.Near(area, drawn.Concrete.A, 1e-7);
            Assert.Equal(warning is null ? 0 : 1, drawn.Warnings.Count);
            Assert.All(drawn.Warnings, text => Assert.Contains(warning, text));
        }
    }

    [Fact]
    public void A_hollow_section_may_be_drawn_in_one_stroke()
    {
        const string Stroke = "0 LWPOLYLINE 8 C 70 1 10 0 20 0 10 400 20 0 10 400 20 400 10 0 20 400 10 0 20 0 "
            + "10 100 20 100 10 100 20 300 10 300 20 300 10 300 20 100 10 100 20 100";

        Assert.Equal(120_000, new TestDrawing(File(Stroke)).Concrete.A, 1e-6);
    }

    [Fact]
    public void Inner_parts_displace_outer_ones_whatever_the_order_of_layers()
    {
        string entities = Disc("S", 200, 200, 100) + Disc("S", 200, 200, 90) + Square + Box("V", 350, -500, 900, 600)
            + Box("H", 20, 20, 30, 30);

        var drawn = new TestDrawing(File(entities), Composite);

        Assert.Equal(1900 * Math.PI, drawn.Section.Of("steel").Moments().A, 1e-6);
        Assert.Equal(160_000 - 1900 * Math.PI - 5000 - 900, drawn.Concrete.A, 1e-6);
        Assert.Contains("counts as filled with the 'concrete'", Assert.Single(drawn.Warnings));
    }

    [Theory]
    [MemberData(nameof(Voids))]
    public void A_void_cuts_all_but_the_parts_within_it(string entities, double concrete, double steel, string warning)
    {
        foreach (string layers in (string[])["C: concrete, S: steel, V: void", "V: void, S: steel, C: concrete"])
        {
            var drawn = new TestDrawing(File(Square + entities), $"layers: {{{layers}}}");

            Assert.Equal(concrete, drawn.Concrete.A, 1e-6);
            Assert.Equal(steel, drawn.Section.Of("steel").Moments().A, 1e-6);
            Assert.Equal(warning is null, drawn.Warnings.Count == 0);
            Assert.True(warning is null || drawn.Warnings[0].Contains(warning, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void A_steel_core_in_a_filled_tube_is_not_doubted()
    {
        string entities = Disc("S", 0, 0, 100) + Disc("S", 0, 0, 90) + Disc("C", 0, 0, 90) + Disc("S", 0, 0, 50);

        var drawn = new TestDrawing(File(entities), "layers: {C: concrete, S: steel}");

        Assert.Equal(5600 * Math.PI, drawn.Concrete.A, 1e-6);
        Assert.Empty(drawn.Warnings);
    }

    [Theory]
    [InlineData("[200, 200]", 1)]
    [InlineData("[0, 0]", 1)]
    [InlineData("[200, -100]", 0)]
    public void A_reference_point_off_the_section_is_doubted(string point, int doubts) => Assert.Equal(
        doubts,
        new TestDrawing(File(Square), $"{Plain}, reference: {point}").Warnings
            .Count(warning => warning.Contains("Its centroid is [200, -200]", StringComparison.Ordinal)));

    [Fact]
    public void Parts_that_touch_but_for_rounding_leave_no_hairline()
    {
        var random = new Random(20);
        double Noise() => 0.004 * (random.NextDouble() - 0.5);
        string Rough(params int[] corners) => " 0 LWPOLYLINE 8 C 70 1 "
            + string.Concat(corners.Chunk(2).Select(at => $"10 {at[0] + Noise()} 20 {at[1] + Noise()} "));
        for (int trial = 0; trial < 20; trial++)
        {
            string flange = Rough(-300, 400, 700, 400, 700, 550, -300, 550);
            string webs = Rough(0, 0, 100, 0, 100, 400, 0, 400) + Rough(100, 0, 300, 0, 300, 400, 100, 400);

            Point[] outline = Assert.Single(new TestDrawing(File(webs + flange)).Section.Of("concrete").Outlines);

            Assert.Equal(3100, outline.Zip([.. outline[1..], outline[0]], (from, to) => (to - from).Length).Sum(), 0.1);
        }
    }

    [Fact]
    public void A_filled_tube_keeps_true_circles_and_an_encased_core_is_doubted()
    {
        const string Keys = "layers: {C: concrete, S: steel}";
        string tube = Disc("C", 200, 200, 90) + Disc("S", 200, 200, 100) + Disc("S", 200, 200, 90);

        var filled = new TestDrawing(File(tube), Keys);

        Assert.Equal(8100 * Math.PI, filled.Concrete.A, 1e-6);
        Assert.All(filled.Section.Regions, region => Assert.Empty(region.Outlines));
        Assert.Empty(filled.Warnings);
        Assert.Contains("If it is meant as a fill", Assert.Single(new TestDrawing(File(tube + Square), Keys).Warnings));
    }

    [Theory]
    [InlineData("0 ARC 8 B 10 50 20 60 40 10 50 0 51 360", null)]
    [InlineData("0 ARC 8 B 10 50 20 60 40 10 50 30 51 200 0 ARC 8 B 10 50 20 60 40 10 50 200 51 30", null)]
    [InlineData("0 LWPOLYLINE 8 B 70 1 43 10 10 45 20 60 42 1 10 55 20 60 42 1", null)]
    [InlineData("0 POLYLINE 8 B 70 1 40 10 41 10 0 VERTEX 10 45 20 60 42 1 0 VERTEX 10 55 20 60 42 1 0 SEQEND", null)]
    [InlineData("0 LWPOLYLINE 8 B 70 1 43 4 10 42 20 60 42 1 10 58 20 60 42 1", "is drawn as a ring")]
    [InlineData("0 CIRCLE 8 B 10 50 20 60 40 10 0 CIRCLE 8 B 10 -50 20 60 40 10 230 -1", "is drawn twice")]
    public void A_bar_is_the_same_however_it_is_drawn(string entities, string warning)
    {
        var drawn = new TestDrawing(File(Square + entities), Layers);

        Assert.Equal([(50, 60)], drawn.Bars);
        Assert.Equal(100 * Math.PI, drawn.Section.Bars[0].Area, 1e-9);
        Assert.Equal(warning is null ? 0 : 1, drawn.Warnings.Count);
        Assert.All(drawn.Warnings, text => Assert.Contains(warning, text));
    }

    [Fact]
    public void Bars_are_grouped_by_diameter_after_those_of_the_job()
    {
        string entities = Square + Disc("B", 50, 50, 6) + Disc("B", 350, 50, 10) + Disc("B", 200, 50, 6);

        Section section = new TestDrawing(File(entities), Layers + ", bars: {diameter: 8, at: [[200, -350]]}").Section;

        Assert.Equal([(0, 8), (1, 20), (2, 12), (2, 12)], section.Bars.Select(bar => (bar.Group, bar.Diameter.Value)));
    }

    [Fact]
    public void Small_circles_of_a_bare_law_are_bars_with_a_warning()
    {
        var drawn = new TestDrawing(File(Square + Disc("B", 50, 50, 6)), "layers: {C: concrete, B: steel}");

        Assert.Single(drawn.Section.Bars);
        Assert.Contains("'role: rebar'", Assert.Single(drawn.Warnings));
    }

    [Theory]
    [InlineData("0 CIRCLE 8 B 10 450 20 60 40 10", Layers, "the bar at (450, 60) lies outside")]
    [InlineData("0 CIRCLE 8 B 10 50 20 60 40 10 0 CIRCLE 8 B 10 50 20 60 40 8", Layers, "overlaps the one at")]
    [InlineData("0 LWPOLYLINE 8 B 70 1 10 30 20 30 10 90 20 30 10 30 20 90", Layers, "at (30, 30) is no circle")]
    [InlineData("0 CIRCLE 8 C 10 95 20 200 40 100", Plain, "lies nearly within")]
    [InlineData("0 CIRCLE 8 B 10 200 20 200 40 165", Layers, "move a round link to another layer")]
    [InlineData(
        "0 CIRCLE 8 B 10 50 20 50 40 10 0 LWPOLYLINE 8 B 70 1 10 30 20 30 10 370 20 30 10 30 20 370",
        "layers: {C: concrete, B: steel}", "Give 'steel' a 'role'")]
    [InlineData(
        "0 LWPOLYLINE 8 C 70 1 10 400 20 0 10 800 20 0 10 800 20 400 10 400 20 400 0 CIRCLE 8 C 10 400 20 200 40 99",
        Plain, "A hole must lie inside one part")]
    [InlineData("", Layers, "no outline or circle on the layer 'B'")]
    [InlineData("", "layers: {C: conrete}", "Did you mean 'concrete'?")]
    [InlineData("", "layers: {C: concrete, c: steel}", "letter case does not count")]
    [InlineData("", "layers: {C: rebar}", "only bars or voids")]
    [InlineData("", Plain + ", shape: circle", "either 'drawing' or 'shape'")]
    [InlineData("", "net: true", "Name the layers that count")]
    public void A_section_that_cannot_be_meant_is_refused(string entities, string keys, string words) =>
        TestSection.Refused(words, () => new TestDrawing(File(Square + entities), keys));

    [Theory]
    [InlineData(0)]
    [InlineData(3.25e10)]
    public void The_forces_on_a_circular_segment_are_those_of_the_closed_form(double offset)
    {
        // A half disc with its arc on top. The stress block covers a segment of each half angle.
        const double Radius = 500, Strength = 20;
        double[] angles = [.. Enumerable.Range(0, 24).Select(step => 0.1 + 0.06 * step)];
        string drawing = File($"0 ARC 8 C 10 {offset} 20 {offset} 40 {Radius} 50 0 51 180"
            + Line(offset - Radius, offset, offset + Radius, offset));
        double centroid = 4 * Radius / (3 * Math.PI);
        string Plane(double angle) => $"{{eps0: {1e-5 * (Radius * Math.Cos(angle) - centroid)}, chi_y: 0.01}}";

        List<Row> rows = TestJob.Run($$$"""
            materials: {concrete: {law: block, fc: {{{Strength}}}, depth: 1, eps_cu: 0.0035}}
            section: {drawing: a.dxf, {{{Plain}}}}
            analysis: {kind: planes, planes: [{{{string.Join(", ", angles.Select(Plane))}}}]}
            """, ("a.dxf", drawing));

        double squash = Strength * Math.PI * Radius * Radius / 2;
        Assert.All(angles.Zip(rows), each =>
        {
            (double sin, double cos) = Math.SinCos(each.First);
            double area = Radius * Radius * (each.First - sin * cos);
            double moment = 2 * Math.Pow(Radius * sin, 3) / 3 - area * centroid;
            Assert.Equal(-Strength * area, 1e3 * each.Second["N_kN"], 1e-5 * squash);
            Assert.Equal(Strength * moment, 1e6 * each.Second["My_kNm"], 1e-5 * squash * Radius);
        });
    }
}
