namespace GpuSections.Tests.Studies.Tables.Loads;

public class EnvelopeCrossingTests
{
    private const string Header = "member,name,x [m],N,My,Mz\n", Crossed = "{file: t.csv, envelopes: crossed}";

    [Theory]
    [InlineData(Header + "A,E Max,0,-700,90,5\nA,E Min,0,-900,-60,5")]
    [InlineData(Header + "A,E(min),0,-900,-60,5\nA,E(max),0,-700,90,5")]
    [InlineData("Member/Node/Case;FX (kN);MY (kNm);MZ (kNm)\nA/ 1/ E+;900;90;5\nA/ 1/ E-;700;-60;5")]
    [InlineData(Header + "A,E_Max,0,-700,90,5\nA,E_MIN,0,-900,-60,5")]
    [InlineData("case,Step Type,Step Number,N,My,Mz\nE,Max,0,-700,90,5\nE,Min,0,-900,-60,5")]
    [InlineData("case,Extreme,N,My,Mz\nE,max,-700,90,5\nE,min,-900,-60,5")]
    [InlineData(Header + "A,E N max,0,-700,0,5\nA,E N min,0,-900,9,5\n"
        + "A,E My max,0,-800,90,5\nA,E My min,0,-800,-60,5")]
    public void Each_extreme_meets_each_of_the_other_forces(string table)
    {
        ReadLoads read = Read(table);

        Assert.Equal(
            [[-900, -60, 5], [-900, 90, 5], [-700, -60, 5], [-700, 90, 5]], read.Rows.Select(row => row.Values));
        Assert.Equal("E crossed (N min, My max)", read.Rows[1].Name);
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void A_step_type_counts_where_the_job_names_the_loads_without_it() => Assert.Equal(
        [[-900, -60], [-900, 90], [-700, -60], [-700, 90], [-5, 1]],
        Read(
                "case,Step Type,N,My\nU,,-5,1\nE,Max,-700,90\nE,Min,-900,-60",
                "{file: t.csv, envelopes: crossed, columns: {name: case}}")
            .Rows.Select(row => row.Values[..2]).OrderBy(values => values[0]));

    [Fact]
    public void A_spectrum_alone_takes_both_signs_and_single_combinations_stay() => Assert.Equal(
        [[-500, 1, 2], [-30, -8, 0], [-30, 8, 0], [30, -8, 0], [30, 8, 0]],
        Read(Header + "A,RS Max,0,30,8,0\nA,U,0,-500,1,2").Rows.Select(row => row.Values));

    [Theory]
    [InlineData("A,E Max,0,-700,90,5\nA,E Min,0,-900,-60,5", "t.csv", "envelopes: crossed")]
    [InlineData("A,E Max,0,-700,90,5", Crossed, "only one of its Max and Min rows")]
    [InlineData("A,U,0,-700,90,5", Crossed, "nothing is crossed")]
    [InlineData("A,E-Max,0,-700,90,5\nA,E-Min,0,-900,-60,5", "t.csv", "envelopes: crossed")]
    public void What_is_not_crossed_in_full_gives_a_warning(string rows, string loads, string warning) =>
        Assert.Contains(warning, Assert.Single(Read(Header + rows, loads).Warnings));

    [Theory]
    [InlineData("pinned")]
    [InlineData("cantilever")]
    public void A_column_takes_the_worst_corner_of_its_two_ends(string supports)
    {
        var random = new Random(8);
        int[] Range(int from, int to) => [.. new[] { random.Next(from, to), random.Next(from, to) }.Order()];
        string keys = $"{TableJob.Column}, supports: {supports}, length: 6000";
        for (int trial = 0; trial < 4; trial++)
        {
            (int[] n, int[] foot, int[] head) = (Range(-2500, -100), Range(-150, 150), Range(-150, 150));
            (int[] sideFoot, int[] sideHead) = (Range(-60, 60), Range(-60, 60));
            string Rows(string name, int side) =>
                $"A,{name},0,{n[side]},{foot[side]},{sideFoot[side]}\n"
                    + $"A,{name},6,{n[side]},{head[side]},{sideHead[side]}\n";
            IEnumerable<string> corners =
                from force in n
                from a in foot
                from b in head
                from c in sideFoot
                from d in sideHead
                select $"{{N: {force}, My_bottom: {a}, My_top: {b}, Mz_bottom: {c}, Mz_top: {d}}}";
            List<Row> Run(string loads) => TableJob
                .Run(TableJob.Rectangle, $"{keys}, loads: {loads}",
                    ("t.csv", Header + Rows("E Max", 1) + Rows("E Min", 0)))
                .Tables["results"];
            Row crossed = Assert.Single(Run("{file: t.csv, envelopes: crossed, foot: start}"));

            Assert.Equal("E crossed", crossed.Text("load"));
            Assert.Equal(Run($"[{string.Join(", ", corners)}]").Max(row => row["utilisation"]), crossed["utilisation"]);
        }
    }

    [Fact]
    public void Top_and_bottom_are_crossed_each_by_itself() => Assert.Equal(
        [[-9, 1], [-9, 2], [-8, 1], [-8, 2], [-7, 3], [-7, 4], [-6, 3], [-6, 4]],
        Read("name,Location,N,My\nE Max,Top,-8,2\nE Max,Bottom,-6,4\nE Min,Bottom,-7,3\nE Min,Top,-9,1")
            .Rows.Select(row => row.Values[..2]));

    private static ReadLoads Read(string table, string loads = Crossed) =>
        TableJob.Read(loads, TableJob.Forces, ("t.csv", table));
}
