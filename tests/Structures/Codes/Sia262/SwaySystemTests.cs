using GpuSections.Tests.Verification;
using static GpuSections.Tests.Structures.Analyses.Columns.ConcreteColumn;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.Sia262;

public class SwaySystemTests
{
    private const double Ei = 25_000, PiSquared = Math.PI * Math.PI;

    [Theory]
    [InlineData("pinned", 3, 4)]
    [InlineData("fixed", 12, 1)]
    [InlineData("spring, spring: 5000", 12 / 2.5, 2.5)]
    public void Kaufmann_sway_of_one_column(string head, double stiffness, double lengthSquared)
    {
        (Row system, List<Row> columns) =
            Solve($"inclination: 0, columns: [{{length: 5000, head: {head}, EI: {Ei}, N: -900}}], loads: [{{H: 20}}]");
        double ncr = PiSquared * Ei / (25 * lengthSquared), sway = 20 * 125 / (stiffness * Ei * (1 - 900 / ncr));
        Near(1e3 * sway, system["sway_mm"], 1e-12);
        Near(-ncr, columns[0]["N_cr_kN"], 1e-12);
        Near(20 * 5 + 900 * sway, columns[0]["M_top_kNm"] - columns[0]["M_bottom_kNm"], 1e-12);
        Near(Resist(Sia, Square, -900, columns[0]["M_bottom_kNm"])["utilisation"], columns[0]["sway_utilisation"], 1e-6);
    }

    [Fact]
    public void Kaufmann_equilibrium_of_the_deck()
    {
        (Row system, List<Row> columns) = Solve(
            "curvature: actual, loads: [{H: -60, N_B: -1500}], "
            + "columns: [{name: A, length: 4000, head: pinned, N: -2000, count: 2}, "
            + $"{{name: B, length: 9000, head: fixed, N: -1, section: {Oblong}}}, "
            + "{name: P, length: 3000, head: leaning, N: -800}]");
        double Secant(string section, double n) =>
            Resist(Sia, section, n, 1) is var row ? row["My_Rd_kNm"] / row["chi_y_per_m"] : 0;
        double a = 12 / PiSquared * (PiSquared * Secant(Square, -2000) / 64 - 2000) / 4;
        double b = 12 / PiSquared * (PiSquared * Secant(Oblong, -1500) / 81 - 1500) / 9;
        double push = 2 * 2000 / 200.0 + 1500 / 300.0 + 800 / 200.0;
        Near(-1e3 * (60 + push) / (2 * a + b - 800 / 3.0), system["sway_mm"], 1e-5);
        Near(-60, columns.Sum(column => column["count"] * column["H_kN"]), 1e-9);
        Near(800 * (1 / 200.0 - system["sway_mm"] / 3000), columns[2]["H_kN"], 1e-9);

        Row alone =
            Run(Sia, Square, "method: sia262, curvature: actual, length: 3000, supports: pinned, axes: y, loads: [{N: -800}]");
        Assert.Equal(alone["utilisation"], columns[2]["utilisation"]);
        Assert.Equal(
            (columns.Max(column => column["utilisation"]), "A"), (system["utilisation"], system.Text("governing_column")));
    }

    /// <summary>Up to Ncr,d the straight line lies a little below the true stiffness. Elsewhere the true one is used.</summary>
    [Theory]
    [InlineData(0, 1200, 0.01)]
    [InlineData(4000, 1500, 0.05)]
    [InlineData(0, 3500, 1e-5)]
    [InlineData(1000, 4200, 1e-5)]
    [InlineData(0, -900, 1e-5)]
    public void A_column_is_never_stiffer_than_in_beam_elements(double spring, double thrust, double tolerance)
    {
        (Row system, List<Row> columns) = Solve("inclination: 0, loads: [{H: 100}], columns: [{length: 3000, head: fixed, N: 0}, "
            + $"{{length: 6000, head: spring, spring: {spring}, EI: {Ei}, N: {-thrust}}}]");
        (double[] deflections, double[] moments) =
            new BeamElements(6, Ei, false, double.PositiveInfinity, spring).Solve(thrust, 1);
        double shear = system["sway_mm"] / 1e3 / deflections[^1];
        Assert.InRange((shear - columns[1]["H_kN"]) / (3 * Ei / 216 * system["sway_mm"] / 1e3), -1e-6, tolerance);
        Near(shear * moments[0], columns[1]["M_bottom_kNm"], tolerance);
        Assert.True(columns[1]["M_Ed_kNm"] >= (1 - tolerance) * moments.Max(moment => Math.Abs(shear * moment)));
    }

    [Theory]
    [InlineData("{length: 500, head: leaning, N: -900}", "The system is unstable")]
    [InlineData("{name: thin, length: 30000, head: pinned, N: -1500}", "Column 'thin': it buckles even with its head held")]
    [InlineData("{length: 3000, head: fixed, N: -9000}", "Column '2': its section resists no moment")]
    public void An_unstable_system_is_infeasible(string column, string reason)
    {
        (Row system, List<Row> columns) = Solve($"columns: [{{length: 4000, head: pinned, N: -1000}}, {column}]");
        Assert.Contains(reason, system.Reason);
        Assert.True(system.IsNull("sway_mm") && system.IsNull("utilisation"));
        Assert.All(columns.Append(system), row => Assert.Equal(("infeasible", false), (row.Status, row.Flag("passes"))));
    }

    [Fact]
    public void Loads_may_come_from_a_table_and_bend_about_z()
    {
        JobOutcome outcome = TestJob.RunAll(
            Job(Sia, Square,
                "kind: sway-system, axes: z, loads: loads.csv, columns: [{name: A, length: 4000, head: pinned, N: -500}]"),
            ("loads.csv", "name,H,N_A\nwind,20,-900\nbraking,30,\n"));
        Assert.Equal([-900, -500], outcome.Tables["columns"].Select(row => row["N_kN"]));
        Assert.All(outcome.Tables["columns"], row => Assert.True(row["M_bottom_kNm"] > 0));
    }

    [Theory]
    [InlineData(En2004, "{length: 4000, head: pinned, N: -1}", "a method of SIA 262")]
    [InlineData(Sia, "{length: 4000, head: pinned}", "N_1: is missing")]
    [InlineData(Sia, "{length: 4000, head: pinned, spring: 9, N: -1}", "needs 'head: spring'")]
    [InlineData(Sia, "{name: A, length: 4000, head: fixed}, {name: a, length: 4000, head: fixed}", "name of another column")]
    public void Bad_systems_are_refused(string code, string columns, string message) =>
        Assert.Contains(message, TestJob.Refusal(Job(code, Square, $"kind: sway-system, columns: [{columns}]")).Message);

    private static (Row System, List<Row> Columns) Solve(string keys)
    {
        JobOutcome outcome = TestJob.RunAll(Job(Sia, Square, $"kind: sway-system, {keys}"));
        return (outcome.Tables["results"][0], outcome.Tables["columns"]);
    }
}
