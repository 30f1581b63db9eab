using GpuSections.Tests.Verification;
using Xunit.Abstractions;
using static GpuSections.Tests.Verification.Agreement;

namespace GpuSections.Tests.Structures.Codes.En1994;

public sealed class SimplifiedByHandTests(ITestOutputHelper output)
{
    private static readonly CompositeByHand Profile = CompositeByHand.Encased(300, 200, 10, 15, 0) with { Bars = (16, 100, 65) };

    [Fact]
    public void Random_columns() => Over(24, output, (seed, random, agreement) =>
    {
        CompositeByHand section = Section(seed, random);
        int[] held = [0, seed % 4 == 3 ? -1 : seed % 4];
        held[0] = Math.Min(0, held[1]);
        double creep = random.OneOf(0, 1.5), squash = section.Squash(section.Design), alphaM = section.Fy > 355 ? 0.8 : 0.9;
        double characteristic = section.Squash((section.Fy, 1.5 * section.Design.Concrete, 500));
        double Lambda(int axis, double l0) =>
            l0 / Math.PI * Math.Sqrt(characteristic / section.Stiffness(axis, 0.6 / (1 + creep)));
        double length = Math.Round(random.Between(0.7, 1.2) / Lambda(1, held[0] < 0 ? 2 : 1), 1),
            n = Math.Round(random.Between(0.1, 0.4) * squash);
        Func<double, double>[] plastic = [section.Plastic(0, section.Design), section.Plastic(1, section.Design)];
        double Counted(int axis, double force) => Math.Min(plastic[axis](force), plastic[axis](0.8 * force));
        double[][] moments = [.. plastic.Select(
            curve => Enumerable.Range(0, 3).Select(_ => Math.Round(random.Between(-0.2, 0.2) * curve(0))).ToArray())];
        string job = section.Head + $$"""
            analysis:
              {kind: column, method: en1994-simplified, length: {{1000 * length}}, phi_ef: {{creep}}, confinement: false,
              independent: true, centric: bow,
              supports: {{(held[0] < 0 ? "cantilever" : "pinned")}}, intermediate_supports: {y: {{Math.Max(0, held[1])}} },
              loads: [{N: {{-n}}, My_bottom: {{moments[0][0]}}, My_top: {{moments[0][1]}},
                  qz: {{8 * moments[0][2] / length / length}},
                Mz_bottom: {{moments[1][0]}}, Mz_top: {{moments[1][1]}}, qy: {{-8 * moments[1][2] / length / length}} }]}
            """;

        double L0(int axis) => held[axis] < 0 ? 2 * length : length / (held[axis] + 1);
        double[] ratios = section.IsFilled ? [300, 300] : [200, 150];
        double[] Along(int axis, int sign)
        {
            double Bow(double x) => held[axis] < 0 ? 1 - x * x
                : x * (held[axis] + 1) is var at && at % 1 is var part ? ((int)at % 2 == 0 ? 4 : -4) * part * (1 - part) : 0;
            double[] m = moments[axis];
            return CompositeByHand.SecondOrder(
                x => double.Lerp(m[0], m[1], x) + 4 * m[2] * x * (1 - x) + sign * n * L0(axis) / ratios[axis] * Bow(x),
                n * length * length / (0.9 * section.Stiffness(axis, 0.5 / (1 + creep))), held[axis]);
        }

        double Used(double factor, (double Y, double Z) m) =>
            (m.Y / Counted(0, factor * n), m.Z / Counted(1, factor * n)) is var (y, z)
            ? factor * Math.Max(Math.Max(y, z) / alphaM, y + z)
            : 0;
        double Utilisation(int signY, int signZ)
        {
            (double Y, double Z)[] along = [.. Along(0, signY).Zip(Along(1, signZ), (y, z) => (Math.Abs(y), Math.Abs(z)))];
            (double, double) worst = held[1] > 0 ? along.MaxBy(m => Used(1, m)) : (along.Max(m => m.Y), along.Max(m => m.Z));
            return 1 / Roots.Bisect(factor => Used(factor, worst) - 1, 1e-6, 0.99999 * squash / n);
        }

        Row row = TestJob.Run(job).Single();
        void Compare(string column, double expected) => agreement.Within(column, row[column] / expected - 1, 1e-4, () => job);
        Compare("N_pl_Rd_kN", -squash);
        Compare("lambda_bar_y", Lambda(0, L0(0)));
        Compare("lambda_bar_z", Lambda(1, L0(1)));
        Compare("mu_d_y", Counted(0, n) / plastic[0](0));
        Compare("mu_d_z", Counted(1, n) / plastic[1](0));
        Compare("utilisation_bow_y", Math.Max(Utilisation(1, 0), Utilisation(-1, 0)));
        Compare("utilisation_bow_z", Math.Max(Utilisation(0, 1), Utilisation(0, -1)));
        Compare("utilisation", Math.Max(row["utilisation_bow_y"], row["utilisation_bow_z"]));
    });

    [Theory]
    [InlineData(30, 30, 1.1)]
    [InlineData(-30, 0, 0.66)]
    [InlineData(30, -30, 0.44)]
    public void The_factor_k_has_a_beta_for_the_end_moments_and_is_at_least_one(double top, double bottom, double beta)
    {
        Row row = Run(Profile, 9000, $"axes: y, second_order: factor, loads: [{{N: -1000, My_top: {top}, My_bottom: {bottom}}}]");

        double k = 1 / (1 - 1000 * 81 / (Math.PI * Math.PI * 0.9 * Profile.Stiffness(0, 0.5)));
        Near(Math.Sign(top) * (Math.Max(1, beta * k) * 30 + k * 1000 * 9 / 200), row["My_Ed_kNm"], 1e-5);
    }

    [Theory]
    [InlineData("fixed", 0.5, 0)]
    [InlineData("fixed-pinned", 0.7, 0)]
    [InlineData("{braced: false, k_bottom: 0, k_top: 0}", 1, 40)]
    public void The_bow_of_a_restrained_column_is_that_of_its_buckling_length(string supports, double share, double moment)
    {
        string load = $"axes: y, loads: [{{N: -1500, My: {moment}}}]";
        string analysis = ThesisSections.Column("en1994-simplified", 10_000, load).Replace("pinned", supports);
        Row row = TestJob.Run($"{Profile.Head}analysis: {{{analysis}}}").Single();

        double l0 = 10 * share, epsilon = l0 * Math.Sqrt(1500 / (0.9 * Profile.Stiffness(0, 0.5)));
        double bow = 8 * 1500 * l0 / 200 / (epsilon * epsilon);
        Near((moment + bow) / Math.Cos(epsilon / 2) - bow, row["My_Ed_kNm"], 1e-5);
    }

    [Fact]
    public void The_polygon_joins_the_points_A_to_D()
    {
        Func<double, double> exact = Profile.Plastic(0, Profile.Design);
        double c = Profile.Squash((0, Profile.Design.Concrete, 0)), a = Profile.Squash(Profile.Design);
        double Resistance(double n) =>
            Run(Profile, 3000, $"axes: y, interaction: polygon, loads: [{{N: {-n}, My: 1}}]")["My_Rd_kNm"] / 0.9;

        Near((exact(0) + exact(c / 2)) / 2, Resistance(c / 4), 1e-5);
        Near(exact(0), Resistance(c), 1e-5);
        Near(exact(0) / 2, Resistance((a + c) / 2), 1e-5);
    }

    [Theory]
    [InlineData(300, 240)]
    [InlineData(1500, 1500)]
    public void An_independent_axial_force_loses_a_fifth_where_it_helps(double n, double counted) => Near(
        0.9 * Profile.Plastic(0, Profile.Design)(counted),
        Run(Profile, 3000, $"axes: y, independent: true, loads: [{{N: {-n}, My: 50}}]")["My_Rd_kNm"], 1e-5);

    [Fact]
    public void Shear_thins_the_web()
    {
        double resistance = 270 * 10 * 0.235 / Math.Sqrt(3), rho = Math.Pow(2 * 300 / resistance - 1, 2);
        Row row = Run(Profile, 1000, "axes: y, loads: [{N: -500, My_top: 150, My_bottom: -150}]");
        Row shared = Run(Profile, 1000, "axes: y, shear: shared, loads: [{N: -500, My_top: 150, My_bottom: -150}]");
        Row sheared = Run(Profile, 400, "axes: y, loads: [{N: -100, My_top: 80, My_bottom: -80}]");

        CompositeByHand thin = Profile with
        {
            Steel = (axis, s) => Profile.Steel(axis, s) - (s < 135 ? 10 * rho : 0),
            Whole = (_, s) => 200 - (s < 135 ? 10 * rho : 0),
        };
        Near(rho, row["rho_Vz"], 1e-9);
        Near(0.9 * thin.Plastic(0, thin.Design)(500), row["My_Rd_kNm"], 1e-5);
        Near(300 * (1 - Profile.Plastic(0, (235, 0, 0))(0) / Profile.Plastic(0, Profile.Design)(0)), shared["Vz_c_Ed_kN"], 1e-4);
        Near(400 / resistance, sheared["utilisation"], 1e-9);
        Assert.Equal("shear", sheared.Text("governing_check"));
    }

    [Theory]
    [InlineData(1500, 0, true)]
    [InlineData(1500, 15, true)]
    [InlineData(1500, 31, false)]
    [InlineData(5000, 0, false)]
    public void A_stocky_tube_confines_its_concrete(double length, double eccentricity, bool confines)
    {
        CompositeByHand tube = CompositeByHand.Tube(300, 6);
        Row row = Run(tube, length, $"loads: [{{N: -1000, My: {eccentricity}}}]");

        (double lambda, double rest) = (row["lambda_bar_y"], confines ? 1 - 10 * eccentricity / 300 : 0);
        double etaA = 1 - rest * (1 - 0.25 * (3 + 2 * lambda)), etaC = rest * (4.9 - 18.5 * lambda + 17 * lambda * lambda);
        (double, double, double) stresses = (etaA * 235, 25 / 1.5 * (1 + etaC * 6 / 300 * 235 / 25), 0);
        Near(-tube.Squash(stresses), row["N_pl_Rd_kN"], 1e-5);
        Near(0.9 * tube.Plastic(0, stresses)(1000), row["My_Rd_kNm"], 1e-5);
    }

    /// <summary>At a slenderness of 1, the tables of EN 1993-1-1 give these values of χ.</summary>
    [Theory]
    [InlineData("", 0.5970, 200)]
    [InlineData("buckling_curve: a,", 0.6656, 300)]
    [InlineData("buckling_curve: {y: c},", 0.5399, 150)]
    [InlineData("buckling_curve: d,", 0.4671, 100)]
    public void A_column_without_moments_has_its_buckling_curve(string choice, double chi, double bowRatio)
    {
        double length = 1000 * Math.PI * Math.Sqrt(Profile.Stiffness(0, 0.6) / Profile.Squash((235, 0.85 * 25, 500)));
        Row row = Run(Profile, length, $"axes: y, {choice} loads: [{{N: -1000}}]");

        Near(-chi * Profile.Squash(Profile.Design), row["N_b_Rd_y_kN"], 1e-4);
        Near(-1000 / row["N_b_Rd_y_kN"], row["utilisation"], 1e-12);
        Near(length / bowRatio, row["bow_y_mm"], 1e-12);
    }

    [Fact]
    public void Given_amplitudes_act_together_and_a_bow_ratio_about_one_axis_at_a_time()
    {
        Row together = Run(Profile, 3000, "imperfection: {y: 10, z: 20}, loads: [{N: -1000}]");
        Row inTurn = Run(Profile, 3000, "bow_ratio: {z: 100}, loads: [{N: -1000}]");

        Near(20, together["My_0_kNm"], 1e-9);
        Near(10, together["Mz_0_kNm"], 1e-9);
        Near(30, inTurn["Mz_0_kNm"], 1e-9);
        Assert.Equal(0, inTurn["My_0_kNm"]);
    }

    [Fact]
    public void Tension_has_no_bow_and_a_column_beyond_its_critical_load_has_no_utilisation()
    {
        Row pulled = Run(Profile, 6000, "loads: [{N: 1000}]"), buckled = Run(Profile, 9000, "loads: [{N: -2000, My: 1}]");

        Near(1000 / Profile.Squash(Profile.Design with { Concrete = 0 }), pulled["utilisation"], 1e-6);
        Assert.True(buckled.IsNull("utilisation") && !buckled.Flag("passes") && buckled.Status == "ok", $"{buckled}");
        Assert.Equal(0, Run(Profile, 6000, "loads: [{N: 0}]")["utilisation"]);
    }

    private static Row Run(CompositeByHand section, double length, string rest) =>
        TestJob.Run($"{section.Head}analysis: {{{ThesisSections.Column("en1994-simplified", length, rest)}}}").Single();

    private static CompositeByHand Section(int seed, Random random)
    {
        (double h, double b) = (10 * random.Next(24, 40), 10 * random.Next(20, 30));
        CompositeByHand section = (seed % 3) switch
        {
            0 => CompositeByHand.Encased(h, b, 10, 16, random.OneOf(0, 60, 100)) with { Bars = (20, h / 2 - 50, b / 2 - 40) },
            1 => CompositeByHand.Box(h, b, 12) with { Bars = (16, h / 2 - 50, b / 2 - 50) },
            _ => CompositeByHand.Tube(h, 10) with { Bars = (16, h / 4, h / 5) },
        };
        return section with { Fck = random.OneOf(25, 40, 50), Fy = random.OneOf(235, 355, 460) };
    }
}
