using GpuSections.Contracts.Results;
using GpuSections.Structures.Numerics;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The result columns of charts. Engineers sweep such names as nu and diagram, so all of them yield.</summary>
internal sealed class ChartFields
{
    public const string Curve = "curve", CurveName = "curve_name";

    public static readonly Field Area = new("A_mm2", "Gross area", "A");

    private static readonly Field[] Scales =
    [
        Area, new("b_mm", "Width", "b"), new("h_mm", "Depth", "h"),
        new("d_mm", "Effective depth", "d"), new("fcd_MPa", "Design strength of the concrete", "f_{cd}"),
        new("fyd_MPa", "Design strength of the steel", "f_{yd}"), Fields.Length,
        new("N_pl_Rd_kN", "Plastic resistance", "N_{pl,Rd}"), new("M_pl_Rd_kNm", "Plastic moment", "M_{pl,Rd}"),
    ];

    private readonly ResultColumn _diagram, _curves, _points, _gaps, _curve, _name;
    private readonly PointFields _point;
    private readonly Dictionary<string, ResultColumn> _scales, _values;

    public ChartFields(TableSchema results, TableSchema curves, IEnumerable<string> values)
    {
        _diagram = results.Add(Field.Text("diagram", "Diagram"), yields: true);
        _curves = results.Add(Field.Integer("curves", "Curves"), headline: true, yields: true);
        _points = results.Add(Field.Integer("points", "Points with an answer"), headline: true, yields: true);
        _gaps = results.Add(Field.Integer("gaps", "Points without one"), headline: true, yields: true);
        _scales = Scales.ToDictionary(field => field.Name, field => results.Add(field, yields: true));
        (_curve, _name) = (curves.Integer(Curve, yields: true), curves.Text(CurveName, yields: true));
        _point = new PointFields(curves);
        _values = values.Distinct().ToDictionary(name => name, name => curves.Number(name, yields: true));
    }

    public void Write(IReadOnlyList<ResultRows> tables, int row, string diagram, ChartPlan plan, IEnumerable<ChartPoint[]> lines)
    {
        // Computed first, so that a fault leaves no rows behind.
        (ResultRows results, ResultRows curves, ChartPoint[][] all) = (tables[0], tables[1], [.. lines]);
        foreach ((int curve, ChartPoint[] line) in all.Index())
        {
            foreach ((int index, ChartPoint point) in line.Index())
            {
                int at = _point.Add(curves, results, row, index);
                curves.Set(at, _curve, curve);
                curves.Set(at, _name, point.CurveName);
                curves.Mark(at, point.Status, point.Reason);
                Array.ForEach(
                    point.Values, each => curves.Set(at, _values[each.Column], NegativeZero.Clear(each.Value)));
            }
        }

        ChartPoint[] gaps = [.. all.SelectMany(line => line).Where(point => point.Status != RowStatus.Ok)];
        int answered = all.Sum(line => line.Length) - gaps.Length;
        results.Set(row, _diagram, diagram);
        results.Set(row, _curves, all.Count(line => line.Any(point => point.Status == RowStatus.Ok)));
        results.Set(row, _points, answered);
        results.Set(row, _gaps, gaps.Length);
        Array.ForEach(plan.Scales, each => results.Set(row, _scales[each.Column], each.Value));
        if ((Array.Find(gaps, gap => gap.Status == RowStatus.Unconverged) ?? (answered == 0 ? gaps[0] : null)) is { } worst)
        {
            results.Mark(row, worst.Status, worst.Reason);
        }
    }
}
