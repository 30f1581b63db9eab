using System.Text.Encodings.Web;
using System.Text.Json;
using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Reports.Cases;
using GpuSections.Studies.Reports.Exploration;
using GpuSections.Studies.Reports.Figures;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Presenters;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Reports.Samples;
using GpuSections.Studies.Sampling;
using GpuSections.Studies.SectionTypes;

namespace GpuSections.Studies.Reports.Pages;

/// <summary>Gathers all that the page of a result set shows, and lays it out. Its scripts fill the empty parts.</summary>
internal sealed class ReportPage
{
    private const int MostCharts = 64;

    private readonly string _folder;
    private readonly ReportOptions _options;
    private readonly StoredJob _job;
    private readonly Html _head, _summary = Html.None;
    private readonly DesignSpace _space;

    public ReportPage(ResultSet set, string folder, ReportOptions options)
    {
        var table = new ResultTable(set, conditions: options.Where);
        var wanted = options.Of.Select(name => table.NamedNumber(name, "--of")).Distinct().ToList();
        table.RequireRows();
        var overview = new Overview(table);
        (_folder, _options, _job) = (folder, options, new StoredJob(set));
        _head = overview.ToHtml(_job, set);
        int sampled = (_job.Tree.Find(RandomSettings.Key) as JobMap)?.Find("variables") is JobMap map
            ? map.Entries.Count + 1
            : 0;
        _space = new DesignSpace(
            table, _job.Kind, overview.Rows, wanted, options.MostValues, sampled, options.Stop);
        int most = _job.Kind.IsChart ? Math.Min(MostCharts, options.MostCases) : options.MostCases;
        Cases = CaseReader.Read(set, _job, Choose(_space.Rows, most), options.Stop);
        if (_job.Kind.IsDesign)
        {
            _summary = ScheduleSection.Of(set, table, overview.Rows, _space.Rows);
            List<ResultRow> savings = set.Tables.Contains(TypeTables.Savings)
                ? new ResultTable(set, TypeTables.Savings).Rows()
                : [];
            Overviews =
                [.. new[] { DesignDiagrams.Fronts(Cases, overview.Rows), DesignDiagrams.Savings(savings) }.OfType<Diagram>()];
        }
        else if (sampled > 0)
        {
            var samples = new SampleSection(set);
            (_summary, Overviews) = (samples.Markup, samples.Diagrams);
        }
    }

    /// <summary>The rows that get pictures and a sheet; the page opens with the first.</summary>
    public IReadOnlyList<Case> Cases { get; }

    /// <summary>Diagrams of the whole result set.</summary>
    public IReadOnlyList<Diagram> Overviews { get; } = [];

    public string ToHtml() => PageAssets.Document(_job.Manifest.JobFile, ["sheet.css", "page.css"], Html.Of($"""
        <main>{_head}{_summary}
        <noscript><p class=notice>The diagrams and filters of this page need JavaScript.</p></noscript>
        <div id="app" hidden>
        <section id="explore"><div id="filters"></div>
        <div id="view"><div id="controls" class=controls></div><div id="plot"></div><p id="plot-note" class=note></p>
        <p id="bins" class=notice hidden></p></div></section>
        <section id="picked"></section>
        <section id="rows"></section>
        <section id="envelope"></section>
        </div>
        <section><details><summary>The job file</summary><pre>{_job.Manifest.JobText}</pre></details>
        <p class=note>Computed by GpuSections {_job.Manifest.Product} from input {_job.Manifest.InputHash}.</section>
        </main><div id="paper" hidden></div>
        {PageAssets.Program(PageData.Pack(WriteData))}
        """));

    /// <summary>
    /// A quarter are the worst rows that have an answer, each variant and member once before any comes again, and a quarter
    /// pass most narrowly. The others are spread over all rows, with a stride that keeps no parameter at one value.
    /// </summary>
    private static ResultRow[] Choose(IReadOnlyList<ResultRow> rows, int most)
    {
        const double GoldenRatio = 0.6180339887498949;
        IEnumerable<ResultRow> worst = rows.Where(row => row.Status != "invalid")
            .OrderBy(row => double.IsNaN(row[Fields.Utilisation]) && row.Fails).ThenByDescending(row => row.Severity)
            .GroupBy(row => (row.Variant, row.Member)).SelectMany(group => group.Index()).OrderBy(each => each.Index)
            .Select(each => each.Item);
        IEnumerable<ResultRow> narrow =
            rows.Where(row => !row.Fails && row[Fields.Utilisation] > 0).OrderBy(row => -row[Fields.Utilisation]);
        IEnumerable<ResultRow> spread = rows.Index().OrderBy(each => each.Index * GoldenRatio % 1).Select(each => each.Item);
        return [.. worst.Take((most + 3) / 4).Union(narrow.Take(most / 4)).Union(spread).Take(most)];
    }

    private void WriteData(Stream stream)
    {
        // The packing keeps markup away from the HTML parser, so it need not be escaped here.
        using var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteString("kind", _job.Kind.Name);
        json.WriteString("sheetLink", _options.SheetLink);
        json.Values("where", _options.Where);
        _space.Write(json);
        CaseData.Write(json, Cases, _space.Rows, _folder, _options.Stop);
        json.Objects("overviews", Overviews, diagram => CaseData.Write(json, diagram));
        json.WriteEndObject();
    }
}
