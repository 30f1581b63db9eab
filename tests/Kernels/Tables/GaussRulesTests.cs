using GpuSections.Kernels.Tables;

namespace GpuSections.Tests.Kernels.Tables;

public class GaussRulesTests
{
    [Fact]
    public void Legendre_rules_of_n_points_are_exact_to_degree_2n_minus_1()
    {
        for (int points = 1; points <= GaussRules.MostPoints; points++)
        {
            double[] rule = GaussRules.Table[GaussRules.Start(points)..GaussRules.Start(points + 1)];
            AssertExact(
                rule.Chunk(GaussRules.PerPoint).Select(point => (point[GaussRules.Node], point[GaussRules.Weight])),
                2 * points - 1);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(9)]
    [InlineData(57)]
    public void Lobatto_rules_hold_both_ends_and_are_exact_to_degree_2n_minus_3(int points)
    {
        (double Node, double Weight)[] rule =
            [.. Enumerable.Range(0, points).Select(index => GaussRules.Lobatto(points, index))];

        Assert.Equal((0, 1), (rule[0].Node, rule[^1].Node));
        AssertExact(rule, 2 * points - 3);
    }

    private static void AssertExact(IEnumerable<(double Node, double Weight)> rule, int degree) =>
        Assert.All(Enumerable.Range(0, degree + 1), power =>
            Assert.Equal(1.0 / (power + 1), rule.Sum(point => point.Weight * Math.Pow(point.Node, power)), 1e-13));
}
