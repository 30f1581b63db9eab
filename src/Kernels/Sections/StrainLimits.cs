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
    private const int LimitsPerZone = (int)LimitKind.Pivot + 1;

    /// <summary>The largest ratio of a strain to its limit. It grows in proportion with the plane.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static T Usage(in TTables tables, in Triple<T> plane)
    {
        T usage = 0;
        for (int zone = ZoneEntry.First, end = tables.Layout(ZoneEntry.Zones) * ZoneEntry.Count; zone < end;
            zone += ZoneEntry.Count)
        {
            Ratios(tables, zone, plane, out T compression, out T tension, out T pivot);
            usage = T.Max(pivot, T.Max(tension, T.Max(compression, usage)));
        }

        return usage;
    }

    /// <summary>The same, for a hot loop. A projected section has two fibres in a zone, or none, and no rims.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Usage<TWanted>(TTables tables, T axial, T y, T z)
        where TWanted : struct, IIntegrationMode
    {
        if (TWanted.Biaxial)
        {
            return Usage(tables, new Triple<T>(axial, y, z));
        }

        T usage = 0;
        for (int zone = ZoneEntry.First, end = tables.Layout(ZoneEntry.Zones) * ZoneEntry.Count; zone < end;
            zone += ZoneEntry.Count)
        {
            int fibres = tables.Layout(zone, ZoneEntry.Fibres), numbers = tables.Layout(zone, ZoneEntry.Numbers);
            if (fibres < tables.Layout(zone, ZoneEntry.End))
            {
                T first = T.Fma(y, tables.Section(fibres, FibreNumber.Y), axial);
                T second = T.Fma(y, tables.Section(fibres, FibreNumber.Count + FibreNumber.Y), axial);
                T lowest = T.Min(first, second), highest = T.Max(first, second);
                T atPivot = T.Fma(tables.Section(numbers, ZoneNumber.PivotDepth), highest - lowest, lowest);
                usage = T.Max(usage, lowest * tables.Section(numbers, ZoneNumber.PerLowest));
                usage = T.Max(usage, highest * tables.Section(numbers, ZoneNumber.PerHighest));
                usage = T.Max(usage, atPivot * tables.Section(numbers, ZoneNumber.PerPivot));
            }
        }

        return usage;
    }

    /// <summary>No plane has a usage above this times its largest strain.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static T MostPerStrain(in TTables tables)
    {
        T most = 0;
        for (int zone = ZoneEntry.First, end = tables.Layout(ZoneEntry.Zones) * ZoneEntry.Count; zone < end;
            zone += ZoneEntry.Count)
        {
            int numbers = tables.Layout(zone, ZoneEntry.Numbers);
            T compression = T.Min(tables.Section(numbers, ZoneNumber.PerLowest), tables.Section(numbers, ZoneNumber.PerPivot));
            most = T.Max(most, T.Max(-compression, tables.Section(numbers, ZoneNumber.PerHighest)));
        }

        return most;
    }

    [MethodImpl(AggressiveOptimization)]
    public static T Usage(in TTables tables, in Triple<T> plane, out T governing)
    {
        T usage = 0, limit = 0, first = 0;
        for (int zone = ZoneEntry.First, end = tables.Layout(ZoneEntry.Zones) * ZoneEntry.Count; zone < end;
            zone += ZoneEntry.Count)
        {
            Ratios(tables, zone, plane, out T compression, out T tension, out T pivot);
            Keep(compression, first, ref usage, ref limit);
            Keep(tension, first + (double)LimitKind.Tension, ref usage, ref limit);
            Keep(pivot, first + (double)LimitKind.Pivot, ref usage, ref limit);
            first += LimitsPerZone;
        }

        governing = limit;
        return usage;
    }

    [MethodImpl(AggressiveInlining)]
    public static void Extremes(in TTables tables, int zone, in Triple<T> plane, out T lowest, out T highest)
    {
        lowest = Guard.Far;
        highest = -Guard.Far;
        int fibre = tables.Layout(zone, ZoneEntry.Fibres), end = tables.Layout(zone, ZoneEntry.End);
        if (tables.Layout(zone, ZoneEntry.HasRims) != 0)
        {
            for (T slope = T.Sqrt(T.Fma(plane.Y, plane.Y, plane.Z * plane.Z)); fibre < end; fibre += FibreNumber.Count)
            {
                T strain = plane.At(tables.Section(fibre, FibreNumber.Y), tables.Section(fibre, FibreNumber.Z));
                T rim = slope * tables.Section(fibre, FibreNumber.Radius);
                lowest = T.Min(lowest, strain - rim);
                highest = T.Max(highest, strain + rim);
            }
        }

        for (; fibre < end; fibre += FibreNumber.Count)
        {
            T strain = plane.At(tables.Section(fibre, FibreNumber.Y), tables.Section(fibre, FibreNumber.Z));
            lowest = T.Min(lowest, strain);
            highest = T.Max(highest, strain);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Ratios(in TTables tables, int zone, in Triple<T> plane, out T compression, out T tension, out T pivot)
    {
        Extremes(tables, zone, plane, out T lowest, out T highest);
        int numbers = tables.Layout(zone, ZoneEntry.Numbers);
        compression = lowest * tables.Section(numbers, ZoneNumber.PerLowest);
        tension = highest * tables.Section(numbers, ZoneNumber.PerHighest);
        pivot = T.Fma(tables.Section(numbers, ZoneNumber.PivotDepth), highest - lowest, lowest)
            * tables.Section(numbers, ZoneNumber.PerPivot);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Keep(T ratio, T candidate, ref T usage, ref T limit)
    {
        limit = T.Select(ratio > usage, candidate, limit);
        usage = T.Max(ratio, usage);
    }
}
