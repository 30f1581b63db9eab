using System.Globalization;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>Free text, such as a name. A formula that yields a number gives its digits.</summary>
internal sealed class TextSetting : SingleValue
{
    public TextSetting(JobScalar source, string path, IReadOnlyList<Parameter> parameters)
        : base(source, path, parameters)
    {
    }

    /// <summary>Every text that it can take, or null if it yields numbers.</summary>
    public IReadOnlyList<string>? Texts => Formula.Texts;

    public string this[ReadOnlySpan<double> variant] => Find(variant) ?? throw NoValue(variant);

    /// <summary>Its value, which no parameter may change.</summary>
    public string Fixed(string problem) => Varies ? throw JobFault(problem) : this[[]];

    /// <summary>Null where the parameter is empty.</summary>
    public string? Find(ReadOnlySpan<double> variant)
    {
        double value = Formula.Evaluate(variant);
        return double.IsNaN(value) ? null : Texts?[(int)value] ?? value.ToString("G15", CultureInfo.InvariantCulture);
    }
}
