using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Analyses;

/// <summary>A job's <c>analysis</c>, bound to its materials and section. Threads share it.</summary>
internal interface IAnalysis
{
    /// <summary>The tables that it writes; <c>results</c> comes first.</summary>
    IReadOnlyList<TableSchema> Tables { get; }

    Workload Workload { get; }

    /// <summary>Builds one variant without solving it.</summary>
    /// <exception cref="InputException">The variant, or the whole job, is bad.</exception>
    void Check(ReadOnlySpan<double> variant);

    /// <summary>A runner keeps caches and buffers, so each thread has its own.</summary>
    IAnalysisRunner CreateRunner(IBackend backend);
}

internal interface IAnalysisRunner
{
    /// <summary>
    /// Adds the rows of these variants under some of the loads to <paramref name="tables"/>, which match
    /// <see cref="IAnalysis.Tables"/>. A variant that cannot be built gives <c>invalid</c> rows.
    /// </summary>
    /// <exception cref="InputException">The whole job is bad.</exception>
    void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables);
}

/// <summary>The size of an analysis, from which chunks are cut. A case is one variant under one load.</summary>
/// <param name="Loads">How many loads each variant has; they may be run in any ranges.</param>
/// <param name="RowsPerCase">About how many rows a case writes, over all tables.</param>
/// <param name="MicrosecondsPerCase">A fixed, rough cost of a case on one core.</param>
internal readonly record struct Workload(int Loads, int RowsPerCase, double MicrosecondsPerCase);

internal readonly record struct LoadRange(int First, int Count);
