using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results;

namespace GpuSections.Tests.Studies.Results;

public class ChunkPlanTests
{
    [Fact]
    public void Chunks_cover_every_case_once_and_in_order()
    {
        var random = new Random(8);
        for (int trial = 0; trial < 200; trial++)
        {
            (long variants, int loads) =
                ((long)Math.Pow(10, 9 * random.NextDouble()), (int)Math.Pow(10, 6 * random.NextDouble()));
            var plan =
                ChunkPlan.For(variants, new Workload(loads, random.Next(1, 500), Math.Pow(10, (6 * random.NextDouble()) - 2)));
            (long Variant, int Load) next = (0, 0);
            for (int index = 0; index < plan.Count; index++)
            {
                Chunk chunk = plan[index];
                Assert.True(next == (chunk.First, chunk.Loads.First) && chunk.End > chunk.First && chunk.Loads.Count > 0);
                next = chunk.Loads.First + chunk.Loads.Count == loads
                    ? (chunk.End, 0)
                    : (chunk.First, next.Load + chunk.Loads.Count);
            }

            Assert.Equal((variants, 0), next);
            Assert.InRange(plan.Count, 1, 999_999);
        }
    }

    [Theory]
    [InlineData(1, 1_000_000, 1)]
    [InlineData(200, 1, 2000)]
    public void A_job_of_a_second_or_less_is_still_shared_out(long variants, int loads, double microseconds) =>
        Assert.InRange(ChunkPlan.For(variants, new Workload(loads, 1, microseconds)).Count, 4, 64);
}
