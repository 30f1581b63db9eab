using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Studies.Tables.Loads.Members;

/// <summary>One parameter of the member data, with its value for each member that has one.</summary>
internal sealed record MemberValues(Parameter Parameter, Func<string, double> Of)
{
    public string Name => Parameter.Name;

    /// <summary>Null if no member has a value.</summary>
    public static MemberValues? OfTexts(string name, Place place, IEnumerable<(string Member, string? Text)> cells)
    {
        OrderedDictionary<string, int> texts = [];
        Dictionary<string, double> values = [];
        foreach ((string member, string? text) in cells.Where(cell => !string.IsNullOrEmpty(cell.Text)))
        {
            texts.TryAdd(text!, texts.Count);
            values[member] = texts[text!];
        }

        return values.Count == 0 ? null : From(new Parameter(name, place, [.. texts.Keys]), values);
    }

    /// <summary>Null if no member has a value.</summary>
    public static MemberValues? OfNumbers(
        string name, Place place, IEnumerable<(string Member, double Number)> cells) =>
        cells.Where(cell => !double.IsNaN(cell.Number)).ToDictionary() is { Count: > 0 } values
            ? From(new Parameter(name, place), values)
            : null;

    /// <summary>A member's value as a text; null if it has none.</summary>
    public string? Text(string member) => Text(Parameter, Of(member));

    public static string? Text(Parameter parameter, double value) =>
        double.IsNaN(value) ? null : parameter.Texts?[(int)value] ?? Setting.Show(value);

    private static MemberValues From(Parameter parameter, Dictionary<string, double> values) =>
        new(parameter, member => values.GetValueOrDefault(member, double.NaN));
}
