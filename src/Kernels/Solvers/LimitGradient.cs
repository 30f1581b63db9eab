namespace GpuSections.Kernels.Solvers;

/// <summary>
/// The derivative of the strain limits' usage by the plane. Usage grows in proportion with the plane, so the product
/// of the two is the usage itself.
/// </summary>
internal static class LimitGradient<T, TTables>
    where T : unmanaged, ILane<T>
    where TTables : struct, ITables<T>
{
    /// <summary>Replaces a usage and its gradient wherever a limit of the section is used more.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Raise(in TTables tables, in Triple<T> plane, ref T usage, ref Triple<T> gradient)
    {
        for (int zone = ZoneEntry.First, end = tables.Layout(ZoneEntry.Zones) * ZoneEntry.Count; zone < end;
            zone += ZoneEntry.Count)
        {
            RaiseByZone(tables, zone, plane, ref usage, ref gradient);
        }
    }

    /// <summary>Each limit is a weighted sum of the zone's two extreme strains, and so is its gradient.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void RaiseByZone(
        in TTables tables, int zone, in Triple<T> plane, ref T usage, ref Triple<T> gradient)
    {
        T least = Guard.Far, most = -Guard.Far, lowY = 0, lowZ = 0, highY = 0, highZ = 0;
        int fibre = tables.Layout(zone, ZoneEntry.Fibres), end = tables.Layout(zone, ZoneEntry.End);
        if (tables.Layout(zone, ZoneEntry.HasRims) != 0)
        {
            T perSlope = 1 / T.Max(T.Sqrt(T.Fma(plane.Y, plane.Y, plane.Z * plane.Z)), Guard.Tiny);
            for (; fibre < end; fibre += FibreNumber.Count)
            {
                T y = tables.Section(fibre, FibreNumber.Y), z = tables.Section(fibre, FibreNumber.Z);
                T rim = perSlope * tables.Section(fibre, FibreNumber.Radius);
                KeepLower(plane, y - rim * plane.Y, z - rim * plane.Z, ref least, ref lowY, ref lowZ);
                KeepHigher(plane, y + rim * plane.Y, z + rim * plane.Z, ref most, ref highY, ref highZ);
            }
        }

        for (; fibre < end; fibre += FibreNumber.Count)
        {
            T y = tables.Section(fibre, FibreNumber.Y), z = tables.Section(fibre, FibreNumber.Z);
            KeepLower(plane, y, z, ref least, ref lowY, ref lowZ);
            KeepHigher(plane, y, z, ref most, ref highY, ref highZ);
        }

        int numbers = tables.Layout(zone, ZoneEntry.Numbers);
        T perLowest = tables.Section(numbers, ZoneNumber.PerLowest);
        T perHighest = tables.Section(numbers, ZoneNumber.PerHighest);
        T perPivot = tables.Section(numbers, ZoneNumber.PerPivot);
        T pivotHigh = perPivot * tables.Section(numbers, ZoneNumber.PivotDepth), pivotLow = perPivot - pivotHigh;
        T compression = perLowest * least, tension = perHighest * most, edge = T.Max(compression, tension);
        T pivot = T.Fma(pivotLow, least, pivotHigh * most), ratio = T.Max(pivot, edge);
        T low = T.Select(pivot > edge, pivotLow, T.Select(tension > compression, 0, perLowest));
        T high = T.Select(pivot > edge, pivotHigh, T.Select(tension > compression, perHighest, 0));
        var own = new Triple<T>(low + high, T.Fma(low, lowY, high * highY), T.Fma(low, lowZ, high * highZ));
        gradient = Triple<T>.Select(ratio > usage, own, gradient);
        usage = T.Max(ratio, usage);
    }

    [MethodImpl(AggressiveInlining)]
    private static void KeepLower(in Triple<T> plane, T y, T z, ref T least, ref T atY, ref T atZ)
    {
        T strain = plane.At(y, z);
        atY = T.Select(strain < least, y, atY);
        atZ = T.Select(strain < least, z, atZ);
        least = T.Min(least, strain);
    }

    [MethodImpl(AggressiveInlining)]
    private static void KeepHigher(in Triple<T> plane, T y, T z, ref T most, ref T atY, ref T atZ)
    {
        T strain = plane.At(y, z);
        atY = T.Select(strain > most, y, atY);
        atZ = T.Select(strain > most, z, atZ);
        most = T.Max(most, strain);
    }
}
