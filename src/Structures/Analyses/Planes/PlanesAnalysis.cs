using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends;
using GpuSections.Kernels.Sections;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Laws;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections.Elasticity;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Planes;

/// <summary><c>kind: planes</c>: the forces of given strain planes.</summary>
internal sealed class PlanesAnalysis : KernelAnalysis
{
    private static readonly NumberRule Curvature = NumberRule.Between(-1000, 1000, "Curvatures are in 1/m.");
    private static readonly LoadKey[] Keys = [new("eps0", LawRules.Strain), new("chi_y", Curvature), new("chi_z", Curvature)];

    private readonly PlaneColumns _plane;
    private readonly ForceColumns _forces;
    private readonly ResultColumn _withinLimits;

    public PlanesAnalysis(AnalysisInput input)
        : base(input.Allow("planes", "limits"), new(input.Sections, input.Settings, LawUse.Strains), input.Loads("planes", Keys))
    {
        _plane = new PlaneColumns(Results);
        _forces = new ForceColumns(Results);
        _withinLimits = Results.Flag("within_limits", headline: true);
    }

    public override Workload Workload => new(Loads.Count, 1, 0.2);

    protected override ICaseSolver<FlatSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    private readonly record struct Case(FlatSection Section, int Row, Problem Problem);

    private sealed class Solver(PlanesAnalysis analysis, IBackend backend) : GroupSolver<Case>(backend.GroupSize)
    {
        private readonly ProblemSet _problems = new(backend);

        protected override Case Queue(in LoadCase<FlatSection> loadCase, ResultRows results)
        {
            var given = new StrainField(loadCase[0], loadCase[1], loadCase[2]);
            analysis._plane.Set(results, loadCase.Row, given);
            Triad plane = loadCase.Section.ToKernel(given);
            return new Case(loadCase.Section, loadCase.Row, _problems.Add(PlaneKernel.Setup, loadCase.Section.Table, plane.Axial, plane.Y, plane.Z));
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            _problems.Solve();
            ResultRows results = tables[0];
            foreach ((FlatSection section, int row, Problem problem) in cases)
            {
                analysis._forces.Set(results, row, section.ToForces(Triad.Of(problem, PlaneKernel.Forces)));
                results.Set(row, analysis._withinLimits, problem[PlaneKernel.Usage] <= Equilibrium.MostUsage);
            }

            _problems.Clear();
        }
    }
}
