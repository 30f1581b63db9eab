namespace GpuSections.Tests.Studies.Tables.Loads.Members;

/// <summary>
/// Two columns on each other, as each program exports them: 4 m of 400 x 600, then 3 m of 300 x 350, both of C35/45.
/// The stations of the lower one stop at 3.5 m. The files are made up.
/// </summary>
public class ModelTests
{
    private const string AsModelled = $"shape: rectangle, b: =b, h: =h, {TableJob.Bars}";
    private const string Pinned = $"{TableJob.Column}, supports: pinned";

    internal static readonly (string, string)[] Etabs =
    [
        Csi("Element Forces - Columns",
            "Story;Column;Output Case;Station;P;M2;M3\n;;;m;kN;kN-m;kN-m\n" + Forces("L1;C9;U", "L2;C9;U")),
        Csi("Frame Assignments - Section Properties",
            "Story;Label;UniqueName;Section Property\n\nL2;C9;2;Small\nL1;C9;1;Big"),
        ("Frame Sec Def - Conc Rect", "TABLE:  Frame Section Property Definitions - Concrete Rectangular\n"
            + "Name;Material;Depth;Width\n;;mm;mm\nBig;C35/45;600;400\nSmall;Concrete C35_45;350;300"),
        Csi("Point Object Connectivity",
            "UniqueName;Story;X;Y;Z\n;;m;m;m\n1;Base;1;2;0\n2;L1;1;2;4\n3;L2;1;2;7\n4;L2;5;2;5.5"),
    ];

    private static readonly Dictionary<string, (string Name, string Rows)[]> Books = new()
    {
        ["ETABS"] = Etabs,
        ["ETABS with connectivity"] =
        [
            .. Etabs,
            Csi("Column Object Connectivity",
                "Unique Name;Story;ColumnBay;UniquePtI;UniquePtJ;Length\n;;;;;m\n1;L1;C9;1;2;4\n2;L2;C9;2;3;3"),
        ],
        ["ETABS with storeys"] = [.. Etabs[..3], Csi("Story Definitions", "Tower;Name;Height\n;;m\nT1;L2;3\nT1;L1;4")],
        ["ETABS piers"] =
        [
            Csi("Pier Forces", "Story;Pier;Output Case;Location;P;M2;M3\n;;;;kN;kN-m;kN-m\n"
                + "L1;C9;U;Top;-900;0;50\nL1;C9;U;Bottom;-900;0;50\nL2;C9;U;Top;-400;0;20\nL2;C9;U;Bottom;-400;0;20"),
            Csi("Pier Section Properties", "Story;Pier;Width Bottom;Thickness Bottom;Width Top;Thickness Top;Material;"
                + "CG Bottom Z;CG Top Z\n;;m;m;m;m;;m;m\nL1;C9;0.6;0.4;0.6;0.4;C35/45;0;4\n"
                + "L2;C9;0.35;0.3;0.35;0.3;C35/45;4;7"),
        ],
        ["SAP2000"] =
        [
            Csi("Element Forces - Frames",
                "Frame;OutputCase;Station;P;M2;M3\nText;Text;m;KN;KN-m;KN-m\n" + Forces("1;U", "2;U")),
            Csi("Connectivity - Frame",
                "Frame;JointI;JointJ;IsCurved;Length\nText;Text;Text;Yes/No;m\n2;3;2;No;3\n1;1;2;No;4"),
            Csi("Frame Section Assignments",
                "Frame;AnalSect;DesignSect;MatProp\nText;Text;Text;Text\n1;Big;X;Default\n2;Small;X;C35/45"),
            Csi("Frame Props 01 - General", "SectionName;Material;Shape;t3;t2;I33\nText;Text;Text;m;m;m4\n"
                + "Big;C35/45;Rectangular;0.6;0.4;1\nSmall;C20/25;Rectangular;0.35;0.3;1"),
            Csi("Joint Coordinates", "Joint;XorR;Y;Z\nText;m;m;m\n1;1;2;0\n2;1.001;2;4\n3;1;2;7"),
        ],
        ["RFEM"] =
        [
            ("CO1 | Members | Internal Forces",
                "Member¶No.;Node;Location;Forces [kN];Moments [kNm];\n;No.;x [m];N;Mz;My\n"
                + Forces("1;", "2;")),
            ("Members", "Member¶No.;Line;;Section;;Hinge;;Length;\n"
                + ";No.;Member Type;Start i;End j;Start i;End j;L [m];Position\n"
                + "1;11;Beam;1;1;;;4;On Z\n2;12;Beam;2;2;;;3;|| Z"),
            ("Sections", "Section¶No.;;;Overall Dimensions [mm];\n;Section Name;Material;Width b;Depth h\n"
                + "1;R_M1 400/600;2 - C35/45 | Isotropic;400;600\n2;R_M1 300/350;2 - C35/45 | Isotropic;300;350"),
            ("Lines", "Line No.;Nodes No.\n11;1,2\n12;2-3"),
            ("Nodes", "Node¶No.;Coordinates;;\n;X [m];Y [m];Z [m]\n1;1;2;0\n2;1;2;-4\n3;1;2;-7"),
        ],
        ["SAF"] =
        [
            ("ResultInternalForce1D",
                "Member;Result for;Load case;Load combination;Section at [m];N [kN];Mz [kNm];My [kNm]\n"
                + Forces("B1;Load combination;;U", "B2;Load combination;;U")),
            ("Model", "Global coordinate system;Y vertical\nLCS of cross-section;ZYX"),
            ("StructuralCurveMember",
                "Name;Type;Cross section;Nodes;Length [m]\nB1;Column;Big;N1¦N2;4\nB2;Column;Small;N2¦ N3;"),
            ("StructuralCrossSection",
                "Name;Material;Shape;Parameters [mm]\nBig;M1;Rectangle;600¦400\nSmall;M1;Rectangle;350¦ 300"),
            ("StructuralMaterial", "Name;Type;Quality\nM1;Concrete;C35/45"),
            ("StructuralStorey", "Name;Height level [m]\nFirst;4\nGround;0"),
            ("StructuralPointConnection",
                "Name;Coordinate X [m];Coordinate Y [m];Coordinate Z [m]\nN1;1;0;2\nN2;1;4;2\nN3;1;7;2"),
        ],
    };

    [Theory]
    [InlineData("ETABS", "L1", "L2", "C9")]
    [InlineData("ETABS with connectivity", "L1", "L2", "C9")]
    [InlineData("ETABS with storeys", "L1", "L2", "C9")]
    [InlineData("ETABS piers", "L1", "L2", "C9")]
    [InlineData("SAP2000", "1", "2", "1")]
    [InlineData("RFEM", "1", "2", "1")]
    [InlineData("SAF", "Ground", "First", "B1")]
    public void A_building_is_checked_as_modelled(string program, string lower, string upper, string stack)
    {
        JobOutcome outcome = Run(Books[program]);
        List<Row> rows = outcome.Tables["results"];
        Row byHand = TableJob.Run(
            $"shape: rectangle, b: 400, h: 600, {TableJob.Bars}",
            $"{Pinned}, length: 4000, loads: [{{N: -900, My: 50, Mz: 0}}]")
            .Tables["results"][0];

        Assert.Equal(
            [(lower, stack, 4000, 4000, 400, 600, "C35/45"), (upper, stack, 7000.0, 3000.0, 300.0, 350.0, "C35/45")],
            rows.Select(row => (row.Text("storey"), row.Text("stack"), row["level"], row["l0_y_mm"], row["b"], row["h"],
                row.Text("model_grade"))));
        Assert.Equal(byHand["utilisation"], rows[0]["utilisation"]);
        Assert.Empty(outcome.Warnings);
    }

    [Theory]
    [InlineData("SAP2000", "C20/25;Rectangular", "C20/25;I/Wide Flange")]
    [InlineData("RFEM", "R_M1 300/350", "T_M1 350/300/80/80")]
    [InlineData("RFEM", "Beam;2;2", "Beam;2;1")]
    [InlineData("SAF", "Rectangle;350", "Oval;350")]
    [InlineData("ETABS", "2;Small", "2;HEB300")]
    [InlineData("ETABS piers", "0.3;C35", "0.25;C35")]
    public void Another_shape_is_never_checked_as_a_rectangle(string program, string from, string to)
    {
        JobOutcome outcome = Run(Edited(program, from, to));

        Assert.Equal(["ok", "invalid"], outcome.Tables["results"].Select(row => row.Status));
        Assert.Contains(outcome.Warnings, warning => warning.Contains("no solid rectangle", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("t.xlsx", "", 4000)]
    [InlineData("{file: t.xlsx, model: false}", "", 3500)]
    [InlineData("{file: t.csv, model: t.xlsx}", "", 4000)]
    [InlineData("{file: t.xlsx, member_data: m.csv}", "", 4400)]
    [InlineData("t.xlsx", "length: 3700,", 3700)]
    [InlineData("t.xlsx", "length: =length - 200,", 3800)]
    public void The_job_and_its_member_data_come_before_the_model(string loads, string keys, double length)
    {
        List<Row> rows = TableJob.Run(
            TableJob.Rectangle, $"{Pinned}, {keys} loads: {loads}", ("t.xlsx", TableJob.Workbook(Etabs)),
            ("t.csv", Etabs[0].Item2),
            ("m.csv", "member,length\nL1/C9,4400\nL2/C9,")).Tables["results"];

        Assert.Equal(length, rows[0]["l0_y_mm"]);
    }

    [Fact]
    public void A_name_that_is_taken_gets_a_prefix()
    {
        Row row = TableJob.Run(
            AsModelled, "kind: resistance, loads: {file: t.xlsx, member_data: m.csv}",
            ("t.xlsx", TableJob.Workbook(Etabs)),
            ("m.csv", "member,h\nL1/C9,700\nL2/C9,700")).Tables["results"][0];

        Assert.Equal((400, 700, 600), (row["b"], row["h"], row["model_h"]));
    }

    [Fact]
    public void A_size_that_is_not_checked_does_not_look_as_if_it_were()
    {
        Row row = Run(Etabs, TableJob.Rectangle).Tables["results"][1];

        Assert.Equal((300, false), (row["model_b"], row.Cells.ContainsKey("b")));
    }

    [Theory]
    [InlineData("No;4", "No;2.5", 3500, "do not fit their length")]
    [InlineData("Yes/No;m", "Yes/No;Text", 3500, "So the model is not read")]
    [InlineData("1;U;", "7;U;", 3500, "the model lacks some members")]
    public void A_model_that_does_not_fit_the_loads_gives_a_warning(
        string from, string to, double length, string warning)
    {
        JobOutcome outcome = Run(Edited("SAP2000", from, to), TableJob.Rectangle);

        Assert.Equal(length, outcome.Tables["results"][0]["l0_y_mm"]);
        Assert.Contains(warning, Assert.Single(outcome.Warnings));
    }

    [Fact]
    public void A_length_in_a_formula_is_compared_with_the_stations_too()
    {
        JobOutcome outcome = TableJob.Run(
            TableJob.Rectangle, $"{Pinned}, length: =length + 100, loads: t.xlsx",
            ("t.xlsx", TableJob.Workbook(Edited("SAP2000", "No;4", "No;2.5"))));

        Assert.Equal([3600, 3100], outcome.Tables["results"].Select(row => row["l0_y_mm"]));
        Assert.Contains("do not fit their length", Assert.Single(outcome.Warnings));
    }

    [Fact]
    public void A_pier_does_not_get_the_size_of_a_column_with_its_label()
    {
        (string, string)[] piers = Edited("ETABS piers", "0.6;0.4", "0.6;0.2");

        Assert.Equal(200, Run([.. piers, .. Etabs[1..]]).Tables["results"][0]["b"]);
        Assert.Equal(400, Run([piers[1], .. Etabs]).Tables["results"][0]["b"]);
    }

    [Fact]
    public void A_label_of_both_a_pier_and_a_column_with_forces_has_no_size() => Assert.Equal(
        ["invalid", "ok"],
        Run([.. Edited("ETABS piers", "L2;C9", "L2;P1"), .. Etabs]).Tables["results"].Select(row => row.Status));

    [Fact]
    public void A_haunched_member_has_no_size()
    {
        (string, string) members = ("Members", "Member¶No.;Line;Section;;;Length\n"
            + ";No.;Start i;End j;Internal k;L [m]\n1;11;1;1;2;4\n2;12;2;2;;3");

        Assert.Equal(
            ["invalid", "ok"],
            Run([Books["RFEM"][0], members, .. Books["RFEM"][2..]]).Tables["results"].Select(row => row.Status));
    }

    [Fact]
    public void A_frames_own_material_comes_before_that_of_its_section() => Assert.Equal(
        ["C20/25", "C35/45"],
        Run([.. Etabs, Csi("Frame Assignments - Material Overwrites", "Story;Label;Material\n\nL1;C9;C20/25")])
            .Tables["results"].Select(row => row.Text("model_grade")));

    [Fact]
    public void A_model_that_is_asked_for_must_be_there() => Assert.Contains(
        "analysis.loads.model: no sheet lists the members",
        Assert.Throws<InputException>(() => TableJob.Run(
            AsModelled, "kind: resistance, loads: {file: t.xlsx, model: true}",
            ("t.xlsx", TableJob.Workbook(Etabs[0])))).Message);

    private static (string, string) Csi(string title, string rows) =>
        (title[..Math.Min(title.Length, 31)], $"TABLE:  {title}\n{rows}");

    /// <summary>Each row is a label, then x, N, Mz and My.</summary>
    private static string Forces(string lower, string upper) =>
        $"{lower};0;-900;0;50\n{lower};3.5;-900;0;50\n{upper};0;-400;0;20\n{upper};3;-400;0;20";

    private static (string, string)[] Edited(string program, string from, string to) =>
        Array.ConvertAll(Books[program], sheet => (sheet.Name, sheet.Rows.Replace(from, to, StringComparison.Ordinal)));

    private static JobOutcome Run((string, string)[] sheets, string section = AsModelled) =>
        TableJob.Run(section, $"{Pinned}, loads: t.xlsx", ("t.xlsx", TableJob.Workbook(sheets)));
}
