namespace GpuSections.Kernels.Tables;

/// <summary>
/// A section for bending in one direction, which becomes its y. Only the width at each y then counts, so opposite edges
/// merge into one and so do bars at one level. Its moments in z have no meaning.
/// </summary>
internal static class Projection
{
    private const double Rounding = 1e-11;

    public static SectionTable Of(SectionTable section, bool alongZ)
    {
        double[] from = section.Numbers;
        int[] entries = [.. section.Layout.Entries];
        (double reach, double across) = alongZ ? (from[Scale.Z], from[Scale.Y]) : (from[Scale.Y], from[Scale.Z]);
        List<double> numbers = new(from.Length) { reach, across, from[Scale.Stiffness], from[Scale.Strain] };
        double tolerance = Rounding * (reach + across);

        // An offset may vary across the width, so such a section is only turned.
        int lastZone = ZoneEntry.First + (entries[ZoneEntry.Zones] - 1) * ZoneEntry.Count;
        bool merges = entries[lastZone + ZoneEntry.HasOffset] == 0;
        for (int zone = ZoneEntry.First; zone <= lastZone; zone += ZoneEntry.Count)
        {
            for (int run = ZoneEntry.Numbers; run < ZoneEntry.End; run++)
            {
                double[] records = from[section.Layout.Entries[zone + run]..section.Layout.Entries[zone + run + 1]];
                if (alongZ)
                {
                    Turn(records, run);
                }

                entries[zone + run] = numbers.Count;
                numbers.AddRange(run switch
                {
                    ZoneEntry.Edges when merges => Strips(records, tolerance),
                    ZoneEntry.Points when merges => Levels(records, tolerance),
                    ZoneEntry.Fibres => Outermost(records),
                    _ => records,
                });
            }

            entries[zone + ZoneEntry.End] = numbers.Count;
            entries[zone + ZoneEntry.HasRims] = 0;
        }

        return new SectionTable(new SectionLayout(entries), [.. numbers]);
    }

    /// <summary>A quarter turn, which takes z to y.</summary>
    private static void Turn(double[] records, int run)
    {
        (int first, int step) = run switch
        {
            ZoneEntry.Numbers => (ZoneNumber.OffsetY, 2),
            ZoneEntry.Pieces => (records.Length, 1),
            ZoneEntry.Edges => (EdgeNumber.Y, EdgeNumber.SpanY),
            ZoneEntry.Discs => (DiscNumber.Y, DiscNumber.Count),
            ZoneEntry.Points => (PointNumber.Y, PointNumber.Count),
            _ => (FibreNumber.Y, FibreNumber.Count),
        };
        for (int at = first; at < records.Length; at += step)
        {
            (records[at], records[at + 1]) = (records[at + 1], -records[at]);
        }
    }

    /// <summary>One edge between each two levels, at the width of the area.</summary>
    private static double[] Strips(double[] edges, double tolerance)
    {
        List<double> levels = [], strips = [];
        for (int at = 0; at < edges.Length; at += EdgeNumber.Count)
        {
            levels.Add(edges[at + EdgeNumber.Y]);
        }

        levels.Sort();
        for (int lower = 0, upper = 1; upper < levels.Count; lower = upper++)
        {
            double low = levels[lower], high = levels[upper], atLow = 0, atHigh = 0;
            for (int at = 0; at < edges.Length && high - low > tolerance; at += EdgeNumber.Count)
            {
                double y = edges[at + EdgeNumber.Y], z = edges[at + EdgeNumber.Z];
                double dy = edges[at + EdgeNumber.SpanY], dz = edges[at + EdgeNumber.SpanZ];
                if (((low + high) / 2 - y) / dy is > 0 and < 1)
                {
                    atLow -= Math.Sign(dy) * (z + dz * (low - y) / dy);
                    atHigh -= Math.Sign(dy) * (z + dz * (high - y) / dy);
                }
            }

            if (Math.Abs(atLow) + Math.Abs(atHigh) > tolerance)
            {
                strips.AddRange(high, atHigh, low - high, atLow - atHigh);
            }
        }

        return [.. strips];
    }

    private static double[] Levels(double[] points, double tolerance)
    {
        List<double> levels = [];
        for (int at = 0; at < points.Length; at += PointNumber.Count)
        {
            int level = 0;
            while (level < levels.Count && Math.Abs(levels[level] - points[at]) > tolerance)
            {
                level += PointNumber.Count;
            }

            if (level == levels.Count)
            {
                levels.AddRange(points[at], 0, 0);
            }

            levels[level + PointNumber.Area] += points[at + PointNumber.Area];
        }

        return [.. levels];
    }

    private static double[] Outermost(double[] fibres)
    {
        (double least, double most) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int at = 0; at < fibres.Length; at += FibreNumber.Count)
        {
            least = Math.Min(least, fibres[at + FibreNumber.Y] - fibres[at + FibreNumber.Radius]);
            most = Math.Max(most, fibres[at + FibreNumber.Y] + fibres[at + FibreNumber.Radius]);
        }

        return fibres.Length == 0 ? [] : [least, 0, 0, most, 0, 0];
    }
}
