using System.Text.Json.Nodes;

namespace GpuSections.Structures.Settings;

/// <summary>
/// A code's parameters as one job has them: its own under <c>national</c>, else the annex's, else the code's.
/// </summary>
internal sealed class NationalValues
{
    public const string SameInAll =
        "must be the same in every variant, since the manifest records it. Run a job for each.";

    /// <summary>Within <c>national</c>: the values of the accidental situation.</summary>
    public const string AccidentalKey = "accidental";

    private readonly Dictionary<NationalValue, double> _values = [];
    private readonly Dictionary<NationalChoice, bool> _choices = [];

    public NationalValues(
        IReadOnlyList<NationalParameter> parameters, NationalAnnex? annex = null, bool isAccidental = false,
        SettingsMap? given = null)
    {
        Parameters = parameters;
        Annex = annex;
        IsAccidental = isAccidental;
        given?.Allow([.. parameters.Select(parameter => parameter.Key), AccidentalKey]);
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

        if (given is not null && given.Has(AccidentalKey))
        {
            ReadAccidental(given.Map(AccidentalKey));
        }
    }

    public IReadOnlyList<NationalParameter> Parameters { get; }

    public NationalAnnex? Annex { get; }

    public bool IsAccidental { get; }

    /// <summary>The factors on strengths, in the code's order.</summary>
    public IEnumerable<NationalValue> Factors => _values.Keys.Where(value => value.Symbol is not null);

    /// <summary>A value that this code has.</summary>
    public double this[NationalValue value] => _values[value];

    /// <summary>A choice that this code has.</summary>
    public bool this[NationalChoice choice] => _choices[choice];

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

    /// <summary>They are checked in either situation, so that a slip shows when the file is first used.</summary>
    private void ReadAccidental(SettingsMap given)
    {
        NationalValue[] values = [.. _values.Keys];
        given.Allow([.. values.Select(value => value.Key)]);
        foreach (NationalValue value in values.Where(value => given.Has(value.Key)))
        {
            double read = Read(given, value);
            _values[value] = IsAccidental ? read : _values[value];
        }
    }

    private double Usual(NationalValue value)
    {
        double persistent = Annex?.Values.GetValueOrDefault(value, value.Recommended) ?? value.Recommended;
        double accidental = value.Accidental ?? persistent;
        return IsAccidental ? Annex?.AccidentalValues.GetValueOrDefault(value, accidental) ?? accidental : persistent;
    }

    private bool Usual(NationalChoice choice) =>
        Annex?.Choices.GetValueOrDefault(choice, choice.Recommended) ?? choice.Recommended;
}
