using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994;
using GpuSections.Structures.Codes.Sia262;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Registration;

/// <summary>The register of codes, and the keys of a job that choose one.</summary>
internal static class DesignCodes
{
    private const string SameInAll = "must be the same in every variant, since the manifest records it. Run a job for each.";

    private static readonly Entry[] Entries =
    [
        new("EN1992-1-1:2004", Standard.En1992Of2004, ["DE", "AT"], Annexes.AllValues, choice => new En1992Code(choice)),
        new("EN1992-1-1:2023", Standard.En1992Of2023, [], En1992Of2023Code.Values, choice => new En1992Of2023Code(choice)),
        new("EN1994-1-1:2004", Standard.En1994Of2004, ["DE", "AT"], En1994Code.Values, choice => new En1994Code(choice)),
        new("SIA262:2013", Standard.Sia262Of2013, [], (_, _) => Sia262Code.Values(), choice => new Sia262Code(choice)),
        new("SIA262:2025", Standard.Sia262Of2025, [], (_, _) => Sia262Code.Values(), choice => new Sia262Code(choice)),
    ];

    public static IReadOnlyList<string> JobKeys { get; } = ["code", "annex", "situation", "national"];

    /// <summary>Null for a job without <c>code</c>.</summary>
    public static DesignCode? Bind(SettingsMap job)
    {
        if (!job.Has("code"))
        {
            return JobKeys.FirstOrDefault(job.Has) is { } key
                ? throw job.JobFault(key, $"needs the key 'code'. {Spelling.Hint("", Entries.Select(each => each.Name))}")
                : null;
        }

        Entry code = Fixed(job.Choice("code", [.. Entries.Select(entry => (entry.Name, entry))]));
        string? annex = !job.Has("annex") ? null
            : code.Annexes.Length > 0 ? Fixed(job.Choice("annex", [.. code.Annexes.Select(name => (name, name))]))
            : throw job.JobFault("annex", $"no annex is known for {code.Name}. Set its values under 'national'.");
        bool accidental = Fixed(job.Choice("situation", [("persistent", false), ("accidental", true)], "persistent"));
        Dictionary<NationalParameter, double> values = code.Values(annex, accidental);
        if (job.Has("national"))
        {
            Override(values, job.Map("national"));
        }

        return code.Create(new CodeChoice(code.Name, code.Standard, annex, accidental, values));
    }

    private static void Override(Dictionary<NationalParameter, double> values, SettingsMap given)
    {
        given.Allow([.. values.Keys.Select(value => value.Key)]);
        foreach (NationalParameter value in values.Keys.Where(value => given.Has(value.Key)).ToArray())
        {
            values[value] = value.Rule is not null
                ? given.Number(value.Key, value.Rule).Constant ?? throw given.JobFault(value.Key, SameInAll)
                : given.Flag(value.Key, false) is { Varies: false } flag ? (flag[[]] ? 1 : 0)
                : throw given.JobFault(value.Key, SameInAll);
        }
    }

    private static T Fixed<T>(ChoiceSetting<T> choice) => choice.Varies ? throw choice.JobFault(SameInAll) : choice[[]];

    private sealed record Entry(
        string Name, Standard Standard, string[] Annexes, Func<string?, bool, Dictionary<NationalParameter, double>> Values,
        Func<CodeChoice, DesignCode> Create);
}
