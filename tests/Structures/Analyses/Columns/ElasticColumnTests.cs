using GpuSections.Contracts.Jobs;
using GpuSections.Tests.Verification;
using static GpuSections.Tests.Structures.Analyses.Columns.SteelBar;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Analyses.Columns;

/// <summary>Closed forms of second-order theory.</summary>
public sealed class ElasticColumnTests
{
    private const double Accuracy = 0.002, Length = 8, Force = 1000;
    private const string Straight = $"axes: y, imperfection: {{z: 0}}, {ToFirstYield}";

    public static TheoryData<string> Supports => ["pinned", "cantilever", "fixed-pinned", "fixed"];

    [Theory]
    [MemberData(nameof(Supports))]
    public void Euler_load_with_and_without_imperfection(string supports)
    {
        List<Row> rows = TestJob.Run("sweep: {axis: [y, z, both], bow: [0, 0.01, 10]}\n"
            + Job(Elastic, Length, supports, "axes: =axis, imperfection: {y: =bow, z: =bow}, loads: [{N: -1000}]"));
        Assert.Equal(9, rows.Count);
        Assert.All(rows, row =>
        {
            Near(-Euler(row.Text("axis") == "y" ? StiffnessY : StiffnessZ, Length, supports), row["N_ult_kN"], Accuracy);
            Assert.Equal("stability", row.Text("failure"));
        });
    }

    [Theory]
    [MemberData(nameof(Supports))]
    public void A_round_column_buckles_though_two_modes_coincide(string supports)
    {
        string job = Job(Elastic, Length, supports, "imperfection: {z: 0}, loads: [{N: -1000}]");
        Row row = TestJob.Run(job.Replace("rectangle, b: 120, h: 200", "circle, d: 200", StringComparison.Ordinal))[0];
        Near(-Euler(Modulus * Math.PI * 1e-4 / 4, Length, supports), row["N_ult_kN"], Accuracy);
    }

    [Theory]
    [MemberData(nameof(Supports))]
    public void An_imperfection_grows_by_the_amplification_factor(string supports)
    {
        const double Bow = 0.03, K = ReferenceColumn.ProppedRoot;
        double critical = Euler(StiffnessY, Length, supports) / Force;

        // The greatest moment of each mode, for a unit amplitude and a unit force.
        double lever = supports switch { "fixed" => 0.5, "fixed-pinned" => Math.Sqrt(1 + K * K) / (2 * Math.PI), _ => 1 };
        double factor = FirstYield(Force, factor => factor * Force * Bow * lever / (1 - factor / critical), critical);
        Row row = Run(Elastic, Length, supports, $"axes: y, imperfection: {{z: 30}}, {ToFirstYield}, loads: [{{N: -1000}}]");
        Near(factor, row["load_factor"], Accuracy);
        Assert.Equal("strain", row.Text("failure"));
    }

    [Theory]
    [InlineData(50, 50)]
    [InlineData(1, 1)]
    [InlineData(50, 0)]
    [InlineData(20, 45)]
    [InlineData(30, -12)]
    [InlineData(150, -150)]
    [InlineData(-70, 10)]
    public void Secant_formula_also_for_unequal_end_moments(double top, double bottom)
    {
        double Largest(double factor)
        {
            double kl = Wave(factor) * Length;
            return factor * Enumerable.Range(0, 2001)
                .Max(i => Math.Abs(top * Math.Sin(kl * i / 2000) + bottom * Math.Sin(kl * (1 - i / 2000.0)))) / Math.Sin(kl);
        }

        Check("pinned", $"N: -1000, My_top: {top}, My_bottom: {bottom}", Largest);
    }

    [Fact]
    public void Line_load_between_pins() =>
        Check("pinned", "N: -1000, qz: 6",
            factor => factor * 6 * (1 / Math.Cos(Wave(factor) * Length / 2) - 1) / Math.Pow(Wave(factor), 2));

    [Fact]
    public void Line_load_between_clamps() => Check("fixed", "N: -1000, qz: 6", factor =>
        factor * 6 * (1 - Wave(factor) * Length / 2 / Math.Tan(Wave(factor) * Length / 2)) / Math.Pow(Wave(factor), 2));

    [Fact]
    public void Line_load_between_a_clamp_and_a_pin() => Check("fixed-pinned", "N: -1000, qz: 9", factor =>
    {
        double u = Wave(factor) * Length / 2;
        return factor * 9 * Length * Length / 2 * (Math.Tan(u) - u) / (u * (1 - 2 * u / Math.Tan(2 * u)));
    });

    [Fact]
    public void Head_force_on_a_cantilever() =>
        Check("cantilever", "N: -1000, Hz: 20", factor => factor * 20 * Math.Tan(Wave(factor) * Length) / Wave(factor));

    [Fact]
    public void Line_load_on_a_cantilever() => Check("cantilever", "N: -1000, qz: 5", factor =>
    {
        double kl = Wave(factor) * Length;
        return factor * 5 * Length * Length * (kl * Math.Sin(kl) + Math.Cos(kl) - 1) / (kl * kl * Math.Cos(kl));
    });

    [Theory]
    [InlineData(8)]
    [InlineData(30)]
    public void Tension_lessens_the_moment(double length)
    {
        double span = FirstYield(
            Force, factor => factor * 30 * (1 - 1 / Math.Cosh(Wave(factor) * length / 2)) / Math.Pow(Wave(factor), 2), 10);
        Near(span, Run(Elastic, length, "pinned", $"{Straight}, loads: [{{N: 1000, qz: 30}}]")["load_factor"], Accuracy);
        double clamp = FirstYield(
            Force, factor => factor * 30 * (Wave(factor) * length / 2 / Math.Tanh(Wave(factor) * length / 2) - 1) / Math.Pow(
                Wave(factor), 2), 10);
        Near(clamp, Run(Elastic, length, "fixed", $"{Straight}, loads: [{{N: 1000, qz: 30}}]")["load_factor"], Accuracy);
    }

    [Theory]
    [MemberData(nameof(Supports))]
    public void Bending_about_the_strong_axis_ends_by_buckling_about_the_weak_one(string supports)
    {
        Row row = Run(Elastic, 12, supports, $"imperfection: {{z: 10}}, {ToFirstYield}, loads: [{{N: -1000, qz: 0.5}}]");
        Near(-Euler(StiffnessZ, 12, supports), row["N_ult_kN"], Accuracy);
        Assert.Equal("stability", row.Text("failure"));
    }

    [Fact]
    public void Without_the_key_the_imperfection_is_a_thousandth_of_the_length_in_the_worse_direction()
    {
        double critical = Euler(StiffnessZ, 4, "pinned");
        double force =
            Roots.Bisect(p => p / Area + p * 0.004 / (1 - p / critical) / (Area * Width / 6) - Strength, 1, critical - 1e-6);
        Near(-force, Run(Elastic, 4, "pinned", $"{ToFirstYield}, loads: [{{N: -1000}}]")["N_ult_kN"], Accuracy);
    }

    [Theory]
    [InlineData("concrete", 3)]
    [InlineData("steel", 1)]
    public void Creep_softens_concrete_alone(string role, double softer)
    {
        Row row = Run($"{{law: elastic, E: 200000, role: {role}}}", Length, "pinned", "axes: y, phi_ef: 2, loads: [{N: -1000}]");
        Near(-Euler(StiffnessY / softer, Length, "pinned"), row["N_ult_kN"], Accuracy);
    }

    [Fact]
    public void The_curve_follows_the_secant_formula_up_to_the_limit()
    {
        JobOutcome outcome =
            TestJob.RunAll(Job(Elastic, Length, "pinned", $"{Straight}, curves: true, loads: [{{N: -1000, My: 40}}]"));
        List<Row> curve = outcome.Tables["curves"];
        Assert.True(curve.Count >= 10);
        Assert.Equal(outcome.Tables["results"][0]["load_factor"], curve[^1]["load_factor"]);
        Assert.All(curve.Where(point => point["load_factor"] > 0), point =>
        {
            (double factor, double secant) = (point["load_factor"], 1 / Math.Cos(Wave(point["load_factor"]) * Length / 2));
            Near(-Force * factor, point["N_kN"], 1e-4);
            Near(40 * factor * secant, point["My_kNm"], Accuracy);
            Near(40 * factor * secant / StiffnessY, point["chi_y_per_m"], Accuracy);
            Near(40 * (secant - 1), point["deflection_z_mm"], Accuracy);
        });
    }

    private static double Wave(double factor) => Math.Sqrt(factor * Force / StiffnessY);

    private static void Check(string supports, string load, Func<double, double> moment) => Near(
        FirstYield(Force, moment, Euler(StiffnessY, Length, supports) / Force),
        Run(Elastic, Length, supports, $"{Straight}, loads: [{{{load}}}]")["load_factor"], Accuracy);
}
