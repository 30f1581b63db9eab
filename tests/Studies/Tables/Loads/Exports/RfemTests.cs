namespace GpuSections.Tests.Studies.Tables.Loads.Exports;

/// <summary>RFEM's blocks of extremes, in made-up tables.</summary>
public class RfemTests
{
    private const string Forces = "Forces [kN];;;Moments [kNm];;\n", Symbols = "N;V_y;V_z;M_T;M_y;M_z\n";
    private const string ByMember = $"Member No.;Node;Location;;{Forces};No.;x [m];;{Symbols}";
    private const string BySection = $"Section No.;Member;Node;Location;;{Forces};No.;No.;x [m];;{Symbols}";

    /// <summary>A beam of 4 m under 20 kN/m, whose stations are its nodes.</summary>
    private const string Beam = """
        3;1;0;;-900;0;40;0;0;0
        3;2;4;;-900;0;-40;0;0;0
        Extremes;;2;M_y;-900;0;0;0;40;0
        3;1;0;M_y;-900;0;40;0;0;0
        3;;2;V_z;-900;0;0;0;40;0
        Total;;;;-900;0;40;0;40;0
        3;;;;-900;0;-40;0;0;0

        """;

    private const string Sections = """
        1;R_M1 400/500;;;;;;;;;
        1;3;1;0;;-900;0;40;0;0;0
        1;3;2;4;;-900;0;-40;0;0;0
        1;4;5;0;;-100;0;0;0;1;0
        Extremes;3;;2;M_y;-900;0;0;0;40;0
        1;4;5;0;N;-100;0;0;0;1;0
        Total;;;;;-100;0;40;0;40;0
        1;;;;;-900;0;-40;0;0;0
        2;SQ_M1 300;;;;;;;;;
        2;5;6;0;;-200;0;0;0;2;0

        """;

    [Theory]
    [InlineData(ByMember + Beam)]
    [InlineData($"Barre n°;Nœud;Position;;{Forces};n°;x [m];;{Symbols}{Beam}")]
    [InlineData($"Barra;Nudo;Posición x [m];;{Forces};;;;{Symbols}{Beam}")]
    [InlineData($"Pręt nr;Węzeł;Położenie;;{Forces};nr;x [m];;{Symbols}{Beam}")]
    [InlineData($"Member;Node;Location;{Forces}No.;No.;x [m];{Symbols}3;1;0;-900;0;40;0;0;0\n;2;4;-900;0;-40;0;0;0\n"
        + ";Max N;0;-900;0;40;0;0;0\n;Max My;2;-900;0;0;0;40;0")]
    public void An_extreme_that_no_station_has_is_a_station(string table)
    {
        ReadLoads read = Read(table);
        double Utilisation(string keys) => TableJob
            .Run(TableJob.Rectangle, $"{TableJob.Column}, supports: pinned, {keys}", ("CO1.csv", table))
            .Tables["results"].Single()["utilisation"];

        Assert.Equal([("3", 0, 0), ("3", 4000, 0), ("3", 2000, 40)], Places(read));
        Assert.Empty(read.Warnings);
        Assert.Equal(Utilisation("length: 4000, loads: [{N: -900, qz: 20}]"), Utilisation("loads: CO1.csv"), 1e-9);
    }

    [Fact]
    public void The_other_side_of_a_jump_is_kept_and_starts_no_new_case()
    {
        string table =
            ByMember + Beam.Replace("3;1;0;M_y;-900;0;40;0;0", "3;1;0;M_y;-900;0;40;0;-70", StringComparison.Ordinal);
        JobOutcome outcome = TableJob.Run(
            TableJob.Rectangle, $"{TableJob.Column}, supports: pinned, loads: CO1.csv", ("CO1.csv", table));

        Assert.Equal(-70, outcome.Tables["results"].Single()["My_bottom_kNm"]);
    }

    [Theory]
    [InlineData(BySection)]
    [InlineData($"Section n°;Barre;Nœud;Position;;{Forces};n°;n°;x [m];;{Symbols}")]
    public void A_table_by_section_gains_no_rows(string header)
    {
        ReadLoads read = Read(header + Sections);

        Assert.Equal([("3", 0, 0), ("3", 4000, 0), ("4", 0, 1), ("3", 2000, 40), ("5", 0, 2)], Places(read));
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData(ByMember)]
    [InlineData("")]
    public void A_table_by_member_below_one_by_section_adds_what_is_new(string header) => Assert.Equal(
        [.. Places(Read(BySection + Sections)), ("8", 0, 7)],
        Places(Read(BySection + Sections + header + Beam + "8;9;0;;-5;0;0;0;7;0")));

    [Theory]
    [InlineData("")]
    [InlineData("3")]
    public void An_envelope_may_give_its_station_once(string member) => Assert.Equal(
        [("3", 0, 10), ("3", 0, 300), ("3", 4000, 20), ("3", 4000, 310)],
        Places(Read($"{ByMember}3;1;0;Max N;-700;0;4;0;10;0\n{member};;;Min N;-900;0;4;0;300;0\n"
            + $"{member};2;4;Max N;-700;0;4;0;20;0\n{member};;;Min N;-900;0;4;0;310;0\nTotal;;;;-1;0;4;0;999;0")));

    [Fact]
    public void Every_place_of_any_member_is_read_once()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 30; trial++)
        {
            (string table, HashSet<(string, double, double)> expected) = (ByMember, []);
            for (int member = 1; member < 5; member++)
            {
                int[] moments = [.. Enumerable.Range(0, 7).Select(_ => random.Next(-99, 99))];
                string Row(string label, int x, string criterion)
                {
                    expected.Add(($"{member}", 1000 * x, moments[x]));
                    return $"{label};;{x};{criterion};-5;0;0;0;{moments[x]};0\n";
                }

                table += Row($"{member}", 0, "") + Row($"{member}", 6, "") + Row("Extremes", random.Next(7), "N")
                    + string.Concat(Enumerable.Range(0, 5).Select(_ => Row($"{member}", random.Next(7), "M_y")))
                    + $"Total;;;;-5;0;0;0;999;0\n{member};;;;-5;0;0;0;-999;0\n";
            }

            Assert.Equal(expected.Order(), Places(Read(table)).Order());
        }
    }

    private static ReadLoads Read(string table) => TableJob.Read("CO1.csv", TableJob.Forces, ("CO1.csv", table));

    private static (string, double, double)[] Places(ReadLoads read) =>
        [.. read.Rows.Select(row => (row.Member, row.Station, row.Values[1]))];
}
