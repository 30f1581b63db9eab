using System.Collections.Concurrent;

namespace GpuSections.Structures.Analyses;

/// <summary>Warns once of each remark that may stand in many rows. Threads share it.</summary>
internal sealed class AnalysisNotes(AnalysisInput input)
{
    private readonly ConcurrentDictionary<string, bool> _given = new();

    public void Warn(string? note)
    {
        if (note is not null && !_given.ContainsKey(note) && _given.TryAdd(note, true))
        {
            input.Warn($"{input.Settings.Place}: analysis: {note}");
        }
    }
}
