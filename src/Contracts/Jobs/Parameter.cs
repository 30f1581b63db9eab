namespace GpuSections.Contracts.Jobs;

/// <summary>
/// A swept quantity. A variant holds one double per parameter: the number itself, or for a text parameter the
/// index into <paramref name="Texts"/>. NaN is an empty cell of a variant table.
/// </summary>
internal sealed record Parameter(string Name, Place Place, IReadOnlyList<string>? Texts = null)
{
    /// <summary>For a column of a table, the line in which a value first stands; 0 for one that it lacks.</summary>
    public Func<double, int>? LineOf { get; init; }

    /// <summary>Whether it is a column of the member data, which may stand in for a key of the job.</summary>
    public bool IsOfMember { get; init; }

    /// <summary>A sentence for a message that tells where a value stands in a table. Empty if none gave it.</summary>
    public string Origin(double value) => LineOf?.Invoke(value) is > 0 and var line
        ? $" It first stands in {Place with { Line = line }}, in the column '{Name}'."
        : "";
}
