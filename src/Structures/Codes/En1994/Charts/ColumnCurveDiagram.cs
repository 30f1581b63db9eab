using GpuSections.Kernels.Columns;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Curves;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Sections;

namespace GpuSections.Structures.Codes.En1994.Charts;

/// <summary>
/// <c>diagram: column-curves</c>: N against the end moment of a composite column, with curves of its slenderness.
/// </summary>
internal sealed class ColumnCurveDiagram(AnalysisInput input) : IDiagram
{
    private const int SimplifiedPoints = 121, GeneralPoints = 41;

    private readonly CompositeCurves _curves = new(input);

    public static DiagramType Type { get; } =
        new("column-curves", _ => CompositeCurves.Keys, input => new ColumnCurveDiagram(input));

    public IEnumerable<string> Columns => ["lambda_bar", "n_d", "mu_d", "N_kN", "My_kNm", "Mz_kNm"];

    public ChartPlan Plan(Section section, double[] variant)
    {
        (double Lambda, CurveRequest Column)[] columns = _curves.Read(section, variant, steps: 8);
        (CurveRequest first, PlasticCurve plastic) = (columns[0].Column, CompositeCurves.Plastic(columns[0].Column));
        ChartSheet sheet = _curves.Sheet(
            "Column curves", section, variant, first, new("mu_d", "μ_{d}") { Name = "End moment" },
            new("n_d", "n_{d}") { Name = "Axial force" });
        sheet = sheet with
        {
            Family = new("lambda_bar", CompositeCurves.Lambda),
            Formulas = [new("n_{d}", "N_{Ed}", "N_{pl,Rd}"), new("μ_{d}", "M_{Ed}", "M_{pl,Rd}"), .. sheet.Formulas],
            Notes =
            [
                .. sheet.Notes,
                ChartNotes.Column(first.Axis, 1, first.Column.Frame.Deflects != Deflects.Both)
                    + " M_{Ed} leaves out the imperfection. The dashed curve is the plastic resistance of the section.",
            ],
        };

        (string, double)[] Values(double thrust, double moment) =>
        [
            ("n_d", thrust / plastic.Squash), ("mu_d", moment / plastic.PureMoment), ("N_kN", -thrust),
            ("My_kNm", first.Axis == Axis.Y ? moment : 0), ("Mz_kNm", first.Axis == Axis.Y ? 0 : moment),
        ];

        IEnumerable<ChartPoint[]> Compute(IBackend backend)
        {
            string?[] outside = Array.ConvertAll(columns, each => CompositeCurves.WhyOutside(each.Column));
            ColumnCurve[] found = new ColumnCurves(backend).Solve([.. columns.Zip(outside, (each, why) =>
                each.Column with { Points = why is not null ? 0 : first.General is null ? SimplifiedPoints : GeneralPoints })]);
            foreach ((int index, ColumnCurve curve) in found.Index())
            {
                yield return [.. curve.Points.DefaultIfEmpty((double.NaN, double.NaN)).Select(point =>
                    CompositeCurves.Point(columns[index].Lambda, outside[index], Values(point.Item1, point.Item2)))];
            }

            if (outside.Contains(null))
            {
                yield return [.. Enumerable.Range(0, SimplifiedPoints)
                    .Select(step => plastic.Squash * step / (SimplifiedPoints - 1))
                    .Select(thrust => new ChartPoint(Values(thrust, plastic.Moment(thrust))) { CurveName = "plastic section" })];
            }
        }

        return new ChartPlan(sheet, CompositeCurves.Scales(first), Compute);
    }
}
