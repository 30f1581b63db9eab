using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>
/// <c>method: general</c> to EN 1994-1-1: the column is traced with real strengths, and needs a load factor of γR.
/// </summary>
internal sealed class CompositeGeneralMethod : GeneralColumnMethod
{
    private const string LessCompression = "The moments come from actions other than N, and the column is weaker with less "
        + "compression, so the limit is that with up to 20 % less: EN 1994-1-1 6.7.1 (7).";

    private readonly ColumnJob _job;
    private readonly GeneralSettings _settings;
    private readonly FlagSetting? _independent;
    private readonly ResultColumn _type, _gamma;

    private CompositeGeneralMethod(ColumnJob job)
        : base(job)
    {
        (_job, _settings) = (job, new GeneralSettings(job.Input.Settings, job.Sections.ForDeformations));
        _independent = SimplifiedSettings.BindIndependent(job.Input.Settings);
        _type = job.Results.Share(ColumnFields.SectionType);
        _gamma = job.Results.Share(ColumnFields.GammaR, headline: true);
    }

    public static ColumnMethodKind Composite { get; } = new(
        Kind.Name, [.. Kind.Keys, .. GeneralSettings.Keys, SimplifiedSettings.IndependentKey],
        job => new CompositeGeneralMethod(job))
    {
        Title = Kind.Title,
        UsesRealStrengths = true,
    };

    public override IEnumerable<int> Parameters => _settings.Parameters;

    public override PreparedSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        GeneralSection general = _settings.Prepare(section, variant);
        Lazy<FlatSection> strainLimited = ForChecks(section, variant);
        return new Prepared(this, _job.Column.HasSprings ? new ColumnSection(strainLimited.Value) : null, general)
        {
            BeforeCreep = general.BeforeCreep,
            Resisting = general.Plastic is var (_, design) ? new Lazy<FlatSection>(design) : strainLimited,
            MomentShare = general.Plastic is null ? 1 : general.AlphaM,
        };
    }

    public override void Check(in LoadCase<PreparedSection> loadCase) => ReadWithLessCompression(loadCase, Read(loadCase));

    public override ICaseSolver<PreparedSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    protected override Point? Amplitudes(in ColumnFrame frame, PreparedSection section) =>
        ((Prepared)section).General.Amplitudes(frame);

    /// <summary>6.7.1 (7): the same case with the share of N that counts where it helps. Null where all of it does.</summary>
    private TracedCase? ReadWithLessCompression(in LoadCase<PreparedSection> loadCase, in TracedCase whole)
    {
        double share = IndependentActions.AxialShare(_independent?[loadCase.Variant], whole.Frame, whole.Given);
        if (share == 1 || whole.Given.N >= 0 || whole.Given.My.Size + whole.Given.Mz.Size == 0)
        {
            return null;
        }

        double[] values = [.. loadCase.Values];
        values[ColumnLoads.N] *= share;
        return Read(loadCase with { Values = values });
    }

    private sealed record Prepared(IColumnMethod Method, ColumnSection? ForChecks, GeneralSection General)
        : PreparedSection(Method, ForChecks, General.Deforming);

    /// <summary>The numbers of one load in the general method and in the section checks, and its N.</summary>
    private readonly record struct Trial(int Column, int Check, double N);

    private readonly record struct Case(
        int Row, Trial Whole, Trial? LessCompression, bool WantsCurve, GeneralSection Section, string? OutOfScope);

    private sealed class Solver(CompositeGeneralMethod columns, IBackend backend)
        : GroupSolver<PreparedSection, Case>(backend.GroupSize)
    {
        private readonly SafetyFormat _method = new(backend);
        private readonly GeneralSectionChecks _checks = new(backend);
        private readonly ProblemSet _curveProblems = new(backend);

        protected override Case Queue(in LoadCase<PreparedSection> loadCase, ResultRows results)
        {
            GeneralSection section = ((Prepared)loadCase.Section).General;
            TracedCase whole = columns.Read(loadCase);
            TracedCase? less = columns.ReadWithLessCompression(loadCase, whole);
            Column column = whole.Column;
            columns._job.Note(section.NoteFor(column.Imperfection));
            columns._job.SetLoad(results, loadCase.Row, whole.Given, section.NoteFor(column.Imperfection) ?? whole.Note);
            results.Set(loadCase.Row, columns._type, section.Form.Name);
            return new Case(
                loadCase.Row, Add(whole, section), less is { } other ? Add(other, section) : null, whole.WantsCurve, section,
                section.WhyOutside(column) ?? section.WhyOutside(column with { Load = whole.Given }));
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            _method.Solve();
            _checks.Solve();
            List<(int Row, Column Column, LoadCurve Curve)> curves = [];
            foreach (Case each in cases)
            {
                Trial worst = each.LessCompression is { } less && IsWorse(less, each.Whole) ? less : each.Whole;
                if (Set(tables[0], each, worst) && each.WantsCurve)
                {
                    ColumnLimit limit = _method[worst.Column].Limit;
                    curves.Add((each.Row, limit.Trial.Column, LoadCurve.Queue(_curveProblems, limit)));
                }

                if (each.OutOfScope is not null && tables[0].Statuses[each.Row] == RowStatus.Ok)
                {
                    tables[0].Mark(each.Row, RowStatus.OutOfScope, each.OutOfScope);
                    columns._job.Verdict.Fail(tables[0], each.Row);
                }
            }

            _curveProblems.Solve();
            foreach ((int row, Column column, LoadCurve curve) in curves)
            {
                columns.Curves!.Add(tables[1], tables[0], row, column, curve);
            }

            _curveProblems.Clear();
            _checks.Clear();
            _method.Clear();
        }

        private Trial Add(in TracedCase read, GeneralSection section) =>
            new(read.Column.Load == default ? Unloaded : _method.Add(read.Column, section, read.Way),
                _checks.Add(read.Demands), read.Given.N);

        /// <summary>The factor on the load that the trace allows. Not a number if there is no answer.</summary>
        private double Traced(Trial trial) => trial.Column == Unloaded || _method[trial.Column].Limit.IsUnlimited
            ? double.PositiveInfinity
            : 1 / _method[trial.Column].Utilisation;

        /// <summary>A trial without an answer is the worse one.</summary>
        private bool IsWorse(Trial trial, Trial other)
        {
            double Factor(Trial each) => Math.Min(Traced(each), _checks[each.Check].Factor);
            return double.IsNaN(Factor(trial)) || Factor(trial) < Factor(other);
        }

        /// <summary>Returns whether the limit lies at a finite load above zero.</summary>
        private bool Set(ResultRows rows, Case each, Trial trial)
        {
            bool isFinite = trial.Column != Unloaded
                && columns.Results.SetLimit(rows, each.Row, _method[trial.Column].Limit, each.Section.BeforeCreep);
            double axialShare = trial == each.Whole ? 1 : trial.N / each.Whole.N;
            columns.Results.SetVerdict(rows, each.Row, Traced(trial), _checks[trial.Check], axialShare);
            if (isFinite)
            {
                rows.Set(each.Row, columns._gamma, _method[trial.Column].GammaR);
            }

            if (isFinite && trial != each.Whole)
            {
                ColumnResults.Remark(rows, each.Row, LessCompression);
            }

            return isFinite;
        }
    }
}
