using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Actions;
using GpuSections.Structures.Detailing;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1992.Service;

/// <summary><c>kind: service</c>: cracked, linear stresses against EN 1992-1-1 7.2, and crack widths to 7.3.4.</summary>
internal sealed class ServiceAnalysis : SectionAnalysis<ServiceAnalysis.Prepared>
{
    private const string NotCarried = "The cracked section cannot carry this load.";

    /// <summary>A section of this width in mm is likely a piece of a slab or wall.</summary>
    private const double UsualStrip = 1000;

    private static readonly CombinationRule[] Both = [CombinationRule.Characteristic, CombinationRule.QuasiPermanent];

    private static readonly ChoiceKey<CombinationRule> CombinationKey = new("combination",
        "Which combination the loads are, or is formed from actions.",
        [("characteristic", Both[0]), ("quasi-permanent", Both[1])]);

    private static readonly ChoiceKey<double> DurationKey = new("duration", "The duration of the load.",
        [("long", Serviceability.LongKt), ("short", Serviceability.ShortKt)], "long");

    private static readonly ChoiceKey<Point> StripKey = new("strip",
        "The direction in which a slab or wall goes on beyond the section.",
        [("none", default), ("y", new(1, 0)), ("z", new(0, 1))], "none");

    private static readonly NumberKey WidthKey = new("w_max", "The limit of the crack width in mm.",
        Serviceability.Width);

    private static readonly FlagKey ImposedKey = new("imposed", "Whether the stress comes from imposed deformation.",
        false);

    private readonly NationalValues _national;
    private readonly SettingsMap _settings;
    private readonly CombinationRule? _rule;
    private readonly ChoiceSetting<Exposure>? _exposure;
    private readonly ChoiceSetting<double> _kt;
    private readonly NumberSetting? _creep, _width;
    private readonly FlagSetting _imposed;
    private readonly ChoiceSetting<Point> _strip;
    private readonly AnalysisNotes _notes;
    private readonly ServiceFields _columns;
    private readonly Steps? _steps;

    public ServiceAnalysis(AnalysisInput input)
        : base(input.Sections, input.Loads(LoadsKey.OfSection, Both))
    {
        (_settings, _notes) = (input.Settings, new AnalysisNotes(input));
        _national = input.Code!.National;
        _rule = _settings.Has(CombinationKey) ? _settings.Choice(CombinationKey).Fixed() : null;

        _exposure = _settings.Has(Exposure.Key) ? Exposure.Bind(_settings) : null;
        _width = _settings.OptionalNumber(WidthKey);
        _kt = _settings.Choice(DurationKey);
        _imposed = _settings.Flag(ImposedKey);
        _strip = _settings.Choice(StripKey);
        _creep = _settings.OptionalNumber(FlatSections.CreepKey);
        _columns = new ServiceFields(Results);
        _steps = input.Steps;
    }

    public static AnalysisKind Kind { get; } = new(
        "service", "Stress limits and crack widths.",
        _ =>
        [
            LoadsKey.OfSection, CombinationKey, Exposure.Key, WidthKey, DurationKey, ImposedKey, FlatSections.CreepKey,
            StripKey,
        ],
        input => new ServiceAnalysis(input))
    {
        RecordsSteps = true,
        Leading = [Fields.Utilisation, ServiceFields.Wk, ServiceFields.SigmaS],
        LoadResults = [ServiceFields.Wk],
        Advice = "With another code, use 'stresses'.",
    };

    public override Workload Workload => new(Loads.Count, 1, 5);

    protected override IEnumerable<int> PreparedParameters =>
        new SingleValue?[] { _exposure, _width, _kt, _imposed, _creep, _strip }
            .SelectMany(setting => setting?.Parameters ?? []);

    protected override Prepared Prepare(Section section, ReadOnlySpan<double> variant)
    {
        ConcreteGrade concrete = ReinforcedConcrete.Require(section, Sections, "service");
        if (section.Bars.Select(bar => bar.Material).FirstOrDefault(material => material.FreeStrain != 0) is { } tendon)
        {
            throw Sections.LawFault(tendon, "'service' has no rules for prestress.", Sections.MaterialSettings(tendon.Name));
        }

        section = section.WithMaterials(material =>
            material with { Law = new Elastic(material.Grade!.E, material.Grade is RebarGrade) });
        FlatSection[] ages = _creep is not null || section.Ageing is not { } ageing
            ? [Flatten(section, _creep?[variant] ?? 0)]
            : [Flatten(section.Shrunk(ageing.IsShrunk ? -ageing.Shrinkage : 0), 0), Flatten(section, ageing.Phi)];
        Exposure? exposure = _exposure?[variant];
        return new Prepared(
            ages, new CrackWidth(section, _national, _kt[variant], _strip[variant]),
            exposure is null || Serviceability.LimitsCompression(exposure)
                ? _national[Serviceability.K1] * concrete.Fck
                : double.NaN,
            _national[Serviceability.K2] * concrete.Fck,
            _national[_imposed[variant] ? Serviceability.K4 : Serviceability.K3],
            _width?[variant] ?? _national[exposure is { IsDry: true } ? Serviceability.WMaxDry : Serviceability.WMax]);
    }

    protected override ICaseSolver<Prepared> CreateSolver(IBackend backend) => new Solver(this, backend);

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) =>
        _columns.Load.SetLoad(results, row, load);

    private FlatSection Flatten(Section section, double creep) =>
        Flattening.Flatten(section, Limits.OfLaws, creep, (material, problem) => Sections.LawFault(material, problem, _settings));

    private void Write(ResultRows results, in Case check)
    {
        (Prepared section, int row, CombinationRule? rule) = (check.Section, check.Row, check.Rule);
        double concrete = 0, steel = double.NaN, steelShare = 0;
        Crack? widest = null;
        foreach ((FlatSection age, Equilibrium state) in section.Ages.Zip(check.States))
        {
            if (state.Outcome != Outcome.Solved)
            {
                Reasons.MarkFailure(results, row, state.Outcome, NotCarried);
                return;
            }

            foreach (Zone zone in age.Zones)
            {
                // The pieces hold the creep, which the law itself does not.
                (double least, double most) = zone.Strains(state.Plane);
                if (zone.Material.Grade is RebarGrade rebar)
                {
                    (steel, steelShare) =
                        (double.MaxNumber(steel, rebar.E * most), Math.Max(steelShare, rebar.E * most / rebar.Fyk));
                }
                else
                {
                    concrete = Math.Min(concrete, zone.Pieces[0].Stress(least));
                }
            }

            if (rule != CombinationRule.Characteristic)
            {
                var cracked = new CrackedState(age.Section, age.ToPlane(state.Plane), check.Load);
                Crack crack = section.Cracks.Widest(cracked);
                widest = widest?.Width > crack.Width ? widest : crack;
            }
        }

        double limit = rule == CombinationRule.Characteristic ? section.Concrete
            : rule is null ? double.MinNumber(section.Concrete, section.Creep)
            : section.Creep;
        _columns.Set(results, row, concrete, limit, steel, steelShare / section.SteelShare, widest, section.Width);
        if (check.Load.N > 0 && widest is { X: 0, Face: FlatFace face } && !_settings.Has(StripKey))
        {
            DoubtEnd(face);
        }

        if (_steps is not null)
        {
            Record(_steps, check, widest);
        }
    }

    private void Record(Steps steps, in Case check, Crack? widest)
    {
        steps.Part("Stresses");
        if (check.Section.Ages.Length > 1)
        {
            steps.Say("Each value is the worse of two: at first loading, and after creep. "
                + "The picture shows the second.");
        }

        Sections.RecordTime(steps);
        ServiceFields.RecordStresses(steps);
        ServiceFields.RecordCrack(steps, check.Section.Cracks, widest, isLimitGiven: _width is not null);

        FlatSection last = check.Section.Ages[^1];
        bool hasCrept = (_creep?[steps.Variant] ?? last.Section.Ageing?.Phi) > 0;
        steps.Solved = new SolvedState(
            last, last.ToPlane(check.States[^1].Plane), check.Load,
            $"The cracked section under the load, with linear laws{(hasCrept ? ", after creep" : "")}.");
    }

    private void DoubtEnd(FlatFace face)
    {
        if (Math.Abs(face.Height - UsualStrip) < TensionFace.Tolerance && face.Line.Extent.Length < UsualStrip)
        {
            string along = Math.Abs(face.Line.Outward.Y) > Math.Abs(face.Line.Outward.Z) ? "y" : "z";
            _notes.Warn("the widest crack is at a narrow end of the section. If that is a cut "
                + $"through a slab or wall, write 'strip: {along}'. If it is a real face, write 'strip: none'.");
        }
    }

    /// <summary>A section with linear laws, and the limits that hold for it.</summary>
    /// <param name="Ages">With <c>time</c>, at first loading and at the end; else just one.</param>
    /// <param name="Cracks">Its faces, for any age.</param>
    /// <param name="Concrete">k1 fck, or NaN where the exposure does not call for it.</param>
    /// <param name="Creep">k2 fck.</param>
    /// <param name="SteelShare">k3 or k4.</param>
    /// <param name="Width">wmax in mm.</param>
    internal sealed record Prepared(
        FlatSection[] Ages, CrackWidth Cracks, double Concrete, double Creep, double SteelShare, double Width);

    private readonly record struct Case(
        Prepared Section, int Row, Forces Load, CombinationRule? Rule, Equilibrium[] States);

    private sealed class Solver(ServiceAnalysis analysis, IBackend backend) : ICaseSolver<Prepared>
    {
        private readonly ProblemSet _problems = new(backend);
        private readonly List<Case> _cases = [];

        public void Add(in LoadCase<Prepared> loadCase, IReadOnlyList<ResultRows> tables)
        {
            Forces load = analysis._columns.Load.SetLoad(tables[0], loadCase.Row, loadCase.Values);
            _cases.Add(new Case(
                loadCase.Section, loadCase.Row, load,
                (analysis.Loads as CombinedLoads)?.Rule(loadCase.Load) ?? analysis._rule,
                Array.ConvertAll(loadCase.Section.Ages, age => Equilibrium.Queue(_problems, age, age.ToKernel(load)))));
            if (_cases.Count >= backend.GroupSize)
            {
                Finish(tables);
            }
        }

        public void Finish(IReadOnlyList<ResultRows> tables)
        {
            _problems.Solve();
            _cases.ForEach(check => analysis.Write(tables[0], check));
            _cases.Clear();
            _problems.Clear();
        }
    }
}
