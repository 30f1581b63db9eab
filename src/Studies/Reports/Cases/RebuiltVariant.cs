using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;
using GpuSections.Studies.Results.Parts;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>
/// The job with the values of one stored row. The row holds every parameter and all member data, so no table is needed.
/// </summary>
internal sealed class RebuiltVariant
{
    private readonly Parameter[] _parameters;
    private SectionSource? _sections;

    public RebuiltVariant(StoredJob job, ResultRow row)
    {
        // A job may give the keys of every method or shape that a parameter can name, so its other texts follow the row's.
        (Job, Row) = (job, row);
        (string Name, bool IsText, object? Value)[] cells =
        [
            .. row.Table.Parameters.Concat(row.Table.Results)
                .Select(column => (column.Name, column.Type == ColumnType.Text, row.Cell(column.Name))),
        ];
        _parameters = Array.ConvertAll(cells, cell => new Parameter(cell.Name, job.Tree.Place, cell.IsText
            ? [.. job.Texts.GetValueOrDefault(cell.Name, []).Prepend(cell.Value as string).OfType<string>().Distinct()]
            : null)
        {
            IsOfMember = row.Table.Result(cell.Name)?.Name == cell.Name,
        });
        Values = Array.ConvertAll(cells, cell => cell.Value switch
        {
            double number => number,
            long whole => whole,
            string => 0,
            _ => double.NaN,
        });
    }

    public StoredJob Job { get; }

    public ResultRow Row { get; }

    public double[] Values { get; }

    /// <exception cref="InputException">The variant cannot be built.</exception>
    public SectionSource Sections =>
        _sections ??= DesignCodes.BindSections(new SettingsMap(Job.Tree, _parameters), Job.Context);

    /// <summary>Binds a map as the job's <c>analysis</c>.</summary>
    public AnalysisInput Input(JobMap analysis) =>
        new(new SettingsMap(Job.Tree, _parameters).Map(analysis, "analysis"), Sections, new StoredLoad(Row), _ => { });

    public Section BuildSection() => Sections.Build(Values);

    /// <summary>Runs the job's own analysis.</summary>
    public ResultRow[][] Run(IBackend backend) =>
        Run(AnalysisKinds.Bind(Job.Tree, _parameters, new StoredLoad(Row), Job.Context), backend);

    /// <summary>The rows of each table under one load, as they would be stored.</summary>
    public ResultRow[][] Run(IAnalysis analysis, IBackend backend, int load = 0)
    {
        var batch = new VariantBatch(Values.Length, 1);
        batch.Add(Row.Variant, Values);
        ResultRows[] tables = [.. analysis.Tables.Select(schema => new ResultRows(schema))];
        analysis.CreateRunner(backend).Run(batch, new LoadRange(load, 1), tables);
        return Array.ConvertAll(tables, AsStored);
    }

    /// <summary>A piece of the job as one line of text, with the value of each formula in its place.</summary>
    public string Show(JobNode? node, bool nested = false) => node switch
    {
        JobScalar { Text: ['=', ..] } formula => Evaluate(formula),
        JobScalar scalar => scalar.Text,
        JobList list => $"[{string.Join(", ", list.Items.Select(item => Show(item, true)))}]",
        JobMap map when nested => $"{{{Show(map)}}}",
        JobMap map => string.Join(", ", map.Entries.Select(entry => $"{entry.Key}: {Show(entry.Value, true)}")),
        _ => "",
    };

    /// <summary>Whether a key of the analysis has this word for its value.</summary>
    public bool Says(string key, string word) =>
        Show(Job.Analysis.Find(key)).Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>The row of <c>loads</c> that the stored row came from, if it stands in the job and can be told.</summary>
    public JobMap? InlineLoad()
    {
        JobMap[] found =
        [
            .. InlineLoads().Index().Where(each => IsOfMember(each.Item)
                && (each.Item.Find("name") is { } name ? Show(name) : $"{each.Index + 1}") == Row.Load).Select(each => each.Item),
        ];
        found = InlineLoads().Take(2).ToArray() is [_] and var lone ? lone : found;
        return found is [var only] && Job.Analysis.Find("actions") is null ? only : null;
    }

    public IEnumerable<JobMap> InlineLoads() => Job.Analysis.Find(Job.LoadsKey) switch
    {
        JobList list => list.Items.OfType<JobMap>(),
        JobMap map when !LoadTableReader.NamesTables(map) => [map],
        _ => [],
    };

    public bool IsOfMember(JobMap load) => Show(load.Find("member")) == (Row.Member ?? "");

    private static ResultRow[] AsStored(ResultRows rows)
    {
        IReadOnlyList<ResultColumn> columns = rows.Schema.Columns;
        var table = new TableColumns([.. columns.Select(column => new StoredColumn(column.Name, column.Type))]);
        object? Cell(ResultColumn column, int row) => column.Type == ColumnType.Text
            ? rows.Texts(column).Span[row]
            : (column.Type, rows.Numbers(column).Span[row]) switch
            {
                (_, var value) when !double.IsFinite(value) => null,
                (ColumnType.Flag, var value) => value != 0,
                (ColumnType.Integer, var value) => (long)value,
                (_, var value) => (object)value,
            };
        return [.. Enumerable.Range(0, rows.Count)
            .Select(row => new ResultRow(table, [.. columns.Select(column => Cell(column, row)), row]))];
    }

    private string Evaluate(JobScalar text)
    {
        try
        {
            Formula formula = FormulaParser.Parse(text, "", _parameters);
            double value = formula.Evaluate(Values);
            return formula.Texts is { } texts && !double.IsNaN(value) ? texts[(int)value] : Quantity.Given(value);
        }
        catch (InputException)
        {
            return text.Text;
        }
    }
}
