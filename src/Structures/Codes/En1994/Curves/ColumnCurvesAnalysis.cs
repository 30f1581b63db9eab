using GpuSections.Contracts.Results;
using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Curves;

/// <summary><c>kind: column-curves</c>: a point of a composite section's buckling curve, and its curve of N against M.</summary>
internal sealed class ColumnCurvesAnalysis : SectionAnalysis<ColumnCurvesAnalysis.Prepared>
{
    /// <summary>Stands for a slenderness of zero, in mm.</summary>
    private const double Stub = 1;

    public static readonly ChoiceKey<bool> MethodKey = new("method", "Which method of EN 1994 gives the curves.",
        [("en1994-simplified", false), ("general", true)], "en1994-simplified");

    public static readonly NumberKey
        LambdaKey = new("lambda_bar", "The relative slenderness.",
            NumberRule.Between(0, 5, "It is the relative slenderness, such as 1.")),
        PointsKey = new("points", "The points of each curve.", NumberRule.Whole(2, 1000).OrZero(), 11);

    private static readonly FlagKey
        CreepCountsKey = new("creep_in_slenderness", "Whether creep shortens the column of that slenderness.", true),
        OutOfPlaneKey = new("out_of_plane", "Whether the column may also buckle about the other axis.", false);

    public static readonly Key[] Keys =
    [
        MethodKey, LambdaKey, CreepCountsKey, AxialDiagram.AxisKey, OutOfPlaneKey, PointsKey, FlatSections.CreepKey,
        Limits.Key, GeneralColumnMethod.ResidualStressKey, ColumnSettings.HeldKey,
        .. SimplifiedSettings.Keys.Except([SimplifiedSettings.ShearKey, SimplifiedSettings.CentricKey]),
        .. GeneralSettings.Keys,
    ];

    private readonly DesignCode _code;
    private readonly FlatSections _ultimate;
    private readonly GeneralSettings _general;
    private readonly SimplifiedSettings _simplified;
    private readonly ChoiceSetting<bool> _isGeneral;
    private readonly ChoiceSetting<Axis> _axis;
    private readonly FlagSetting _outOfPlane, _creepCounts;
    private readonly NumberSetting _lambda, _points, _creep;
    private readonly (NumberSetting Y, NumberSetting Z, SettingsMap Key)? _held;
    private readonly CurveTables _tables;

    public ColumnCurvesAnalysis(AnalysisInput input)
        : base(input.Sections, LoadSet.Blank(input.Settings, []))
    {
        SettingsMap keys = input.Settings;
        _code = input.Code!;
        ColumnJob.Layouts layouts = ColumnJob.BindSections(input);
        (_ultimate, _general) = (layouts.ForChecks, new GeneralSettings(keys, layouts.ForDeformations));
        (_simplified, _creep) = (new SimplifiedSettings(keys), FlatSections.BindCreep(keys));
        _isGeneral = keys.Choice(MethodKey);
        if (!_isGeneral.Possible.Contains(true)
            && GeneralSettings.Keys.Append(GeneralColumnMethod.ResidualStressKey).FirstOrDefault(keys.Has) is { } idle)
        {
            throw keys.JobFault(idle, "belongs to another method: general.");
        }

        _axis = keys.Choice(AxialDiagram.AxisKey);
        (_outOfPlane, _creepCounts) = (keys.Flag(OutOfPlaneKey), keys.Flag(CreepCountsKey));
        _lambda = keys.Number(LambdaKey);
        _points = keys.Number(PointsKey);
        _held = ColumnSettings.BindHeld(keys);

        _tables = new CurveTables(Results, _points.Constant == 0 ? null : AddTable("curves"));
    }

    public static AnalysisKind Kind { get; } = new(
        "column-curves", "The resistance of composite columns against their slenderness.",
        _ => Keys, input => new ColumnCurvesAnalysis(input))
    {
        DerivesCreep = true,
    };

    public override Workload Workload => (int)(_points.Constant ?? 11) is var points && _isGeneral.Possible.Contains(true)
        ? new(1, 1 + points, 1000 + 3000 * points)
        : new(1, 1 + points, 30 + 60 * points);

    protected override IEnumerable<int> PreparedParameters => [.. _general.Parameters, .. _isGeneral.Parameters];

    /// <summary>One variant's column, for a chart. Null for a section that is not a composite one.</summary>
    public CurveRequest? Request(Section section, ReadOnlySpan<double> variant) =>
        Read(new() { Section = Prepare(section, variant), Variant = variant, Load = 0, Values = [] });

    protected override Prepared Prepare(Section section, ReadOnlySpan<double> variant)
    {
        var composite = new CompositeSection(section, _code);
        if (composite.Unfit is not null)
        {
            return new Prepared(composite, null, null);
        }

        CountedSection counted = composite.Counted;
        Section limited = counted.Section with
        {
            Bars = [.. counted.Section.Bars.Select(bar => bar with { Area = counted.BarShare * bar.Area })
                .Where(bar => bar.Area > 0)],
        };
        Section centred = CompositeForm.Of(section).Centre.Length < CompoundArea.Tolerance
            ? section
            : throw Sections.Settings.Fault("column curves refer to the centre of the section. Leave out 'reference'.");
        return new Prepared(
            composite, _isGeneral[variant] ? _general.Prepare(centred, variant) : null,
            _points.Constant == 0 ? null : _ultimate.Flatten(limited, variant));
    }

    protected override void CheckCase(in LoadCase<Prepared> loadCase) => Read(loadCase);

    protected override ICaseSolver<Prepared> CreateSolver(IBackend backend) => new Solver(this, backend);

    /// <summary>Null for a section that the simplified method gives no slenderness.</summary>
    private CurveRequest? Read(in LoadCase<Prepared> loadCase)
    {
        ReadOnlySpan<double> variant = loadCase.Variant;
        (CompositeSection section, Axis axis, double creep) = (loadCase.Section.Composite, _axis[variant], _creep[variant]);
        if (section.Unfit is not null)
        {
            return null;
        }

        // Supports in the plane of the moments would make the slenderness ambiguous.
        (int alongY, int alongZ) = _held is var (y, z, _) ? (y.Whole(variant), z.Whole(variant)) : default;
        if ((axis == Axis.Y ? alongZ : alongY) > 0 || (alongY + alongZ > 0 && !_outOfPlane[variant] && !_outOfPlane.Varies))
        {
            throw (alongY > 0 ? _held!.Value.Y : _held!.Value.Z).Fault(
                "supports may hold the column only across the plane of its moments, and need 'out_of_plane: true'.", _axis);
        }

        var frame = new ColumnFrame(
            Math.Max(Stub, section.LengthAt(_lambda[variant], axis, _creepCounts[variant] ? creep : 0)),
            Restraints.Of(Supports.Pinned),
            _outOfPlane[variant] ? Deflects.Both : axis == Axis.Y ? Deflects.AlongZ : Deflects.AlongY, null)
        {
            Held = _outOfPlane[variant] ? new IntermediateSupports(alongY, alongZ) : default,
        };
        return new CurveRequest(
            new CompositeColumn(section, frame, default, creep, _simplified.Read(variant)), axis, loadCase.Section.General,
            _points.Whole(variant));
    }

    /// <summary>A section for both methods, and what counts of it with the design laws and their strain limits.</summary>
    internal sealed record Prepared(CompositeSection Composite, GeneralSection? General, FlatSection? Limited);

    private readonly record struct Case(int Row, CurveRequest? Request, FlatSection? Limited);

    private sealed class Solver(ColumnCurvesAnalysis analysis, IBackend backend) : GroupSolver<Prepared,
        Case>(backend.GroupSize / 8 + 1)
    {
        private readonly ColumnCurves _curves = new(backend);
        private readonly Rays _rays = new(backend);

        protected override Case Queue(in LoadCase<Prepared> loadCase, ResultRows results)
        {
            CurveRequest? request = analysis.Read(loadCase);
            analysis._tables.SetSection(results, loadCase.Row, loadCase.Section.Composite);
            return new Case(loadCase.Row, request, loadCase.Section.Limited);
        }

        protected override void Solve(List<Case> cases, IReadOnlyList<ResultRows> tables)
        {
            Case[] fit = [.. cases.Where(each => each.Request is not null)];
            ColumnCurve[] curves = _curves.Solve([.. fit.Select(each => each.Request!)]);
            _rays.FindAxialRanges(fit.Select(each => each.Limited).OfType<FlatSection>());
            int[][] rays =
                [.. fit.Zip(curves, (each, curve) => Array.ConvertAll(curve.Points, point => Shoot(each, point.Thrust)))];
            _rays.Solve();
            for (int index = 0; index < fit.Length; index++)
            {
                double[] limited =
                    Array.ConvertAll(rays[index], ray => ray >= 0 && _rays[ray].Found ? _rays[ray].Factor : double.NaN);
                analysis._tables.Set(tables, fit[index].Row, fit[index].Request!, curves[index], limited);
            }
        }

        private int Shoot(Case each, double thrust) =>
            each.Limited is { AxialRange: { } range } section && -thrust >= range.Compression
                ? _rays.Add(
                    section, section.ToKernel(new Forces(-thrust, 0, 0)),
                    section.ToKernel(each.Request!.Axis == Axis.Y ? new(0, 1, 0) : new Forces(0, 0, 1)))
                : -1;
    }
}
