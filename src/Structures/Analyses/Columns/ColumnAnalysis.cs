using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary><c>kind: column</c>. It hands each case to its method, which may differ from variant to variant.</summary>
internal sealed class ColumnAnalysis : SectionAnalysis<PreparedSection>
{
    private readonly ChoiceSetting<ColumnMethodKind> _kind;
    private readonly ColumnJob _job;
    private readonly Dictionary<string, IColumnMethod> _methods;
    private readonly ColumnSlips _slips;

    public ColumnAnalysis(AnalysisInput input)
        : this(input, ColumnMethods.Bind(input))
    {
    }

    private ColumnAnalysis(AnalysisInput input, ChoiceSetting<ColumnMethodKind> kind)
        : this(input, kind, ColumnJob.BindSections(input))
    {
    }

    private ColumnAnalysis(AnalysisInput input, ChoiceSetting<ColumnMethodKind> kind, ColumnJob.Layouts layouts)
        : base(input.Sections, input.Loads(ColumnLoads.Key))
    {
        _kind = kind;
        _job = new ColumnJob(input, kind, layouts, Loads, Results, () => AddTable("curves"));
        input.FirstOrder = new FirstOrderColumn(_job.Column, _job.Rules);
        _methods = kind.Possible.ToDictionary(each => each.Name, each => each.Bind(_job));
        _slips = new ColumnSlips(_job, input.Settings);
    }

    public static AnalysisKind Kind { get; } = new(
        "column", "A slender column, by the general method or one of a code.",
        ColumnMethods.Keys, input => new ColumnAnalysis(input))
    {
        DerivesCreep = true,
    };

    public override Workload Workload =>
        _methods.Values.Select(method => method.Workload).MaxBy(work => work.MicrosecondsPerCase);

    protected override IEnumerable<int> PreparedParameters => _methods.Values.SelectMany(method => method.Parameters);

    /// <summary>A variant's section as its method sees it.</summary>
    public PreparedSection SectionOf(ReadOnlySpan<double> variant) => Prepare(Sections.Build(variant), variant);

    protected override PreparedSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        _slips.SeeSteel(section);
        return _methods[_kind[variant].Name].Prepare(section, variant) with { Size = SectionSize.Of(section) };
    }

    protected override ICaseSolver<PreparedSection> CreateSolver(IBackend backend) =>
        new Solver(_methods.Values.ToDictionary(method => method, method => method.CreateSolver(backend)), _slips);

    protected override void CheckCase(in LoadCase<PreparedSection> loadCase)
    {
        loadCase.Section.Method.Check(loadCase);
        _slips.See(loadCase, loadCase.Section.Size);
    }

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) =>
        _job.Verdict.Fail(results, row);

    private sealed class Solver(Dictionary<IColumnMethod, ICaseSolver<PreparedSection>> solvers, ColumnSlips slips)
        : ICaseSolver<PreparedSection>
    {
        public void Add(in LoadCase<PreparedSection> loadCase, IReadOnlyList<ResultRows> tables)
        {
            solvers[loadCase.Section.Method].Add(loadCase, tables);
            slips.See(loadCase, loadCase.Section.Size);
        }

        public void Finish(IReadOnlyList<ResultRows> tables)
        {
            foreach (ICaseSolver<PreparedSection> solver in solvers.Values)
            {
                solver.Finish(tables);
            }
        }
    }
}
