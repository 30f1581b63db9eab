using GpuSections.Kernels.Columns;
using Lane = GpuSections.Kernels.Lanes.ScalarLane<double>;

namespace GpuSections.Tests.Kernels.Columns;

public class PeakBracketTests
{
    [Fact]
    public void The_peak_of_a_cubic_is_hit_at_once()
    {
        static PathSample<Lane> At(double x) => Sample(x, 12 * x - x * x * x, 12 - 3 * x * x);

        Assert.Equal(2, Next(At(1.5), At(3)), 1e-14);
    }

    [Fact]
    public void A_kink_is_sought_where_the_tangents_meet() =>
        Assert.Equal(1.2, Next(Sample(1, 1, slope: 1), Sample(2, 0.4, slope: -1)), 1e-14);

    [Fact]
    public void A_bifurcation_is_sought_by_halving() =>
        Assert.Equal(1.5, Next(Sample(1, 1, slope: 1), Sample(2, 2, slope: 1)));

    [Theory]
    [InlineData(0.1, false)]
    [InlineData(0.001, true)]
    public void The_search_ends_when_little_is_left_to_gain(double distance, bool ends)
    {
        static PathSample<Lane> At(double x) => Sample(x, x * (2 - x), 2 - 2 * x);
        var bracket = new PeakBracket<Lane> { Low = At(1 - distance), High = At(1 + distance) };

        bracket.Next(bracket.Low.Factor, tolerance: 1e-4, out Lane isPeak);

        Assert.Equal(ends, Lane.Any(isPeak));
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(1.2, true)]
    public void A_rise_far_below_both_slopes_may_hide_a_peak(double factor, bool hides)
    {
        var bracket = new PeakBracket<Lane> { Low = Sample(1, 1, slope: 1) };

        Assert.Equal(hides, Lane.Any(bracket.MayHidePeak(Sample(2, factor, slope: 1))));
    }

    private static PathSample<Lane> Sample(double length, double factor, double slope) =>
        new() { Length = length, Factor = factor, Slope = slope, Steepness = slope * length / factor };

    private static double Next(PathSample<Lane> low, PathSample<Lane> high) =>
        (low.Length + new PeakBracket<Lane> { Low = low, High = high }.Next(low.Factor, 1e-4, out _)).Value;
}
