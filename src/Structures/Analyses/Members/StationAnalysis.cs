using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Kernels.Tables;

namespace GpuSections.Structures.Analyses.Members;

/// <summary>Adds <c>station_mm</c> to an analysis with one row for each variant and load.</summary>
internal sealed class StationAnalysis(IAnalysis analysis, LoadTable table) : IAnalysis
{
    private readonly ResultColumn _station = analysis.Tables[0].Number("station_mm", yields: true);

    public IReadOnlyList<TableSchema> Tables => analysis.Tables;

    public Workload Workload => analysis.Workload;

    public void Check(ReadOnlySpan<double> variant) => analysis.Check(variant);

    public IAnalysisRunner CreateRunner(IBackend backend) => new Runner(analysis.CreateRunner(backend), table, _station);

    private sealed class Runner(IAnalysisRunner inner, LoadTable table, ResultColumn station) : IAnalysisRunner
    {
        public void Run(VariantBatch variants, LoadRange loads, IReadOnlyList<ResultRows> tables)
        {
            (ResultRows results, int first) = (tables[0], tables[0].Count);
            inner.Run(variants, loads, tables);
            for (int row = first; row < results.Count; row++)
            {
                results.Set(row, station, table.Station(loads.First + ((row - first) % loads.Count)));
            }
        }
    }
}
