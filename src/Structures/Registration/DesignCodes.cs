using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.Annexes;
using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994;
using GpuSections.Structures.Codes.Sia262;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Registration;

/// <summary>The register of codes and annexes, and the keys of a job that choose one.</summary>
internal static class DesignCodes
{
    private static readonly NationalAnnex[] EurocodeAnnexes =
    [
        De.Annex,
        At.Annex,
    ];

    private static readonly (CodeKind Kind, NationalAnnex[] Annexes)[] Entries =
    [
        (En1992Code.Of2004, EurocodeAnnexes),
        (En1992Code.Of2023, []),
        (En1994Code.Of2004, EurocodeAnnexes),
        (Sia262Code.Of2013, []),
        (Sia262Code.Of2025, []),
    ];

    public static IReadOnlyList<string> JobKeys { get; } = ["code", "annex", "situation", "national"];

    /// <summary>A job without a code combines actions by EN 1990, with the recommended values.</summary>
    public static CodeRegister Register { get; } = new(
        [.. Entries.Select(entry => entry.Kind.Create(entry.Kind.Name, new NationalValues(entry.Kind.Parameters)))],
        new Combinations(new NationalValues(Combinations.Parameters)));

    /// <summary>Null for a job without <c>code</c>.</summary>
    public static DesignCode? Bind(SettingsMap job)
    {
        if (!job.Has("code"))
        {
            string hint = Spelling.Hint("", Entries.Select(entry => entry.Kind.Name));
            return JobKeys.FirstOrDefault(job.Has) is { } key
                ? throw job.JobFault(key, $"needs the key 'code'. {hint}")
                : null;
        }

        (CodeKind kind, NationalAnnex[] annexes) =
            Fixed(job.Choice("code", [.. Entries.Select(entry => (entry.Kind.Name, entry))]));
        if (job.Has("annex") && annexes.Length == 0)
        {
            throw job.JobFault("annex", $"no annex is known for {kind.Name}. Set its values under 'national'.");
        }

        NationalAnnex? annex =
            job.Has("annex") ? Fixed(job.Choice("annex", [.. annexes.Select(each => (each.Name, each))])) : null;
        bool isAccidental = Fixed(job.Choice("situation", [("persistent", false), ("accidental", true)], "persistent"));
        SettingsMap? given = job.Has("national") ? job.Map("national") : null;
        return kind.Create(kind.Name, new NationalValues(kind.Parameters, annex, isAccidental, given));
    }

    /// <summary>The job's materials and section, under its code.</summary>
    public static SectionSource BindSections(SettingsMap job, Action<string> warn) =>
        new(job, Bind(job), Register, warn);

    private static T Fixed<T>(ChoiceSetting<T> choice) =>
        choice.Varies ? throw choice.JobFault(NationalValues.SameInAll) : choice[[]];
}
