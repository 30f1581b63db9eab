using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>A single value of the job, compiled. One that is not a formula is a constant text.</summary>
internal abstract class SingleValue : Setting
{
    private readonly string _source;
    private readonly (int Index, Parameter Parameter)[] _reads;

    protected SingleValue(JobScalar source, string path, IReadOnlyList<Parameter> parameters)
        : base(source.Place, path)
    {
        _source = source.Text.Trim();
        Formula = _source.Length == 0 ? throw JobFault("has no value.")
            : _source[0] == '=' ? FormulaParser.Parse(source, path, parameters)
            : Formula.Constant(_source);
        _reads = [.. Formula.Parameters.Distinct().Select(index => (index, parameters[index]))];
    }

    public sealed override bool Varies => _reads.Length > 0;

    public IEnumerable<int> Parameters => _reads.Select(read => read.Index);

    protected Formula Formula { get; }

    /// <summary>Where one of the formula's texts stands, if a table gave it.</summary>
    protected string Origin(int text) => _reads.Where(read => read.Parameter.Texts == Formula.Texts)
        .Select(read => read.Parameter.Origin(text)).FirstOrDefault("");

    /// <summary>Where the formula's number stands, if it is that of a cell of a table.</summary>
    protected string Origin(ReadOnlySpan<double> variant, double number) =>
        _reads is [var (index, parameter)] && variant[index] == number ? parameter.Origin(number) : "";

    /// <summary>Why the formula gave NaN.</summary>
    protected InputException NoValue(ReadOnlySpan<double> variant)
    {
        foreach ((int index, Parameter parameter) in _reads)
        {
            if (double.IsNaN(variant[index]))
            {
                return Fault($"the parameter '{parameter.Name}' is empty.{parameter.Origin(double.NaN)}");
            }
        }

        return Fault($"'{_source}' has no value: it divides by zero or takes the root of a negative number.");
    }
}
