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
        for (int zone = 1, end = tables.Layout(0) * ZoneEntry.Count; zone < end; zone += ZoneEntry.Count)
        {
            FindExtremes(tables, zone, plane, out Triple<T> lowest, out Triple<T> highest);
            int numbers = tables.Layout(zone, ZoneEntry.Numbers);
            Triple<T> pivot = lowest.Plus(tables.Section(numbers, ZoneNumber.PivotDepth), highest - lowest);
            Keep(tables.Section(numbers, ZoneNumber.PerLowest) * lowest, plane, ref usage, ref gradient);
            Keep(tables.Section(numbers, ZoneNumber.PerHighest) * highest, plane, ref usage, ref gradient);
            Keep(tables.Section(numbers, ZoneNumber.PerPivot) * pivot, plane, ref usage, ref gradient);
        }
    }

    /// <summary>The places of a zone's extreme strains, each as (1, y, z).</summary>
    [MethodImpl(AggressiveInlining)]
    private static void FindExtremes(
        in TTables tables, int zone, in Triple<T> plane, out Triple<T> lowest, out Triple<T> highest)
    {
        T least = 1e30, most = -1e30, lowY = 0, lowZ = 0, highY = 0, highZ = 0, cos = 0, sin = 0;
        if (tables.Layout(zone, ZoneEntry.HasRims) != 0)
        {
            T perSlope = 1 / T.Max(T.Sqrt(T.Fma(plane.Y, plane.Y, plane.Z * plane.Z)), 1e-30);
            cos = plane.Y * perSlope;
            sin = plane.Z * perSlope;
        }

        T slope = T.Fma(cos, plane.Y, sin * plane.Z);
        int end = tables.Layout(zone, ZoneEntry.End);
        for (int fibre = tables.Layout(zone, ZoneEntry.Fibres); fibre < end; fibre += 3)
        {
            T y = tables.Section(fibre), z = tables.Section(fibre, 1), radius = tables.Section(fibre, 2);
            T strain = plane.At(y, z), rim = slope * radius, rimY = cos * radius, rimZ = sin * radius;
            T isLower = strain - rim < least, isHigher = strain + rim > most;
            lowY = T.Select(isLower, y - rimY, lowY);
            lowZ = T.Select(isLower, z - rimZ, lowZ);
            highY = T.Select(isHigher, y + rimY, highY);
            highZ = T.Select(isHigher, z + rimZ, highZ);
            least = T.Min(least, strain - rim);
            most = T.Max(most, strain + rim);
        }

        lowest = new(1, lowY, lowZ);
        highest = new(1, highY, highZ);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Keep(in Triple<T> candidate, in Triple<T> plane, ref T usage, ref Triple<T> gradient)
    {
        T ratio = candidate.Dot(plane);
        gradient = Triple<T>.Select(ratio > usage, candidate, gradient);
        usage = T.Max(ratio, usage);
    }
}
