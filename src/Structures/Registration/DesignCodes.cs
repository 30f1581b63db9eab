using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.Aci318;
using GpuSections.Structures.Codes.Annexes;
using GpuSections.Structures.Codes.En1990;
using GpuSections.Structures.Codes.En1992;
using GpuSections.Structures.Codes.En1994;
using GpuSections.Structures.Codes.Sia262;
using GpuSections.Structures.Sections;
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
        (En1992Code.Of2004, [.. EurocodeAnnexes, Uk.Annex]),
        (En1992Code.Of2023, []),
        (En1994Code.Of2004, EurocodeAnnexes),
        (Sia262Code.Of2013, []),
        (Sia262Code.Of2025, []),
        (Aci318Code.Of2019, []),
    ];

    public static readonly Key
        CodeKey = new("code", "The design code.") { Words = Entries.Select(entry => entry.Kind.Name) },
        AnnexKey = new("annex", "The national annex.")
        { Words = Entries.SelectMany(entry => entry.Annexes).Select(annex => annex.Name) },
        NationalKey = new("national", "Values in place of the code's or the annex's, or the path of a file with them.")
        { Children = NationalKeys() };

    private static readonly ChoiceKey<bool> SituationKey = new("situation", "The design situation.",
        [("persistent", false), ("accidental", true)], "persistent");

    public static readonly Key[] JobKeys = [CodeKey, AnnexKey, SituationKey, NationalKey];

    /// <summary>A job without a code combines actions by EN 1990, with the recommended values.</summary>
    public static CodeRegister Register { get; } = new(
        [.. Entries.Select(entry => entry.Kind.Create(entry.Kind.Name, new NationalValues(entry.Kind.Parameters)))],
        new Combinations(new NationalValues(Combinations.Parameters)));

    /// <summary>The codes in both situations, which together offer every word.</summary>
    public static CodeRegister InEverySituation => Register with
    {
        All =
        [
            .. Register.All,
            .. Entries.Select(entry =>
                entry.Kind.Create(entry.Kind.Name, new NationalValues(entry.Kind.Parameters, isAccidental: true))),
        ],
    };

    /// <summary>Null for a job without <c>code</c>.</summary>
    public static DesignCode? Bind(SettingsMap job)
    {
        if (!job.Has(CodeKey))
        {
            string hint = Spelling.Hint("", CodeKey.Words);
            return JobKeys.FirstOrDefault(job.Has) is { } key
                ? throw job.JobFault(key, $"needs the key 'code'. {hint}")
                : null;
        }

        (CodeKind kind, NationalAnnex[] annexes) =
            job.Choice(CodeKey, [.. Entries.Select(entry => (entry.Kind.Name, entry))]).Fixed(NationalValues.SameInAll);
        if (job.Has(AnnexKey) && annexes.Length == 0)
        {
            throw job.JobFault(AnnexKey, $"no annex is known for {kind.Name}. Set its values under 'national'.");
        }

        NationalAnnex? annex = job.Has(AnnexKey)
            ? job.Choice(AnnexKey, [.. annexes.Select(each => (each.Name, each))]).Fixed(NationalValues.SameInAll)
            : null;
        bool isAccidental = job.Choice(SituationKey).Fixed(NationalValues.SameInAll);
        SettingsMap? given = job.Has(NationalKey) ? job.Map(NationalKey) : null;
        return kind.Create(kind.Name, new NationalValues(kind.Parameters, annex, isAccidental, given));
    }

    /// <summary>The job's materials and section, under its code.</summary>
    public static SectionSource BindSections(SettingsMap job, BindingContext context) =>
        new(job, Bind(job), Register, context);

    /// <summary>Only the schema and the manual go through them, so a run does not make them.</summary>
    private static IEnumerable<Key> NationalKeys()
    {
        foreach (NationalParameter parameter in Entries.SelectMany(entry => entry.Kind.Parameters).Distinct())
        {
            IEnumerable<string> codes =
                Entries.Where(entry => entry.Kind.Parameters.Contains(parameter)).Select(entry => entry.Kind.Name);
            yield return parameter.Declare($"{parameter.Hint} For {string.Join(", ", codes)}.");
        }

        yield return new(NationalValues.AccidentalKey, "The numbers that hold with 'situation: accidental'.")
        {
            Entry = new("value", "Any of the numbers under 'national'."),
        };
    }
}
