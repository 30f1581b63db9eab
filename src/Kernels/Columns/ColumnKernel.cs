namespace GpuSections.Kernels.Columns;

/// <summary>
/// Raises a column's loads in proportion, by arc-length steps in its strains, until the first state that is unstable
/// or beyond a strain limit, and closes in on that. Each pass is one Newton iteration in every lane, wherever the
/// lane is on its own path.
/// </summary>
internal readonly struct ColumnKernel : IKernel
{
    /// <summary>A share of the initial stiffness that every section keeps, so that a plastic or slack one has an inverse.</summary>
    public const double ResidualStiffness = 1e-11;

    private const int MostIterations = 6000;

    [MethodImpl(AggressiveOptimization)]
    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        ColumnScratch at = ColumnScratch.Of<T, TTables>(tables);
        Unload<T, TTables>(tables, at);
        PathControl<T, TTables> path = default;
        path.Begin(tables);
        for (int pass = 0; pass < MostIterations && T.Any(path.Active); pass++)
        {
            path.Iterate(tables, at, ColumnEquations<T, TTables>.Linearise(tables, at));
        }

        if (tables.Setting(ColumnSetting.WritesCurve) == 0)
        {
            ColumnStates<T, TTables>.Usage(tables, at, at.Anchor, out T position);
            PathRecorder<T, TTables>.Record(tables, at, !default(T), 0, position);
        }

        PathRecorder<T, TTables>.Output(tables, at);
        tables.Output(ColumnOutput.Overlooked, PathRecorder<T, TTables>.Overlooked(tables, at));
        path.Output(tables);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Unload<T, TTables>(in TTables tables, in ColumnScratch at)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        for (int entry = at.Current; entry < at.Path + (1 + PathRecorder<T, TTables>.Slots(tables)) * PathPoint.Count; entry++)
        {
            tables.Store(entry, 0);
        }

        for (int station = 0; station < at.Stations; station++)
        {
            Triple<T> plane = Access<T, TTables>.Input(tables, ColumnInput.Unloaded);
            Access<T, TTables>.Store(tables, at.Current + station * ColumnScratch.PerStation, plane);
        }
    }
}
