using GpuSections.Structures.Settings;

namespace GpuSections.Tests.Structures.Settings;

public class VariantCacheTests
{
    [Fact]
    public void Each_value_and_each_fault_is_built_once()
    {
        int builds = 0;
        var cache = new VariantCache<double>([1], variant =>
        {
            builds++;
            return variant[1] >= 0 ? 2 * variant[1] : throw new InputException(default, "x", "bad") { SpoilsOnlyVariant = true };
        });

        for (int other = 0; other < 5; other++)
        {
            foreach (double x in new[] { 0, 1, -1, double.NaN, 2 })
            {
                Assert.Equal(x >= 0, cache.TryGet([other, x], out double value, out _));
                Assert.Equal(x >= 0 ? 2 * x : 0, value);
            }
        }

        Assert.Equal(5, builds);
    }

    [Fact]
    public void A_fault_of_the_job_is_thrown_every_time()
    {
        var cache = new VariantCache<double>([0], variant => variant[0] == 0 ? 1 : throw new InputException(default, "x", "bad"));
        Assert.Equal(1, cache[[0]]);
        Assert.Throws<InputException>(() => cache.TryGet([1], out _, out _));
        Assert.Throws<InputException>(() => cache.TryGet([1], out _, out _));
    }

    [Fact]
    public void It_forgets_when_full()
    {
        var cache = new VariantCache<double[]>([0], variant => [variant[0]]);
        double[] first = cache[[0]];
        Assert.All(Enumerable.Range(1, 100_000), x => Assert.Equal(x, cache[[x]][0]));
        Assert.NotSame(first, cache[[0]]);
    }
}
