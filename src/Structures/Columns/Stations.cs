namespace GpuSections.Structures.Columns;

/// <summary>The forces at one place of a member. <paramref name="X"/> grows from the foot to the head.</summary>
internal readonly record struct Station(double X, double N, double My, double Mz);

/// <summary>Turns the stations of a member in one load case into the loads of a column check.</summary>
internal static class Stations
{
    /// <summary>A moment may miss the straight line by this share of the greatest, or by the rounding of a table.</summary>
    private const double Straight = 0.01, Rounding = 0.005;

    /// <summary>N may vary by this share, as self-weight makes it, before its other extreme is checked too.</summary>
    private const double Even = 0.05;

    /// <summary>By one bit for each of N, My and Mz that takes its second value.</summary>
    private static readonly string?[] Remarks =
        [null, "other N", "other My", "other N, My", "other Mz", "other N, Mz", "other My, Mz", "other N, My, Mz"];

    /// <summary>
    /// A column has one N, and moments that run straight with at most a parabola on top. The first load has the greatest
    /// compression. More follow, each with a remark for its name, where one such load cannot cover the stations.
    /// </summary>
    /// <param name="stations">From the foot to the head, which differ.</param>
    public static List<(ColumnLoad Load, string? Remark)> Cover(ReadOnlySpan<Station> stations)
    {
        (double least, double most) = (stations[0].N, stations[0].N);
        foreach (Station station in stations)
        {
            (least, most) = (Math.Min(least, station.N), Math.Max(most, station.N));
        }

        bool varies = most - least > Rounding + (Even * Math.Max(-least, most));
        (MomentLine my, MomentLine? otherMy) = Lines(stations, each => each.My);
        (MomentLine mz, MomentLine? otherMz) = Lines(stations, each => each.Mz);
        int others = (varies ? 1 : 0) | (otherMy is null ? 0 : 2) | (otherMz is null ? 0 : 4);
        List<(ColumnLoad, string?)> loads = [];
        for (int choice = 0; choice <= others; choice++)
        {
            if ((choice & ~others) == 0)
            {
                double n = (choice & 1) != 0 || (!varies && least >= 0) ? most : least;
                var load = new ColumnLoad(n, (choice & 2) == 0 ? my : otherMy!.Value, (choice & 4) == 0 ? mz : otherMz!.Value);
                loads.Add((load, Remarks[choice]));
            }
        }

        return loads;
    }

    /// <summary>
    /// The straight line between the ends, with the least parabola that reaches every moment beyond it. For a uniform load that
    /// is exact. If it then misses moments of the other sign, a second line covers these.
    /// </summary>
    private static (MomentLine, MomentLine?) Lines(ReadOnlySpan<Station> stations, Func<Station, double> moment)
    {
        (double foot, double head, double bottom, double top, double greatest) = (stations[0].X, stations[^1].X, 0, 0, 0);
        foreach (Station station in stations)
        {
            // Where a moment jumps at an end, its larger side counts.
            double value = moment(station);
            bottom = station.X == foot ? Math.MaxMagnitude(bottom, value) : bottom;
            top = station.X == head ? Math.MaxMagnitude(top, value) : top;
            greatest = Math.Max(greatest, Math.Abs(value));
        }

        (double allowed, double up, double down) = (Rounding + (Straight * greatest), 0, 0);
        foreach (Station station in stations)
        {
            (double share, double value) = ((station.X - foot) / (head - foot), moment(station));
            double beyond = value - (bottom + (share * (top - bottom)));
            bool peaks = Math.Abs(value) > Rounding + Math.Max(Math.Abs(bottom), Math.Abs(top));
            if (share is > 0 and < 1 && beyond * value > 0 && (peaks || Math.Abs(beyond) > allowed))
            {
                double parabola = beyond / (4 * share * (1 - share));
                (up, down) = (Math.Max(up, parabola), Math.Min(down, parabola));
            }
        }

        (double larger, double smaller) = up >= -down ? (up, down) : (down, up);
        bool missesSome = false;
        foreach (Station station in stations)
        {
            (double share, double value) = ((station.X - foot) / (head - foot), moment(station));
            double reached = bottom + (share * (top - bottom + (4 * (1 - share) * larger)));
            missesSome |= share is > 0 and < 1 && Math.Sign(value) * (value - reached) > allowed;
        }

        return (new MomentLine(bottom, top, larger), missesSome ? new MomentLine(bottom, top, smaller) : null);
    }
}
