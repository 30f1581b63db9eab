using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Time;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Design;

/// <summary>Runs a method of <c>kind: column</c> itself, into rows of its own, and reads the verdicts from them.</summary>
internal sealed class ColumnCheck : MemberCheck
{
    private static readonly Key[] OuterKeys =
        [AnalysisKind.Key, ColumnLoads.Key, ActionSet.Key, ActionSet.CombinationKey];

    private readonly ChoiceSetting<ColumnMethodKind> _kind;
    private readonly Dictionary<string, IColumnMethod> _methods;
    private readonly ColumnJob _job;
    private readonly ColumnSlips _slips;
    private readonly EffectiveCreep? _creep;
    private readonly int _parameterCount;

    public ColumnCheck(AnalysisInput input)
    {
        bool derivesCreep =
            input.Sections.Time is not null && !input.Settings.Map(ColumnKey).Has(FlatSections.CreepKey);
        AnalysisInput inner = input with { Settings = BindKeys(input.Settings, derivesCreep) };
        _parameterCount = input.Settings.Parameters.Count;
        inner.Allow(ColumnMethods.Keys(input.Codes));
        _kind = ColumnMethods.Bind(inner);
        ColumnJob.Layouts layouts = ColumnJob.BindSections(inner);
        Loads = input.Loads(ColumnLoads.Key);
        _job = new ColumnJob(inner, _kind, layouts, Loads, new TableSchema("results"), () => new TableSchema("curves"));
        _methods = _kind.Possible.ToDictionary(each => each.Name, each => each.Bind(_job));
        _slips = new ColumnSlips(_job, input.Settings);
        _creep = derivesCreep
            ? new EffectiveCreep(input.Sections.Time!, input.Combined, new FirstOrderColumn(_job.Column, _job.Rules))
            : null;
    }

    public override LoadSet Loads { get; }

    public override IEnumerable<int> Parameters =>
        _methods.Values.SelectMany(method => method.Parameters).Union(_kind.Parameters).Where(index => index < _parameterCount);

    public override double Microseconds => 2 * _methods.Values.Max(method => method.Workload.MicrosecondsPerCase);

    public override double Tolerance => 2e-5;

    public override double Length(ReadOnlySpan<double> variant) => _job.Column.Read(variant).Length;

    public override CheckedSection Prepare(Section section, ReadOnlySpan<double> variant) =>
        new Ready(section, _methods[_kind[variant].Name].Prepare(section, _creep is null ? variant : [.. variant, 0]));

    public override void Validate(CheckedSection section, ReadOnlySpan<double> variant, int load)
    {
        var values = new double[Loads.Keys.Count];
        LoadCase<PreparedSection> loadCase =
            Loads.Read(variant, load, values) is { } fault ? throw fault : CaseOf((Ready)section, variant, load, values, 0);
        loadCase.Section.Method.Check(loadCase);
        _slips.See(loadCase, ((Ready)section).Size);
    }

    public override CheckQueue CreateQueue(IBackend backend) => new RowQueue(this, backend);

    /// <summary>
    /// The map under <c>column</c>, with <c>limits</c> from beside it, and a φef that reads one more parameter.
    /// </summary>
    private static SettingsMap BindKeys(SettingsMap analysis, bool derivesCreep)
    {
        SettingsMap column = analysis.Map(ColumnKey);
        if (Array.Find([.. OuterKeys, ColumnJob.CurvesKey], column.Has) is { } misplaced)
        {
            throw column.JobFault(misplaced, OuterKeys.Contains(misplaced)
                ? "this key belongs beside 'column'."
                : "a design writes no curves. Run its result as 'kind: column'.");
        }

        if (analysis.Find(Limits.Key) is { } limits)
        {
            column = column.Has(Limits.Key)
                ? throw column.JobFault(Limits.Key, "give this key here or beside 'column', not in both places.")
                : column.With(Limits.Key, limits);
        }

        return derivesCreep ? column.WithDerived(FlatSections.CreepKey) : column;
    }

    /// <summary>A φef that follows from <c>time</c> differs from load to load, and the laws may depend on it.</summary>
    private LoadCase<PreparedSection> CaseOf(
        Ready ready, ReadOnlySpan<double> variant, int load, ReadOnlySpan<double> values, int row)
    {
        PreparedSection prepared = ready.Prepared;
        if (_creep is not null)
        {
            variant = (double[])[.. variant, _creep.Of(ready.Section, variant, load)];
            prepared = prepared.Method.Prepare(ready.Section, variant);
        }

        return new() { Section = prepared, Variant = variant, Load = load, Values = values, Row = row };
    }

    private sealed record Ready(Section Section, PreparedSection Prepared) : CheckedSection
    {
        public SectionSize Size { get; } = SectionSize.Of(Section);
    }

    private sealed class RowQueue(ColumnCheck check, IBackend backend) : CheckQueue(check, backend.GroupSize)
    {
        private readonly Dictionary<IColumnMethod, ICaseSolver<PreparedSection>> _solvers =
            check._methods.Values.ToDictionary(method => method, method => method.CreateSolver(backend));
        private readonly ResultRows[] _tables = [new(check._job.Results)];
        private readonly List<(int Number, int Row)> _cases = [];

        protected override void Queue(
            int number, CheckedSection section, ReadOnlySpan<double> variant, int load, ReadOnlySpan<double> values)
        {
            LoadCase<PreparedSection> loadCase = check.CaseOf((Ready)section, variant, load, values, _tables[0].Add(0, null));
            _solvers[loadCase.Section.Method].Add(loadCase, _tables);
            _cases.Add((number, loadCase.Row));
            check._slips.See(loadCase, ((Ready)section).Size);
        }

        protected override void Solve(Span<Verdict> verdicts)
        {
            foreach (ICaseSolver<PreparedSection> solver in _solvers.Values)
            {
                solver.Finish(_tables);
            }

            ResultRows rows = _tables[0];
            ReadOnlySpan<double> Column(string name) => rows.Numbers(rows.Schema.Find(name)!).Span;
            ReadOnlySpan<double> uses = Column("utilisation"), passes = Column("passes");
            ReadOnlySpan<double> n = Column("N_kN"), my = Column("My_kNm"), mz = Column("Mz_kNm");
            foreach ((int number, int row) in _cases)
            {
                RowStatus status = rows.Statuses[row];
                bool hasNone = double.IsNaN(uses[row]) || (status == RowStatus.Ok && uses[row] <= 1 && passes[row] != 1);
                verdicts[number] = new Verdict(
                    status, hasNone ? double.PositiveInfinity : uses[row], new Forces(n[row], my[row], mz[row]),
                    rows.Reasons[row]);
            }

            _cases.Clear();
            rows.Clear();
        }
    }
}
