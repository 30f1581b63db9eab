using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Joints;

/// <summary>
/// <c>kind: load-introduction</c>: bearing, longitudinal shear and bond to EN 1994-1-1 6.7.4. In kN, kNm and mm.
/// </summary>
internal sealed class LoadIntroductionAnalysis
    : SectionAnalysis<LoadIntroductionAnalysis.Prepared>, ICaseSolver<LoadIntroductionAnalysis.Prepared>
{
    private const int Vy = 3, Vz = 4;
    private const string TwoJoints =
        "Steel within a hollow section has a joint of its own, which EN 1994-1-1 table 6.6 does not cover.";
    private const string WeakShear =
        "Shear along the flanges of a partly encased profile always needs connectors: EN 1994-1-1 6.7.4.3 (5).";
    private const string PlateLifts =
        "The end plate does not press on all of the concrete, so the load enters through the steel: EN 1994-1-1 6.7.4.2 (1).";

    private static readonly ChoiceKey<Onto> OntoKey = new("onto", "Onto which part of the section the load is brought.",
        [("steel", Onto.Steel), ("concrete", Onto.Concrete), ("both", Onto.Both)]);

    private static readonly NumberKey
        LoadedAreaKey = new("loaded_area", "The area of concrete under the load, in mm².",
            NumberRule.Between(10, 1e8, "It is in mm².")),
        CountKey = new("count", "The studs within the length of introduction.", NumberRule.Whole(0, 10_000)),
        ResistanceKey = new("P_Rd", "The resistance of one stud in kN.", NumberRule.Between(1, 1000, "It is in kN.")),
        InRowKey = new("in_row", "The studs in one row on the web, for friction at the flanges.",
            NumberRule.Whole(1, 3));

    private static readonly MapKey StudsKey = new("studs", "Headed studs that connect steel and concrete.",
        [CountKey, ResistanceKey, InRowKey]);

    private static readonly LoadsKey ForcesKey =
        new(
    [
        .. LoadsKey.OfSection.Values,
        LoadsKey.Force("Vy", "The shear force along y in kN."), LoadsKey.Force("Vz", "The shear force along z in kN."),
    ]);

    private readonly DesignCode _code;
    private readonly NumberSetting _creep, _length;
    private readonly NumberSetting? _area;
    private readonly ChoiceSetting<Onto> _onto;
    private readonly (NumberSetting Count, NumberSetting Resistance, NumberSetting? InRow)? _studs;
    private readonly ForceFields _load;
    private readonly VerdictFields _verdict;
    private readonly ResultColumn _type, _governing;
    private readonly Dictionary<string, ResultColumn> _numbers;

    public LoadIntroductionAnalysis(AnalysisInput input)
        : base(
            input.Sections,
            input.Loads(ForcesKey))
    {
        SettingsMap keys = input.Settings;
        _code = input.Code!;
        (_creep, _length) = (FlatSections.BindCreep(keys), keys.Number(ColumnSettings.LengthKey));
        _onto = keys.Choice(OntoKey);
        _area = keys.OptionalNumber(LoadedAreaKey);
        if (keys.Has(StudsKey))
        {
            SettingsMap studs = keys.Map(StudsKey);
            _studs = (studs.Number(CountKey), studs.Number(ResistanceKey), studs.OptionalNumber(InRowKey));
        }

        (_load, _type, _verdict) =
            (new ForceFields(Results), SimplifiedResults.TypeColumn(Results), new VerdictFields(Results));
        _governing = Results.Text("governing_check", headline: true, yields: true);
        string[] names =
        [
            "Vy_kN", "Vz_kN", "tau_Rd_MPa", "bond_perimeter_mm", "introduction_length_mm", "V_L_plastic_kN", "V_L_elastic_kN",
            "V_L_Ed_kN", "tau_introduction_MPa", "V_L_Rd_kN", "introduction_utilisation", "sigma_c_Ed_MPa", "sigma_c_Rd_MPa",
            "bearing_utilisation", "v_L_Ed_kN_per_m", "tau_Ed_MPa", "bond_utilisation",
        ];
        _numbers = names.ToDictionary(name => name, name => Results.Number(name, headline: name is "V_L_Ed_kN" or "V_L_Rd_kN"));
    }

    public static AnalysisKind Kind { get; } = new(
        "load-introduction", "Bearing, longitudinal shear and bond in a composite column.",
        _ => [ColumnSettings.LengthKey, OntoKey, LoadedAreaKey, StudsKey, FlatSections.CreepKey, ForcesKey],
        input => new LoadIntroductionAnalysis(input))
    {
        DerivesCreep = true,
    };

    private enum Onto
    {
        Steel,
        Concrete,

        /// <summary>Through an end plate that stays in contact with the concrete: 6.7.4.2 (1).</summary>
        Both,
    }

    public override Workload Workload => new(Loads.Count, 1, 4);

    protected override IEnumerable<int> PreparedParameters => _creep.Parameters;

    public void Add(in LoadCase<Prepared> loadCase, IReadOnlyList<ResultRows> tables)
    {
        CheckCase(loadCase);
        (ResultRows rows, int row, (CompositeSection section, Joint? joint)) = (tables[0], loadCase.Row, loadCase.Section);
        double Set(string name, double value)
        {
            rows.Set(row, _numbers[name], value);
            return value;
        }

        Forces given = _load.SetLoad(rows, row, loadCase.Values), shift = section.Shift(given.N);
        var shear = new Point(Set("Vy_kN", loadCase[Vy]), Set("Vz_kN", loadCase[Vz]));
        rows.Set(row, _type, section.Form.Name);
        if (joint is null)
        {
            rows.Mark(row, RowStatus.OutOfScope, section.Unfit);
            _verdict.Fail(rows, row);
            return;
        }

        Set("tau_Rd_MPa", joint.Bond);
        Set("bond_perimeter_mm", joint.Perimeter);
        var load = new Forces(given.N, given.My + shift.My, given.Mz + shift.Mz);
        bool lifts = _onto[loadCase.Variant] == Onto.Both && !joint.StaysPressed(-1e3 * load.N, load.My, load.Mz);
        (double introduction, double bearing) = Introduce(loadCase, load, lifts, Set);
        (double y, double z) = (Math.Abs(shear.Y) * joint.Flow.Y, Math.Abs(shear.Z) * joint.Flow.Z);
        double flow = Set("v_L_Ed_kN_per_m", 1e3 * (section.Form.Wall is { IsRound: true } ? double.Hypot(y, z) : y + z));
        bool needsConnectors =
            joint.HasBareWeb && ((section.Form.Lying is null && y > 0) || (section.Form.Upright is null && z > 0));
        double bond = Set("tau_Ed_MPa", flow / (joint.Perimeter / 2)) / joint.Bond;
        (double worst, string name) = new[]
        {
            (Set("introduction_utilisation", introduction), "introduction"), (Set("bearing_utilisation", bearing), "bearing"),
            (Set("bond_utilisation", needsConnectors ? double.PositiveInfinity : bond), "bond"),
        }.MaxBy(check => check.Item1);
        rows.Set(row, _governing, name);
        _verdict.Set(rows, row, 1 / worst);
        string? outside =
            section.Form is { IsFilled: true } and ({ HasProfile: true } or { HasCore: true }) ? TwoJoints : section.OutOfScope;
        string? remark = needsConnectors ? WeakShear : lifts ? PlateLifts : section.Note;
        rows.Mark(row, outside is null ? RowStatus.Ok : RowStatus.OutOfScope, outside ?? remark);
        if (outside is not null)
        {
            _verdict.Fail(rows, row);
        }
    }

    public void Finish(IReadOnlyList<ResultRows> tables)
    {
    }

    protected override Prepared Prepare(Section section, ReadOnlySpan<double> variant)
    {
        var composite = new CompositeSection(section, _code);
        return new Prepared(composite, composite.Unfit is null ? new Joint(composite, _creep[variant]) : null);
    }

    protected override void CheckCase(in LoadCase<Prepared> loadCase)
    {
        ReadOnlySpan<double> variant = loadCase.Variant;
        _ = (_length[variant], _onto[variant], _studs?.Count[variant], _studs?.Resistance[variant], _studs?.InRow?[variant]);
        if (_area?[variant] > loadCase.Section.Composite.Counted?.ConcreteArea)
        {
            throw _area.Fault("is larger than the area of the concrete.", Sections.Settings);
        }
    }

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) => _verdict.Fail(results, row);

    protected override ICaseSolver<Prepared> CreateSolver(IBackend backend) => this;

    /// <summary>6.7.4.2: the utilisations of the joint within the length of introduction, and of the loaded area.</summary>
    private (double Joint, double Bearing) Introduce(
        in LoadCase<Prepared> loadCase, Forces load, bool lifts, Func<string, double, double> set)
    {
        ReadOnlySpan<double> variant = loadCase.Variant;
        (CompositeSection section, Joint joint, Onto onto) =
            (loadCase.Section.Composite, loadCase.Section.Joint!, lifts ? Onto.Steel : _onto[variant]);
        double thrust = -load.N, squash = section.Squash.Dot(Shares.Steel);
        double Passed(double steel, double whole) => onto switch { Onto.Steel => whole - steel, Onto.Concrete => steel, _ => 0 };

        // A moment passes as a couple on the two halves of the steel, whose lever is 2 Mpl,a / Npl,a.
        double Couple(Axis axis, double moment, bool isPlastic)
        {
            double steel = section.Curve(axis, Shares.Steel).PureMoment;
            double share = isPlastic
                ? steel / section.Curve(axis, Shares.Whole).PureMoment
                : joint.SteelShare(axis, onto == Onto.Concrete);
            return Math.Abs(moment) * Passed(share, 1) * squash / steel;
        }

        // Under tension the cracked concrete carries nothing, and the bars share the force with the steel.
        double plastic = Math.Abs(thrust) * Passed(thrust < 0 ? squash / (squash + section.Squash.Bars) : section.Delta, 1);
        double elastic = Math.Abs(Passed(1e-3 * joint.SteelForce(1e3 * thrust, onto == Onto.Concrete), thrust));
        double bearing = double.NaN;
        if (_area?[variant] is { } area)
        {
            bool bypasses = onto == Onto.Steel && !lifts && thrust > 0;
            double pressed = thrust <= 0 ? 0 : bypasses ? Math.Max(plastic, elastic) : thrust;
            bearing = set("sigma_c_Ed_MPa", 1e3 * pressed / area) / set("sigma_c_Rd_MPa", joint.Bearing(area));

            // A plate on the steel presses the concrete's share into it, and leaves the joint the moments.
            (plastic, elastic) = bypasses ? (0, 0) : (plastic, elastic);
        }

        double force = set("V_L_Ed_kN", Math.Max(
            set("V_L_plastic_kN", plastic + Couple(Axis.Y, load.My, true) + Couple(Axis.Z, load.Mz, true)),
            set("V_L_elastic_kN", elastic + Couple(Axis.Y, load.My, false) + Couple(Axis.Z, load.Mz, false))));
        double face = joint.Perimeter * set("introduction_length_mm", LoadIntroduction.Length(joint.LeastSide, _length[variant]));
        set("tau_introduction_MPa", 1e3 * force / face);

        // Bond is lost before studs slip far enough to carry their load, so the two do not add up.
        return (force / set("V_L_Rd_kN", Math.Max(1e-3 * joint.Bond * face, Studs(section.Form, variant))), bearing);
    }

    private double Studs(CompositeForm form, ReadOnlySpan<double> variant)
    {
        if (_studs is not var (count, resistance, inRow))
        {
            return 0;
        }

        double friction = inRow?.Whole(variant) is { } row && form is { IsFilled: false, IsCrossed: false }
            ? LoadIntroduction.FrictionOfRow(row, form.Profiles.Single().Profile.WebHeight) * (count.Whole(variant) / row)
            : 0;
        return (count[variant] + friction) * resistance[variant];
    }

    /// <summary>The joint is null for a section that the rules do not fit.</summary>
    internal sealed record Prepared(CompositeSection Composite, Joint? Joint);
}
