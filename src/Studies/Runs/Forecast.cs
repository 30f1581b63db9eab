using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Runs;

/// <summary>What a job would do, judged from a sample of its variants. Only timing solves any.</summary>
internal sealed class Forecast
{
    // Such a job is quick even if its nominal time is a hundred times too low.
    private const double UntimedCoreSeconds = 0.02;

    // Keeps the sample of a job with many parameters within 32 MB.
    private const int MostSampledValues = 4_000_000;

    private readonly BoundJob _job;
    private readonly VariantBatch _sample;

    /// <exception cref="InputException"><c>where</c> keeps no variant.</exception>
    public Forecast(BoundJob job, int sampleSize)
    {
        sampleSize = Math.Min(sampleSize, MostSampledValues / Math.Max(1, job.Variants.Parameters.Count));
        _job = job;
        _sample = job.Variants.Sample(sampleSize);
        IsExact = job.Variants.Count <= sampleSize;
        KeptVariants = IsExact ? _sample.Count : Math.Round((double)job.Variants.Count * _sample.Count / sampleSize);
        if (IsExact && _sample.Count == 0)
        {
            throw job.Variants.NoneKept();
        }

        if (_sample.Count == 0 && job.Variants.DoubtCondition() is { } doubt)
        {
            // Not for the manifest: if the doubt is right, the run leaves no result set.
            job.Warnings.Tell(doubt);
        }
    }

    /// <summary>True if the sample is the whole job.</summary>
    public bool IsExact { get; }

    /// <summary>The variants in the sample that <c>where</c> keeps.</summary>
    public int SampleCount => _sample.Count;

    public double KeptVariants { get; }

    public double Rows => KeptCases * Work.RowsPerCase;

    /// <summary>Where there are several tables, the later ones hold all rows of a case but one.</summary>
    public double Bytes =>
        KeptCases * (_job.Layouts[0].BytesPerRow + (Math.Max(0, Work.RowsPerCase - 1) * _job.Layouts[^1].BytesPerRow));

    /// <summary>By the analysis's fixed figure, which knows neither the section nor the machine.</summary>
    public double NominalCoreSeconds =>
        Cases * (_job.Envelope?.MicrosecondsPerCase ?? ChunkPlan.MicrosecondsPerCase(Work)) / 1e6;

    private Workload Work => _job.Analysis.Workload;

    private double Cases => KeptVariants * Math.Max(1, Work.Loads);

    /// <summary>An envelope is counted as if all loads were of one member.</summary>
    private double KeptCases =>
        _job.Envelope is { } envelope ? Math.Ceiling(KeptVariants / envelope.GroupSize) * envelope.Criteria.Count
        : _job.Candidates is null ? Cases
        : Work.Loads;

    public static string Size(double bytes) => bytes switch
    {
        < 1e6 => $"{Math.Ceiling(bytes / 1e3):0} kB",
        < 1e9 => $"{bytes / 1e6:0} MB",
        < 1e12 => $"{bytes / 1e9:0.0} GB",
        _ => $"{bytes / 1e12:N1} TB",
    };

    /// <summary>Solves a few cases to tell the job's time on one core. They may raise warnings.</summary>
    /// <exception cref="InputException">The whole job is bad.</exception>
    public double TimeCoreSeconds(Func<TimeSpan>? clock = null)
    {
        // An envelope of swept planes solves few of its cases, and takes much the same time for each.
        if (NominalCoreSeconds <= UntimedCoreSeconds || _job.Envelope?.Sweep is not null)
        {
            return NominalCoreSeconds;
        }

        var sample = new TimedSample(_job, clock ?? ThreadClock.Read);
        return sample.MicrosecondsPerCase() is { } solving
            ? Cases * ChunkPlan.MicrosecondsPerCase(Work with { MicrosecondsPerCase = solving }) / 1e6
            : NominalCoreSeconds;
    }

    /// <summary>Builds the variants of the sample one by one, and yields why each is invalid, or null.</summary>
    /// <exception cref="InputException">The whole job is bad.</exception>
    public IEnumerable<string?> Faults() => Enumerable.Range(0, _sample.Count).Select(Fault);

    /// <summary>Builds the whole sample, and counts the invalid variants and their reasons.</summary>
    /// <exception cref="InputException">The whole job is bad, or no variant of the sample is valid.</exception>
    public (int Invalid, ReasonCounts Reasons) Validate()
    {
        int invalid = 0;
        var reasons = new ReasonCounts();
        foreach (string fault in Faults().OfType<string>())
        {
            invalid++;
            reasons.Add(RowStatus.Invalid, fault, 1);
        }

        return invalid == 0 || invalid < SampleCount
            ? (invalid, reasons)
            : throw _job.NoneValid(reasons.Commonest.First().Example, IsExact ? "" : $" in a sample of {SampleCount:N0}");
    }

    private string? Fault(int index)
    {
        try
        {
            _job.Analysis.Check(_sample[index]);
            return null;
        }
        catch (InputException fault) when (fault.SpoilsOnlyVariant)
        {
            return fault.Message;
        }
    }
}
