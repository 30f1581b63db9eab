namespace GpuSections.Kernels.Columns;

/// <summary>Hands a column's state from one mesh to the next finer one, through the outputs and the inputs.</summary>
internal static class MeshTransfer<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    [MethodImpl(AggressiveInlining)]
    public static bool HasStart(in TTables tables) => tables.Setting(ColumnSetting.CoarserStations) != 0;

    /// <summary>Sets the state Current: that of the coarser mesh, or without one that of the unloaded column.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Start(in TTables tables, in ColumnScratch at)
    {
        if (!HasStart(tables))
        {
            Unload(tables, at, !default(T));
            return;
        }

        int coarser = tables.Setting(ColumnSetting.StateInput), sources = ColumnSetting.ClampDirections + at.Clamps;
        int weights = Station.First + (Station.Count + at.Clamps) * at.Stations;
        for (int station = 0; station < at.Stations; station++, weights += Station.Sources)
        {
            int from = coarser + tables.Setting(sources + station) * at.PerStation, to = at.Current + station * at.PerStation;
            T first = tables.Constant(weights), second = tables.Constant(weights, 1), third = tables.Constant(weights, 2);
            for (int entry = 0; entry < at.PerStation; entry++, from++)
            {
                T sum = T.Fma(second, tables.Input(from + at.PerStation), first * tables.Input(from));
                tables.Store(to + entry, T.Fma(third, tables.Input(from + 2 * at.PerStation), sum));
            }
        }

        int rest = coarser + tables.Setting(ColumnSetting.CoarserStations) * at.PerStation;
        for (int entry = at.ClampMoments; entry < at.Length; entry++)
        {
            tables.Store(at.Current + entry, tables.Input(rest++));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Unload(in TTables tables, in ColumnScratch at, in T lanes) =>
        ColumnStates<T, TTables>.Straighten(tables, at, lanes, Access<T, TTables>.Input(tables, ColumnInput.Unloaded));

    /// <summary>The state is all zeros in lanes that have no limit.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Output(in TTables tables, in ColumnScratch at, T hasLimit)
    {
        for (int entry = 0, first = tables.Setting(ColumnSetting.StateOutput); entry < at.Length; entry++)
        {
            tables.Output(first + entry, T.Select(hasLimit, tables.Load(at.Current + entry), 0));
        }
    }
}
