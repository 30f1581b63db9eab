namespace GpuSections.Kernels.Columns;

/// <summary>
/// Raises a column's load factor, by arc-length steps in its strains, until the first state that is unstable
/// or beyond a strain limit, and closes in on that. Each pass is one Newton iteration in every lane, wherever the
/// lane is on its own path.
/// </summary>
internal readonly struct ColumnKernel : IKernel
{
    /// <summary>
    /// A share of the initial stiffness that every section keeps, so that a plastic or slack one has an inverse.
    /// </summary>
    public const double ResidualStiffness = 1e-11;

    /// <summary>Ten times the usual need. A path that takes more is one for <see cref="LoadStepKernel"/>.</summary>
    private const int MostIterations = 400;

    [MethodImpl(AggressiveOptimization)]
    public void Run<T, TTables>(in TTables tables)
        where T : unmanaged, ILane<T>
        where TTables : struct, ITables<T>
    {
        ColumnScratch at = ColumnScratch.Of<T, TTables>(tables);
        ColumnStates<T, TTables>.Reset(tables, at, Access<T, TTables>.Input(tables, ColumnInput.Unloaded));
        PathControl<T, TTables> path = default;
        path.Begin(tables);
        for (int pass = 0; pass < MostIterations && T.Any(path.Active); pass++)
        {
            path.Iterate(tables, at, ColumnEquations<T, TTables>.Linearise(tables, at, 0));
        }

        PathRecorder<T, TTables>.Output(tables, at, at.Anchor);
        path.Output(tables);
    }
}
