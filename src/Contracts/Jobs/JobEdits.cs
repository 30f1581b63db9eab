using System.Globalization;

namespace GpuSections.Contracts.Jobs;

/// <summary>Makes changed copies of a job's maps.</summary>
internal static class JobEdits
{
    public static JobMap Without(this JobMap map, params string[] keys) =>
        map with { Entries = [.. map.Entries.Where(entry => !keys.Contains(entry.Key))] };

    public static JobMap With(this JobMap map, string key, JobNode value) =>
        map with { Entries = [.. map.Without(key).Entries, new JobEntry(value.Place, key, value)] };

    public static JobMap With(this JobMap map, string key, string text) => map.With(key, new JobScalar(map.Place, text));

    /// <summary>Gives the key this text if the map lacks it.</summary>
    public static JobMap WithDefault(this JobMap map, string key, string text) =>
        map.Find(key) is null ? map.With(key, text) : map;

    /// <summary>Leaves the map as it is if the value is not a number.</summary>
    public static JobMap With(this JobMap map, string key, double value) =>
        double.IsNaN(value) ? map : map.With(key, Number(map.Place, value));

    public static JobScalar Number(Place place, double value) => new(place, value.ToString("R", CultureInfo.InvariantCulture));
}
