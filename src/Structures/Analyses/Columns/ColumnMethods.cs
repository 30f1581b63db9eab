using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>
/// Binds <c>method</c> to one that the job's code supplies. Without a code, there is only the general one.
/// </summary>
internal static class ColumnMethods
{
    public static readonly Key Key = new("method", "How second order is found.");

    /// <summary>Allows only the keys that are shared or belong to a method that <c>method</c> can name.</summary>
    public static ChoiceSetting<ColumnMethodKind> Bind(AnalysisInput input)
    {
        ColumnMethodKind[] all = OfAllCodes(input.Codes);
        IEnumerable<Key> own = all.SelectMany(kind => kind.Keys);
        ChoiceSetting<ColumnMethodKind> method = BindName(input);
        if (own.Except(method.Possible.SelectMany(kind => kind.Keys)).FirstOrDefault(input.Settings.Has) is not { } key)
        {
            return method;
        }

        // Another code may give the same method more keys.
        ColumnMethodKind[] owners = Array.FindAll(all, kind => kind.Keys.Contains(key));
        ColumnMethodKind[] namesakes = [.. owners.Where(owner => method.Possible.Any(kind => kind.Name == owner.Name))];
        throw input.Settings.JobFault(key, namesakes.Length > 0
            ? input.Codes.Needs(code => code.ColumnMethods.Intersect(namesakes).Any())
            : $"belongs to another method: {Names(owners)}.");
    }

    /// <summary>Binds <c>method</c> alone.</summary>
    public static ChoiceSetting<ColumnMethodKind> BindName(AnalysisInput input) =>
        input.Settings.Choice(Key, word => Find(word, input));

    /// <summary>Those of a column with any method.</summary>
    public static Key[] Keys(CodeRegister codes) =>
    [
        Key.Offering(OfAllCodes(codes).Select(kind => kind.Name)), .. ColumnSettings.Keys, FlatSections.CreepKey,
        Limits.Key, ColumnLoads.Key, .. OfAllCodes(codes).SelectMany(kind => kind.Keys),
    ];

    public static ColumnMethodKind[] OfAllCodes(CodeRegister codes) =>
        [.. codes.All.SelectMany(code => code.ColumnMethods).Distinct()];

    private static ParseResult<ColumnMethodKind> Find(string word, AnalysisInput input)
    {
        bool IsNamed(ColumnMethodKind kind) => kind.Name.Equals(word, StringComparison.OrdinalIgnoreCase);
        IReadOnlyList<ColumnMethodKind> offered = input.Code?.ColumnMethods ?? [GeneralColumnMethod.Kind];
        if (offered.FirstOrDefault(IsNamed) is { } found)
        {
            return new(found);
        }

        ColumnMethodKind[] all = OfAllCodes(input.Codes);
        if (!all.Any(IsNamed))
        {
            return new(
                null!, $"'{word}' is not known. {Spelling.Hint(word, all.Select(kind => kind.Name).Distinct())}");
        }

        if (input.Code is not { } code)
        {
            return new(null!, $"'{word}' needs the key 'code'. Without one, choose from: {Names(offered)}.");
        }

        string annex = code.National.Annex is { } used ? $" with annex {used.Name}" : "";
        string choices = offered.Count > 0 ? $"Choose from: {Names(offered)}." : "It has none for columns here.";
        return new(null!, $"{code.Name}{annex} has no method '{word}'. {choices}");
    }

    private static string Names(IEnumerable<ColumnMethodKind> kinds) =>
        string.Join(", ", kinds.Select(kind => kind.Name).Distinct());
}

/// <summary>A method as a job names it.</summary>
/// <param name="Name">The value of <c>method</c>.</param>
/// <param name="Keys">Its own keys under <c>analysis</c>.</param>
/// <param name="Bind">Binds those keys, and adds its result columns.</param>
internal sealed record ColumnMethodKind(string Name, Key[] Keys, Func<ColumnJob, IColumnMethod> Bind)
{
    /// <summary>As a sentence names it.</summary>
    public required string Title { get; init; }

    /// <summary>What a chart says of its curves, after a space.</summary>
    public string ChartNote { get; init; } = "";

    /// <summary>Those of its keys that a chart of slender columns takes too.</summary>
    public Key[] ChartKeys { get; init; } = [];

    /// <summary>Whether it works with the real strengths, and not with design values.</summary>
    public bool UsesRealStrengths { get; init; }

    /// <summary>Whether it works with an effective length, unlike the general method.</summary>
    public bool IsCodeMethod { get; } = Keys.Contains(EffectiveLengthSettings.Key);
}
