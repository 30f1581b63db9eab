using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>What the code methods for reinforced concrete share as methods of a job.</summary>
/// <param name="job">With a code.</param>
/// <param name="steps">The result columns of the method's intermediate values.</param>
internal abstract class CodeColumnMethod(ColumnJob job, Term[] steps) : IColumnMethod
{
    private const int NoCheck = -1;

    private readonly NumberSetting _creep = FlatSections.BindCreep(job.Input.Settings);
    private readonly CodeResults _results = new(job, steps);
    private readonly ReductionFields? _reduction = ReductionFields.Of(job.Input.Code, job.Results);

    public virtual Workload Workload => new(Job.Loads.Count, 1, 4);

    public IEnumerable<int> Parameters => Job.Sections.ForChecks.Parameters;

    protected ColumnJob Job { get; } = job;

    public virtual PreparedSection Prepare(Section section, ReadOnlySpan<double> variant) =>
        new(this, new ColumnSection(Job.Sections.ForChecks.Flatten(section, variant)));

    public void Check(in LoadCase<PreparedSection> loadCase) => Read(loadCase, out _, out _);

    public ICaseSolver<PreparedSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    /// <summary>The method with this variant's options. It may add a <paramref name="note"/> where there is none.</summary>
    protected abstract CodeMethod MethodFor(
        in CodeColumn column, in ColumnFrame frame, ReadOnlySpan<double> variant, ref string? note);

    /// <summary>Records the steps of a solved check.</summary>
    protected abstract void Record(ColumnSteps steps, in CodeCheck check);

    /// <summary>What the method does beyond its section checks, for one thread.</summary>
    protected virtual IFurtherChecks? CreateFurtherChecks(IBackend backend) => null;

    /// <summary>Refuses concrete with an explicit law, where <paramref name="user"/> needs fck or Ecm.</summary>
    protected void RequireGrade(ColumnSection section, string user)
    {
        if (section is { Unfit: null, Concrete.Grade: null })
        {
            throw Job.Input.Sections.LawFault(
                section.Concrete, $"{user} needs the concrete's fck and Ecm, so give it as a grade, such as C30/37.", Job.Method,
                _creep);
        }
    }

    private CodeColumn Read(in LoadCase<PreparedSection> loadCase, out CodeMethod method, out string? note)
    {
        (ColumnSection section, ColumnFrame frame) = (loadCase.Section.ForChecks!, Job.Column.Read(loadCase.Variant));
        ColumnLoad load =
            Job.Column.ReadLoad(loadCase, Job.Loads, frame, keepsGiven: true, section.Shift(loadCase[ColumnLoads.N]), out note);
        var column = new CodeColumn(section, frame, Job.Rules!, load, _creep[loadCase.Variant]);
        if (column.Creep > 0)
        {
            RequireGrade(section, "creep");
        }

        method = MethodFor(column, frame, loadCase.Variant, ref note);
        note = Job.Note(note, frame);
        return column;
    }

    private readonly record struct Case(int Row, int Check);

    private sealed class Solver(
        CodeColumnMethod columns, IBackend backend) : GroupSolver<PreparedSection, Case>(backend.GroupSize)
    {
        private readonly CodeChecks _checks = new(backend);
        private readonly ByAxis<StepColumns> _stepColumns = columns._results.CreateStepColumns();
        private readonly IFurtherChecks? _further = columns.CreateFurtherChecks(backend);

        protected override Case Queue(in LoadCase<PreparedSection> loadCase, ResultRows results)
        {
            CodeColumn column = columns.Read(loadCase, out CodeMethod method, out string? note);
            (_, double my, double mz) = column.Section.Shift(column.Load.N);
            MomentLine AsGiven(Axis axis, double shift) => column.Bends(axis) ? column.Line(axis).Raised(-shift) : default;
            columns.Job.SetLoad(
                results, loadCase.Row, new ColumnLoad(column.Load.N, AsGiven(Axis.Y, my), AsGiven(Axis.Z, mz)), note);
            if (column.Section.Unfit is { } reason)
            {
                results.Mark(loadCase.Row, RowStatus.OutOfScope, reason);
                columns.Job.Verdict.Fail(results, loadCase.Row);
                return new Case(loadCase.Row, NoCheck);
            }

            int check = _checks.Add(column, method);
            _further?.Add(loadCase, check);
            return new Case(loadCase.Row, check);
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            _checks.Solve();
            foreach ((int row, int check) in cases)
            {
                if (check != NoCheck)
                {
                    columns._results.Set(tables[0], row, _checks[check], _stepColumns);
                    SetReduction(tables[0], row, check);
                }
            }

            if (columns.Job.Input.Steps is { } steps && cases is [var only])
            {
                Record(new ColumnSteps(columns.Job, steps), only.Check);
            }

            _further?.Solve(_checks, tables);
            _checks.Clear();
        }

        private void SetReduction(ResultRows results, int row, int check)
        {
            if (columns._reduction is { } fields && _checks.GoverningHit(check) is { Found: true } hit)
            {
                fields.Set(results, row, _checks[check].Column.Section.Centred, hit);
            }
        }

        private void Record(ColumnSteps steps, int check)
        {
            if (check != NoCheck && _checks[check].Outcome == Outcome.Solved)
            {
                columns.Record(steps, _checks[check]);
            }
            else
            {
                steps.RecordUnsolved();
            }
        }
    }
}

/// <summary>Work that builds on the solved checks of a code method.</summary>
internal interface IFurtherChecks
{
    /// <summary>Notes a case that has been read without a fault.</summary>
    void Add(in LoadCase<PreparedSection> loadCase, int check);

    /// <summary>Adds to the rows of the cases noted, and forgets them.</summary>
    void Solve(CodeChecks checks, IReadOnlyList<ResultRows> tables);
}
