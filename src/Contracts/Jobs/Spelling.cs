namespace GpuSections.Contracts.Jobs;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    private const int MostChoicesListed = 30;

    /// <summary>A word that needs more edits for each letter is another word, and no typing error.</summary>
    private const double MostEditsPerLetter = 0.4;

    /// <summary>A sentence that names the nearest choice, if one is near, and lists the choices.</summary>
    public static string Hint(string typed, IEnumerable<string> choices)
    {
        string[] all = [.. choices];
        string nearest = Nearest(typed, all) is { } word ? $"Did you mean '{word}'? " : "";
        string more = all.Length > MostChoicesListed ? ", ..." : ".";
        return all.Length == 0 ? "" : $"{nearest}Choices: {string.Join(", ", all.Take(MostChoicesListed))}{more}";
    }

    public static string? Nearest(string typed, IEnumerable<string> choices)
    {
        string upper = typed.ToUpperInvariant();
        return choices
            .Where(choice => Math.Abs(choice.Length - typed.Length) <= choice.Length)
            .Select(choice => (Word: choice, Distance: Distance(upper, choice.ToUpperInvariant())))
            .Where(match => match.Distance <= Math.Max(typed.Length, match.Word.Length) * MostEditsPerLetter)
            .OrderBy(match => match.Distance)
            .Select(match => match.Word)
            .FirstOrDefault();
    }

    /// <summary>Edits between two words, where swapping two neighbours counts as one.</summary>
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(
                        Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
