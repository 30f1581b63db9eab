using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Studies.Envelopes;
using GpuSections.Studies.Results;
using GpuSections.Studies.Variants;

namespace GpuSections.Studies.Optimisation;

/// <summary>The variants of an <c>optimise</c> job. Each member meets all of them, so a chunk is a range of members.</summary>
internal sealed class CandidateSet
{
    public const int MostCandidates = 1_000_000;

    private const long MostVariants = 100_000_000, MostPairsForTypes = 200_000_000;

    /// <summary>Members that are searched side by side fill the lanes, and share their sections.</summary>
    private const int GoodMembersPerChunk = 32;

    private CandidateSet(OptimiseAnalysis analysis, VariantBatch all)
    {
        (Analysis, All) = (analysis, all);
        int members = analysis.Members.Count;
        double each = all.Count * analysis.Workload.MicrosecondsPerCase
            + 3.0 * analysis.Checker.Loads.Count / members * analysis.Checker.Microseconds;
        ChunkPlan plan = ChunkPlan.For(1, new Workload(members, analysis.Workload.RowsPerCase, each));
        int good = (int)Math.Clamp(2 * ChunkPlan.LongestMicroseconds / each, 1, Math.Min(members, GoodMembersPerChunk));
        Chunks = plan with { LoadsPerChunk = Math.Max(plan.LoadsPerChunk, good) };
    }

    public OptimiseAnalysis Analysis { get; }

    /// <summary>Those that <c>where</c> keeps.</summary>
    public VariantBatch All { get; }

    public ChunkPlan Chunks { get; }

    /// <summary>Null for any other kind of job.</summary>
    public static CandidateSet? Bind(JobMap job, VariantSpace variants, IAnalysis bound)
    {
        if (MemberAnalysis.Within(bound) is not OptimiseAnalysis analysis)
        {
            return null;
        }

        if (job.Find(EnvelopeKey.Name) is { } envelope)
        {
            throw new InputException(envelope.Place, EnvelopeKey.Name, "'optimise' keeps one row for each member already.");
        }

        InputException TooMany(string problem) => new((job.Find("sweep") ?? job).Place, "sweep", problem);
        int count = variants.Count <= MostVariants
            ? CountKept(variants)
            : throw TooMany($"{variants.Count:N0} variants are more than 'optimise' looks through, which is {MostVariants:N0}.");
        if (count == 0)
        {
            throw variants.NoneKept();
        }

        if (count > MostCandidates)
        {
            throw TooMany($"{count:N0} candidates are above the limit of {MostCandidates:N0}. "
                + "Sweep fewer, or drop some by 'where'.");
        }

        if (analysis.Types is not null && (long)count * analysis.Members.Count > MostPairsForTypes)
        {
            throw TooMany(
                $"with 'types', members times candidates may be {MostPairsForTypes:N0} at most. Sweep fewer candidates.");
        }

        var all = new VariantBatch(variants.Parameters.Count, count);
        variants.Fill(all, count, 0, variants.Count);
        return new CandidateSet(analysis, all);
    }

    private static int CountKept(VariantSpace variants)
    {
        const int Step = 4096;
        var batch = new VariantBatch(variants.Parameters.Count, Step);
        int count = 0;
        for (long next = 0; next < variants.Count && variants.HasCondition; batch.Clear())
        {
            next = variants.Fill(batch, Step, next, variants.Count);
            count += batch.Count;
        }

        return variants.HasCondition ? count : (int)variants.Count;
    }
}
