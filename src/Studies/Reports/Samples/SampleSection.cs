using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Statistics;

namespace GpuSections.Studies.Reports.Samples;

/// <summary>
/// What a page shows of a job with <c>random</c>: the reliability, and the samples of the weakest group.
/// </summary>
internal sealed class SampleSection
{
    private const int MostRows = 1000, MostResults = 4, MostShares = 12;

    private const string Weighted =
        "Importance sampling draws failures on purpose, so the counts of rows on this page are no "
        + "probabilities.";

    private static readonly Field[] Shown =
    [
        ReliabilityTable.Samples, ReliabilityTable.Failures, ReliabilityTable.WithoutAnswer, ReliabilityTable.Pf,
        ReliabilityTable.PfLow, ReliabilityTable.PfHigh, ReliabilityTable.Beta, ReliabilityTable.BetaLow,
        ReliabilityTable.BetaTarget,
    ];

    public SampleSection(ResultSet set)
    {
        List<ResultRow> reliability = Read(set, ReliabilityTable.Name), shares = Read(set, ShareTable.Name);
        ResultRow[] weakest = [.. reliability.OrderByDescending(row => row[ReliabilityTable.Pf]).Take(MostRows)];
        if (weakest.Concat(shares).FirstOrDefault() is not { } first)
        {
            return;
        }

        long next = reliability.Concat(shares).Select(row => row.Variant).Where(variant => variant > first.Variant)
            .DefaultIfEmpty(long.MaxValue).Min();
        var group = new GroupSamples(new ResultTable(set), first, next);
        IGrouping<string, ResultRow>[] results =
        [
            .. shares.Where(row => (row.Variant, row.Member, row.Load) == (first.Variant, first.Member, first.Load))
                .OrderByDescending(row => row[ShareTable.ShareOfVariance])
                .GroupBy(row => row.Text(ShareTable.Result) ?? "")
                .Where(rows => rows.Any(row => row[ShareTable.ShareOfVariance] >= 0))
                .OrderBy(rows => rows.Key != Fields.Utilisation.Name).ThenBy(rows => rows.Min(row => row.Id))
                .Take(MostResults),
        ];
        string[] variables =
            [.. results.Take(1).SelectMany(rows => rows).Select(row => row.Text(ShareTable.Variable) ?? "")];
        Diagram?[] diagrams =
        [
            BetaDiagram.Of(reliability),
            .. results.Select(rows => group.Histogram(rows.Key)),
            .. results.Take(1).SelectMany(rows => group.Scatter(variables, rows.Key)),
        ];
        Diagrams = [.. diagrams.OfType<Diagram>()];
        string[] columns =
        [
            .. first.Table.Parameters.Select(column => column.Name), Fields.Member.Name, "load",
            .. Shown.Select(field => field.Name),
        ];
        string cut = reliability.Count > MostRows
            ? $"The {MostRows:N0} least reliable of {reliability.Count:N0} rows."
            : "";
        Markup = Html.Of($"""
            <section id="samples"><h2>{(weakest.Length > 0 ? "Reliability" : "Samples")}</h2>
            {RowTable.Of([.. weakest.OrderBy(row => row.Id)], columns)}
            <p class=note>{(weakest.Length > 0 ? "Bounds have 95 % confidence." : "")} {cut}
            {(group.IsWeighted ? Weighted : "")}</p><div id="overviews" class=figures></div>
            <h2>Shares of the variance</h2><p class=note>{group.Name}</p>{Shares(results)}</section>
            """);
    }

    public Html Markup { get; } = Html.None;

    public IReadOnlyList<Diagram> Diagrams { get; } = [];

    private static List<ResultRow> Read(ResultSet set, string table) =>
        set.Tables.Contains(table) ? new ResultTable(set, table).Rows() : [];

    private static Html Shares(IGrouping<string, ResultRow>[] results)
    {
        static Html Line(ResultRow row) => Html.Of($"""
            <tr><td>{row.Text(ShareTable.Variable)}<td><meter value="{row[ShareTable.ShareOfVariance]:0.###}"></meter>
            <td class=n>{100 * row[ShareTable.ShareOfVariance]:0.0} %
            """);
        static Html Table(IGrouping<string, ResultRow> rows) => Html.Of($"""
            <table class=list><thead><tr><th colspan=3>{rows.Key}</thead>
            {rows.Where(row => row[ShareTable.ShareOfVariance] >= 0).Take(MostShares).Select(Line)}</table>
            """);
        return Html.Of($"<div class=shares>{results.Select(Table)}</div>");
    }
}
