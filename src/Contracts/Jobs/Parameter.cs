namespace GpuSections.Contracts.Jobs;

/// <summary>
/// A swept quantity. A variant holds one double per parameter: the number itself, or for a text parameter the
/// index into <paramref name="Texts"/>. NaN is an empty cell of a variant table.
/// </summary>
internal sealed record Parameter(string Name, Place Place, IReadOnlyList<string>? Texts = null)
{
    /// <summary>For a column of a table, the line in which each of its texts first stands.</summary>
    public IReadOnlyList<int>? Lines { get; init; }

    /// <summary>
    /// A sentence that tells where the text stands, if <paramref name="texts"/> are those of a table's column, and else
    /// nothing.
    /// </summary>
    public static string Origin(IEnumerable<Parameter> parameters, IReadOnlyList<string>? texts, int index) =>
        parameters.FirstOrDefault(parameter => parameter.Lines is not null && parameter.Texts == texts) is { } column
            ? $" It stands in {column.Place with { Line = column.Lines![index] }}, in the column '{column.Name}'."
            : "";

    /// <summary>Whether it is a column of the member data, which may stand in for a key of the job.</summary>
    public bool IsOfMember { get; init; }
}
