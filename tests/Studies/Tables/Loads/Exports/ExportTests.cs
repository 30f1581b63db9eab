using System.Text;

namespace GpuSections.Tests.Studies.Tables.Loads.Exports;

/// <summary>One column of 3 m under one case, as each program lays it out. The files are made up.</summary>
public class ExportTests
{
    internal const string Rfem = """
        Member No.;Node;Location;;;Forces [kN];;;Moments [kNm];;;
        ;No.;x [m];Flags;;N;V_y / V_u;V_z / V_v;M_T;M_y / M_u;M_z / M_v;Section (Material) | Member Comment
        7;1;0.000;L | M;;-900.00;1.00;2.00;0.10;60.00;-12.00;Beam | 1 - R 400
        7;2;3.000;L | M;;-880.00;1.00;2.00;0.10;-30.00;6.00;Beam | 1 - R 400
        Extremes;2;3.000;L | M;N;-880.00;1.00;2.00;0.10;-30.00;6.00;Beam | 1 - R 400
        7;1;0.000;L | M;N;-900.00;1.00;2.00;0.10;60.00;-12.00;Beam | 1 - R 400
        Total;;;;;-880.00;1.00;2.00;0.10;60.00;6.00;Beam | 1 - R 400
        7;;;;;-900.00;1.00;2.00;0.10;-30.00;-12.00;Beam | 1 - R 400
        ;;;;;;;;;;;
        ;Total max/min values with corresponding values;;;;;;;;;;
        7;2;3.000;L | M;N;-880.00;1.00;2.00;0.10;-30.00;6.00;
        ;;;;;;;;;;;
        Total;;;;;-880.00;1.00;2.00;0.10;60.00;6.00;
        max/min;;;;;-900.00;1.00;2.00;0.10;-30.00;-12.00;
        """;

    internal const string Etabs = """
        TABLE:  Element Forces - Columns
        Story;Column;Unique Name;Output Case;Case Type;Step Type;Station;P;V2;V3;T;M2;M3;Element;Elem Station;Location
        ;;;;;;m;kN;kN;kN;kN-m;kN-m;kN-m;;m;
        L2;C4;31;U1;Combination;;0;-900;30;6;0.1;-12;60;31-1;0;
        L2;C4;31;U1;Combination;;3;-880;30;6;0.1;6;-30;31-2;1.5;
        """;

    internal const string Robot = "Member/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n"
        + " 7/ 1/ 101 (C);900,00;1,00;2,00;0,10;60,00;-12,00\n 7/ 2/ 101 (C);880,00;1,00;2,00;0,10;-30,00;6,00\n";

    private const string Sap = """
        TABLE:  Element Forces - Frames
        Frame;Station;OutputCase;CaseType;P;V2;V3;T;M2;M3
        Text;mm;Text;Text;KN;KN;KN;KN-mm;KN-mm;KN-mm
        7;0;U1;Combination;-900;30;6;0;-12000;60000
        7;3000;U1;Combination;-880;30;6;0;6000;-30000
        """;

    private const string RfemSheet = """
        Member¶No.;Node;Location;;Forces [kN];;;Moments [kNm];;;
        ;No.;x [m];;N;Vy / Vu;Vz / Vv;MT;My / Mu;Mz / Mv;Member Comment
        7;1;0;;-900;1;2;0.1;60;-12
        ;2;3;;-880;1;2;0.1;-30;6
        Extremes;2;3;N;-880;1;2;0.1;-30;6
        7;1;0;N;-900;1;2;0.1;60;-12
        Total;;;;-880;1;2;0.1;60;6
        7;;;;-900;1;2;0.1;-30;-12
        """;

    private static readonly Dictionary<string, object> Files = new()
    {
        ["CO3_static_analysis_members_internal_forces.csv"] = Rfem,
        ["rfem.xlsx"] = TableJob.Workbook(
            ("CO3 | Nodes | Support Forces", "Node;Px;Mx;My;Mz\n1;2;3;4;5"), ("CO3 | Members | Internal Forces", RfemSheet)),
        ["etabs.csv"] = Etabs.Replace(';', ','),
        ["etabs.xlsx"] = TableJob.Workbook(
            ("Program Control", "TABLE:  Program Control\nProgramName;Version\nETABS;21"),
            ("Element Forces - Beams", Etabs.Replace("Column", "Beam", StringComparison.Ordinal)),
            ("Element Forces - Columns", Etabs)),
        ["sap.xlsx"] = TableJob.Workbook(("Element Forces - Frames", Sap)),
        ["sap.csv"] = $"TABLE:  Joint Reactions\nJoint;F1\nText;KN\n1;5\n\n{Sap}\n\nTABLE:  Program Control\nName;Version\nS;24",
        ["robot.csv"] = Encoding.Unicode.GetPreamble().Concat(Encoding.Unicode.GetBytes(Robot)).ToArray(),
        ["scia.csv"] =
            "Name,dx,Case,N,V_y,V_z,M_x,M_y,M_z\nB7,0.000,CO1/1,-900,1,2,0.1,60,-12\nB7,3.000-,CO1/1,-880,1,2,0.1,-30,6",
        ["scia.xlsx"] = TableJob.Workbook(("Results", "Name;dx¶[mm];Case;N¶[kN];Vy¶[kN];Mx¶[kNm];My¶[kNm];Mz¶[kNm]\n"
            + "B7;0;CO1/1;-900;1;0.1;60;-12\nB7;3000;CO1/1;-880;1;0.1;-30;6")),
    };

    [Theory]
    [InlineData("CO3_static_analysis_members_internal_forces.csv", "RFEM", "7", "CO3")]
    [InlineData("rfem.xlsx", "RFEM", "7", "CO3")]
    [InlineData("etabs.csv", "ETABS", "L2/C4", "U1")]
    [InlineData("etabs.xlsx", "ETABS", "L2/C4", "U1")]
    [InlineData("sap.xlsx", "SAP2000", "7", "U1")]
    [InlineData("sap.csv", "SAP2000", "7", "U1")]
    [InlineData("robot.csv", "Robot", "7", "101 (C)")]
    [InlineData("scia.csv", "SCIA", "B7", "CO1/1")]
    [InlineData("scia.xlsx", "SCIA", "B7", "CO1/1")]
    public void Every_export_gives_the_same_forces(string file, string program, string member, string name)
    {
        ReadLoads read = TableJob.Read(file, TableJob.Forces, (file, Files[file]));

        Assert.Equal([[-900, 60, -12], [-880, -30, 6]], read.Rows.Select(row => row.Values));
        Assert.All(read.Rows, row => Assert.Equal((member, name), (row.Member, row.Name)));
        Assert.Equal(program == "Robot" ? double.NaN : 3000, read.Rows[1].Station);
        Assert.Contains(read.Notes, note => note.Contains($"{program} export", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("m;tonf;tonf;tonf;tonf-m;tonf-m;tonf-m", 9.80665, 9.80665, 1000)]
    [InlineData("ft;kip;kip;kip;kip-ft;kip-ft;kip-ft", 4.448221615, 1.355817948, 304.8)]
    public void Other_units_are_converted(string units, double force, double moment, double length)
    {
        Load load = Read(Etabs.Replace("m;kN;kN;kN;kN-m;kN-m;kN-m", units, StringComparison.Ordinal)).Rows[1];

        Assert.Equal(-880 * force, load.Values[0], 1e-5);
        Assert.Equal(-30 * moment, load.Values[1], 1e-5);
        Assert.Equal(3 * length, load.Station, 1e-5);
    }

    [Fact]
    public void An_export_without_its_units_or_with_an_unknown_one_asks_for_them()
    {
        string bare = string.Join('\n', Etabs.Split('\n').Where((_, line) => line != 2));
        string tons = Etabs.Replace(";m;kN;", ";m;ton;", StringComparison.Ordinal);

        Assert.Contains("t.csv:2: the header names no units", TableJob.Refusal("t.csv", TableJob.Forces, ("t.csv", bare)));
        Assert.Contains("'ton' is not a unit of N", TableJob.Refusal("t.csv", TableJob.Forces, ("t.csv", tons)));
        Assert.Equal([-0.9, 0.06, -0.012], Read(bare, "{file: t.csv, units: {force: N, moment: Nm}}").Rows[0].Values);
        Assert.Equal(-900 * 9.80665, Read(tons, "{file: t.csv, units: {force: tonf}}").Rows[0].Values[0], 1e-6);
    }

    [Fact]
    public void Envelope_rows_are_named_and_warned_of()
    {
        ReadLoads read = Read(Etabs + "\nL2;C4;31;Env;Combination;Max;0;-700;1;1;0;9;70;31-1;0;");

        Assert.Equal("Env Max", read.Rows[2].Name);
        Assert.Contains("t.csv:6: this row is part of an envelope (1 row in all)", Assert.Single(read.Warnings));
    }

    [Fact]
    public void RFEM_blocks_end_without_their_empty_rows()
    {
        string[] lines = Rfem.Split('\n');
        string two =
            string.Join('\n', [.. lines[..8], .. lines[2..8].Select(line => line.Replace("7;", "8;", StringComparison.Ordinal))]);

        Assert.Equal(["7", "7", "8", "8"], Read(two).Rows.Select(row => row.Member));
    }

    [Fact]
    public void An_edited_RFEM_table_loses_no_station()
    {
        string withoutPlace = Rfem.Replace("7;2;3.000;L | M;;", "7;2;;L | M;;", StringComparison.Ordinal);

        Assert.Equal(["C7", "C7"], Read(Rfem.Replace("\n7;", "\nC7;", StringComparison.Ordinal)).Rows.Select(row => row.Member));
        Assert.Contains(
            "t.csv:4: x [m]: this row has no station", TableJob.Refusal("t.csv", TableJob.Forces, ("t.csv", withoutPlace)));
    }

    [Fact]
    public void A_line_that_is_cut_off_is_refused() =>
        Assert.Contains(
            "t.csv:5: M3 [kN-m]: this cell is empty", TableJob.Refusal("t.csv", TableJob.Forces, ("t.csv", Etabs[..^14])));

    [Theory]
    [InlineData("[CO2.csv, CO10.csv]")]
    [InlineData("CO*.csv")]
    [InlineData("{files: ['CO?.csv', 'CO*.csv']}")]
    [InlineData("all.xlsx")]
    [InlineData("{file: all.xlsx, sheets: [co2*, 'CO10 |*']}")]
    public void Several_files_or_sheets_are_read_in_order_and_once(string loads)
    {
        byte[] all = TableJob.Workbook(
            ("CO2 | Members | Internal Forces", RfemSheet), ("Notes", "by us"), ("CO10 | Members | Internal Force", RfemSheet));
        ReadLoads read = TableJob.Read(loads, TableJob.Forces, ("CO10.csv", Rfem), ("CO2.csv", Rfem), ("all.xlsx", all));

        Assert.Equal(["CO2", "CO2", "CO10", "CO10"], read.Rows.Select(row => row.Name));
    }

    private static ReadLoads Read(string text, string loads = "t.csv") => TableJob.Read(loads, TableJob.Forces, ("t.csv", text));

    [Theory]
    [InlineData("LC2_members.csv", Rfem)]
    [InlineData("robot.csv", "Member/Node/Case;FX (kN);MY (kNm)\n7/ 1/ 2;900,00;6,00\n7/ 1/ 101 (C);1350,00;9,00")]
    [InlineData("scia.csv", "Name,dx [m],Case,N [kN]\nB7,0,LC1,-900\nB7,0,CO1/1,-1350")]
    public void A_load_case_without_factors_gives_a_warning(string file, string text) =>
        Assert.Contains("is no combination", Assert.Single(TableJob.Read(file, TableJob.Forces, (file, text)).Warnings));
}
