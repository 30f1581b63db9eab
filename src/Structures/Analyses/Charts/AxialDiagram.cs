using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Interaction;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary><c>diagram: N-M</c>: ν against μ, with curves of ω.</summary>
internal sealed class AxialDiagram(AnalysisInput input) : IDiagram
{
    public static readonly ChoiceKey<Axis> AxisKey = new("axis", "The axis of the moment.",
        [("y", Axis.Y), ("z", Axis.Z)], "y");

    private readonly SectionCurves _curves = new(input);
    private readonly SteelLevels _levels = new(input);
    private readonly ChoiceSetting<Axis> _axis = input.Settings.Choice(AxisKey);

    public IEnumerable<string> Columns => SteelChart.Columns;

    public ChartPlan Plan(Section section, double[] variant)
    {
        (SteelChart chart, Axis axis) = (_levels.Read(section, variant, tenths: 1), _axis[variant]);
        FlatSection given = _curves.Flatten(section, variant);
        Forces moment = axis == Axis.Y ? new(0, 1, 0) : new(0, 0, 1);
        (FlatSection, Forces)[] curves =
            [.. chart.Omegas.Select(omega => (_curves.Flatten(chart.Section.With(omega), variant), moment))];
        bool mirrors = ChartSection.Mirrors(given, axis);
        var looks = new SectionCaption(section, axis);
        var sheet = new ChartSheet(
            $"Axial force and bending about {ChartNotes.Name(axis)}", [.. looks.Facts, .. chart.Facts], looks.Sketch,
            chart.Moment(axis, ""), chart.Axial)
        {
            Family = chart.Family,
            Formulas = chart.Formulas((axis, "")),
            Notes = [.. ChartNotes.Of(input.Code, given), ChartNotes.Signs(given, mirrors ? [] : [axis]), .. chart.Conversion],
        };

        IEnumerable<ChartPoint[]> Compute(IBackend backend) => SectionCurves
            .Trace(backend, DiagramKind.AxialAndMoment, curves, (0, mirrors ? 180 : 360),
                forces => (forces.My + forces.Mz, forces.N))
            .Select((line, level) => Array.ConvertAll(line, sample => chart.Point(level, sample)));
        return new ChartPlan(sheet, chart.Section.Scales, Compute);
    }
}
