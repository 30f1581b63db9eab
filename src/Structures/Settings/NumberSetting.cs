using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>A number or a formula. A constant is checked when it is bound, any other value when it is read.</summary>
internal sealed partial class NumberSetting : SingleValue
{
    public const string DecimalCommaAdvice = "Write numbers with a decimal point and no thousands separator.";

    private readonly NumberRule _rule;
    private readonly double _constant = double.NaN;

    /// <summary>For a formula that yields text, each text as a number, or NaN.</summary>
    private readonly double[]? _numbers;

    public NumberSetting(JobScalar source, string path, IReadOnlyList<Parameter> parameters, NumberRule rule)
        : base(source, path, parameters)
    {
        _rule = rule;
        _numbers = Formula.Texts?.Select(text => JobNumber.TryParse(text, out double value) ? value : double.NaN).ToArray();
        if (_numbers is [_, ..] && _numbers.All(double.IsNaN))
        {
            throw JobFault(NotANumber(Formula.Texts![0], parameters));
        }

        if (!Varies)
        {
            _constant = this[[]];
        }
    }

    /// <summary>Its value, if that is the same in every variant.</summary>
    public double? Constant => Varies ? null : _constant;

    /// <exception cref="InputException">The value is missing or breaks the rule.</exception>
    public double this[ReadOnlySpan<double> variant] => Read(variant, out double value) is { } fault ? throw fault : value;

    /// <summary>The value of a setting with the rule <see cref="NumberRule.Whole"/>.</summary>
    public int Whole(ReadOnlySpan<double> variant) => (int)Math.Round(this[variant]);

    /// <summary>Returns the fault rather than throwing it, which costs far less.</summary>
    public InputException? Read(ReadOnlySpan<double> variant, out double value)
    {
        value = _constant;
        return double.IsNaN(value) ? Evaluate(variant, out value) : null;
    }

    private InputException? Evaluate(ReadOnlySpan<double> variant, out double value)
    {
        double result = value = Formula.Evaluate(variant);
        if (double.IsNaN(result))
        {
            return NoValue(variant);
        }

        if (_numbers is not null && double.IsNaN(value = _numbers[(int)result]))
        {
            return Fault(NotANumber(Formula.Texts![(int)result], []));
        }

        return _rule.Check(value) is { } problem ? Fault(problem) : null;
    }

    private static string NotANumber(string text, IReadOnlyList<Parameter> parameters)
    {
        string advice = Separators().IsMatch(text) ? DecimalCommaAdvice
            : parameters.Any(parameter => parameter.Name == text) ? $"To use the parameter, write ={text}."
            : Unit().IsMatch(text) ? "Leave out the unit: input is in mm, mm², MPa, kN, kNm, degrees and plain strains."
            : text.AsSpan().ContainsAny("*/+^(") ? "A formula starts with '='."
            : "";
        return $"'{text}' is not a number. {advice}".TrimEnd();
    }

    [GeneratedRegex(@"^[-+]?[\d.]*([,'’_ ][\d.]+)+([eE][-+]?\d+)?$")]
    private static partial Regex Separators();

    [GeneratedRegex(@"^[-+]?[\d.]+\s*[\p{L}%‰°][\p{L}/²2]*$")]
    private static partial Regex Unit();
}
