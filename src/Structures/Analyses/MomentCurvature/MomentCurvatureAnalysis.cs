using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.MomentCurvature;

/// <summary>
/// <c>kind: moment-curvature</c>: one curve for each load, with its landmarks in <c>results</c> and its points in <c>curves</c>.
/// </summary>
internal sealed class MomentCurvatureAnalysis : KernelAnalysis
{
    private const string NoCurve = "The section cannot carry this axial force with any moment in this direction.";

    private static readonly string[] LandmarkNames = ["cracking", "yield", "peak", "ultimate"];

    private static readonly NumberKey PointsKey = new("points", "The steps along the curve.", NumberRule.Whole(4, 2000),
        50);

    private readonly NumberSetting _points;
    private readonly ForceFields _load, _forces;
    private readonly (ResultColumn Moment, ResultColumn Curvature)[] _landmarks;
    private readonly ResultColumn _limit, _landmark, _moment, _curvature;
    private readonly PointFields _point;
    private readonly PlaneFields _plane;
    private readonly SecantFields _secant;

    public MomentCurvatureAnalysis(AnalysisInput input)
        : base(input, new(input.Sections, input.Settings, LawUse.Path),
            input.OptionalLoads(LoadsKey.OfSection))
    {
        _points = input.Settings.Number(PointsKey);
        _load = new ForceFields(Results, headline: false);
        _landmarks = Array.ConvertAll(
            LandmarkNames, name => (Results.Number($"M_{name}_kNm", name != "peak"),
                Results.Number($"chi_{name}_per_m", name is "yield" or "ultimate")));
        _limit = Results.Text("governing_limit");
        TableSchema curves = AddTable("curves");
        _point = new PointFields(curves);
        (_landmark, _moment, _curvature) = (curves.Text("landmark"), curves.Number("M_kNm"), curves.Number("chi_per_m"));
        _forces = new ForceFields(curves);
        _plane = new PlaneFields(curves);
        _secant = new SecantFields(curves);
    }

    public static AnalysisKind Kind { get; } = new(
        "moment-curvature", "The moment against the curvature, at a constant axial force.",
        _ => [LoadsKey.OfSection, Limits.Key, PointsKey], input => new MomentCurvatureAnalysis(input));

    public override Workload Workload => new(Loads.Count, (int)(_points.Constant ?? 200) + 5, 400);

    protected override ICaseSolver<FlatSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    protected override void CheckCase(in LoadCase<FlatSection> loadCase) => _points.Whole(loadCase.Variant);

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) =>
        _load.SetLoad(results, row, load);

    private void Write(ResultRows results, ResultRows curves, int caseRow, FlatSection section, MomentCurvatureCurve curve)
    {
        void Set(Landmark landmark, double moment, double curvature)
        {
            results.Set(caseRow, _landmarks[(int)landmark].Moment, moment);
            results.Set(caseRow, _landmarks[(int)landmark].Curvature, 1e3 * curvature);
        }

        foreach ((Landmark landmark, BendingState state) in curve.Landmarks)
        {
            Set(landmark, state.Moment, state.Curvature);
        }

        Set(Landmark.Cracking, curve.Cracking?.Moment ?? double.NaN, curve.Cracking?.Curvature ?? double.NaN);

        // Short of every limit, a curve ends because softening leaves no plane that carries the axial force.
        if (curve.Landmarks.TryGetValue(Landmark.Ultimate, out BendingState end))
        {
            string limit = end.Usage > Equilibrium.AtLimit ? section.LimitName(end.Governing) : "axial force";
            results.Set(caseRow, _limit, limit);
        }

        foreach ((int index, (BendingState state, Landmark? landmark)) in curve.Points.Index())
        {
            int row = _point.Add(curves, results, caseRow, index);
            Forces forces = section.ToForces(state.Forces);
            curves.Set(row, _landmark, landmark is { } known ? LandmarkNames[(int)known] : null);
            curves.Set(row, _moment, state.Moment);
            curves.Set(row, _curvature, 1e3 * state.Curvature + 0.0);
            _forces.Set(curves, row, forces);
            _plane.Set(curves, row, section.ToPlane(state.Plane));
            _secant.Set(curves, row, section, state.Plane, forces);
        }
    }

    private sealed class Solver(MomentCurvatureAnalysis analysis, IBackend backend) : ICaseSolver<FlatSection>
    {
        private readonly ProblemSet _problems = new(backend);
        private readonly Chords _chords = new(backend);

        public void Add(in LoadCase<FlatSection> loadCase, IReadOnlyList<ResultRows> tables)
        {
            int steps = analysis._points.Whole(loadCase.Variant);
            Forces load = analysis._load.SetLoad(tables[0], loadCase.Row, loadCase.Values);
            var path = new BendingPath(_problems, loadCase.Section, load);
            BendingState? first = path.Start() ?? path.AnyState(_chords);
            MomentCurvatureCurve? curve = first is { } start ? new(path, loadCase.Section, load, start, steps) : null;
            if (curve is not { HasPositiveMoment: true } || path.Unconverged)
            {
                Reasons.MarkFailure(
                    tables[0], loadCase.Row, path.Unconverged ? Outcome.Unconverged : Outcome.NoSolution, NoCurve);
            }
            else
            {
                analysis.Write(tables[0], tables[1], loadCase.Row, loadCase.Section, curve);
            }
        }

        public void Finish(IReadOnlyList<ResultRows> tables) => _problems.Clear();
    }
}
