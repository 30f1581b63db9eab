using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Interaction;

/// <summary>
/// <c>kind: interaction</c>: one diagram for each load, with its extent in <c>results</c> and its points in <c>curves</c>.
/// </summary>
internal sealed class InteractionAnalysis : KernelAnalysis
{
    private const string Empty = "The section carries nothing in this diagram: the axial force is beyond its resistance.";

    private static readonly (Field Field, Func<Forces, double> Of)[] Components =
        [(Fields.N, forces => forces.N), (Fields.My, forces => forces.My), (Fields.Mz, forces => forces.Mz)];

    private static readonly ChoiceKey<DiagramKind> DiagramKey = new("diagram", "Which cut of the interaction surface.",
        [("N-M", DiagramKind.AxialAndMoment), ("My-Mz", DiagramKind.Contour), ("surface", DiagramKind.Surface)], "N-M");

    private static readonly NumberKey
        PointsKey = new("points", "The points on a closed curve.", NumberRule.Whole(4, 2000), 72),
        AnglesKey = new("angles", "The meridians of the surface.", NumberRule.Whole(4, 360), 24);

    private readonly ChoiceSetting<DiagramKind> _diagram;
    private readonly NumberSetting _points, _angles;
    private readonly ForceFields _load, _forces;
    private readonly (ResultColumn Least, ResultColumn Most)[] _extent;
    private readonly PointFields _point;
    private readonly ResultColumn _angle, _corner;
    private readonly UltimateFields _ultimate;
    private readonly SecantFields _secant;
    private readonly ReductionFields? _reduction;

    public InteractionAnalysis(AnalysisInput input)
        : base(
            input, new(input.Sections, input.Settings, LawUse.Ultimate),
            input.OptionalLoads(LoadsKey.OfSection))
    {
        _diagram = input.Settings.Choice(DiagramKey);
        _points = input.Settings.Number(PointsKey);
        _angles = input.Settings.Number(AnglesKey);
        _load = new ForceFields(Results, headline: false);
        _extent = [.. Components.Select(each => Extent(each.Field))
            .Select(ends => (Results.Add(ends.Least, true), Results.Add(ends.Most, true)))];
        TableSchema curves = AddTable("curves");
        _angle = curves.Number("angle_deg");
        _point = new PointFields(curves);
        _forces = new ForceFields(curves);
        _corner = curves.Flag("is_corner");
        _ultimate = new UltimateFields(curves);
        _secant = new SecantFields(curves);
        _reduction = ReductionFields.Of(input.Code, curves);
    }

    public static AnalysisKind Kind { get; } = new(
        "interaction", "Interaction diagrams and surfaces.",
        _ => [DiagramKey, LoadsKey.OfSection, Limits.Key, PointsKey, AnglesKey],
        input => new InteractionAnalysis(input))
    {
        Leading = [Extent(Fields.My).Most, Extent(Fields.N).Least],
    };

    public override Workload Workload
    {
        get
        {
            double points = (_points.Constant ?? 200) + 20;
            int rows = (int)(_diagram.Possible.Contains(DiagramKind.Surface) ? points / 2 * (_angles.Constant ?? 72) : points);
            return new(Loads.Count, rows, 20 * rows);
        }
    }

    protected override FlatSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        FlatSection flat = base.Prepare(section, variant);
        return Array.Find(flat.Zones, zone => zone.IsUnbounded) is { } zone
            ? throw Flat.Fault(
                zone.Material, "an elastic law has no strength, so the diagram has no end. Give 'limits' or another law.")
            : flat;
    }

    protected override ICaseSolver<FlatSection> CreateSolver(IBackend backend) => new Solver(this, backend);

    protected override void CheckCase(in LoadCase<FlatSection> loadCase) => Read(loadCase.Variant);

    protected override void FillInvalid(ResultRows results, int row, ReadOnlySpan<double> load) =>
        _load.SetLoad(results, row, load);

    private static (Field Least, Field Most) Extent(Field force) => (
        new(force.Name.Replace("_", "_min_"), $"Least {force.Name.Split('_')[0]} of the diagram"),
        new(force.Name.Replace("_", "_max_"), $"Greatest {force.Name.Split('_')[0]} of the diagram"));

    private (DiagramKind Kind, int Points, int Angles) Read(ReadOnlySpan<double> variant) =>
        (_diagram[variant], _points.Whole(variant), _angles.Whole(variant));

    private void Write(
        IReadOnlyList<ResultRows> tables, int caseRow, FlatSection section, double angle, List<DiagramPoint> points)
    {
        (ResultRows results, ResultRows curves) = (tables[0], tables[1]);
        foreach ((int index, DiagramPoint point) in points.Index())
        {
            int row = _point.Add(curves, results, caseRow, index);
            Forces forces = section.ToForces(point.Forces);
            curves.Set(row, _angle, double.IsNaN(angle) ? point.Turn : angle);
            _forces.Set(curves, row, forces);
            curves.Set(row, _corner, point.IsCorner);
            _reduction?.Set(curves, row, section, point.Hit);
            if (_ultimate.Set(curves, row, section, point.Hit))
            {
                _secant.Set(curves, row, section, point.Hit.Plane, forces);
            }

            foreach (((ResultColumn least, ResultColumn most), double value) in _extent.Zip(
                Components.Select(each => each.Of(forces))))
            {
                results.Widen(caseRow, least, most, value, value);
            }
        }
    }

    private sealed class Solver : ICaseSolver<FlatSection>
    {
        private readonly InteractionAnalysis _analysis;
        private readonly Rays _rays;
        private readonly Diagrams _diagrams;

        public Solver(InteractionAnalysis analysis, IBackend backend)
        {
            (_analysis, _rays) = (analysis, new Rays(backend));
            _diagrams = new Diagrams(backend, _rays);
        }

        public void Add(in LoadCase<FlatSection> loadCase, IReadOnlyList<ResultRows> tables)
        {
            (DiagramKind kind, int points, int angles) = _analysis.Read(loadCase.Variant);
            (FlatSection section, int row) = (loadCase.Section, loadCase.Row);
            Forces load = _analysis._load.SetLoad(tables[0], row, loadCase.Values);
            _rays.FindAxialRanges([section]);
            if (_diagrams.Cuts(kind, section, load, angles) is not { } cuts)
            {
                tables[0].Mark(row, RowStatus.Unconverged, Reasons.Unconverged);
                return;
            }

            // A multiple of four steps puts points on both axes.
            int quarter = (points + 3) / 4;
            List<DiagramPoint>?[] lines =
                Array.ConvertAll(cuts, each => each.Cut.Trace(_rays, quarter * (int)(each.Cut.Sweep / 90)));
            if (lines.Length == 0 || lines.Contains(null))
            {
                string why = section.NeedsLoad && kind == DiagramKind.AxialAndMoment ? Reasons.OffThePlane : Empty;
                Reasons.MarkFailure(tables[0], row, lines.Length == 0 ? Outcome.NoSolution : Outcome.Unconverged, why);
                return;
            }

            for (int line = 0; line < lines.Length; line++)
            {
                _analysis.Write(tables, row, section, cuts[line].Angle, lines[line]!);
            }
        }

        public void Finish(IReadOnlyList<ResultRows> tables) => _rays.Clear();
    }
}
