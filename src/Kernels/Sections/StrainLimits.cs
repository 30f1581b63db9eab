namespace GpuSections.Kernels.Sections;

/// <summary>The kinds of limit in a zone. A governing limit is reported as 3 times its zone's position plus this.</summary>
internal enum LimitKind
{
    Compression,
    Tension,
    Pivot,
}

/// <summary>
/// The one definition of the ultimate strain planes: those whose <see cref="Usage(in TTables, in Triple{T})"/> is 1.
/// </summary>
internal static class StrainLimits<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>The largest ratio of a strain to its limit. It grows in proportion with the plane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Usage(in TTables tables, in Triple<T> plane) => Usage(tables, plane, out _);

    [MethodImpl(AggressiveOptimization)]
    public static T Usage(in TTables tables, in Triple<T> plane, out T governing)
    {
        T slope = T.Sqrt(T.Fma(plane.Y, plane.Y, plane.Z * plane.Z)), usage = 0, limit = 0, first = 0;
        for (int zone = 1; zone < tables.Layout(0) * ZoneEntry.Count; zone += ZoneEntry.Count)
        {
            Extremes(tables, zone, plane, slope, out T lowest, out T highest);
            int numbers = tables.Layout(zone + ZoneEntry.Numbers);
            T atPivot = T.Fma(tables.Section(numbers + ZoneNumber.PivotDepth), highest - lowest, lowest);
            Keep(lowest * tables.Section(numbers + ZoneNumber.PerLowest), first, ref usage, ref limit);
            Keep(highest * tables.Section(numbers + ZoneNumber.PerHighest), first + (double)LimitKind.Tension, ref usage,
                ref limit);
            Keep(atPivot * tables.Section(numbers + ZoneNumber.PerPivot), first + (double)LimitKind.Pivot, ref usage, ref limit);
            first += 3;
        }

        governing = limit;
        return usage;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Extremes(in TTables tables, int zone, in Triple<T> plane, T slope, out T lowest, out T highest)
    {
        lowest = 1e30;
        highest = -1e30;
        for (int fibre = tables.Layout(zone + ZoneEntry.Fibres); fibre < tables.Layout(zone + ZoneEntry.End); fibre += 3)
        {
            T strain = plane.At(tables.Section(fibre), tables.Section(fibre + 1)), rim = slope * tables.Section(fibre + 2);
            lowest = T.Min(lowest, strain - rim);
            highest = T.Max(highest, strain + rim);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Keep(T ratio, T candidate, ref T usage, ref T limit)
    {
        limit = T.Select(ratio > usage, candidate, limit);
        usage = T.Max(ratio, usage);
    }
}
