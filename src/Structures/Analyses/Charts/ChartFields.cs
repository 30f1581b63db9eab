using GpuSections.Contracts.Results;

namespace GpuSections.Structures.Analyses.Charts;

/// <summary>The result columns of charts. Engineers sweep such names as nu and diagram, so all of them yield.</summary>
internal sealed class ChartFields
{
    public const string Curve = "curve", CurveName = "curve_name";

    private static readonly string[] ScaleNames =
        ["A_mm2", "b_mm", "h_mm", "d_mm", "fcd_MPa", "fyd_MPa", "length_mm", "N_pl_Rd_kN", "M_pl_Rd_kNm"];

    private readonly ResultColumn _diagram, _curves, _points, _gaps, _curve, _name;
    private readonly PointFields _point;
    private readonly Dictionary<string, ResultColumn> _scales, _values;

    public ChartFields(TableSchema results, TableSchema curves, IEnumerable<string> values)
    {
        _diagram = results.Text("diagram", yields: true);
        (_curves, _points, _gaps) =
            (results.Integer("curves", true, true), results.Integer("points", true, true), results.Integer("gaps", true, true));
        _scales = ScaleNames.ToDictionary(name => name, name => results.Number(name, yields: true));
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
                Array.ForEach(point.Values, each => curves.Set(at, _values[each.Column], each.Value + 0.0));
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
