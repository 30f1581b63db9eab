namespace GpuSections.Contracts.Jobs;

/// <summary>A job file as a tree. Scalars stay text until a reader knows what it expects of them.</summary>
internal abstract record JobNode(Place Place);

/// <summary>A single value. <paramref name="Text"/> is empty for a key without a value.</summary>
internal sealed record JobScalar(Place Place, string Text) : JobNode(Place);

internal sealed record JobList(Place Place, IReadOnlyList<JobNode> Items) : JobNode(Place);

/// <summary>Entries in the order of the file; keys are unique.</summary>
internal sealed record JobMap(Place Place, IReadOnlyList<JobEntry> Entries) : JobNode(Place)
{
    public JobNode? Find(string key) => Entries.FirstOrDefault(entry => entry.Key == key)?.Value;
}

internal sealed record JobEntry(Place Place, string Key, JobNode Value);
