using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables.Loads.Members;

/// <summary>
/// Finds values of members that no formula reads, while the job has a key of that name. The rows would show a value
/// that was not computed, so they say which one was.
/// </summary>
internal sealed class OverruledValues
{
    private readonly List<(JobEntry Key, MemberValues Values)> _found = [];

    /// <summary>Notes that the job's key wins over these values.</summary>
    public void Add(JobEntry key, MemberValues values) => _found.Add((key, values));

    /// <summary>The column of results that tells each member; null if the job agrees with all of them.</summary>
    public MemberValues? Column(string name, Place place, IEnumerable<string> members) =>
        MemberValues.OfTexts(name, place, members.Select(member => (member, (string?)string.Join("; ", _found
            .Where(each => Differs(each.Key, each.Values, member))
            .Select(each => $"{each.Key.Key}: {Shown(each.Key)} is used, not {each.Values.Text(member)}")))));

    public void Warn(string[] members, Action<string> warn)
    {
        foreach ((JobEntry key, MemberValues values) in _found)
        {
            if (Array.FindAll(members, member => Differs(key, values, member)) is [var first, ..] others)
            {
                string remedy =
                    key.Key is "length" or "supports" ? "Leave the key out" : $"Write '{key.Key}: ={values.Name}'";
                warn($"{key.Place}: {key.Key}: {Shown(key)} is used, although {values.Parameter.Place.File} gives "
                    + $"'{first}' its own, {values.Text(first)}. {remedy} to use each member's. Members: "
                    + $"{Listing.Of(others)}.");
            }
        }
    }

    private static string Shown(JobEntry key) =>
        key.Value is JobScalar value ? $"the job's {value.Text}" : "the job's value";

    private static bool Differs(JobEntry key, MemberValues values, string member) =>
        values.Text(member) is { } own && !(key.Value is JobScalar given && AreSame(given.Text, own));

    private static bool AreSame(string given, string own) =>
        JobNumber.TryParse(given, out double a) && JobNumber.TryParse(own, out double b)
            ? a == b
            : given.Equals(own, StringComparison.OrdinalIgnoreCase);
}
