using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Tables;

namespace GpuSections.Tests.Kernels.Backends;

internal static class Outputs
{
    public static double[] Of(Batch batch, int problem) =>
        [.. Enumerable.Range(0, batch.Setup.Outputs).Select(output => batch.ProblemAt(problem)[output])];

    public static void AssertAsOnCpu(Batch solved, LaneKind lanes = LaneKind.Vector)
    {
        Batch again = solved.Pick(Enumerable.Range(0, solved.Count));
        using var cpu = new CpuBackend(lanes);
        again.Setup.Launch(cpu, again);
        Assert.All(Enumerable.Range(0, solved.Count), problem => Assert.Equal(Of(again, problem), Of(solved, problem)));
    }
}
