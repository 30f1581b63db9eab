using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Curves;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Charts;

/// <summary>
/// <c>diagram: buckling-curves</c>: a composite column's centric resistance, among the European buckling curves.
/// </summary>
internal sealed class BucklingDiagram(AnalysisInput input) : IDiagram
{
    private const double Step = 0.02;

    private readonly CompositeCurves _curves = new(input);

    public static DiagramType Type { get; } =
        new("buckling-curves", _ => CompositeCurves.Keys, input => new BucklingDiagram(input));

    public IEnumerable<string> Columns => ["lambda_bar", "chi_buckling", "N_kN", "length_mm"];

    public ChartPlan Plan(Section section, double[] variant)
    {
        (double Lambda, CurveRequest Column)[] columns = _curves.Read(section, variant, steps: 40);
        CurveRequest first = columns[0].Column;
        ChartSheet sheet = _curves.Sheet(
            "Buckling curve", section, variant, first,
            new("lambda_bar", CompositeCurves.Lambda) { Name = "Relative slenderness" },
            new("chi_buckling", "χ") { Name = "Reduction factor" });
        CompositeSection composite = first.Column.Section;
        sheet = sheet with
        {
            ShowsPoints = true,
            Formulas = [new("χ", "N_{Rd}", "N_{pl,Rd}"), .. sheet.Formulas],
            Notes =
            [
                .. sheet.Notes,
                "Pinned column under a centric force"
                    + (first.Column.Frame.Deflects == Deflects.Both ? ", free to buckle either way" : "")
                    + ": the solid curve. The dashed ones are those of EN 1993-1-1 (6.49); "
                    + "EN 1994-1-1 table 6.5 gives this section curve "
                    + $"{ChartNotes.Plain(composite.Form.Curve(first.Axis, composite.BarRatio).Name)}.",
            ],
        };

        IEnumerable<ChartPoint[]> Compute(IBackend backend)
        {
            ColumnCurve[] found = new ColumnCurves(backend).Solve([.. columns.Select(each => each.Column)]);
            ChartPoint[] own = [.. columns.Zip(found, (each, curve) => CompositeCurves.Point(
                each.Lambda, CompositeCurves.WhyOutside(each.Column), ("N_kN", -curve.Centric),
                ("chi_buckling", curve.Centric / CompositeCurves.Plastic(first).Squash),
                ("length_mm", each.Column.Column.Frame.Length)))];
            int steps = (int)Math.Ceiling(Math.Max(1, columns[^1].Lambda) / Step - 1e-9);
            double[] lambdas = [.. Enumerable.Range(0, steps + 1).Select(step => Math.Round(step * Step, 9))];
            ChartPoint[] European(BucklingCurve curve) => Array.ConvertAll(lambdas, lambda =>
                new ChartPoint([("lambda_bar", lambda), ("chi_buckling", curve.Chi(lambda))]) { CurveName = curve.Name });
            return [own, .. own.Any(point => point.Status == RowStatus.Ok) ? BucklingCurve.All.Select(European) : []];
        }

        return new ChartPlan(sheet, CompositeCurves.Scales(first), Compute);
    }
}
