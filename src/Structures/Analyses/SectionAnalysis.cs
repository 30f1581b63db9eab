using System.Runtime.CompilerServices;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses;

/// <summary>
/// The loop that analyses share: each variant, its section, each load. Every case gets a row in <c>results</c> with its
/// <c>member</c>, and one that cannot be built is marked <c>invalid</c> with the reason.
/// </summary>
/// <typeparam name="TSection">What the analysis works out once for each section.</typeparam>
internal abstract class SectionAnalysis<TSection> : IAnalysis
{
    /// <summary>
    /// Sections that wait for their group cost the collector more than the kernels do. So where each is used once, it
    /// fills as much of the group as this many cases.
    /// </summary>
    private const int CasesPerSection = 8;

    private readonly List<TableSchema> _tables = [new("results")];
    private readonly ResultColumn _member;

    protected SectionAnalysis(SectionSource sections, LoadSet loads)
    {
        (Sections, Loads) = (sections, loads);
        _member = Results.Add(Fields.Member, headline: loads is TableLoads && loads.Member([], 0) is not null);
    }

    public IReadOnlyList<TableSchema> Tables => _tables;

    public abstract Workload Workload { get; }

    protected SectionSource Sections { get; }

    protected LoadSet Loads { get; }

    protected TableSchema Results => _tables[0];

    /// <summary>The parameters that <see cref="Prepare"/> reads from its variant.</summary>
    protected virtual IEnumerable<int> PreparedParameters => [];

    public void Check(ReadOnlySpan<double> variant)
    {
        TSection section = Prepare(Sections.Build(variant), variant);
        var values = new double[Loads.Keys.Count];
        for (int load = 0; load < Loads.Count; load++)
        {
            if (Loads.Read(variant, load, values) is { } fault)
            {
                throw fault;
            }

            CheckCase(new LoadCase<TSection> { Section = section, Variant = variant, Load = load, Values = values });
        }
    }

    public virtual IAnalysisRunner CreateRunner(IBackend backend) =>
        new Runner(this, CreateSolver(backend), backend.GroupSize / CasesPerSection);

    protected TableSchema AddTable(string name)
    {
        _tables.Add(new TableSchema(name));
        return _tables[^1];
    }

    /// <summary>Its result, or its <see cref="InputException"/>, serves every variant with this section on one thread.</summary>
    protected abstract TSection Prepare(Section section, ReadOnlySpan<double> variant);

    protected abstract ICaseSolver<TSection> CreateSolver(IBackend backend);

    /// <summary>For <see cref="Check"/>: throws what <see cref="ICaseSolver{TSection}.Add"/> would throw.</summary>
    protected virtual void CheckCase(in LoadCase<TSection> loadCase)
    {
    }

    /// <summary>
    /// Fills the columns that an <c>invalid</c> row has too. <paramref name="load"/> is empty if it is at fault.
    /// </summary>
    protected virtual void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load)
    {
    }

    private sealed class Runner(SectionAnalysis<TSection> analysis, ICaseSolver<TSection> solver, int mostSections)
        : IAnalysisRunner
    {
        private readonly VariantCache<TSection> _sections =
            analysis.Sections.CreateCache(analysis.Prepare, analysis.PreparedParameters);
        private readonly double[] _values = new double[analysis.Loads.Keys.Count];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            ResultRows results = tables[0];
            for (int index = 0, waiting = 0; index < variants.Count; index++)
            {
                if (waiting >= mostSections)
                {
                    solver.Finish(tables);
                    waiting = 0;
                }

                ReadOnlySpan<double> variant = variants[index];
                long built = _sections.Built;
                _sections.TryGet(variant, out TSection? section, out InputException? sectionFault);
                waiting += _sections.IsFutile && _sections.Built > built ? 1 : 0;
                for (int load = loads.First; load < loads.First + loads.Count; load++)
                {
                    int row = results.Add(index, analysis.Loads.Name(variant, load));
                    if (analysis.Loads.Member(variant, load) is { } member)
                    {
                        results.Set(row, analysis._member, member);
                    }

                    InputException? loadFault = analysis.Loads.Read(variant, load, _values);
                    LoadCase<TSection> next =
                        new() { Section = section!, Variant = variant, Load = load, Values = _values, Row = row };
                    if ((sectionFault ?? loadFault ?? Add(next, tables)) is { } fault)
                    {
                        results.Mark(row, RowStatus.Invalid, fault.Message);
                        analysis.FillInvalid(results, row, loadFault is null ? _values : []);
                    }
                }
            }

            solver.Finish(tables);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private InputException? Add(in LoadCase<TSection> loadCase, IReadOnlyList<ResultRows> tables)
        {
            try
            {
                solver.Add(loadCase, tables);
                return null;
            }
            catch (InputException fault) when (fault.SpoilsOnlyVariant)
            {
                return fault;
            }
        }
    }
}
