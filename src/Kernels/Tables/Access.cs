namespace GpuSections.Kernels.Tables;

/// <summary>Reads and writes three neighbouring table entries at once.</summary>
internal static class Access<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    [MethodImpl(AggressiveInlining)]
    public static Triple<T> Input(in TTables tables, int at) => new(tables.Input(at), tables.Input(at + 1), tables.Input(at + 2));

    [MethodImpl(AggressiveInlining)]
    public static void Output(in TTables tables, int at, in Triple<T> value)
    {
        tables.Output(at, value.Axial);
        tables.Output(at + 1, value.Y);
        tables.Output(at + 2, value.Z);
    }

    [MethodImpl(AggressiveInlining)]
    public static Triple<T> Load(in TTables tables, int at) => new(tables.Load(at), tables.Load(at, 1), tables.Load(at, 2));

    [MethodImpl(AggressiveInlining)]
    public static void Store(in TTables tables, int at, in Triple<T> value)
    {
        tables.Store(at, value.Axial);
        tables.Store(at, 1, value.Y);
        tables.Store(at, 2, value.Z);
    }
}
