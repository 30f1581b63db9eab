using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Studies.Jobs;

internal static class JobKeys
{
    public static void RefuseUnknown(JobMap map, string prefix, IEnumerable<Key> known) =>
        RefuseUnknown(map, prefix, Key.Names(known));

    public static void RefuseUnknown(JobMap map, string prefix, IReadOnlyList<string> known)
    {
        if (map.Entries.FirstOrDefault(entry => !known.Contains(entry.Key)) is { } unknown)
        {
            string hint = unknown.Key.Contains(':', StringComparison.Ordinal)
                ? "Put a space after the colon."
                : Spelling.Hint(unknown.Key, known);
            throw new InputException(unknown.Place, prefix + unknown.Key, $"unknown key. {hint}");
        }
    }
}
