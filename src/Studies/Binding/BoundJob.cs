using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Backends.Gathering;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Dxf;
using GpuSections.Studies.Envelopes;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Optimisation;
using GpuSections.Studies.Results;
using GpuSections.Studies.Tables;
using GpuSections.Studies.Tables.Loads;
using GpuSections.Studies.Variants;

namespace GpuSections.Studies.Binding;

/// <summary>The signature of <see cref="AnalysisKinds.Bind"/>.</summary>
internal delegate IAnalysis AnalysisBinder(
    JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader readTable, BindingContext context);

/// <summary>A job that has been read in full: all that is needed to compute any of its chunks. Threads share it.</summary>
internal sealed class BoundJob
{
    // A batch becomes a row group. These bound a thread's memory and keep its columns in the cache.
    private const int MostRows = 1 << 15, MostCells = 1 << 19;

    public static readonly Key[] Keys = [.. VariantSpace.JobKeys, .. AnalysisKinds.JobKeys, EnvelopeKey.Key];

    private readonly List<string> _notes = [];

    public BoundJob(InputFiles files, AnalysisBinder bind, Action<string>? warn)
    {
        Warnings = new WarningLog(warn);
        (string text, JobMap job) = JobReader.Read(files, Warn);
        JobKeys.RefuseUnknown(job, "", Keys);
        string? nationalText = NationalFile.Read(job, files);
        job = NationalFile.Insert(job, nationalText);
        var tables = new TableFiles(files, Warn, _notes.Add);
        JobMap whole = GeneratedLayouts.Apply(job, Warn);
        Variants = new VariantSpace(whole, tables, Warn);
        var drawings = new DxfDrawings(files, Warn, _notes.Add);
        IAnalysis Bind(BindingContext context) =>
            bind(whole, Variants.Parameters, new LoadFiles(tables, whole, Variants.Parameters), context);
        Analysis = Bind(new BindingContext(Warn, drawings) { Note = _notes.Add });
        Variants.Sampler?.Attach(Analysis, Variants.ConditionParameters, () => Bind(new(_ => { }, drawings)));
        tables.Close();
        Candidates = CandidateSet.Bind(job, Variants, Analysis);
        if (Candidates is not null)
        {
            Variants.Sampler?.DoubtCandidates(job, Warn);
        }

        Envelope = Envelope.Bind(job, Variants, Analysis);
        if (Candidates is null && Variants.Sampler?.Note(Analysis, Envelope is not null) is { } note)
        {
            _notes.Add(note);
        }

        IReadOnlyList<TableSchema> schemas = Envelope is null ? Analysis.Tables : [Envelope.Schema];
        Layouts = [.. schemas.Select(schema => new TableLayout(schema, Variants.Parameters))];
        Manifest = new Manifest(
            files.JobName, text, files.Hash(job),
            Envelope?.Chunks ?? Candidates?.Chunks ?? ChunkPlan.For(Variants.Count, Analysis.Workload),
            [.. Layouts.Select(layout => new StoredTable(layout.Schema.Name, layout.Columns))])
        {
            Precision = JobPrecision.Read(job).ToString().ToLowerInvariant(),
            Code = DesignCodes.Bind(new SettingsMap(job, Variants.Parameters))?.Describe(),
            NationalText = nationalText,
            Drawings = new StoredDrawings(drawings.Layers),
        };
        foreach (string warning in UnreadParameters.Warnings(whole, Variants))
        {
            Warn(warning);
        }

        Warnings.EndReading();
        BatchSize = MeasureBatch();
        Size = Measure();
    }

    public WarningLog Warnings { get; }

    /// <summary>What was recognised, converted and skipped in its tables and drawings.</summary>
    public IEnumerable<string> Notes => _notes.Distinct();

    public VariantSpace Variants { get; }

    public IAnalysis Analysis { get; }

    /// <summary>Null unless the job optimises.</summary>
    public CandidateSet? Candidates { get; }

    /// <summary>Null if every row is kept.</summary>
    public Envelope? Envelope { get; }

    public IReadOnlyList<TableLayout> Layouts { get; }

    public Manifest Manifest { get; }

    public JobSize Size { get; }

    /// <summary>It depends on the job alone, so every back end writes the same row groups.</summary>
    public (int Variants, int Loads) BatchSize { get; }

    /// <summary>1 where chunks are computed whole.</summary>
    public int SlicesPerChunk => Envelope?.SlicesPerChunk ?? 1;

    /// <inheritdoc cref="WarningLog.Add"/>
    public void Warn(string warning) => Warnings.Add(warning);

    /// <summary>The refusal of a job in which every variant is invalid.</summary>
    public InputException NoneValid(string commonestReason, string among = "") => new(Variants.Count == 1
        ? commonestReason
        : $"{commonestReason}\n{Manifest.JobFile}: no variant{among} is valid; the commonest reason stands above.");

    private (int Variants, int Loads) MeasureBatch()
    {
        int rows = Math.Min(MostRows, MostCells / Layouts.Max(layout => layout.Columns.Count));
        double inTime = ChunkPlan.LongestMicroseconds / ChunkPlan.MicrosecondsPerCase(Analysis.Workload);
        int cases = (int)Math.Max(1, Math.Min(rows / Math.Max(1, Analysis.Workload.RowsPerCase), inTime));
        int loads = Math.Min(cases, Manifest.Chunks.LoadsPerChunk);
        return ((int)Math.Min(cases / loads, Manifest.Chunks.VariantsPerChunk), loads);
    }

    private JobSize Measure()
    {
        // Each member of an optimisation meets all variants at once.
        long perWorker = (long)(Candidates?.All.Count ?? BatchSize.Variants) * BatchSize.Loads;
        double cases = (double)Variants.Count * Manifest.Chunks.Loads;

        // A line of swept planes is one problem.
        double problems = Envelope?.Sweep is null ? cases : cases / Envelope.Line;
        return new JobSize(problems, (int)Math.Clamp(perWorker, 1, int.MaxValue));
    }
}
