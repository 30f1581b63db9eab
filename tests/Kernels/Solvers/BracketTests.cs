using GpuSections.Kernels.Solvers;
using Lane = GpuSections.Kernels.Lanes.ScalarLane<double>;

namespace GpuSections.Tests.Kernels.Solvers;

public class BracketTests
{
    [Fact]
    public void A_straight_line_takes_two_values() =>
        Assert.Equal(0.7, Search(x => 3 * x - 2.1, passes: 2).At.Value, 1e-15);

    [Fact]
    public void A_smooth_root_is_found_far_sooner_than_by_halving()
    {
        Bracket<Lane> bracket = Search(x => x * x - 2, passes: 7);

        Assert.Equal(Math.Sqrt(2), bracket.At.Value, 1e-9);
        Assert.Equal(2 * Math.Sqrt(2), bracket.Slope.Value, 1e-2);
    }

    [Fact]
    public void A_jump_between_two_plateaus_is_enclosed()
    {
        Bracket<Lane> bracket = Search(x => x < 1.0 / 3 ? -1 : 1000, passes: 80);

        Assert.InRange(1.0 / 3, bracket.Low.Value, bracket.High.Value);
        Assert.InRange(bracket.High.Value - bracket.Low.Value, 0, 1e-9);
    }

    [Fact]
    public void Without_a_root_it_closes_in_on_the_end() =>
        Assert.Equal(2, Search(x => x - 3, passes: 40).At.Value, 1e-9);

    [Fact]
    public void A_lane_that_is_left_out_keeps_its_search()
    {
        Bracket<Lane> before = Search(x => x * x - 2, passes: 3), after = before;

        after.Advance(default, 5);
        after.Restart(default, -9, 9);

        Assert.Equal(before, after);
    }

    private static Bracket<Lane> Search(Func<double, double> function, int passes)
    {
        var bracket = new Bracket<Lane> { At = 1 };
        bracket.Restart(!default(Lane), 0, 2);
        for (int pass = 0; pass < passes; pass++)
        {
            bracket.Advance(!default(Lane), function(bracket.At.Value));
        }

        return bracket;
    }
}
