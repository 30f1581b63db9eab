using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>The columns of member data that give supports and effective lengths without a formula in the job.</summary>
/// <param name="analysis">The map with the keys of the column.</param>
internal sealed partial class MemberColumns(SettingsMap analysis)
{
    /// <summary>A job that reads a column in these has its own use for it, as in <c>length: =l0_y</c>.</summary>
    private static readonly string[] FrameKeys =
        [ColumnSettings.LengthKey, SupportSettings.SupportsKey, EffectiveLengthSettings.Key, ColumnSettings.HeldKey];

    public static IReadOnlyList<string> Names { get; } = ["supports", "supports_y", "supports_z", "l0", "l0_y", "l0_z"];

    /// <summary>Those that look as if they were meant as one of <see cref="Names"/>, and that no key reads.</summary>
    public IEnumerable<string> Misnamed => analysis.Parameters
        .Where(parameter => parameter.IsOfMember
            ? LikeAName().IsMatch(parameter.Name) && !Names.Contains(parameter.Name)
            : parameter.Name is "supports_y" or "supports_z" or "l0_y" or "l0_z")
        .Select(parameter => parameter.Name)
        .Where(name => !IsRead(name, analysis.Keys));

    /// <summary>Null if the members have no such column, or the job has its own use for it.</summary>
    public MemberColumn? Unclaimed(string name) => IsRead(name, FrameKeys) ? null : Find(name);

    /// <summary>Null if the members have no such column.</summary>
    public MemberColumn? Find(string name)
    {
        foreach ((int index, Parameter parameter) in analysis.Parameters.Index())
        {
            if (parameter.IsOfMember && parameter.Name == name)
            {
                var entry = new JobEntry(parameter.Place, name, new JobScalar(parameter.Place, $"={name}"));
                SettingsMap keys = analysis.Map(new JobMap(parameter.Place, [entry]), "member_data");
                return new MemberColumn(parameter, index, keys);
            }
        }

        return null;
    }

    private static bool Reads(JobNode? node, string name) => node switch
    {
        JobScalar { Text: var text } => text.TrimStart().StartsWith('=') && NotOfAName().Split(text).Contains(name),
        JobMap map => map.Entries.Any(entry => Reads(entry.Value, name)),
        _ => false,
    };

    private bool IsRead(string name, IEnumerable<string> keys) => keys.Any(key => Reads(analysis.Find(key), name));

    [GeneratedRegex("^(l_?0|supports?_?(about_?)?[yz]$)", RegexOptions.IgnoreCase)]
    private static partial Regex LikeAName();

    [GeneratedRegex(@"\W+")]
    private static partial Regex NotOfAName();
}

/// <summary>A column of the member data.</summary>
/// <param name="Parameter">As formulas see it.</param>
/// <param name="Index">Its place in a variant.</param>
/// <param name="Keys">A map whose only key has its name and reads it.</param>
internal sealed record MemberColumn(Parameter Parameter, int Index, SettingsMap Keys)
{
    public bool IsFilled(ReadOnlySpan<double> variant) => !double.IsNaN(variant[Index]);

    /// <summary>Of a filled cell. Null in a column of numbers.</summary>
    public string? Text(ReadOnlySpan<double> variant) => Parameter.Texts?[(int)variant[Index]];
}
