using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Reports.Markup;
using GpuSections.Studies.Reports.Rows;

namespace GpuSections.Studies.Reports.Cases;

/// <summary>The analysis of a stored row, bound again for that case alone, with a listener for its steps.</summary>
internal sealed class Rerun
{
    /// <summary>
    /// A recomputed number may differ from a stored one by this share, which four digits do not show.
    /// </summary>
    private const double Agreement = 1e-4;

    private readonly RebuiltVariant _variant;
    private readonly int _load;
    private ResultRow[][]? _tables;

    /// <exception cref="InputException">The variant cannot be built.</exception>
    public Rerun(RebuiltVariant variant, JobMap analysis)
    {
        _variant = variant;
        StoredJob job = variant.Job;
        Steps = new Steps(variant.Values, job.Clauses);

        // The stored φef stands in for its derivation, which needs all of a member's actions.
        bool derivesCreep =
            job.Kind.DerivesCreep && job.Tree.Find("time") is not null && analysis.Find("phi_ef") is null;
        analysis = WithOwnLoad(derivesCreep ? analysis.With("phi_ef", variant.Row[Fields.PhiEf]) : analysis);
        Input = variant.Input(analysis) with { Steps = Steps, DerivesCreep = derivesCreep };
        Analysis = job.Kind.Bind(Input);
        if (Input.Combined is { } loads)
        {
            _load = Enumerable.Range(0, loads.Count).FirstOrDefault(load => variant.Row.Load
                == loads.Name(variant.Values, load) && variant.Row.Member == loads.Member(variant.Values, load));
        }
    }

    public AnalysisInput Input { get; }

    public IAnalysis Analysis { get; }

    /// <summary>As they were recorded. A sheet prints <see cref="ConfirmedParts"/>.</summary>
    public Steps Steps { get; }

    /// <summary>
    /// Whether a stored value has come out differently in a part that holds more than result columns, which a sheet
    /// must then say.
    /// </summary>
    public bool Contradicts => Steps.Parts.Exists(part =>
        part.Steps.Exists(step => step.Plain?.Formula != step.Formula || step.Plain.Clause != step.Clause)
        && part.Steps.SelectMany(step => step.Values).OfType<Field>()
            .Any(column => _variant.Row.Result(column) is not null && !Agrees(column)));

    /// <summary>
    /// The steps that cannot contradict the stored row. A column that has come out differently loses its branch, and
    /// takes with it the values that stand between it and the next column on either side.
    /// </summary>
    public IEnumerable<StepGroup> ConfirmedParts => Steps.Parts.Select(part => new StepGroup(
        part.Title,
        part.Remarks.FindAll(remark => remark.RestsOn is null || Agrees(remark.RestsOn)),
        [.. part.Steps.Select((step, index) => Confirmed(part.Steps, index)).OfType<Step>()]));

    /// <summary>Solves the case, once, and returns the rows of each table.</summary>
    public ResultRow[][] Run(IBackend backend) => _tables ??= _variant.Run(Analysis, backend, _load);

    /// <summary>
    /// A value that one of the two rows lacks altogether contradicts nothing, and neither does the φef that was given.
    /// </summary>
    public bool Agrees(Field field)
    {
        ResultRow stored = _variant.Row;
        if (_tables is not [[var again, ..], ..] || again.Table.Result(field) is null
            || stored.Table.Result(field) is null || (Input.DerivesCreep && field == Fields.PhiEf))
        {
            return true;
        }

        return (stored.Result(field), again.Result(field)) is (double before, double now)
            ? Math.Abs(now - before) <= Agreement * Math.Abs(before) + Quantity.Noise
            : Equals(stored.Result(field), again.Result(field));
    }

    private bool Agrees(Step? step) => step is null || step.Values.OfType<Field>().All(Agrees);

    private Step? Confirmed(List<Step> steps, int index)
    {
        if (steps[index].Plain is { } plain)
        {
            return Agrees(plain) && steps[index].RestsOn.All(Agrees)
                ? steps[index]
                : plain with { Plain = plain, Needs = steps[index].Needs };
        }

        static bool IsColumn(Step step) => step.Plain is not null;
        return Agrees(steps.Take(index).LastOrDefault(IsColumn)) && Agrees(steps.Skip(index).FirstOrDefault(IsColumn))
            ? steps[index]
            : null;
    }

    /// <summary>Actions that stand in the job stay, since they give all of each combination.</summary>
    private JobMap WithOwnLoad(JobMap analysis)
    {
        string key = _variant.Job.LoadsKey;
        if (_variant.InlineLoad() is { } load)
        {
            return analysis.With(key, new JobList(load.Place, [load]));
        }

        if (analysis.Find("actions") is null)
        {
            return analysis.Find(key) is null ? analysis : analysis.With(key, StoredLoad.FileName);
        }

        return LoadTableReader.NamesTables(analysis.Find(key))
            ? analysis.Without("actions", "combination").With(key, StoredLoad.FileName)
            : analysis;
    }
}
