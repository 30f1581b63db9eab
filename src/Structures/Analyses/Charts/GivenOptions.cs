using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The options that a job gives a method. They change the curves, so the page repeats them.</summary>
internal sealed class GivenOptions(SettingsMap analysis, Key[] keys)
{
    private static readonly Key[] ToldElsewhere = [AxialDiagram.AxisKey, FlatSections.CreepKey, Limits.Key];

    private readonly (string Key, TextSetting Value)[] _given =
        [.. keys.Except(ToldElsewhere).SelectMany(key => Bind(analysis, key))];

    /// <summary>One sentence, or none.</summary>
    public string[] Note(double[] variant) => _given.Where(each => each.Value.Find(variant) is not null)
        .Select(each => $"{each.Key} = {each.Value.Find(variant)}").ToArray() is [_, ..] options
        ? [ChartNotes.Plain($"Options: {string.Join(", ", options)}.")]
        : [];

    private static IEnumerable<(string, TextSetting)> Bind(SettingsMap map, string key) => map.Find(key) switch
    {
        JobScalar => [(key, map.Text(key))],
        JobMap inner => inner.Entries.SelectMany(entry => Bind(map.Map(key), entry.Key))
            .Select(each => ($"{key}.{each.Item1}", each.Item2)),
        _ => [],
    };
}
