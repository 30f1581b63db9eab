using GpuSections.Studies.SectionTypes;
using GpuSections.Tests.Verification;
using Xunit.Abstractions;

namespace GpuSections.Tests.Studies.SectionTypes;

public class TypeChoiceTests(ITestOutputHelper output)
{
    private const int Members = 30;

    private static TypeOffer[] Offers(Random random, int count, double reach) =>
    [
        .. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, Members).Where(_ => random.NextDouble() < reach).ToArray())
            .Select(members => new TypeOffer(members, Array.ConvertAll(members, _ => random.Between(1, 10)))),
    ];

    private static (int Unserved, double Total) Judge(TypeOffer[] offers, IEnumerable<int> chosen)
    {
        double[] costs = [.. chosen.SelectMany(offer => offers[offer].Members.Zip(offers[offer].Costs))
            .GroupBy(pair => pair.First, (_, pairs) => pairs.Min(pair => pair.Second))];
        return (Members - costs.Length, costs.Sum());
    }

    /// <summary>Unrelated costs give weak bounds and many local optima, so the branching has to do the work.</summary>
    [Fact]
    public void An_exact_choice_is_the_best_of_all_subsets() => Agreement.Over(25, output, (seed, random, agreement) =>
    {
        (TypeOffer[] offers, int k) = (Offers(random, 14, random.OneOf(0.2, 0.5, 1)), 1 + seed % 5);
        (int unserved, double total) = Enumerable.Range(0, 1 << offers.Length).Where(bits => int.PopCount(bits) == k)
            .Min(bits => Judge(offers, Enumerable.Range(0, offers.Length).Where(offer => (bits >> offer & 1) != 0)));

        ChosenTypes chosen = new TypeChoice(offers, Members).Choose(k, [], 1_000_000_000);

        agreement.Holds(
            "exact", chosen.IsExact && chosen.Offers.Length <= k && Judge(offers, chosen.Offers).Unserved == unserved, () => "");
        agreement.Within("total", Judge(offers, chosen.Offers).Total / total - 1, 2e-7, () => $"k = {k}");
    });

    [Fact]
    public void A_choice_that_is_not_proven_says_so()
    {
        ChosenTypes chosen = new TypeChoice(Offers(new Random(1), 200, 1), Members).Choose(6, [], 1000);

        Assert.Equal((false, 6), (chosen.IsExact, chosen.Offers.Length));
    }
}
