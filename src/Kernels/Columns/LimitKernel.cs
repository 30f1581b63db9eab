using GpuSections.Kernels.Sections;

namespace GpuSections.Kernels.Columns;

/// <summary>
/// Solves for the limit of a column in compression, in a few Newton iterations that each correct and step at once. On a
/// finer mesh it starts from the limit of the coarser one. A lane that it cannot vouch for ends as unconverged, and is left
/// to <see cref="ColumnKernel"/>.
/// </summary>
internal readonly struct LimitKernel : IKernel
{
    [MethodImpl(AggressiveOptimization)]
    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        ColumnScratch at = ColumnScratch.Of<T, TTables>(tables);
        LimitSearch<T, TTables> search = default;
        int kept = at.Unbalanced - at.Current;
        if (!tables.Resume(ref search, at.Current, kept))
        {
            MeshTransfer<T, TTables>.Start(tables, at);
            search.Begin(tables, at);
        }

        ColumnDemand<T, TTables>.Prepare(tables, at);
        while (T.Any(search.Active) && !tables.Suspend(ref search, search.Active, at.Current, kept))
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
        MeshTransfer<T, TTables>.Output(tables, at, search.HasLimit);
        if (tables.Setting(ColumnSetting.IsInterim) == 0)
        {
            PathRecorder<T, TTables>.Output(tables, at, at.Current);
        }
        else
        {
            tables.Output(ColumnOutput.Overlooked, 0);
        }
    }
}
