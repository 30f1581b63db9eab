using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Figures;

/// <summary>The plastic curves of EN 1994-1-1, and column curves.</summary>
internal static class CompositeDiagrams
{
    private const int Points = 120;

    /// <summary>Shear and confinement change the curve from load to load, so it shows only the case's own.</summary>
    public static Diagram? Plastic(Case shown, Axis axis)
    {
        string name = axis == Axis.Y ? "y" : "z";
        ResultRow row = shown.Row;
        if (shown.Composite is not { } resistance || double.IsNaN(row[$"l0_{name}_mm"]))
        {
            return null;
        }

        PlasticCurve curve = axis == Axis.Y ? resistance.AboutY : resistance.AboutZ;
        PlotPoint[] Curve(double factor) =>
        [
            .. Enumerable.Range(0, Points + 1).Select(step => double.Lerp(curve.Tension, curve.Squash, (double)step / Points))
                .Select(thrust => new PlotPoint(factor * resistance.Moment(axis, thrust), -thrust)),
        ];
        PlotPoint first = new(Math.Abs(row[$"M{name}_0_kNm"]), row["N_kN"]), design =
            new(Math.Abs(row[$"M{name}_Ed_kNm"]), row["N_kN"]);
        Series[] series =
        [
            new("Plastic curve", Look.Guide, Curve(1)), new("Resistance, with αM", Look.Resistance, Curve(resistance.AlphaM)),
            new("From M0 to MEd", Look.Path with { Width = 1 }, design.IsGap ? [] : [first, design]),
            new("", Look.Load(row.Fails) with { Named = true }, design.IsGap ? [] : [design], [$"load {row.Load}"]),
        ];
        return new Diagram($"interaction-{name}", $"Interaction about {name}", $"|M_{{{name}}}| [kNm]", "N [kN]", series)
        {
            Inverted = true,
            Note = row["My_Ed_kNm"] * row["Mz_Ed_kNm"] is < 0 or > 0 ? "Both moments also count together." : "",
        };
    }

    public static Diagram? ColumnCurve(Case shown)
    {
        ResultRow[] points = shown.Job.Kind == "column-curves" ? shown.Related.GetValueOrDefault("curves", []) : [];
        PlotPoint[] Curve(string moment) =>
            points.Any(row => !double.IsNaN(row[moment]))
                ? [.. points.Select(row => new PlotPoint(row[moment], row["N_kN"]))]
                : [];
        Series[] series =
        [
            new("Plastic section", Look.Guide, Curve("M_pl_N_Rd_kNm")),
            new("Section at its strain limits", Look.Other, Curve("M_strain_limited_kNm")),
            new("Simplified method, in plane", Look.Path with { Width = 1 }, Curve("M_in_plane_kNm")),
            new("Column", Look.Resistance, Curve("M_Rd_kNm")),
        ];
        return points.Length == 0
            ? null
            : new Diagram("column-curve", "Column curve", "End moment [kNm]", "N [kN]", series) { Inverted = true };
    }
}
