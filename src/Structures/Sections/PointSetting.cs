using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Sections;

/// <summary><c>[y, z]</c>, where either may be a formula.</summary>
internal sealed class PointSetting : Setting
{
    private readonly NumberSetting _y;
    private readonly NumberSetting _z;

    public PointSetting(SettingsMap map, string key)
        : this(map, key, map.Require(key))
    {
    }

    private PointSetting(SettingsMap map, string key, JobNode node)
        : base(node.Place, $"{map.Path}.{key}") =>
        (_y, _z) = map.Pair(node, key, "[y, z]", SectionLimits.Coordinate, SectionLimits.Coordinate);

    public override bool Varies => _y.Varies || _z.Varies;

    public Point this[ReadOnlySpan<double> variant] => new(_y[variant], _z[variant]);

    public static PointSetting[] List(SettingsMap map, string key, JobNode list, int limit) =>
        [.. map.List(list, key, limit).Select(item => new PointSetting(map, key, item))];

    public static Point[] Read(PointSetting[] settings, ReadOnlySpan<double> variant)
    {
        var points = new Point[settings.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = settings[i][variant];
        }

        return points;
    }

    public static string Show(Point point) => $"[{Show(Math.Round(point.Y, 6))}, {Show(Math.Round(point.Z, 6))}]";
}
