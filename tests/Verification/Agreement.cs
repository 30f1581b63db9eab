using System.Globalization;
using Xunit.Abstractions;

namespace GpuSections.Tests.Verification;

/// <summary>
/// Compares many seeded cases with a reference, reports the worst deviation, and fails with the jobs that miss.
/// </summary>
internal sealed class Agreement
{
    private readonly Dictionary<string, (int Count, double Worst)> _measured = [];
    private readonly List<(int Seed, double Excess, string Text)> _misses = [];
    private int _seed;

    /// <summary>The variable GPUSECTIONS_SEEDS multiplies the number of seeds, for a wider search.</summary>
    public static void Over(int seeds, ITestOutputHelper output, Action<int, Random, Agreement> test)
    {
        var agreement = new Agreement();
        seeds *= int.Parse(Environment.GetEnvironmentVariable("GPUSECTIONS_SEEDS") ?? "1", CultureInfo.InvariantCulture);
        for (; agreement._seed < seeds; agreement._seed++)
        {
            test(agreement._seed, new Random(7919 * agreement._seed + 1), agreement);
        }

        foreach ((string what, (int count, double worst)) in agreement._measured)
        {
            output.WriteLine($"{what}: {count} comparisons, worst deviation {worst:0.0e0}");
        }

        Assert.NotEmpty(agreement._measured);
        string[] worstOfSeeds =
            [.. agreement._misses.OrderByDescending(miss => miss.Excess).DistinctBy(miss => miss.Seed).Select(miss => miss.Text)];
        Assert.True(
            worstOfSeeds.Length == 0,
            $"{agreement._misses.Count} misses in {worstOfSeeds.Length} seeds:\n{string.Join('\n', worstOfSeeds.Take(10))}");
    }

    public static void Near(double expected, double actual, double share) =>
        Assert.True(
            Math.Abs(actual - expected) <= share * Math.Abs(expected), $"Expected {expected} within {share}, got {actual}.");

    public void Within(string what, double deviation, double tolerance, Func<string> describe)
    {
        (int count, double worst) = _measured.GetValueOrDefault(what);
        _measured[what] = (count + 1, Math.Max(worst, Math.Abs(deviation)));
        if (!(Math.Abs(deviation) <= tolerance))
        {
            _misses.Add(
                (_seed, Math.Abs(deviation) / tolerance, $"Seed {_seed}, {what}: off by {deviation:0.0e0}. {describe()}"));
        }
    }

    public bool Holds(string what, bool condition, Func<string> describe)
    {
        Within(what, condition ? 0 : 1, 1e-9, describe);
        return condition;
    }
}
