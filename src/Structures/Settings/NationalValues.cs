using System.Text.Json.Nodes;

namespace GpuSections.Structures.Settings;

/// <summary>
/// A code's parameters as one job has them: its own under <c>national</c>, else the annex's, else the code's.
/// </summary>
internal sealed class NationalValues
{
    public const string SameInAll =
        "must be the same in every variant, since the manifest records it. Run a job for each.";

    private readonly Dictionary<NationalValue, double> _values = [];
    private readonly Dictionary<NationalChoice, bool> _choices = [];

    public NationalValues(
        IReadOnlyList<NationalParameter> parameters, NationalAnnex? annex = null, bool isAccidental = false,
        SettingsMap? given = null)
    {
        Annex = annex;
        IsAccidental = isAccidental;
        given?.Allow([.. parameters.Select(parameter => parameter.Key)]);
        foreach (NationalParameter parameter in parameters)
        {
            SettingsMap? source = given is not null && given.Has(parameter.Key) ? given : null;
            if (parameter is NationalValue value)
            {
                _values[value] = source is null ? Usual(value) : Read(source, value);
            }
            else if (parameter is NationalChoice choice)
            {
                _choices[choice] = source is null ? Usual(choice) : Read(source, choice);
            }
        }
    }

    public NationalAnnex? Annex { get; }

    public bool IsAccidental { get; }

    /// <summary>The factors on strengths, in the code's order.</summary>
    public IEnumerable<NationalValue> Factors => _values.Keys.Where(value => value.Symbol is not null);

    /// <summary>A value that this code has.</summary>
    public double this[NationalValue value] => _values[value];

    /// <summary>A choice that this code has.</summary>
    public bool this[NationalChoice choice] => _choices[choice];

    public bool Has(NationalValue value) => _values.ContainsKey(value);

    /// <summary>For the manifest.</summary>
    public JsonObject Describe()
    {
        var values = _values.Select(each => KeyValuePair.Create(each.Key.Key, (JsonNode?)each.Value));
        var choices = _choices.Select(each => KeyValuePair.Create(each.Key.Key, (JsonNode?)each.Value));
        return new JsonObject(values.Concat(choices).OrderBy(each => each.Key, StringComparer.Ordinal));
    }

    private static double Read(SettingsMap given, NationalValue value) =>
        given.Number(value.Key, value.Rule).Constant ?? throw given.JobFault(value.Key, SameInAll);

    private static bool Read(SettingsMap given, NationalChoice choice) =>
        given.Flag(choice.Declare("")) is { Varies: false } flag
            ? flag[[]]
            : throw given.JobFault(choice.Key, SameInAll);

    private double Usual(NationalValue value)
    {
        double persistent = Annex?.Values.GetValueOrDefault(value, value.Recommended) ?? value.Recommended;
        double accidental = value.Accidental ?? persistent;
        return IsAccidental ? Annex?.AccidentalValues.GetValueOrDefault(value, accidental) ?? accidental : persistent;
    }

    private bool Usual(NationalChoice choice) =>
        Annex?.Choices.GetValueOrDefault(choice, choice.Recommended) ?? choice.Recommended;
}
