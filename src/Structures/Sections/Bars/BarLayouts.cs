using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Bars;

/// <summary>The centres of a group's bars, given the section's bounding box.</summary>
internal delegate Point[] BarLayout(ReadOnlySpan<double> variant, Bounds section);

/// <summary>The ways to place a group of bars. Mirrored bars get exactly mirrored coordinates.</summary>
internal static class BarLayouts
{
    private static readonly NumberRule Count = NumberRule.Whole(0, SectionLimits.Bars);
    private static readonly NumberRule PerFace = NumberRule.Whole(2, SectionLimits.Bars);

    public static IReadOnlyList<(string Key, Func<SettingsMap, Setting, BarLayout> Bind)> All { get; } =
    [
        ("at", (group, _) => At(group)),
        ("line", (group, _) => Line(group.Map("line").Allow("from", "to", "count"))),
        ("ring", (group, _) => Ring(group.Map("ring").Allow("count", "radius"))),
        ("perimeter", (group, section) => Perimeter(group.Map("perimeter").Allow("ny", "nz", "edge"), section)),
    ];

    private static BarLayout At(SettingsMap group)
    {
        PointSetting[] points = group.Require("at") is JobList { Items: [JobScalar, ..] }
            ? [new PointSetting(group, "at")]
            : PointSetting.List(group, "at", group.Require("at"), SectionLimits.Bars);
        return (variant, _) => PointSetting.Read(points, variant);
    }

    private static BarLayout Line(SettingsMap line)
    {
        PointSetting from = new(line, "from"), to = new(line, "to");
        NumberSetting count = line.Number("count", Count);
        return (variant, _) =>
        {
            (Point first, Point last, var bars) = (from[variant], to[variant], new Point[count.Whole(variant)]);
            for (int i = 0; i < bars.Length; i++)
            {
                bars[i] = new Point(Spread(first.Y, last.Y, i, bars.Length), Spread(first.Z, last.Z, i, bars.Length));
            }

            return bars;
        };
    }

    private static BarLayout Ring(SettingsMap ring)
    {
        NumberSetting count = ring.Number("count", Count), radius = ring.Number("radius", SectionLimits.Distance);
        return (variant, section) =>
        {
            var bars = new Point[count.Whole(variant)];
            for (int i = 0; i < bars.Length; i++)
            {
                // The angle is π half / n, folded into the first quadrant.
                int n = bars.Length, half = 2 * Math.Min(i, n - i);
                Point folded = Point.Direction(180.0 * Math.Min(half, n - half) / n);
                var direction = new Point(2 * half > n ? -folded.Y : folded.Y, 2 * i > n ? -folded.Z : folded.Z);
                bars[i] = section.Centre + radius[variant] * direction;
            }

            return bars;
        };
    }

    private static BarLayout Perimeter(SettingsMap perimeter, Setting wholeSection)
    {
        NumberSetting alongY = perimeter.Number("ny", PerFace), alongZ = perimeter.Number("nz", PerFace);
        NumberSetting edge = perimeter.Number("edge", SectionLimits.Distance);
        return (variant, section) =>
        {
            (int ny, int nz, Bounds box) = (alongY.Whole(variant), alongZ.Whole(variant), section.Grown(-edge[variant]));
            if (box.Width < 0 || box.Height < 0)
            {
                throw edge.Fault($"{Setting.Show(edge[variant])} puts the bars outside their half of the section.", wholeSection);
            }

            var bars = new Point[2 * (ny + nz - 2)];
            for (int row = 0, next = 0; row < nz; row++)
            {
                for (int column = 0; column < ny; column += row == 0 || row == nz - 1 ? 1 : ny - 1)
                {
                    bars[next++] = new Point(Spread(box.MinY, box.MaxY, column, ny), Spread(box.MinZ, box.MaxZ, row, nz));
                }
            }

            return bars;
        };
    }

    /// <summary>One of some evenly spaced values, ends included. A single one lies in the middle.</summary>
    private static double Spread(double from, double to, int index, int count) =>
        (from + to) / 2 + (count == 1 ? 0 : (to - from) / 2 * (2 * index - count + 1) / (count - 1));
}
