using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
            throw JobFault(NotANumber(0, parameters));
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

    /// <summary>Its value, which no parameter may change.</summary>
    public double Fixed(string problem = SameInAll) => Constant ?? throw JobFault(problem);

    /// <summary>The value of a setting with the rule <see cref="NumberRule.Whole"/>.</summary>
    public int Whole(ReadOnlySpan<double> variant) => (int)Math.Round(this[variant]);

    /// <summary>Returns the fault rather than throwing it, which costs far less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public InputException? Read(ReadOnlySpan<double> variant, out double value)
    {
        value = _constant;
        if (!double.IsNaN(value))
        {
            return null;
        }

        value = Formula.Evaluate(variant);
        return _numbers is null && _rule.IsPlainlyGood(value) ? null : Check(variant, ref value);
    }

    /// <summary>
    /// Its value in each variant; false if one has none. Only the extremes are checked, so the rule must be one of a range.
    /// </summary>
    public bool TryReadAll(VariantBatch variants, Span<double> values)
    {
        if (!Varies || _numbers is not null)
        {
            values.Fill(_constant);
            return !Varies;
        }

        Formula.EvaluateAll(variants, values);
        (double least, double most) = Extremes(values);
        return !double.IsNaN(least) && _rule.Check(least) is null && _rule.Check(most) is null;
    }

    /// <summary>Not numbers if a value is none.</summary>
    private static (double Least, double Most) Extremes(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(values);
        (Vector<double> lows, Vector<double> highs) = (Vector.Create(double.MaxValue), Vector.Create(double.MinValue));
        foreach (Vector<double> block in blocks)
        {
            (lows, highs) = (Vector.Min(lows, block), Vector.Max(highs, block));
        }

        (double least, double most) = (double.MaxValue, double.MinValue);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            (least, most) = (Math.Min(least, lows[lane]), Math.Max(most, highs[lane]));
        }

        foreach (double value in values[(blocks.Length * Vector<double>.Count)..])
        {
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return (least, most);
    }

    /// <summary>Checks the formula's value, after turning one that stands for a text into its number.</summary>
    private InputException? Check(ReadOnlySpan<double> variant, ref double value)
    {
        double result = value;
        if (double.IsNaN(result))
        {
            return NoValue(variant);
        }

        if (_numbers is not null && double.IsNaN(value = _numbers[(int)result]))
        {
            return Fault(NotANumber((int)result, []));
        }

        return _rule.Check(value) is { } problem ? Fault(problem + Origin(variant, result)) : null;
    }

    private string NotANumber(int index, IReadOnlyList<Parameter> parameters)
    {
        string text = Formula.Texts![index];
        if (Origin(index) is [_, ..] origin)
        {
            return $"'{text}' is not a number.{origin}";
        }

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
