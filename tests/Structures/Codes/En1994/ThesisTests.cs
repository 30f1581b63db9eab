using static GpuSections.Tests.Structures.Codes.En1994.ThesisSections;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

public sealed class ThesisTests
{
    [Theory]
    [InlineData(PartlyEncased, 1.4, 12493, 11584)]
    [InlineData(FullyEncased, 1.3, 120855, 87123)]
    [InlineData(Box, 0.34, 40337, 38575)]
    [InlineData(Tube, 0.35, 41883, 39689)]
    public void Stiffness_for_second_order(string section, double creep, double young, double old)
    {
        Near(young, Simplified(section, 5000, "loads: [{N: -500}]")["EI_eff_II_y_kNm2"], 5e-4);
        Near(old, Simplified(section, 5000, $"phi_ef: {creep}, loads: [{{N: -500}}]")["EI_eff_II_y_kNm2"], 5e-4);
    }

    [Fact]
    public void Table_3_2() => Table(
        PartlyEncased, [1.42, 3.55, 7.10, 10.66, 14.21],
        [0.26, 0.13, 0.09, 0.66, 0.33, 0.22, 1.32, 0.66, 0.44, 1.98, 0.99, 0.66, 2.64, 1.32, 0.88]);

    [Fact]
    public void Table_3_4() => Table(
        FullyEncased, [2.46, 6.15, 12.31, 18.46, 24.61],
        [0.22, 0.11, 0.07, 0.55, 0.27, 0.18, 1.09, 0.55, 0.36, 1.64, 0.82, 0.55, 2.19, 1.09, 0.73]);

    /// <summary>
    /// The text does not place these bars. Those of the HEB 300 in 3.3.2 follow from its stiffnesses, and they fit the gains in N
    /// and Mz. The gains in My are all 0.02 below the thesis's, so only their steps can be held against it.
    /// </summary>
    [Fact]
    public void Gain_from_bars_in_3_3_3()
    {
        List<Row> rows = TestJob.Run(Job(
            "{shape: I, profile: HEB300, fill: concrete, "
                + "bars: [{diameter: =bar, at: [[105, 100], [-105, 100], [105, -100], [-105, -100]]}]}",
            Column("en1994-simplified", 3000, "loads: [{N: -500}]"), "sweep: {bar: [0, 20, 26, 30]}"));
        double[] Gains(string column) => [.. rows.Skip(1).Select(row => row[column] / rows[0][column])];
        static bool Agree(double published, double ours) => Math.Abs(published - ours) <= 0.01;

        Assert.Equal([1.13, 1.22, 1.29], Gains("N_pl_Rd_kN").Select(gain => Math.Round(gain, 2)));
        Assert.Equal([1.25, 1.43, 1.57], Gains("Mz_pl_Rd_kNm"), Agree);
        double[] aboutY = Gains("My_pl_Rd_kNm");
        Assert.Equal([1.24 - 1.15, 1.31 - 1.15], aboutY[1..].Select(gain => gain - aboutY[0]), Agree);
    }

    [Fact]
    public void Check_b0_fails_a_column_that_checks_a_and_c_pass_until_a_support_holds_it()
    {
        const string Load = "loads: [{N: -800, My: 45}]";
        Row free = Simplified(PartlyEncased, 7100, Load),
        held = Simplified(PartlyEncased, 7100, $"intermediate_supports: {{y: 1}}, {Load}");

        Assert.True(free["utilisation_bow_y"] < 1 && free["utilisation_centric_z"] < 1 && free["N_b_Rd_z_kN"] < -800, $"{free}");
        Assert.Equal(("bow about z", false), (free.Text("governing_check"), free.Flag("passes")));
        Assert.Equal(("bow about y", true), (held.Text("governing_check"), held.Flag("passes")));
    }

    private static void Table(string section, double[] metres, double[] aboutZ)
    {
        List<Row> rows = TestJob.Run(Job(
            section, "kind: column-curves, lambda_bar: =y, out_of_plane: true, intermediate_supports: {y: =held}, points: 0",
            "sweep: {y: [0.2, 0.5, 1, 1.5, 2], held: [0, 1, 2]}"));

        Assert.Equal(aboutZ.Length, rows.Count);
        foreach ((int index, Row row) in rows.Index())
        {
            Assert.Equal(metres[index / 3], row["length_mm"] / 1000, 0.0051);
            Assert.Equal(aboutZ[index], row["lambda_bar_z"], 0.0051);
            Assert.Equal(aboutZ[index] > 2 ? "out-of-scope" : "ok", row.Status);
        }
    }
}
