using GpuSections.Contracts.Results;

namespace GpuSections.Structures.Analyses;

/// <summary>Takes the cases of a <see cref="SectionAnalysis{TSection}"/> on one thread.</summary>
internal interface ICaseSolver<TSection>
{
    /// <summary>Solves the case, or queues it.</summary>
    /// <exception cref="InputException">The case is bad; nothing of it may stay queued.</exception>
    void Add(in LoadCase<TSection> loadCase, IReadOnlyList<ResultRows> tables);

    /// <summary>Solves what is still queued.</summary>
    void Finish(IReadOnlyList<ResultRows> tables);
}

/// <summary>One variant under one load.</summary>
internal readonly ref struct LoadCase<TSection>
{
    public required TSection Section { get; init; }

    public required ReadOnlySpan<double> Variant { get; init; }

    /// <summary>The load's position among the loads.</summary>
    public required int Load { get; init; }

    /// <summary>One value for each load key; NaN where it is left out.</summary>
    public required ReadOnlySpan<double> Values { get; init; }

    /// <summary>The case's row in <c>results</c>, which holds its variant and load name for any further rows.</summary>
    public int Row { get; init; }

    /// <summary>The value of a load key, with 0 for one that is left out.</summary>
    public double this[int key] => double.IsNaN(Values[key]) ? 0 : Values[key];
}
