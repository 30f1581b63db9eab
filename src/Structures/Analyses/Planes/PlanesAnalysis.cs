using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Materials.Laws;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Planes;

/// <summary><c>kind: planes</c>: the forces of given strain planes.</summary>
internal sealed class PlanesAnalysis : KernelAnalysis
{
    private const double MostCurvature = 1000;

    private static readonly NumberRule Curvature = NumberRule.Between(-MostCurvature, MostCurvature, "Curvatures are in 1/m.");
    private static readonly LoadsKey PlanesKey = new(
        [
            new("eps0", "The plain strain at the reference point.", LawRules.Strain),
            new("chi_y", "The curvature about y in 1/m.", Curvature),
            new("chi_z", "The curvature about z in 1/m.", Curvature),
        ],
        "planes");

    private readonly Precision _precision;
    private readonly PlaneFields _plane;
    private readonly ForceFields _forces;
    private readonly ResultColumn _withinLimits;

    public PlanesAnalysis(AnalysisInput input)
        : base(input, new(input.Sections, input.Settings, LawUse.Strains), input.Loads(PlanesKey))
    {
        _precision = input.Precision;
        _plane = new PlaneFields(Results);
        _forces = new ForceFields(Results);
        _withinLimits = Results.Flag("within_limits", headline: true);
    }

    public static AnalysisKind Kind { get; } = new(
        "planes", "The forces of given strain planes.",
        _ => [PlanesKey, Limits.Key], input => new PlanesAnalysis(input))
    {
        TakesPlanes = true,
    };

    public override Workload Workload => new(Loads.Count, 1, 0.2);

    /// <summary>Whether a plane meets the rules of its keys.</summary>
    public static bool Takes(double eps0, double chiY, double chiZ) =>
        Math.Abs(eps0) < 1 && Math.Abs(chiY) <= MostCurvature && Math.Abs(chiZ) <= MostCurvature;

    /// <summary>
    /// Whether the kernel can make the planes that the parameters from <paramref name="firstInner"/> on sweep: they must
    /// leave the section alone, and no value of the one plane may mix them with earlier parameters.
    /// </summary>
    public bool CanSweep(int firstInner) =>
        Loads.LoneRow is { } values && Sections.ParametersRead.Concat(PreparedParameters).All(read => read < firstInner)
        && values.All(value => value is null || value.Parameters.GroupBy(read => read < firstInner).Count() <= 1);

    /// <summary>Null if a variant of the <paramref name="line"/>, which holds each set of inner values, is invalid.</summary>
    public PlaneSweep? Sweep(int firstInner, VariantBatch line) => PlaneSweep.Create(
        Loads.LoneRow!, firstInner, line, _precision, () => Sections.CreateCache<FlatSection>(Prepare, PreparedParameters));

    public override IAnalysisRunner CreateRunner(IBackend backend) =>
        _precision == Precision.Double && Loads.LoneRow is { } values && !Loads.LabelsVary(0) && Loads.Member([], 0) is null
            ? new SweptPlanes(
                values, Loads.Name([], 0), Sections.CreateCache<FlatSection>(Prepare, PreparedParameters),
                [.. _plane.Columns, .. _forces.Columns, _withinLimits], backend, base.CreateRunner(backend))
            : base.CreateRunner(backend);

    protected override FlatSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        FlatSection flat = base.Prepare(section, variant);
        return _precision == Precision.Single && Array.Find(flat.Zones, SinglePrecision.Jumps) is { } zone
            ? throw Flat.Fault(
                zone.Material, "its stress jumps, so 'precision: single' could put a bar on the wrong side. Leave that key out.")
            : flat;
    }

    protected override ICaseSolver<FlatSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    private readonly record struct Case(FlatSection Section, int Row, Problem Problem);

    private sealed class Solver(PlanesAnalysis analysis, IBackend backend) : GroupSolver<Case>(backend.GroupSize)
    {
        private readonly ProblemSet _problems = new(backend), _doubts = new(backend);
        private readonly bool _isSingle = analysis._precision == Precision.Single;
        private readonly List<SectionVector> _planes = [];

        protected override Case Queue(in LoadCase<FlatSection> loadCase, ResultRows results)
        {
            var given = new StrainField(loadCase[0], loadCase[1], loadCase[2]);
            analysis._plane.Set(results, loadCase.Row, given);
            FlatSection section = loadCase.Section;
            SectionVector plane = section.ToKernel(given);
            if (_isSingle)
            {
                _planes.Add(plane);
                plane = section.ToKernel(new StrainField(
                    SinglePrecision.Flush(given.Eps0), SinglePrecision.Flush(given.ChiY), SinglePrecision.Flush(given.ChiZ)));
            }

            KernelSetup setup = _isSingle ? PlaneKernel.SingleSetup : PlaneKernel.Setup;
            return new Case(section, loadCase.Row, _problems.Add(setup, section.Table, plane.Axial, plane.Y, plane.Z));
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            _problems.Solve();
            ResultRows results = tables[0];
            foreach ((FlatSection section, int row, Problem problem) in cases)
            {
                analysis._forces.Set(results, row, section.ToForces(SectionVector.Of(problem, PlaneKernel.Forces)));
                SetWithinLimits(results, row, problem);
            }

            if (_isSingle)
            {
                SettleDoubts(cases, results);
            }

            _problems.Clear();
        }

        private void SetWithinLimits(ResultRows results, int row, Problem problem) =>
            results.Set(row, analysis._withinLimits, problem[PlaneKernel.Usage] <= Equilibrium.MostUsage);

        /// <summary>Doubles decide wherever rounding could carry a plane across a strain limit.</summary>
        private void SettleDoubts(List<Case> cases, ResultRows results)
        {
            List<(int Row, Problem Problem)> doubts = [];
            (FlatSection? Section, double PerLimit) last = default;
            for (int index = 0; index < cases.Count; index++)
            {
                ((FlatSection section, int row, Problem problem), SectionVector plane) = (cases[index], _planes[index]);
                last = section == last.Section ? last : (section, 1 / SinglePrecision.LeastLimit(section));
                double margin = SinglePrecision.StrainError * (1 + section.StrainSize(plane) * last.PerLimit);
                if (!(Math.Abs(problem[PlaneKernel.Usage] - 1) > margin))
                {
                    doubts.Add((row, _doubts.Add(PlaneKernel.Setup, section.Table, plane.Axial, plane.Y, plane.Z)));
                }
            }

            _doubts.Solve();
            doubts.ForEach(doubt => SetWithinLimits(results, doubt.Row, doubt.Problem));
            _doubts.Clear();
            _planes.Clear();
        }
    }
}
