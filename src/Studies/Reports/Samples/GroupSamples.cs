using GpuSections.Structures.Analyses;
using GpuSections.Studies.Drawing;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Results.Parts;
using static GpuSections.ResultSet;

namespace GpuSections.Studies.Reports.Samples;

/// <summary>Draws the samples of one point of the sweep under one load.</summary>
internal sealed class GroupSamples
{
    private const int Bins = 40, MostPassing = 500, MostFailing = 200;

    /// <summary>A histogram leaves out this share of the rows at each end.</summary>
    private const double Outliers = 2e-4;

    private readonly ResultTable _table;
    private readonly string _rows;

    /// <param name="table">The results.</param>
    /// <param name="group">A row of a table that sums them up.</param>
    /// <param name="end">The first variant of the next point.</param>
    public GroupSamples(ResultTable table, ResultRow group, long end)
    {
        _table = table;
        static string Is(string column, string? text) =>
            string.IsNullOrEmpty(text) ? "" : $" and {SqlName(column)} = {SqlText(text)}";
        string member = Is(table.Result(Fields.Member)?.Name ?? Fields.Member.Name, group.Member);
        string ofPoint = $"variant >= {group.Variant} and variant < {end}";
        _rows = $"(from {table.Source} where {ofPoint}{Is("load", group.Load)}{member})";
        IEnumerable<string> place =
            group.Table.Parameters.Select(each => $"{each.Name} {Quantity.Given(group.Cell(each.Name))}");
        Name = string.Join(", ", place.Append(group.Load == "" ? "all loads" : $"load {group.LoadName}")) + ".";
        IsWeighted = table.Read($"select 1 from {_rows} where weight <> 1 limit 1").Count > 0;
    }

    public string Name { get; }

    public bool IsWeighted { get; }

    /// <summary>Null for a result that does not vary.</summary>
    public Diagram? Histogram(string result)
    {
        string y = SqlName(_table.Result(result)!.Name);
        List<object?[]> bins = _table.Read(FormattableString.Invariant($"""
            with ends as (select quantile_disc({y}, {Outliers}) as low, quantile_disc({y}, {1 - Outliers}) as high,
                sum(weight) as total from {_rows})
            select least(floor(({y} - ends.low) / (ends.high - ends.low) * {Bins}), {Bins - 1}) as "#bin",
                any_value(ends.low), any_value(ends.high), sum(weight / ends.total)
            from {_rows}, ends where ends.high > ends.low and {y} between ends.low and ends.high group by 1
            """));
        if (bins is not [[_, double low, double high, _], ..])
        {
            return null;
        }

        Dictionary<int, double> shares = bins.ToDictionary(bin => (int)(double)bin[0]!, bin => 100 * (double)bin[3]!);
        IEnumerable<PlotPoint> Bar(int bin)
        {
            double from = double.Lerp(low, high, (double)bin / Bins), to = double.Lerp(low, high, (bin + 1.0) / Bins);
            double height = shares.GetValueOrDefault(bin);
            return [new(from, 0), new(from, height), new(to, height), new(to, 0)];
        }

        PlotPoint[] limit = result == Fields.Utilisation.Name && low < 1 && high > 1
            ? [new(1, 0), new(1, shares.Values.Max())]
            : [];
        Series bars = new("", new Look(Ink.Blue, 0.8), [.. Enumerable.Range(0, Bins).SelectMany(Bar)]);
        return new Diagram($"histogram-{result}", $"Distribution of {result}", Words(result), "probability in %",
            [bars, new("limit", new Look(Ink.Red, 0.8, Dashed: true), limit)])
        {
            FromZero = false,
            Note = Name,
        };
    }

    /// <summary>The two numbers that matter most against each other, and the result against the first.</summary>
    public IEnumerable<Diagram> Scatter(IEnumerable<string> variables, string result)
    {
        StoredColumn[] numbers =
            [.. variables.Select(name => _table.Named(name, "")).Where(TableColumns.IsNumber).Take(2)];
        return numbers.Skip(1).Append(_table.Result(result)!).Take(2 * numbers.Length)
            .Select((y, index) => Scatter($"samples-{index + 1}", numbers[0].Name, y.Name));
    }

    /// <summary>An underscore in an axis's title would start a subscript.</summary>
    private static string Words(string column) => column.Replace('_', ' ');

    private Diagram Scatter(string name, string x, string y)
    {
        PlotPoint[] Some(bool fails, int most) =>
        [
            .. _table.Read($"""
                select {SqlName(x)}::double, {SqlName(y)}::double from {_rows}
                where {_table.Fails} = {fails} and {SqlName(y)} is not null order by {ResultTable.Id} limit {most}
                """).Select(cells => new PlotPoint((double)cells[0]!, (double)cells[1]!)),
        ];

        Series others =
            new(_table.Verdict is null ? "" : "passes", new Look(Ink.Blue, Hollow: true), Some(false, MostPassing));
        Series failures = new("fails or has no answer", Look.Load(fails: true), Some(true, MostFailing));
        return new Diagram(name, $"Samples: {y} against {x}", Words(x), Words(y), [others, failures])
        {
            FromZero = false,
            Note = $"{Name} Up to {MostFailing} failures and {MostPassing} others, so their numbers say nothing.",
        };
    }
}
