using GpuSections.Contracts.Results;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Shapes;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary><c>method: general</c>. A code gives it laws, imperfections and section checks.</summary>
internal class GeneralColumnMethod : IColumnMethod
{
    protected const int Unloaded = -1;

    private const string SheddingNote = "As the column cracks and yields, it sheds a given end moment to the spring there, "
        + "which never fails. So that moment is also checked on the section with N. Check the restraining members too.";

    private static readonly ChoiceKey<LoadPath> LoadPathKey = new("load_path",
        "How the general method raises the load.",
        [("proportional", LoadPath.Proportional), ("axial-first", LoadPath.AxialFirst)], "proportional");

    public static readonly NumberKey ResidualStressKey = new("residual_stress",
        "The peak residual stress of an I profile in MPa.",
        NumberRule.Between(0, 1000, "It is the peak stress in MPa."));

    private readonly ColumnJob _job;
    private readonly FlagSetting _wantsCurve;
    private readonly ChoiceSetting<LoadPath> _path;
    private readonly NumberSetting? _residual;
    private readonly ColumnResults _results;
    private readonly CurveResults? _curves;
    private readonly bool _checksDesignState;

    public GeneralColumnMethod(ColumnJob job)
    {
        _job = job;
        SettingsMap analysis = job.Input.Settings;
        _path = analysis.Choice(LoadPathKey);
        _residual = analysis.OptionalNumber(ResidualStressKey);
        _results = new ColumnResults(job);
        (_wantsCurve, _curves) = job.BindCurves();
        _checksDesignState = job.Rules is { ChecksDesignState: true };
    }

    public static ColumnMethodKind Kind { get; } = new(
        "general", [ColumnJob.CurvesKey, LoadPathKey, ResidualStressKey], job => new GeneralColumnMethod(job))
    {
        Title = "general method",
    };

    public Workload Workload => _curves is null ? new(_job.Loads.Count, 1, 25) : new(_job.Loads.Count, 50, 250);

    public virtual IEnumerable<int> Parameters => [.. _job.Sections.ForDeformations.Parameters, .. _residual?.Parameters ?? []];

    protected ColumnResults Results => _results;

    protected CurveResults? Curves => _curves;

    public virtual PreparedSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        FlatSections layout = _job.Sections.ForDeformations;
        (Limits limits, double creep) = layout.Read(variant);
        Section stressed = WithResidualStress(section, variant);
        FlatSection deforming = layout.Flatten(stressed, limits, creep);
        Lazy<FlatSection> resisting = ForChecks(section, variant);
        bool needsMore = _job.Rules is not null || _job.Column.HasSprings;
        return new(this, needsMore ? new ColumnSection(resisting.Value) : null, deforming)
        {
            BeforeCreep = Young(stressed, creep) is { } young ? layout.Flatten(young, limits, 0) : null,
            Resisting = resisting,
        };
    }

    public virtual void Check(in LoadCase<PreparedSection> loadCase) => Read(loadCase);

    public virtual ICaseSolver<PreparedSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    /// <summary>The section with the laws for checks. Most columns without a code never need it.</summary>
    protected Lazy<FlatSection> ForChecks(Section section, ReadOnlySpan<double> variant)
    {
        Limits limits = _job.Sections.ForChecks.Read(variant).Limits;
        return new(() => _job.Sections.ForChecks.Flatten(section, limits, 0));
    }

    /// <summary>The code's imperfection, if there is a code.</summary>
    protected virtual Point? Amplitudes(in ColumnFrame frame, PreparedSection section) =>
        _job.Rules?.Amplitudes(frame, section.ForChecks!);

    protected TracedCase Read(in LoadCase<PreparedSection> loadCase)
    {
        bool wantsCurve = _wantsCurve[loadCase.Variant];
        (PreparedSection section, ColumnFrame frame) = (loadCase.Section, _job.Column.Read(loadCase.Variant));
        ColumnLoad load = _job.Column.ReadLoad(loadCase, _job.Loads, frame, keepsGiven: false, default, out string? note);
        note ??= ColumnLoads.GivesMomentAtSpring(loadCase.Values, frame) ? SheddingNote : null;
        note = _job.Note(note, frame);
        EndSprings? springs =
            frame.Ends.Y.HasSprings || frame.Ends.Z.HasSprings ? new(frame, section.ForChecks!, load) : null;
        EndSupports ends = springs?.Shapes ?? new(frame.Ends.Z.Shape, frame.Ends.Y.Shape);
        var column = new Column(section.ForStrains!, frame.Length, ends, frame.Deflects, load, frame.Imperfection)
        {
            Held = frame.Held,
            Path = _path[loadCase.Variant],
            Springs = springs,
            CodeImperfection = frame.Imperfection is null ? Amplitudes(frame, section) : null,
        };
        bool dropsMoments = ColumnLoads.GivesRedundantMoment(loadCase.Values, frame);
        ColumnLoad given = dropsMoments ? ColumnLoads.Complete(loadCase.Values, frame, keepsGiven: true, default, out _) : load;

        // A tie whose bars yield hangs like a cable, with a sag that no code accepts.
        string? firstOrder = dropsMoments ? SectionDemands.GivenMoments
            : load.N > 0 && _job.Rules is not null ? SectionDemands.Tension
            : load == default && column.Section.HasFreeStrain ? SectionDemands.FreeStrains
            : null;
        List<SectionDemand>? demands = firstOrder is null
            ? null
            : [.. SectionDemands.FirstOrder(firstOrder, section.Resisting!.Value, frame, given, section.MomentShare)];
        if (_job.Rules is { HasLeastMoment: true } rules && load.N < 0 && section.ForChecks!.Unfit is null)
        {
            AddLeastEccentricity(demands ??= [], rules, loadCase, frame);
        }

        return new TracedCase(frame, column, given, demands, note, wantsCurve);
    }

    /// <summary>The section before its concrete has crept or shrunk with <c>time</c>. Null where it does neither.</summary>
    private static Section? Young(Section section, double creep) =>
        section.Ageing is { IsShrunk: true } ageing ? section.Shrunk(-ageing.Shrinkage)
        : creep > 0 && section.Regions.Any(region => region.Material.Role == MaterialRole.Concrete) ? section
        : null;

    private Section WithResidualStress(Section section, ReadOnlySpan<double> variant)
    {
        if (_residual?[variant] is not { } peak)
        {
            return _job.Rules is { } rules ? section with { ResidualStress = rules.ResidualStress } : section;
        }

        return peak == 0 || section.Parts.Any(part => part.Shape is WideFlangeShape)
            ? section with { ResidualStress = (_, _) => peak }
            : throw _residual.Fault("is for parts of shape I, and the section has none.", _job.Input.Sections.Settings);
    }

    private void AddLeastEccentricity(
        List<SectionDemand> demands, ColumnRules rules, in LoadCase<PreparedSection> loadCase, in ColumnFrame frame)
    {
        (ColumnSection section, double n) = (loadCase.Section.ForChecks!, loadCase[ColumnLoads.N]);
        ColumnLoad centred = ColumnLoads.Complete(loadCase.Values, frame, keepsGiven: true, section.Shift(n), out _);
        double creep = _job.Sections.ForDeformations.Read(loadCase.Variant).Creep;
        var column = new CodeColumn(section, frame, rules, centred, creep);
        foreach (Axis axis in (ReadOnlySpan<Axis>)[Axis.Y, Axis.Z])
        {
            if (column.Bends(axis) && rules.LeastMoment(column, axis) is > 0 and var least)
            {
                demands.AddRange(SectionDemands.Eccentric(section, axis, n, least));
            }
        }
    }

    private readonly record struct Case(int Row, int Column, int Check, bool WantsCurve, PreparedSection Section);

    private sealed class Solver(
        GeneralColumnMethod columns, IBackend backend) : GroupSolver<PreparedSection, Case>(backend.GroupSize)
    {
        private readonly GeneralMethod _method = new(backend);
        private readonly ProblemSet _curveProblems = new(backend);
        private readonly GeneralSectionChecks _checks = new(backend);

        protected override Case Queue(in LoadCase<PreparedSection> loadCase, ResultRows results)
        {
            TracedCase read = columns.Read(loadCase);
            columns._job.SetLoad(results, loadCase.Row, read.Given, read.Note);
            int column = read.Column.Load == default ? Unloaded
                : _method.Add(read.Column, loadCase.Section.BeforeCreep, read.Way);
            return new Case(loadCase.Row, column, _checks.Add(read.Demands), read.WantsCurve, loadCase.Section);
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            _method.Solve();
            List<(Case Case, LoadCurve Curve)> curves = [];
            foreach (Case each in cases)
            {
                if (each.Column == Unloaded
                    || !columns._results.SetLimit(tables[0], each.Row, _method[each.Column], each.Section.BeforeCreep))
                {
                    continue;
                }

                if (each.WantsCurve)
                {
                    curves.Add((each, LoadCurve.Queue(_curveProblems, _method[each.Column])));
                }

                if (columns._checksDesignState)
                {
                    _checks.AddDesignState(each.Check, each.Section.ForChecks!, _method.Candidates(each.Column));
                }
            }

            _checks.Solve();
            foreach (Case each in cases)
            {
                double factor = each.Column == Unloaded ? double.PositiveInfinity : _method[each.Column].Factor;
                columns._results.SetVerdict(tables[0], each.Row, factor, _checks[each.Check]);
            }

            _curveProblems.Solve();
            foreach ((Case each, LoadCurve curve) in curves)
            {
                columns._curves!.Add(tables[1], tables[0], each.Row, _method[each.Column].Trial.Column, curve);
            }

            _curveProblems.Clear();
            _checks.Clear();
            _method.Clear();
        }
    }
}
