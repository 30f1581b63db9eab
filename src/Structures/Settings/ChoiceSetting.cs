using GpuSections.Contracts.Jobs;

namespace GpuSections.Structures.Settings;

/// <summary>
/// A word that stands for a <typeparamref name="T"/>. Every word that it can take is looked up when it is bound.
/// </summary>
internal sealed class ChoiceSetting<T> : SingleValue
{
    private readonly ParseResult<T>[] _meanings;

    public ChoiceSetting(
        JobScalar source, string path, IReadOnlyList<Parameter> parameters, Func<string, ParseResult<T>> lookUp)
        : base(source, path, parameters)
    {
        IReadOnlyList<string> texts = Formula.Texts ?? throw JobFault("the formula gives a number, where a word is needed.");
        _meanings = [.. texts.Select(lookUp).Select((meaning, index) =>
            meaning.Problem is null ? meaning : meaning with { Problem = meaning.Problem + Origin(index) })];
        if (_meanings is [{ Problem: { } problem }, ..] && !Possible.Any())
        {
            throw JobFault(problem);
        }
    }

    /// <summary>What it stands for in at least one variant.</summary>
    public IEnumerable<T> Possible =>
        _meanings.Where(meaning => meaning.Problem is null).Select(meaning => meaning.Value).Distinct();

    public T this[ReadOnlySpan<double> variant]
    {
        get
        {
            double index = Formula.Evaluate(variant);
            ParseResult<T> meaning = double.IsNaN(index) ? throw NoValue(variant) : _meanings[(int)index];
            return meaning.Problem is null ? meaning.Value : throw Fault(meaning.Problem);
        }
    }

    /// <summary>Its value, which no parameter may change.</summary>
    public T Fixed(string problem = SameInAll) => Varies ? throw JobFault(problem) : this[[]];
}

/// <summary>What a word stands for, or why it stands for nothing.</summary>
internal readonly record struct ParseResult<T>(T Value, string? Problem = null);
