using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Columns;

/// <summary>
/// Solves for the limit of a column in compression, in a few Newton iterations that each correct and step at once. On a
/// finer mesh it starts from the limit of the coarser one. A lane that it cannot vouch for ends as unconverged, and is left
/// to <see cref="ColumnKernel"/>.
/// </summary>
internal readonly struct LimitKernel : IKernel
{
    /// <summary>About three times the usual need.</summary>
    private const int MostPasses = 36;

    [MethodImpl(AggressiveOptimization)]
    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        ColumnScratch at = ColumnScratch.Of<T, TTables>(tables);
        LimitSearch<T, TTables> search = default;
        ColumnDemand<T, TTables>.Prepare(tables, at);
        MeshTransfer<T, TTables>.Start(tables, at);
        search.Begin(tables);
        for (int pass = 0; pass < MostPasses && T.Any(search.Active); pass++)
        {
            T unstable = ColumnEquations<T, TTables>.Linearise(tables, at, 0);
            if (at.Directions == 1)
            {
                search.Iterate<AlongY>(tables, at, unstable);
            }
            else
            {
                search.Iterate<WithTangent>(tables, at, unstable);
            }
        }

        search.Output(tables);
        MeshTransfer<T, TTables>.Output(tables, at);
        PathRecorder<T, TTables>.Output(tables, at, at.Current);
    }
}
