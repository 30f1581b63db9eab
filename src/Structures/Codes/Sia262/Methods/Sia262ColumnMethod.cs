using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Columns.CodeMethods;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.Sia262.Methods;

/// <summary><c>method: sia262</c>.</summary>
internal sealed class Sia262ColumnMethod : CodeColumnMethod
{
    private readonly SiaSettings _settings;
    private readonly FlagSetting _wantsCurve;
    private readonly CurveResults? _curves;
    private readonly ImposedDisplacement? _imposed;

    public Sia262ColumnMethod(ColumnJob job)
        : base(job, Sia262Steps.Columns)
    {
        _settings = new SiaSettings(job.Input);
        (_wantsCurve, _curves) = job.BindCurves();
        _imposed = job.Input.Settings.Has(ImposedDisplacement.Key) ? new ImposedDisplacement(job) : null;
        if (_curves is not null && _imposed is not null)
        {
            throw _wantsCurve.JobFault("an imposed displacement does not grow with the load, so such a column has no curve.");
        }
    }

    public static ColumnMethodKind Kind { get; } = new(
        "sia262", [EffectiveLengthSettings.Key, .. SiaSettings.Keys, ImposedDisplacement.Key, ColumnJob.CurvesKey],
        job => new Sia262ColumnMethod(job))
    {
        Title = "method of SIA 262",
        ChartKeys = SiaSettings.Keys,
    };

    public override Workload Workload => _curves is null ? base.Workload : new(Job.Loads.Count, SecantCurve.Steps + 1, 200);

    public override PreparedSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        PreparedSection prepared = base.Prepare(section, variant);
        if (_imposed is null || prepared.ForChecks!.Unfit is not null)
        {
            return prepared;
        }

        RequireGrade(prepared.ForChecks, "the stress check");
        Section cracked = section.WithMaterials(material =>
            material with { Law = new Elastic(material.Modulus!.Value, material.Role != MaterialRole.Concrete) });
        return prepared with { ForStrains = Flattening.Flatten(cracked, Limits.OfLaws, 0, Job.Sections.ForChecks.Fault) };
    }

    protected override CodeMethod MethodFor(
        in CodeColumn column, in ColumnFrame frame, ReadOnlySpan<double> variant, ref string? note)
    {
        _ = _wantsCurve[variant];
        return _settings.Read(column.Section, variant, _imposed?.Read(column, variant) ?? default, ref note);
    }

    protected override void Record(ColumnSteps steps, in CodeCheck check)
    {
        Sia262Steps.Record(steps, check);
        if (_imposed is not null)
        {
            ImposedDisplacement.Record(steps.Steps);
        }
    }

    protected override IFurtherChecks? CreateFurtherChecks(IBackend backend) =>
        _curves is not null ? new Curves(this, backend) : _imposed?.CreateChecks(backend);

    private sealed class Curves(Sia262ColumnMethod columns, IBackend backend) : IFurtherChecks
    {
        private readonly List<(int Row, int Check)> _cases = [];
        private readonly SecantCurve _curve = new(backend);

        public void Add(in LoadCase<PreparedSection> loadCase, int check)
        {
            if (columns._wantsCurve[loadCase.Variant])
            {
                _cases.Add((loadCase.Row, check));
            }
        }

        public void Solve(CodeChecks checks, IReadOnlyList<ResultRows> tables)
        {
            foreach ((int row, int check) in _cases)
            {
                if (checks[check].Outcome == Outcome.Solved)
                {
                    columns._curves!.Add(tables[1], tables[0], row, _curve.Trace(checks[check]));
                }
            }

            _cases.Clear();
        }
    }
}

/// <summary>Binds the keys of SIA 262's method, which single columns and systems share.</summary>
internal sealed class SiaSettings(AnalysisInput input)
{
    private const string NoCreepNote = "SIA 262:2025 asks for creep in compression members. Give phi_ef or eps_c_inf.";
    private const string LimitsNote =
        "These limits let the bars pass their yield strain, so the yield curvature may be too small. Use curvature: actual.";

    private static readonly ChoiceKey<bool> CurvatureKey = new("curvature",
        "The curvature that SIA 262's method takes.", [("yield", false), ("actual", true)], "yield");

    private static readonly NumberKey EpsCInfKey = new("eps_c_inf", "The strain from creep and shrinkage, for SIA 262.",
        NumberRule.Between(-0.01, 0.01, "It is a plain strain, such as 0.001."));

    public static readonly Key[] Keys = [CurvatureKey, EpsCInfKey];

    private readonly ChoiceSetting<bool> _actual = input.Settings.Choice(CurvatureKey);
    private readonly NumberSetting? _epsCInf = input.Settings.OptionalNumber(EpsCInfKey);

    private readonly bool _lacksCreep =
        input.Code!.ColumnRules is Sia262Rules { AsksForCreep: true }
        && !input.Settings.Has(FlatSections.CreepKey) && !input.Settings.Has(EpsCInfKey);

    /// <summary>It may add a <paramref name="note"/> where there is none.</summary>
    public Sia262Method Read(ColumnSection section, ReadOnlySpan<double> variant, Point headDisplacement, ref string? note)
    {
        bool actual = _actual[variant];
        note ??= _lacksCreep ? NoCreepNote : !actual && Array.Exists(section.Centred.Zones, PassesYield) ? LimitsNote : null;
        return new Sia262Method(actual, _epsCInf?[variant], headDisplacement);
    }

    private static bool PassesYield(Zone zone) => zone.Bounds.Highest > 1.001 * zone.Material.Law.YieldStrain;
}
