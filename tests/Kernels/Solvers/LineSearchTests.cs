using GpuSections.Kernels.Solvers;
using Lane = GpuSections.Kernels.Lanes.ScalarLane<double>;

namespace GpuSections.Tests.Kernels.Solvers;

public class LineSearchTests
{
    [Theory]
    [InlineData(0.25, 0.25, 2)]
    [InlineData(1, 1, 1)]
    [InlineData(4, 1, 1)]
    public void A_step_ends_at_the_vertex_of_a_parabola_and_is_never_lengthened(double vertex, double end, int trials)
    {
        LineSearch<Lane> line = default;
        line.Begin(!default(Lane), vertex);

        int tried = 1;
        while (tried < 10 && !Lane.Any(line.Arrives(!default(Lane), vertex - line.At.Value)))
        {
            tried++;
        }

        Assert.Equal((end, trials), (line.At.Value, tried));
    }
}
