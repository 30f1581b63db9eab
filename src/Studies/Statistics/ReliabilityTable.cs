using System.Data.Common;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Numerics;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;
using GpuSections.Studies.Sampling;

namespace GpuSections.Studies.Statistics;

/// <summary>The table <c>reliability</c>: the probability of failure of each group of samples.</summary>
internal sealed class ReliabilityTable
{
    public const string Name = "reliability";

    public static readonly Field Samples = Field.Integer("samples"), Failures = Field.Integer("failures");
    public static readonly Field WithoutAnswer = Field.Integer("unanswered");
    public static readonly Field Pf = new("pf"), PfLow = new("pf_low"), PfHigh = new("pf_high");
    public static readonly Field Beta = new("beta"), BetaLow = new("beta_low"), BetaTarget = new("beta_target");

    /// <summary>
    /// A second design point is a way to fail of its own from this share of the first one's probability on.
    /// </summary>
    private const double NotableShare = 0.01;

    private const string Unanswered = "Samples without an answer count as failures in pf, pf_high and beta.";
    private const string FewFailures =
        "Few samples fail, so only the interval says much. Take more samples, or 'method: importance'.";
    private const string FewEffective =
        "Too few effective samples fail, so the interval is wide and pf may be far off. "
        + "Take more samples.";
    private const string NoDesignPoint = "The search found no failure within 9 standard deviations.";
    private const string SeveralWays =
        "There are several ways to fail. Samples are drawn about each one that the search found; "
        + "any other would add to pf.";
    private const string Dropped = "'where' drops some samples, and pf leaves out their failures.";
    private const string Pooled =
        "The loads' names differ from sample to sample, so a sample fails if any of its loads does.";

    private readonly BoundJob _job;
    private readonly Sampler _sampler;
    private readonly GroupTable _table;
    private readonly ResultColumn _samples, _failures, _unanswered, _pf, _low, _high, _beta, _betaLow, _betaHigh;
    private readonly ResultColumn _target, _effective, _betaForm;

    private ReliabilityTable(BoundJob job)
    {
        _job = job;
        _sampler = job.Variants.Sampler!;
        _table = new GroupTable(Name, job.Variants);
        ResultColumn Add(Field field) => _table.Schema.Add(field, yields: true);
        (_samples, _failures, _unanswered) = (Add(Samples), Add(Failures), Add(WithoutAnswer));
        (_pf, _low, _high) = (Add(Pf), Add(PfLow), Add(PfHigh));
        (_beta, _betaLow, _betaHigh) = (Add(Beta), Add(BetaLow), Add(new("beta_high")));
        _target = Add(BetaTarget);
        _betaForm = Add(new("beta_form"));
        _effective = Add(new("effective_failures"));
    }

    public static void Write(BoundJob job, SampleCases cases, FinishedFolder folder)
    {
        static string Sums(string which) => $"count(*) filter ({which}), coalesce(fsum(weight) filter ({which}), 0), "
            + $"coalesce(fsum(weight * weight) filter ({which}), 0)";
        static WeightedCount Count(DbDataReader row, int at) =>
            new(row.GetInt64(at), row.GetDouble(at + 1), row.GetDouble(at + 2));

        Dictionary<SampleGroup, Counts> counts = cases.Read(
            $"select {SampleCases.Group}, count(*), {Sums("failed")}, {Sums("unanswered")} from cases group by all",
            (group, row) => (group, new Counts(row.GetInt64(3), Count(row, 4), Count(row, 7)))).ToDictionary();
        var table = new ReliabilityTable(job);
        foreach (SampleGroup group in cases.Groups)
        {
            table.Add(group, counts[group], cases.PoolsLoads);
        }

        table._table.Write(folder);
    }

    /// <summary>Not finite, and so null, where the probability is 0 or 1.</summary>
    private static double Index(double probability) => NegativeZero.Clear(-Distribution.InversePhi(probability));

    private void Add(SampleGroup group, Counts counts, bool poolsLoads)
    {
        bool isWeighted = _sampler.Settings.Method == SamplingMethod.Importance;
        FailureEstimate estimate = isWeighted
            ? FailureEstimate.OfWeighted(counts.Samples, counts.Failures, counts.Unanswered)
            : FailureEstimate.OfEqual(counts.Samples, counts.Failures.Count, counts.Unanswered.Count);
        int row = _table.Add(group);
        ResultRows rows = _table.Rows;
        rows.Set(row, _samples, counts.Samples);
        rows.Set(row, _failures, counts.Failures.Count);
        rows.Set(row, _unanswered, counts.Unanswered.Count);
        rows.Set(row, _pf, estimate.Pf);
        rows.Set(row, _low, estimate.Low);
        rows.Set(row, _high, estimate.High);
        rows.Set(row, _beta, Index(estimate.Pf));
        rows.Set(row, _betaLow, Index(estimate.High));
        rows.Set(row, _betaHigh, Index(estimate.Low));
        rows.Set(row, _target, _sampler.Settings.Target);
        rows.Set(row, _effective, (counts.Failures + counts.Unanswered).Effective);
        string?[] remarks =
        [
            isWeighted ? DescribeSearch(group, row) : null,
            estimate.HasFewFailures ? (isWeighted ? FewEffective : FewFailures) : null,
            counts.Unanswered.Count > 0 ? Unanswered : null,
            poolsLoads ? Pooled : null,
            counts.Samples < _sampler.Settings.Samples ? Dropped : null,
        ];
        string[] said = [.. remarks.OfType<string>()];
        rows.Mark(row, RowStatus.Ok, said.Length > 0 ? string.Join(' ', said) : null);
        Array.ForEach(said, remark => _job.Warn($"{Name}: {remark}"));
    }

    /// <summary>Sets the index of the nearest design point, and returns what there is to say of the search.</summary>
    private string? DescribeSearch(SampleGroup group, int row)
    {
        Importance importance = _sampler.At(group.Point, _job.Variants.PointOfSweep(group.Point)).Importance.Value;
        double[][] points =
        [
            .. importance.Loads.Zip(importance.Proposal.DesignPoints)
                .Where(each => (group.Member ?? each.First.Member) == each.First.Member
                    && (group.Load is null || (each.First.Load ?? group.Load) == group.Load))
                .SelectMany(each => each.Second).OrderBy(point => Vectors.Length(point)),
        ];
        if (points.Length == 0)
        {
            return NoDesignPoint;
        }

        // The design points of a load with several combinations are those of the worst.
        bool areOwn = group.Load is null || importance.Loads.Any(load => load.Load == group.Load);
        double beta = Vectors.Length(points[0]);
        _table.Rows.Set(row, _betaForm, beta > 0 && areOwn ? beta : double.NaN);
        return points is [var first, var second, ..]
            && Proposal.Probability(second) >= NotableShare * Proposal.Probability(first)
            ? SeveralWays
            : null;
    }

    private readonly record struct Counts(long Samples, WeightedCount Failures, WeightedCount Unanswered);
}
