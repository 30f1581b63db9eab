using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Columns;

/// <summary>The form <c>{about_y, about_z}</c> of a key that may differ by the axis of bending.</summary>
internal static class AxisKeys
{
    public static ByAxis<string> Names { get; } = new("about_y", "about_z");

    /// <summary>The two keys, each made from its name and the end of its hint.</summary>
    public static Key[] Declare(Func<string, string, Key> declare) =>
        [declare(Names.Y, "for bending about y."), declare(Names.Z, "for bending about z.")];

    public static bool AreIn(JobNode? value) =>
        value is JobMap map && (map.Find(Names.Y) ?? map.Find(Names.Z)) is not null;

    /// <summary>Binds the value about each axis. One that is left out is null.</summary>
    public static ByAxis<T?> Bind<T>(SettingsMap parent, string key, Func<SettingsMap, string, T> bind)
        where T : class
    {
        SettingsMap map = parent.Map(key).Allow(Names.Y, Names.Z);
        return map.Keys.Any()
            ? Names.Select(name => map.Has(name) ? bind(map, name) : null)
            : throw map.JobFault($"has no value. Give '{Names.Y}', '{Names.Z}' or both.");
    }
}
