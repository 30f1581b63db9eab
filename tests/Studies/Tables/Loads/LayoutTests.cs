namespace GpuSections.Tests.Studies.Tables.Loads;

/// <summary>
/// One column under one case, with N from -900 at its foot to -880, My from 60 to -30 and Mz from -12 to 6, in layouts
/// that give its ends in other ways than by stations. The files are made up.
/// </summary>
public class LayoutTests
{
    private const string Staad = """
        Beam;L/C;Node;Fx kN;Fy kN;Fz kN;Mx kNm;My kNm;Mz kNm
        7;5 ULS;1;900;-30;6;0;-12;-60
        ;;2;-880;30;-6;0;-6;-30
        """;

    private const string Midas = """
        Elem;Load;Part;Axial (kN);Shear-y (kN);Shear-z (kN);Torsion (kN*m);Moment-y (kN*m);Moment-z (kN*m)
        7;U;I[1];-900;1;2;0;60;-12
        7;U;1/4;-895;1;2;0;37.5;-7.5
        7;U;J[2];-880;1;2;0;-30;6
        """;

    private const string FemDesignHeader = "ID;x;N;Ty';Tz';Mt;My';Mz'\n[-];[m];[kN];[kN];[kN];[kNm];[kNm];[kNm]\n";
    private const string FemDesignRows = "C.7.1;0;-900;1;2;0;60;-12\nC.7.1;3;-880;1;2;0;-30;6\n";
    private const string Forces = "Bars, Internal forces, Ultimate - ";

    private const string SafHeader =
        "Result on;Member;Member Rib;Result for;Load case;Load combination;Combination key;"
        + "Section at [m];Index;N [kN];Vy [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]";

    private const string Saf = $"""
        {SafHeader}
        On beam;B7;;Load combination;;U;;0;1;-900;1;2;0;60;-12
        On beam;B7;;Load combination;;U;;3;2;-880;1;2;0;-30;6
        """;

    private const string Gsa = """
        Job;Tower
        START_TABLE Nodes
        Node;x
        1;0
        END_TABLE
        START_TABLE Beam and Spring Forces and Moments
        Output axes: local
        Elem;Case;Pos;Fx;Fy;Fz;Mxx;Myy;Mzz
        ;;;[kN];[kN];[kN];[kNm];[kNm];[kNm]
        7;C1;0.0%;-900;1;2;0;60;-12
        ;;100.0%;-880;1;2;0;-30;6
        Maxima
        7;C1;0.0%;-880;1;2;0;600;6
        END_TABLE
        """;

    private const string Piers = """
        TABLE:  Pier Forces
        Story;Pier;Output Case;Case Type;Location;P;V2;V3;T;M2;M3
        ;;;;;kN;kN;kN;kN-m;kN-m;kN-m
        L2;P7;U;Combination;Top;-880;1;2;0;6;-30
        L2;P7;U;Combination;Bottom;-900;1;2;0;-12;60
        """;

    private const string Points =
        "Member/Point (m)/Case;FX (kN);MY (kNm);MZ (kNm)\n7/ origin (1)/ 9 (C);900,0;60,0;-12,0\n"
        + "7/ end (2)/ 9 (C);880,0;-30,0;6,0\n7/ +/- MY x=2,000/ 9 (C);886,7;0,0;0,0\n";

    private const string Frames =
        "TABLE:  Element Forces - Frames\nFrame;Station;OutputCase;P;M2;M3\nText;m;Text;KN;KN-m;KN-m\n"
        + "7;0;U;-900;-12;60\n7;3;U;-880;6;-30\n";

    private const string Links = "TABLE:  Element Forces - Links\nLink;LinkElem;Station;OutputCase;P;M2;M3\n"
        + "Text;Text;Text;Text;KN;KN-m;KN-m\n7;7;I-End;U;-5000;0;1\n7;7;J-End;U;-5000;0;1\n";

    private const string Hinges = "TABLE:  Hinge States\nStory;Frame/Wall;Output Case;Hinge;P;M2;M3\n;;;;kN;kN-m;kN-m\n"
        + "L1;C1;Push;C1H1;-5000;1;2\n";

    private const string Pinned = $"{TableJob.Column}, supports: pinned, length: 3000";

    [Theory]
    [InlineData(Staad, "7", "5 ULS")]
    [InlineData(
        "Beam;L/C;Node;Axial Force kN;Moment-Y kNm;Moment-Z kNm\n7;5;1;900;-12;-60\n7;5;2;-880;-6;-30", "7", "5")]
    [InlineData(Midas, "7", "U")]
    [InlineData($"{Forces}Load comb.: U 1 - selected objects\n{FemDesignHeader}{FemDesignRows}", "C.7.1", "U 1")]
    [InlineData("ID;End;N [kN];Ty';Tz';My' [kNm];Mz' [kNm];Comb.\nC.7;Start;-900;1;2;60;-12;U\n"
        + "C.7;End;-880;1;2;-30;6;U", "C.7", "U")]
    [InlineData($"{Forces}Load comb.: U\nTower\n{FemDesignHeader}{FemDesignRows}", "C.7.1", "U")]
    [InlineData(Saf, "B7", "U")]
    [InlineData(Gsa, "7", "C1")]
    [InlineData(Piers, "L2/P7", "U")]
    [InlineData(Points, "7", "9 (C)")]
    [InlineData($"{Links}\n{Frames}", "7", "U")]
    [InlineData("Story;Column;Load;Loc [m];P [kN];M2 [kNm];M3 [kNm]\nL2;C7;U;0;-900;-12;60\nL2;C7;U;3;-880;6;-30",
        "L2/C7", "U")]
    [InlineData("Mark;case;Where;N;My;Mz\nC7;U;head;-880;-30;6\nC7;U;foot;-900;60;-12", "C7", "U")]
    [InlineData("Stütze;Lastfall;Lage;N;My;Mz\nS7;U;oben;-880;-30;6\nS7;U;unten;-900;60;-12", "S7", "U")]
    [InlineData("Elem;case;x/L;N;My;Mz\n7;U;0;-900;60;-12\n7;U;0.5;-890;15;-3\n7;U;1;-880;-30;6", "7", "U")]
    [InlineData("member;case;Location [m];N;My;Mz\n7;U;0;-900;60;-12\n7;U;3;-880;-30;6", "7", "U")]
    public void Each_layout_gives_the_same_column(string table, string member, string load)
    {
        JobOutcome outcome = TableJob.Run(TableJob.Rectangle, $"{Pinned}, loads: t.csv", ("t.csv", table));
        Row row = Assert.Single(outcome.Tables["results"]);

        Assert.Equal((member, load), (row.Text("member"), row.Text("load")));
        Assert.Equal(
            [-900, 60, -30, -12, 6],
            new[] { "N_kN", "My_bottom_kNm", "My_top_kNm", "Mz_bottom_kNm", "Mz_top_kNm" }.Select(
                column => row[column]));
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void The_end_forces_of_any_member_in_equilibrium_give_its_internal_forces()
    {
        var random = new Random(3);
        int Any() => random.Next(-300, 300);
        double[][] expected = [.. Enumerable.Range(0, 50).Select(_ => (N: Any(), Shear: Any(), Moment: Any()))
            .SelectMany(at => new double[][] { [at.N, at.Moment, 0], [at.N, at.Moment + (3 * at.Shear), 0] })];

        // The node at the start holds the member against what acts on a cut, and the one at the end does what a cut
        // does.
        string table =
            "Beam,L/C,Node,Fx kN,My kNm,Mz kNm\n" + string.Concat(expected.Select((forces, row) => row % 2 == 0
            ? $"{row / 10},{row},1,{-forces[0]},0,{-forces[1]}\n"
            : $",,2,{forces[0]},0,{forces[1]}\n"));

        Assert.Equal(expected, Read(table).Rows.Select(row => row.Values));
    }

    [Fact]
    public void Mapped_end_forces_change_their_sign_too() => Assert.Equal(
        [[-900, -60, -12], [-880, 30, 6]],
        Read(Staad, "columns: {N: -Fx kN, My: Mz kNm, Mz: My kNm}").Rows.Select(row => row.Values));

    [Fact]
    public void End_forces_that_a_user_has_converted_keep_their_signs()
    {
        ReadLoads read = Read(Staad.Replace(";-880", ";880"), "columns: {N: -Fx kN, My: Mz kNm, Mz: My kNm}");

        Assert.Equal([-900, -880], read.Rows.Select(row => row.Values[0]));
        Assert.Contains("the header is STAAD's", read.Warnings[0]);
    }

    [Theory]
    [InlineData(Staad + "\n;6 W;2;-700;0;0;0;0;0\n;;1;720;0;0;0;0;0",
        "t.csv:4: this case does not list the member's first node")]
    [InlineData("Bar;Case;Joint;N;My;Mz\n7;U;1;-900;6;1\n7;U;2;880;3;1", "its sign changes from row to row")]
    [InlineData("Bar;Case;Joint;N;My;Mz\n7;U;1;-900;6;1\n7;U;2;880;3;1\n8;U;2;0;6;1\n8;U;3;0;3;1",
        "its sign changes from row to row")]
    [InlineData($"{Forces}Load case: G\n{FemDesignHeader}{FemDesignRows}", "is no combination")]
    [InlineData($"{SafHeader}\nOn beam;B7;;Load case;G;;;0;1;-900;1;2;0;60;-12", "is no combination")]
    [InlineData(Links, "It is read for want of another")]
    [InlineData(Hinges, "It is read for want of another")]
    public void A_doubtful_table_gives_a_warning(string table, string warning) =>
        Assert.Contains(Read(table).Warnings, each => each.Contains(warning, StringComparison.Ordinal));

    [Fact]
    public void A_column_whose_nodes_have_changed_places_gives_a_warning() => Assert.Contains(
        TableJob.Run(
                TableJob.Rectangle, $"{Pinned}, loads: t.csv",
                ("t.csv", Staad + "\n8;5 ULS;2;-480;0;0;0;0;9\n;;3;500;0;0;0;0;9")).Warnings,
        warning => warning.StartsWith("t.csv:4: this member is in tension in every case", StringComparison.Ordinal));

    [Fact]
    public void The_top_floor_is_no_end_of_a_column() => Assert.Equal(
        [(60, 60), (-30, -30)],
        TableJob.Run(
                TableJob.Rectangle, $"{Pinned}, loads: t.csv",
                ("t.csv", "member;Floor;case;N;My\n7;top;U;-400;60\n7;bottom;U;-900;-30"))
            .Tables["results"].Select(row => (row["My_bottom_kNm"], row["My_top_kNm"])));

    [Fact]
    public void GSA_does_not_repeat_a_case_for_the_next_member() => Assert.Equal(
        [60, -30, 600, 5],
        Read(Gsa.Replace("Maxima", "8;;0.0%;-9;1;2;0;600;0\n;;100.0%;-9;1;2;0;5;0\nMaxima"), "cases: [C1]")
            .Rows.Select(row => row.Values[1]));

    [Fact]
    public void STAAD_may_count_in_metric_tons() => Assert.Equal(
        [-980.665, 98.0665, 0],
        Read("Beam;L/C;Node;Fx Mton;My MTon-m;Mz MTon-m\n7;5;1;100;0;-10\n;;2;-100;0;10").Rows[0].Values);

    [Fact]
    public void Each_block_of_FEM_Design_has_the_name_of_its_title()
    {
        string Block(string title) => $"{title}\n{FemDesignHeader}{FemDesignRows}\n";
        ReadLoads read = Read(Block($"{Forces}Load comb.: A") + Block($"{Forces}Load comb.: B: 2")
            + "Bars, Displacements, Ultimate - Load comb.: A\nID;x;ex\nC.7.1;0;5\n" + Block($"{Forces}Load comb.: A"));

        Assert.Equal(["A", "A", "B: 2", "B: 2", "A", "A"], read.Rows.Select(row => row.Name));
        Assert.Contains("'Bars, Displacements, Ultimate - Load comb.: A' is not read", Assert.Single(read.Warnings));
    }

    [Fact]
    public void SAF_gives_ribs_cases_keys_and_tables_side_by_side()
    {
        ReadLoads read = Read($"""
            {SafHeader};;{SafHeader}
            On beam;B7;;Load combination;G;U;1.35*G;0;1;-1;0;0;0;0;0;;On rib;;R2;Load case;G;U;;0;1;-3;0;0;0;0;0
            On rib;;R1;Load combination;;U;;0;1;-2;0;0;0;0;0
            """);

        Assert.Equal(
            [("B7", "U 1.35*G", -1), ("R1", "U", -2), ("R2", "G", -3.0)],
            read.Rows.Select(row => (row.Member, row.Name, row.Values[0])));
    }

    [Theory]
    [InlineData("t.xlsx")]
    [InlineData("{file: t.xlsx, sheets: '*'}")]
    [InlineData("'*.csv'")]
    public void Links_and_hinges_are_no_members(string loads) => Assert.Equal(
        [-900, -880],
        TableJob.Read(
            loads, TableJob.Forces, ("a.csv", Links), ("b.csv", Frames), ("c.csv", Hinges),
            ("t.xlsx", TableJob.Workbook(("Hinges", Hinges), ("Links", Links), ("Frames", Frames))))
            .Rows.Select(row => row.Values[0]));

    [Theory]
    [InlineData("P;M2;M3;Factor;Remark\n;;KN;KN-m;KN-m;1.1;check")]
    [InlineData("P;M2;M3;A;B\nText;Text;KN;KN-m;KN-m;see;below")]
    public void A_note_may_stand_beside_the_units(string header)
    {
        string table = $"Frame;OutputCase;{header}\n7;U;-900;-12;60;1;2";

        Assert.Equal([-900, 60, -12], Assert.Single(Read(table).Rows).Values);
        Assert.Equal(
            [-900, 60, -12], Assert.Single(Read($"TABLE:  Element Forces - Frames;;;;;mine\n{table}").Rows).Values);
    }

    [Fact]
    public void A_point_between_the_ends_gives_the_span_moment_of_a_line_load()
    {
        // q x (L - x) / 2 for 20 kN/m over 4 m.
        const string Table = "Member/Point (m)/Case;FX (kN);MY (kNm);Length (m)\n7/ origin (1)/ 9 (C);900;0;4\n"
            + "7/ auto x=1,00 (-)/ 9 (C);900;30;4\n7/ end (2)/ 9 (C);900;0;4";
        const string Keys = $"{TableJob.Column}, supports: pinned";
        double Utilisation(string keys) =>
            TableJob.Run(TableJob.Rectangle, $"{Keys}, {keys}", ("t.csv", Table)).Tables["results"]
                .Single()["utilisation"];

        Assert.Equal(Utilisation("length: 4000, loads: [{N: -900, qz: 20}]"), Utilisation("loads: t.csv"), 1e-9);
    }

    [Theory]
    [InlineData(Points, "length: 1500")]
    [InlineData(Midas + "\n7;U;2024-02-04;-890;1;2;0;15;-3", "length: 3000")]
    [InlineData("member;case;Location;N;My\n7;U;Bottom;-900;60\n7;V;Top;-880;-30", "length: 3000")]
    [InlineData("member;case;End;N;My;Mz\n7;U;1;-900;60;0\n7;U;2;-880;-30;0", "length: 3000")]
    [InlineData("member;Location;N;My\n7;Top;-900;60\n7;Top;-900;5\n7;Bottom;-900;58\n7;Bottom;-900;-59",
        "length: 3000")]
    [InlineData(Midas + "\n7;U;J[2];-870;1;2;0;29;6", "length: 3000")]
    [InlineData("Position;N;My\nleft;-900;60\nmiddle;-900;0\nright;-900;-60", "length: 3000")]
    public void Rows_that_cannot_be_placed_count_with_constant_moments(string table, string length)
    {
        JobOutcome outcome =
            TableJob.Run(
                TableJob.Rectangle, $"{TableJob.Column}, supports: pinned, {length}, loads: t.csv", ("t.csv", table));

        Assert.Equal(
            (60, 60), (outcome.Tables["results"][0]["My_bottom_kNm"], outcome.Tables["results"][0]["My_top_kNm"]));
        Assert.Contains("constant moments", Assert.Single(outcome.Warnings));
    }

    [Theory]
    [InlineData(Midas, "at: [[-150, 200], [150, 200]]", "", "My")]
    [InlineData(Saf, "at: [[150, -200], [150, 200]]", "", "Mz")]
    [InlineData(Staad, "at: [[150, 200]]", "", "My Mz")]
    [InlineData(Staad, "at: [[150, 200]]", "columns: {My: '-Mz kNm'}", "Mz")]
    [InlineData(Midas, "perimeter: {ny: 2, nz: 3, edge: 50}", "", "")]
    [InlineData(Piers, "at: [[150, 200]]", "", "")]
    public void An_unconfirmed_sign_gives_a_warning_where_it_matters(
        string table, string bars, string keys, string moments)
    {
        JobOutcome outcome = TableJob.Run(
            $"shape: rectangle, b: 400, h: 500, bars: [{{diameter: 20, {bars}}}]",
            $"kind: resistance, loads: {{file: t.csv, {keys}}}",
            ("t.csv", table));

        Assert.Equal(
            moments, string.Join(' ', outcome.Warnings.Select(warning => warning.Split("the sign of ")[1][..2])));
    }

    private static ReadLoads Read(string table, string keys = "") =>
        TableJob.Read($"{{file: t.csv, {keys}}}", TableJob.Forces, ("t.csv", table));
}
