using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Codes.En1994.Curves;
using GpuSections.Structures.Codes.En1994.Methods;
using GpuSections.Structures.Columns;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Rows;
using static GpuSections.Structures.Analyses.Columns.ColumnFields;

namespace GpuSections.Studies.Reports.Presenters.Composite;

/// <summary>The plastic curves of a column that the simplified method of EN 1994-1-1 has checked.</summary>
internal static class PlasticCurves
{
    private const int Points = 120;

    public static void Check(Case shown)
    {
        if (shown.Rerun!.Steps.Solved is CompositeResistance && ResistanceOf(shown) is null)
        {
            shown.Disagree();
        }
    }

    /// <summary>Shear and confinement change the curve from load to load, so it shows only the case's own.</summary>
    public static Diagram? About(Case shown, Axis axis)
    {
        string name = axis == Axis.Y ? "y" : "z";
        ResultRow row = shown.Row;
        if (ResistanceOf(shown) is not { } resistance || double.IsNaN(row[L0[axis]]))
        {
            return null;
        }

        PlasticCurve curve = axis == Axis.Y ? resistance.AboutY : resistance.AboutZ;
        PlotPoint[] Curve(double factor) =>
        [
            .. Enumerable.Range(0, Points + 1)
                .Select(step => double.Lerp(curve.Tension, curve.Squash, (double)step / Points))
                .Select(thrust => new PlotPoint(factor * resistance.Moment(axis, thrust), -thrust)),
        ];
        PlotPoint first = new(Math.Abs(row[FirstMoment[axis]]), row[Fields.N]);
        PlotPoint design = new(Math.Abs(row[MEd[axis]]), row[Fields.N]);
        Series[] series =
        [
            new("Plastic curve", Look.Guide, Curve(1)),
            new("Resistance, with αM", Look.Resistance, Curve(resistance.AlphaM)),
            new("From M0 to MEd", Look.Path with { Width = 1 }, design.IsGap ? [] : [first, design]),
            new("", Look.Load(row.Fails) with { Named = true }, design.IsGap ? [] : [design], [$"load {row.Load}"]),
        ];
        return new Diagram(
            $"interaction-{name}", $"Interaction about {name}", $"|M_{{{name}}}| [kNm]", "N [kN]", series)
        {
            Inverted = true,
            Note = row[MEd.Y] * row[MEd.Z] is < 0 or > 0 ? "Both moments also count together." : "",
        };
    }

    /// <summary>
    /// A line load may have changed the shear or the confinement, so it is compared with the stored row.
    /// </summary>
    private static CompositeResistance? ResistanceOf(Case shown)
    {
        if (shown.Rerun is not { Steps.Solved: CompositeResistance resistance } rerun
            || !rerun.Agrees(SimplifiedFields.MMaxRd.Y) || !rerun.Agrees(SimplifiedFields.MMaxRd.Z))
        {
            return null;
        }

        double share = shown.Row[SimplifiedFields.FavourableShare];
        return share > 0 ? resistance with { AxialShare = share } : resistance;
    }
}

internal sealed class ColumnCurvesPresenter : Presenter
{
    public ColumnCurvesPresenter() => Drawn = [Curves];

    public static AnalysisKind Kind => ColumnCurvesAnalysis.Kind;

    protected override Diagram?[] Diagrams(Case shown, IEnumerable<Case> others)
    {
        ResultRow[] points = shown.Related.GetValueOrDefault(Curves, []);
        PlotPoint[] Curve(Field moment) =>
            points.Any(row => !double.IsNaN(row[moment]))
                ? [.. points.Select(row => new PlotPoint(row[moment], row[Fields.N]))]
                : [];
        Series[] series =
        [
            new("Plastic section", Look.Guide, Curve(CurveTables.PlasticMoment)),
            new("Section at its strain limits", Look.Other, Curve(CurveTables.LimitedMoment)),
            new("Simplified method, in plane", Look.Path with { Width = 1 }, Curve(CurveTables.InPlaneMoment)),
            new("Column", Look.Resistance, Curve(CurveTables.Moment)),
        ];
        return points.Length == 0
            ? []
            : [new Diagram("column-curve", "Column curve", "End moment [kNm]", "N [kN]", series) { Inverted = true }];
    }
}
