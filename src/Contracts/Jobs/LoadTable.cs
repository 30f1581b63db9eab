namespace GpuSections.Contracts.Jobs;

/// <summary>Loads or strain planes from a file, in the product's own units and signs.</summary>
/// <param name="File">The file's name for messages.</param>
/// <param name="Lines">The line of each row in that file.</param>
/// <param name="Values">One column for each key asked for: null where the file lacks it, NaN in an empty cell.</param>
/// <param name="Names">Each row's <c>name</c>, if the file has that column.</param>
/// <param name="Members">Each row's <c>member</c>, if the file has that column.</param>
internal sealed record LoadTable(string File, int[] Lines, double[]?[] Values, string?[]? Names, string?[]? Members);

/// <summary>Reads the table that <paramref name="path"/> names, with the columns <paramref name="keys"/>.</summary>
internal delegate LoadTable LoadTableReader(JobScalar path, IReadOnlyList<string> keys);
