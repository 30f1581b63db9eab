using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Stresses;

/// <summary><c>kind: stresses</c>: the strain plane under each load, and each material's least and greatest stress.</summary>
internal sealed class StressesAnalysis : KernelAnalysis
{
    private const string NotCarried = "No strain plane within the limits carries this load.";

    private static readonly NumberKey RadiusKey = new("radius", "The radius of a curved elastic member in mm.",
        NumberRule.Positive);

    private readonly NumberSetting? _radius;
    private readonly ForceFields _load;
    private readonly PlaneFields _plane;
    private readonly SecantFields _secant;
    private readonly Dictionary<string, (ResultColumn Least, ResultColumn Most)> _stresses;

    public StressesAnalysis(AnalysisInput input)
        : base(input, new(input.Sections, input.Settings, LawUse.Path),
            input.Loads(LoadsKey.OfSection))
    {
        _radius = input.Settings.OptionalNumber(RadiusKey);
        if (_radius is not null && input.Settings.Has(Limits.Key))
        {
            throw input.Settings.JobFault(
                Limits.Key, "a curved member is elastic throughout and has no strain limits.");
        }

        _load = new ForceFields(Results);
        _plane = new PlaneFields(Results);
        _stresses = Sections.MaterialNames.ToDictionary(
            name => name, name =>
                (Results.Number($"{name}_min_MPa", headline: true), Results.Number($"{name}_max_MPa", headline: true)));
        _secant = new SecantFields(Results, yields: true);
    }

    public static AnalysisKind Kind { get; } = new(
        "stresses", "The strain plane and the stresses under each load.",
        _ => [LoadsKey.OfSection, Limits.Key, RadiusKey], input => new StressesAnalysis(input));

    public override Workload Workload => new(Loads.Count, 1, 1);

    protected override ICaseSolver<FlatSection> CreateSolver(IBackend backend) =>
        _radius is null ? new StraightSolver(this, backend) : new CurvedSolver(this);

    protected override void CheckCase(in LoadCase<FlatSection> loadCase)
    {
        if (_radius is not null)
        {
            Curved(loadCase.Section.Section, _radius[loadCase.Variant]);
        }
    }

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) =>
        _load.SetLoad(results, row, load);

    private CurvedMember Curved(Section section, double radius) => CurvedMember.Problem(section, radius) is { } problem
        ? throw _radius!.Fault(problem, [Sections.Settings, .. Sections.MaterialNames.Select(Sections.MaterialSettings)])
        : new CurvedMember(section, radius);

    /// <summary>Widens the range, since a material may be both in parts and in bars.</summary>
    private void SetStresses(ResultRows results, int row, string material, (double Least, double Most) range)
    {
        (ResultColumn least, ResultColumn most) = _stresses[material];
        results.Widen(row, least, most, range.Least, range.Most);
    }

    private readonly record struct Case(FlatSection Section, int Row, SectionVector Load, Equilibrium State);

    private sealed class StraightSolver(StressesAnalysis analysis, IBackend backend) : GroupSolver<Case>(backend.GroupSize)
    {
        private readonly ProblemSet _problems = new(backend);
        private readonly Plateaus _plateaus = new(backend);

        protected override Case Queue(in LoadCase<FlatSection> loadCase, ResultRows results)
        {
            SectionVector forces =
                loadCase.Section.ToKernel(analysis._load.SetLoad(results, loadCase.Row, loadCase.Values));
            Equilibrium state = Equilibrium.Queue(_problems, loadCase.Section, forces);
            return new Case(loadCase.Section, loadCase.Row, forces, state);
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            _problems.Solve();
            RetryOnPlateaus(cases);
            foreach ((FlatSection section, int row, SectionVector load, Equilibrium state) in cases)
            {
                if (state.Outcome != Outcome.Solved)
                {
                    Reasons.MarkFailure(tables[0], row, state.Outcome, NotCarried);
                    continue;
                }

                analysis._plane.Set(tables[0], row, section.ToPlane(state.Plane));
                analysis._secant.Set(tables[0], row, section, state.Plane, section.ToForces(load));
                foreach (Zone zone in section.Zones)
                {
                    analysis.SetStresses(tables[0], row, zone.Material.Name, zone.Stresses(state.Plane));
                }
            }

            _problems.Clear();
        }

        private void RetryOnPlateaus(List<Case> cases)
        {
            int[] open = [.. Enumerable.Range(0, cases.Count).Where(index => cases[index].State.ExceedsLimits)];
            Equilibrium[] states = _plateaus.Search([.. open.Select(at => (cases[at].Section, cases[at].Load))]);
            foreach ((int index, Equilibrium state) in open.Zip(states))
            {
                if (state.Outcome == Outcome.Solved)
                {
                    cases[index] = cases[index] with { State = state };
                }
            }
        }
    }

    private sealed class CurvedSolver(StressesAnalysis analysis) : ICaseSolver<FlatSection>
    {
        private (FlatSection Section, double Radius, CurvedMember Member)? _last;

        public void Add(in LoadCase<FlatSection> loadCase, IReadOnlyList<ResultRows> tables)
        {
            double radius = analysis._radius![loadCase.Variant];
            if (_last?.Section != loadCase.Section || _last.Value.Radius != radius)
            {
                _last = (loadCase.Section, radius, analysis.Curved(loadCase.Section.Section, radius));
            }

            Forces load = analysis._load.SetLoad(tables[0], loadCase.Row, loadCase.Values);
            CurvedState state = _last.Value.Member.Solve(load.N, load.My, load.Mz);
            analysis._plane.Set(tables[0], loadCase.Row, state.Field);
            foreach (StressRange range in state.Stresses)
            {
                analysis.SetStresses(tables[0], loadCase.Row, range.Material, (range.Least, range.Greatest));
            }
        }

        public void Finish(IReadOnlyList<ResultRows> tables) => _last = null;
    }
}
