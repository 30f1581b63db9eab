using GpuSections.Kernels.Sections;
using Lane = GpuSections.Kernels.Lanes.ScalarLane<double>;

namespace GpuSections.Tests.Kernels.Sections;

public class DiscSegmentTests
{
    [Fact]
    public void The_integrals_are_those_of_the_circle_from_rim_to_rim()
    {
        for (int degrees = -90; degrees <= 90; degrees++)
        {
            double angle = double.DegreesToRadians(degrees);

            var segment = new DiscSegment<Lane>(Math.Sin(angle));

            Assert.Equal(angle / 2 + Math.Sin(2 * angle) / 4, segment.Area.Value, 1e-11);
            Assert.Equal(-Math.Pow(Math.Cos(angle), 3) / 3, segment.First.Value, 1e-14);
            Assert.Equal(angle / 8 - Math.Sin(4 * angle) / 32, segment.Second.Value, 1e-11);
        }
    }
}
