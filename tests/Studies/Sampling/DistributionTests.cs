using GpuSections.Studies.Sampling;
using MathNet.Numerics.Statistics;
using static GpuSections.Tests.Studies.Sampling.Tie;

namespace GpuSections.Tests.Studies.Sampling;

public sealed class DistributionTests
{
    private const string Sobol = "samples: 8192, method: sobol";

    /// <summary>
    /// Half a normal has the mean √(2/π) and the variance 1 - 2/π. Gumbel's median is 0.1643 sd below its mean.
    /// </summary>
    [Theory]
    [InlineData("normal, mean: 100, sd: 10", 100, 10, 100)]
    [InlineData("lognormal, mean: 100, cov: 0.2", 100, 20, 98.058)]
    [InlineData("gumbel, mean: 100, cov: 0.2", 100, 20, 96.714)]
    [InlineData("uniform, min: 40, max: 160", 100, 34.641, 100)]
    [InlineData("uniform, mean: 100, sd: 10", 100, 10, 100)]
    [InlineData("normal, mean: 100, sd: 10, min: 100", 107.979, 6.028, 106.745)]
    [InlineData("choice, values: [90, 100, 140]", 110, 21.602, 100)]
    public void A_variable_has_its_moments(string keys, double mean, double sd, double median)
    {
        Row row = Table(
            Job(Sobol, $"S: {{distribution: {keys}}}", fy: "500"),
            "select avg(S) as mean, stddev(S) as sd, median(S) as median from results").Single();

        Assert.Equal(mean, row["mean"], 0.05);
        Assert.Equal(sd, row["sd"], 0.1);
        Assert.Equal(median, row["median"], 0.05);
    }

    [Fact]
    public void Sobol_points_have_one_sample_in_each_stratum_of_each_variable()
    {
        string[] names = [.. Enumerable.Range(0, 12).Select(index => $"u{index}")];
        string variables =
            string.Join(", ", names.Select(name => $"{name}: {{distribution: uniform, min: 0, max: 1}}"));
        string strata = string.Join(", ", names.Select(name => $"count(distinct floor(256 * {name})) as {name}"));

        Row row = Table(
            Job("samples: 256, method: sobol", variables, "{N: =u0}", "500"),
            $"select {strata}, count(distinct (floor(16 * u0), floor(16 * u1))) as squares from results").Single();

        Assert.All(names.Append("squares"), name => Assert.Equal(256, row[name]));
    }

    /// <summary>Independent samples would scatter by 1 / √count, and the worst pair by three times that.</summary>
    [Theory]
    [InlineData(12, 256)]
    [InlineData(30, 1024)]
    public void No_two_dimensions_of_Sobol_points_are_correlated(int dimensions, int count)
    {
        var sobol = new SobolSequence(dimensions, key: 5);
        double[] Values(int dimension) =>
            [.. Enumerable.Range(0, count).Select(point => RandomBits.Fraction(sobol.At(point, dimension)))];
        double[][] all = [.. Enumerable.Range(0, dimensions).Select(Values)];

        IEnumerable<double> pairs =
            all.SelectMany((first, at) => all.Take(at).Select(other => Correlation.Pearson(first, other)));

        Assert.All(pairs, rho => Assert.Equal(0, rho, 2 / Math.Sqrt(count)));
    }

    [Theory]
    [InlineData("resistance", "sweep: {beta: [1, 2]}", "Rename the parameter")]
    [InlineData("optimise, minimise: cost, rates: {concrete: {cost: 1}, rebar: {cost: 1}}", "", "the lightest load")]
    public void A_job_that_would_mislead_is_refused(string kind, string more, string cause) => Assert.Contains(
        cause, TestJob.Refusal(Job("samples: 10", $"{Strength}, {Load(300)}").Replace("resistance", kind) + more)
            .Message);

    [Fact]
    public void Skewed_variables_get_the_correlation_that_is_asked_for() => Assert.Equal(
        -0.6,
        Table(
            Job($"{Sobol}, correlation: [{{between: [fy, S], rho: -0.6}}]",
                "fy: {distribution: lognormal, mean: 500, cov: 0.4}, S: {distribution: gumbel, mean: 100, cov: 0.3}"),
            "select corr(fy, S) as rho from results")[0]["rho"],
        0.01);

    [Fact]
    public void A_sample_follows_from_the_seed_and_its_number_alone()
    {
        static double[] Loads(string keys, string more = "") =>
            [.. Table(Job(keys, $"{Strength}, {Load(300)}") + more, "results").Select(row => row["S"])];

        double[] first = Loads("samples: 10, seed: 3");

        Assert.Equal(first, Loads("samples: 30, seed: 3")[..10]);
        Assert.Equal([.. first, .. first], Loads("samples: 10, seed: 3", "sweep: {a: [1, 2]}"));
        Assert.Empty(first.Intersect(Loads("samples: 10, seed: 4")));
    }

    [Theory]
    [InlineData("", "S: {distribution: weibull, mean: 1, sd: 1}", "weibull")]
    [InlineData("", "S: {distribution: normal, mean: 1}", "'cov' or 'sd'")]
    [InlineData("", "S: {distribution: normal, mean: 1, cov: 15}", "write 0.1 for 10 %")]
    [InlineData("", "S: {distribution: lognormal, mean: -1, cov: 0.1}", "mean")]
    [InlineData("", "S: {distribution: normal, mean: 0, cov: 0.1}", "Give 'sd'")]
    [InlineData("", "S: {distribution: gumbel, mean: -650, cov: 0.2}", "'N: =-S'")]
    [InlineData("", "S: {distribution: uniform, min: 2, max: 1}", "above min")]
    [InlineData("", "S: {distribution: normal, mean: 1, sd: 1, min: 30}", "next to nothing")]
    [InlineData(
        ", correlation: [{between: [S, A], rho: 0.9}, {between: [S, B], rho: 0.9}, {between: [A, B], rho: -0.9}]",
        "S: &n {distribution: normal, mean: 9, sd: 1}, A: *n, B: *n", "correlation")]
    public void A_bad_distribution_is_refused_with_its_place(string keys, string variables, string cause)
    {
        InputException fault = TestJob.Refusal(Job($"samples: 10{keys}", variables, fy: "500"));

        Assert.Contains("job.yaml:1: random", fault.Message);
        Assert.Contains(cause, fault.Message);
    }
}
