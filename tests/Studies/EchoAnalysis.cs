using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Tests.Studies;

/// <summary>
/// An analysis whose answers are known, to test the engine alone. Under <c>analysis</c>, the formula <c>value</c> times
/// the load's number is the result; a negative value is invalid, and 13 spoils the job. <c>loads</c> is a count or a
/// table, <c>cost</c> steers the chunks, and <c>points</c> rows per case go to the table <c>curves</c>.
/// </summary>
internal sealed class EchoAnalysis : IAnalysis, IAnalysisRunner
{
    private readonly TableSchema _results = new("results"), _curves = new("curves");
    private readonly ResultColumn _value, _passes, _area, _note, _point;
    private readonly Formula _formula;
    private readonly Place _place;
    private readonly string[] _loads;
    private readonly int _points;

    private EchoAnalysis(JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable)
    {
        JobScalar Setting(string key, string otherwise) =>
            (job.Find("analysis") as JobMap)?.Find(key) as JobScalar ?? new JobScalar(job.Place, otherwise);
        double Number(string key, string otherwise) =>
            JobNumber.TryParse(Setting(key, otherwise).Text, out double value) ? value : -1;
        (_value, _passes) = (_results.Number("value_kN", headline: true), _results.Flag("passes", headline: true));
        (_area, _note, _point) = (_results.Number("area", yields: true), _results.Text("note"), _curves.Integer("point"));
        (_formula, _place) = (FormulaParser.Parse(Setting("value", "1"), "value", parameters), Setting("value", "1").Place);
        int loads = Number("loads", "1") is >= 0 and var count
            ? (int)count
            : readTable.Read(Setting("loads", ""), "loads", ["N"], summed: false).Count;
        (_loads, _points) = ([.. Enumerable.Range(1, loads).Select(load => $"{load}")], (int)Number("points", "0"));
        Workload = new Workload(loads, 1 + _points, Number("cost", "1"));
    }

    public IReadOnlyList<TableSchema> Tables => [_results, _curves];

    public Workload Workload { get; }

    public static IAnalysis Bind(
        JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable, BindingContext context) =>
        new EchoAnalysis(job, parameters, readTable);

    public static Study Load(string path, Action<string> warn = null) => new(path, Bind, warn);

    public static List<Row> Run(string yaml, params (string, string)[] files) =>
        TestJob.RunAll(Bind, yaml, files).Tables["results"];

    public static string Refusal(string yaml, params (string, string)[] files) =>
        Assert.Throws<InputException>(() => Run(yaml, files)).Message;

    public void Check(ReadOnlySpan<double> variant)
    {
        if (Fault(_formula.Evaluate(variant)) is { } fault)
        {
            throw fault;
        }
    }

    public IAnalysisRunner CreateRunner(IBackend backend) => this;

    public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
    {
        (ResultRows results, ResultRows curves) = (tables[0], tables[1]);
        for (int variant = 0; variant < variants.Count; variant++)
        {
            double value = _formula.Evaluate(variants[variant]);
            for (int load = loads.First; load < loads.First + loads.Count; load++)
            {
                int row = results.Add(variant, _loads[load]);
                if (Fault(value) is { } fault)
                {
                    results.Mark(row, RowStatus.Invalid, fault.SpoilsOnlyVariant ? fault.Message : throw fault);
                    continue;
                }

                results.Set(row, _value, value * (load + 1));
                results.Set(row, _passes, value <= 1);
                results.Set(row, _area, 7);
                results.Set(row, _note, value > 1 ? "groß" : null);
                for (int point = 0; point < _points; point++)
                {
                    curves.Set(curves.Add(variant, _loads[load]), _point, point);
                }
            }
        }
    }

    private InputException Fault(double value) => value switch
    {
        < 0 => new InputException(_place, "value", $"{value} is negative.") { SpoilsOnlyVariant = true },
        13 => new InputException(_place, "value", "13 spoils the job."),
        _ => null,
    };
}
