using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections.Bars;

/// <summary>
/// Whether placed bars can be built. A bar given by its area may stand for a layer, so it has no outline to check.
/// </summary>
internal static class BarChecks
{
    /// <summary>Bundled bars touch, and their coordinates are rounded.</summary>
    private const double Slack = 0.97;

    /// <summary>In mm; closer bars are one bar given twice, or coordinates in metres.</summary>
    private const double LeastSpacing = 0.5;

    /// <summary>The group at fault, and what is wrong.</summary>
    public static (int Group, string Problem)? FindFault(ReadOnlySpan<PlacedBar> bars, Drawing drawing) =>
        FindOverlap(bars) ?? FindOverfilledHost(bars, drawing);

    /// <summary>A bar whose centre lies inside the section, but not its whole outline.</summary>
    public static PlacedBar? FindProtruding(ReadOnlySpan<PlacedBar> bars, Drawing drawing)
    {
        ReadOnlySpan<Point> sides = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];
        foreach (PlacedBar bar in bars)
        {
            foreach (Point side in bar.Diameter is null ? [] : sides)
            {
                if (drawing.MaterialAt(bar.At + Slack * bar.Diameter!.Value / 2 * side) is null)
                {
                    return bar;
                }
            }
        }

        return null;
    }

    private static (int, string)? FindOverlap(ReadOnlySpan<PlacedBar> bars)
    {
        for (int i = 1; i < bars.Length; i++)
        {
            ref readonly PlacedBar bar = ref bars[i];
            foreach (ref readonly PlacedBar other in bars[..i])
            {
                Point apart = bar.At - other.At;
                double needed = Slack * (bar.Diameter + other.Diameter) / 2
                    ?? (bar.Material == other.Material ? LeastSpacing : 0);
                if (apart.Dot(apart) < needed * needed)
                {
                    (string here, string there) = (PointSetting.Show(bar.At), PointSetting.Show(other.At));
                    return (bar.Group, $"the bar at {here} overlaps the one at {there}: bars cannot lie on top of each other.");
                }
            }
        }

        return null;
    }

    private static (int, string)? FindOverfilledHost(ReadOnlySpan<PlacedBar> bars, Drawing drawing)
    {
        for (int i = 0; i < drawing.Areas.Count; i++)
        {
            double left = drawing.Sizes[i];
            foreach (ref readonly PlacedBar bar in bars)
            {
                if (bar.Host == drawing.Areas[i].Material && (left -= bar.Area) <= 0)
                {
                    return (bar.Group, $"the bars in '{bar.Host}' take more than its {Setting.Show(drawing.Sizes[i])} mm².");
                }
            }
        }

        return null;
    }
}
