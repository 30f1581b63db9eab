using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Analyses.Actions;

/// <summary>
/// A check under combinations, which names the governing one. Its unit of work is a member with all its combinations, so
/// that no chunk ends among them.
/// </summary>
internal sealed class CombinedAnalysis(IAnalysis check, CombinedLoads loads) : IAnalysis
{
    public static readonly Field Governs = Field.Flag("governs"), Governing = Field.Text("governing_combination");

    private readonly ResultColumn _utilisation = check.Tables[0].Find(Fields.Utilisation)!;
    private readonly ResultColumn _governs = check.Tables[0].Add(Governs, headline: true);
    private readonly ResultColumn _governing = check.Tables[0].Add(Governing);

    public IReadOnlyList<TableSchema> Tables => check.Tables;

    public Workload Workload
    {
        get
        {
            (Workload one, int members) = (check.Workload, loads.MemberStarts.Count - 1);
            int each = (loads.Count + members - 1) / members;
            return new Workload(members, each * one.RowsPerCase, each * one.MicrosecondsPerCase);
        }
    }

    public void Check(ReadOnlySpan<double> variant) => check.Check(variant);

    public IAnalysisRunner CreateRunner(IBackend backend) => new Runner(this, check.CreateRunner(backend), loads.MemberStarts);

    private void Name(ResultRows results, int first, int count)
    {
        int worst = results.Worst(_utilisation, first, count);
        for (int row = first; row < first + count; row++)
        {
            results.Set(row, _governs, row == worst);
            results.Set(row, _governing, results.Loads[worst]);
        }
    }

    private sealed class Runner(CombinedAnalysis analysis, IAnalysisRunner inner, IReadOnlyList<int> starts) : IAnalysisRunner
    {
        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            (int row, int end) = (tables[0].Count, loads.First + loads.Count);
            inner.Run(variants, new LoadRange(starts[loads.First], starts[end] - starts[loads.First]), tables);
            for (int variant = 0; variant < variants.Count; variant++)
            {
                for (int member = loads.First; member < end; member++)
                {
                    int count = starts[member + 1] - starts[member];
                    analysis.Name(tables[0], row, count);
                    row += count;
                }
            }
        }
    }
}
