namespace GpuSections.Contracts.Jobs;

/// <summary>
/// A swept quantity. A variant holds one double per parameter: the number itself, or for a text parameter the
/// index into <paramref name="Texts"/>. NaN is an empty cell of a variant table.
/// </summary>
internal sealed record Parameter(string Name, Place Place, IReadOnlyList<string>? Texts = null)
{
    /// <summary>Whether it is a column of the member data, which may stand in for a key of the job.</summary>
    public bool IsOfMember { get; init; }
}
