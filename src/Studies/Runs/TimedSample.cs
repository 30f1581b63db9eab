using System.Diagnostics;
using System.Runtime;
using GpuSections.Contracts.Jobs;
using GpuSections.Kernels.Backends;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;

namespace GpuSections.Studies.Runs;

/// <summary>
/// Times blocks of cases that are spread over a job. The cases of a block are neighbours, so that they share sections
/// and fill the lanes as they do in a run.
/// </summary>
/// <param name="clock">The processor time of the calling thread.</param>
internal sealed class TimedSample(BoundJob job, Func<TimeSpan> clock)
{
    /// <summary>It ends once it has counted enough, or with the block in which it has spent the most.</summary>
    public const double EnoughSeconds = 0.2, MostSeconds = 1;

    // Blocks double until they take this long, which hides the cost of starting one.
    private const double BlockSeconds = 0.005;

    // Compiling happens once in a run, so a block that spent more than this share on it is not counted.
    private const double MostCompilingShare = 0.1;

    private const int FirstBlockCases = 16, MostBlockRows = 1 << 13, MostVariantsScanned = 1 << 16, MostBlocks = 200;

    // Multiples of these irrational numbers cover variants and loads evenly, wherever the series ends.
    private const double VariantStride = 0.7548776662466927, LoadStride = 0.5698402909980532;

    private readonly Workload _work = job.Analysis.Workload;
    private readonly ChunkPlan _plan = job.Manifest.Chunks;

    /// <summary>For solving alone. Null if the job has too few cases to time, or too long ones.</summary>
    /// <exception cref="InputException">The whole job is bad.</exception>
    public double? MicrosecondsPerCase()
    {
        // In an optimisation, a block is a range of members, each of which meets all candidates.
        int candidates = job.Candidates?.All.Count ?? 1;
        double nominalSeconds = candidates * ChunkPlan.MicrosecondsPerCase(_work) / 1e6;
        int largest = Math.Max(1, MostBlockRows / Math.Max(1, _work.RowsPerCase));
        int size = (int)Math.Min(Math.Min(FirstBlockCases, largest), EnoughSeconds / nominalSeconds);
        double whole = (double)_plan.Variants * _plan.Loads;
        return size == 0 || whole <= size ? null : 1e6 * SecondsPerCase(size, largest, whole * candidates);
    }

    /// <summary>The first block also loads types and fills caches.</summary>
    private static Timing[] Warm(List<Timing> timings) => [.. timings.Skip(1).Where(each => !each.HasCompiled)];

    private static bool Suffice(List<Timing> timings, double allCases)
    {
        Timing[] warm = Warm(timings);
        bool isOutOfTime = timings.Count > 1 && timings.Sum(each => each.Seconds) >= MostSeconds;
        bool hasSeenAll = warm.Sum(each => each.Cases) >= allCases;
        return isOutOfTime || hasSeenAll || warm.Sum(each => each.Seconds) >= EnoughSeconds;
    }

    private static long Start(int block, double stride, long total, long length) =>
        (long)(block * stride % 1 * (total - length + 1));

    private double? SecondsPerCase(int size, int largest, double allCases)
    {
        using var backend = new CpuBackend();
        var solver = new CaseBatches(job, backend);
        List<Timing> timings = [];
        for (int block = 1; block <= MostBlocks && !Suffice(timings, allCases); block++)
        {
            (VariantBatch variants, LoadRange loads) = Block(block, size);
            if (variants.Count > 0)
            {
                timings.Add(Solve(solver, variants, loads));
                size = timings[^1].Seconds < BlockSeconds ? Math.Min(2 * size, largest) : size;
            }
        }

        Timing[] warm = Warm(timings);
        return warm.Length > 0
            ? warm.Sum(each => each.Seconds) / warm.Sum(each => each.Cases)
            : timings.Skip(1).Min(each => (double?)each.Seconds / each.Cases);
    }

    private (VariantBatch, LoadRange) Block(int block, int size)
    {
        int loadCount = Math.Min(size, _plan.Loads);
        var loads = new LoadRange((int)Start(block, LoadStride, _plan.Loads, loadCount), loadCount);
        if (job.Candidates is { } candidates)
        {
            return (candidates.All, loads);
        }

        int count = (int)Math.Min(size / loadCount, _plan.Variants);
        long first = Start(block, VariantStride, _plan.Variants, count);
        var variants = new VariantBatch(job.Variants.Parameters.Count, count);
        job.Variants.FillPlainly(variants, count, first, Math.Min(_plan.Variants, first + MostVariantsScanned));
        return (variants, loads);
    }

    private Timing Solve(CaseBatches solver, VariantBatch variants, LoadRange loads)
    {
        TimeSpan compiledBefore = JitInfo.GetCompilationTime(currentThread: true);
        var wall = Stopwatch.StartNew();
        TimeSpan before = clock();
        solver.Run(variants, loads);
        TimeSpan taken = clock() - before;
        TimeSpan compiling = JitInfo.GetCompilationTime(currentThread: true) - compiledBefore;
        bool hasCompiled = compiling > MostCompilingShare * wall.Elapsed;
        return new Timing((double)variants.Count * loads.Count, taken.TotalSeconds, hasCompiled);
    }

    private readonly record struct Timing(double Cases, double Seconds, bool HasCompiled);
}
