using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;
using GpuSections.Worker.Hosting;

namespace GpuSections.Worker.Evaluation;

/// <summary>A job with one variant, and its loads or planes by column.</summary>
internal sealed record EvaluationRequest(string Job, IReadOnlyDictionary<string, double[]> Rows)
{
    /// <summary>It has <see cref="BinaryColumns"/>, and so will its answer.</summary>
    public bool IsBinary { get; init; }
}

/// <summary>A result column. It uses the list of its type.</summary>
internal sealed record AnswerColumn(string Name, ColumnType Type)
{
    public List<double> Numbers { get; } = [];

    public List<string?> Texts { get; } = [];
}

internal sealed record Answer(IReadOnlyList<AnswerColumn> Columns, IReadOnlyList<string> Warnings);

/// <summary>Computes a request in memory, with the batches that a run would use, and so with its numbers.</summary>
internal static class Evaluator
{
    public const int MostRows = 200_000, MostCoreSeconds = 20;

    public static Answer Evaluate(EvaluationRequest request, IBackend backend, CancellationToken stop)
    {
        var bundle = new JobBundle("job", Encoding.UTF8.GetBytes(request.Job), new Dictionary<string, byte[]>());
        var job = new BoundJob(
            new InputFiles(bundle),
            (map, parameters, _, context) =>
                AnalysisKinds.Bind(WithRows(map), parameters, new GivenRows(request.Rows), context),
            null);
        Workload work = job.Analysis.Workload;
        if ((double)work.Loads * work.RowsPerCase > MostRows)
        {
            throw TooManyRows();
        }

        if (work.Loads * ChunkPlan.MicrosecondsPerCase(work) > MostCoreSeconds * 1e6)
        {
            throw new RefusalException(
                413, $"this is more than the limit of about {MostCoreSeconds} s of work. Submit it as a job.");
        }

        TableSchema schema = job.Layouts[0].Schema;
        AnswerColumn[] columns =
        [
            new("load", ColumnType.Text), new("status", ColumnType.Text), new("reason", ColumnType.Text),
            .. schema.Columns.Select(column => new AnswerColumn(column.Name, column.Type)),
        ];
        foreach ((_, ResultRows[] tables) in new CaseBatches(job, backend).Run(new Chunk(0, 1, new(0, work.Loads)), stop))
        {
            // The names of the loads are only the rows' numbers, which a large batch is better without.
            columns[0].Texts.AddRange(request.IsBinary ? [] : tables[0].Loads);
            Append(tables[0], columns);
        }

        Check(job);
        return new Answer(request.IsBinary ? columns[1..] : columns, job.Warnings.All);
    }

    /// <summary>As a run does, for the warnings that only a check raises.</summary>
    private static void Check(BoundJob job)
    {
        try
        {
            job.Analysis.Check(job.Variants.First(1)[0]);
        }
        catch (InputException)
        {
            // The rows have said what is wrong.
        }
    }

    private static void Append(ResultRows rows, AnswerColumn[] columns)
    {
        columns[2].Texts.AddRange(rows.Reasons);
        foreach (RowStatus status in rows.Statuses)
        {
            columns[1].Texts.Add(TableLayout.StatusNames[(int)status]);
        }

        foreach ((ResultColumn column, AnswerColumn answer) in rows.Schema.Columns.Zip(columns[^rows.Schema.Columns.Count..]))
        {
            if (column.Type == ColumnType.Text)
            {
                answer.Texts.AddRange(rows.Texts(column).Span);
            }
            else
            {
                answer.Numbers.AddRange(rows.Numbers(column).Span);
            }
        }
    }

    /// <summary>Makes the analysis ask for a table, which is then answered with the request's rows.</summary>
    private static JobMap WithRows(JobMap job)
    {
        if (job.Entries.FirstOrDefault(entry => entry.Key is "sweep" or "variants" or "where" or "envelope") is { } many)
        {
            throw new InputException(many.Place, many.Key, "an evaluation has one variant. Submit this as a job.");
        }

        if (job.Find("analysis") is not JobMap analysis)
        {
            return job;
        }

        string? kind = (analysis.Find("kind") as JobScalar)?.Text;
        string key = "planes".Equals(kind, StringComparison.OrdinalIgnoreCase) ? "planes" : "loads";
        if (analysis.Find(key) is { } own)
        {
            throw new InputException(own.Place, $"analysis.{key}", $"leave this out, since '{RequestBuilder.Rows}' gives them.");
        }

        var table = new JobEntry(analysis.Place, key, new JobScalar(analysis.Place, RequestBuilder.Rows));
        var fed = new JobMap(analysis.Place, [.. analysis.Entries, table]);
        return new(job.Place, [.. job.Entries.Select(entry => entry.Key == "analysis" ? entry with { Value = fed } : entry)]);
    }

    public static RefusalException TooManyRows() =>
        new(413, $"there are more than the limit of {MostRows:N0} rows. Send several batches, or submit a job.");
}
