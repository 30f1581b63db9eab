using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary><c>true</c>, <c>false</c>, or a formula such as a comparison.</summary>
internal sealed class FlagSetting : SingleValue
{
    private readonly bool?[]? _flags;

    public FlagSetting(JobScalar source, string path, IReadOnlyList<Parameter> parameters)
        : base(source, path, parameters)
    {
        _flags = Formula.Texts?.Select(Parse).ToArray();
        if (!Varies)
        {
            _ = this[[]];
        }
    }

    public bool this[ReadOnlySpan<double> variant] => Formula.Evaluate(variant) switch
    {
        double.NaN => throw NoValue(variant),
        var index when _flags is not null =>
            _flags[(int)index] ?? throw Neither(Formula.Texts![(int)index], Origin((int)index)),
        0 => false,
        1 => true,
        var number => throw Neither(Show(number)),
    };

    private static bool? Parse(string text) => text.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "1" => true,
        "FALSE" or "NO" or "0" => false,
        _ => null,
    };

    private InputException Neither(string text, string origin = "") =>
        Fault($"'{text}' is neither true nor false.{origin}");
}
