using System.Runtime.CompilerServices;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Analyses;

/// <summary>An analysis that runs kernels on sections with strain limits.</summary>
internal abstract class KernelAnalysis(AnalysisInput input, FlatSections flat, LoadSet loads)
    : SectionAnalysis<FlatSection>(input.Sections, loads)
{
    protected FlatSections Flat { get; } = flat;

    protected override IEnumerable<int> PreparedParameters => Flat.Parameters;

    protected override FlatSection Prepare(Section section, ReadOnlySpan<double> variant) => Flat.Flatten(section, variant);
}

/// <summary>Solves cases in groups: large enough to fill a launch, and small enough to stay in the processor's cache.</summary>
/// <typeparam name="TSection">What the analysis works out once for each section.</typeparam>
/// <typeparam name="TCase">What is kept of a case until its group is solved.</typeparam>
internal abstract class GroupSolver<TSection, TCase>(int groupSize) : ICaseSolver<TSection>
{
    private readonly List<TCase> _cases = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in LoadCase<TSection> loadCase, IReadOnlyList<ResultRows> tables)
    {
        _cases.Add(Queue(loadCase, tables[0]));
        if (_cases.Count >= groupSize)
        {
            Finish(tables);
        }
    }

    public void Finish(IReadOnlyList<ResultRows> tables)
    {
        Solve(_cases, tables);
        _cases.Clear();
    }

    protected abstract TCase Queue(in LoadCase<TSection> loadCase, ResultRows results);

    protected abstract void Solve(List<TCase> cases, IReadOnlyList<ResultRows> tables);
}

internal abstract class GroupSolver<TCase>(int groupSize) : GroupSolver<FlatSection, TCase>(groupSize);
