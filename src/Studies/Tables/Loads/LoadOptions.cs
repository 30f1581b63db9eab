using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>What a job says about its tables of loads, and what its analysis takes from them.</summary>
internal sealed class LoadOptions
{
    public const string Member = "member", Name = "name", Station = "station";

    private static readonly Key
        ColumnsKey = new("columns", "A map from each key to the header that gives it."),
        UnitsKey = new("units", "A map of units, for headers that have none."),
        MembersKey = new("members", "The members to keep."),
        CasesKey = new("cases", "The load cases to keep.");

    public static readonly Key
        MemberDataKey = new("member_data", "A table with one row for each member, whose columns become parameters."),
        ModelKey = new("model", "Whether to read the model from the export's workbook, or the path of another.")
        { Words = ["true", "false"] };

    private static readonly ChoiceKey<bool?> CompressionKey = new("compression",
        "The sign of compression in the table.", [("negative", false), ("positive", true)]);

    private static readonly ChoiceKey<string> FootKey = new("foot", "Which end of a member is its foot.",
        [("start", "start"), ("end", "end"), ("heavier", "heavier")]);

    private static readonly ChoiceKey<bool> EnvelopesKey = new("envelopes",
        "Whether rows of Max and Min are checked as they stand, or in every crossing.",
        [("as-given", false), ("crossed", true)]);

    public static readonly Key[] OptionKeys =
        [ColumnsKey, UnitsKey, CompressionKey, MembersKey, CasesKey, MemberDataKey, ModelKey, FootKey, EnvelopesKey];

    private readonly JobMap _columns, _units;

    public LoadOptions(JobNode source, string key, IReadOnlyList<string> keys)
    {
        Table = Open(source, key);
        Keys = keys;
        _columns = Table.Map(ColumnsKey, [.. keys, Member, Name, Station]);
        _units = Table.Map(UnitsKey, ["force", "moment", Station, .. keys]);
        CompressionIsPositive = Table.Choice(CompressionKey);
        Foot = Table.Choice(FootKey);
        CrossesEnvelopes = Table.Choice(EnvelopesKey);
        (Members, Cases) = (new Selection(Table, MembersKey), new Selection(Table, CasesKey));
        foreach (JobEntry entry in _units.Entries)
        {
            if (entry.Value is not JobScalar unit || Units.Factor(entry.Key, unit.Text) is null)
            {
                throw Table.Fault(entry.Value, $"units.{entry.Key}", $"this is not one of its units. {UnitsOf(entry.Key)}");
            }
        }
    }

    public TableOptions Table { get; }

    public IReadOnlyList<string> Keys { get; }

    /// <summary>False for strain planes.</summary>
    public bool AreForces => Keys[0] == "N";

    /// <summary>Whether the loads are those of whole columns, not of sections.</summary>
    public bool ForColumns => Keys.Contains("My_top");

    /// <summary>Null where the job does not say.</summary>
    public bool? CompressionIsPositive { get; }

    /// <summary>Which end of a member is its foot; null where the job does not say.</summary>
    public string? Foot { get; }

    /// <summary>
    /// Whether the extremes of an envelope are crossed with each other, in place of checking its rows.
    /// </summary>
    public bool CrossesEnvelopes { get; }

    /// <summary>Each member's length in mm, as a column of the loads gives it. Null if the job has its lengths already.</summary>
    public Dictionary<string, double>? Lengths { get; init; }

    public Selection Members { get; }

    public Selection Cases { get; }

    public bool MapsForces => _columns.Entries.Any(entry => Keys.Contains(entry.Key));

    public static TableOptions Open(JobNode source, string key) => new(source, key, Key.Names(OptionKeys));

    public static string UnitsOf(string key) => $"Units: {string.Join(", ", Units.Of(key).Take(8).Select(unit => unit.Name))}.";

    /// <summary>The headers that the job names for a key.</summary>
    public JobScalar[] Headers(string key) => _columns.Find(key) is { } node ? Table.Words(node, $"columns.{key}") : [];

    /// <summary>The unit that the job names for a key, or for its kind.</summary>
    public string? Unit(string key) => (_units.Entries.FirstOrDefault(entry => entry.Key == key)
        ?? _units.Entries.FirstOrDefault(entry => entry.Key is "force" or "moment" && Units.Of(entry.Key) == Units.Of(key)))
        is { Value: JobScalar unit } ? unit.Text : null;
}
