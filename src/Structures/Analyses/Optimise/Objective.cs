using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>The job's <c>minimise</c>: one of the <see cref="Quantities"/>, or a formula that may read them.</summary>
internal sealed class Objective
{
    private static readonly string[] Words = ["steel", "cost", "co2"];

    public static readonly Key Key = new("minimise", "What is minimised: one of these words, or a formula.")
    { Words = Words };

    private readonly NumberSetting? _formula;
    private readonly int _word, _parameterCount;

    public Objective(SettingsMap analysis, UnitRates rates)
    {
        _parameterCount = analysis.Parameters.Count;
        IEnumerable<int> used;
        if (analysis.Find(Key) is JobScalar { Text: ['=', ..] })
        {
            // A parameter of the job keeps its name.
            string FreeName(string name) =>
                analysis.Parameters.Any(other => other.Name == name) ? FreeName("result_" + name) : name;
            _formula = analysis.Reading(Words.Select(word => new Parameter(FreeName(word), analysis.Place)))
                .Number(Key, NumberRule.Any);
            used = _formula.Parameters.Select(index => index - _parameterCount);
        }
        else
        {
            _word = analysis.Choice<int>(Key, Find, rates.HasCost ? "cost" : "steel")[[]];
            used = [_word];
        }

        if (used.FirstOrDefault(word => (word == 1 && !rates.HasCost) || (word == 2 && !rates.HasCo2)) is > 0 and var missing)
        {
            throw analysis.JobFault(
                Key, $"needs unit 'rates', such as {{concrete: {{{Words[missing]}: 200}}, rebar: {{{Words[missing]}: 1}}}}: "
                    + "per m³ of concrete, and per kg of steel.");
        }
    }

    /// <summary>Whether its values are those of one metre, and so count with a member's length.</summary>
    public bool IsPerMetre => _formula is null;

    public IEnumerable<int> Parameters => _formula?.Parameters.Where(index => index < _parameterCount) ?? [];

    /// <summary>Rounds off the noise, so that equal values tie.</summary>
    public static double Level(double value) => double.IsFinite(value)
        ? BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + 0x1000) & ~0x1FFFL)
        : value;

    /// <summary>Returns the fault, if the formula has no value.</summary>
    public InputException? Read(ReadOnlySpan<double> variant, in Quantities quantities, out double value)
    {
        Span<double> values = stackalloc double[_parameterCount + Words.Length];
        variant.CopyTo(values);
        (values[^3], values[^2], values[^1]) = (quantities.Steel, quantities.Cost, quantities.Co2);
        value = values[_parameterCount + _word];
        return _formula?.Read(values, out value);
    }

    private static ParseResult<int> Find(string word) =>
        Array.FindIndex(Words, each => each.Equals(word, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? new(index)
            : new(0, $"'{word}' is not known. {Spelling.Hint(word, Words)} A formula starts with '='.");
}
