using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses.Interaction;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary><c>diagram: My-Mz</c>: for each ν a plot of μz against μy, with curves of ω.</summary>
internal sealed class BiaxialDiagram(AnalysisInput input) : IDiagram
{
    private const int MostPanels = 6;

    public static readonly NumberKey NuKey =
        ValueList.Declare("nu", "The relative axial forces",
            NumberRule.Between(-20, 20, "It is N / (Ac fcd), negative in compression."));

    private readonly SectionCurves _curves = new(input);
    private readonly SteelLevels _levels = new(input);
    private readonly ValueList? _nu = ValueList.Bind(input.Settings, NuKey, MostPanels);

    public IEnumerable<string> Columns => SteelChart.Columns;

    public ChartPlan Plan(Section section, double[] variant)
    {
        double[] nus = _nu?.Read(variant) ?? (section.Bars.Count > 0 ? [0, -0.4, -0.8, -1.2] : [0, -0.25, -0.5, -0.75]);
        SteelChart chart = _levels.Read(section, variant, tenths: nus.Length == 1 ? 1 : 2);
        FlatSection given = _curves.Flatten(section, variant);
        FlatSection[] flats = Array.ConvertAll(chart.Omegas, omega => _curves.Flatten(chart.Section.With(omega), variant));
        Axis[] signed = [.. Enum.GetValues<Axis>().Where(axis => !ChartSection.Mirrors(given, axis))];
        (double, double) turns = signed switch { [] => (0, 90), [Axis.Y] => (0, 180), [Axis.Z] => (-90, 90), _ => (0, 360) };
        var looks = new SectionCaption(section, null);
        string[] forces = _nu is null ? [] : [$"ν = {string.Join(", ", nus.Select(ChartNotes.Show))}"];
        var sheet = new ChartSheet(
            "Axial force and biaxial bending", [.. looks.Facts, .. forces, .. chart.Facts], looks.Sketch,
            chart.Moment(Axis.Y, "y", ""), chart.Moment(Axis.Z, "z", ""))
        {
            Family = chart.Family,
            Panels = chart.Axial,
            Formulas = chart.Formulas((Axis.Y, "y"), (Axis.Z, "z")),
            Notes = [.. ChartNotes.Of(input.Code, given), ChartNotes.Signs(given, signed), .. chart.Conversion],
        };

        // Equal turns of the ray are then equal turns in the plot.
        SurfaceCut Evened(SurfaceCut cut) =>
            cut with { Second = chart.Section.Box.Width / chart.Section.Box.Height * cut.Second };
        IEnumerable<ChartPoint[]> Compute(IBackend backend) => SectionCurves.Trace(
                backend, DiagramKind.Contour,
                [.. nus.SelectMany(nu => flats.Select(flat => (flat, chart.Section.ToForces(nu, 0, 0))))],
                turns, point => (point.My, point.Mz), Evened)
            .Select((line, curve) =>
                Array.ConvertAll(line, sample => chart.Point(curve % flats.Length, sample, nus[curve / flats.Length])));
        return new ChartPlan(sheet, chart.Section.Scales, Compute);
    }
}
