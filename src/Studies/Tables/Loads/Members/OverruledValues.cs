using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables.Loads.Members;

/// <summary>
/// Values of members that no formula reads, while the job has a key of that name. The rows would show a value that was
/// not computed, so they say which one was.
/// </summary>
internal sealed class OverruledValues
{
    private readonly List<(JobEntry Key, MemberValues Values)> _found = [];

    /// <summary>Notes that the job's key wins over these values. Given by axis, it wins about each.</summary>
    public void Add(JobEntry key, MemberValues values)
    {
        IEnumerable<JobEntry> keys = key.Value is JobMap { Entries: [{ Key: "about_y" or "about_z" }, ..] axes }
            ? axes.Select(axis => axis with { Key = $"{key.Key}.{axis.Key}" })
            : [key];
        _found.AddRange(keys.Select(each => (each, values)));
    }

    /// <summary>Warns of them, and gives each member concerned a remark for its rows.</summary>
    public void Tell(string[] members, Dictionary<string, string> remarks, Action<string> warn)
    {
        foreach ((JobEntry key, MemberValues values) in _found)
        {
            string used = $"{key.Key}: the job's {(key.Value as JobScalar)?.Text ?? "value"} is used";
            string[] concerned = Array.FindAll(members, member => Differs(key, values.Text(member)));
            foreach (string member in concerned)
            {
                string remark = $"{used}, not this member's {values.Text(member)}.";
                remarks[member] = remarks.TryGetValue(member, out string? earlier) ? $"{earlier} {remark}" : remark;
            }

            if (concerned is [var first, ..])
            {
                string remedy = values.Name is "length" or "supports"
                    ? "Leave the key out"
                    : $"Write '{key.Key}: ={values.Name}'";
                warn($"{key.Place}: {used}, although {values.Parameter.Place.File} gives '{first}' its own, "
                    + $"{values.Text(first)}. {remedy} to use each member's. Members: {Listing.Of(concerned)}.");
            }
        }
    }

    private static bool Differs(JobEntry key, string? own) =>
        own is not null && !(key.Value is JobScalar given && AreSame(given.Text, own));

    private static bool AreSame(string given, string own) =>
        JobNumber.TryParse(given, out double a) && JobNumber.TryParse(own, out double b)
            ? a == b
            : given.Equals(own, StringComparison.OrdinalIgnoreCase);
}
