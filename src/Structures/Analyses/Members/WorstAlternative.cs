using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Analyses.Members;

/// <summary>A check that keeps one row for each load case: the worst of the loads that stand for it.</summary>
internal sealed class WorstAlternative(IAnalysis check, LoadTable table) : IAnalysis
{
    public IReadOnlyList<TableSchema> Tables => check.Tables;

    public Workload Workload => check.Workload;

    public void Check(ReadOnlySpan<double> variant) => check.Check(variant);

    public IAnalysisRunner CreateRunner(IBackend backend) =>
        new Runner(check.CreateRunner(backend), table, check.Tables[0].Find(Fields.Utilisation)!);

    private sealed class Runner(IAnalysisRunner inner, LoadTable table, ResultColumn utilisation) : IAnalysisRunner
    {
        /// <summary>A case belongs to the range that holds its first load.</summary>
        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            (int first, int end) = (NextCase(loads.First), NextCase(loads.First + loads.Count));
            if (first == end)
            {
                return;
            }

            (ResultRows results, int start) = (tables[0], tables[0].Count);
            inner.Run(variants, new LoadRange(first, end - first), tables);
            int kept = start;
            for (int row = start; row < results.Count;)
            {
                int load = first + ((row - start) % (end - first)), count = NextCase(load + 1) - load;
                results.Copy(results.Worst(utilisation, row, count), kept++, results.Loads[row]);
                row += count;
            }

            results.Truncate(kept);
        }

        private int NextCase(int load)
        {
            while (load < table.Count && table.IsAlternative(load))
            {
                load++;
            }

            return load;
        }
    }
}
