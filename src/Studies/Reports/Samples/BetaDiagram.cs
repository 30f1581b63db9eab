using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Statistics;

namespace GpuSections.Studies.Reports.Samples;

/// <summary>The reliability index over the sweep, against its target.</summary>
internal static class BetaDiagram
{
    /// <summary>Along the first number that varies. Null if there is none.</summary>
    public static Diagram? Of(List<ResultRow> rows)
    {
        int Values(string name) => rows.Select(row => row.Cell(name)).Distinct().Count();
        string[] varied =
        [
            .. rows.Take(1).SelectMany(row => row.Table.Parameters).Select(column => column.Name)
            .Concat([Fields.Member.Name, "load"])
                .Where(name => Values(name) > 1),
        ];
        if (Array.Find(varied, name => rows[0].Cell(name) is double) is not { } along)
        {
            return null;
        }

        // A variant table has columns that follow from others, so only those that tell rows apart make curves.
        List<string> keys = [];
        string NameOf(ResultRow row) => string.Join(", ", keys.Select(key => $"{key} {Quantity.Given(row.Cell(key))}"));
        int Places() => rows.Select(row => (NameOf(row), row.Cell(along))).Distinct().Count();
        foreach (string name in varied.Where(name => name != along).OrderBy(name => Values(name)))
        {
            int before = Places();
            keys.Add(name);
            if (Places() == before)
            {
                keys.Remove(name);
            }
        }

        PlotPoint At(ResultRow row, Field y) => new(row.Cell(along) as double? ?? double.NaN, row[y]);
        PlotPoint[] Curve(IEnumerable<ResultRow> some, Field y) =>
            [.. some.Select(row => At(row, y)).OrderBy(spot => spot.X)];
        IGrouping<string, ResultRow>[] curves =
            [.. rows.GroupBy(NameOf).OrderByDescending(curve => curve.Max(row => row[ReliabilityTable.Pf]))];
        IEnumerable<Series> lines = curves.Zip(Ink.Series).SelectMany(each => (Series[])
        [
            new(each.First.Key, new Look(each.Second, 1.4), Curve(each.First, ReliabilityTable.Beta)),
            new("", new Look(each.Second),
                [.. Curve(each.First, ReliabilityTable.Beta).Where(spot => double.IsFinite(spot.Y))]),
            new("", new Look(each.Second, 0.6, Dashed: true), Curve(each.First, ReliabilityTable.BetaLow)),
        ]);
        string cut = curves.Length > Ink.Series.Count
            ? $"The {Ink.Series.Count} lowest of {curves.Length} curves. "
            : "";
        Series target = new("target", Look.Guide, Curve(rows, ReliabilityTable.BetaTarget));
        return new Diagram("reliability", "Reliability index", along, "β", [target, .. lines])
        {
            FromZero = false,
            Note = $"{cut}A dashed line below a curve is its lower bound.",
        };
    }
}
