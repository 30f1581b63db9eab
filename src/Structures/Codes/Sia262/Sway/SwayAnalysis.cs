using GpuSections.Contracts.Results;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.Sia262.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Sia262.Sway;

/// <summary><c>kind: sway-system</c>: columns under one deck that nothing else holds.</summary>
internal sealed class SwayAnalysis : SectionAnalysis<ColumnSection[]>
{
    private static readonly ChoiceKey<Axis> AxesKey = new("axes", "About which axis the columns bend.",
        [("y", Axis.Y), ("z", Axis.Z)], "y");

    private static readonly NumberKey InclinationKey = new("inclination",
        "The inclination of all columns, in place of the code's.",
        NumberRule.Between(0, 0.05, "It is a slope, such as 0.005."));

    private static readonly LoadsKey ForcesKey =
        new([LoadsKey.Force("H", "The force on the deck in kN.")])
        {
            Entry = new("N_NAME", "The axial force in kN of the column with this name."),
        };

    private readonly FlatSections _flat;
    private readonly SwayColumnSource[] _columns;
    private readonly SiaSettings _method;
    private readonly ChoiceSetting<Axis> _axis;
    private readonly NumberSetting _creep;
    private readonly NumberSetting? _inclination;
    private readonly SwayResults _results;
    private readonly ColumnRules _rules;

    private SwayAnalysis(AnalysisInput input, FlatSections flat, SwayColumnSource[] columns)
        : base(input.Sections,
            input.OptionalLoads(new([.. ForcesKey.Values, .. columns.Select(column => column.Force)])))
    {
        (_flat, _columns, _method) = (flat, columns, new SiaSettings(input));
        _rules = input.Code!.ColumnRules!;
        _axis = input.Settings.Choice(AxesKey);
        _creep = FlatSections.BindCreep(input.Settings);
        _inclination = input.Settings.OptionalNumber(InclinationKey);
        _results = new SwayResults(Results, AddTable("columns"));
    }

    public static AnalysisKind Kind { get; } = new(
        "sway-system", "A deck that floats on its columns, by SIA 262.",
        _ =>
        [
            SwayColumnSource.Key, ForcesKey, AxesKey, InclinationKey, .. SiaSettings.Keys, FlatSections.CreepKey,
            Limits.Key,
        ],
        Bind)
    {
        Leading = [Fields.Utilisation, SwayResults.Sway],
        DerivesCreep = true,
        Advice = "It is a method of SIA 262.",
    };

    public override Workload Workload => new(Loads.Count, 1 + _columns.Length, 5 * _columns.Length);

    protected override IEnumerable<int> PreparedParameters =>
        _flat.Parameters.Concat(_columns.SelectMany(column => column.OwnSections?.ParametersRead ?? []));

    private static SwayAnalysis Bind(AnalysisInput input)
    {
        var flat = new FlatSections(input.Sections, input.Settings, LawUse.Strains, CodeUse.Column);
        return new SwayAnalysis(input, flat, SwayColumnSource.Bind(input));
    }

    protected override ColumnSection[] Prepare(Section section, ReadOnlySpan<double> variant)
    {
        var sections = new ColumnSection[_columns.Length];
        ColumnSection? usual = null;
        for (int index = 0; index < sections.Length; index++)
        {
            sections[index] = _columns[index].OwnSections is { } own
                ? new ColumnSection(_flat.Flatten(own.Build(variant), variant))
                : usual ??= new ColumnSection(_flat.Flatten(section, variant));
        }

        return sections;
    }

    protected override ICaseSolver<ColumnSection[]> CreateSolver(IBackend backend) => new Solver(this, backend);

    protected override void CheckCase(in LoadCase<ColumnSection[]> loadCase) => Read(loadCase, out _);

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) => _results.Fail(results, row);

    private SwaySystem Read(in LoadCase<ColumnSection[]> loadCase, out string? note)
    {
        ReadOnlySpan<double> variant = loadCase.Variant;
        (Axis axis, double creep, note) = (_axis[variant], _creep[variant], null);
        var members = new SwayMember[_columns.Length];
        for (int index = 0; index < members.Length; index++)
        {
            (SwayColumnSource source, ColumnSection section) = (_columns[index], loadCase.Section[index]);
            double n = !double.IsNaN(loadCase.Values[1 + index]) ? loadCase[1 + index] : source.N(variant)
                ?? throw Loads.Fault(loadCase.Load, source.Force.Name, "is missing. Give it here, or give 'N' with the column.");
            (double length, double spring, double? stiffness, int count, Restraints ends) =
                source.Read(variant, section[axis].GrossStiffness);
            if (section.Concrete.Grade is null && section.Unfit is null && (creep > 0 || ends.Ideal is null))
            {
                throw source.Fault("creep and springs need the concrete's Ecm, so give it as a grade, such as C30/37.", _creep);
            }

            var braced = new CodeColumn(
                section, length, length * _rules.LengthFactor(ends), ends, axis == Axis.Y ? Deflects.AlongZ : Deflects.AlongY,
                new ColumnLoad(n, default, default), null, creep);
            members[index] = new SwayMember(source.Name, braced, _method.Read(section, variant, default, ref note))
            {
                Count = count,
                Spring = spring,
                Stiffness = stiffness,
                Inclination = _inclination?[variant],
            };
        }

        return new SwaySystem(members, loadCase[0]);
    }

    private readonly record struct Case(int Row, SwaySystem? System);

    private sealed class Solver(SwayAnalysis analysis, IBackend backend)
        : GroupSolver<ColumnSection[], Case>(Math.Max(1, backend.GroupSize / analysis._columns.Length))
    {
        private readonly SwayChecks _checks = new(backend);

        protected override Case Queue(in LoadCase<ColumnSection[]> loadCase, ResultRows results)
        {
            SwaySystem system = analysis.Read(loadCase, out string? note);
            analysis._results.Start(results, loadCase.Row, system, note);
            SwayMember? unfit = Array.Find(system.Members, member => member.Braced.Section.Unfit is not null);
            if (unfit is not null)
            {
                results.Mark(loadCase.Row, RowStatus.OutOfScope, $"Column '{unfit.Name}': {unfit.Braced.Section.Unfit}");
            }

            return new Case(loadCase.Row, unfit is null ? system : null);
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            cases.RemoveAll(each => each.System is null);
            _checks.Solve(cases.ConvertAll(each => each.System!));
            cases.ForEach(each => analysis._results.Set(tables[0], tables[1], each.Row, each.System!));
        }
    }
}
