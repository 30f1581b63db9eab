using System.Data.Common;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Charts;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Charts;

/// <summary>A stored point as its sheet shows it: X, Y, the family's and the panel's value, and then a table's columns.</summary>
internal sealed record ChartRow(long Curve, string? CurveName, bool IsOk, string? Reason, double[] Values)
{
    public const int FirstOfTable = 4;

    public double X => Values[0];

    public double Y => Values[1];

    public double Family => Values[2];

    public double Panel => Values[3];
}

/// <summary>
/// One variant of a chart job, read back from its result set. Its <paramref name="Sheet"/> is null if it has no point
/// to draw, and <paramref name="Reason"/> then says why.
/// </summary>
internal sealed record ChartData(long Variant, string Parameters, ChartSheet? Sheet, string? Reason)
{
    public List<ChartRow> Rows { get; } = [];

    /// <summary>Reads up to <paramref name="most"/> variants, in order.</summary>
    public static List<ChartData> Read(BoundJob job, ChartAnalysis analysis, string folder, int most)
    {
        using var results = ResultSet.Open(folder);
        List<ChartData> charts = [];
        using (DbDataReader rows = results.Query(
            $"select variant, reason, coalesce({Stored(job.Layouts[0], "points")}, 0) > 0 from results order by 1 limit {most}"))
        {
            while (rows.Read())
            {
                var variant = new VariantBatch(job.Variants.Parameters.Count, 1);
                job.Variants.Add(variant, rows.GetInt64(0));
                charts.Add(new ChartData(
                    rows.GetInt64(0), Words(job.Variants.Parameters, variant[0].ToArray()),
                    rows.GetBoolean(2) ? analysis.Describe(variant[0]) : null, rows.TextOrNull(1)));
            }
        }

        // Charts that show the same columns are read together, since each query opens every part.
        foreach (IGrouping<string, ChartData> alike in charts.Where(chart => chart.Sheet is not null)
            .GroupBy(chart => Selection(job.Layouts[1], chart.Sheet!)))
        {
            ReadRows(results, job.Layouts[1], alike.Key, alike.ToDictionary(chart => chart.Variant));
        }

        return charts;
    }

    private static void ReadRows(ResultSet results, TableLayout curves, string selection, Dictionary<long, ChartData> charts)
    {
        const int Leading = 5;
        using DbDataReader rows = results.Query(
            $"select variant, {Stored(curves, ChartFields.Curve)}, {Stored(curves, ChartFields.CurveName)}, status = "
                + "'ok', "
            + $"reason, {selection} from curves where variant in ({string.Join(", ", charts.Keys)}) order by 1, 2, point");
        while (rows.Read())
        {
            double[] values = [.. Enumerable.Range(Leading, rows.FieldCount - Leading).Select(rows.NumberOrNaN)];
            charts[rows.GetInt64(0)].Rows.Add(
                new ChartRow(rows.GetInt64(1), rows.TextOrNull(2), rows.GetBoolean(3), rows.TextOrNull(4), values));
        }
    }

    private static string Selection(TableLayout curves, ChartSheet sheet) => string.Join(", ",
        new[] { sheet.X, sheet.Y, sheet.Family, sheet.Panels }.Concat(sheet.Table).Select(quantity => quantity is null
            ? "null::double"
            : $"{Stored(curves, quantity.Column)} * {Setting.Show(quantity.Factor)}::double"));

    private static string Stored(TableLayout table, string column) => ResultSet.SqlName(table.StoredName(column));

    private static string Words(IReadOnlyList<Parameter> parameters, double[] values) => string.Join(", ",
        parameters.Zip(values).Where(each => !double.IsNaN(each.Second))
            .Select(each => $"{each.First.Name} = {each.First.Texts?[(int)each.Second] ?? Setting.Show(each.Second)}"));
}
