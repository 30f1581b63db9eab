using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Tests.Structures;
using static GpuSections.Tests.Studies.Dxf.TestDrawing;

namespace GpuSections.Tests.Studies.Dxf;

public sealed class DxfReadingTests
{
    private const string Bar = "0 BLOCK 2 bar 10 5 20 5 0 CIRCLE 8 0 10 15 20 5 40 8 0 ENDBLK ";

    public static TheoryData<string> Squares =>
    [
        "0 LWPOLYLINE 8 c 70 0 10 0 20 0 10 0 20 400 10 400 20 400 10 400 20 0 10 0 20 0",
        "0 LWPOLYLINE 8 C 70 1 10 0 20 0 10 -400 20 0 10 -400 20 400 10 0 20 400 10 0 20 0 230 -1",
        "0 POLYLINE 8 C 66 1 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 400 20 0 "
            + "0 VERTEX 10 400 20 400 0 VERTEX 10 0 20 400 0 SEQEND",
        Line(0, 0, 400, 0) + Line(0, 400, 400, 400) + Line(0, 0, 0, 400) + Line(400, 400, 400, 0.001) + "230 -1",
        Line(0, 0, 400, 0) + "0 LWPOLYLINE 8 C 10 0 20 0 10 0 20 400 10 400 20 400 10 400 20 0",
        Box("C", 0, 0, 100, 400) + Box("C", 100, 0, 300, 400),
        Square + "0 TEXT 8 C 10 0 20 0 1 EOF 0 DIMENSION 8 C 0 SPLINE 8 Other",
    ];

    public static TheoryData<string, string> Refused => new()
    {
        { Line(0, 0, 40, 0) + Line(40, 0, 0, 2), "a.dxf:58: layer 'C': an outline is open at (0, 0)" },
        { Square + "0 SPLINE 8 C 10 7 20 9", "layer 'C': the SPLINE at (7, 9) cannot be read" },
        { Square + "0 POLYLINE 8 C 70 5 0 VERTEX 10 1 20 2 0 SEQEND", "(fitted as a spline) at (1, 2) cannot be read" },
        { Square + "0 ELLIPSE 8 C 10 7 20 9", "the ELLIPSE at (7, 9) cannot be read" },
        { Square + "0 REGION 8 C", "the REGION cannot be read" },
        { Square + "210 1 230 0", "does not lie in the x-y plane" },
        { Square + "0 INSERT 8 C 2 bar 41 2", "in the block 'bar' is in a block with unequal scales" },
        { Square + "0 INSERT 8 C 2 gone", "needs the block 'gone'" },
        { Square + "0 INSERT 2 loop", "the block 'loop' contains itself" },
        { Square + "10 5 20 5", "does not have the vertices that it states" },
        { Square + Disc("C", 1e12, 0, 5), "out of range" },
        { Square + "0 CIRCLE 8 C 10 1,5 20 0 40 5", "has '1,5' for a number" },
        { Line(0, 0, 9, 0) + Line(0, 0, 0, 9) + Line(0, 0, 9, 9), "more than two lines meet at (0, 0)" },
        { "0 LWPOLYLINE 8 C 70 1 10 0 20 0 10 400 20 300 10 400 20 0 10 0 20 400", "crosses itself" },
        { Box("CC", 0, 0, 400, 400), "no outline or circle on the layer 'C' in model space. Choices: CC." },
        { Box("C", 0, 0, 0.4, 0.5), "measures 0.4 by 0.5 mm. One unit of the drawing is taken as 1 mm" },
    };

    public static TheoryData<string, string> Doubted => new()
    {
        { Square, "is drawn twice" },
        {
            Line(0, 0, 400, 0) + Line(400, 0, 400, 400) + Line(400, 400, 0, 400) + Line(0, 400, 0, 0)
                + Line(400, 0, 0, 0),
            "the line from (400, 0) is drawn twice"
        },
        { "0 HATCH 8 C 10 0 20 0 10 3 20 4 0 HATCH 8 C", "The same holds for 1 more." },
        { "0 HATCH 8 C 10 0 20 0 10 3 20 4", "the HATCH at (3, 4) is skipped" },
        { Disc("C", 99, 99, 50) + "67 1", "it is in paper space" },
        { Disc("C", 99, 99, 50) + "60 1", "it is invisible" },
        { "0 INSERT 8 Ice 2 hole", "inserted on the frozen layer 'Ice'" },
        { "0 INSERT 8 C 2 symbol", "within the block it is on the layer 'Symbols'" },
        { "0 INSERT 8 Other 2 gone", "the blocks 'gone' are not in the file" },
        { Line(5, 5, 5, 5), "has no length" },
    };

    [Theory]
    [MemberData(nameof(Squares))]
    public void A_square_is_the_same_however_it_is_drawn(string entities)
    {
        var drawn = new TestDrawing(File(entities));

        Assert.Equal(160_000, drawn.Concrete.A, 0.5);
        Assert.Equal(200, drawn.Section.Reference.Y, 1e-3);
        Assert.Equal(-200, drawn.Section.Reference.Z, 1e-3);
        Assert.Empty(drawn.Warnings);
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void What_cannot_be_read_is_refused_with_its_place(string entities, string words) =>
        TestSection.Refused(
            words, () => new TestDrawing(File(entities, Bar + "0 BLOCK 2 loop 0 INSERT 2 loop 0 ENDBLK")));

    [Theory]
    [MemberData(nameof(Doubted))]
    public void What_is_skipped_on_a_used_layer_is_warned_of(string entities, string words)
    {
        string blocks = $"0 BLOCK 2 hole {Disc("C", 99, 99, 50)} 0 ENDBLK "
            + $"0 BLOCK 2 symbol {Disc("Symbols", 9, 9, 5)} 0 ENDBLK";

        var drawn = new TestDrawing(File(Square + entities, blocks, "0 LAYER 2 ICE 70 1"));

        Assert.Equal(160_000, drawn.Concrete.A, 1e-6);
        Assert.Contains(drawn.Warnings, warning => warning.Contains(words, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("70 1")]
    [InlineData("62 -7")]
    public void A_named_layer_is_read_though_hidden(string state) =>
        Assert.Contains(
            "frozen or off", Assert.Single(new TestDrawing(File(Square, "", $"0 LAYER 2 C {state}")).Warnings));

    [Fact]
    public void Blocks_are_placed_by_base_point_scale_turn_and_array()
    {
        // The circle lies 10 along x from its base point. The array steps along the turned x, which is y.
        string row = "0 BLOCK 2 row 0 INSERT 8 0 2 BAR 41 -2 42 2 50 90 70 2 44 100 0 ENDBLK";

        var drawn = new TestDrawing(File(Square + "0 INSERT 8 B 2 row 10 -50 20 70 230 -1", Bar + row), Layers);

        Assert.Equal([(50, 50), (50, 150)], drawn.Bars);
        Assert.All(drawn.Section.Bars, bar => Assert.Equal(32, bar.Diameter));
    }

    [Theory]
    [InlineData(1, 25.4)]
    [InlineData(2, 304.8)]
    [InlineData(5, 10)]
    [InlineData(6, 1000)]
    public void The_drawings_unit_is_converted(int code, double unit) =>
        TestSection.Near(6 * unit * unit,
            new TestDrawing(File(Box("C", 0, 0, 2, 3), header: $"9 $INSUNITS 70 {code}")).Concrete.A, 1e-12);

    [Fact]
    public void The_job_states_a_unit_that_is_unknown_or_wrong()
    {
        const string InCentimetres = $"{Plain}, drawing_units: cm";
        string unitless = File(Square, header: "9 $INSUNITS 70 0"), metres = File(Square, header: "9 $INSUNITS 70 6");

        TestSection.Refused(
            "unknown ($INSUNITS is 0), so the layers 'C' have no size", () => new TestDrawing(unitless));
        Assert.Equal(16e6, new TestDrawing(unitless, InCentimetres).Concrete.A, 1e-6);
        TestSection.Refused("measures 400000 by 400000 mm", () => new TestDrawing(metres));
        Assert.Contains(
            "measures 400000 by", Assert.Single(new TestDrawing(metres, $"{Plain}, drawing_units: m").Warnings));
        Assert.Contains("gives its unit as 1000 mm", Assert.Single(new TestDrawing(metres, InCentimetres).Warnings));
    }

    [Theory]
    [InlineData(1, "in")]
    [InlineData(5, "cm")]
    public void A_size_that_also_makes_sense_in_mm_is_doubted_unless_the_job_or_bars_confirm_it(int code, string unit)
    {
        string header = $"9 $INSUNITS 70 {code}", plain = File(Square, header: header);

        Assert.Contains("set that key to confirm it", Assert.Single(new TestDrawing(plain).Warnings));
        Assert.Empty(new TestDrawing(plain, $"{Plain}, drawing_units: {unit}").Warnings);
        Assert.Empty(new TestDrawing(File(Square + Disc("B", 50, 50, 1), header: header), Layers).Warnings);
        TestSection.Refused(
            "up to 80 mm", () => new TestDrawing(File(Square + Disc("B", 50, 50, 6), header: header), Layers));
    }

    [Theory]
    [InlineData("Бетон", 1251)]
    [InlineData("Бетон", 65001)]
    [InlineData("Бетон", 1200)]
    [InlineData(@"\U+0411\U+0435\U+0442\U+043e\U+043D", 1251)]
    public void A_layers_name_is_found_in_any_encoding_and_letter_case(string name, int page)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        string text = File(Box(name, 0, 0, 400, 400), header: "9 $DWGCODEPAGE 3 ANSI_1251 9 $INSUNITS 70 4");
        byte[] file = [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))];

        Assert.Equal(160_000, new TestDrawing(file, "layers: {БЕТОН: concrete}").Concrete.A, 1e-6);
    }

    [Theory]
    [InlineData("AutoCAD Binary DXF\r\n\u001a\0", "this is a binary DXF file")]
    [InlineData("AC1032\0\0\0", "this is a DWG file")]
    [InlineData("%PDF-1.7", "This is no DXF file")]
    [InlineData("0\nSECTION\n2\nENTITIES\n", "cut short")]
    [InlineData("", "the file is empty")]
    public void Another_kind_of_file_is_named(string content, string words) =>
        TestSection.Refused(words, () => new TestDrawing(content));

    [Fact]
    public void A_damaged_drawing_is_refused_or_gives_a_sound_section()
    {
        string[] values =
        [
            "0", "1", "-1", "10", "20", "42", "70", "1e-9", "1e9", "1e308", "-1e308", "nan", "",
            "400", "200", "0.005", "C", "B", "bar",
            "INSERT", "VERTEX", "ARC", "LINE", "CIRCLE", "POLYLINE", "BLOCK", "ENDSEC", "SECTION",
        ];
        string[] whole = File(
            "0 LWPOLYLINE 8 C 70 1 10 0 20 0 42 0.3 10 400 20 0 42 0 10 400 20 400 42 1 10 0 20 400"
            + Disc("C", 200, 400, 50)
            + Line(100, 200, 300, 200) + "0 ARC 8 C 10 200 20 200 40 100 50 0 51 180"
            + " 0 INSERT 8 B 2 bar 10 40 20 50 41 1 42 1 50 0 70 3 44 90", Bar).Split('\n');
        var random = new Random(20);
        int read = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            List<string> lines = [.. whole];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(lines.Count - 2);
                lines.RemoveRange(at, random.Next(8) == 0 ? 2 : 0);
                lines[random.Next(8) == 0 ? at : at | 1] = values[random.Next(values.Length)];
            }

            try
            {
                double area = new TestDrawing(string.Join('\n', lines), Layers).Concrete.A;
                Assert.True(area > 0 && double.IsFinite(area), $"Trial {trial} gives {area}.");
                read++;
            }
            catch (InputException fault)
            {
                Assert.Matches(@"^(a\.dxf|job\.yaml)\b", fault.Message);
            }
        }

        Assert.InRange(read, 100, 1400);
    }
}
