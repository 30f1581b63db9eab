using GpuSections.Studies.Sampling;
using GpuSections.Studies.Statistics;
using static GpuSections.Tests.Studies.Sampling.Tie;

namespace GpuSections.Tests.Studies.Statistics;

public sealed class ReliabilityTests
{
    private const string Importance = "samples: 10000, method: importance";

    [Theory]
    [InlineData("samples: 50000", 380)]
    [InlineData("samples: 32768, method: sobol", 380)]
    [InlineData(Importance, 330)]
    [InlineData(Importance, 190)]
    [InlineData(Importance, 600)]
    public void A_tie_has_the_index_of_the_closed_form(string keys, double load)
    {
        Row row = Table(Job(keys, $"{Strength}, {Load(load)}")).Single();

        Assert.Equal(Beta(load), row["beta"], 0.03);
        Assert.InRange(row["beta_high"] - row["beta_low"], 0.001, 0.06);
    }

    [Fact]
    public void Correlation_is_that_of_the_variables_themselves() => Assert.Equal(
        Beta(280, 0.7),
        Table(
            Job($"{Importance}, correlation: [{{between: [fy, S], rho: 0.7}}]", $"{Strength}, {Load(280)}"))[0]["beta"],
        0.02);

    [Fact]
    public void Each_point_of_the_sweep_and_each_load_has_its_row()
    {
        const string Swept = "S: {distribution: lognormal, mean: =m, cov: 0.2}";

        List<Row> rows = Table(
            Job(Importance, $"{Strength}, {Swept}", "{N: =S}, {N: =1.2 * S}")
                + "sweep: {m: [200, 250, 300]}\nwhere: m != 250");

        Assert.Equal(
            [(200, "1"), (200, "2"), (300, "1"), (300, "2")], rows.Select(row => (row["m"], row.Text("load"))));
        Assert.All(rows.Zip([200.0, 240, 300, 360]), each => Assert.Equal(Beta(each.Second), each.First["beta"], 0.03));
    }

    [Fact]
    public void Two_ways_to_fail_add_up_and_are_told_of()
    {
        const string Loads =
            "A: {distribution: normal, mean: 300, sd: 50}, B: {distribution: normal, mean: 335, sd: 40}";

        Row row = Table(Job(Importance, Loads, "{N: =max(A; B)}", fy: "500")).Single();

        Assert.Equal(1, row["pf"] / (Phi(-4) + Phi(-165.0 / 40)), 0.06);
        Assert.Contains("several ways", row.Reason);
    }

    /// <summary>The second way is so steep that it does not show in the utilisation near the medians.</summary>
    [Theory]
    [InlineData(60, false)]
    [InlineData(8, true)]
    public void A_way_to_fail_that_the_medians_hide_is_found(int count, bool isCorner)
    {
        string[] names = [.. Enumerable.Range(0, count).Select(index => $"u{index}")];
        string variables = string.Join(", ", names.Select(name => $"{name}: {{distribution: normal, mean: 0, sd: 1}}"));
        string second = isCorner
            ? $"min({string.Join("; ", names[1..7])}) - 1"
            : $"({string.Join(" + ", names[1..])}) / sqrt({count - 1}) - 4";
        string load = $"{{N: =500 * max(1 + 0.05 * (u0 - 4.2); 1 + 0.5 * ({second}); 0.01)}}";

        Row row = Table(Job("samples: 20000, method: importance, results: []", variables, load, "500")).Single();

        Assert.Equal(1, row["pf"] / (Phi(-4.2) + (isCorner ? Math.Pow(Phi(-1), 6) : Phi(-4))), 0.15);
    }

    [Fact]
    public void The_search_warns_of_nothing_that_no_sample_shows()
    {
        string column =
            Job("samples: 300, method: importance", "S: {distribution: normal, mean: 2400, sd: 300}", fy: "500")
            .Replace("resistance", "column, method: general, length: 3000, supports: pinned, phi_ef: 0")
            .Replace("=S", "=-S");

        JobOutcome outcome = TestJob.RunAll(column);

        Assert.All(outcome.Tables["results"], row => Assert.True(row["N_kN"] < 0));
        Assert.DoesNotContain(outcome.Warnings, warning => warning.Contains("tension"));
    }

    [Fact]
    public void Samples_that_are_dropped_are_told_of() => Assert.Contains(
        "'where' drops", Table(Job("samples: 200", $"{Strength}, {Load(400)}") + "where: S < 400")[0].Reason);

    [Fact]
    public void A_design_has_no_reliability() => Assert.DoesNotContain(
        "reliability",
        TestJob.RunAll(Job("samples: 20", $"{Strength}, {Load(400)}").Replace("resistance", "required-steel"))
            .Tables.Keys);

    /// <summary>A tenth of the strengths are not positive, and the others carry the load.</summary>
    [Fact]
    public void A_sample_that_cannot_be_built_is_never_safe()
    {
        Row row = Table(
            Job("samples: 4096, method: sobol", "fy: {distribution: uniform, min: -50, max: 450}", "{N: 1e-3}"))[0];

        Assert.Equal(409.6, row["unanswered"], 2.0);
        Assert.Equal((0, 0, row["unanswered"] / 4096), (row["failures"], row["pf_low"], row["pf"]));
        Assert.True(row["pf_high"] > 0.1);
    }

    [Fact]
    public void Without_failures_the_bound_is_that_of_the_binomial_distribution()
    {
        Row row = Table(Job("samples: 1000", $"{Strength}, {Load(100)}")).Single();

        Assert.Equal(1 - Math.Pow(0.025, 1e-3), row["pf_high"], 1e-8);
        Assert.Contains("Few samples fail", row.Reason);
    }

    /// <summary>Of 400 intervals at 95 %, fewer than 366 cover the truth once in a thousand times.</summary>
    [Theory]
    [InlineData(2, false)]
    [InlineData(5.2, true)]
    public void Intervals_cover_the_truth_as_often_as_they_claim(double beta, bool isWeighted)
    {
        const int Samples = 2000;
        var proposal = new Proposal([[[0.9 * beta, 0.5]]], 2);
        bool Covers(int seed)
        {
            WeightedCount failures = default;
            var normals = new double[2];
            for (int sample = 0; sample < Samples; sample++)
            {
                ulong key = RandomBits.At(RandomBits.At(0, (ulong)seed), (ulong)sample);
                (normals[0], normals[1]) =
                    (RandomBits.Normal(RandomBits.At(key, 0)), RandomBits.Normal(RandomBits.At(key, 1)));
                double weight = isWeighted ? proposal.Move(RandomBits.Fraction(RandomBits.At(key, 2)), normals) : 1;
                failures += normals[0] > beta ? new WeightedCount(1, weight, weight * weight) : default;
            }

            FailureEstimate estimate = isWeighted
                ? FailureEstimate.OfWeighted(Samples, failures, default)
                : FailureEstimate.OfEqual(Samples, failures.Count, 0);
            Assert.InRange(estimate.High / estimate.Low, 1, 3);
            return estimate.Low <= Phi(-beta) && Phi(-beta) <= estimate.High;
        }

        Assert.InRange(Enumerable.Range(0, 400).Count(Covers), 366, 396);
    }

    /// <summary>
    /// The calibration behind the Reliability Background of the Eurocodes, which averages FORM's index.
    /// </summary>
    [Theory]
    [InlineData("0.97, cov: 0.14", 0.1, 1.5, 4.15)]
    [InlineData("1.03, cov: 0.07", 0.045, 1.15, 3.78)]
    public void The_mean_index_of_the_Eurocode_calibration_comes_out(
        string model, double cov, double gamma, double beta)
    {
        double variance = Math.Log(1 + cov * cov);
        double characteristic = Math.Exp(-variance / 2 - 1.645 * Math.Sqrt(variance));
        string variables = FormattableString.Invariant($$"""
            R: {distribution: lognormal, mean: 1, cov: {{cov}}}, tR: {distribution: lognormal, mean: {{model}}},
              tE: {distribution: lognormal, mean: 1, cov: 0.1}, tQ: {distribution: lognormal, mean: 1, cov: 0.1},
              G: {distribution: normal, mean: 1, cov: 0.05}, P: {distribution: normal, mean: 1, cov: 0.1},
              Q: {distribution: gumbel, mean: 1, cov: 0.26}
            """);
        const string Share = "(0.1 + i / 15)";
        string design = FormattableString.Invariant(
            $"{gamma / characteristic} * (1.35 * (1 - {Share}) * (1 - 0.02 * aG) + 1.5 * 1.35 * {Share})");
        string load = $"{{N: =100 * tE * ((1 - {Share}) * (aG * G + (1 - aG) * P) + {Share} * tQ * Q)}}";
        string job =
            Job("samples: 1000, method: importance, results: N_kN", variables, load, $"100 * tR * R * {design}");

        List<Row> rows = Table(job + "sweep: {i: {from: 0, to: 9, step: 1}, aG: [0.6, 0.8, 1]}");

        Assert.Equal(30, rows.Count);
        Assert.Equal(beta, rows.Average(row => row["beta_form"]), 0.01);
        Assert.Equal(beta, rows.Average(row => row["beta"]), 0.06);
    }
}
