using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary><c>diagram: slender-column</c>: ν against the first-order μ of a pinned column, with curves of ω.</summary>
internal sealed class SlenderDiagram(AnalysisInput input) : IDiagram
{
    public static readonly NumberKey SlendernessKey = new("slenderness", "The column's slenderness l0 / i.",
        NumberRule.Between(5, 300, "It is l0 / i."));

    private readonly SteelLevels _levels = new(input);
    private readonly TrialColumns _columns = new(input);
    private readonly FlatSections _flat = SectionCurves.Layouts(input, LawUse.Strains);
    private readonly NumberSetting _slenderness = input.Settings.Number(SlendernessKey);

    public IEnumerable<string> Columns => SteelChart.Columns;

    public ChartPlan Plan(Section section, double[] variant)
    {
        (SteelChart chart, Axis axis) = (_levels.Read(section, variant, tenths: 2, plain: false), _columns.Axis[variant]);
        FlatSection given = _flat.Flatten(section, variant);
        double slenderness = _slenderness[variant], length = slenderness * new ColumnSection(given)[axis].Radius;
        if (SectionLimits.MemberLength.Check(length) is { } problem)
        {
            throw _slenderness.Fault($"the column's length of {problem}", input.Sections.Settings);
        }

        TrialColumn[] columns =
            Array.ConvertAll(chart.Omegas, omega => _columns.Prepare(chart.Section.With(omega), length, variant));
        ColumnMethodKind method = _columns.Method(variant);
        bool mirrors = ChartSection.Mirrors(given, axis);
        PreparedSection shown = _columns.Prepare(section, length, variant).Section;
        bool design = !method.UsesRealStrengths;
        double ratio = _columns.EndRatio(variant);
        var looks = new SectionCaption(section, axis);
        var sheet = new ChartSheet(
            $"Slender column, {method.Title}",
            [
                $"λ = {ChartNotes.Show(slenderness)}", $"φ_{{ef}} = {ChartNotes.Show(_columns.Creep[variant])}",
                .. ratio == 1 ? [] : (string[])[$"M_{{01}} / M_{{02}} = {ChartNotes.Show(ratio)}"],
                .. looks.Facts, .. chart.Facts,
            ],
            looks.Sketch, chart.Moment(axis, "0", "First-order moment"), chart.Axial)
        {
            Family = chart.Family,
            Formulas = [.. chart.Formulas((axis, "0")), new("λ", "l_{0}", "i")],
            Notes =
            [
                .. ChartNotes.Of(
                    input.Code, (!method.IsCodeMethod ? shown.ForStrains : shown.ForChecks?.Centred)
                        ?? given, design: design),
                .. design ? [] : (string[])[chart.Strengths],
                .. !method.IsCodeMethod ? ChartNotes.Creep(_columns.Creep[variant]) : [],
                ChartNotes.Column(axis, ratio) + " M_{0Ed} leaves out the imperfection."
                    + method.ChartNote,
                $"Computed for {(axis == Axis.Y ? "h" : "b")} = {ChartNotes.Show(chart.Section.Depth(axis))} mm and l_{{0}} = "
                    + $"{ChartNotes.Show(Math.Round(length))} mm, with {ChartNotes.Imperfection(input)}."
                    + (input.Code is null ? "" : " The code's checks are included; its eccentricities depend on the size."),
                .. _columns.Options.Note(variant),
                ChartNotes.Signs(given, mirrors ? [] : [axis]),
            ],
        };

        // Rays from zero load, scaled to the rough size of each curve. They crowd toward pure bending, where the step at λlim
        // could hide between two of them.
        (TrialColumn, Forces) Ray((int Curve, double At) point)
        {
            (Point turn, double omega) = (Point.Direction(90 * Point.Direction(point.At).Z), chart.Omegas[point.Curve]);
            double mu = turn.Z * (0.12 + 0.4 * omega);
            return (columns[point.Curve],
                chart.Section.ToForces(-turn.Y * (1 + omega), axis == Axis.Y ? mu : 0, axis == Axis.Y ? 0 : mu));
        }

        CurveTracer tracer = !method.IsCodeMethod ? CurveTracer.ForLimitLoads : CurveTracer.Fine;
        IEnumerable<ChartPoint[]> Compute(IBackend backend) => tracer.Trace(
                columns.Length, mirrors ? 0 : -90, 90, points => _columns.Limits(backend, Array.ConvertAll(points, Ray)),
                forces => (forces.My + forces.Mz, forces.N))
            .Select((line, level) => Array.ConvertAll(line, sample => chart.Point(level, sample)));
        return new ChartPlan(sheet, [.. chart.Section.Scales, ("length_mm", length)], Compute);
    }
}
